package eval

import (
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// What the compiler cannot make sense of, it offers to the macros that a dialect
// exports for the purpose: EVERY-FORM, UNDEFINED-FORM and UNBOUND-ATOM.
// What cannot be applied goes to its function UNDEFINED-CALL.

// consult returns what one of a scope's hooks makes of a form or an atom, or
// false if it declines. It is a safe point.
func (m *Machine) consult(hook *function, scope *Module, form Value) (Value, bool) {
	if hook == nil {
		return form, false
	}
	base := m.Push(m.form)
	m.Push(form)
	m.notAhead() // before a cell is made
	found := m.expand(hook, hook.def, m.List(hook.name, form), scope)
	m.form, m.sp = m.stack[base], base // an error after a refusal is not the hook's
	if found == heap.Nil {
		return form, false
	}
	return m.Car(found), true
}

// translateInDialect is translate for a form that stands in a scope.
func (m *Machine) translateInDialect(scope *Module, form Value) (Value, bool) {
	d, head := scope.dialect, m.Car(form)
	if d.everyForm != nil && !m.isPlainCall(scope, form) {
		if translation, ok := m.consult(d.everyForm, scope, form); ok {
			return translation, true
		}
	}
	def := head
	if head.IsSymbol() {
		def = m.meaning(scope, head).def
	}
	if m.kindOf(def) != notFunction {
		return form, false
	}
	return m.consult(d.undefinedForm, scope, form)
}

// isPlainCall reports whether a form can mean only what it says: it is quoted data,
// or calls a function on forms and bound variables. No dialect is asked about those.
func (m *Machine) isPlainCall(scope *Module, form Value) bool {
	head := m.Car(form)
	if !head.IsSymbol() || head == heap.Quote {
		return head == heap.Quote
	}
	f := m.meaning(scope, head)
	isFunction := m.kindOf(f.def).evaluatesArguments()
	if b := m.BuiltinOf(f.def); b != nil {
		isFunction = !b.Quoted && b.special == nil
	}
	return isFunction && !m.mayBeClisp(f, form) && !m.hasUnbound(m.Cdr(form))
}

// hasUnbound reports whether a dialect is in use and a list has an unbound atom,
// which the dialect may know how to read.
func (m *Machine) hasUnbound(list Value) bool {
	if m.differing == nil {
		return false
	}
	for c := range m.Tails(list) {
		if x := m.Car(c); x.IsSymbol() && m.Symbol(x).Value == heap.Unbound {
			return true
		}
	}
	return false
}

// unboundInDialect returns the code for an atom that has no value when it is
// reached, in a scope whose dialect may know better what it means.
func (n *node) unboundInDialect(atom Value) code {
	scope := n.unit.module
	var translation *node
	twin := atom // in the other case, as last found
	n.shape = shapeOf(func(l *lowering) native.Shape {
		v := native.Variable{Symbol: l.m.Symbol(atom)}
		if twin != atom {
			v.Otherwise = part(native.Variable{Symbol: l.m.Symbol(twin)})
		} else if translation != nil {
			v.Otherwise = l.form(translation)
		}
		return v
	})
	return func(m *Machine) Value {
		if v := m.Symbol(atom).Value; v != heap.Unbound {
			return v
		}
		if v := m.Symbol(twin).Value; v != heap.Unbound {
			return v
		}
		if translation == nil {
			if other, ok := m.variableInOtherCase(atom); ok {
				twin = n.keep(other)
				return m.Symbol(twin).Value
			}
			m.form = n.form
			form, ok := m.consult(scope.dialect.unboundAtom, scope, atom)
			if !ok {
				m.form = n.form
				return m.valueOrLoad(atom, atom)
			}
			translation = n.later((*node).compileForm, form)
		}
		v := translation.eval(m)
		if translation.of != nil { // such as N-1, which n can now derive as fast as (SUB1 N)
			n.of, n.suits, n.half, n.addend = translation.of, translation.suits, translation.half, translation.addend
		}
		return v
	}
}

// TakesAnyDefinition reports whether mod is the scope of a dialect that has
// UNDEFINED-CALL, and so may give a meaning to any list.
func (mod *Module) TakesAnyDefinition() bool {
	return mod.IsDialect() && mod.dialect.undefinedCall != nil
}

// applyUndefined is applyPushed for a name or list fn whose definition, def, is no
// function. It is an error, unless a dialect says what to apply instead.
func (m *Machine) applyUndefined(fn, def Value, base int) Value {
	scope := m.homes[def]
	if scope == nil {
		scope = m.Ambient()
	}
	if !scope.TakesAnyDefinition() {
		panic(heap.Undefined.Fault(fn))
	}
	args := m.List(m.stack[base:m.sp]...)
	m.sp = base
	m.Push(fn)
	call := m.Apply(scope.dialect.undefinedCall.home, fn, args)
	if call == heap.Nil {
		panic(heap.Undefined.Fault(fn))
	}
	m.Push(call)
	var v Value
	other := m.Car(call)
	if head := m.Car(other); fn.IsSymbol() && (head == heap.Lambda || head == heap.Nlambda) {
		m.SetHome(other, scope)
		u := m.unitOf(unitKey{source: other, name: fn}) // the stack shows the name that was called
		v = m.applyUnit(u, m.pushElements(m.Cdr(call)))
	} else {
		v = m.ApplyList(other, m.Cdr(call))
	}
	m.sp = base
	return v
}
