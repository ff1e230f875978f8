package native

import (
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// Machine code has a stack of its own, which Go never sees: whenever Go runs, its
// own stack ends in the frame of enter. The stubs change from one to the other.
//
//	enter calls start, which calls the code
//	    the code calls toGo, which jumps back into enter
//	        enter calls serve, which returns
//	    enter jumps to resume, which returns to the code
//	the code returns to start, which returns to enter
//
// Every call meets its own return, so the processor predicts them all.

// writeStubs gives the engine its four.
func (e *Engine) writeStubs() error {
	t := &translator{engine: e}
	var start, land, resume, toGo point
	begin := func(p *point) { t.emit(instruction{op: opMark, to: t.label(), point: p}) }
	goStack, goReturn := t.at(unsafe.Pointer(&e.goStack)), t.at(unsafe.Pointer(&e.goReturn))
	leaveGo := func() {
		t.emit(instruction{op: opTakeReturn, d: s1})
		t.store(goReturn, in(s1))
	}

	begin(&start)
	leaveGo()
	t.loadRegisters()
	t.emit(instruction{op: opCall, at: t.at(unsafe.Pointer(&e.target))})
	t.store(t.at(unsafe.Pointer(&e.registers[0])), in(r0))
	t.load(rStack, goStack)
	t.load(s2, goReturn)
	t.move(s1, number(0))
	t.emit(instruction{op: opReturnTo, a: s2})

	begin(&land)
	leaveGo()
	begin(&resume)
	t.loadRegisters()
	t.emit(instruction{op: opReturn})

	t.entry(&toGo) // with the site's number, which is not zero, in s1
	t.store(t.at(unsafe.Pointer(&e.site)), in(s1))
	t.eachRegister(func(r register, home address) { t.store(home, in(r)) })
	t.load(rStack, goStack)
	t.load(s2, goReturn)
	t.emit(instruction{op: opJumpTo, a: s2})

	_, err := e.install(&t.program)
	e.start, e.land, e.resume, e.toGo = start.address, land.address, resume.address, toGo.address
	return err
}

// eachRegister visits those that are kept in the engine while Go runs.
func (t *translator) eachRegister(visit func(r register, home address)) {
	e := t.engine
	for r := range e.registers {
		visit(register(r), t.at(unsafe.Pointer(&e.registers[r])))
	}
	visit(rFrame, t.at(unsafe.Pointer(&e.frame)))
	visit(rDepth, t.at(unsafe.Pointer(&e.depth)))
	visit(rStack, t.at(unsafe.Pointer(&e.stack)))
}

// loadRegisters changes to the native stack. Go's stack and the heap may have moved.
func (t *translator) loadRegisters() {
	e := t.engine
	t.store(t.at(unsafe.Pointer(&e.goStack)), in(rStack))
	t.eachRegister(t.load)
	t.load(rFuel, t.at(unsafe.Pointer(&e.fuel)))
	t.load(rCells, t.at(e.layout.Cells))
	t.compute(opAdd, rCells, rCells, number(-heap.CellTag.Bits))
}
