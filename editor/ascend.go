package editor

import "lisp38/lisp"

func ascendingCommands() []command {
	return []command{
		{name: "_", shape: listed, least: 1, most: 1, syntax: "(_ pattern)",
			help:    "Goes up to the nearest expression whose head matches, or that matches a list pattern.",
			example: "(A (B (C D))) F D (_ B) P => (B (C D))",
			run:     func(s *session, c call) error { return s.jumpTo(s.ancestor(c.args[0])) }},
		{name: "BELOW", shape: listed, least: 1, most: 2, syntax: "(BELOW pattern), (BELOW pattern n)",
			help:    `Goes up to 1 or n elements below that expression. The pattern may instead be ^, _ or \.`,
			example: "(A (B (C (D)))) F D (BELOW B) P => (C (D))", run: (*session).goBelow},
	}
}

// ancestor returns the nearest link of the chain that form describes.
func (s *session) ancestor(form lisp.Value) (*link, error) {
	p := s.pattern(form)
	for l := s.chain; l != nil && p.err == nil; l = l.up {
		if l.expr.IsCons() && (p.matchesElement(s.in.Car(l.expr)) || form.IsCons() && p.matchesElement(l.expr)) {
			return l, p.err
		}
	}
	if p.err != nil {
		return nil, p.err
	}
	return nil, failure("nothing above matches")
}

func (s *session) goBelow(c call) error {
	n, err := s.levelsBelow(c)
	if err != nil {
		return err
	}
	above, err := s.landmark(c.args[0])
	if err != nil {
		return err
	}
	path, _ := s.chain.below(nil)
	reached := false
	for _, l := range path {
		if reached && !l.isTail {
			n--
		}
		if reached = reached || l.spot() == above.spot(); reached && n == 0 {
			return s.jumpTo(l, nil)
		}
	}
	return failure("the chain does not go that far below it")
}

func (s *session) levelsBelow(c call) (int, error) {
	if len(c.args) == 1 {
		return 1, nil
	}
	v, err := s.in.Eval(c.args[1])
	n, ok := v.Int()
	if err == nil && (!ok || n < 0) {
		err = failure("the count must be an integer from 0 up")
	}
	return n, err
}

// landmark returns the link that BELOW counts from.
func (s *session) landmark(form lisp.Value) (*link, error) {
	name := form
	if s.in.Car(form) == s.in.Symbol(`\`) {
		name = s.in.Car(form)
	}
	for _, jump := range []string{"^", "_", "__", `\`, `\P`} {
		if name == s.in.Symbol(jump) {
			return s.reached([]lisp.Value{form})
		}
	}
	return s.ancestor(form)
}
