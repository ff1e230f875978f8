package editor

import "lisp38/lisp"

// A link is a position: an expression and how it lies in the one above. Read
// upward, it is a whole chain. Links never change, so chains share them, and
// saving a chain or moving one step costs the same at any depth.
type link struct {
	up   *link // a list or a tail; nil at the top
	expr lisp.Value
	// cell tells equal atoms apart. An element is its CAR, a tail is the cell
	// itself, and the atom after a dot is its CDR. The top has none.
	cell   lisp.Value
	isTail bool
	marked uint64 // the last collection that saw this link
}

// element returns the position of the CAR of cell, a cell of list.
func (s *session) element(list *link, cell lisp.Value) *link {
	return &link{up: list, expr: s.in.Car(cell), cell: cell}
}

// tail returns the position of l's tail that starts at cell.
func (l *link) tail(cell lisp.Value) *link {
	if cell == l.expr {
		return l
	}
	return &link{up: l, expr: cell, cell: cell, isTail: true}
}

// tailAfter returns the position of the CDR of cell, a cell of list. That may
// be the atom after a dot.
func (s *session) tailAfter(list *link, cell lisp.Value) *link {
	rest := s.in.Cdr(cell)
	if rest.IsCons() {
		return list.tail(rest)
	}
	return &link{up: list, expr: rest, cell: cell, isTail: true}
}

// asTail returns the tail that l heads, or l if it is a tail or the top.
func (l *link) asTail() *link {
	if l.isTail || l.up == nil {
		return l
	}
	return l.up.tail(l.cell)
}

// nth returns the position of list's n-th element; from the back if n < 0.
func (s *session) nth(list *link, n int) (*link, error) {
	_, cell, err := nthCell(s.in, list.expr, n)
	if err != nil {
		return nil, err
	}
	return s.element(list, cell), nil
}
