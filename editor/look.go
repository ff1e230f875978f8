package editor

const (
	briefDepth = 2
	fullDepth  = 0 // to the printer, no limit
)

func lookingCommands() []command {
	return []command{
		{name: "P", syntax: "P", help: "Prints the current expression to depth 2. Deeper lists are &.",
			example: "(A (B (C))) P => (A (B &))", run: func(s *session, _ call) error { return s.print(s.chain, briefDepth) }},
		{name: "P", shape: listed, least: 1, most: 2, syntax: "(P n), (P n depth)",
			help:    "Prints the n-th element, or for 0 the current expression, to a depth.",
			example: "(A (B (C))) (P 2 1) => (B &)", run: (*session).printElement},
		{name: "?", syntax: "?", help: "Prints the current expression in full.",
			example: "(A (B (C))) ? => (A (B (C)))", run: func(s *session, _ call) error { return s.print(s.chain, fullDepth) }},
	}
}

func (s *session) printElement(c call) (err error) {
	n, ok := c.args[0].Int()
	if !ok {
		return c.command.misused()
	}
	at, depth := s.chain, briefDepth
	if len(c.args) > 1 {
		if depth, ok = c.args[1].Int(); !ok || depth < 1 {
			return failure("the depth must be an integer from 1 up")
		}
	}
	if n != 0 {
		if at, err = s.nth(at, n); err != nil {
			return err
		}
	}
	return s.print(at, depth)
}

func (s *session) print(l *link, depth int) error {
	text := s.in.FormatTo(l.expr, depth)
	switch {
	case l.isTail && l.expr.IsCons():
		text = "... " + text[len("("):]
	case l.isTail:
		text = "... . " + text + ")"
	}
	return s.in.Println(text)
}
