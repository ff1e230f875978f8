package editor

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"lisp38/lisp"
)

// A session is one stay in the editor.
type session struct {
	*editor
	chain   *link
	history *history
	journal []write // made by the outermost running command
	running []frame
	held    [][]lisp.Value
}

// A frame is a running command, with the chain that its failure goes back to.
type frame struct {
	call  call
	chain *link
}

// A failure says why a command could not be done. Any other error is the
// interpreter's or a departure, and no command may take it for a failure.
type failure string

func (f failure) Error() string { return string(f) }

func failf(format string, args ...any) error { return failure(fmt.Sprintf(format, args...)) }

// A departure ends the session, and keeps the changes.
type departure string

func (d departure) Error() string { return string(d) }

const (
	finished departure = "OK"
	stopped  departure = "STOP"
	cutOff   departure = "the end of input"
)

// edit runs a session on h's list: by the forms or, with none, at the prompt.
// An error names title as what was being edited.
func (e *editor) edit(h *history, title lisp.Value, forms []lisp.Value) error {
	s := &session{editor: e, chain: h.top, history: h}
	e.sessions = append(e.sessions, s)
	defer func() { e.sessions = pop(e.sessions) }()
	defer s.hold(title)()

	var err error
	if len(forms) > 0 {
		err = s.batch(slices.Clone(forms))
	} else {
		err = s.converse()
	}
	switch err {
	case finished:
		return nil
	case stopped, cutOff:
		return e.in.Errorf("EDIT STOPPED", title, "the editor was left by %s, with the changes kept", err)
	}
	return err
}

// batch performs the forms, up to the first that fails, which is a Lisp error.
func (s *session) batch(forms []lisp.Value) error {
	defer s.hold(forms...)()
	for next := listSource(forms); ; {
		c, err := s.readCall(next)
		if err == io.EOF {
			return nil
		}
		if err == nil {
			err = s.perform(c)
		}
		if why, ok := errors.AsType[failure](err); ok {
			return s.in.Errorf("EDIT FAILED", c.form, "%s", s.complaint(c, why))
		}
		if err != nil {
			return err
		}
	}
}

// perform runs an outermost command, and makes all that it changes one step.
func (s *session) perform(c call) error {
	before := s.chain
	err := s.run(c)
	if len(s.journal) > 0 {
		s.history.record(step{form: c.form, chain: before, writes: s.journal})
		s.journal = nil
	}
	return err
}

// run runs a command, which may be part of another. After an error other than
// a departure, the cells and the chain are as they were.
func (s *session) run(c call) (err error) {
	before, written, keep := s.chain, len(s.journal), false
	s.running = append(s.running, frame{c, before})
	// Deferred, because the interpreter's own faults pass by as panics.
	defer func() {
		if s.running = pop(s.running); !keep {
			s.rollBack(written)
			s.chain = before
		}
	}()
	if err = s.check(c); err == nil {
		err = c.command.run(s, c)
	}
	_, departing := errors.AsType[departure](err)
	keep = err == nil || departing
	return err
}

func (s *session) complaint(c call, why failure) string {
	return s.callText(c) + " ? " + string(why)
}

// pop drops a stack's last item, leaving no reference to it behind.
func pop[T any](stack []T) []T { return slices.Delete(stack, len(stack)-1, len(stack)) }
