package logic_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"lisp38/lisp"
	"lisp38/logic"
)

// outcome gives the answers to a goal, or its error, and the number of calls.
// Each clause is compiled on its HOT-th try, or for NIL never.
const outcome = `
(DE OUTCOME (PROGRAM GOAL HOT)
  (LET ((DB (LOGIC.DATABASE (LOGIC.READ-CLAUSES PROGRAM))) (LOGIC.CALLS 0))
    (SETQ LOGIC.HORN.*HOT* HOT)
    (LIST (OR (NLSETQ (MAPCAR (LOGIC.SOLVE (LOGIC.READ-TERM GOAL) DB NIL 50) 'LOGIC.WRITE)) (ERRORN))
          LOGIC.CALLS)))
(DE COMPARE (PROGRAM GOAL HOT)
  (LET ((INTERPRETED (OUTCOME PROGRAM GOAL NIL)) (COMPILED (OUTCOME PROGRAM GOAL HOT)))
    (OR (EQUAL INTERPRETED COMPILED) (ERROR "THEY DIFFER" (LIST INTERPRETED COMPILED)))))`

func TestCompiledClausesDoAsInterpretedOnes(t *testing.T) {
	in, err := lisp.New(lisp.Options{Libraries: []lisp.Library{logic.Library}})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := in.EvalString(t.Context(), outcome); err != nil {
		t.Fatal(err)
	}
	for seed := range 600 {
		w := writer{rand.New(rand.NewPCG(uint64(seed), 0))}
		program, goal := w.program(), "member(X, [1, a, [2, 0], f(_, 3), _]), p0(X, Y)"
		if _, err := in.Invoke(t.Context(), "COMPARE", program, goal, 1+seed%3); err != nil {
			t.Fatalf("seed %d:\n%s\n%v", seed, program, err)
		}
	}
}

// A writer makes random programs. They end, since a predicate calls only
// later ones, or itself on the tail of a list of known length.
type writer struct{ *rand.Rand }

const predicates = 3

func (w writer) oneOf(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w writer) program() string {
	var text strings.Builder
	for p := range predicates {
		for range 1 + w.IntN(4) {
			fmt.Fprintf(&text, "p%d(%s, %s) :- %s, %s.\n", p, w.term(2), w.term(1), w.goal(p, 2), w.goal(p, 1))
		}
	}
	fmt.Fprintf(&text, "p%d(1, a). p%[1]d(X, X). p%[1]d(_, 2).\n", predicates)
	fmt.Fprintf(&text, "each([], %s).\n", w.term(1))
	for range 1 + w.IntN(2) {
		fmt.Fprintf(&text, "each([A|T], %s) :- %s, each(T, %s).\n", w.term(1), w.goal(predicates-1, 1), w.term(1))
	}
	return text.String()
}

func (w writer) variable() string { return w.oneOf("A", "A", "B", "B", "C", "D", "_") }

func (w writer) term(depth int) string {
	switch n := w.IntN(10); {
	case n < 6:
		return w.variable()
	case n < 8 || depth == 0:
		return w.oneOf("1", "2", "a", "[]", "1.0", "f(1)")
	}
	return fmt.Sprintf(w.oneOf("f(%s, %s)", "[%s|%s]"), w.term(depth-1), w.term(depth-1))
}

func (w writer) expression(depth int) string {
	if depth == 0 || w.IntN(2) == 0 {
		return w.oneOf("1", "2", "3", "0", "-7", "2.5", "1", "2", "A")
	}
	return fmt.Sprintf("(%s %s %s)", w.expression(depth-1), w.oneOf("+", "-", "*", "+", "//", "/", "mod"), w.expression(depth-1))
}

func (w writer) goal(p, depth int) string {
	part := func() string { return w.goal(p, depth-1) }
	switch n := w.IntN(20); {
	case n < 5 && depth > 0:
		shape := w.oneOf("(@, @)", "(@ ; @)", "(@ -> @ ; @)", "(@ -> @ ; @)", "(@ -> @)", "(@ *-> @ ; @)", `\+ (@)`, "catch((@), _, true)")
		for strings.Contains(shape, "@") {
			shape = strings.Replace(shape, "@", part(), 1)
		}
		return shape
	case n < 9:
		return fmt.Sprintf("p%d(%s, %s)", p+1+w.IntN(predicates-p), w.term(1), w.term(1))
	case n < 10 && p < predicates-1:
		return fmt.Sprintf("each([1, %s, 2], %s)", w.term(1), w.term(0))
	case n < 13:
		return fmt.Sprintf(w.oneOf("%s = %s", "%s = %s", `%s \= %s`, `%s \== %s`, "%s == %s", "dif(%s, %s)"), w.term(1), w.term(1))
	case n < 14:
		return fmt.Sprintf("%s is %s", w.term(0), w.expression(2))
	case n < 15:
		return w.expression(1) + w.oneOf(" < ", " > ", " =< ", " >= ", " =:= ", ` =\= `) + w.expression(1)
	case n < 17:
		return w.oneOf("var", "nonvar", "atomic", "integer") + "(" + w.variable() + ")"
	}
	if w.IntN(8) == 0 { // a change to the facts, which must not multiply
		change := w.oneOf("retractall(@(3, a)), asserta(@(3, a))", "retractall(@(b, 3)), assertz(@(b, 3))", "retract(@(1, _))")
		return "(" + strings.ReplaceAll(change, "@", fmt.Sprint("p", predicates)) + ")"
	}
	return w.oneOf("!", "!", "true", "true", "true", "fail")
}
