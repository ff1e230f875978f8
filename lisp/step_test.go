package lisp_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"lisp38/interlisp"
	"lisp38/internal/transcript"
	"lisp38/lisp"
	"lisp38/maclisp"
)

// A consoleFunc answers each prompt.
type consoleFunc func(lisp.Prompt) string

func (f consoleFunc) Ask(p lisp.Prompt) (string, error) { return f(p), nil }

// idler types commands at random, and none that changes the computation.
func idler(r *rand.Rand, stops *int) consoleFunc {
	inBreak := []string{"STEP", "STEP", "OK", "BTV", "UP"}
	inStepper := []string{"OVER", "OUT", "BT", "BTV", "UP", "DOWN", "?=", "WHERE", "X", "(RECLAIM)", "(NO-SUCH-FUNCTION)"}
	return func(p lisp.Prompt) string {
		if !strings.HasSuffix(p.Text, "step:") {
			return inBreak[r.IntN(len(inBreak))]
		}
		*stops++
		switch n := r.IntN(60); {
		case n == 0:
			return "OK"
		case n < 12:
			return inStepper[r.IntN(len(inStepper))]
		}
		return "IN"
	}
}

// result words the value of some forms, or their error.
func result(t *testing.T, in *lisp.Interp, text string) (string, error) {
	v, err := in.EvalString(t.Context(), text)
	if e, ok := errors.AsType[*lisp.Error](err); ok {
		return e.Name + " " + e.Culprit, err
	}
	if err != nil {
		return err.Error(), err
	}
	return in.Format(v), nil
}

func TestSteppingChangesNoResult(t *testing.T) {
	settings := []struct {
		name, opening string
		libraries     []lisp.Library
		seeds         uint64
	}{
		{"plain", "", nil, 300},
		{"module", "(MODULE M (EXPORTS F G H))", nil, 100},
		{"interlisp", "(DIALECT INTERLISP)", []lisp.Library{interlisp.Library}, 30},
		{"maclisp", "(DIALECT MACLISP)", []lisp.Library{maclisp.Library}, 30},
	}
	for _, setting := range settings {
		t.Run(setting.name, func(t *testing.T) {
			stops, values := 0, 0
			for seed := range setting.seeds {
				w := &writer{Rand: rand.New(rand.NewPCG(seed, 1)), isPortable: true}
				// The limit ends the programs that would not end.
				plain := start(t, lisp.Options{Libraries: setting.libraries, StepLimit: 20_000})
				stepped := start(t, lisp.Options{
					Libraries: setting.libraries, Console: idler(w.Rand, &stops),
					CollectAlways: seed%150 == 0 && setting.libraries == nil,
				})
				history := ""
				agree := func(text, steppedText string) bool {
					want, err := result(t, plain, setting.opening+text)
					if errors.Is(err, lisp.ErrInterrupted) {
						return false
					}
					got, _ := result(t, stepped, setting.opening+steppedText)
					if history += steppedText + "\n"; got != want {
						t.Fatalf("seed %d:\n%sgave %s, want %s", seed, history, got, want)
					}
					if err == nil && strings.Contains(steppedText, "(STEP") {
						values++
					}
					return true
				}
				stepRandomProgram(w, seed, agree)
			}
			if least := int(setting.seeds); values < least || stops < 20*least {
				t.Errorf("only %d stepped forms gave a value, in %d stops", values, stops)
			}
		})
	}
}

