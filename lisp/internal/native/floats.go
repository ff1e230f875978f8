package native

import (
	"math"

	"lisp38/lisp/internal/heap"
)

// Arithmetic that has met a float gets a second template, which is tried when the one for
// small integers fails. It keeps floats as bits in the ordinary registers, so that only
// the last value of a pure form takes room in the heap.

// Floats says what a builtin of arithmetic is to expect.
type Floats uint8

const (
	NoFloats   Floats = iota
	SomeFloats        // one among its operands makes floats of the others
	AllFloats         // it makes floats of all, as FPLUS does
)

// floatOperation returns the instruction for a builtin. A comparison looks at the difference.
func floatOperation(name string) (op operation, ok bool) {
	switch name {
	case "PLUS":
		return opFloatAdd, true
	case "TIMES":
		return opFloatMultiply, true
	case "QUOTIENT":
		return opFloatDivide, true
	case "DIFFERENCE", "LESSP", "GREATERP", "LEQ", "GEQ":
		return opFloatSubtract, true
	}
	return 0, false
}

// TakesFloats reports whether a builtin has a template for them.
func TakesFloats(name string) bool {
	_, ok := floatOperation(name)
	return ok
}

// hasFloats reports whether to write the second template for b.
func (t *translator) hasFloats(b Builtin) bool { return b.Floats != NoFloats && !t.isExact }

// bothWays translates a pure form of arithmetic into r, or for a test to a destination.
func (t *translator) bothWays(b Builtin, r register, fail label, to destination) {
	p, inexact, done := templateOf(b), t.label(), t.label()
	if b.Floats == SomeFloats {
		t.isExact = true
		t.finish(p, t.pureOperands(b, p, r, inexact), to)
		t.isExact = false
		t.jump(done)
	}
	t.mark(inexact)
	t.unboxed(b, r, fail)
	t.finishFloat(p, r, fail, to)
	t.mark(done)
}

// finishFloat boxes the bits in r, or for a comparison tests their sign.
func (t *translator) finishFloat(p *template, r register, fail label, to destination) {
	t.checkFinite(r, fail)
	if p.test == nil {
		t.box(r, fail)
		return
	}
	// As integers, the bits have the sign of the float.
	t.plusZero(r)
	t.finish(p, operands{first: r, all: []operand{in(r), number(0)}}, to)
}

// unboxed leaves the bits of a pure form's result in r.
func (t *translator) unboxed(b Builtin, r register, fail label) {
	isBits := make([]bool, len(b.Args))
	for i, arg := range b.Args {
		inner, _ := arg.Shape.(Builtin)
		c, _ := arg.Shape.(Constant)
		switch r := r + register(i); {
		case inner.Floats != NoFloats && templateOf(inner).test == nil:
			t.unboxed(inner, r, fail)
			isBits[i] = true
		case c.Value.IsFloat():
			t.move(r, number(Value(math.Float64bits(t.engine.host.Heap.Float(c.Value)))))
			isBits[i] = true
		default:
			t.pure(arg, r, fail, true)
		}
	}
	t.combineFloats(b, r, isBits, fail)
}

// combineFloats does b to the registers from first up, some of which have bits already.
func (t *translator) combineFloats(b Builtin, first register, isBits []bool, fail label) {
	if b.Floats == SomeFloats && !isBits[0] && !isBits[1] {
		t.compute(opAnd, s1, first, in(first+1))
		t.ifTag(s1, heap.SmallTag, fail) // the first step is then exact
	}
	op, _ := floatOperation(b.Name)
	for i := range b.Args {
		r := first + register(i)
		if !isBits[i] {
			t.unbox(r, fail)
		}
		if i > 0 && op == opFloatDivide { // any other operation hands an infinity on
			t.checkFinite(r, fail)
		}
		if i > 0 {
			t.compute(op, first, first, in(r))
		}
	}
	if op == opFloatAdd { // as the builtin starts from zero
		t.plusZero(first)
	}
}

// plusZero makes -0.0 into 0.0.
func (t *translator) plusZero(r register) {
	done := t.label()
	t.branch(r, unequal, number(math.MinInt64), done)
	t.move(r, number(0))
	t.mark(done)
}

func (t *translator) checkFinite(r register, fail label) {
	const exponent = 0x7FF << 52
	t.compute(opAnd, s1, r, number(exponent))
	t.branch(s1, equal, number(exponent), fail)
}

// unbox makes bits of a float, or of an integer that a float holds exactly.
func (t *translator) unbox(r register, fail label) {
	const exactly = 1 << 53
	other, done := t.label(), t.label()
	t.unlessTag(r, heap.FloatTag, other)
	t.compute(opShiftRight, s1, r, number(8-3)) // the tag's low bits are shifted out
	t.load(s2, t.at(t.engine.layout.Floats))
	t.load(r, address{s2, s1, 0})
	t.mark(done)
	t.uses[fail]++ // as in path
	t.rarely(other, func() {
		t.unlessTag(r, heap.SmallTag, fail)
		t.compute(opShiftRight, r, r, number(1))
		t.compute(opAdd, s1, r, number(exactly))
		t.branch(s1, above, number(2*exactly), fail)
		t.emit(instruction{op: opFloatOf, d: r, a: r})
		t.jump(done)
	})
}

// box is heap.NewFloat, for when no collection is due and the table has room.
func (t *translator) box(r register, fail label) {
	const length, capacity = 8, 16
	layout := t.engine.layout
	field := func(slice address, offset int64) address { return address{slice.base, none, slice.offset + offset} }
	items, free := t.at(layout.Floats), t.at(layout.FreeFloats)
	t.load(s1, t.at(layout.Spent))
	t.compute(opAdd, s1, s1, number(heap.FloatSize))
	t.load(s2, t.at(layout.Budget))
	t.branch(s1, greater, in(s2), fail)
	t.store(t.at(layout.Spent), in(s1))

	atEnd, found := t.label(), t.label()
	t.load(s1, field(free, length))
	t.branch(s1, equal, number(0), atEnd)
	t.compute(opAdd, s1, s1, number(-1))
	t.store(field(free, length), in(s1))
	t.compute(opShiftLeft, s1, s1, number(3))
	t.load(s2, free)
	t.load(s1, address{s2, s1, 0})
	t.jump(found)
	t.mark(atEnd)
	t.load(s1, field(items, length))
	t.load(s2, field(items, capacity))
	t.branch(s1, equal, in(s2), fail)
	t.compute(opAdd, s2, s1, number(1))
	t.store(field(items, length), in(s2))

	t.mark(found)
	t.compute(opShiftLeft, s1, s1, number(3))
	t.load(s2, items)
	t.store(address{s2, s1, 0}, in(r))
	t.compute(opShiftLeft, s1, s1, number(8-3))
	t.compute(opOr, r, s1, number(heap.FloatTag.Bits))
}

// impureFloats is the second template on operands that cannot be evaluated again. It
// spoils them, so they are pushed for the builtin.
func (t *translator) impureFloats(f *Form, b Builtin, o operands, to destination) {
	fail, base := t.label(), t.height
	for _, x := range o.all {
		t.hold(x)
	}
	t.combineFloats(b, r0, make([]bool, len(o.all)), fail)
	t.finishFloat(templateOf(b), r0, fail, to)
	t.deliver(to)
	t.rarely(fail, func() {
		t.callGo(f, helping, site{task: b.Task, base: base - t.height})
		t.deliver(to)
	})
}
