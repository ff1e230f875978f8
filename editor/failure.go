package editor

import (
	"errors"
	"fmt"
	"slices"

	"lisp38/lisp"
)

// The names of the editor's Lisp errors.
const (
	notEditable = "NOT EDITABLE"
	editFailed  = "EDIT FAILED"
	editLimit   = "EDIT LIMIT"
	editStopped = "EDIT STOPPED"
)

// A failure says why a command could not be done.
type failure string

func (f failure) Error() string { return string(f) }

func failf(format string, args ...any) error { return failure(fmt.Sprintf(format, args...)) }

// An excess is a limit reached. Unlike a failure, it is never taken for the end
// of a loop or for a reason to try something else.
type excess string

func (e excess) Error() string { return string(e) }

// A departure ends the session, and keeps the changes.
type departure string

func (d departure) Error() string { return string(d) }

const (
	finished departure = "OK"
	stopped  departure = "STOP"
	cutOff   departure = "the end of input"
)

// recoverable reports whether LP, ORR, IF and locations may go on after err.
func recoverable(err error) bool {
	if e, ok := errors.AsType[*lisp.Error](err); ok {
		return !errors.Is(e, lisp.ErrInterrupted) &&
			!slices.Contains([]string{editLimit, "STACK OVERFLOW", "STORAGE FULL"}, e.Name)
	}
	_, failed := err.(failure)
	return failed
}

// errorName returns the Lisp error that stands for err, or "" if err is not a
// command's own complaint.
func errorName(err error) string {
	switch err.(type) {
	case failure:
		return editFailed
	case excess:
		return editLimit
	}
	return ""
}

func (s *session) complaint(c call, why error) string { return s.callText(c) + " ? " + why.Error() }

// asLispError is how c's complaint reaches a program.
func (s *session) asLispError(c call, err error) error {
	if name := errorName(err); name != "" {
		return s.in.Errorf(name, c.form, "%s", s.complaint(c, err))
	}
	return err
}
