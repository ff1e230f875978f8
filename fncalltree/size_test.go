package fncalltree_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"lisp38/lisp"
)

// run evaluates forms beside a file p.lsp that holds program, within a number
// of steps, and returns what they print.
func run(t *testing.T, program, forms string, steps int) string {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("p.lsp", []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	var printed strings.Builder
	opts := options()
	opts.Stdout, opts.Stderr, opts.StepLimit = &printed, &printed, steps
	in, err := lisp.New(opts)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := in.EvalString(t.Context(), forms); err != nil {
		t.Fatal(err)
	}
	return printed.String()
}

func TestATreeIsLinearInTheProgram(t *testing.T) {
	const n = 3000
	var ladder strings.Builder
	for i := range n {
		fmt.Fprintf(&ladder, "(DE F%d () (F%d) (F%d))\n", i, i+1, i+2)
	}
	tree := run(t, ladder.String(), `(LOAD "p.lsp") (FN_CALL_TREE 'F0)`, 1000*n)
	if lines := strings.Count(tree, "\n"); lines < 2*n || lines > 3*n {
		t.Errorf("%d lines for %d calls", lines, 2*n)
	}
	if len(tree) > 500*n {
		t.Errorf("%d bytes for %d functions", len(tree), n)
	}
	if !strings.Contains(tree, " F100 (see below)\n") || !strings.Contains(tree, "\nF100\n") {
		t.Error("the branch at level 100 does not start again at the margin")
	}
}

func TestCheckingIsLinearInTheFile(t *testing.T) {
	const n = 2000
	var many strings.Builder
	for i := range n {
		fmt.Fprintf(&many, "(DE F%d () (PROG () L%d (F%d) (GO L%d) (LOST%d)))\n", i+1, i+1, i, i+2, i)
	}
	for name, c := range map[string]struct {
		program  string
		mistakes int
	}{
		"many functions": {many.String(), n + 2},
		"nested PROGs":   {strings.Repeat("(PROG () L (GO L) ", n) + "(GO M)" + strings.Repeat(")", n), 1},
		"nested macros":  {strings.Repeat("(RPTQ 1 (LOST) ", n/2) + strings.Repeat(")", n/2), n / 2},
		"redefinitions":  {strings.Repeat("(DE F (X) (F X))\n", n), n - 1},
	} {
		t.Run(name, func(t *testing.T) {
			report := run(t, c.program, `(CHECK-FILES "p.lsp")`, 3000*n)
			if got := strings.Count(report, "p.lsp:"); got != c.mistakes {
				t.Errorf("%d mistakes, want %d", got, c.mistakes)
			}
		})
	}
}

func TestCodeOfAnyDepth(t *testing.T) {
	const depth = 100_000
	program := "(DE F () " + strings.Repeat("(CAR ", depth) + "(LOST)" + strings.Repeat(")", depth+1)
	if got := run(t, program, `(LOAD "p.lsp") (FN_CALL_TREE 'F)`, 0); got != "F\n  LOST (undefined)\n" {
		t.Errorf("printed %q", got)
	}
}
