package eval

import "lisp38/lisp/internal/heap"

// Eval returns the value of a form. It is a safe point.
func (m *Machine) Eval(form Value) Value {
	if scope := m.Ambient(); scope != nil {
		return m.evalInDialect(scope, form)
	}
	if !form.IsCons() {
		return m.evalAtom(form)
	}
	key := unitKey{source: form, isForm: true}
	u := m.recent[uint(form.Index())%uint(len(m.recent))]
	if u.unitKey != key || u.arity == stale {
		if m.isCold(form) {
			return m.walk(form)
		}
		u = m.unitOf(key)
	}
	base := m.reserve()
	w := m.words(base)
	w[0], w[1], m.sp = m.form, u.marker, base+2
	v := m.runBody(u)
	m.form, m.sp = m.stack[base], base
	return v
}

func (m *Machine) evalAtom(atom Value) Value {
	if !atom.IsSymbol() {
		return atom
	}
	v := m.Symbol(atom).Value
	if v == heap.Unbound {
		return m.valueOrLoad(atom, atom)
	}
	return v
}

// Apply calls a function, given by name or as a definition, on arguments that
// are not evaluated again. It is a safe point.
func (m *Machine) Apply(fn Value, args ...Value) Value {
	base := m.Push(m.form)
	for _, v := range args {
		m.Push(v)
	}
	v := m.applyPushed(fn, base+1)
	m.form, m.sp = m.stack[base], base
	return v
}

// CallSystem is Apply for Go code that relies on a function of the kernel or a
// library, whatever the user has defined under that name.
func (m *Machine) CallSystem(name string, args ...Value) Value {
	base := m.Push(m.form)
	for _, v := range args {
		m.Push(v)
	}
	v := m.applyFunction(m.kernelFunction(m.Pin(name)), base+1)
	m.form, m.sp = m.stack[base], base
	return v
}

// ApplyList is Apply with the arguments in a list.
func (m *Machine) ApplyList(fn, args Value) Value {
	base := m.Push(m.form)
	v := m.applyPushed(fn, m.pushElements(args))
	m.form, m.sp = m.stack[base], base
	return v
}

// applyPushed calls fn on the stack from base up, and drops that.
func (m *Machine) applyPushed(fn Value, base int) Value {
	if u := m.unitAtHand(fn); u.arity == m.sp-base {
		return m.call(u)
	}
	if fn.IsSymbol() {
		return m.applyFunction(m.usersFunction(fn), base)
	}
	return m.applyDefinition(nil, fn, base)
}

func (m *Machine) applyFunction(f *function, base int) Value {
	if f.unit.arity != stale && f.unit.kind != macro {
		return m.applyUnit(f.unit, base)
	}
	if f.spied {
		return m.applySpied(f, base)
	}
	if f.def.IsBuiltin() && m.builtin(f.def).Fn != nil {
		return m.applyBuiltin(m.builtin(f.def), base)
	}
	return m.applyDefinition(f, f.def, base)
}

func (m *Machine) applyDefinition(f *function, def Value, base int) Value {
	switch kind := m.kindOf(def); {
	case kind == notFunction && f != nil:
		if other, ok := m.functionInOtherCase(m.Ambient(), f.name); ok && m.usersFunction(other).def != heap.Nil {
			return m.applyFunction(m.usersFunction(other), base)
		}
		return m.applyUndefined(f.name, def, base)
	case kind == notFunction:
		return m.applyUndefined(def, def, base)
	case kind == macro || def.IsBuiltin() && m.builtin(def).Fn == nil:
		form := m.Cons(def, m.List(m.stack[base:m.sp]...))
		m.sp = base
		if f != nil && f.spied { // the call was written as a form
			return m.EvalIn(m.CallingModule(), form)
		}
		return m.Eval(form)
	case def.IsBuiltin():
		return m.applyBuiltin(m.builtin(def), base)
	case kind == funarg:
		return m.applyWithin(def, base, (*Machine).applyFunarg)
	case kind == label || kind == quotingLabel:
		return m.applyWithin(def, base, (*Machine).applyLabel)
	case kind == expr && f == nil && m.isColdLambda(def):
		return m.walkLambda(def, base)
	}
	return m.applyUnit(m.unitOfCallee(f, def), base)
}

func (m *Machine) applyBuiltin(b *Builtin, base int) (v Value) {
	if m.depth++; m.needsAttention() {
		v = m.descendSlowly(func(m *Machine) Value { return m.callBuiltin(b, base) })
	} else {
		v = m.callBuiltin(b, base)
	}
	m.depth--
	return v
}

// applyUnit calls u on the stack from base up, and drops that.
func (m *Machine) applyUnit(u *unit, base int) Value {
	m.arrange(u, base)
	v := m.call(u)
	m.sp = base
	return v
}

