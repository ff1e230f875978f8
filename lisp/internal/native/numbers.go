package native

import (
	"math/bits"

	"lisp38/lisp/internal/heap"
)

// A small integer n is the word 2n+1. So the words are in the order of their numbers,
// and overflow of a word is overflow of the small range.

// numberTemplate returns the template of a builtin of arithmetic, or nil. It is a
// switch, since a table would be built at each start.
func numberTemplate(name string) *template {
	switch name {
	case "ADD1":
		return arithmetic(1, step(+1))
	case "SUB1":
		return arithmetic(1, step(-1))
	case "MINUS":
		return arithmetic(1, (*translator).minus)
	case "ABS":
		return arithmetic(1, (*translator).abs)
	case "PLUS":
		return folding((*translator).plus)
	case "TIMES":
		return folding((*translator).times)
	case "MAX":
		return folding(keeping(greater))
	case "MIN":
		return folding(keeping(less))
	case "LOGAND":
		return folding(bitwise(opAnd))
	case "LOGOR":
		return folding(bitwise(opOr))
	case "LOGXOR":
		return folding(bitwise(opXor))
	case "DIFFERENCE":
		return arithmetic(2, (*translator).difference)
	case "QUOTIENT":
		return arithmetic(2, dividing(s1))
	case "REMAINDER":
		return arithmetic(2, dividing(s2))
	case "LESSP":
		return ordering(2, less)
	case "GREATERP":
		return ordering(2, greater)
	case "LEQ":
		return ordering(2, notGreater)
	case "GEQ":
		return ordering(2, notLess)
	case "MINUSP":
		return ordering(1, less)
	case "ZEROP":
		return &template{arity: 1, isPure: true, seesUnbound: true, test: (*translator).isZero}
	}
	return nil
}

// IsArithmetic reports whether a builtin has a template for small integers.
func IsArithmetic(name string) bool { return numberTemplate(name) != nil }

func arithmetic(arity int, value func(*translator, operands)) *template {
	return &template{arity: arity, value: value, isPure: true, takesSmall: true, givesSmall: true}
}

// folding makes a template of a step that combines s1 with one more operand.
func folding(combine func(t *translator, x operand, fail label)) *template {
	p := arithmetic(2, func(t *translator, o operands) {
		t.move(s1, o.all[0])
		for _, x := range o.all[1:] {
			combine(t, x, o.fail)
		}
		t.move(o.first, in(s1))
	})
	p.isVariadic = true
	return p
}

// ordering compares two operands, or one with zero.
func ordering(arity int, cond condition) *template {
	return &template{arity: arity, isPure: true, takesSmall: true, test: func(t *translator, o operands, to destination) {
		other := number(heap.Small(0))
		if arity == 2 {
			other = o.second()
		}
		t.decide(o.first, cond, other, to)
	}}
}

// decide ends a test.
func (t *translator) decide(a register, cond condition, b operand, to destination) {
	t.branch(a, cond, b, to.next)
	t.jump(to.ifNil)
}

func (t *translator) isZero(o operands, to destination) {
	t.branch(o.first, equal, number(heap.Small(0)), to.next)
	t.ifTag(o.first, heap.BoxedTag, o.fail)
	t.jump(to.ifNil)
}

func step(by int) func(*translator, operands) {
	return func(t *translator, o operands) {
		t.checked(opAdd, s1, o.first, number(2*by), o.fail)
		t.move(o.first, in(s1))
	}
}

func (t *translator) minus(o operands) {
	t.move(s1, number(2))
	t.checked(opSubtract, s1, s1, in(o.first), o.fail)
	t.move(o.first, in(s1))
}

func (t *translator) abs(o operands) {
	done := t.label()
	t.branch(o.first, greater, number(0), done)
	t.minus(o)
	t.mark(done)
}

func (t *translator) plus(x operand, fail label) {
	if x.isConstant() {
		t.checked(opAdd, s1, s1, number(int(x.constant-1)), fail)
		return
	}
	t.compute(opAdd, s1, s1, number(-1))
	t.checked(opAdd, s1, s1, x, fail)
}

func (t *translator) difference(o operands) {
	t.checked(opSubtract, s1, o.first, o.second(), o.fail)
	t.compute(opAdd, o.first, s1, number(1))
}

// untag puts the number in a small integer into a register.
func (t *translator) untag(d register, x operand) {
	if x.isConstant() {
		t.move(d, number(Value(x.constant).Int()))
	} else {
		t.compute(opShiftRight, d, x.register, number(1))
	}
}

func (t *translator) times(x operand, fail label) {
	t.untag(s2, x)
	t.compute(opAdd, s1, s1, number(-1))
	t.checked(opMultiply, s1, s1, in(s2), fail)
	t.compute(opAdd, s1, s1, number(1))
}

// keeping keeps s1 if it is greater, or less, than the operand.
func keeping(cond condition) func(*translator, operand, label) {
	return func(t *translator, x operand, _ label) {
		kept := t.label()
		t.branch(s1, cond, x, kept)
		t.move(s1, x)
		t.mark(kept)
	}
}

func bitwise(op operation) func(*translator, operand, label) {
	return func(t *translator, x operand, _ label) {
		t.compute(op, s1, s1, x)
		if op == opXor {
			t.compute(opOr, s1, s1, number(1))
		}
	}
}

// dividing gives the quotient, which opDivide leaves in s1, or the remainder in s2.
func dividing(result register) func(*translator, operands) {
	return func(t *translator, o operands) {
		done := t.label()
		if k := Value(o.second().constant).Int(); o.second().isConstant() && k > 0 && k&(k-1) == 0 {
			t.divideByShifting(o.first, k, result == s1, done)
		}
		t.untag(s3, o.second())
		t.branch(s3, notGreater, number(0), o.fail)
		t.untag(s1, in(o.first))
		t.emit(instruction{op: opDivide})
		t.compute(opAdd, result, result, in(result))
		t.compute(opAdd, o.first, result, number(1))
		t.mark(done)
	}
}

// divideByShifting divides x by a power of two and jumps, unless x is negative.
func (t *translator) divideByShifting(x register, divisor int, isQuotient bool, done label) {
	isNegative := t.label()
	t.branch(x, less, number(0), isNegative)
	if isQuotient {
		t.compute(opShiftRight, x, x, number(bits.TrailingZeros(uint(divisor))))
		t.compute(opOr, x, x, number(1))
	} else {
		t.compute(opAnd, x, x, number(heap.Small(divisor-1)))
	}
	t.jump(done)
	t.mark(isNegative)
}
