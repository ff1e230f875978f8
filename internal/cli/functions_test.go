package cli

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"lisp38/lisp"
)

// oddValues are forms for a value of every type, and for lists of every shape.
var oddValues = []string{
	`NIL`, `T`, `'A`, `'F`, `0`, `-1`, `3`, `(EXPT 2 61)`, `(EXPT 10 30)`, `1.5`, `""`, `"text"`,
	`(LIST 'A 1)`, `(CONS 'A 'B)`, `(LIST (CONS 'A 1))`, `(ARRAY 1)`, `(HASHARRAY)`, `(GETD 'CAR)`,
	`(OPENSTRINGSTREAM "(a")`, `(LIST 'LAMBDA (LIST 'X) 'X)`,
	`(LET ((L (LIST 'A))) (NCONC L L))`,
	`(LET ((L (LIST 'A 1))) (RPLACA L L))`,
	`(LET ((L (LIST 'A 1))) (RPLACA (CDR L) L) L)`,
	`(LET ((L (LIST 'A))) (LIST (NCONC L L)))`,
	`(LET ((A (ARRAY 1))) (SETA A 1 A))`,
	`(LET (L) (RPTQ 60 (SETQ L (LIST L L))) L)`, // small, but endless as a tree
}

var callFiles = map[string]string{
	"g.pl":   "s(X) --> [X], {atom(X)}.\n",
	"g.dcgo": `s --> s, "+", t | t; t --> "x". with_priority "+".`,
	"r.nat":  "(rule unit (*x + 0) => *x)\n",
	"s.sexp": "(L 6 6 0)\n(I 6 6 6)\n",
	"f.lsp":  "(DE F (X) (CAR X))\n",
}

// deepCalls work as they stand, and so get past a function's first checks. Each
// part in ‹ › is replaced in turn by each odd value.
const deepCalls = `(PARSE ‹"g.pl"› ‹"a"› ‹NIL›)
(PARSE "g.pl" (LIST ‹'A›) (LIST 'ENGINE ‹'MACHINE› 'START ‹"s(X)"› 'LIMIT ‹2› 'TREE ‹NIL›))
(PARSE "g.pl" (LIST ‹'A›) (LIST 'ENGINE 'PAMPS 'LIMIT ‹2› 'TRACE T))
(PARSE "g.pl" (LIST ‹'A›) (LIST 'ENGINE 'BUP 'LIMIT ‹2›))
(PARSE "g.pl" (LIST ‹'A›) (LIST 'ENGINE 'DCG 'LIMIT ‹2›))
(PARSE ‹(READ-GRAMMAR "g.pl")› "a")
(PARSE (APPLY 'GRAMMAR (LIST (LIST ‹'S› '--> ‹''A›))) '(A))
(PARSE (APPLY 'GRAMMAR (LIST (LIST (LIST 'S ‹1›) '--> (LIST '{} (LIST '= '?X ‹1›))))) NIL)
(PARSE-LINES "g.pl" ‹NIL›)
(QUERY "member(X, [1,2])" ‹1›)
(DCGO-PARSE ‹"g.dcgo"› ‹"x+x"› ‹NIL›)
(DCGO-TRY "g.dcgo" ‹"x+x"› ‹NIL›)
(DCGO-UNPARSE "g.dcgo" ‹"x"› ‹NIL›)
(DCGO-UNPARSE "g.dcgo" (LIST ‹"+"› ‹"x"› "x"))
(DCGO-EDIT "g.dcgo" ‹"x+x"› NIL ‹'(P)›)
(DCGO-EDIT "g.dcgo" "x+x" NIL (LIST (LIST 2 ‹"x"›)))
(DCGO-TREE (LIST ‹"+"› ‹"x"›))
(NAT-SOLVE "r.nat" ‹'(A + 0)› ‹NIL›)
(NAT-SOLVE "r.nat" '(A + 0) (LIST 'GOAL ‹'A› 'LIMIT ‹9› 'PRIORITY ‹NIL› 'EXPLAIN T 'SHARED T))
(NAT-SOLVE (LIST (LIST 'RULE ‹'R› ‹'A› '=> ‹'B›)) 'A '(LIMIT 20))
(NAT-LEARN "r.nat" ‹'(((A + 0) A))› ‹NIL›)
(NAT-LEARN "r.nat" (LIST (LIST ‹'(A + 0)› ‹'A›)) (LIST 'LIMIT ‹9›))
(NAT-EVAL "r.nat" ‹'(((A + 0) A))› (LIST 'LIMIT ‹9› 'MODE ‹'LEAST›))
(GINFER-LEARN '("s.sexp") "m.model" (LIST 'COPIES ‹0› 'K ‹2› 'STEPS ‹4› 'ONLY ‹NIL› 'ALPHABET ‹'PAIRS›))
(GINFER-CLASSIFY "m.model" ‹'("s.sexp")› ‹NIL›)
(GINFER-GENERATE "m.model" (LIST 'COUNT ‹1› 'SEED ‹1› 'ONLY ‹NIL›))
(GINFER-SHOW "m.model" ‹NIL›)
(GINFER-PLOT '("s.sexp") NIL (LIST 'COUNT ‹1› 'STEPS ‹4›))
(PROGN (GINFER-DATA '("s.sexp")) (GINFER-DRAW ‹"L"› ‹1›))
(EDITE (LIST 'A ‹1›) (LIST 'P '? 'PP (LIST 'R ‹'A› ‹'B›) 'UNDO))
(EDITE (LIST ‹1› 'A) (LIST 'F ‹'A› ‹0›))
(PROGN (PUTD 'G (LIST 'LAMBDA ‹NIL› ‹1›)) (PP G) (FN_CALL_TREE 'G) (WHO-CALLS 'F))
(PROGN (PUTD 'G (LIST 'LAMBDA ‹NIL› ‹1›)) (TRACE G) (G 1))
(PROGN (PUTD 'G (LIST 'LAMBDA ‹NIL› ‹1›)) (DELFILE "g.lsp") (SAVEFNS "g.lsp" G))
(FORMAT-FILE "f.lsp" ‹NIL›)`

