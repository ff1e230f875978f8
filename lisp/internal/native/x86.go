package native

import "encoding/binary"

// x86 encodes instructions for x86-64. Go's frame pointer, RBP, is left alone.
type x86 struct{ bytes []byte }

// An x86Register is the processor's number for one.
type x86Register byte

const (
	rax x86Register = iota
	rcx
	rdx
	rbx
	rsp
	_
	rsi
	rdi
	// x86Temporary is for constants and addresses of more than 32 bits.
	x86Temporary x86Register = 11
)

var x86Registers = [...]x86Register{
	r0: rbx, r1: rsi, r2: rdi, r3: 8, r4: 9, s1: rax, s2: rdx, s3: rcx,
	rFuel: 10, rCells: 12, rFrame: 13, rDepth: 14, rEngine: 15, rStack: rsp, none: 0,
}

var x86Conditions = [...]byte{
	equal: 0x4, unequal: 0x5, less: 0xC, notLess: 0xD, greater: 0xF, notGreater: 0xE, above: 0x7, notAbove: 0x6,
	shareBits: 0x5, shareNoBits: 0x4, hasBit: 0x2, lacksBit: 0x3, overflows: 0x0, negative: 0x8,
}

// x86Groups has the number that selects an operation among those that share an opcode.
var x86Groups = [...]x86Register{opAdd: 0, opOr: 1, opAnd: 4, opSubtract: 5, opXor: 6, opBranch: 7, opShiftLeft: 4, opShiftRight: 7}

func (x *x86) code() []byte { return x.bytes }

func (x *x86) aim(end, target int) {
	binary.LittleEndian.PutUint32(x.bytes[end-4:], uint32(target-end))
}

func (x *x86) put(bytes ...byte) { x.bytes = append(x.bytes, bytes...) }
func (x *x86) put32(n int64)     { x.bytes = binary.LittleEndian.AppendUint32(x.bytes, uint32(n)) }

func fits8(n int64) bool { return n == int64(int8(n)) }

func (x *x86) encode(i *instruction) {
	d, a := x86Registers[i.d], x86Registers[i.a]
	switch i.op {
	case opMove:
		x.move(d, i.b)
	case opLoad:
		x.withMemory(0x8B, d, i.at)
	case opLoadHalf:
		x.sized(0, 0x8B, d, i.at)
	case opStore:
		if i.b.isConstant() {
			x.withMemory(0xC7, 0, i.at)
			x.put32(i.b.constant)
		} else {
			x.withMemory(0x89, x86Registers[i.b.register], i.at)
		}
	case opAdd, opSubtract, opMultiply, opAnd, opOr, opXor, opShiftLeft, opShiftRight:
		x.compute(i)
	case opDivide:
		x.put(0x48, 0x99) // CQO
		x.withRegister(7, rcx, 0xF7)
	case opFloatAdd, opFloatSubtract, opFloatMultiply, opFloatDivide, opFloatOf:
		x.float(i.op, d, a, x86Registers[i.b.register])
	case opBranch:
		x.compare(a, i.cond, i.b)
	case opJump:
		x.put(0xE9, 0, 0, 0, 0)
		return
	case opJumpTo:
		x.withRegister(4, a, 0xFF)
	case opCall:
		x.withMemory(0xFF, 2, i.at)
	case opPush:
		x.withStack(0x50, x86Registers[i.b.register])
	case opPop, opTakeReturn:
		x.withStack(0x58, d)
	case opReturnTo:
		x.withStack(0x50, a)
		fallthrough
	case opReturn:
		x.put(0xC3)
	}
	if i.to != 0 {
		x.put(0x0F, 0x80|x86Conditions[i.cond], 0, 0, 0, 0)
	}
}

func (x *x86) withStack(opcode byte, r x86Register) {
	if r >= 8 {
		x.put(0x41)
	}
	x.put(opcode | byte(r&7))
}

// withRegister writes an instruction on two 64-bit registers. The first may select an operation.
func (x *x86) withRegister(reg, rm x86Register, opcode ...byte) {
	x.put(byte(0x48 | reg>>3<<2 | rm>>3))
	x.put(opcode...)
	x.put(byte(0xC0 | reg&7<<3 | rm&7))
}

// withMemory is withRegister for an operand in memory.
func (x *x86) withMemory(opcode byte, reg x86Register, at address) { x.sized(8, opcode, reg, at) }

