package native

import (
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// A translator makes one pass over a root. Nothing stays in a register from one
// form to the next, so at the start of any form the closures can take over.
type translator struct {
	program
	engine *Engine
	code   *Code
	// handsBack makes the code that calls in progress go on with after their own has
	// been discarded. It has all the same points, but hands each form that it comes to back.
	handsBack bool

	height  int    // the words in use from rFrame up
	highest int    // the most so far
	scope   *scope // the innermost
	exit    label  // where the root's value goes

	isExact bool // the form is being translated for small integers alone

	shared map[*Form]*sharing
	rare   []func() // write the code that lies out of line
	loops  bool     // the function ends by calling itself somewhere
	again  label    // where it does so
}

// A sharing is the one translation of a form that several places lead to.
type sharing struct {
	start     label
	isWritten bool
}

// maxHeight bounds the stack that one call uses. Forms that would need more are left to the closures.
const maxHeight = 512

// A destination is where a form's value is wanted.
type destination struct {
	next  label // with the value in r0; or, if it is only tested, where it goes unless NIL
	ifNil label // if it is only tested
}

func (d destination) isTest() bool { return d.ifNil != 0 }

// isEffect reports whether nothing depends on the value.
func (d destination) isEffect() bool { return d.next == d.ifNil }

// form translates f. The code ends by jumping to the destination.
func (t *translator) form(f *Form, to destination) {
	s := t.sharingOf(f)
	if s.isWritten {
		t.jump(s.start)
		return
	}
	s.isWritten = true
	t.mark(s.start)
	t.note(f)
	switch {
	case f.Shape == nil || f.Eval != nil && t.height > maxHeight/2:
		t.handBack(f, evaluating, to)
	case t.isPure(f, r0):
		t.pureForm(f, to)
	default:
		if t.handsBack && f.Eval != nil {
			t.handBack(f, handingBack, to)
		}
		f.Shape.translate(t, f, to)
	}
}

func (t *translator) sharingOf(f *Form) *sharing {
	if t.shared[f] == nil {
		t.shared[f] = &sharing{start: t.label()}
	}
	return t.shared[f]
}

func (t *translator) note(f *Form) {
	if t.code.isListed && f.Source != heap.Nil {
		t.emit(instruction{op: opNote, source: f.Source})
	}
}

// value translates f, and goes on with its value in r0.
func (t *translator) value(f *Form) {
	next := t.label()
	t.form(f, destination{next: next})
	t.mark(next)
}

// effect translates f, and goes on.
func (t *translator) effect(f *Form) {
	next := t.label()
	t.form(f, destination{next, next})
	t.mark(next)
}

// deliver sends r0 to a destination.
func (t *translator) deliver(to destination) {
	if to.isTest() && !to.isEffect() {
		t.branch(r0, equal, number(heap.Nil), to.ifNil)
	}
	t.jump(to.next)
}

// handBack has the closures evaluate f.
func (t *translator) handBack(f *Form, why role, to destination) {
	t.callGo(f, why, site{task: f.Eval})
	t.followJump()
	t.deliver(to)
}

// callGo has Go do a site's task. Its operands are the live registers that are not kept.
func (t *translator) callGo(f *Form, why role, s site) {
	s.height = t.height
	s.base += t.height + s.kept
	t.callSite(f, why, s, t.at(unsafe.Pointer(&t.engine.toGo)))
}

// callSite calls the address in a word of memory, which may be the way to Go.
func (t *translator) callSite(f *Form, why role, s site, word address) {
	t.move(s1, number(t.code.addSite(s)))
	t.emit(instruction{op: opCall, at: word, point: t.code.point(f, why)})
}

// rarely writes code for a label out of line, if anything jumps there.
func (t *translator) rarely(l label, write func()) {
	height, scope := t.height, t.scope
	t.rare = append(t.rare, func() {
		if t.uses[l] > 0 || t.handsBack {
			t.height, t.scope = height, scope
			t.mark(l)
			write()
		}
	})
}

// at returns the address of a word that Go owns.
func (t *translator) at(p unsafe.Pointer) address {
	return after(rEngine, int(uintptr(p)-uintptr(unsafe.Pointer(t.engine))))
}

func (t *translator) cellOf(s *heap.Symbol) address { return t.at(unsafe.Pointer(&s.Value)) }

// slot returns the address of a word of the running call's stack.
func slot(place int) address { return after(rFrame, 8*place) }

// hold pushes an operand on the Lisp stack.
func (t *translator) hold(o operand) {
	t.store(slot(t.height), o)
	t.height++
	t.highest = max(t.highest, t.height)
}

func (c Constant) translate(t *translator, f *Form, _ destination) { t.jumpBy(f, c.Value) } // any other is pure

func (Variable) translate(*translator, *Form, destination) {} // it is always pure

func (a Assignment) translate(t *translator, _ *Form, to destination) {
	t.value(a.Value)
	t.store(t.cellOf(a.Symbol), in(r0))
	t.deliver(to)
}

func (c If) translate(t *translator, _ *Form, to destination) {
	test := destination{t.label(), t.label()}
	t.form(c.Test, test)
	t.mark(test.next)
	t.form(c.Yes, to)
	t.mark(test.ifNil)
	t.form(c.No, to)
}

func (s Then) translate(t *translator, _ *Form, to destination) {
	t.effect(s.First)
	t.form(s.Rest, to)
}

func (e Either) translate(t *translator, _ *Form, to destination) {
	if to.isTest() {
		otherwise := t.label()
		t.form(e.First, destination{to.next, otherwise})
		t.mark(otherwise)
	} else {
		t.value(e.First)
		t.branch(r0, unequal, number(heap.Nil), to.next)
	}
	t.form(e.Rest, to)
}

func (p Prog1) translate(t *translator, _ *Form, to destination) {
	t.value(p.First)
	t.hold(in(r0))
	t.effect(p.Rest)
	t.height--
	t.load(r0, slot(t.height))
	t.deliver(to)
}

func (s Select) translate(t *translator, f *Form, to destination) {
	boxed, compare := t.label(), t.label()
	t.value(s.Subject)
	t.ifTag(r0, heap.BoxedTag, boxed)
	t.rarely(boxed, func() {
		t.callGo(f, helping, site{task: s.KeyOf, live: 1})
		t.jump(compare)
	})
	t.mark(compare)
	for _, c := range s.Cases {
		t.branch(r0, equal, number(c.Word), t.sharingOf(c.Form).start)
	}
	t.form(s.Default, to)
	for _, c := range s.Cases {
		t.form(c.Form, to)
	}
}

// ifTag jumps if the value in a register has a tag, and unlessTag if not. Both may spoil s1.
func (t *translator) ifTag(r register, tag heap.Tag, to label) { t.byTag(r, tag, shareNoBits, to) }

func (t *translator) unlessTag(r register, tag heap.Tag, to label) { t.byTag(r, tag, shareBits, to) }

func (t *translator) byTag(r register, tag heap.Tag, cond condition, to label) {
	switch {
	case tag.Bits == tag.Mask:
		cond = cond.opposite() // the tag is one bit
	case tag.Bits != 0:
		t.compute(opAdd, s1, r, number(-tag.Bits))
		r = s1
	}
	t.branch(r, cond, number(tag.Mask), to)
}
