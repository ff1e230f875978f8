package editor

import "strings"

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
		{name: "PP", syntax: "PP", help: "Pretty-prints the current expression.",
			example: "(A (B (C))) 2 UP PP => ... (B (C)))", run: (*session).prettyPrint},
		{name: "WHERE", onlyWord: true, syntax: "WHERE", help: "Prints the whole list, with the current expression underlined.",
			example: "(A (B C)) 2 WHERE =>    ^^^^^", run: (*session).showWhere},
		{name: "DIFF", onlyWord: true, syntax: "DIFF", help: "Prints the lines that have changed since the editor was entered.",
			example: "(A B) (2 C) DIFF => + (A C)", run: (*session).showChanges},
	}
}

func (s *session) printElement(c call) error {
	depth, ok := briefDepth, true
	if len(c.args) > 1 {
		depth, ok = c.args[1].Int()
	}
	if !ok || depth < 1 {
		return failure("the depth must be an integer from 1 up")
	}
	if n, ok := c.args[0].Int(); ok && n == 0 {
		return s.print(s.chain, depth)
	}
	cell, err := s.cellNamed(s.chain, c.args[0], asPattern)
	if err != nil {
		return err
	}
	return s.print(s.element(s.chain, cell), depth)
}

func (s *session) print(l *link, depth int) error {
	s.notePrint()
	text := s.in.FormatTo(l.expr, depth)
	switch {
	case l.afterDot():
		text = "... . " + text + ")"
	case l.isTail:
		text = "... " + text[len("("):]
	}
	return s.in.Println(text)
}

func (s *session) prettyPrint(call) error {
	s.notePrint()
	expr := s.chain.expr
	if s.chain.isTail {
		expr = s.in.Cons(s.in.Symbol("..."), expr)
	}
	text, err := s.layOut(expr, 0)
	if err != nil {
		return err
	}
	if s.chain.isTail {
		text = strings.ReplaceAll(strings.TrimPrefix(text, "("), "\n ", "\n")
	}
	return s.printLines(strings.Split(text, "\n"))
}

func (s *session) printLines(lines []string) error {
	for _, line := range lines {
		if err := s.in.Println(line); err != nil {
			return err
		}
	}
	return nil
}
