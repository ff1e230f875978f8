package editor

import (
	"errors"
	"io"

	"lisp38/lisp"
)

// converse performs typed commands until one of them leaves.
func (s *session) converse() error {
	err := s.in.Println("EDIT")
	for err == nil {
		err = s.answer()
	}
	if err == io.EOF {
		return cutOff
	}
	return err
}

// answer reads one command and performs it. Its error ends the session.
func (s *session) answer() error {
	c, err := s.readCall(s.readTyped)
	if errors.Is(err, lisp.ErrInterrupted) {
		return s.abandonLine(err)
	}
	if err == nil {
		err = s.perform(c)
	}
	if why, ok := errors.AsType[failure](err); ok {
		err = s.in.Println(s.complaint(c, why))
	} else if e, ok := errors.AsType[*lisp.Error](err); ok {
		err = s.in.Report(e)
	} else {
		return err
	}
	if err != nil {
		return err
	}
	return s.dropLine()
}

func (s *session) readTyped() (lisp.Value, error) {
	return s.in.Read(lisp.Prompt{Text: "*", Words: s.table.words})
}

// abandonLine answers Ctrl-C at the prompt. Where input is piped, nobody is
// there to type another line, and it is meant to stop the program.
func (s *session) abandonLine(interruption error) error {
	if s.in.Interactive() {
		return nil
	}
	return interruption
}

// dropLine skips the forms left on the line, whether or not they can be read.
func (s *session) dropLine() error {
	for s.in.MoreOnLine() {
		_, err := s.readTyped()
		if errors.Is(err, lisp.ErrInterrupted) {
			return s.abandonLine(err)
		}
		if _, unreadable := errors.AsType[*lisp.Error](err); err != nil && !unreadable {
			return err
		}
	}
	return nil
}
