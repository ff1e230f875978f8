package eval

import "lisp38/lisp/internal/heap"

// maxExpansions bounds how often a macro may expand straight into another.
const maxExpansions = 10_000

func (n *node) compileCar(cell Value) code {
	if n.steps() && n.isStep(n.car(cell), cell) {
		return n.stepped(n.car(cell), (*node).compileUnstepped, cell)
	}
	return n.compileUnstepped(cell)
}

func (n *node) compileUnstepped(cell Value) code {
	if n.handsToProgram(cell) {
		return n.compileHandedWord(cell)
	}
	return n.compileForm(n.car(cell))
}

func (n *node) compileForm(form Value) code {
	written := heap.Nil // the form that this one is the expansion of
	for range maxExpansions {
		if !form.IsCons() {
			return n.compileAtom(form)
		}
		if written != heap.Nil && n.steps() {
			if form != written && n.isStep(form, heap.Nil) {
				return n.stepped(form, (*node).compileForm, form)
			}
			n.m.noteExpansion(form)
		}
		if n.keep(form); !n.isDialectsOwn(form, written) {
			n.form = form
		}
		n.m.form, written = n.form, form
		if translation, ok := n.translate(form); ok {
			form = translation
			continue
		}
		n.m.form = n.form // translate has changed it
		f, def := n.operator(form)
		if f != nil && f.spied {
			return n.compileSpied(f, n.cdr(form))
		}
		if open, ok := n.openCode(f, form); ok {
			form = open
			continue
		}
		if n.m.kindOf(def) != macro {
			return n.compileCall(f, def, n.cdr(form))
		}
		n.m.watchAll(n.unit, form)
		var run code
		if form, run = n.expandCall(f, def, form); run != nil {
			return run
		}
	}
	panic(heap.StackOverflow.Because(n.m.Car(n.form), "the macro goes on expanding for ever"))
}

func (n *node) compileAtom(atom Value) code {
	if !atom.IsSymbol() {
		return n.constant(atom)
	}
	variable := n.variable(n.keep(atom))
	n.slot = &n.m.Symbol(variable).Value
	if n.unit.module.IsDialect() {
		return n.unboundInDialect(atom)
	}
	return func(m *Machine) Value {
		if v := m.Symbol(variable).Value; v != heap.Unbound {
			return v
		}
		m.form = n.form
		return m.valueOrLoad(variable, atom)
	}
}

func (n *node) constant(v Value) code {
	n.value, n.slot = n.keep(v), &n.value
	return func(m *Machine) Value { return v }
}

// operator returns what stands first in a form: a named function and its
// definition, or nil and the thing itself.
func (n *node) operator(form Value) (f *function, def Value) {
	head := n.car(form)
	def = head
	if head.IsSymbol() {
		f = n.callee(head)
		if f.def == heap.Nil {
			f = n.callee(n.m.callable(n.unit.module, head))
		}
		def = f.def
	}
	if def == heap.Nil && n.callsStepper(form) {
		def = heap.Builtin(n.m.Pin("STEP-THROUGH"))
	}
	n.m.watch(n.unit, head)
	n.settle(head)
	isForDialect := f != nil && def.IsCons() && n.m.homes[def].TakesAnyDefinition()
	if n.m.kindOf(def) == notFunction && !isForDialect {
		panic(heap.Undefined.Fault(head))
	}
	return f, def
}

func (n *node) compileCall(f *function, def, args Value) code {
	kind := n.m.kindOf(def)
	switch {
	case def.IsBuiltin():
		return n.compileBuiltin(n.m.builtin(def), args)
	case kind == fexpr || kind == fexprStar:
		return n.quotedCall(f, def, args)
	case kind == quotingLabel:
		return func(m *Machine) Value { return m.ApplyList(def, args) }
	case f != nil:
		return n.exprCall(f, args)
	case kind == expr && !n.isForeign(def):
		return n.lambdaCall(def, n.operands(args))
	}
	operands := n.operands(args)
	return func(m *Machine) Value {
		base := m.pushAll(operands)
		m.form = n.form
		return m.applyPushed(def, base)
	}
}

func (n *node) compileBuiltin(b *Builtin, args Value) code {
	if b.special != nil {
		return b.special(n, args)
	}
	cells := n.cells(args)
	if b.Quoted {
		return func(m *Machine) Value {
			m.form = n.form
			return m.callQuoting(b, n.unit.module, args)
		}
	}
	if run := n.inline(b, cells); run != nil {
		return run
	}
	return n.builtinCall(b, cells)
}
