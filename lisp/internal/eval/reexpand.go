package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
)

// Some interpreters expanded a macro call each time that it was reached, so a macro
// could read the variables of the running program. For a dialect that has
// EXPANDS-ANEW, we note the free variables of an expansion, its inputs, and keep
// its code only while they keep their values. Most have none, and cost nothing.

// maxVersions is how many expansions of one call are compiled into its unit, which
// never lets go of them. Later ones are evaluated as forms.
const maxVersions = 8

// A tally is what has been seen of an expansion in progress.
type tally struct {
	units map[*unit]bool // the user's code that has run
	read  []*heap.Symbol // by EVAL of a bare variable
	bound []*heap.Symbol // by the macros' parameters
}

// tracksInputs reports whether mod is the scope of a dialect that has EXPANDS-ANEW.
func (mod *Module) tracksInputs() bool { return mod.IsDialect() && mod.dialect.expandsAnew != nil }

// noteRun adds u to the tally.
func (m *Machine) noteRun(u *unit) {
	t := m.tally
	if !u.module.tracksInputs() || t.units[u] {
		return
	}
	t.units[u] = true
	if u.kind != macro {
		return
	}
	for c := range m.cellsOf(m.List(m.Cadr(u.source))) {
		for _, part := range [...]Value{m.Car(c), m.Cdr(c)} {
			if part.IsSymbol() {
				t.bound = append(t.bound, m.Symbol(part))
			}
		}
	}
}

// withInputs runs expand, and returns inputs with the free variables that it used.
func (n *node) withInputs(inputs []*heap.Symbol, expand func()) []*heap.Symbol {
	m := n.m
	t, outer := &tally{units: map[*unit]bool{}}, m.tally
	m.tally = t
	defer func() { m.tally = outer }()
	expand()
	t.bound = append(t.bound, m.Symbol(heap.T), m.Symbol(heap.Nil))
	for u := range t.units {
		t.read = append(t.read, u.variables...)
		for _, f := range u.frames {
			t.bound = append(t.bound, f.vars...)
		}
	}
	for _, s := range t.read {
		if !slices.Contains(t.bound, s) && !slices.Contains(inputs, s) {
			inputs = append(inputs, s)
			n.unit.uses(s) // for when this code is itself part of a macro
		}
	}
	return inputs
}

// uses notes that u's code has a variable.
func (u *unit) uses(s *heap.Symbol) {
	if !slices.Contains(u.variables, s) {
		u.variables = append(u.variables, s)
	}
}

// expandCall returns what a macro call stands for, or else, if that can change, its code.
func (n *node) expandCall(f *function, def, form Value) (expansion Value, run code) {
	m, mod := n.m, n.unit.module
	if !mod.tracksInputs() || !m.homes[def].tracksInputs() {
		return m.expand(f, def, form, mod), nil
	}
	inputs := n.withInputs(nil, func() { expansion = n.keep(m.expand(f, def, form, mod)) })
	if inputs == nil {
		return expansion, nil
	}
	if _, ok := m.consult(mod.dialect.expandsAnew, mod, form); !ok {
		return expansion, nil
	}
	return expansion, n.reexpanding(form, expansion, inputs)
}

// reexpanding returns the code for a macro call whose first expansion had inputs.
func (n *node) reexpanding(form, first Value, inputs []*heap.Symbol) code {
	current, versions := n.last((*node).compileForm, first), 0
	var seen []Value // the inputs' values just before current was made; too few if not known
	return func(m *Machine) Value {
		if versions == 0 {
			versions++
			return current.eval(m)
		}
		if slices.EqualFunc(inputs, seen, func(s *heap.Symbol, v Value) bool { return s.Value == v }) {
			return current.eval(m)
		}
		base := m.sp
		for _, s := range inputs {
			m.Push(s.Value)
		}
		var expansion Value
		m.form = n.form
		// Expand looks at the form again, as the macro may have displaced it.
		inputs = n.withInputs(inputs, func() { expansion, _ = m.Expand(n.unit.module, form) })
		before := slices.Clone(m.stack[base:m.sp])
		if m.sp = base; versions >= maxVersions {
			return m.EvalIn(n.unit.module, expansion)
		}
		for _, v := range before {
			n.keep(v)
		}
		current, seen = n.last((*node).compileForm, expansion), before
		versions++
		return current.eval(m)
	}
}
