package native

import (
	"encoding/binary"
	"math/bits"
)

// aarch64 encodes instructions for 64-bit ARM. The native stack has a register of
// its own. Go's X28, X29 and stack pointer, and the system's X18, are left alone.
type aarch64 struct{ bytes []byte }

const (
	armTemporary = 16 // for constants
	armAddress   = 17 // for addresses, and the high half of a product
	armLink      = 30
	armZero      = 31
)

var armRegisters = [...]uint32{
	r0: 3, r1: 4, r2: 5, r3: 6, r4: 7, s1: 0, s2: 1, s3: 2,
	rFuel: 19, rCells: 20, rFrame: 21, rDepth: 22, rEngine: 23, rStack: 24, none: 0,
}

var armConditions = [...]uint32{
	equal: 0, unequal: 1, less: 11, notLess: 10, greater: 12, notGreater: 13, above: 8, notAbove: 9,
	shareBits: 1, shareNoBits: 0, hasBit: 1, lacksBit: 0, overflows: 6, negative: 4,
}

// The opcodes of instructions on three registers.
const (
	armADD   = 0x8B000000
	armSUB   = 0xCB000000
	armAND   = 0x8A000000
	armORR   = 0xAA000000
	armEOR   = 0xCA000000
	armANDS  = 0xEA000000
	armMUL   = 0x9B007C00
	armSMULH = 0x9B407C00
	armMSUB  = 0x9B008000 // its fourth register is X0
	armSDIV  = 0x9AC00C00
	armLSRV  = 0x9AC02400

	armSetsFlags = 1 << 29 // added to ADD or SUB
	armLoads     = 1 << 22 // added to a store
	armB         = 0x14000000
)

var armOperations = [...]uint32{opAdd: armADD, opSubtract: armSUB, opAnd: armAND, opOr: armORR, opXor: armEOR, opMultiply: armMUL}

func (c *aarch64) code() []byte { return c.bytes }

func (c *aarch64) aim(end, target int) {
	word, distance := binary.LittleEndian.Uint32(c.bytes[end-4:]), uint32((target-end+4)/4)
	if word == armB {
		word |= distance & (1<<26 - 1)
	} else {
		word |= distance & (1<<19 - 1) << 5
	}
	binary.LittleEndian.PutUint32(c.bytes[end-4:], word)
}

func (c *aarch64) put(word uint32)              { c.bytes = binary.LittleEndian.AppendUint32(c.bytes, word) }
func (c *aarch64) three(opcode, d, n, m uint32) { c.put(opcode | m<<16 | n<<5 | d) }

func (c *aarch64) encode(i *instruction) {
	d, a, cond := armRegisters[i.d], armRegisters[i.a], i.cond
	switch i.op {
	case opMove:
		c.move(d, i.b)
	case opLoad:
		c.access(armLoads, d, i.at)
	case opLoadHalf:
		c.loadHalf(d, i.at)
	case opStore:
		c.access(0, c.inRegister(i.b), i.at)
	case opAdd, opSubtract, opAnd, opOr, opXor:
		c.compute(armOperations[i.op], i.to != 0, d, a, i.b)
	case opMultiply:
		c.multiply(d, a, c.inRegister(i.b), i.to != 0)
		cond = unequal
	case opShiftLeft:
		n := uint32(i.b.constant)
		c.three(0xD3400000|(63-n)<<10, d, a, -n&63) // UBFM
	case opShiftRight:
		c.three(0x9340FC00, d, a, uint32(i.b.constant)) // SBFM
	case opDivide:
		c.three(armSDIV, armAddress, armRegisters[s1], armRegisters[s3])
		c.three(armMSUB, armRegisters[s2], armAddress, armRegisters[s3])
		c.three(armORR, armRegisters[s1], armZero, armAddress)
	case opFloatAdd, opFloatSubtract, opFloatMultiply, opFloatDivide, opFloatOf:
		c.float(i.op, d, a, armRegisters[i.b.register])
	case opBranch:
		c.compare(a, i.cond, i.b)
	case opJump:
		c.put(armB)
		return
	case opJumpTo:
		c.put(0xD61F0000 | a<<5) // BR
	case opCall:
		c.access(armLoads, armAddress, i.at)
		c.put(0xD63F0000 | armAddress<<5) // BLR
	case opEnter:
		c.push(armLink)
	case opPush:
		c.push(armRegisters[i.b.register])
	case opPop:
		c.pop(d)
	case opTakeReturn:
		c.three(armORR, d, armZero, armLink)
	case opReturn:
		c.pop(armLink)
		a = armLink
		fallthrough
	case opReturnTo:
		c.put(0xD65F0000 | a<<5) // RET
	}
	if i.to != 0 {
		c.put(0x54000000 | armConditions[cond])
	}
}

func (c *aarch64) push(r uint32) { c.put(0xF81F8C00 | armRegisters[rStack]<<5 | r) }
func (c *aarch64) pop(r uint32)  { c.put(0xF8408400 | armRegisters[rStack]<<5 | r) }

