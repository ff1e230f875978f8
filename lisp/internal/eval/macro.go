package eval

import "lisp38/lisp/internal/heap"

// Expand returns what a macro call stands for, or false if form is none.
// The call stands in mod. It is a safe point.
func (m *Machine) Expand(mod *Module, form Value) (Value, bool) {
	if mod.IsDialect() && form.IsCons() {
		if translation, ok := m.translateInDialect(mod, form); ok {
			return translation, true
		}
	}
	if head := m.Car(form); head.IsSymbol() {
		if f := m.meaning(mod, head); m.kindOf(f.def) == macro {
			return m.expand(f, f.def, form, mod), true
		} else if !mod.IsDialect() && m.mayBeClisp(f, form) {
			return m.translate(mod, form)
		}
	}
	return form, false
}

// expand runs the macro def, (MACRO params . body), on a form. Each function
// that runs meanwhile is marked, so that changing it drops all expansions.
func (m *Machine) expand(f *function, def, form Value, caller *Module) Value {
	m.notAhead()
	base := m.Push(form)
	m.Push(def)
	m.expanding++
	m.rearm()
	home, outer := m.homes[def], m.expansion
	defer func() { m.expanding, m.expansion = m.expanding-1, outer }()
	m.expansion = expansion{caller: caller}
	if home != nil {
		m.expansion.family = home.family
	}
	m.callFrom(caller)
	pattern := m.Cadr(def)
	if m.Car(pattern) == heap.Whole {
		m.Bind(m.VariableName(home, m.Cadr(pattern)), form)
		pattern = m.Cddr(pattern)
	}
	m.destructure(home, pattern, m.Cdr(form), 0)
	code := m.call(m.unitOfCallee(f, def))
	m.Unwind(base)
	return code
}

// destructure binds the variables of a pattern to the parts of args. As in a
// call, a missing part is NIL and extra parts are dropped.
func (m *Machine) destructure(home *Module, pattern, args Value, nesting int) {
	if nesting > 100 {
		panic(heap.IllegalForm.Because(pattern, "a macro's parameters are nested too deeply"))
	}
	optional, end := false, pattern
	for c := range m.Tails(pattern) {
		param, arg := m.Car(c), m.Car(args)
		end = m.Cdr(c)
		switch {
		case param == heap.Optional:
			optional = true
			continue
		case param == heap.Rest || param == heap.Body:
			m.Bind(m.VariableName(home, m.Car(end)), args)
			return
		case optional && param.IsCons():
			if !args.IsCons() {
				arg = m.EvalIn(home, m.Cadr(param))
			}
			m.Bind(m.VariableName(home, m.Car(param)), arg)
		default:
			m.destructure(home, param, arg, nesting+1)
		}
		args = m.Cdr(args)
	}
	if end != heap.Nil {
		m.Bind(m.VariableName(home, end), args)
	}
}
