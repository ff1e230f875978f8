package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
)

// Some interpreters expanded a macro call each time that it was reached, so a macro
// could read the variables of the running program. For a dialect that has
// EXPANDS-ANEW, we note the free variables of an expansion, its inputs, and keep
// its code only while they keep their values. Most have none, and cost nothing.

const (
	// maxVersions is how many expansions of one call are compiled into its unit, which
	// never lets go of them. Later ones are evaluated as forms.
	maxVersions = 8
	// A macro that counts to make up names, or keeps its notes in a free variable, changes
	// its own inputs, and would be expanded for ever. After maxRepeats expansions
	// that mean the same, such a variable is no input any more.
	maxRepeats = 4
)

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
	c := &changingCall{node: n, call: form, inputs: inputs, latest: expansion}
	c.code, c.root = n.last((*node).compileForm, expansion), n.keep(m.List(heap.Nil))
	return expansion, c.run
}

// A changingCall is a macro call whose expansion has inputs.
type changingCall struct {
	*node
	call     Value
	inputs   []*heap.Symbol
	seen     []Value // their values just before the latest expansion; too few if not known
	latest   Value   // that expansion
	code     *node   // its code, or nil after maxVersions
	root     Value   // a cell whose CAR keeps seen and latest from the collector
	versions int     // expansions that have been run
	repeats  int     // how many in a row have meant the same as the one before
}

func (c *changingCall) run(m *Machine) Value {
	isUnchanged := slices.EqualFunc(c.inputs, c.seen, func(s *heap.Symbol, v Value) bool { return s.Value == v })
	if c.versions == 0 {
		c.versions++ // the compiler has only just expanded it
	} else if !isUnchanged {
		c.expandAgain(m)
	}
	if c.code == nil {
		return m.EvalIn(c.unit.module, c.latest)
	}
	return c.code.eval(m)
}

func (c *changingCall) expandAgain(m *Machine) {
	base := m.sp
	for _, s := range c.inputs {
		m.Push(s.Value)
	}
	var expansion Value
	m.form = c.form
	// Expand looks at the form again, as the macro may have displaced it.
	c.inputs = c.withInputs(c.inputs, func() { expansion, _ = m.Expand(c.unit.module, c.call) })
	c.seen = slices.Clone(m.stack[base:m.sp])
	m.sp = base
	if c.repeats++; m.IsCircular(expansion) || !m.meansTheSame(expansion, c.latest, false) {
		c.repeats = 0
	}
	if c.repeats >= maxRepeats {
		c.dropOwnState()
	}
	c.latest, c.code = expansion, nil
	m.SetCar(c.root, m.Cons(expansion, m.List(c.seen...)))
	if c.versions++; c.versions <= maxVersions {
		c.code = c.last((*node).compileForm, expansion)
	}
}

// dropOwnState forgets the inputs that the latest expansion itself has changed.
func (c *changingCall) dropOwnState() {
	var inputs []*heap.Symbol
	var seen []Value
	for i, v := range c.seen {
		if c.inputs[i].Value == v {
			inputs, seen = append(inputs, c.inputs[i]), append(seen, v)
		}
	}
	justFound := c.inputs[len(c.seen):]
	c.inputs, c.seen = append(inputs, justFound...), seen
}

// meansTheSame reports whether two expansions differ only in made-up names that are not quoted.
func (m *Machine) meansTheSame(a, b Value, isQuoted bool) bool {
	for ; a != b && a.IsCons() && b.IsCons(); a, b = m.Cdr(a), m.Cdr(b) {
		if !m.meansTheSame(m.Car(a), m.Car(b), isQuoted) {
			return false
		}
		isQuoted = isQuoted || m.Car(a) == heap.Quote
	}
	isMadeUp := func(x Value) bool {
		return x.IsSymbol() && m.Symbol(x).Value == heap.Unbound && m.function(x).def == heap.Nil
	}
	return m.Equal(a, b) || !isQuoted && isMadeUp(a) && isMadeUp(b)
}
