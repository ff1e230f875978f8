package native

import "math"

// A register is one of the few that every processor has room for.
type register uint8

const (
	// Values are worked on in r0 to r4. A form leaves its own in r0.
	r0 register = iota
	r1
	r2
	r3
	r4
	// No template keeps anything in the scratch registers for another.
	s1
	s2
	s3
	rFuel   // what may be done before Go must be called
	rCells  // the address of the heap, less a cell's tag
	rFrame  // the address of the running call's place on the Lisp stack
	rDepth  // the calls in progress, as a small integer
	rEngine // from which all of Go's memory is addressed
	rStack  // the native stack, which has the return addresses
	none

	valueRegisters = int(s1)
)

// An operand is a register, or a constant if that is none.
type operand struct {
	register register
	constant int64
}

func in(r register) operand             { return operand{register: r} }
func number[N int | Value](n N) operand { return operand{register: none, constant: int64(n)} }
func (o operand) isConstant() bool      { return o.register == none }

// An address is base + index + offset. The index may be none.
type address struct {
	base, index register
	offset      int64
}

func after(base register, offset int) address { return address{base, none, int64(offset)} }

// A label is a place in the code. The zero label is none.
type label int32

type operation uint8

const (
	opMark     operation = iota // puts the label here
	opNote                      // is only for the listing
	opMove                      // d = b
	opLoad                      // d = [at]
	opLoadHalf                  // d = the 32 bits at [at], without a sign
	opStore                     // [at] = b
	opAdd                       // d = a + b, and so on; if there is a label, it jumps when cond holds
	opSubtract
	opMultiply
	opAnd
	opOr
	opXor
	opShiftLeft // by a constant
	opShiftRight
	opDivide   // s1, s2 = the quotient and remainder of s1 by s3
	opFloatAdd // d = a + b, where the registers have the bits of floats
	opFloatSubtract
	opFloatMultiply
	opFloatDivide
	opFloatOf // d = the bits of the integer a as a float
	opBranch  // jumps if cond holds of a and b
	opJump
	opJumpTo // the address in a
	opCall   // the address in [at]
	opEnter  // starts what is called: the return address goes on the native stack
	opReturn
	opPush       // b
	opPop        // d
	opTakeReturn // d = the return address, in place of opEnter
	opReturnTo   // the address in a, which opTakeReturn gave
)

// A condition is next to its opposite.
type condition uint8

const (
	equal condition = iota
	unequal
	less
	notLess
	greater
	notGreater
	above // as unsigned numbers
	notAbove
	shareBits // a AND b is not zero
	shareNoBits
	hasBit // a has the bit whose number, modulo 64, is in the register b
	lacksBit
	overflows // this and the next are for arithmetic
	negative
)

func (c condition) opposite() condition { return c ^ 1 }

// An instruction is what an encoder turns into a few of the processor's own.
type instruction struct {
	op     operation
	cond   condition
	d, a   register
	to     label
	b      operand
	at     address
	point  *point // after an opCall, or at an opMark: where Go lets the code go on
	source Value  // of an opNote
}

// A program is instructions as they are being written.
type program struct {
	code []instruction
	uses []int32 // how often each label is jumped to
}

func (p *program) emit(i instruction) {
	if i.to != 0 && i.op != opMark {
		p.uses[i.to]++
	}
	p.code = append(p.code, i)
}

func (p *program) label() label {
	if len(p.uses) == 0 {
		p.uses = append(p.uses, 0)
	}
	p.uses = append(p.uses, 0)
	return label(len(p.uses) - 1)
}

func (p *program) mark(l label) { p.emit(instruction{op: opMark, to: l}) }
func (p *program) jump(l label) { p.emit(instruction{op: opJump, to: l}) }

func (p *program) move(d register, b operand) {
	if b != in(d) {
		p.emit(instruction{op: opMove, d: d, b: b})
	}
}

func (p *program) load(d register, at address) { p.emit(instruction{op: opLoad, d: d, at: at}) }

func (p *program) loadHalf(d register, at address) { p.emit(instruction{op: opLoadHalf, d: d, at: at}) }

// store may spoil s3, since no processor can store a wide constant at once.
func (p *program) store(at address, b operand) {
	if b.isConstant() && !fits32(b.constant) {
		p.move(s3, b)
		b = in(s3)
	}
	p.emit(instruction{op: opStore, at: at, b: b})
}

func (p *program) compute(op operation, d, a register, b operand) {
	p.emit(instruction{op: op, d: d, a: a, b: b})
}

// checked is compute, with a jump if the result overflows.
func (p *program) checked(op operation, d, a register, b operand, fail label) {
	p.emit(instruction{op: op, d: d, a: a, b: b, cond: overflows, to: fail})
}

// burn uses up fuel, and jumps if there was not enough.
func (p *program) burn(amount int, empty label) {
	p.emit(instruction{op: opSubtract, d: rFuel, a: rFuel, b: number(amount), cond: negative, to: empty})
}

func (p *program) branch(a register, cond condition, b operand, to label) {
	p.emit(instruction{op: opBranch, cond: cond, a: a, b: b, to: to})
}

func fits32(n int64) bool { return math.MinInt32 <= n && n <= math.MaxInt32 }

// tidy takes out the jumps that templates leave between them: every form ends by
// jumping to where its value is wanted, which is mostly the next instruction.
func (p *program) tidy() {
	p.shortenJumps()
	kept, isReached := p.code[:0], true
	for _, i := range p.code {
		if i.op == opMark && p.uses[i.to] == 0 && i.point == nil {
			continue
		}
		if i.op == opMark {
			kept, isReached = arriveAt(kept, i.to), true
		}
		if i.op == opNote && i.source == outOfLine {
			kept = append(kept, i)
		} else if isReached {
			kept = append(kept, i)
			isReached = i.op != opJump && i.op != opReturn
		}
	}
	p.code = kept
}

// shortenJumps sends each jump that leads to another straight to the end.
func (p *program) shortenJumps() {
	leadsTo := make([]label, len(p.uses))
	next := label(0) // where the instruction after this one jumps
	for k := len(p.code) - 1; k >= 0; k-- {
		switch i := &p.code[k]; i.op {
		case opMark:
			leadsTo[i.to] = next
		case opJump:
			next = i.to
		case opNote:
		default:
			next = 0
		}
	}
	for k := range p.code {
		// Every loop burns fuel, so no circle consists of jumps alone.
		for i := &p.code[k]; i.op != opMark && leadsTo[i.to] != 0; {
			p.uses[i.to]--
			i.to = leadsTo[i.to]
			p.uses[i.to]++
		}
	}
}

// arriveAt mends the end of code, which is about to get the mark of l.
func arriveAt(code []instruction, l label) []instruction {
	last := len(code) - 1
	for last > 0 && (code[last].op == opMark || code[last].op == opNote) {
		last--
	}
	if last < 1 || code[last].op != opJump {
		return code
	}
	previous := last - 1
	for previous > 0 && code[previous].op == opNote { // a listing must show the very same code
		previous--
	}
	switch before := &code[previous]; {
	case code[last].to == l:
	case before.op == opBranch && before.to == l: // it only passes over the jump
		before.cond, before.to = before.cond.opposite(), code[last].to
	default:
		return code
	}
	return append(code[:last], code[last+1:]...)
}
