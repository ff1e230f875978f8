package editor

import "lisp38/lisp"

func findingCommands() []command {
	return []command{
		{name: "F", shape: prefix, syntax: "F pattern",
			help:    "Goes to the next match. An atom in the current list itself wins over deeper ones.",
			example: "(A (B X) X Y) F X P => ... X Y)",
			run:     func(s *session, c call) error { return s.goTo(s.findNext(s.pattern(c.args[0]))) }},
		{name: "F", shape: listed, least: 1, most: 2, syntax: "(F pattern), (F pattern N), (F pattern T), (F pattern n)",
			help:    "Goes to a match: an element of the current list first; the next in print order; one that may be here; the n-th.",
			example: "(A (B 1) (B 2)) (F (B &) 2) P => (B 2)", run: (*session).find},
	}
}

func (s *session) find(c call) error {
	p, how := s.pattern(c.args[0]), s.in.Car(s.in.Cdr(s.in.Cdr(c.form)))
	switch n, isCount := how.Int(); {
	case how == lisp.Nil:
		return s.goTo(s.findElementFirst(p))
	case how == s.in.Symbol("N"):
		return s.goTo(s.findInOrder(p))
	case how == lisp.T:
		return s.goTo(s.findNth(p, 1))
	case isCount && n > 0:
		return s.goTo(s.findNth(p, n))
	}
	return failure("after the pattern comes N, T or a count from 1 up")
}

// findNext is F PAT.
func (s *session) findNext(p *pattern) (*link, error) {
	if p.isLiteral() {
		return s.findElementFirst(p)
	}
	return s.findInOrder(p)
}

// findElementFirst prefers the current list's own elements to deeper ones.
func (s *session) findElementFirst(p *pattern) (*link, error) {
	for cell := range cells(s.in, s.chain.expr) {
		if !p.matchesElement(s.in.Car(cell)) {
			continue
		}
		if found := s.element(s.chain, cell).landing(); found != s.chain {
			return found, p.err
		}
	}
	return s.findInOrder(p)
}

func (s *session) findInOrder(p *pattern) (*link, error) {
	return s.search(p, 1).inside(s.chain).after(s.chain).result()
}

// findNth counts a match where the chain stands as the first.
func (s *session) findNth(p *pattern, n int) (*link, error) {
	return s.search(p, n).at(s.chain).inside(s.chain).after(s.chain).result()
}
