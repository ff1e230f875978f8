package editor

import (
	"iter"

	"lisp38/lisp"
)

const (
	notList      failure = "the current expression is not a list"
	circularList failure = "the list is circular"
)

// cells yields the cells of a list. If that is circular, it stops once it has
// come round, having yielded some cells again.
func cells(in *lisp.Interp, list lisp.Value) iter.Seq[lisp.Value] {
	return func(yield func(lisp.Value) bool) {
		landmark := lisp.Nil // moved at each power of two, as in Brent's method
		for n, cell := 1, list; cell.IsCons() && cell != landmark && yield(cell); n, cell = n+1, in.Cdr(cell) {
			if n&(n-1) == 0 {
				landmark = cell
			}
		}
	}
}

// lastCell returns a list's last cell and its length.
func lastCell(in *lisp.Interp, list lisp.Value) (last lisp.Value, length int, err error) {
	for last = range cells(in, list) {
		length++
	}
	switch {
	case length == 0:
		err = notList
	case in.Cdr(last).IsCons():
		err = circularList
	}
	return last, length, err
}

// nthCell returns a list's n-th cell, from the back if n < 0, and the cell
// before that, or Nil.
func nthCell(in *lisp.Interp, list lisp.Value, n int) (before, cell lisp.Value, err error) {
	if n < 0 {
		_, length, err := lastCell(in, list)
		if err != nil {
			return lisp.Nil, lisp.Nil, err
		}
		if n += length + 1; n < 1 {
			return lisp.Nil, lisp.Nil, tooShort(length)
		}
	}
	for cell := range cells(in, list) {
		if n--; n == 0 {
			return before, cell, nil
		}
		before = cell
	}
	_, length, err := lastCell(in, list)
	if err == nil {
		err = tooShort(length)
	}
	return lisp.Nil, lisp.Nil, err
}

func tooShort(length int) error {
	if length == 1 {
		return failure("there is only 1 element")
	}
	return failf("there are only %d elements", length)
}

// isProper reports whether list ends in NIL.
func isProper(in *lisp.Interp, list lisp.Value) bool {
	last, _, err := lastCell(in, list)
	return list == lisp.Nil || err == nil && in.Cdr(last) == lisp.Nil
}

// properList returns the elements of list, if it ends in NIL.
func properList(in *lisp.Interp, list lisp.Value) (elements []lisp.Value, ok bool) {
	if !isProper(in, list) {
		return nil, false
	}
	for cell := range cells(in, list) {
		elements = append(elements, in.Car(cell))
	}
	return elements, true
}

// looseList returns the elements of list, and then the atom that ends it, unless
// that is NIL. So an atom alone is taken as a list of itself.
func looseList(in *lisp.Interp, list lisp.Value) (elements []lisp.Value) {
	end := list
	for cell := range cells(in, list) {
		elements, end = append(elements, in.Car(cell)), in.Cdr(cell)
	}
	if end != lisp.Nil && !end.IsCons() {
		elements = append(elements, end)
	}
	return elements
}

// cellIndex returns how many cells of list come before cell, or -1.
func cellIndex(in *lisp.Interp, list, cell lisp.Value) int {
	i := 0
	for c := range cells(in, list) {
		if c == cell {
			return i
		}
		i++
	}
	return -1
}
