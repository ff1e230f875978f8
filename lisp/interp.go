// Package lisp is lisp38's kernel: a shallow-binding LISP 1.5 with Interlisp's
// additions, for Go programs to embed and for libraries to extend.
//
// All state belongs to an [Interp]. Any number may run side by side, but each
// must be used by one goroutine at a time.
package lisp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"lisp38/lisp/internal/builtin"
	"lisp38/lisp/internal/debug"
	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/fnfile"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/stream"
	"lisp38/lisp/internal/textfile"
	"lisp38/lisp/internal/toplevel"
)

const (
	defaultHeap = 2 << 30
	leastHeap   = 1 << 20
	mostHeap    = 1 << 40
)

// Options configure an interpreter. The zero Options give one that reads
// nothing and whose output is dropped.
type Options struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Console, if set, is read in place of Stdin, and is shown the prompts.
	Console Console
	// Width gives the columns that output is laid out to; 80 if nil.
	Width func() int
	// Progress, if set, is told how far long tasks have come.
	Progress func(task string, done, total int)
	// Report shows the errors that REPL and ERSETQ go on from. If nil, they are
	// written to Stderr.
	Report func(*Error)

	Libraries []Library
	// HeapLimit is the bytes of live data beyond which comes STORAGE FULL;
	// 2 GB if zero.
	HeapLimit int
	// Encoding names that of the files read, which is otherwise detected.
	Encoding string
	// NoFiles makes every use of a file an error.
	NoFiles bool
	// StepLimit, if not zero, interrupts evaluation after so many calls and
	// turns of loops in all.
	StepLimit int
	// CollectAlways collects at every call and turn of a loop. It is very slow,
	// and shows whether builtins keep their values safe.
	CollectAlways bool
	// NoNative keeps hot functions from being turned into machine code. No program
	// can tell, except by the clock.
	NoNative bool
}

// tier returns when code is to become machine code. LISP38_NATIVE is for running
// any test or program all three ways.
func (opts Options) tier() eval.Tier {
	switch setting := os.Getenv("LISP38_NATIVE"); {
	case opts.NoNative || setting == "never":
		return eval.Closures
	case setting == "always":
		return eval.AtOnce
	}
	return eval.WhenHot
}

// An Interp is one interpreter.
type Interp struct {
	m    *eval.Machine
	pipe *stream.Pipe
}

// New returns an interpreter that knows the builtins, the prelude and the
// libraries in its options.
func New(opts Options) (*Interp, error) {
	limit := cmp.Or(opts.HeapLimit, defaultHeap)
	if limit < leastHeap || limit > mostHeap {
		return nil, errors.New("the heap limit must be from 1 MB to 1024 GB")
	}
	if opts.Encoding != "" {
		if err := textfile.CheckEncoding(opts.Encoding); err != nil {
			return nil, err
		}
	}
	in := &Interp{pipe: stream.NewPipe(cmp.Or[io.Reader](opts.Stdin, strings.NewReader("")), opts.Encoding)}
	in.m = eval.New(limit, in.streams(opts))
	in.m.SetTier(opts.tier())
	in.m.Vet = toplevel.WarnOfParameters
	in.m.Report = func(e *eval.Error) { in.report(opts.Report, in.describe(e)) }
	if err := in.try(func() { in.install(opts.Libraries) }); err != nil {
		return nil, fmt.Errorf("starting Lisp: %w", err)
	}
	if opts.StepLimit > 0 {
		in.m.LimitSteps(opts.StepLimit)
	}
	if opts.CollectAlways {
		in.m.CollectAlways()
	}
	return in, nil
}

func (in *Interp) streams(opts Options) *stream.Set {
	ask := in.pipe.Ask
	if opts.Console != nil {
		ask = func(p stream.Prompt) (string, error) { return opts.Console.Ask(Prompt(p)) }
	}
	s := stream.NewSet(ask, cmp.Or(opts.Stdout, io.Discard), cmp.Or(opts.Stderr, io.Discard))
	s.Pipe = in.pipe
	s.Interactive, s.Encoding, s.NoFiles = opts.Console != nil, opts.Encoding, opts.NoFiles
	if editor, ok := opts.Console.(interface{ EditFile(path string) error }); ok {
		s.EditFile = editor.EditFile
	}
	if opts.Width != nil {
		s.Width = opts.Width
	}
	if opts.Progress != nil {
		s.Progress = opts.Progress
	}
	s.Stdout.Eager = s.Interactive || opts.Width != nil
	return s
}

