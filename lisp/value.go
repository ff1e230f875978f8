package lisp

import (
	"unsafe"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/number"
	"lisp38/lisp/internal/syntax"
)

// A Value is a Lisp value of one interpreter. Two are == when they are EQ.
//
// The collector runs only while Lisp code does. So a Value in a Go variable is
// good until the next evaluation, and past that only if Lisp can reach it, it
// is an argument of the running builtin, or [Interp.Keep] marks it.
type Value uint64

// Nil is the zero Value.
const (
	Nil = Value(heap.Nil)
	T   = Value(heap.T)
)

// IsCons reports whether v is a cell.
func (v Value) IsCons() bool { return heap.Value(v).IsCons() }

// IsSymbol reports whether v is a symbol.
func (v Value) IsSymbol() bool { return heap.Value(v).IsSymbol() }

// IsNumber reports whether v is an integer or a float.
func (v Value) IsNumber() bool { return heap.Value(v).IsNumber() }

// IsString reports whether v is a string.
func (v Value) IsString() bool { return heap.Value(v).IsString() }

// Int returns the integer in v, if it is one that fits 63 bits.
func (v Value) Int() (n int, ok bool) { return heap.Value(v).Int(), heap.Value(v).IsSmall() }

// The kernel's values are the same words under another name.

func inward(values []Value) []heap.Value {
	return unsafe.Slice((*heap.Value)(unsafe.SliceData(values)), len(values))
}

func outward(values []heap.Value) []Value {
	return unsafe.Slice((*Value)(unsafe.SliceData(values)), len(values))
}

// Symbol returns the symbol with exactly this name. It is never collected.
func (in *Interp) Symbol(name string) Value { return Value(in.m.Pin(name)) }

// NewInt returns n as a Value.
func (in *Interp) NewInt(n int) Value { return Value(in.m.NewInt(n)) }

// NewFloat returns f, which must be finite, as a Value.
func (in *Interp) NewFloat(f float64) Value { return Value(number.NewFloat(&in.m.Heap, f)) }

// NewString returns s as a Value.
func (in *Interp) NewString(s string) Value { return Value(in.m.NewString(s)) }

// Float returns the number in v, if it is one that a float can hold.
func (in *Interp) Float(v Value) (f float64, ok bool) {
	ok = v.IsNumber() && in.m.Try(func() { f = number.Float(&in.m.Heap, heap.Value(v)) }) == nil
	return f, ok
}

// Cons returns a new cell.
func (in *Interp) Cons(car, cdr Value) Value {
	return Value(in.m.Cons(heap.Value(car), heap.Value(cdr)))
}

// List returns a new list.
func (in *Interp) List(elements ...Value) Value { return Value(in.m.List(inward(elements)...)) }

// Car returns the first half of a cell, and Nil for anything else.
func (in *Interp) Car(v Value) Value { return Value(in.m.Car(heap.Value(v))) }

// Cdr returns the second half of a cell, and Nil for anything else.
func (in *Interp) Cdr(v Value) Value { return Value(in.m.Cdr(heap.Value(v))) }

// SetCar is RPLACA. It panics if cell is not one.
func (in *Interp) SetCar(cell, v Value) { in.m.SetCar(mustBeCell(cell), heap.Value(v)) }

// SetCdr is RPLACD. It panics if cell is not one.
func (in *Interp) SetCdr(cell, v Value) { in.m.SetCdr(mustBeCell(cell), heap.Value(v)) }

func mustBeCell(v Value) heap.Value {
	if !v.IsCons() {
		panic(heap.NotList.Fault(heap.Value(v)))
	}
	return heap.Value(v)
}

// Elements returns the elements of a list. It is an error if that is circular.
func (in *Interp) Elements(list Value) (elements []Value, err error) {
	err = in.try(func() {
		for v := range in.m.Elements(heap.Value(list)) {
			elements = append(elements, Value(v))
		}
	})
	return elements, err
}

// Equal is EQUAL.
func (in *Interp) Equal(a, b Value) bool { return in.m.Equal(heap.Value(a), heap.Value(b)) }

// Text returns what PRIN1 writes: a symbol's name, or a string's characters.
func (in *Interp) Text(v Value) string { return syntax.Style{}.String(&in.m.Heap, heap.Value(v)) }

// Format returns what PRIN2 writes, up to four million elements; -- is the rest.
func (in *Interp) Format(v Value) string { return in.FormatTo(v, 0) }

// FormatTo is Format with the lists deeper than depth, if it is not 0, as &.
func (in *Interp) FormatTo(v Value, depth int) string {
	return syntax.Style{Escape: true, Depth: depth, Length: 4e6}.String(&in.m.Heap, heap.Value(v))
}

// Keep has every collection call roots, which must pass to mark each Value that
// Go code means to use again, and do nothing else.
func (in *Interp) Keep(roots func(mark func(Value))) {
	in.m.AddRoots(func(mark func(heap.Value)) { roots(func(v Value) { mark(heap.Value(v)) }) })
}
