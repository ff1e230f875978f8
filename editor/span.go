package editor

import "lisp38/lisp"

// A span is what a command acts on: one element, or a run of neighbours.
type span struct {
	first *link      // an element
	last  lisp.Value // a cell
}

// spanAt returns the span at l, which reaches to last unless that is Nil.
func (s *session) spanAt(l *link, last lisp.Value) (span, error) {
	first, err := s.asElement(l)
	if err != nil {
		return span{}, err
	}
	if last == lisp.Nil {
		last = first.cell
	}
	s.pin(first)
	s.pin(s.element(first.up, last))
	return span{first, last}, nil
}

// spanFound takes what a locator returns.
func (s *session) spanFound(last lisp.Value, err error) (span, error) {
	if err != nil {
		return span{}, err
	}
	return s.spanAt(s.chain, last)
}

// spanAside returns the span that find leads to. The chain stays.
func (s *session) spanAside(find func() (last lisp.Value, err error)) (found span, err error) {
	_, err = s.aside(func() (err error) {
		found, err = s.spanFound(find())
		return err
	})
	return found, err
}

func (s *session) cellsOf(sp span) (run []lisp.Value) {
	for cell := range cells(s.in, sp.first.cell) {
		if run = append(run, cell); cell == sp.last {
			break
		}
	}
	return run
}

func (s *session) elementsOf(sp span) []lisp.Value {
	elements := s.cellsOf(sp)
	for i, cell := range elements {
		elements[i] = s.in.Car(cell)
	}
	return elements
}

// covers reports whether l is one of sp's elements, or inside one.
func (s *session) covers(sp span, l *link) bool {
	run := map[lisp.Value]bool{}
	for _, cell := range s.cellsOf(sp) {
		run[cell] = true
	}
	for ; l != nil; l = l.up {
		if !l.isTail && run[l.cell] {
			return true
		}
	}
	return false
}

// A placement puts expressions at a span. It leaves the chain on the tail that
// starts where the span did.
type placement func(s *session, at span, exprs []lisp.Value) error

const nothingToInsert failure = "there is nothing to insert"

func (s *session) putBefore(at span, exprs []lisp.Value) error {
	if len(exprs) == 0 {
		return nothingToInsert
	}
	s.insert(lisp.Nil, at.first.cell, exprs)
	s.chain = at.first.asTail()
	return nil
}

func (s *session) putAfter(at span, exprs []lisp.Value) error {
	if len(exprs) == 0 {
		return nothingToInsert
	}
	s.insert(at.last, s.in.Cdr(at.last), exprs)
	s.chain = at.first.asTail()
	return nil
}

func (s *session) putInstead(at span, exprs []lisp.Value) error {
	if len(exprs) == 0 {
		return s.deleteSpan(at)
	}
	s.overwrite(at.first.cell, at.last, exprs)
	s.chain = at.first.asTail()
	return nil
}

// deleteSpan leaves the chain on the tail that follows, or else on the last one.
// A list that loses all its elements becomes NIL.
func (s *session) deleteSpan(at span) error {
	rest, before := s.in.Cdr(at.last), lisp.Nil
	s.chain = at.first.asTail()
	if !rest.IsCons() {
		if previous := s.previous(at.first); previous != nil {
			s.chain, before = previous.asTail(), previous.cell
		} else if list := at.first.enclosing(); list.up != nil && rest == lisp.Nil {
			return s.putInstead(span{list, list.cell}, []lisp.Value{lisp.Nil})
		}
	}
	return s.remove(before, at.first.cell, at.last)
}
