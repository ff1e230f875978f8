package editor

import "lisp38/lisp"

const containing = ".."

func findingCommands() []command {
	return []command{
		{name: "F", shape: prefix, syntax: "F pattern",
			help:    "Goes to the next match. An atom in the current list itself wins over deeper ones.",
			example: "(A (B X) X Y) F X P => ... X Y)", run: (*session).findEach},
		{name: "F", shape: listed, least: 1, most: 2, syntax: "(F pattern), (F pattern N), (F pattern T), (F pattern n)",
			help:    "Goes to a match: an element of the current list first; the next in print order; one that may be here; the n-th.",
			example: "(A (B 1) (B 2)) (F (B &) 2) P => (B 2)",
			run:     func(s *session, c call) error { return s.find(c.args[0], c.arg(1)) }},
		{name: "FS", shape: listed, most: many, syntax: "(FS pattern...)", help: "Finds each pattern in turn.",
			example: "(A (B 1) (C (B 2))) (FS C B) P => (B 2)", run: (*session).findEach},
		{name: "ORF", shape: listed, least: 1, most: many, syntax: "(ORF pattern...)", help: "Goes to the next match of any of the patterns.",
			example: "(A (B 1) (C 2)) (ORF C B) P => (B 1)", run: (*session).findAny},
		{name: "F=", shape: listed, least: 1, most: 2, syntax: "(F= x), (F= x how)", help: "Searches as (F x how) does, for what is EQ to x.",
			example: "(A (B) (B) C) (I F= (## 3) T) UP P => ... (B) C)", run: (*session).findSame},
		{name: "BF", shape: prefix, syntax: "BF pattern", help: "Searches backward, inner before outer. At the top, it starts from the end.",
			example: "(A (B (B 1)) C) 3 BF B P => (B 1)", run: (*session).findBackward},
		{name: "BF", shape: listed, least: 1, most: 2, syntax: "(BF pattern), (BF pattern T)",
			help:    "Searches backward; with T, from the end of the current expression.",
			example: "(A (B 1) (C (B 2))) 3 (BF B T) P => (B 2)", run: (*session).findBackward},
		{name: containing, shape: infix, least: 1, most: many, dotted: true, syntax: "(pattern .. . @)",
			help:    "Goes to the next match inside which @ can be found; of nested ones, the innermost.",
			example: "(A (B 1) (B (C 2))) (B .. C) P => (B (C 2))", run: (*session).findContaining},
	}
}

func (s *session) find(form, how lisp.Value) error {
	p := s.pattern(form)
	switch n, isCount := how.Int(); {
	case how == lisp.Nil:
		return s.jumpTo(s.findElementFirst(p))
	case how == s.in.Symbol("N"):
		return s.jumpTo(s.findInOrder(p))
	case how == lisp.T:
		return s.jumpTo(s.findNth(p, 1))
	case isCount && n > 0:
		return s.jumpTo(s.findNth(p, n))
	}
	return failure("after the pattern comes N, T or a count from 1 up")
}

func (s *session) findEach(c call) error {
	start := s.bookmark()
	for _, form := range c.args {
		if err := s.goTo(s.findNext(s.pattern(form))); err != nil {
			return err
		}
	}
	s.marks.jump = start
	return nil
}

func (s *session) findAny(c call) error {
	return s.jumpTo(s.findInOrder(s.pattern(s.in.Cons(s.in.Symbol("*ANY*"), s.in.Cdr(c.form)))))
}

func (s *session) findSame(c call) error {
	return s.find(s.in.Cons(s.in.Symbol("=="), c.args[0]), c.arg(1))
}

func (s *session) findContaining(c call) error {
	start, tried := s.bookmark(), map[spot]bool{}
	err := s.repeat(func() (again bool, err error) {
		if err := s.goTo(s.findInOrder(s.pattern(c.args[0]))); err != nil {
			return false, err
		}
		match := s.chain
		if tried[match.spot()] {
			return false, notFound
		}
		tried[match.spot()] = true
		if _, err = s.locateInside(match, c.args[1:]); err != nil {
			s.chain = match
		}
		return recoverable(err), err
	})
	if err != nil {
		return err
	}
	s.marks.jump = start
	return s.goTo(s.ancestor(c.args[0]))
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
