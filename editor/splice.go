package editor

import (
	"slices"

	"lisp38/lisp"
)

// A list's first cell stays its first, because others hold the list by it. So
// a change at the front, where before is Nil, moves elements between cells.

// onto returns new cells for the elements, ending in rest.
func (s *session) onto(elements []lisp.Value, rest lisp.Value) lisp.Value {
	for _, element := range slices.Backward(elements) {
		rest = s.in.Cons(element, rest)
	}
	return rest
}

// insert puts one or more elements between two neighbouring cells.
func (s *session) insert(before, cell lisp.Value, elements []lisp.Value) {
	if before != lisp.Nil {
		s.setCdr(before, s.onto(elements, cell))
		return
	}
	moved := s.in.Cons(s.in.Car(cell), s.in.Cdr(cell))
	s.smash(cell, contents{elements[0], s.onto(elements[1:], moved)}, moved)
}

// overwrite puts one or more elements in place of those from first to last.
func (s *session) overwrite(first, last lisp.Value, elements []lisp.Value) {
	s.smash(first, contents{elements[0], s.onto(elements[1:], s.in.Cdr(last))}, lisp.Nil)
}

// remove deletes the elements from first to last.
func (s *session) remove(before, first, last lisp.Value) error {
	switch rest := s.in.Cdr(last); {
	case before != lisp.Nil:
		s.setCdr(before, rest)
	case rest.IsCons():
		s.absorb(first, rest)
	default:
		return failure("the only element cannot be deleted")
	}
	return nil
}

// attach hangs rest on the end of list. It drops an atom after a dot, as NCONC
// does.
func (s *session) attach(list, rest lisp.Value) error {
	last, _, err := lastCell(s.in, list)
	if err == nil {
		s.setCdr(last, rest)
	}
	return err
}

// absorb gives cell both halves of another, which leaves the list.
func (s *session) absorb(cell, other lisp.Value) { s.smash(cell, contentsOf(s.in, other), other) }

func (s *session) setCar(cell, element lisp.Value) {
	s.smash(cell, contents{element, s.in.Cdr(cell)}, lisp.Nil)
}

func (s *session) setCdr(cell, rest lisp.Value) {
	s.smash(cell, contents{s.in.Car(cell), rest}, lisp.Nil)
}
