package eval

import "lisp38/lisp/internal/heap"

// exprCall compiles a call of a named function that evaluates its arguments.
// The definition is fetched at each call, so redefining it costs nothing here.
func (n *node) exprCall(f *function, args []*node) code {
	switch len(args) {
	case 1:
		return n.call1(f, args[0])
	case 2:
		return n.call2(f, args[0], args[1])
	case 3:
		return n.call3(f, args[0], args[1], args[2])
	case 4:
		return n.call4(f, args[0], args[1], args[2], args[3])
	}
	m := n.m
	return func() Value {
		base := m.pushAll(args)
		if u := f.unit; u.arity == len(args) {
			return m.call(u)
		}
		return n.callSlowly(f, base)
	}
}

// callSlowly calls f when it has no code yet, or other parameters than arguments.
func (n *node) callSlowly(f *function, base int) Value {
	n.m.form = n.form
	return n.m.applyFunction(f, base)
}

// call1 to call4 are Machine.call unrolled, which halves the cost of a call.

func (n *node) call1(f *function, a *node) code {
	m := n.m
	return func() (v Value) {
		x := a.eval()
		u := f.unit
		if u.arity != 1 {
			return n.callSlowly(f, m.Push(x))
		}
		p := u.vars[0]
		m.stack = append(m.stack, p.Value, u.marker)
		p.Value = x
		if m.depth++; m.needsAttention() {
			v = m.runBodySlowly(u)
		} else {
			v = u.body.eval()
		}
		m.depth--
		base := len(m.stack) - 2
		p.Value = m.stack[base]
		m.stack = m.stack[:base]
		return v
	}
}

func (n *node) call2(f *function, a, b *node) code {
	m := n.m
	return func() (v Value) {
		base := m.Push(a.eval())
		y := b.eval()
		u := f.unit
		if u.arity != 2 {
			m.Push(y)
			return n.callSlowly(f, base)
		}
		p, q := u.vars[0], u.vars[1]
		p.Value, m.stack[base] = m.stack[base], p.Value
		m.stack = append(m.stack, q.Value, u.marker)
		q.Value = y
		if m.depth++; m.needsAttention() {
			v = m.runBodySlowly(u)
		} else {
			v = u.body.eval()
		}
		m.depth--
		old := (*[2]Value)(m.stack[base:])
		q.Value, p.Value = old[1], old[0]
		m.stack = m.stack[:base]
		return v
	}
}

func (n *node) call3(f *function, a, b, c *node) code {
	m := n.m
	return func() (v Value) {
		base := m.Push(a.eval())
		m.Push(b.eval())
		z := c.eval()
		u := f.unit
		if u.arity != 3 {
			m.Push(z)
			return n.callSlowly(f, base)
		}
		p, q, r := u.vars[0], u.vars[1], u.vars[2]
		slots := (*[2]Value)(m.stack[base:])
		p.Value, slots[0] = slots[0], p.Value
		q.Value, slots[1] = slots[1], q.Value
		m.stack = append(m.stack, r.Value, u.marker)
		r.Value = z
		if m.depth++; m.needsAttention() {
			v = m.runBodySlowly(u)
		} else {
			v = u.body.eval()
		}
		m.depth--
		old := (*[3]Value)(m.stack[base:])
		u.vars[2].Value, u.vars[1].Value, u.vars[0].Value = old[2], old[1], old[0]
		m.stack = m.stack[:base]
		return v
	}
}

func (n *node) call4(f *function, a, b, c, d *node) code {
	m := n.m
	return func() (v Value) {
		base := m.Push(a.eval())
		m.Push(b.eval())
		m.Push(c.eval())
		z := d.eval()
		u := f.unit
		if u.arity != 4 {
			m.Push(z)
			return n.callSlowly(f, base)
		}
		p, q, r, s := u.vars[0], u.vars[1], u.vars[2], u.vars[3]
		slots := (*[3]Value)(m.stack[base:])
		p.Value, slots[0] = slots[0], p.Value
		q.Value, slots[1] = slots[1], q.Value
		r.Value, slots[2] = slots[2], r.Value
		m.stack = append(m.stack, s.Value, u.marker)
		s.Value = z
		if m.depth++; m.needsAttention() {
			v = m.runBodySlowly(u)
		} else {
			v = u.body.eval()
		}
		m.depth--
		old := (*[4]Value)(m.stack[base:])
		u.vars[3].Value, u.vars[2].Value, u.vars[1].Value, u.vars[0].Value = old[3], old[2], old[1], old[0]
		m.stack = m.stack[:base]
		return v
	}
}

// call runs u, whose variables' values are on top of the stack, and drops them.
func (m *Machine) call(u *unit) Value {
	m.enter(u.frame)
	v := m.runBody(u)
	m.leave(u.frame)
	return v
}

// quotedCall compiles a call of an NLAMBDA, named or not. An fexpr* is given
// the form's own tail, so that the call takes no cell.
func (n *node) quotedCall(f *function, def, args Value) code {
	m := n.m
	return func() Value {
		m.form = n.form
		u := m.unitOfCallee(f, def)
		if u.kind == fexprStar {
			m.Push(args)
			return m.call(u)
		}
		return m.applyUnit(u, m.pushElements(args))
	}
}

func (m *Machine) unitOfCallee(f *function, def Value) *unit {
	if f != nil && f.def == def {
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
		return []Value{params}
	}
	if end := n.m.Cdr(n.m.Last(params)); end != heap.Nil {
		panic(heap.IllegalForm.Because(params, "a parameter list cannot be dotted; (LAMBDA N …) takes any number of arguments"))
	}
	for _, c := range n.cells(params) {
		names = append(names, n.car(c))
	}
	return names
}