// arrange fits the arguments, from base up, to u's variables.
func (m *Machine) arrange(u *unit, base int) {
	switch count := m.sp - base; u.kind {
	case exprStar:
		m.Push(heap.Small(count))
		m.Push(heap.Small(count))
	case fexprStar:
		list := m.List(m.stack[base:m.sp]...)
		m.sp = base
		m.Push(list)
	default:
		m.fit(base, len(u.frame.vars))
	}
}

// fit leaves n values from base up: extra ones go, and missing ones are NIL.
func (m *Machine) fit(base, n int) {
	for m.sp < base+n {
		m.Push(heap.Nil)
	}
	m.sp = base + n
}

// applyWithin calls a definition that wraps another, and then undoes what the
// wrapping bound.
func (m *Machine) applyWithin(def Value, base int, apply func(m *Machine, def Value, args []Value) Value) (v Value) {
	args := m.stack[base:m.sp]
	m.Push(def)
	if m.depth++; m.needsAttention() {
		v = m.descendSlowly(func(m *Machine) Value { return apply(m, def, args) })
	} else {
		v = apply(m, def, args)
	}
	m.depth--
	m.Unwind(base)
	return v
}

// applyFunarg calls (FUNARG fn ((var . value) …)). The values that the call
// leaves in the variables are the ones that the next call finds.
func (m *Machine) applyFunarg(def Value, args []Value) Value {
	first := m.pushElements(m.Cadr(m.Cdr(def)))
	pairs := m.stack[first:m.sp]
	for _, pair := range pairs {
		m.Bind(m.Car(pair), m.Cdr(pair))
	}
	return m.Protect(func() Value { return m.Apply(m.Cadr(def), args...) }, func() {
		for _, pair := range pairs {
			if now := m.Settable(m.Car(pair)).Value; now != m.Cdr(pair) {
				m.SetCdr(pair, now)
			}
		}
	})
}

// applyLabel calls (LABEL name fn), with name defined as fn meanwhile.
func (m *Machine) applyLabel(def Value, args []Value) Value {
	name, fn := m.Cadr(def), m.Cadr(m.Cdr(def))
	m.bindable(name)
	f := m.function(name)
	m.SetHome(fn, m.homes[def])
	calledAlike := m.kindOf(fn).evaluatesArguments() && (f.def == heap.Nil || m.kindOf(f.def).evaluatesArguments())
	if calledAlike && f.home == name {
		m.pushWords(f.def, name, heap.Marker(labelMarker))
		f.replace(fn)
		return m.Apply(name, args...)
	}
	old := m.Definition(name) // of another type, or a module's, so compiled code has to be told
	m.Push(old)
	m.Define(name, fn)
	if original := m.hidden[name]; original != nil {
		original.contested = true
	}
	return m.Protect(func() Value { return m.Apply(name, args...) }, func() { m.Define(name, old) })
}

// Apply1 is Apply for one argument, and quicker, for the mapping functions.
func (m *Machine) Apply1(fn, x Value) (v Value) {
	u := m.unitAtHand(fn)
	if u.arity != 1 {
		return m.Apply(fn, x)
	}
	p, base := u.vars[0], m.reserve()
	w := m.words(base)
	w[0], w[1], w[2], p.Value = m.form, p.Value, u.marker, x
	m.sp = base + 3
	depth := m.depth
	if m.depth++; m.needsAttention() {
		v = m.runBodySlowly(u)
	} else {
		v = u.body.chosen(m).eval(m)
	}
	w = m.words(base)
	m.form, p.Value, m.sp, m.depth = w[0], w[1], base, depth
	return v
}

// Apply2 is Apply1 for two arguments.
func (m *Machine) Apply2(fn, x, y Value) (v Value) {
	u := m.unitAtHand(fn)
	if u.arity != 2 {
		return m.Apply(fn, x, y)
	}
	base := m.reserve()
	w := m.words(base)
	w[0], w[1], w[2], w[3] = m.form, x, y, u.marker
	swap(u.vars[0], &w[1])
	swap(u.vars[1], &w[2])
	m.sp = base + 4
	depth := m.depth
	if m.depth++; m.needsAttention() {
		v = m.runBodySlowly(u)
	} else {
		v = u.body.chosen(m).eval(m)
	}
	w = m.words(base)
	m.form, u.vars[1].Value, u.vars[0].Value, m.sp, m.depth = w[0], w[2], w[1], base, depth
	return v
}

// Arity returns how many parameters an expr has, and 0 for any other function.
func (m *Machine) Arity(fn Value) int {
	if u := m.unitAtHand(fn); u.arity >= 0 {
		return u.arity
	}
	if fn.IsSymbol() {
		fn = m.Definition(fn)
	}
	if m.kindOf(fn) != expr {
		return 0
	}
	return m.Length(m.Cadr(fn))
}