// move builds a constant 16 bits at a time, from all zeros or all ones.
func (c *aarch64) move(d uint32, b operand) {
	const movz, movn, movk = 0xD2800000, 0x92800000, 0xF2800000
	if !b.isConstant() {
		c.three(armORR, d, armZero, armRegisters[b.register])
		return
	}
	blank := uint16(b.constant >> 63)
	if blank == 0 {
		c.put(movz | uint32(uint16(b.constant))<<5 | d)
	} else {
		c.put(movn | uint32(^uint16(b.constant))<<5 | d)
	}
	for k := uint32(1); k < 4; k++ {
		if part := uint16(b.constant >> (16 * k)); part != blank {
			c.put(movk | k<<21 | uint32(part)<<5 | d)
		}
	}
}

// inRegister returns a register that has b.
func (c *aarch64) inRegister(b operand) uint32 {
	switch {
	case !b.isConstant():
		return armRegisters[b.register]
	case b.constant == 0:
		return armZero
	}
	c.move(armTemporary, b)
	return armTemporary
}

// access writes a store, or with armLoads a load.
func (c *aarch64) access(loads, r uint32, at address) {
	const scaled, unscaled, indexed = 0xF9000000, 0xF8000000, 0xF8206800
	base := armRegisters[at.base]
	isScaled := 0 <= at.offset && at.offset < 8<<12 && at.offset%8 == 0
	isNear := isScaled || -256 <= at.offset && at.offset < 256
	switch {
	case at.index != none && at.offset == 0:
		c.three(indexed|loads, r, base, armRegisters[at.index])
		return
	case !isNear:
		c.move(armAddress, number(int(at.offset)))
		if at.index != none {
			c.three(armADD, armAddress, armAddress, armRegisters[at.index])
		}
		c.three(indexed|loads, r, base, armAddress)
		return
	case at.index != none:
		c.three(armADD, armAddress, base, armRegisters[at.index])
		base = armAddress
	}
	if isScaled {
		c.put(scaled | loads | uint32(at.offset/8)<<10 | base<<5 | r)
	} else {
		c.put(unscaled | loads | uint32(at.offset)&0x1FF<<12 | base<<5 | r)
	}
}

func (c *aarch64) loadHalf(d uint32, at address) {
	c.move(armAddress, number(int(at.offset)))
	if at.index != none {
		c.three(armADD, armAddress, armAddress, armRegisters[at.index])
	}
	c.three(0xB8606800, d, armRegisters[at.base], armAddress)
}

func (c *aarch64) compute(opcode uint32, setsFlags bool, d, a uint32, b operand) {
	const withConstant, subtracts = 0x91000000, armADD ^ armSUB
	flags := uint32(0)
	if setsFlags {
		flags = armSetsFlags
	}
	switch n, isSum := b.constant, b.isConstant() && (opcode == armADD || opcode == armSUB); {
	case isSum && 0 <= n && n < 1<<12:
		c.put(withConstant | opcode&subtracts | flags | uint32(n)<<10 | a<<5 | d)
	case isSum && -1<<12 < n && n < 0:
		c.put(withConstant | ^opcode&subtracts | flags | uint32(-n)<<10 | a<<5 | d)
	default:
		c.three(opcode|flags, d, a, c.inRegister(b))
	}
}

// multiply may compare the product's high half with its sign, which differ on overflow.
func (c *aarch64) multiply(d, a, b uint32, isChecked bool) {
	const bySign = 2<<22 | 63<<10 // ASR #63
	if isChecked {
		c.three(armSMULH, armAddress, a, b)
	}
	c.three(armMUL, d, a, b)
	if isChecked {
		c.three(armSUB|armSetsFlags|bySign, armZero, armAddress, d)
	}
}

func (c *aarch64) compare(a uint32, cond condition, b operand) {
	const testLowBits = 0xF240001F
	isMask := cond == shareBits || cond == shareNoBits
	switch n := uint64(b.constant); {
	case cond == hasBit || cond == lacksBit:
		c.three(armLSRV, armTemporary, a, armRegisters[b.register])
		c.put(testLowBits | armTemporary<<5)
	case isMask && b.isConstant() && 0 < n && n < 1<<32 && n&(n+1) == 0:
		c.put(testLowBits | uint32(bits.Len64(n)-1)<<10 | a<<5)
	case isMask:
		c.three(armANDS, armZero, a, c.inRegister(b))
	default:
		c.compute(armSUB, true, armZero, a, b)
	}
}

// float works in D0 and D1.
func (c *aarch64) float(op operation, d, a, b uint32) {
	const toFloat, fromFloat, scvtf = 0x9E670000, 0x9E660000, 0x9E620000
	if op == opFloatOf {
		c.three(scvtf, 0, a, 0)
	} else {
		c.three(toFloat, 0, a, 0)
		c.three(toFloat, 1, b, 0)
		c.three([...]uint32{0x1E602800, 0x1E603800, 0x1E600800, 0x1E601800}[op-opFloatAdd], 0, 0, 1)
	}
	c.three(fromFloat, d, 0, 0)
}