// sized is withMemory, for 64 bits if wide is 8 and for 32 if it is 0.
func (x *x86) sized(wide x86Register, opcode byte, reg x86Register, at address) {
	base, index := x86Registers[at.base], x86Registers[at.index]
	if at.index == none {
		index = rsp // which means none
	}
	if !fits32(at.offset) {
		x.move(x86Temporary, number(int(at.offset)))
		x.withRegister(x86Temporary, base, 0x03)
		base, at.offset = x86Temporary, 0
	}
	x.put(byte(0x40|wide|reg>>3<<2|index>>3<<1|base>>3), opcode)
	mode := x86Register(0x80)
	if fits8(at.offset) {
		mode = 0x40
	}
	if index == rsp && base&7 != rsp {
		x.put(byte(mode | reg&7<<3 | base&7))
	} else {
		x.put(byte(mode|reg&7<<3|rsp), byte(index&7<<3|base&7))
	}
	if fits8(at.offset) {
		x.put(byte(at.offset))
	} else {
		x.put32(at.offset)
	}
}

func (x *x86) move(d x86Register, b operand) {
	switch {
	case !b.isConstant():
		x.withRegister(d, x86Registers[b.register], 0x8B)
	case b.constant == int64(uint32(b.constant)):
		x.withStack(0xB8, d) // it has the same form
		x.put32(b.constant)
	default:
		x.put(byte(0x48|d>>3), byte(0xB8|d&7))
		x.bytes = binary.LittleEndian.AppendUint64(x.bytes, uint64(b.constant))
	}
}

// inRegister returns a register that has b.
func (x *x86) inRegister(b operand) x86Register {
	if !b.isConstant() {
		return x86Registers[b.register]
	}
	x.move(x86Temporary, b)
	return x86Temporary
}

// compute needs b to be another register than d, unless a is that too.
func (x *x86) compute(i *instruction) {
	d := x86Registers[i.d]
	isShort := i.b.isConstant() && fits32(i.b.constant)
	if i.op == opAdd && i.to == 0 && isShort {
		x.withMemory(0x8D, d, after(i.a, int(i.b.constant))) // LEA
		return
	}
	if i.d != i.a {
		x.move(d, in(i.a))
	}
	switch {
	case i.op == opShiftLeft || i.op == opShiftRight:
		x.withRegister(x86Groups[i.op], d, 0xC1)
		x.put(byte(i.b.constant))
	case i.op == opMultiply && isShort:
		x.withRegister(d, d, 0x69)
		x.put32(i.b.constant)
	case i.op == opMultiply:
		x.withRegister(d, x.inRegister(i.b), 0x0F, 0xAF)
	default:
		x.grouped(i.op, d, i.b)
	}
}

// grouped writes ADD, CMP or one of their kin.
func (x *x86) grouped(op operation, d x86Register, b operand) {
	switch group := x86Groups[op]; {
	case b.isConstant() && fits8(b.constant):
		x.withRegister(group, d, 0x83)
		x.put(byte(b.constant))
	case b.isConstant() && fits32(b.constant):
		x.withRegister(group, d, 0x81)
		x.put32(b.constant)
	default:
		x.withRegister(d, x.inRegister(b), byte(group<<3|3))
	}
}

func (x *x86) compare(a x86Register, cond condition, b operand) {
	isMask := cond == shareBits || cond == shareNoBits
	switch {
	case cond == hasBit || cond == lacksBit:
		x.withRegister(x86Registers[b.register], a, 0x0F, 0xA3) // BT
	case isMask && b.isConstant() && b.constant == int64(uint8(b.constant)):
		x.put(byte(0x40|a>>3), 0xF6, byte(0xC0|a&7), byte(b.constant)) // TEST of the low byte
	case isMask:
		x.withRegister(x.inRegister(b), a, 0x85)
	default:
		x.grouped(opBranch, a, b)
	}
}

// float works in XMM0 and XMM1.
func (x *x86) float(op operation, d, a, b x86Register) {
	const toFloat, fromFloat = 0x6E, 0x7E
	movq := func(way byte, xmm, r x86Register) {
		x.put(0x66)
		x.withRegister(xmm, r, 0x0F, way)
	}
	movq(toFloat, 0, a) // before CVTSI2SD, this keeps it from waiting for the old XMM0
	if op == opFloatOf {
		x.put(0xF2)
		x.withRegister(0, a, 0x0F, 0x2A)
	} else {
		movq(toFloat, 1, b)
		x.put(0xF2, 0x0F, [...]byte{0x58, 0x5C, 0x59, 0x5E}[op-opFloatAdd], 0xC1)
	}
	movq(fromFloat, 0, d)
}
