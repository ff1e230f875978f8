package native

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
	"golang.org/x/arch/x86/x86asm"
)

// Each instruction is encoded, read back by a real disassembler, and carried out on
// a model of the processor. That must do what the instruction means, and no more.

var edges = []int64{
	0, 1, -1, 2, 7, 8, -8, 15, 127, 128, -128, -129, 239, 255, 256, -256, -257, 4095, 4096, -4095, -4096, 32760, 32761, 32768,
	65535, 65536, -65536, -65537, math.MaxInt32, math.MaxInt32 + 1, math.MinInt32, math.MinInt32 - 1, math.MaxUint32,
	1 << 32, 1 << 48, 0x123456789ABCDEF, -0x123456789ABCDEF, math.MaxInt64, math.MinInt64,
}

// instructions yields every operation, with all that an encoder may be given.
func instructions(try func(instruction)) {
	var registers []register
	var operands []operand
	for r := range none {
		registers, operands = append(registers, r), append(operands, in(r))
	}
	for _, n := range edges {
		operands = append(operands, number(int(n)))
	}
	for _, op := range []operation{opJump, opDivide, opEnter, opReturn} {
		try(instruction{op: op, to: map[operation]label{opJump: 1}[op]})
	}
	for _, a := range registers {
		if a != rStack {
			try(instruction{op: opJumpTo, a: a})
			try(instruction{op: opReturnTo, a: a})
			try(instruction{op: opPush, b: in(a)})
			try(instruction{op: opPop, d: a})
			try(instruction{op: opTakeReturn, d: a})
		}
		for _, b := range operands {
			try(instruction{op: opMove, d: a, b: b})
			for cond := range overflows {
				if cond < hasBit || !b.isConstant() {
					try(instruction{op: opBranch, a: a, b: b, cond: cond, to: 1})
				}
			}
			for _, d := range registers {
				computations(instruction{d: d, a: a, b: b}, try)
			}
		}
		for _, index := range append(slices.Clone(registers[:rStack]), none) {
			for k, offset := range edges {
				at := address{a, index, offset}
				try(instruction{op: opCall, at: at})
				try(instruction{op: opStore, at: at, b: number(int(int32(edges[(k+int(index))%len(edges)])))})
				for _, r := range registers {
					try(instruction{op: opLoad, d: r, at: at})
					try(instruction{op: opLoadHalf, d: r, at: at})
					try(instruction{op: opStore, b: in(r), at: at})
				}
			}
		}
	}
}

func computations(i instruction, try func(instruction)) {
	if i.b == in(i.d) && i.a != i.d { // see x86.compute
		return
	}
	for i.op = opAdd; i.op <= opShiftRight; i.op++ {
		if i.op < opShiftLeft || i.b.isConstant() && uint64(i.b.constant) < 64 {
			try(i)
		}
		if checked := i; i.op <= opMultiply {
			checked.cond, checked.to = overflows, 1
			try(checked)
			if checked.cond = negative; i.op == opSubtract {
				try(checked)
			}
		}
	}
}

// A state is all that an instruction may change, but for the encoder's own registers.
type state struct {
	registers       [none]int64
	storedAt, store int64
	wentTo          int64
	how             string // it went there: "", "jump", "call" or "return"
}

const target, returnAddress = 0x4440, 0x7770

// read gives what is stored at an address, and else a word that depends on all its bits.
func (s *state) read(at int64) int64 {
	if at == s.storedAt {
		return s.store
	}
	return (at + 1) * -0x61C8864680B583EB
}

func (s *state) push(n int64) {
	s.registers[rStack] -= 8
	s.storedAt, s.store = s.registers[rStack], n
}

func (s *state) pop() int64 {
	s.registers[rStack] += 8
	return s.read(s.registers[rStack] - 8)
}

func product(a, b int64) (high, low int64) {
	h, l := bits.Mul64(uint64(a), uint64(b))
	return int64(h) - a>>63&b - b>>63&a, int64(l)
}

