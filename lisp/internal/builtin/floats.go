package builtin

import (
	"math"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/number"
)

func floats() []decl {
	const angle = " The angle is in degrees unless RADIANS is not NIL."
	return append([]decl{
		{Name: "FLOAT", Params: "N", Help: "N as a float.", Example: "(FLOAT 2) => 2.0",
			Fn: func(m *machine, a []value) value { return toFloat(&m.Heap, a[0]) }},
		{Name: "FIXR", Params: "N", Help: "The integer nearest to N; a half goes to the even one.", Example: "(FIXR 2.7) => 3", Fn: round},
		{Name: "SQRT", Params: "N", Help: "The square root.", Example: "(SQRT 9) => 3.0", Fn: real1(math.Sqrt)},
		{Name: "LOG", Params: "N", Help: "The natural logarithm.", Example: "(LOG 1) => 0.0", Fn: real1(math.Log)},
		{Name: "ANTILOG", Params: "N", Help: "e to the power N.", Example: "(ANTILOG 0) => 1.0", Fn: real1(math.Exp)},
		{Name: "SIN", Params: "ANGLE RADIANS", Help: "The sine." + angle, Example: "(SIN 90) => 1.0", Fn: ofAngle(math.Sin)},
		{Name: "COS", Params: "ANGLE RADIANS", Help: "The cosine." + angle, Example: "(COS 0) => 1.0", Fn: ofAngle(math.Cos)},
		{Name: "TAN", Params: "ANGLE RADIANS", Help: "The tangent." + angle, Example: "(TAN 0) => 0.0", Fn: ofAngle(math.Tan)},
		{Name: "ARCSIN", Params: "N RADIANS", Help: "The angle whose sine is N." + angle, Example: "(ARCSIN 1) => 90.0", Fn: toAngle(math.Asin)},
		{Name: "ARCCOS", Params: "N RADIANS", Help: "The angle whose cosine is N." + angle, Example: "(ARCCOS -1) => 180.0", Fn: toAngle(math.Acos)},
		{Name: "ARCTAN", Params: "N RADIANS", Help: "The angle whose tangent is N." + angle, Example: "(ARCTAN 1) => 45.0", Fn: toAngle(math.Atan)},
		{Name: "ARCTAN2", Params: "Y X RADIANS", Help: "The direction of the point (X, Y)." + angle, Example: "(ARCTAN2 1 0) => 90.0",
			Fn: func(m *machine, a []value) value {
				return m.NewFloat(math.Atan2(number.Float(&m.Heap, a[0]), number.Float(&m.Heap, a[1])) / angleUnit(a[2]))
			}},
	}, converting("F", "floats", toFloat, "PLUS", "TIMES", "DIFFERENCE", "QUOTIENT", "REMAINDER", "MINUS", "MAX", "MIN", "LESSP", "GREATERP")...)
}

func toFloat(h *heap.Heap, v value) value { return h.NewFloat(number.Float(h, v)) }

func round(m *machine, a []value) value {
	if !number.Check(a[0]).IsFloat() {
		return a[0]
	}
	return number.Fix(&m.Heap, m.NewFloat(math.RoundToEven(m.Float(a[0]))))
}

func realResult(m *machine, arg value, f float64) value {
	if math.IsNaN(f) || math.IsInf(f, -1) {
		panic(heap.IllegalArg.Because(arg, "the result is not a real number"))
	}
	return number.NewFloat(&m.Heap, f)
}

func real1(f func(float64) float64) fn {
	return func(m *machine, a []value) value { return realResult(m, a[0], f(number.Float(&m.Heap, a[0]))) }
}

// angleUnit returns the radians in one unit of angle.
func angleUnit(radians value) float64 {
	if radians == heap.Nil {
		return math.Pi / 180
	}
	return 1
}

func ofAngle(f func(float64) float64) fn {
	return func(m *machine, a []value) value {
		return realResult(m, a[0], f(number.Float(&m.Heap, a[0])*angleUnit(a[1])))
	}
}

func toAngle(f func(float64) float64) fn {
	return func(m *machine, a []value) value {
		return realResult(m, a[0], f(number.Float(&m.Heap, a[0]))/angleUnit(a[1]))
	}
}
