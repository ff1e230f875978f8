package native

import "lisp38/lisp/internal/heap"

// A form is pure if it only reads: constants, variables, and builtins such as CAR
// and PLUS of those. It is worked out in registers, and if anything in it is
// unusual, the closures simply evaluate the whole of it again.

// A template is the fast path of a builtin.
type template struct {
	// value leaves the result in o.first, and test jumps by whether it is NIL. A
	// template has one of them, and changes no operand before it jumps to o.fail.
	value func(t *translator, o operands)
	test  func(t *translator, o operands, to destination)

	arity         int  // or the least
	isVariadic    bool // it takes as many more as fit in registers
	isPure        bool
	takesSmall    bool // it fails unless all operands are small integers, which is checked for it
	givesSmall    bool
	givesArgument bool // a test's true value is its operand
	seesUnbound   bool // it fails for Unbound, so its variables need no check of their own
}

// operands are the arguments of a template, in consecutive registers.
type operands struct {
	first register
	all   []operand // the last may be a constant, unless it is the first
	fail  label
}

func (o operands) second() operand { return o.all[1] }

// inRegisters is the most arguments that are passed so.
const inRegisters = 4

// templateOf returns the fast path for a call, or nil.
func templateOf(b Builtin) *template {
	p := templateNamed(b.Name)
	if p == nil || len(b.Args) != p.arity && !(p.isVariadic && p.arity < len(b.Args) && len(b.Args) <= inRegisters) {
		return nil
	}
	return p
}

func templateNamed(name string) *template {
	if p := numberTemplate(name); p != nil {
		return p
	}
	if p := containerTemplate(name); p != nil {
		return p
	}
	return listTemplate(name)
}

// isPure reports whether f is pure, and can be worked out in the registers from r up.
func (t *translator) isPure(f *Form, r register) bool {
	if int(r) >= valueRegisters {
		return false
	}
	switch s := f.Shape.(type) {
	case Constant:
		return !s.Value.IsJump()
	case Variable:
		return true
	case Builtin:
		if p := templateOf(s); p == nil || !p.isPure {
			return false
		}
		for i, arg := range s.Args {
			if !t.isPure(arg, r+register(i)) {
				return false
			}
		}
		return true
	}
	return false
}

// pureForm is form for a pure one.
func (t *translator) pureForm(f *Form, to destination) {
	fail := t.fallBack(f, r0, func() {
		t.followJump() // an edit may have made a GO of it
		t.deliver(to)
	})
	switch s := f.Shape.(type) {
	case Constant:
		if s.Value == heap.Nil && to.isTest() {
			t.jump(to.ifNil)
			return
		}
		if to.isTest() {
			t.jump(to.next)
			return
		}
	case Builtin:
		t.pureBuiltin(s, r0, fail, to)
		t.deliver(to)
		return
	}
	t.pure(f, r0, fail, false)
	t.deliver(to)
}

// fallBack returns the label at which the closures evaluate a pure form into r, and
// then goes on. The registers below r are kept.
func (t *translator) fallBack(f *Form, r register, then func()) label {
	fail := t.label()
	if f.Eval == nil { // a constant that the evaluator has added
		return fail
	}
	t.rarely(fail, func() {
		t.callGo(f, evaluating, site{task: f.Eval, live: int(r), kept: int(r)})
		then()
	})
	if t.handsBack {
		t.jump(fail)
	}
	return fail
}

// pure works a pure form out in r. mayBeUnbound is for when r's user rejects that word anyway.
func (t *translator) pure(f *Form, r register, fail label, mayBeUnbound bool) {
	switch s := f.Shape.(type) {
	case Constant:
		t.move(r, number(s.Value))
	case Variable:
		t.load(r, t.cellOf(s.Symbol))
		switch {
		case s.Otherwise != nil && t.isPure(s.Otherwise, r):
			bound := t.label()
			t.branch(r, unequal, number(heap.Unbound), bound)
			t.pure(s.Otherwise, r, fail, mayBeUnbound)
			t.mark(bound)
		case !mayBeUnbound && !t.scope.binds(s.Symbol):
			t.branch(r, equal, number(heap.Unbound), fail)
		}
	case Builtin:
		t.pureBuiltin(s, r, fail, destination{})
	}
}

func (t *translator) pureBuiltin(b Builtin, r register, fail label, to destination) {
	switch p := templateOf(b); {
	case t.hasFloats(b):
		t.bothWays(b, r, fail, to)
	case b.Floats == AllFloats:
		t.jump(fail)
	default:
		t.finish(p, t.pureOperands(b, p, r, fail), to)
	}
}