// obey is the meaning of an instruction, on a processor whose calls may leave the return address in a register.
func (s *state) obey(i instruction, hasLink bool) {
	r := &s.registers
	a, b, at := r[i.a], i.b.constant, r[i.at.base]+i.at.offset
	if !i.b.isConstant() {
		b = r[i.b.register]
	}
	if i.at.index != none {
		at += r[i.at.index]
	}
	overflow := false
	switch i.op {
	case opMove:
		r[i.d] = b
	case opLoad:
		r[i.d] = s.read(at)
	case opLoadHalf:
		r[i.d] = int64(uint32(s.read(at)))
	case opStore:
		s.storedAt, s.store = at, b
	case opAdd:
		r[i.d], overflow = a+b, a+b < a != (b < 0)
	case opSubtract:
		r[i.d], overflow = a-b, a-b > a != (b < 0)
	case opMultiply:
		high, low := product(a, b)
		r[i.d], overflow = low, high != low>>63
	case opAnd:
		r[i.d] = a & b
	case opOr:
		r[i.d] = a | b
	case opXor:
		r[i.d] = a ^ b
	case opShiftLeft:
		r[i.d] = a << b
	case opShiftRight:
		r[i.d] = a >> b
	case opDivide:
		r[s1], r[s2] = r[s1]/r[s3], r[s1]%r[s3]
	case opJumpTo:
		s.wentTo, s.how = a, "jump"
	case opCall:
		s.wentTo, s.how = s.read(at), "call"
	case opEnter:
		if hasLink {
			s.push(returnAddress)
		}
	case opReturn:
		s.wentTo, s.how = s.pop(), "return"
	case opPush:
		s.push(b)
	case opPop:
		r[i.d] = s.pop()
	case opTakeReturn:
		if r[i.d] = returnAddress; !hasLink {
			r[i.d] = s.pop()
		}
	case opReturnTo:
		if s.wentTo, s.how = a, "return"; !hasLink {
			s.push(a)
			s.pop()
		}
	}
	holds := [...]bool{
		equal: a == b, less: a < b, greater: a > b, above: uint64(a) > uint64(b), shareBits: a&b != 0, hasBit: a>>(b&63)&1 != 0,
		overflows: overflow, negative: r[i.d] < 0,
	}
	isTaken := holds[i.cond] || i.cond < overflows && i.cond&1 != 0 && !holds[i.cond-1]
	if i.op == opJump || i.to != 0 && isTaken {
		s.wentTo, s.how = target, "jump"
	}
}

// A processor is a state with the names that a disassembler gives the registers.
type processor struct {
	state
	names                        map[string]register
	own                          map[string]*int64 // the encoder's
	zero, sign, overflow, borrow bool
	end                          int64 // of the instruction
}

func (p *processor) register(name string) *int64 {
	if r, isNamed := p.names[name]; isNamed {
		return &p.registers[r]
	}
	if name == "XZR" {
		return new(int64)
	}
	if p.own[name] == nil {
		panic("it uses " + name)
	}
	return p.own[name]
}

// compute does an operation that both processors have, under either's name.
func (p *processor) compute(op string, a, b int64, setsFlags bool) (n int64) {
	overflow := false
	switch op {
	case "ADD":
		n = a + b
		overflow = (a^n)&(b^n) < 0
	case "SUB", "CMP":
		n = a - b
		overflow = (a^b)&(a^n) < 0
	case "IMUL", "MUL":
		high, low := product(a, b)
		n, overflow = low, high != low>>63
	case "SMULH":
		n, _ = product(a, b)
	case "SDIV":
		n = a / b
	case "AND", "TEST", "TST":
		n = a & b
	case "OR", "ORR":
		n = a | b
	case "XOR", "EOR":
		n = a ^ b
	case "SHL", "LSL":
		n = a << b
	case "SAR", "ASR":
		n = a >> b
	case "LSR":
		n = int64(uint64(a) >> (b & 63))
	default:
		panic("it uses " + op)
	}
	if setsFlags {
		p.zero, p.sign, p.overflow, p.borrow = n == 0, n < 0, overflow, uint64(a) < uint64(b)
		if op == "ADD" { // as ARM has it; x86 never tests this
			p.borrow = uint64(n) >= uint64(a)
		}
	}
	return n
}

// jumpIf obeys a condition, under either processor's name for it.
func (p *processor) jumpIf(cond string, to int64) {
	less, above := p.sign != p.overflow, !p.borrow && !p.zero
	for names, holds := range map[string]bool{
		" MP AL ": true, " E EQ ": p.zero, " NE ": !p.zero, " L LT ": less, " GE ": !less, " G GT ": !less && !p.zero, " LE ": less || p.zero,
		" A HI ": above, " BE LS ": !above, " B ": p.borrow, " AE ": !p.borrow, " O VS ": p.overflow, " S MI ": p.sign,
	} {
		if holds && strings.Contains(names, " "+cond+" ") {
			p.wentTo, p.how = to, "jump"
		}
	}
}

// x86Place returns the register that an argument is part of, and the bits that it has.
func (p *processor) x86Place(r x86asm.Reg) (place *int64, mask int64) {
	switch mask = -1; {
	case x86asm.AL <= r && r <= x86asm.BL:
		r, mask = r-x86asm.AL+x86asm.RAX, math.MaxUint8
	case x86asm.SPB <= r && r <= x86asm.R15B:
		r, mask = r-x86asm.SPB+x86asm.RSP, math.MaxUint8
	case x86asm.EAX <= r && r <= x86asm.R15L:
		r, mask = r-x86asm.EAX+x86asm.RAX, math.MaxUint32
	}
	return p.register(r.String()), mask
}

