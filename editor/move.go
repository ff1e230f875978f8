package editor

const atTop failure = "this is the top"

func movingCommands() []command {
	return []command{
		{shape: number, syntax: "n, -n, 0", help: "Goes to the n-th element, from the front or the back. 0 goes up one link.",
			example: "(A (B C) D) -2 1 0 P => (B C)", run: (*session).goByNumber},
		{name: "^", syntax: "^", help: "Goes to the top.",
			example: "(A (B C)) 2 1 ^ P => (A (B C))", run: (*session).goToTop},
		{name: "UP", syntax: "UP", help: "Goes to the tail that starts with the current element.",
			example: "(A B C) 2 UP P => ... B C)", run: (*session).goToTail},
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

func (s *session) goToTop(call) error {
	s.chain = s.history.top
	return nil
}

func (s *session) goToTail(call) error {
	if s.chain.up == nil {
		return atTop
	}
	s.chain = s.chain.asTail()
	return nil
}