func (t *translator) pureOperands(b Builtin, p *template, first register, fail label) operands {
	o := operands{first: first, fail: fail}
	for i, arg := range b.Args {
		r := first + register(i)
		if c, isConstant := arg.Shape.(Constant); isConstant && i > 0 && i == len(b.Args)-1 {
			o.all = append(o.all, number(c.Value))
		} else {
			t.pure(arg, r, fail, p.takesSmall || p.seesUnbound)
			o.all = append(o.all, in(r))
		}
		if p.takesSmall {
			t.checkSmall(arg, o.all[i], fail)
		}
	}
	return o
}

// checkSmall jumps to fail unless x, the value of a pure form, is a small integer.
func (t *translator) checkSmall(f *Form, x operand, fail label) {
	switch s := f.Shape.(type) {
	case Constant:
		if !s.Value.IsSmall() {
			t.jump(fail)
		}
		return
	case Builtin:
		if templateOf(s).givesSmall && !t.hasFloats(s) {
			return
		}
	}
	t.unlessTag(x.register, heap.SmallTag, fail)
}

// finish leaves a template's value in o.first, unless it is a test that can jump to the destination.
func (t *translator) finish(p *template, o operands, to destination) {
	if p.value != nil {
		p.value(t, o)
		return
	}
	if to.isTest() {
		p.test(t, o, to)
		return
	}
	outcome, done := destination{t.label(), t.label()}, t.label()
	p.test(t, o, outcome)
	t.mark(outcome.ifNil)
	t.move(o.first, number(heap.Nil))
	t.jump(done)
	t.mark(outcome.next)
	if !p.givesArgument {
		t.move(o.first, number(heap.T))
	}
	t.mark(done)
}

// arguments evaluates forms in order. The last count of them end in the registers from
// r0 up, and the others are pushed.
func (t *translator) arguments(forms []*Form, count int) {
	pushed := len(forms) - count
	for _, f := range forms[:pushed] {
		t.value(f)
		t.hold(in(r0))
	}
	// A value must wait on the stack while any but a pure form runs.
	forms, waiting := forms[pushed:], 0
	for i, f := range forms {
		if !t.isPure(f, register(i)) {
			waiting = i
		}
	}
	for i, f := range forms {
		if i > waiting {
			t.pureArgument(f, register(i))
			continue
		}
		t.value(f)
		if i < waiting {
			t.hold(in(r0))
			continue
		}
		t.move(register(i), in(r0))
		t.height -= waiting
		for r := range waiting {
			t.load(register(r), slot(t.height+r))
		}
	}
}

func (t *translator) pureArgument(f *Form, r register) {
	done := t.label()
	t.note(f)
	t.pure(f, r, t.fallBack(f, r, func() { t.jump(done) }), false)
	t.mark(done)
}

// hasRoomFor reports whether the stack can take so many values. If not, the closures evaluate f.
func (t *translator) hasRoomFor(count int, f *Form, to destination) bool {
	if count > maxHeight/4 {
		t.handBack(f, evaluating, to)
	}
	return count <= maxHeight/4
}

func (b Builtin) translate(t *translator, f *Form, to destination) {
	if !t.hasRoomFor(len(b.Args), f, to) || t.higherOrder(f, b, to) {
		return
	}
	height, count := t.height, min(len(b.Args), inRegisters)
	defer func() { t.height = height }()
	t.arguments(b.Args, count)
	byGo := func() {
		t.callGo(f, helping, site{task: b.Task, live: count, base: count - len(b.Args)})
		t.deliver(to)
	}
	o := operands{first: r0, fail: t.label()}
	for r := range count {
		o.all = append(o.all, in(register(r)))
	}
	p := templateOf(b)
	switch {
	case b.Name == "LIST" || b.Name == "LIST*" && count > 0:
		t.list(height, o, b.Name == "LIST*")
		t.deliver(to)
	case p == nil:
		byGo()
		return
	case b.Floats != NoFloats:
		if b.Floats == SomeFloats {
			t.impure(p, o, to)
		}
		t.mark(o.fail)
		t.impureFloats(f, b, o, to)
		return
	default:
		t.impure(p, o, to)
	}
	t.rarely(o.fail, byGo)
}

// impure uses a template on operands that cannot be evaluated again.
func (t *translator) impure(p *template, o operands, to destination) {
	for _, x := range o.all {
		if p.takesSmall {
			t.unlessTag(x.register, heap.SmallTag, o.fail)
		}
	}
	t.finish(p, o, to)
	t.deliver(to)
}
