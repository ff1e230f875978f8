package builtin

import (
	"math/rand/v2"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/number"
)

func integers() []decl {
	fixing := converting("I", "integers", number.Fix,
		"PLUS", "TIMES", "DIFFERENCE", "QUOTIENT", "REMAINDER", "MINUS", "ABS", "MAX", "MIN", "LESSP", "GREATERP", "LEQ", "GEQ")
	for i := range fixing {
		fixing[i].Like = fixing[i].Name[1:]
	}
	return withAliases(append([]decl{
		{Name: "FIX", Params: "N", Help: "N's integer part.", Example: "(FIX -2.7) => -2",
			Fn: func(m *machine, a []value) value { return number.Fix(&m.Heap, a[0]) }},
		{Name: "GCD", Params: "M N", Help: "The greatest common divisor.", Example: "(GCD 12 18) => 6", Fn: binary(number.GCD)},
		{Name: "LOGAND", Params: "N...", Help: "The bits set in every argument.", Example: "(LOGAND 12 10) => 8", Fn: fold(heap.Small(-1), number.And)},
		{Name: "LOGOR", Params: "N...", Help: "The bits set in any argument.", Example: "(LOGOR 12 10) => 14", Fn: fold(zero, number.Or)},
		{Name: "LOGXOR", Params: "N...", Help: "The bits set in an odd number of arguments.", Example: "(LOGXOR 12 10) => 6", Fn: fold(zero, number.Xor)},
		{Name: "LSH", Params: "N PLACES", Help: "N's bits moved to the left.", Example: "(LSH 1 10) => 1024",
			Fn: func(m *machine, a []value) value { return number.Shift(&m.Heap, a[0], intArg(m, a[1])) }},
		{Name: "RSH", Params: "N PLACES", Help: "N's bits moved to the right.", Example: "(RSH -8 1) => -4",
			Fn: func(m *machine, a []value) value { return number.Shift(&m.Heap, a[0], -intArg(m, a[1])) }},
		{Name: "RAND", Params: "LOW HIGH", Help: "A random integer from LOW to HIGH, or a float if either is one; by default a float from 0 to 1.",
			Example: "(RAND 3 3) => 3", Fn: random},
		{Name: "RANDSET", Params: "SEED", Help: "Restarts RAND's sequence from an integer, or unpredictably for T.",
			Example: "(EQP (PROGN (RANDSET 7) (RAND)) (PROGN (RANDSET 7) (RAND))) => T", Fn: seedRandom},
	}, fixing...), "LLSH", "LSH", "LRSH", "RSH")
}

func random(m *machine, a []value) value {
	if m.Random == nil {
		seedRandom(m, []value{heap.T})
	}
	h := &m.Heap
	if a[0] == heap.Nil && a[1] == heap.Nil {
		return m.NewFloat(m.Random.Float64())
	}
	if number.Compare(h, a[0], a[1]) > 0 {
		panic(heap.IllegalArg.Because(a[1], "the upper bound is below the lower"))
	}
	if a[0].IsFloat() || a[1].IsFloat() {
		low, high := number.Float(h, a[0]), number.Float(h, a[1])
		return number.NewFloat(h, low+(high-low)*m.Random.Float64())
	}
	low, high := intArg(m, a[0]), intArg(m, a[1])
	return heap.Small(low + int(m.Random.Uint64N(uint64(high-low)+1)))
}

func seedRandom(m *machine, a []value) value {
	seed := rand.Uint64()
	if a[0] != heap.T {
		seed = uint64(intArg(m, a[0]))
	}
	m.Random = rand.New(rand.NewPCG(seed, 38))
	return a[0]
}
