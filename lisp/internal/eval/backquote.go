package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

func (n *node) compileBackquote(args Value) code {
	if n.m.IsCircular(args) {
		panic(heap.CircularList.Fault(args))
	}
	form := n.car(args)
	names := n.readTemplate(form)
	build := names.around(n.template(form, 1, names))
	if head := n.car(form); n.unit.module.isClosed() && (head == heap.Lambda || head == heap.Nlambda) {
		return n.generatedFunction(build)
	}
	return build
}

// generatedFunction makes a LAMBDA that a module builds the module's own, unless
// it is part of a macro's expansion.
func (n *node) generatedFunction(build code) code {
	mod := n.unit.module
	n.shape = nil // that of the list alone
	return func(m *Machine) Value {
		fn := build(m)
		if m.expansion.family != mod.family {
			m.SetHome(fn, mod)
		}
		return fn
	}
}

// marked reports whether form is (mark x).
func (n *node) marked(form, mark Value) bool {
	return form.IsCons() && n.car(form) == mark && n.cdr(form).IsCons() && n.cdr(n.cdr(form)) == heap.Nil
}

// template compiles part of a backquoted form, which is inside level backquotes
// more than commas. Every list in the result is new, and every spliced one is
// copied unless it comes last.
func (n *node) template(form Value, level int, names *template) code {
	switch {
	case !form.IsCons():
		return n.constant(form)
	case n.marked(form, heap.Bquote):
		level++
	case n.marked(form, heap.Comma) || n.marked(form, heap.CommaAt):
		if level--; level == 0 {
			value := n.operand(n.cdr(form))
			n.shape = shapeOf(func(l *lowering) native.Shape { return native.Then{First: constant(heap.Nil), Rest: l.form(value)} })
			return value.eval
		}
	}
	part := func(form Value) *node {
		return n.later(func(n *node, form Value) code { return n.template(form, level, names) }, form)
	}
	element := func(n *node, cell Value) code {
		if name := names.name(n, cell); name != nil {
			// Machine code never runs while a macro does, so for it the name stays as it is now.
			n.shape = shapeOf(func(l *lowering) native.Shape { return native.Constant{Value: name(l.m)} })
			return name
		}
		return n.template(n.car(cell), level, names)
	}
	var parts []*node
	var spliced []bool
	for first := true; form.IsCons() && (first || !n.startsWithMark(form)); form, first = n.cdr(form), false {
		parts = append(parts, n.later(element, form))
		spliced = append(spliced, level == 1 && n.marked(n.car(form), heap.CommaAt))
	}
	if last := len(parts) - 1; form == heap.Nil && spliced[last] {
		return n.assemble(parts, spliced[:last])
	}
	return n.assemble(append(parts, part(form)), spliced)
}

func (n *node) startsWithMark(tail Value) bool {
	return n.marked(tail, heap.Comma) || n.marked(tail, heap.CommaAt) || n.marked(tail, heap.Bquote)
}

// assemble builds a list from parts, the last of which is its tail.
//
//go:noinline
func (n *node) assemble(parts []*node, spliced []bool) code {
	m, form := n.m, n.form
	join := func(base int) Value {
		var list heap.Builder
		m.form = form
		for i, splice := range spliced {
			if !splice {
				list.Add(&m.Heap, m.stack[base+i])
				continue
			}
			for element := range m.Elements(m.stack[base+i]) {
				list.Add(&m.Heap, element)
			}
		}
		v := list.End(&m.Heap, m.stack[base+len(spliced)])
		m.sp = base
		return v
	}
	n.shape = shapeOf(func(l *lowering) native.Shape {
		if slices.Contains(spliced, true) {
			return native.Builtin{Args: l.all(parts), Task: join}
		}
		return native.Builtin{Name: "LIST*", Args: l.all(parts), Task: join}
	})
	return func(m *Machine) Value { return join(m.pushAll(parts)) }
}
