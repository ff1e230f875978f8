package editor

import (
	"errors"

	"lisp38/lisp"
)

const prettyPrinter = "PP.TEXT"

// layOut returns expr pretty-printed, leaving margin columns of the line free.
// It is flat if there is no pretty-printer, or expr is too much for one.
func (s *session) layOut(expr lisp.Value, margin int) (string, error) {
	if size, depth := measure(s.in, expr, largestLaidOut); size > largestLaidOut || depth > deepestLaidOut {
		return s.in.Format(expr), nil
	}
	defer s.hold(expr)()
	length, err := s.in.Call("LINELENGTH")
	if err != nil {
		return "", err
	}
	width, _ := length.Int()
	text, err := s.in.Call(prettyPrinter, expr, s.in.NewInt(0), s.in.NewInt(width-margin))
	if e, ok := errors.AsType[*lisp.Error](err); ok && e.Name == "U.D.F." && e.Culprit == prettyPrinter {
		return s.in.Format(expr), nil
	}
	return s.in.Text(text), err
}
