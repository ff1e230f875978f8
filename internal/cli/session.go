package cli

import (
	"cmp"
	"errors"
	"os"
	"sync/atomic"

	"golang.org/x/term"

	"lisp38/editor"
	"lisp38/internal/repl"
	"lisp38/lisp"
)

// libraries are all that lisp38 adds to the kernel. The file of each subcommand
// adds its own, as it adds itself to subcommands.
var libraries = []lisp.Library{editor.Library}

// settings are the flags that every command has.
type settings struct {
	heap     size
	encoding string
	native   bool

	terminal *repl.Terminal // of the session in progress, or nil
}

// withSession runs do on a new interpreter, and reports the error that it
// returns. If prompts is set and there is a terminal, that is the console.
func (s *settings) withSession(prompts bool, do func(*lisp.Interp) error) error {
	opts := lisp.Options{
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		Libraries: libraries, HeapLimit: int(s.heap), Encoding: s.encoding, NoNative: !s.native,
	}
	var current atomic.Pointer[lisp.Interp]
	interrupt := func() {
		if in := current.Load(); in != nil {
			in.Interrupt()
		}
	}
	if prompts && repl.IsTerminal() {
		t, err := repl.Open(repl.Config{Interrupt: interrupt, Symbols: func() []string { return current.Load().Symbols() }})
		if err != nil {
			return &lisp.Exit{Status: failure, Err: err}
		}
		defer t.Close()
		s.terminal = t
		opts.Console, opts.Stdout, opts.Stderr, opts.Width = t, t.Stdout(), t.Stderr(), t.Width
	} else {
		go repl.OnInterrupt(interrupt) // for as long as the process lasts; it starts two threads, which need not be waited for
		if width, _, err := term.GetSize(int(os.Stdout.Fd())); err == nil && width > 0 {
			opts.Width = func() int { return width }
		}
	}
	bar := &progress{w: os.Stderr}
	if term.IsTerminal(int(os.Stderr.Fd())) {
		opts.Progress = bar.show
	}
	opts.Report = func(e *lisp.Error) {
		bar.clear()
		repl.PrintError(opts.Stderr, e.Headline(), e.Detail)
	}
	in, err := lisp.New(opts)
	if err != nil {
		return err
	}
	current.Store(in)
	err = do(in)
	if s.terminal != nil {
		if status, cutOff := s.terminal.CutOff(); cutOff {
			_ = s.terminal.Close() // it may have gone
			rescue(in)
			_ = in.Close(false) // the status says enough
			return &lisp.Exit{Status: status}
		}
	}
	exit, exited := errors.AsType[*lisp.Exit](err)
	finished := err == nil || exited && exit.Err == nil
	err = reportIfDribbling(in, err)
	if closeErr := in.Close(finished); finished && closeErr != nil {
		err = closeErr
	}
	return asExit(err, opts.Report)
}

// reportIfDribbling shows the error that ends a run while the dribble file, which is to
// have it too, is still open.
func reportIfDribbling(in *lisp.Interp, err error) error {
	e, failed := errors.AsType[*lisp.Error](err)
	if !failed {
		return err
	}
	if file, _ := in.Call("DRIBBLEFILE"); file == lisp.Nil {
		return err
	}
	return cmp.Or[error](in.Report(e), &lisp.Exit{Status: failure})
}

// asExit turns the error of a command that ran into its exit status.
func asExit(err error, report func(*lisp.Error)) error {
	if _, ok := errors.AsType[*lisp.Exit](err); ok || err == nil {
		return err
	}
	if e, ok := errors.AsType[*lisp.Error](err); ok {
		report(e)
		return &lisp.Exit{Status: failure}
	}
	return &lisp.Exit{Status: failure, Err: err}
}