func (in *Interp) install(libraries []Library) {
	for _, topic := range builtin.Topics() {
		in.m.Declare(topic.Builtins)
	}
	in.m.Declare(fnfile.NewLedger(in.m).Builtins())
	in.m.Declare(debug.New(in.m).Builtins())
	own, err := prelude()
	if err != nil {
		in.raise(err)
	}
	in.addLibrary(own)
	in.m.SealKernel()
	for _, library := range withNeeds(libraries) {
		in.addLibrary(library)
	}
}

// run is enter for what ctx can interrupt.
func (in *Interp) run(ctx context.Context, f func()) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	fired := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		in.Interrupt()
		close(fired)
	})
	err := in.try(f)
	if !stop() {
		<-fired
		if in.m.ClearInterrupt(); errors.Is(err, ErrInterrupted) {
			err = errors.Join(err, context.Cause(ctx))
		}
	}
	return in.leave(err)
}

// EvalString evaluates the forms in text, and returns the value of the last.
func (in *Interp) EvalString(ctx context.Context, text string) (v Value, err error) {
	err = in.run(ctx, func() {
		toplevel.EachInDialect(in.m, toplevel.FileReader(in.m, "", textfile.UnixLines(text)), false, func(form heap.Value) {
			v = Value(in.m.EvalIn(in.m.Reading, form))
		})
	})
	if err != nil { // an earlier form's value may have been collected
		return Nil, err
	}
	return v, nil
}

// EvalAndPrint evaluates the forms in text and prints each value, as REPL does,
// but stops at the first error.
func (in *Interp) EvalAndPrint(ctx context.Context, text string) error {
	return in.run(ctx, func() {
		reader := toplevel.FileReader(in.m, "", textfile.UnixLines(text))
		reader.Strict = false
		toplevel.EachInDialect(in.m, reader, false, func(form heap.Value) { toplevel.EvalAndPrint(in.m, form) })
	})
}

// Load evaluates the forms in a file, up to the first error.
func (in *Interp) Load(ctx context.Context, path string) error {
	return in.run(ctx, func() { toplevel.Load(in.m, path) })
}

// REPL reads, evaluates and prints until its input ends, going on after errors.
// Without a Console, it returns an [Exit] of status 1 if there were any.
func (in *Interp) REPL() error {
	return in.run(context.Background(), func() {
		if clean := toplevel.Loop(in.m); !clean && !in.m.IO.Interactive {
			panic(&eval.Exit{Status: 1})
		}
	})
}

// Interrupt stops the evaluation in progress, as Ctrl-C does. Unlike the other
// methods, it may be called from any goroutine.
func (in *Interp) Interrupt() {
	in.m.Interrupt()
	in.pipe.Interrupt()
}

// Poll is for a builtin to call in a loop that may be long. It returns an error
// after Interrupt, or at the step limit. Like evaluation, it may collect.
func (in *Interp) Poll() error { return in.try(in.m.Poll) }

// Close writes what output is waiting, and closes the files that Lisp left
// open. If keep is false, as after a failure, those that were being replaced
// stay as they were.
func (in *Interp) Close(keep bool) error {
	errs := []error{in.try(in.m.IO.Stdout.Flush), in.try(in.m.IO.EndDribble)}
	for _, f := range in.m.IO.Files() {
		if keep {
			errs = append(errs, in.try(func() { in.m.IO.Close(f) }))
		} else {
			errs = append(errs, in.try(func() { in.m.IO.Abandon(f) }))
		}
	}
	return errors.Join(errs...)
}

// Symbols returns the names of all functions, and of the symbols that have a
// value or properties. In a module, they include its plain names.
func (in *Interp) Symbols() (names []string) {
	for v, s := range in.m.Symbols() {
		if in.m.IsVisible(in.m.Reading, v) || s.Value != heap.Unbound || s.Plist != heap.Nil {
			names = append(names, in.Format(Value(v)))
		}
	}
	return names
}
