package number

import (
	"math/big"

	"lisp38/lisp/internal/heap"
)

// The bit operations take integers as two's complement without end.

func bitwise(h *heap.Heap, a, b heap.Value, op bigOp) heap.Value {
	return h.NewBig(op(new(big.Int), h.Big(Fix(h, a)), h.Big(Fix(h, b))))
}

// And returns the bits set in both a and b.
func And(h *heap.Heap, a, b heap.Value) heap.Value {
	if (a & b).IsSmall() {
		return a & b
	}
	return bitwise(h, a, b, (*big.Int).And)
}

// Or returns the bits set in either a or b.
func Or(h *heap.Heap, a, b heap.Value) heap.Value {
	if (a & b).IsSmall() {
		return a | b
	}
	return bitwise(h, a, b, (*big.Int).Or)
}

// Xor returns the bits set in just one of a and b.
func Xor(h *heap.Heap, a, b heap.Value) heap.Value {
	if (a & b).IsSmall() {
		return heap.Small(a.Int() ^ b.Int())
	}
	return bitwise(h, a, b, (*big.Int).Xor)
}

// Shift moves a's bits n places to the left, or to the right if n is negative.
func Shift(h *heap.Heap, a heap.Value, n int) heap.Value {
	switch a = Fix(h, a); {
	case a == heap.Small(0):
		return a
	case a.IsSmall() && n <= 0:
		return heap.Small(a.Int() >> -n)
	case a.IsSmall() && width(a.Int())+n < 63:
		return heap.Small(a.Int() << n)
	case n <= 0:
		return h.NewBig(new(big.Int).Rsh(h.Big(a), uint(-n)))
	}
	checkBits(h.Big(a).BitLen() + n)
	return h.NewBig(new(big.Int).Lsh(h.Big(a), uint(n)))
}
