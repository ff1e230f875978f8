package eval

import (
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// An assignment is a compiled SETQ.
type assignment struct {
	variable *heap.Symbol
	value    node
}

func (n *node) compileSetq(args Value) code {
	cells := n.cells(args)
	s := &assignment{variable: n.m.Settable(n.variable(n.car(args)))}
	for _, extra := range cells[min(2, len(cells)):] {
		if !n.isComment(n.car(extra)) {
			panic(heap.IllegalForm.Because(n.car(extra), "SETQ takes one variable and one value"))
		}
	}
	n.place(&s.value, (*node).compileCar, n.cdr(args))
	if name := n.variable(n.car(args)); n.m.settable(n.unit.module, name) != name {
		return func(m *Machine) Value { // which case is meant may differ from call to call
			v := s.value.eval(m)
			m.Settable(m.settable(n.unit.module, name)).Value = v
			return v
		}
	}
	n.assignment, n.shape = s, s
	return func(m *Machine) Value {
		v := s.value.eval(m)
		s.variable.Value = v
		return v
	}
}

// variables compiles the list of a LET or PROG, whose elements are X or (X FORM).
func (n *node) variables(list Value) (names []Value, values []*node) {
	for _, c := range n.cells(list) {
		name, value := n.car(c), heap.Nil
		if name.IsCons() {
			name, value = n.car(name), n.cdr(name)
		}
		names, values = append(names, n.variable(name)), append(values, n.later((*node).compileSequence, value))
	}
	return names, values
}

func (n *node) compileLet(args Value) code {
	names, values := n.variables(n.car(more(args)))
	return n.let(names, values, n.cdr(args))
}

// lambdaCall compiles ((LAMBDA …) …), which is a LET.
func (n *node) lambdaCall(def Value, args []*node) code {
	if !n.unit.system {
		n.m.vet(n.unit.module, n.unit.owner, def)
	}
	rest := n.cdr(def)
	return n.let(n.parameters(expr, n.car(rest)), args, n.cdr(rest))
}

func (n *node) let(names []Value, values []*node, forms Value) code {
	m, f, body := n.m, n.m.newFrame(n.unit, names), n.last((*node).compileSequence, forms)
	n.shape = shapeOf(func(l *lowering) native.Shape {
		return l.bind(f, values, func() *native.Form { return l.form(body) })
	})
	if len(names) == 1 && len(values) == 1 {
		s := &struct {
			m           *Machine
			variable    *heap.Symbol
			marker      Value
			value, body *node
		}{m, f.vars[0], f.marker, values[0], body}
		return func(m *Machine) Value {
			x := s.value.chosen(m).eval(m)
			base := m.reserve()
			w := m.words(base)
			w[0], w[1], s.variable.Value, m.sp = s.variable.Value, s.marker, x, base+2
			v := s.body.chosen(m).eval(m)
			s.variable.Value, m.sp = m.words(base)[0], base
			return v
		}
	}
	return func(m *Machine) Value {
		base := m.sp
		for _, value := range values {
			m.Push(value.eval(m))
		}
		if len(values) != len(f.vars) {
			m.fit(base, len(f.vars))
		}
		m.enter(f)
		v := body.chosen(m).eval(m)
		m.leave(f, base)
		return v
	}
}

func (n *node) compileLetStar(args Value) code {
	names, values := n.variables(n.car(more(args)))
	m, body := n.m, n.last((*node).compileSequence, n.cdr(args))
	frames := make([]*frame, len(names))
	for i := range names {
		frames[i] = m.newFrame(n.unit, names[i:i+1])
	}
	if 0 < len(frames) && len(frames) <= maxBindings {
		n.shape = shapeOf(func(l *lowering) native.Shape { return l.bindEach(frames, values, body) })
	}
	return func(m *Machine) Value {
		base := m.sp
		for i, f := range frames {
			x, s := values[i].eval(m), f.vars[0]
			w := m.words(m.reserve())
			w[0], w[1], s.Value = s.Value, f.marker, x
			m.sp += 2
		}
		v := body.chosen(m).eval(m)
		for i := len(frames) - 1; i >= 0; i-- {
			frames[i].vars[0].Value = m.stack[base+2*i]
		}
		m.sp = base
		return v
	}
}

func (n *node) compileArg(args Value) code {
	name, index := n.variable(n.car(args)), n.operand(n.cdr(args))
	if u := n.unit; u.countsWith(name) {
		m, form := n.m, n.form
		own := func(i Value) Value { // the innermost call of u is the one meant
			place := m.sp - 1
			for *m.word(place) != u.marker {
				place--
			}
			m.form = form
			return *m.starArgument(place, i)
		}
		n.shape = shapeOf(func(l *lowering) native.Shape {
			return native.Argument{Index: l.form(index), Task: func(base int) Value { return own(m.stack[base]) }}
		})
		return func(m *Machine) Value { return own(index.eval(m)) }
	}
	return func(m *Machine) Value {
		i := index.eval(m)
		m.form = n.form
		return *m.Argument(name, i)
	}
}

func (n *node) compileQuote(args Value) code { return n.constant(n.car(args)) }

// compileFunction compiles (FUNCTION FN) and (FUNCTION FN (VARS)).
func (n *node) compileFunction(args Value) code {
	m, fn := n.m, n.keep(n.car(args))
	var names []Value
	for _, c := range n.cells(n.car(n.cdr(args))) {
		name := n.variable(n.car(c))
		m.bindable(name)
		names = append(names, name)
	}
	n.adopt(fn)
	if fn.IsSymbol() && fn != heap.Nil && n.unit.module != nil {
		fn = n.keep(n.reference(fn))
	}
	if names == nil {
		return n.constant(fn)
	}
	return func(m *Machine) Value {
		m.form = n.form
		for _, name := range names {
			m.evalAtom(name) // it may load a library, which the list must not wait through
		}
		var env heap.Builder
		for _, name := range names {
			env.Add(&m.Heap, m.Cons(name, m.evalAtom(name)))
		}
		return m.List(heap.Funarg, fn, env.Head)
	}
}

// compileLambda makes a LAMBDA list that is evaluated stand for itself.
func (n *node) compileLambda(Value) code {
	n.adopt(n.form)
	return n.constant(n.form)
}

// settle makes a function that is written in n's code belong to n's module.
func (n *node) settle(fn Value) {
	if fn.IsCons() && n.m.homes[fn] == nil {
		n.m.SetHome(fn, n.unit.module)
	}
}

// adopt makes an anonymous expr count as part of the function it is written in.
func (n *node) adopt(fn Value) {
	n.settle(fn)
	if n.unit.owner != heap.Nil && n.m.kindOf(fn) == expr {
		n.m.owners[fn] = n.unit
	}
}