// stepRandomProgram hands agree each form of a program, as it is and stepped, until that returns false.
func stepRandomProgram(w *writer, seed uint64, agree func(text, steppedText string) bool) {
	one, r := big.NewInt(1), &reference{defs: map[atom]term{}}
	text := setting
	for _, name := range []atom{"F", "G", "H"} {
		if r.defs[name] = w.lambda(4, "LAMBDA"); seed%2 == 1 {
			r.defs[name] = w.recursion(name)
		}
		text += fmt.Sprintf("(DEFINEQ (%s %s))", name, r.defs[name])
	}
	if seed%3 == 0 { // stepping then also begins in the middle of compiled code
		agree(text+"T", text+"(BREAK G) T")
	} else {
		agree(text+"T", text+"T")
	}
	for range 8 {
		call := w.forms(2, 2, w.function())
		if seed%2 == 1 {
			call = w.forms(1, 2, w.function(), quoted(list(one, null, w.label(), list(one), w.number())))
		}
		around := [...]string{
			"%s",
			"(PROG NIL (RETURN %s) A)",
			"(CATCH 'A (UNWIND-PROTECT %s (SETQ Z (LIST Z))))",
			"(LET ((FN (FUNCTION (LAMBDA NIL %s) (X Y)))) (LIST (NLSETQ (APPLY* FN)) (CDDR FN)))",
			"(FOR Z IN '(1 2) COLLECT (NLSETQ %s))",
		}[w.IntN(5)]
		form := fmt.Sprintf(around, call)
		steppedForm := "(STEP " + form + ")"
		if seed%3 == 0 && w.IntN(2) == 0 {
			steppedForm = form
		}
		change := w.change(r.defs).String() + " T"
		if !agree(form, steppedForm) || !agree("(LIST L X Y Z)", "(LIST L X Y Z)") || !agree(change, change) {
			return
		}
	}
}

func TestCtrlCEndsSteppingAsItEndsAnyComputation(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	stops := 0
	in := start(t, lisp.Options{
		Console: consoleFunc(func(lisp.Prompt) string {
			stops++
			return "OVER"
		}),
		Stdout: writerFunc(func(text []byte) {
			if strings.Contains(string(text), "LOOPING\n") {
				interrupt()
			}
		}),
	})
	expect(t, in, "(SETQ X 1) (DE SPIN (X) (UNWIND-PROTECT (NLSETQ (PROGN (PRINT 'LOOPING) (WHILE T))) (SETQ TIDIED X)))", "SPIN")
	if _, err := in.EvalString(ctx, "(STEP (SPIN 2))"); !errors.Is(err, lisp.ErrInterrupted) {
		t.Fatalf("got %v, want an interruption", err)
	}
	if expect(t, in, "(LIST X TIDIED)", "(1 2)"); stops != 1 {
		t.Errorf("stopped %d times, want once", stops)
	}
}

type writerFunc func([]byte)

func (f writerFunc) Write(text []byte) (int, error) {
	f(text)
	return len(text), nil
}

func TestSteppingOverDeepRecursion(t *testing.T) {
	in := start(t, lisp.Options{Console: consoleFunc(func(lisp.Prompt) string { return "OVER" })})
	expect(t, in, "(DE DEEP (N) (COND ((ZEROP N) 0) (T (ADD1 (DEEP (SUB1 N)))))) (STEP (DEEP 300000))", "300000")
}

func TestPromptsOfferTheirCommands(t *testing.T) {
	offered := map[string][]string{}
	in := start(t, lisp.Options{Console: consoleFunc(func(p lisp.Prompt) string {
		offered[p.Text] = p.Words
		return "OK"
	})})
	expect(t, in, "(STEP (PROGN (BREAK) 1))", "1")
	for prompt, words := range map[string]string{"1:": "OK EVAL STEP RESTART BTV UP DOWN", "step:": "IN OVER OUT OK WHERE BT BTV"} {
		for word := range strings.FieldsSeq(words) {
			if !slices.Contains(offered[prompt], word) {
				t.Errorf("%s offers %v, without %s", prompt, offered[prompt], word)
			}
		}
	}
}

func TestSteppingInDialects(t *testing.T) {
	transcript.Files(t, "testdata/stepping/*.txt", lisp.Options{Libraries: []lisp.Library{interlisp.Library, maclisp.Library}})
}

func TestItLetsGoOfAValueAfterTheNextForm(t *testing.T) {
	// Two such lists do not fit in the heap.
	const big = "(LET (L) (RPTQ 100000 (SETQ L (CONS NIL L))) (RECLAIM) L)\n"
	for between, fits := range map[string]bool{"": false, "1\n": true, "(CAR 1)\n": true} {
		var errs strings.Builder
		in := start(t, lisp.Options{Stdin: strings.NewReader(big + between + big), Stderr: &errs, HeapLimit: 3 << 20})
		_ = in.REPL() // its errors are in errs
		if isFull := strings.Contains(errs.String(), "STORAGE FULL"); isFull == fits {
			t.Errorf("with %q between, the errors were %q", between, errs.String())
		}
	}
}
