package editor

import (
	"io"

	"lisp38/lisp"
)

// A call is a command as it was given.
type call struct {
	command *command   // nil if the form is no command
	form    lisp.Value // for a prefix command, only its name
	args    []lisp.Value
	n       int // the number of the shapes that have one
}

// A source gives forms one at a time, and then io.EOF.
type source func() (lisp.Value, error)

// listSource gives the forms, which the caller must hold.
func listSource(forms []lisp.Value) source {
	return func() (form lisp.Value, err error) {
		if len(forms) == 0 {
			return lisp.Nil, io.EOF
		}
		form, forms = forms[0], forms[1:]
		return form, nil
	}
}

// readCall takes one command from next. It leaves all complaints to check.
func (s *session) readCall(next source) (call, error) {
	form, err := next()
	if err != nil {
		return call{}, err
	}
	c := s.parse(form)
	if c.command == nil || c.command.shape != prefix {
		return c, nil
	}
	defer s.hold(form)()
	switch arg, err := next(); err {
	case nil:
		c.args = []lisp.Value{arg}
	case io.EOF:
	default:
		return c, err
	}
	return c, nil
}

func (s *session) parse(form lisp.Value) call {
	c := call{form: form}
	head, named, numbered := form, []shape{bare, prefix}, number
	if form.IsCons() {
		head, named, numbered = s.in.Car(form), []shape{listed}, numberList
		c.args, _ = properList(s.in, s.in.Cdr(form))
	}
	if n, ok := head.Int(); ok {
		c.command, c.n = s.table.find("", numbered), n
	} else if head.IsSymbol() {
		c.command = s.table.find(s.in.Text(head), named...)
	}
	return c
}

// check fails unless c is a well-formed command. After it, nothing in c is
// circular.
func (s *session) check(c call) error {
	if c.command == nil {
		return s.unknown(c.form)
	}
	for _, arg := range c.args {
		if err := s.checkFinite(arg); err != nil {
			return err
		}
	}
	switch n := len(c.args); {
	case c.command.shape == prefix && n == 0:
		return c.command.misused()
	case !c.form.IsCons():
		return nil
	case n < c.command.least || n > c.command.most || !isProper(s.in, c.form):
		return c.command.misused()
	}
	return nil
}

func (s *session) checkFinite(v lisp.Value) error {
	if !v.IsCons() {
		return nil
	}
	circular, err := s.in.Call("CIRCULARP", v)
	if err == nil && circular != lisp.Nil {
		return failure("a command cannot be circular")
	}
	return err
}

// unknown is the failure of a form that is no command. It knows a command's
// name written in the wrong shape.
func (s *session) unknown(head lisp.Value) error {
	if head.IsCons() {
		head = s.in.Car(head)
	}
	if head.IsSymbol() {
		if c := s.table.find(s.in.Text(head), bare, prefix, listed); c != nil {
			return c.misused()
		}
	}
	return failure("not a command")
}

func (c *command) misused() error { return failf("write it as %s", c.syntax) }

// callText returns c as it was written, with its deep parts left out.
func (s *session) callText(c call) string {
	const depth = 4
	text := s.in.FormatTo(c.form, depth)
	if !c.form.IsCons() && len(c.args) > 0 {
		text += " " + s.in.FormatTo(c.args[0], depth)
	}
	return text
}
