package eval

import (
	"strings"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// Machine code is made from the nodes, not from the list. So macros, modules and
// dialects have been dealt with, once, and a form that has never been reached is
// still compiled only when it is.

// A shape is what a compiled node does, for the native tier.
type shape interface {
	lower(l *lowering) native.Shape
}

// shapeOf makes a shape of a function.
type shapeOf func(l *lowering) native.Shape

func (f shapeOf) lower(l *lowering) native.Shape { return f(l) }

// A lowering describes the nodes of a region as they are just now.
type lowering struct {
	m          *Machine
	region     *region
	forms      map[*node]*native.Form
	code       *native.Code // that has been made of them
	looksAhead bool         // it compiles the nodes that have not been reached
	repeats    bool         // they have a loop, or call a function
}

// maxForms bounds a region, so that its jumps are short and circular code has an end.
const maxForms = 4000

func (l *lowering) isSlight() bool { return !l.repeats && len(l.forms) < 16 }

// form describes a node.
func (l *lowering) form(n *node) *native.Form {
	if f := l.forms[n]; f != nil {
		return f
	}
	f := &native.Form{Eval: l.m.evaluator(n)}
	l.forms[n] = f
	if len(l.forms) > maxForms {
		return f
	}
	if l.looksAhead && n.isWaiting() {
		n.compileAhead()
	}
	if l.looksAhead || !n.isWaiting() { // until it is looked at, it has only its parent's form
		f.Source = n.text()
	}
	if n.isWaiting() {
		f.Eval = l.counting(n, f.Eval)
		return f
	}
	// The closures derive a body such as (CAR X) without ever compiling its operands.
	lookedAhead := l.looksAhead
	l.looksAhead = lookedAhead || n.of != nil
	f.Shape = l.shape(n)
	l.looksAhead = lookedAhead
	return f
}

func (l *lowering) all(nodes []*node) []*native.Form {
	forms := make([]*native.Form, len(nodes))
	for i, n := range nodes {
		forms[i] = l.form(n)
	}
	return forms
}

// isWaiting reports whether n has yet to be compiled.
func (n *node) isWaiting() bool { return n.build != nil && !n.isCompiled }

// text returns the form that a compiled node stands for, if it has one of its own.
func (n *node) text() Value {
	if n.slot != &computed || n.build == nil {
		return heap.Nil
	}
	return n.form
}

func (n *node) hasShape() bool { return n.shape != nil || n.choice != nil || n.slot != &computed }

func (l *lowering) shape(n *node) native.Shape {
	switch {
	case n.shape != nil:
		return n.shape.lower(l)
	case n.choice != nil:
		return n.choice.lower(l)
	case n.slot == &n.value:
		return native.Constant{Value: n.value}
	case n.slot != &computed:
		return native.Variable{Symbol: heap.SymbolWith(n.slot)}
	}
	return nil
}

// part returns a form that is no node's.
func part(s native.Shape) *native.Form { return &native.Form{Shape: s} }

func constant(v Value) *native.Form { return part(native.Constant{Value: v}) }

// evaluator returns the task of evaluating n by the closures.
func (m *Machine) evaluator(n *node) native.Task {
	return func(int) Value { return n.chosen(m).eval(m) }
}

// counting returns eval, made to tell the region when n could have been machine code.
func (l *lowering) counting(n *node, eval native.Task) native.Task {
	return func(base int) Value {
		if l.region.code == l.code && n.isCompiled && n.hasShape() {
			l.region.miss()
		}
		return eval(base)
	}
}

// notYet ends the compiling ahead of a form for which a program could tell.
var notYet = &restart{}

// compileAhead compiles a node that has not been reached, unless that would run any
// Lisp or show anything. Without it, a function's first call could not be native.
func (n *node) compileAhead() {
	m := n.m
	if n.unit.module.IsDialect() || m.KeepsCase() { // there a form's meaning depends on what is bound
		return
	}
	m.isAhead = true
	why := m.Try(func() {
		defer func(form Value) { m.form = form }(m.form)
		n.install()
	})
	if m.isAhead = false; why != nil {
		n.reset()
	}
}

// notAhead comes before whatever compileAhead must not do.
func (m *Machine) notAhead() {
	if m.isAhead {
		panic(notYet)
	}
}

// calling returns the task of calling a builtin for a form.
func (m *Machine) calling(b *Builtin, form Value) native.Task {
	if b.Like == "THROW" {
		return m.throwing(b, form)
	}
	return func(base int) Value {
		if m.form = form; m.sp-base < b.required {
			return m.callBuiltin(b, base)
		}
		return b.Fn(m, m.stack[base:m.sp]) // machine code knows the height of its stack
	}
}

// throwing is calling for THROW, which needs no panic to reach a CATCH in the same machine code.
func (m *Machine) throwing(b *Builtin, form Value) native.Task {
	return func(base int) Value {
		m.form = form
		m.fit(base, 2)
		v := m.stack[base+1]
		if height := m.catchOf(m.stack[base]); m.engine.Throw(height) {
			m.Unwind(height)
			return v
		}
		return m.callBuiltin(b, base)
	}
}

func (s *operation) lower(l *lowering) native.Shape {
	m, name := l.m, s.builtin.Like
	b := native.Builtin{Name: name, Args: l.all(s.operands()), Task: m.calling(s.builtin, s.form), Form: s.form}
	switch plain, isFloating := strings.CutPrefix(name, "F"); {
	case isFloating && native.TakesFloats(plain):
		b.Name, b.Floats = plain, native.AllFloats
	case s.hasMetFloat && native.TakesFloats(s.builtin.Name): // not Like, which IPLUS has too
		b.Floats = native.SomeFloats
	case s.hasMetFloat: // so that it does not fail the whole of a pure form
		b.Name = ""
	case native.IsArithmetic(name):
		b.Task = func(base int) Value { return s.slowly(m, base) }
	}
	return b
}

func (d *descent) lower(l *lowering) (s native.Shape) {
	from := l.form(&d.start)
	for i := len(d.stages) - 1; i >= 0; i-- {
		stage := d.stages[i]
		s = native.Builtin{Name: stage.builtin.Like, Args: []*native.Form{from}, Task: l.m.calling(stage.builtin, stage.form)}
		from = part(s)
	}
	return s
}

func (s *assignment) lower(l *lowering) native.Shape {
	return native.Assignment{Symbol: s.variable, Value: l.form(&s.value)}
}

func (c *choice) lower(l *lowering) native.Shape {
	switch c.op {
	case isTrue:
		return native.If{Test: l.form(&c.a), Yes: l.form(c.yes), No: l.form(c.no)}
	case performs:
		return native.Then{First: l.form(&c.a), Rest: l.form(c.no)}
	case gives:
		return native.Either{First: l.form(&c.a), Rest: l.form(c.no)}
	case selects:
		return c.lowerSelection(l)
	}
	m, operands := l.m, c.operands()
	call := c.operation.lower(l).(native.Builtin)
	test := &native.Form{Source: c.form, Shape: call, Eval: func(int) Value { return call.Task(m.pushAll(operands)) }}
	if c.negated {
		return native.If{Test: test, Yes: l.form(c.no), No: l.form(c.yes)}
	}
	return native.If{Test: test, Yes: l.form(c.yes), No: l.form(c.no)}
}

func (c *choice) lowerSelection(l *lowering) native.Shape {
	m, s := l.m, native.Select{Subject: l.form(&c.a)}
	for _, k := range c.cases {
		s.Cases = append(s.Cases, native.Case{Word: k.key, Form: l.form(k.body)})
	}
	s.Default = l.form(c.no)
	s.KeyOf = func(base int) Value {
		for _, k := range c.cases {
			if m.Equal(k.key, m.stack[base]) {
				return k.key
			}
		}
		return heap.Unbound
	}
	return s
}

func (s *callSite) lower(l *lowering) native.Shape {
	args := make([]*node, s.count)
	for i := range args {
		args[i] = &s.args[i]
	}
	return l.call(s.f, args, s.form)
}

// call describes a call of a named function. Its arguments are arranged for the code
// that the function has now. If it comes to need them otherwise, Go makes the call.
func (l *lowering) call(f *function, args []*node, form Value) native.Shape {
	m, count, u := l.m, len(args), f.unit
	c := native.Call{Args: l.all(args), Bound: count, IsOwn: u == l.region.node.unit}
	for len(c.Args) < u.arity {
		c.Args, c.Bound = append(c.Args, constant(heap.Nil)), c.Bound+1
	}
	arity := c.Bound
	if u.arity == notExpr && u.kind == exprStar { // as Machine.arrange does: the count, and the variable's value
		c.Args = append(c.Args, constant(heap.Small(count)), constant(heap.Small(count)))
		c.Bound, c.IsOwn, arity = 1, false, notExpr
	}
	link := m.engine.NewLink()
	c.Link, l.repeats = link, true
	c.Task = func(base int) Value {
		if u := f.unit; u.arity == arity && (u.kind == expr || u.kind == exprStar) {
			if code := u.entry.warmed(); code != nil {
				code.Connect(link)
			}
		}
		m.form, m.sp = form, base+count // without the words that were added to the arguments
		return m.applyFunction(f, base)
	}
	return c
}

func (f *frame) native() native.Frame { return native.Frame{Symbols: f.vars, Marker: f.marker} }

// bind describes a LET. Like a call, it may have too few values.
func (l *lowering) bind(f *frame, values []*node, body func() *native.Form) native.Shape {
	if len(values) > len(f.vars) {
		return nil
	}
	b := native.Bind{Frame: f.native(), Values: l.all(values)}
	for len(b.Values) < len(f.vars) {
		b.Values = append(b.Values, constant(heap.Nil))
	}
	b.Body = body()
	return b
}

// maxBindings bounds a LET* in machine code, whose stack is checked only for the whole of it.
const maxBindings = 48

// bindEach describes a LET*.
func (l *lowering) bindEach(frames []*frame, values []*node, body *node) native.Shape {
	return l.bind(frames[0], values[:1], func() *native.Form {
		if len(frames) == 1 {
			return l.form(body)
		}
		return part(l.bindEach(frames[1:], values[1:], body))
	})
}
