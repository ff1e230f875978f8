package eval

import (
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// A callSite is a call of a named function that evaluates its arguments. The
// definition is fetched at each call, so redefining it costs nothing here.
type callSite struct {
	f     *function
	unit  *unit // f.unit as last seen: checking it is quicker than waiting for it
	form  Value
	count int
	args  [4]node
}

func (n *node) exprCall(f *function, args Value) code {
	cells := n.cells(args)
	if len(cells) == 0 || len(cells) > len(callSite{}.args) {
		return n.generalCall(f, n.operands(args))
	}
	s := &callSite{f: f, unit: f.unit, form: n.form, count: len(cells)}
	n.placeOperands(cells, &s.args[0], &s.args[1], &s.args[2], &s.args[3])
	n.shape = s
	return [...]func(*callSite) code{(*callSite).call1, (*callSite).call2, (*callSite).call3, (*callSite).call4}[len(cells)-1](s)
}

//go:noinline
func (n *node) generalCall(f *function, args []*node) code {
	form := n.form
	n.shape = shapeOf(func(l *lowering) native.Shape { return l.call(f, args, form) })
	return func(m *Machine) Value {
		base := m.pushAll(args)
		if u := f.unit; u.arity == len(args) {
			return m.call(u)
		}
		m.form = n.form
		return m.applyFunction(f, base)
	}
}

// callSlowly is for a function that has no code yet, or other parameters than
// arguments, and for a safe point that has work to do. All but the last argument
// are on the stack.
//
//go:noinline
func (s *callSite) callSlowly(m *Machine, base int, last Value) Value {
	m.Push(last)
	m.form, s.unit = s.form, s.f.unit
	return m.applyFunction(s.f, base)
}

func swap(s *heap.Symbol, slot *Value) { s.Value, *slot = *slot, s.Value }

// call1 to call4 are Machine.call unrolled, which halves the cost of a call.
//
// Here and elsewhere, a function that returns a hot closure is not inlined: Go
// inlines nothing into the copy of the closure that inlining would make.

//go:noinline
func (s *callSite) call1() code {
	return func(m *Machine) Value {
		last := s.args[0].eval(m)
		u, depth := s.unit, m.depth
		base := m.sp
		if m.mayDescend(depth) && u == s.f.unit && u.arity == 1 && base+few <= len(m.stack) {
			w := m.words(base)
			w[0], w[1], u.vars[0].Value = u.vars[0].Value, u.marker, last
			m.sp, m.depth = base+2, depth+1
			v := u.body.chosen(m).eval(m)
			w = m.words(base)
			u.vars[0].Value = w[0]
			m.sp, m.depth = base, depth
			return v
		}
		return s.callSlowly(m, base, last)
	}
}

//go:noinline
func (s *callSite) call2() code {
	return func(m *Machine) Value {
		base := m.reserve()
		m.hold(base, s.args[0].eval(m))
		last := s.args[1].eval(m)
		u, depth := s.unit, m.depth
		if m.mayDescend(depth) && u == s.f.unit && u.arity == 2 {
			w := m.words(base)
			swap(u.vars[0], &w[0])
			w[1], w[2], u.vars[1].Value = u.vars[1].Value, u.marker, last
			m.sp, m.depth = base+3, depth+1
			v := u.body.chosen(m).eval(m)
			w = m.words(base)
			u.vars[1].Value, u.vars[0].Value = w[1], w[0]
			m.sp, m.depth = base, depth
			return v
		}
		return s.callSlowly(m, base, last)
	}
}

//go:noinline
func (s *callSite) call3() code {
	return func(m *Machine) Value {
		base := m.reserve()
		m.hold(base, s.args[0].eval(m))
		m.hold(base+1, s.args[1].eval(m))
		last := s.args[2].eval(m)
		u, depth := s.unit, m.depth
		if m.mayDescend(depth) && u == s.f.unit && u.arity == 3 {
			w := m.words(base)
			swap(u.vars[0], &w[0])
			swap(u.vars[1], &w[1])
			w[2], w[3], u.vars[2].Value = u.vars[2].Value, u.marker, last
			m.sp, m.depth = base+4, depth+1
			v := u.body.chosen(m).eval(m)
			w = m.words(base)
			u.vars[2].Value, u.vars[1].Value, u.vars[0].Value = w[2], w[1], w[0]
			m.sp, m.depth = base, depth
			return v
		}
		return s.callSlowly(m, base, last)
	}
}

//go:noinline
func (s *callSite) call4() code {
	return func(m *Machine) Value {
		base := m.reserve()
		m.hold(base, s.args[0].eval(m))
		m.hold(base+1, s.args[1].eval(m))
		m.hold(base+2, s.args[2].eval(m))
		last := s.args[3].eval(m)
		u, depth := s.unit, m.depth
		if m.mayDescend(depth) && u == s.f.unit && u.arity == 4 {
			w := m.words(base)
			swap(u.vars[0], &w[0])
			swap(u.vars[1], &w[1])
			swap(u.vars[2], &w[2])
			w[3], w[4], u.vars[3].Value = u.vars[3].Value, u.marker, last
			m.sp, m.depth = base+5, depth+1
			v := u.body.chosen(m).eval(m)
			w = m.words(base)
			u.vars[3].Value, u.vars[2].Value, u.vars[1].Value, u.vars[0].Value = w[3], w[2], w[1], w[0]
			m.sp, m.depth = base, depth
			return v
		}
		return s.callSlowly(m, base, last)
	}
}

// call runs u, whose variables' values are on top of the stack, and drops them.
func (m *Machine) call(u *unit) (v Value) {
	base, depth := m.sp-len(u.frame.vars), m.depth
	m.enter(u.frame)
	if m.depth++; m.needsAttention() {
		v = m.runBodySlowly(u)
	} else {
		v = u.body.chosen(m).eval(m)
	}
	m.leave(u.frame, base)
	m.depth = depth
	return v
}

// quotedCall compiles a call of an NLAMBDA, named or not. An fexpr* is given
// the form's own tail, so that the call takes no cell.
//
//go:noinline
func (n *node) quotedCall(f *function, def, args Value) code {
	return func(m *Machine) Value {
		m.form = n.form
		height := m.sp
		m.callFrom(n.unit.module)
		v := m.callFexpr(m.unitOfCallee(f, def), args)
		m.Unwind(height)
		return v
	}
}

func (m *Machine) callFexpr(u *unit, args Value) Value {
	if u.kind == fexprStar {
		m.Push(args)
		return m.call(u)
	}
	return m.applyUnit(u, m.pushElements(args))
}

func (m *Machine) unitOfCallee(f *function, def Value) *unit {
	if f != nil {
		return f.link()
	}
	return m.unitOf(unitKey{source: def})
}

// parameters returns the variables that a definition of some kind binds.
func (n *node) parameters(k kind, params Value) (names []Value) {
	switch k {
	case macro: // it binds its own, as it takes the form apart
		return nil
	case exprStar, fexprStar:
		return []Value{n.variable(params)}
	}
	if end := n.m.Cdr(n.m.Last(params)); end != heap.Nil {
		panic(heap.IllegalForm.Because(params, "a parameter list cannot be dotted; (LAMBDA N …) takes any number of arguments"))
	}
	for _, c := range n.cells(params) {
		names = append(names, n.variable(n.car(c)))
	}
	return names
}
