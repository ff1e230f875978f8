package editor

const atTop failure = "this is the top"

func movingCommands() []command {
	return []command{
		{shape: number, syntax: "n, -n, 0", help: "Goes to the n-th element, from the front or the back. 0 goes up one link.",
			example: "(A (B C) D) -2 1 0 P => (B C)", run: (*session).goByNumber},
		{name: "!0", syntax: "!0", help: "Goes up to the enclosing list, past any tails.",
			example: "(A B C) 2 UP 2 !0 P => (A B C)", run: (*session).goToEnclosing},
		{name: "^", syntax: "^", help: "Goes to the top.",
			example: "(A (B C)) 2 1 ^ P => (A (B C))", run: func(s *session, _ call) error { return s.jumpTo(s.top, nil) }},
		{name: "UP", syntax: "UP", help: "Goes to the tail that starts with the current element.",
			example: "(A B C) 2 UP P => ... B C)", run: (*session).goToTail},
		{name: "NX", syntax: "NX", help: "Goes to the next element.",
			example: "(A B C) 1 NX P => B", run: goSideways(1)},
		{name: "NX", shape: listed, least: 1, most: 1, syntax: "(NX n)", help: "Goes n elements on.",
			example: "(A B C) 1 (NX 2) P => C", run: goSideways(1)},
		{name: "BK", syntax: "BK", help: "Goes to the previous element.",
			example: "(A B C) 3 BK P => B", run: goSideways(-1)},
		{name: "BK", shape: listed, least: 1, most: 1, syntax: "(BK n)", help: "Goes n elements back.",
			example: "(A B C) 3 (BK 2) P => A", run: goSideways(-1)},
		{name: "!NX", syntax: "!NX", help: "Leaves the enclosing list, and as many more as needed, for the next element.",
			example: "((A (B C)) D) 1 2 1 !NX P => D", run: (*session).goOutAndOn},
		{name: "NTH", shape: listed, least: 1, most: 1, syntax: "(NTH n), (NTH @)",
			help:    "Goes to the tail from the n-th element, or from the element that contains @.",
			example: "(A (B C) D) (NTH C) P => ... (B C) D)", run: (*session).goToNthTail},
	}
}

// goTo makes l the chain, unless looking for it gave an error.
func (s *session) goTo(l *link, err error) error {
	if err == nil {
		s.chain = l
	}
	return err
}

func (s *session) goByNumber(c call) error {
	if c.n != 0 {
		return s.goTo(s.nth(s.chain, c.n))
	}
	if s.chain.up == nil {
		return atTop
	}
	s.chain = s.chain.up
	return nil
}

func (s *session) goToEnclosing(call) error {
	if s.chain.up == nil {
		return atTop
	}
	s.chain = s.chain.enclosing()
	return nil
}

func (s *session) goToTail(call) error {
	if s.chain.up == nil {
		return atTop
	}
	s.chain = s.chain.asTail()
	return nil
}

func (s *session) goToNthTail(c call) error {
	cell, err := s.cellNamed(s.chain, c.args[0], asLocation)
	if err == nil {
		s.chain = s.chain.tail(cell)
	}
	return err
}

func goSideways(direction int) func(*session, call) error {
	return func(s *session, c call) error {
		n, ok := 1, true
		if len(c.args) > 0 {
			n, ok = c.args[0].Int()
		}
		if !ok {
			return c.command.misused()
		}
		return s.goTo(s.sibling(s.chain, n*direction))
	}
}

// sibling returns the element n places after l, or before it if n < 0.
func (s *session) sibling(l *link, n int) (*link, error) {
	l, err := s.asElement(l)
	if err != nil {
		return nil, err
	}
	list := l.enclosing()
	if n >= 0 {
		_, cell, err := nthCell(s.in, l.cell, n+1)
		if err != nil {
			return nil, failure("that is past the end of the list")
		}
		return s.element(list, cell), nil
	}
	if n += cellIndex(s.in, list.expr, l.cell); n < 0 {
		return nil, failure("that is before the start of the list")
	}
	return s.nth(list, n+1)
}

func (s *session) goOutAndOn(call) error {
	for l := s.chain.enclosing(); l != nil && l.up != nil; l = l.enclosing() {
		if s.in.Cdr(l.cell).IsCons() {
			return s.jumpTo(s.sibling(l, 1))
		}
	}
	return failure("nothing follows the enclosing list")
}
