package native

import (
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// A caller moves rFrame to the callee's first argument, and passes the last four in
// registers. The callee makes the very frame that the closures would have made.

// root translates the whole. It returns the places at which a call and Go enter.
func (t *translator) root(r Root) (byCall, byGo *point) {
	t.exit = t.label()
	byCall, byGo = new(point), new(point)
	if r.Frame == nil {
		t.entry(byGo)
		t.form(r.Form, destination{next: t.exit})
		t.mark(t.exit)
	} else {
		t.function(r, byCall, byGo)
	}
	t.emit(instruction{op: opReturn})
	t.note(&Form{Source: outOfLine})
	for i := 0; i < len(t.rare); i++ { // rare code may add more
		t.rare[i]()
	}
	return byCall, byGo
}

func (t *translator) entry(p *point) {
	t.emit(instruction{op: opMark, to: t.label(), point: p})
	t.emit(instruction{op: opEnter})
}

// function translates a definition. One that ends by calling itself runs in a loop: each call
// pushes its frame, but only the first is undone, since that has the same variables.
func (t *translator) function(r Root, byCall, byGo *point) {
	t.entry(byCall)
	t.emit(instruction{op: opPush, b: in(rDepth)})
	savingDepth := len(t.program.code) - 1
	t.again = t.label()
	t.mark(t.again)
	t.height = max(0, len(r.Frame.Symbols)-inRegisters)
	t.bind(*r.Frame)
	t.deepen(+1)
	empty, body, size := t.label(), t.label(), t.height
	t.burn(0, empty)
	burning := len(t.program.code) - 1
	t.rarely(empty, func() {
		t.callGo(r.Form, attending, site{task: r.Attend})
		t.branch(r0, equal, number(heap.Unbound), body)
		t.jump(t.exit)
	})
	t.mark(body)
	t.within(scope{frame: *r.Frame}, func() {
		t.form(r.Form, destination{next: t.exit})
		t.mark(t.exit)
		t.dropUnfinishedCalls(size)
		t.undo(t.scope)
	})
	// Fuel is counted in words of the stack, so one test guards its end and the depth too.
	t.program.code[burning].b = number(t.highest)
	if !t.loops { // the depth need not be saved, and a mark takes no room
		t.program.code[savingDepth] = instruction{op: opMark, to: t.label()}
	}
	t.rare = append(t.rare, func() { // Go has bound the variables and counted the call
		t.entry(byGo)
		if t.loops {
			t.compute(opAdd, s1, rDepth, number(-2))
			t.emit(instruction{op: opPush, b: in(s1)})
		}
		t.jump(body)
	})
}

// dropUnfinishedCalls puts the depth back, and rFrame too if calls of this size have moved it.
func (t *translator) dropUnfinishedCalls(size int) {
	t.deepen(-1)
	if !t.loops {
		return
	}
	t.move(s1, in(rDepth))
	t.emit(instruction{op: opPop, d: rDepth})
	t.compute(opSubtract, s1, s1, in(rDepth))
	t.compute(opMultiply, s1, s1, number(8*size/2)) // s1 was twice the count of calls
	t.compute(opSubtract, rFrame, rFrame, in(s1))
}

func (c Call) translate(t *translator, f *Form, to destination) {
	if !t.hasRoomFor(len(c.Args), f, to) {
		return
	}
	height, count := t.height, min(c.Bound, inRegisters)
	base := height + len(c.Args) - c.Bound
	t.code.outgoing = append(t.code.outgoing, c.Link)
	t.arguments(c.Args, count)
	frame := t.code.root.Frame
	isLast := frame != nil && to == (destination{next: t.exit}) && base == len(frame.Symbols)+1
	if isLast && c.IsOwn { // the link's key says whether the name still means this code
		other := t.label()
		t.load(s1, t.at(unsafe.Pointer(&c.Link.key)))
		t.branch(s1, unequal, number(t.code.serial), other)
		t.compute(opAdd, rFrame, rFrame, number(8*base))
		t.jump(t.again)
		t.mark(other)
		t.loops = true
	}
	s := site{task: c.Task, height: t.height - base, live: count, base: height - base}
	t.callAbove(base, func() { t.callSite(f, calling, s, t.at(unsafe.Pointer(&c.Link.entry))) })
	t.height = height
	t.deliver(to)
}

// callAbove makes a call whose frame starts at a place.
func (t *translator) callAbove(place int, call func()) {
	t.compute(opAdd, rFrame, rFrame, number(8*place))
	call()
	t.compute(opAdd, rFrame, rFrame, number(-8*place))
}

// The arguments of a (LAMBDA N …) lie under their count, which lies under its frame.
func (a Argument) translate(t *translator, f *Form, to destination) {
	fail := t.label()
	t.value(a.Index)
	if t.code.root.Frame == nil { // only Go can find the call
		t.jump(fail)
	}
	t.unlessTag(r0, heap.SmallTag, fail)
	t.branch(r0, less, number(heap.Small(1)), fail)
	t.load(s1, slot(-1))
	t.branch(r0, greater, in(s1), fail)
	t.compute(opSubtract, s2, r0, in(s1))
	t.compute(opShiftLeft, s2, s2, number(2))
	t.load(r0, address{rFrame, s2, -16})
	t.deliver(to)
	t.rarely(fail, func() {
		t.callGo(f, helping, site{task: a.Task, live: 1})
		t.deliver(to)
	})
}