func (p *processor) x86Address(at x86asm.Mem) int64 {
	n := *p.register(at.Base.String()) + int64(int32(at.Disp))
	if at.Index != 0 {
		n += *p.register(at.Index.String()) * int64(at.Scale)
	}
	return n
}

func (p *processor) x86Value(arg x86asm.Arg) int64 {
	switch arg := arg.(type) {
	case x86asm.Reg:
		place, mask := p.x86Place(arg)
		return *place & mask
	case x86asm.Mem:
		return p.read(p.x86Address(arg))
	case x86asm.Imm:
		return int64(arg)
	case x86asm.Rel:
		return p.end + int64(arg)
	}
	return 0
}

func (p *processor) x86(inst x86asm.Inst) {
	a, b, op := p.x86Value(inst.Args[0]), p.x86Value(inst.Args[1]), inst.Op.String()
	set := func(n int64) {
		if at, isMemory := inst.Args[0].(x86asm.Mem); isMemory && inst.MemBytes == 8 {
			p.storedAt, p.store = p.x86Address(at), n
			return
		}
		place, mask := p.x86Place(inst.Args[0].(x86asm.Reg))
		*place = n & mask
	}
	switch rax, rdx := p.register("RAX"), p.register("RDX"); {
	case op == "MOV":
		set(b)
	case op == "LEA":
		set(p.x86Address(inst.Args[1].(x86asm.Mem)))
	case op == "CMP" || op == "TEST":
		p.compute(op, a, b, true)
	case op == "BT":
		p.borrow = a>>(b&63)&1 != 0
	case op == "CQO":
		*rdx = *rax >> 63
	case op == "IDIV" && *rdx == *rax>>63:
		*rax, *rdx = *rax/a, *rax%a
	case op == "PUSH":
		p.push(a)
	case op == "POP":
		set(p.pop())
	case op == "CALL":
		p.wentTo, p.how = a, "call"
	case op == "RET":
		p.wentTo, p.how = p.pop(), "return"
	case op[0] == 'J':
		p.jumpIf(op[1:], a)
	case inst.Args[2] != nil:
		set(p.compute(op, b, p.x86Value(inst.Args[2]), true))
	default:
		set(p.compute(op, a, b, true))
	}
}

// armValue works from an argument's text, since arm64asm hides the parts of most.
func (p *processor) armValue(words []string) (n int64) {
	switch word := words[0]; word[0] {
	case '#', '.':
		digits := strings.TrimLeft(word, "#.+")
		n, _ = strconv.ParseInt(digits, 0, 64)
		if unsigned, err := strconv.ParseUint(digits, 0, 64); err == nil {
			n = int64(unsigned)
		}
		if word[0] == '.' {
			n += p.end - 4
		}
	default:
		n = *p.register(word)
	}
	if len(words) == 3 { // a shift
		n = p.compute(words[1], n, p.armValue(words[2:]), false)
	}
	return n
}

func (p *processor) arm(text string) {
	words := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(" ,[]!", c) })
	op, args := words[0], words[1:]
	switch op {
	case "MOV", "MOVZ":
		*p.register(args[0]) = p.armValue(args[1:])
	case "MOVN":
		*p.register(args[0]) = ^p.armValue(args[1:])
	case "MOVK":
		d := p.register(args[0])
		*d = *d&^p.armValue(append([]string{"#0xffff"}, args[2:]...)) | p.armValue(args[1:])
	case "LDR", "LDUR", "STR", "STUR":
		p.armAccess(text, args)
	case "CMP", "TST":
		p.compute(op, p.armValue(args[:1]), p.armValue(args[1:]), true)
	case "CMN":
		p.compute("ADD", p.armValue(args[:1]), p.armValue(args[1:]), true)
	case "MSUB":
		*p.register(args[0]) = p.armValue(args[3:]) - p.armValue(args[1:2])*p.armValue(args[2:3])
	case "B", "BR":
		args = append([]string{"AL"}, args...) // unless it has a condition
		p.jumpIf(args[len(args)-2], p.armValue(args[len(args)-1:]))
	case "BLR":
		p.wentTo, p.how = p.armValue(args), "call"
	case "RET":
		p.wentTo, p.how = p.armValue(args), "return"
	default:
		op, setsFlags := strings.CutSuffix(op, "S")
		*p.register(args[0]) = p.compute(op, p.armValue(args[1:2]), p.armValue(args[2:]), setsFlags)
	}
}

