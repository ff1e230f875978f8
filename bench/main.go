// Bench builds lisp38 and times it beside PicoLisp and SBCL.
//
// Usage, from anywhere in the module:
//
//	go run ./bench [-n RUNS] [-only LISP,...] [-lisp38 BINARY] [PROGRAM...]
//
// Each program in programs/ is written three times, with one algorithm and the
// same data: NAME.lsp, NAME.l for PicoLisp and NAME.lisp for SBCL. All three
// must print NAME.out. A program that needs what PicoLisp lacks has no NAME.l.
// The column "closures" is lisp38 with --native=false.
//
// A time is the wall time of the whole process, so it includes start-up and
// SBCL's compilation. Programs are sized so that SBCL takes about 0.6 s, of
// which those are a small part.
//
// The exit status is 1 if a program fails or prints a wrong answer, and 2 for
// wrong usage.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
)

type options struct {
	runs     int
	binary   string
	lisps    []lisp
	programs []program
}

func main() {
	opts, err := parseOptions(os.Args[1:], os.Stderr)
	if errors.Is(err, flag.ErrHelp) {
		return
	}
	if err != nil {
		os.Exit(2)
	}
	if err := run(opts, os.Stdout, os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// parseOptions reports its errors on stderr, as package flag does.
func parseOptions(args []string, stderr io.Writer) (options, error) {
	opts := options{lisps: allLisps}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.IntVar(&opts.runs, "n", 3, "take the best of this many `runs`")
	flags.StringVar(&opts.binary, "lisp38", "", "time this `binary` instead of building one")
	flags.Func("only", "run only these `lisps`, such as lisp38,picolisp", func(list string) (err error) {
		opts.lisps, err = choose(allLisps, strings.Split(list, ","))
		return err
	})
	flags.Usage = func() {
		fmt.Fprintln(stderr, "usage: go run ./bench [flags] [PROGRAM...]")
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); err != nil {
		return opts, err
	}
	var err error
	if opts.programs, err = choose(allPrograms(), flags.Args()); err == nil && opts.runs < 1 {
		err = errors.New("-n must be at least 1")
	}
	if err != nil {
		fmt.Fprintln(stderr, "bench:", err)
	}
	return opts, err
}

func run(opts options, stdout, stderr io.Writer) error {
	dir, err := os.MkdirTemp("", "lisp38-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	lisps, err := locate(opts.lisps, opts.binary, dir, stderr)
	if err != nil {
		return err
	}
	b := bench{lisps: lisps, dir: dir}
	t := newTable(lisps, stdout)
	t.printHeader(opts.runs)
	var (
		rows   []row
		faults []error
	)
	for _, p := range opts.programs {
		r, err := b.measure(p, opts.runs)
		t.printRow(r)
		rows, faults = append(rows, r), append(faults, err)
	}
	t.printMeans(rows)
	// Start-up is short and so is noisy: it gets more runs.
	startUp, err := b.measure(emptyProgram, 5*opts.runs)
	t.printRow(startUp)
	return errors.Join(append(faults, err)...)
}
