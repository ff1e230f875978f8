package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
	"lisp38/lisp/internal/number"
)

// Forms that hand on the value of a part also hand on a jump from it (prog.go).

func (n *node) compileSequence(forms Value) code {
	var steps []Value
	cells := n.cells(forms)
	if translation, ok := n.translateBody(forms, cells); ok {
		return n.compileForm(translation)
	}
	for i, c := range cells {
		if i == len(cells)-1 || !n.isInert(n.car(c)) {
			steps = append(steps, c)
		}
	}
	switch len(steps) {
	case 0:
		return n.constant(heap.Nil)
	case 1:
		return n.compileCar(steps[0])
	}
	last := len(steps) - 1
	return n.become(n.chain(steps[:last], n.arm((*node).compileCar, steps[last])).choice)
}

// chain returns a node that runs the forms in cells and goes on with rest. Only
// the forms are ever reset, so a sequence in progress stays as it was.
func (n *node) chain(cells []Value, rest *node) *node {
	for _, c := range slices.Backward(cells) {
		rest = n.before(c, rest)
	}
	return rest
}

// before is chain for one form. Its node has nothing but a choice.
func (n *node) before(cell Value, rest *node) *node {
	return &node{shortcuts: shortcuts{choice: n.startingWith(performs, cell, rest)}}
}

// isInert reports whether a form is a doc string or a comment.
func (n *node) isInert(form Value) bool { return form.IsString() || n.isComment(form) }

func (n *node) isComment(form Value) bool {
	return form.IsCons() && n.car(form) == heap.Star && n.callee(heap.Star).def == heap.Builtin(heap.Star)
}

// more returns the cell that a list of forms starts with, or NIL at its end.
func more(forms Value) Value {
	if forms != heap.Nil && !forms.IsCons() {
		panic(heap.IllegalForm.Because(forms, "a list was expected here"))
	}
	return forms
}

func (n *node) compileCond(clauses Value) code {
	if more(clauses) == heap.Nil {
		return n.constant(heap.Nil)
	}
	clause, rest := n.car(clauses), n.arm((*node).compileCond, n.cdr(clauses))
	switch {
	case clause == heap.Nil || n.isComment(clause):
		return n.branch(heap.Nil, rest, rest)
	case !clause.IsCons():
		panic(heap.IllegalForm.Because(clause, "a COND clause must be a list"))
	case n.cdr(clause) == heap.Nil:
		return n.either(clause, rest)
	case n.car(clause) == heap.T:
		return n.compileSequence(n.cdr(clause))
	}
	return n.branch(clause, n.arm((*node).compileSequence, n.cdr(clause)), rest)
}

func (n *node) compileAnd(forms Value) code {
	switch {
	case more(forms) == heap.Nil:
		return n.constant(heap.T)
	case n.cdr(forms) == heap.Nil:
		return n.compileCar(forms)
	}
	return n.branch(forms, n.arm((*node).compileAnd, n.cdr(forms)), n.literal(heap.Nil))
}

func (n *node) compileOr(forms Value) code {
	switch {
	case more(forms) == heap.Nil:
		return n.constant(heap.Nil)
	case n.cdr(forms) == heap.Nil:
		return n.compileCar(forms)
	}
	return n.either(forms, n.arm((*node).compileOr, n.cdr(forms)))
}

// either compiles the form in a cell's CAR, with otherwise for when that is NIL.
func (n *node) either(cell Value, otherwise *node) code {
	if t, _ := n.knownTest(n.car(cell)); t.builtin != nil && !t.givesArgument {
		return n.branch(cell, n.literal(heap.T), otherwise)
	}
	return n.become(n.startingWith(gives, cell, otherwise))
}

