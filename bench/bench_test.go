package main

import (
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"testing"
	"time"
)

func TestLisp38PrintsEachAnswer(t *testing.T) {
	if testing.Short() {
		t.Skip("builds lisp38 and runs every benchmark")
	}
	dir := t.TempDir()
	lisps, err := locate([]lisp{lisp38}, "", dir, io.Discard)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range append(allPrograms(), emptyProgram) {
		t.Run(p.String(), func(t *testing.T) {
			t.Parallel()
			if _, err := (bench{lisps, dir}).measure(p, 1); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestEachProgramHasAllItsFiles(t *testing.T) {
	programs := allPrograms()
	if len(programs) == 0 {
		t.Fatal("no programs")
	}
	for _, p := range programs {
		for _, extension := range []string{lisp38.extension, picoLisp.extension, sbcl.extension, ".out"} {
			if extension == picoLisp.extension && (p == "floats" || p == "hash") {
				continue
			}
			if data, err := p.file(extension); len(data) == 0 {
				t.Errorf("%s%s is empty or missing: %v", p, extension, err)
			}
		}
	}
}

func TestOptions(t *testing.T) {
	for _, c := range []struct{ args, want, complaint string }{
		{args: "tak fib", want: "3 [lisp38 closures PicoLisp SBCL] [fib tak]"},
		{args: "-n 1 -only sbcl,lisp38 sort", want: "1 [lisp38 SBCL] [sort]"},
		{args: "", want: fmt.Sprint(3, allLisps, allPrograms())},
		{args: "fob", complaint: `"fob" is not one of catch, derive, fib`},
		{args: "-only scheme", complaint: `"scheme" is not one of lisp38, closures, PicoLisp, SBCL`},
		{args: "-n 0", complaint: "-n must be at least 1"},
	} {
		var stderr strings.Builder
		opts, err := parseOptions(strings.Fields(c.args), &stderr)
		if c.complaint != "" {
			if err == nil || !strings.Contains(stderr.String(), c.complaint) {
				t.Errorf("%q: got %v and %q; want %s", c.args, err, &stderr, c.complaint)
			}
		} else if got := fmt.Sprint(opts.runs, opts.lisps, opts.programs); err != nil || got != c.want {
			t.Errorf("%q: got %s, %v; want %s", c.args, got, err, c.want)
		}
	}
}

func TestAbsentPeerIsSkipped(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	var warnings strings.Builder
	found, err := locate([]lisp{picoLisp}, "", "", &warnings)
	if len(found) != 0 || err == nil || !strings.Contains(warnings.String(), "skipping PicoLisp") {
		t.Errorf("got %v, %v and %q", found, err, &warnings)
	}
}

func TestWrongAnswerFailsTheRun(t *testing.T) {
	if _, err := exec.LookPath("echo"); err != nil {
		t.Skip("no echo to stand in for a faulty Lisp")
	}
	var stdout strings.Builder
	err := run(options{runs: 1, binary: "echo", lisps: []lisp{lisp38}, programs: []program{"fib"}}, &stdout, io.Discard)
	if err == nil || !strings.Contains(err.Error(), "fib on lisp38: wrong answer") || !strings.Contains(stdout.String(), "FAILED") {
		t.Errorf("got %v and\n%s", err, &stdout)
	}
}

func TestAnswersMayDifferOnlyInOuterSpace(t *testing.T) {
	if err := checkAnswer([]byte("(1 2)\r\n"), []byte("(1 2)\n")); err != nil {
		t.Error(err)
	}
	if checkAnswer([]byte("(12)\n"), []byte("(1 2)\n")) == nil {
		t.Error("(12) passed for (1 2)")
	}
}

func TestTable(t *testing.T) {
	took := func(ms, mb int64) result { return result{time: time.Duration(ms) * time.Millisecond, memory: mb << 20} }
	for _, c := range []struct {
		name  string
		lisps []lisp
		rows  []row
		want  string
	}{
		{"ratios over SBCL, and a program that PicoLisp lacks", []lisp{lisp38, picoLisp, sbcl}, []row{
			{"a", []result{took(100, 8), took(800, 4), took(200, 9)}},
			{"b", []result{took(800, 8), {absent: true}, took(100, 9)}},
		}, `
a                   100.0    8  0.50      800.0    4  4.00      200.0    9  1.00
b                   800.0    8  8.00 no version    -     -      100.0    9  1.00
geometric mean                  2.00                     -                  1.00
of 1 shared                     0.50                  4.00                  1.00
`},
		{"ratios over PicoLisp, and no mean over a failure", []lisp{lisp38, picoLisp, closures}, []row{
			{"a", []result{took(100, 8), took(800, 4), took(80, 0)}},
			{"b", []result{took(1000, 8), took(500, 4), {err: errors.New("wrong")}}},
		}, `
a                   100.0    8  0.12      800.0    4  1.00       80.0    -  0.10
b                  1000.0    8  2.00      500.0    4  1.00     FAILED    -     -
geometric mean                  0.50                  1.00                     -
`},
		{"without a peer", []lisp{lisp38}, []row{{"a", []result{took(100, 8)}}}, `
a                   100.0    8     -
geometric mean                     -
`},
	} {
		var out strings.Builder
		table := newTable(c.lisps, &out)
		for _, r := range c.rows {
			table.printRow(r)
		}
		table.printMeans(c.rows)
		if got := "\n" + out.String(); got != c.want {
			t.Errorf("%s: got%swant%s", c.name, got, c.want)
		}
	}
}