func (p *processor) armAccess(text string, args []string) {
	base, offset := p.register(args[1]), int64(0)
	if len(args) > 2 {
		offset = p.armValue(args[2:])
	}
	at := *base + offset
	if strings.Contains(text, "],") { // the base moves afterwards
		at, *base = *base, at
	} else if strings.HasSuffix(text, "!") {
		*base = at
	}
	switch {
	case text[0] == 'S':
		p.storedAt, p.store = at, *p.register(args[0])
	case args[0][0] == 'W':
		*p.register("X" + args[0][1:]) = int64(uint32(p.read(at)))
	default:
		*p.register(args[0]) = p.read(at)
	}
}

// A decoded is one of a processor's own instructions.
type decoded struct {
	text fmt.Stringer
	size int
	run  func(*processor)
}

func (d decoded) String() string { return d.text.String() + ";" }

func TestX86(t *testing.T) {
	names := "RBX RSI RDI R8 R9 RAX RDX RCX R10 R12 R13 R14 R15 RSP"
	checkEncoder(t, func() encoder { return new(x86) }, names, "R11", func(code []byte) (decoded, error) {
		inst, err := x86asm.Decode(code, 64)
		return decoded{inst, inst.Len, func(p *processor) { p.x86(inst) }}, err
	})
}

func TestAArch64(t *testing.T) {
	names := "X3 X4 X5 X6 X7 X0 X1 X2 X19 X20 X21 X22 X23 X24"
	checkEncoder(t, func() encoder { return new(aarch64) }, names, "X16 X17 X30", func(code []byte) (decoded, error) {
		inst, err := arm64asm.Decode(code)
		text := inst.String()
		return decoded{inst, 4, func(p *processor) { p.arm(text) }}, err
	})
}

func checkEncoder(t *testing.T, fresh func() encoder, names, own string, decode func([]byte) (decoded, error)) {
	p := &processor{names: map[string]register{}, own: map[string]*int64{}}
	for r, name := range strings.Fields(names) {
		p.names[name] = register(r)
	}
	for name := range strings.FieldsSeq(own) {
		p.own[name] = new(int64)
	}
	count := 0
	instructions(func(i instruction) {
		if count++; testing.Short() && count > 100 && count%41 != 0 {
			return
		}
		out := fresh()
		if out.encode(&i); i.to != 0 {
			out.aim(len(out.code()), target)
		}
		var all []decoded
		for code := out.code(); len(code) > 0; {
			d, err := decode(code)
			if err != nil {
				t.Fatalf("%+v is % x: %v", i, out.code(), err)
			}
			all, code = append(all, d), code[d.size:]
		}
		for _, before := range trials(i, count) {
			want := before
			want.obey(i, p.own["X30"] != nil)
			if got := p.run(before, all); got != want {
				t.Fatalf("%+v is %v\nfrom %x\ngave %x\nwant %x", i, all, before, got, want)
			}
		}
	})
}

func (p *processor) run(from state, code []decoded) state {
	p.state, p.end = from, 0
	for _, place := range p.own {
		*place = returnAddress
	}
	for _, d := range code {
		p.end += int64(d.size)
		d.run(p)
	}
	return p.state
}

// trials returns the states to try an instruction in. A jump gets those that decide it either way.
func trials(i instruction, salt int) []state {
	var s state
	for r := range s.registers {
		s.registers[r] = s.read(int64(salt*64 + r + 1))
	}
	s.storedAt = 0x5550
	all := []state{s}
	if i.to != 0 {
		b := i.b.constant
		if !i.b.isConstant() {
			b = edges[salt%len(edges)]
			s.registers[i.b.register] = b
		}
		for _, s.registers[i.a] = range []int64{b - 1, b, b + 1, ^b, math.MinInt64, math.MaxInt64} {
			all = append(all, s)
		}
	}
	return all
}

func TestJumpsReachBackAndFar(t *testing.T) {
	const far = 1<<20 - 16 // nearly the reach of ARM's conditional branch
	for _, i := range []instruction{{op: opJump, to: 1}, {op: opBranch, to: 1}} {
		for _, distance := range []int{0, -4, 4, 128, -132, far, -far} {
			x, a := new(x86), new(aarch64)
			x.encode(&i)
			x.aim(len(x.bytes), len(x.bytes)+distance)
			size := map[operation]int{opJump: 5, opBranch: 6}[i.op]
			if inst, _ := x86asm.Decode(x.bytes[len(x.bytes)-size:], 64); inst.Args[0] != x86asm.Rel(distance) {
				t.Errorf("a jump by %d is %v", distance, inst)
			}
			a.encode(&i)
			a.aim(len(a.bytes), len(a.bytes)-4+distance)
			if inst, _ := arm64asm.Decode(a.bytes[len(a.bytes)-4:]); !slices.Contains(inst.Args[:], arm64asm.Arg(arm64asm.PCRel(distance))) {
				t.Errorf("a jump by %d is %v", distance, inst)
			}
		}
	}
}
