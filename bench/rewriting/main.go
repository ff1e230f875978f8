// Command rewriting times Nat: steps a second on the paper's sentence, and how time
// grows with independent places and with rules that never match. Then it times normal
// mode beside Maude, if that is installed. Every answer is checked.
//
//	go run ./bench/rewriting
//
// Run it from the top of the project.
package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"time"

	"lisp38/lisp"
	"lisp38/nat"
)

const (
	sentence = "'(I SAW A MAN IN THE PARK WITH A TELESCOPE) '(GOAL (S))"
	grammar  = `(READFILE "examples/rules/sentence.nat")`
	algebra  = "'((RULE ZERO (*X + 0) => *X) (RULE ONE (1 * *X) => *X))"
	// The paper's table 1 has 175 steps a second on a Hitachi M680H.
	paperRate = 175
)

type job struct {
	name, rules, problem string
	steps                int
}

func main() {
	err := leastCost()
	if err == nil {
		err = normalForms()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "rewriting:", err)
		os.Exit(1)
	}
}

func leastCost() error {
	fmt.Printf("%-36s %8s %10s %14s\n", "", "steps", "ms", "steps a second")
	for _, j := range []job{
		{"the paper's sentence", grammar, sentence, 32},
		{"with 1,000 rules that never match", "(APPEND " + grammar + " " + idleRules(1000) + ")", sentence, 32},
		{"200 independent places", algebra, places(200), 200},
		{"2,000 independent places", algebra, places(2000), 2000},
		{"20,000 independent places", algebra, places(20000), 20000},
	} {
		each, err := j.measure()
		if err != nil {
			return fmt.Errorf("%s: %w", j.name, err)
		}
		fmt.Printf("%-36s %8d %10.2f %14.0f\n", j.name, j.steps, each.Seconds()*1000, float64(j.steps)/each.Seconds())
	}
	fmt.Printf("%-36s %8d %10d %14d\n", "the sentence, in the paper", 32, 183, paperRate)
	return nil
}

func idleRules(n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "(RULE IDLE%d (NP WORD%d . *REST) => (S . *REST))", i, i)
	}
	return "'(" + text.String() + ")"
}

func places(n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "((1 * X%d) + ", i)
	}
	return "'" + text.String() + "Y" + strings.Repeat(")", n)
}

// measure gives the mean time of one whole NAT-SOLVE, with the rules already read.
func (j job) measure() (time.Duration, error) {
	in, err := lisp.New(lisp.Options{Libraries: []lisp.Library{nat.Library}})
	if err != nil {
		return 0, err
	}
	steps, err := in.EvalString(context.Background(),
		fmt.Sprintf("(SETQ RULES (NAT-RULES %s)) (SETQ ARGUMENTS (LIST RULES %s)) (LISTGET (APPLY 'NAT-SOLVE ARGUMENTS) 'STEPS)", j.rules, j.problem))
	if err != nil {
		return 0, err
	}
	if n, _ := steps.Int(); n != j.steps {
		return 0, fmt.Errorf("%d steps, want %d", n, j.steps)
	}
	start, runs := time.Now(), 0
	for ; time.Since(start) < time.Second && err == nil; runs++ {
		_, err = in.EvalString(context.Background(), "(APPLY 'NAT-SOLVE ARGUMENTS)")
	}
	return time.Since(start) / time.Duration(runs), err
}
