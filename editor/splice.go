package editor

import "lisp38/lisp"

// A list's first cell stays its first, because others hold the list by it. So
// a change at the front, where before is Nil, moves elements between cells.

// copies returns a new list of copies of exprs. Nothing marks it, so it must be
// spliced in, or held, before any more Lisp runs.
func (s *session) copies(exprs []lisp.Value) (lisp.Value, error) {
	return s.in.Call("COPY", s.in.List(exprs...))
}

// join hangs rest on the end of fresh, a list of new cells. Nothing else can
// see those yet, so there is nothing to undo.
func (s *session) join(fresh, rest lisp.Value) lisp.Value {
	last, _, _ := lastCell(s.in, fresh)
	s.in.SetCdr(last, rest)
	return fresh
}

// insert puts the new cells of fresh between two neighbours.
func (s *session) insert(before, cell, fresh lisp.Value) {
	if before != lisp.Nil {
		s.setCdr(before, s.join(fresh, cell))
		return
	}
	s.overwrite(cell, s.join(fresh, s.in.Cons(s.in.Car(cell), s.in.Cdr(cell))))
}

// remove deletes the element in cell.
func (s *session) remove(before, cell lisp.Value) error {
	switch rest := s.in.Cdr(cell); {
	case before != lisp.Nil:
		s.setCdr(before, rest)
	case rest.IsCons():
		s.overwrite(cell, rest)
	default:
		return failure("the only element cannot be deleted")
	}
	return nil
}

// overwrite gives cell both halves of another.
func (s *session) overwrite(cell, other lisp.Value) {
	s.smash(cell, contentsOf(s.in, other))
}

func (s *session) setCdr(cell, rest lisp.Value) {
	s.smash(cell, contents{s.in.Car(cell), rest})
}
