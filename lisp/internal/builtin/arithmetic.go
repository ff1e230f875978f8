package builtin

import (
	"slices"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/number"
)

type operation = func(h *heap.Heap, a, b value) value

var zero, one = heap.Small(0), heap.Small(1)

func arithmetic() []decl {
	return []decl{
		{Name: "PLUS", Params: "N...", Help: "The sum.", Example: "(PLUS 1 2 3) => 6", Fn: fold(zero, number.Add)},
		{Name: "TIMES", Params: "N...", Help: "The product.", Example: "(TIMES 2 1.5) => 3.0", Fn: fold(one, number.Multiply)},
		{Name: "DIFFERENCE", Params: "M N", Help: "M less N.", Example: "(DIFFERENCE 2 9) => -7", Fn: binary(number.Subtract)},
		{Name: "QUOTIENT", Params: "M N", Help: "M divided by N, cut toward zero if both are integers.", Example: "(QUOTIENT -7 2) => -3", Fn: binary(number.Quotient)},
		{Name: "REMAINDER", Params: "M N", Help: "What QUOTIENT leaves, with the sign of M.", Example: "(REMAINDER -7 2) => -1", Fn: binary(number.Remainder)},
		{Name: "EXPT", Params: "M N", Help: "M to the power N.", Example: "(EXPT 2 70) => 1180591620717411303424", Fn: binary(number.Power)},
		{Name: "ADD1", Params: "N", Help: "N plus 1.", Example: "(ADD1 1) => 2",
			Fn: func(m *machine, a []value) value { return number.Add(&m.Heap, a[0], one) }},
		{Name: "SUB1", Params: "N", Help: "N less 1.", Example: "(SUB1 1) => 0",
			Fn: func(m *machine, a []value) value { return number.Subtract(&m.Heap, a[0], one) }},
		{Name: "MINUS", Params: "N", Help: "N with its sign changed.", Example: "(MINUS 4) => -4", Fn: minus},
		{Name: "ABS", Params: "N", Help: "N without its sign.", Example: "(ABS -4) => 4", Fn: abs},
		{Name: "MAX", Params: "N MORE...", Help: "The greatest argument.", Example: "(MAX 1 9 4) => 9", Fn: extreme(1)},
		{Name: "MIN", Params: "N MORE...", Help: "The least argument.", Example: "(MIN 1 9 4) => 1", Fn: extreme(-1)},
		{Name: "ZEROP", Params: "X", Help: "T if X is the number zero.", Example: "(ZEROP 0) => T",
			Fn: func(m *machine, a []value) value { return heap.Bool(m.Equal(a[0], zero)) }},
		{Name: "MINUSP", Params: "N", Help: "T if N is below zero.", Example: "(MINUSP -1) => T",
			Fn: func(m *machine, a []value) value { return heap.Bool(number.Sign(&m.Heap, a[0]) < 0) }},
		{Name: "LESSP", Params: "M N", Help: "T if M is less than N.", Example: "(LESSP 1 2) => T", Fn: ordered(-1, -1)},
		{Name: "GREATERP", Params: "M N", Help: "T if M is greater than N.", Example: "(GREATERP 1 2) => NIL", Fn: ordered(1, 1)},
		{Name: "LEQ", Params: "M N", Help: "T if M is at most N.", Example: "(LEQ 2 2) => T", Fn: ordered(-1, 0)},
		{Name: "GEQ", Params: "M N", Help: "T if M is at least N.", Example: "(GEQ 1 2) => NIL", Fn: ordered(0, 1)},
	}
}

func binary(op operation) fn {
	return func(m *machine, a []value) value { return op(&m.Heap, a[0], a[1]) }
}

// fold is not inlined, for the reason given at eval's call1.
//
//go:noinline
func fold(start value, op operation) fn {
	return func(m *machine, args []value) value {
		v := start
		for _, arg := range args {
			m.CheckInterrupt()
			v = op(&m.Heap, v, arg)
		}
		return v
	}
}

func minus(m *machine, a []value) value { return number.Subtract(&m.Heap, zero, a[0]) }

func abs(m *machine, a []value) value {
	if number.Sign(&m.Heap, a[0]) < 0 {
		return minus(m, a)
	}
	return a[0]
}

func extreme(direction int) fn {
	return func(m *machine, args []value) value {
		best := args[0]
		for _, arg := range args {
			if number.Compare(&m.Heap, arg, best) == direction {
				best = arg
			}
		}
		return best
	}
}

// ordered is true when comparing its arguments gives from least to most.
func ordered(least, most int) fn {
	return func(m *machine, a []value) value {
		order := number.Compare(&m.Heap, a[0], a[1])
		return heap.Bool(least <= order && order <= most)
	}
}

// converting declares, under a prefix, builtins of arithmetic that first
// convert their arguments.
func converting(prefix, to string, convert func(*heap.Heap, value) value, names ...string) (decls []decl) {
	for _, general := range arithmetic() {
		if !slices.Contains(names, general.Name) {
			continue
		}
		decls = append(decls, decl{
			Name: prefix + general.Name, Params: general.Params, Help: general.Name + ", with the arguments made " + to + ".",
			Fn: func(m *machine, args []value) value {
				for i, arg := range args {
					if arg.IsNumber() {
						args[i] = convert(&m.Heap, arg)
					}
				}
				return general.Fn(m, args)
			},
		})
	}
	return decls
}