func (n *node) compileSelectq(args Value) code {
	cells := n.cells(args)
	if len(cells) < 2 {
		panic(heap.IllegalForm.Because(n.form, "SELECTQ needs a form to test and a default"))
	}
	selection := &choice{op: selects, no: n.arm((*node).compileCar, cells[len(cells)-1])}
	selection.init(n, nil, cells[:1])
	for _, c := range cells[1 : len(cells)-1] {
		clause := n.car(c)
		if !clause.IsCons() {
			panic(heap.IllegalForm.Because(clause, "a SELECTQ clause must be a list"))
		}
		body, keyCells := n.arm((*node).compileSequence, n.cdr(clause)), []Value{clause}
		if n.car(clause).IsCons() {
			keyCells = n.cells(n.car(clause))
		}
		for _, k := range keyCells {
			selection.cases = append(selection.cases, keyed{n.keep(n.car(k)), body})
		}
	}
	return n.become(selection)
}

// compileEffects is compileSequence for when only a jump is wanted of it.
func (n *node) compileEffects(forms Value) code {
	cells := slices.DeleteFunc(n.cells(forms), func(c Value) bool { return n.isInert(n.car(c)) })
	if len(cells) == 0 {
		return n.constant(heap.Nil)
	}
	return n.become(n.chain(cells, n.literal(heap.Nil)).choice)
}

// These jumps stay within a WHILE: its test ends it by the one, and the other is the label at its start.
var loopEnd, loopAgain = heap.Jump(-1), heap.Jump(-2)

// A while is a compiled WHILE.
type while struct {
	turn   *node // the test, and then the body or loopEnd
	region *region
}

func (n *node) compileWhile(args Value) code {
	body, end := n.last((*node).compileEffects, n.cdr(more(args))), n.literal(loopEnd)
	w := &while{turn: n.later(func(n *node, test Value) code { return n.branch(test, body, end) }, args)}
	w.region = n.newRegion(func(l *lowering) native.Root { return native.Root{Form: part(w.loop(l))} })
	n.shape = w
	return w.run
}

func (w *while) run(m *Machine) (v Value) {
	for {
		if code := w.region.warmed(); code != nil {
			v = m.runNative(code, loopAgain)
		} else {
			v = w.turn.chosen(m).eval(m)
		}
		if v == loopEnd {
			return heap.Nil
		}
		if v.IsJump() && v != loopAgain {
			return v
		}
		m.Poll()
	}
}

// loop describes the WHILE as it is in progress.
func (w *while) loop(l *lowering) native.Loop {
	l.repeats = true
	turn := part(native.Then{First: l.form(w.turn), Rest: constant(loopAgain)})
	m := l.m
	return native.Loop{Labels: []native.Case{{Word: loopAgain, Form: turn}}, Exit: loopEnd, Continue: func(int) Value { return w.run(m) }}
}

func (w *while) lower(l *lowering) native.Shape {
	loop := w.loop(l)
	loop.Start = loop.Labels[0].Form
	return loop
}

func (n *node) compileRepeat(args Value) code {
	body := n.hot(n.sequence(args))
	return func(m *Machine) Value {
		for {
			if v := body.chosen(m).eval(m); v != heap.Nil {
				return v
			}
			m.Poll()
		}
	}
}

func (n *node) compileRptq(args Value) code {
	m, count, body := n.m, n.operand(more(args)), n.hot(n.sequence(n.cdr(args)))
	f := m.newFrame(n.unit, []Value{n.variable(m.Pin("RPTN"))})
	return func(m *Machine) (v Value) {
		times := count.eval(m)
		m.form = n.form
		base := m.Push(times)
		m.enter(f)
		for left := &f.vars[0].Value; !v.IsJump() && number.Sign(&m.Heap, *left) > 0; {
			m.Poll()
			v = body.chosen(m).eval(m)
			*left = number.Subtract(&m.Heap, *left, heap.Small(1))
		}
		m.leave(f, base)
		return v
	}
}

func (n *node) compileProg1(args Value) code {
	first, rest := n.statement(more(args)), n.last((*node).compileEffects, n.cdr(args))
	n.shape = shapeOf(func(l *lowering) native.Shape { return native.Prog1{First: l.form(first), Rest: l.form(rest)} })
	return func(m *Machine) Value {
		v := first.eval(m)
		if v.IsJump() {
			return v
		}
		m.Push(v)
		if jump := rest.chosen(m).eval(m); jump.IsJump() {
			v = jump
		}
		m.pop()
		return v
	}
}
