package lisp

import (
	"errors"
	"fmt"
	"strings"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/toplevel"
)

// An Error is a Lisp error.
type Error struct {
	Name    string // Interlisp's, such as U.B.A.
	Culprit string // as printed; empty if there is none
	Detail  string // one plain line: the place, the cause, the function and the form

	fault *heap.Fault // one that a builtin is about to return
	cause *eval.Error // one that has happened
}

func (e *Error) Error() string {
	return strings.TrimSpace(e.Name+" "+e.Culprit) + ": " + e.Detail
}

// Headline returns the lines that the paper's system prints for the error.
func (e *Error) Headline() string {
	return strings.TrimSuffix("-----\n"+e.Name+"\n"+e.Culprit, "\n")
}

// Is makes the error of an interrupted evaluation match [ErrInterrupted].
func (e *Error) Is(target error) bool {
	return target == ErrInterrupted && e.cause != nil && e.cause.Class == heap.Interrupted
}

// An Exit says that the run is to end: Lisp called EXIT, or standard input or
// output failed, and then Err says how.
type Exit struct {
	Status int
	Err    error
}

func (e *Exit) Error() string { return (*eval.Exit)(e).Error() }

// Errorf returns an error for a builtin to return. name is its heading, in
// upper case; the formatted text starts its plain line.
func (in *Interp) Errorf(name string, culprit Value, format string, args ...any) error {
	reason := fmt.Sprintf(format, args...)
	class := &heap.Class{Name: name}
	return &Error{Name: name, Detail: reason, fault: class.Because(heap.Value(culprit), reason)}
}

// Report shows an error as REPL does, and makes it the one that BT describes.
func (in *Interp) Report(e *Error) error {
	return in.try(func() {
		toplevel.Handle(in.m, in.m.Try(func() { in.raise(e) }).(*eval.Error))
	})
}

// Failure returns the function in which the last error to be shown
// happened, and the failing form. Either is Nil if there is none.
func (in *Interp) Failure() (function, form Value) {
	if e := in.m.LastError; e != nil {
		return Value(e.Function), Value(e.Form)
	}
	return Nil, Nil
}

func (in *Interp) report(show func(*Error), e *Error) {
	if show == nil {
		in.m.IO.Warn(e.Headline() + "\n" + e.Detail)
		return
	}
	in.m.IO.BeforeError()
	show(e)
}

func (in *Interp) describe(e *eval.Error) *Error {
	words := toplevel.Describe(in.m, e)
	return &Error{Name: words.Name, Culprit: words.Culprit, Detail: words.Detail, cause: e}
}

// try runs f, and returns what cut it short as a Go error.
func (in *Interp) try(f func()) error {
	switch why := in.m.Try(f).(type) {
	case nil:
		return nil
	case *eval.Error:
		in.m.Pending = why
		e := in.describe(why)
		in.m.Recover(why)
		return e
	case *eval.Exit:
		return (*Exit)(why)
	default:
		return why
	}
}

// raise is the inverse of try.
func (in *Interp) raise(err error) {
	if exit, ok := errors.AsType[*Exit](err); ok {
		in.m.Resume((*eval.Exit)(exit))
	}
	if why, ok := errors.AsType[eval.Unwinding](err); ok {
		in.m.Resume(why)
	}
	switch e, ok := errors.AsType[*Error](err); {
	case errors.Is(err, ErrInterrupted) && !ok:
		panic(heap.Interrupted.Fault(heap.Unbound))
	case !ok:
		panic((&heap.Class{Name: "ERROR"}).Because(heap.Unbound, err.Error()))
	case e.cause != nil && e.cause == in.m.Pending:
		in.m.Resume(e.cause)
	case e.fault != nil:
		panic(e.fault)
	default: // its values may have been collected
		panic((&heap.Class{Name: e.Name}).Because(heap.Unbound, e.Detail))
	}
}
