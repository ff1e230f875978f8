package eval

import "lisp38/lisp/internal/heap"

// Two ways for a dialect's function, written in Lisp, to run at a builtin's speed:
// a variant borrows the builtin's fast path, and an open coder compiles each call.

// DeclareVariant makes a builtin that has the fast path of another, and calls fn
// for whatever that path cannot do. It returns false if like has no such path.
func (m *Machine) DeclareVariant(name Value, like *Builtin, fn Value, help string) bool {
	if carsAndCdrs(like.Like) == "" && fastPaths[usage{like.Like, like.required}] == nil {
		return false
	}
	m.AddRoots(func(mark func(Value)) { mark(fn) })
	b := *like
	b.Name, b.Help, b.Example = m.Symbol(name).Name, help, ""
	path := carsAndCdrs(like.Like)
	b.Fn = func(m *Machine, args []Value) Value {
		if v, ok := m.follow(args[0], path); ok { // as when it is mapped over a list
			return v
		}
		return m.applyVariant(fn, args)
	}
	m.register(name, &b)
	return true
}

// follow takes the steps of a path, such as the AD of CADR. It returns false if
// there are none, or one of them finds neither a cell nor NIL.
func (m *Machine) follow(v Value, path string) (Value, bool) {
	for i := len(path) - 1; i >= 0; i-- {
		switch {
		case !v.IsCons():
			return v, v == heap.Nil
		case path[i] == 'A':
			v = m.Car(v)
		default:
			v = m.Cdr(v)
		}
	}
	return v, path != ""
}

// UsersDefinition returns the definition that a name has as data, in the ambient
// dialect if there is one. It is a safe point.
func (m *Machine) UsersDefinition(name Value) Value { return m.usersFunction(name).def }

// Settled returns fn, or the builtin that it names if that depends on the dialect.
// Who applies fn many times thus has the stack searched only once. It is a safe point.
func (m *Machine) Settled(fn Value) Value {
	if !fn.IsSymbol() || !m.function(fn).differs {
		return fn
	}
	if f := m.usersFunction(fn); f.def.IsBuiltin() && !f.spied {
		return f.def
	}
	return fn
}

// applyVariant is Apply, but an error is blamed on the call, as a builtin's is.
func (m *Machine) applyVariant(fn Value, args []Value) (v Value) {
	form := m.form
	why := m.Intercept(func() { v = m.Apply(fn, args...) })
	if e, ok := why.(*Error); ok && e.Form != heap.Nil {
		e.Form = form
		if at, known := m.Lines[form]; known {
			e.At, e.Column = heap.Position{File: at.File, Line: at.Line}, at.Column
		}
	}
	if why != nil {
		m.Resume(why)
	}
	return v
}

// OpenCode lets a macro compile the calls that a dialect's programs make of a
// function, which stays one for APPLY and the debugger. The macro gives NIL to decline.
// It is a safe point.
func (m *Machine) OpenCode(name, macroName Value) {
	m.loaded(name).openCoder = m.function(macroName)
}

// IsAccessor reports whether a dialect has made the function, for an array of the user's.
func (m *Machine) IsAccessor(name Value) bool {
	f := m.function(name)
	return f.openCoder != nil && !f.system
}

// openCode returns the form to compile in place of a call of f, or false.
func (n *node) openCode(f *function, form Value) (Value, bool) {
	if f == nil || f.openCoder == nil || !n.unit.module.IsDialect() {
		return form, false
	}
	n.m.watchAll(n.unit, form)
	open := n.m.expand(f.openCoder, f.openCoder.def, form, n.unit.module)
	return open, open != heap.Nil
}

// isDialectsOwn reports whether form is what a dialect has made of the form written,
// or a piece of that, in words that the user never wrote. Errors then show what was written.
func (n *node) isDialectsOwn(form, written Value) bool {
	m, head := n.m, n.m.Car(form)
	switch {
	case !n.unit.module.IsDialect() || n.form == heap.Nil:
		return false
	case head == heap.Lambda || head == heap.Nlambda || head == heap.Label: // whose value is n.form
		return false
	case written != heap.Nil && head.IsSymbol() && m.isFull(head), m.callsPrivateBuiltin(form):
		return true
	}
	// Only an expansion has a builtin itself in place of its name.
	for x := range m.Elements(form) {
		if x.IsBuiltin() || m.Car(x).IsBuiltin() {
			return true
		}
	}
	return false
}

// callsPrivateBuiltin reports whether a form is such as (SYS.ARGUMENTS).
func (m *Machine) callsPrivateBuiltin(form Value) bool {
	head := m.Car(form)
	return head.IsSymbol() && m.isFull(head) && m.function(head).def.IsBuiltin()
}
