package cli

import (
	"context"
	"errors"

	"lisp38/lisp"
)

const banner = "lisp38 " + version + ". Ctrl-D leaves."

// runFlags say what the root command is to do.
type runFlags struct {
	files       []string
	forms       []string
	interactive bool
}

func (r *runFlags) entersREPL() bool { return r.interactive || len(r.files)+len(r.forms) == 0 }

func (r *runFlags) do(in *lisp.Interp) error {
	err := r.prepare(in)
	if !r.entersREPL() {
		return err
	}
	// Who asks for a prompt gets one, above all after an error.
	failed, ok := errors.AsType[*lisp.Error](err)
	if ok {
		err = in.Report(failed)
	} else if err == nil && in.Interactive() && !r.interactive {
		err = in.Println(banner)
	}
	if err == nil {
		err = in.REPL()
	}
	if err == nil && failed != nil && !in.Interactive() {
		err = &lisp.Exit{Status: failure}
	}
	return err
}

func (r *runFlags) prepare(in *lisp.Interp) error {
	for _, file := range r.files {
		if err := in.Load(context.Background(), file); err != nil {
			return err
		}
	}
	for _, forms := range r.forms {
		if err := in.EvalAndPrint(context.Background(), forms); err != nil {
			return err
		}
	}
	return nil
}
