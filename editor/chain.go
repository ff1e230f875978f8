package editor

import (
	"slices"

	"lisp38/lisp"
)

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
func (e *editor) element(list *link, cell lisp.Value) *link {
	return &link{up: list, expr: e.in.Car(cell), cell: cell}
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

// afterDot reports whether l is the atom that ends a dotted list.
func (l *link) afterDot() bool { return l.isTail && !l.expr.IsCons() }

// enclosing returns the list that l is in, past any tails; nil at the top.
func (l *link) enclosing() *link {
	for l = l.up; l != nil && l.isTail; {
		l = l.up
	}
	return l
}

// asElement returns the first element of a tail, and any other element itself.
func (s *session) asElement(l *link) (*link, error) {
	switch {
	case l.up == nil:
		return nil, atTop
	case l.afterDot():
		return nil, failure("the atom after a dot is not an element")
	}
	return s.element(l.up, l.cell), nil
}

// previous returns the element before l, or nil. It looks in the nearest tails
// first, so its cost does not grow as the chain works along a list.
func (s *session) previous(l *link) *link {
	for list := l.up; ; list = list.up {
		for cell := range cells(s.in, list.expr) {
			if cell == l.cell {
				break
			}
			if s.in.Cdr(cell) == l.cell {
				return s.element(list, cell)
			}
		}
		if !list.isTail {
			return nil
		}
	}
}

// below returns the links from just under ancestor down to l. It reports false,
// with all of l's chain, if ancestor is not in that.
func (l *link) below(ancestor *link) (path []*link, ok bool) {
	for ; l != nil && l != ancestor; l = l.up {
		path = append(path, l)
	}
	slices.Reverse(path)
	return path, l != nil
}

// A spot identifies a position, whatever chain leads to it.
type spot struct {
	cell, expr lisp.Value
	isTail     bool
}

func (l *link) spot() spot { return spot{l.cell, l.expr, l.isTail} }