const moment = 2 * time.Millisecond

var hole = regexp.MustCompile(`‹(.*?)›`)

func TestEveryPublicFunctionTakesEveryValue(t *testing.T) {
	t.Chdir(folderWith(t, callFiles))
	names := publicFunctions(t)
	if len(names) < 450 {
		t.Fatalf("APROPOS lists only %d functions", len(names))
	}
	for _, name := range names {
		in := newCaller(t)
		if _, err := in.EvalString(t.Context(), "(GETD '"+name+")"); err != nil { // loading is not to be cut short
			t.Fatal(err)
		}
		for _, v := range oddValues {
			for _, args := range []string{"%[1]s", "%[1]s %[1]s %[1]s", "(LIST 'A 1) %[1]s", "'F 'F %[1]s"} {
				survive(t, in, "(APPLY '"+name+" (LIST "+fmt.Sprintf(args, v)+"))", moment)
			}
		}
	}
}

func TestEveryPartOfACallTakesEveryValue(t *testing.T) {
	t.Chdir(folderWith(t, callFiles))
	in := newCaller(t)
	filled := func(text string) string { return hole.ReplaceAllString(text, "$1") }
	for call := range strings.Lines(deepCalls) {
		var usual time.Duration
		for range 2 { // the first may load a library
			start := time.Now()
			if _, err := in.EvalString(t.Context(), filled(call)); err != nil {
				t.Fatalf("%s: %v", filled(call), err)
			}
			usual = time.Since(start)
		}
		for _, at := range hole.FindAllStringIndex(call, -1) {
			for _, v := range oddValues {
				survive(t, in, filled(call[:at[0]])+v+filled(call[at[1]:]), 2*usual+moment)
			}
		}
	}
}

func newCaller(t *testing.T) *lisp.Interp {
	caught := func(e *lisp.Error) { // by an ERSETQ
		if e.Name == "SYSTEM ERROR" {
			t.Error(e)
		}
	}
	in, err := lisp.New(lisp.Options{Libraries: libraries, HeapLimit: 64 << 20, Report: caught})
	if err == nil {
		_, err = in.EvalString(t.Context(), callFiles["f.lsp"])
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func publicFunctions(t *testing.T) []string {
	in := newCaller(t)
	listing, err := in.EvalString(t.Context(), `(OUTPUT-OF (APROPOS ""))`)
	if err != nil {
		t.Fatal(err)
	}
	return regexp.MustCompile(`(?m)^\S+`).FindAllString(in.Text(listing), -1)
}

// survive evaluates form, and interrupts it if it takes long, as it may rightly
// do for ever on a circular list.
func survive(t *testing.T, in *lisp.Interp, form string, patience time.Duration) {
	const eternity = time.Minute
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	defer time.AfterFunc(eternity, func() { panic("Ctrl-C does not stop " + form) }).Stop()
	_, err := in.EvalString(ctx, form)
	if e, ok := errors.AsType[*lisp.Error](err); ok && e.Name == "SYSTEM ERROR" {
		t.Errorf("%s: %v", form, err)
	}
	_ = in.Close(false) // so that the next call starts with no file open
}

func TestCtrlCStopsACopyBeforeTheHeapIsFull(t *testing.T) {
	in := newCaller(t)
	in.Define(lisp.Builtin{Name: "CTRL-C", Params: "X", Fn: func(in *lisp.Interp, args []lisp.Value) (lisp.Value, error) {
		in.Interrupt()
		return args[0], nil
	}})
	_, err := in.EvalString(t.Context(), `(LET (L) (RPTQ 60 (SETQ L (LIST L L))) (COPY (CTRL-C L)))`)
	if !errors.Is(err, lisp.ErrInterrupted) {
		t.Errorf("got %v", err)
	}
}
