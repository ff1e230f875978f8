package editor

import (
	"io"
	"slices"
	"strings"
	"testing"

	"lisp38/lisp"
)

const controlC = "^C"

// A typist is a Console that types its lines.
type typist struct {
	lines   []string
	prompts []lisp.Prompt
}

func (c *typist) Ask(p lisp.Prompt) (line string, err error) {
	if len(c.lines) == 0 {
		return "", io.EOF
	}
	c.prompts = append(c.prompts, p)
	if line, c.lines = c.lines[0], c.lines[1:]; line == controlC {
		return "", lisp.ErrInterrupted
	}
	return line, nil
}

func TestControlCDropsTheCommandAndStays(t *testing.T) {
	console := &typist{lines: []string{"(EDITE '(A B))", controlC, "(1", controlC, "F", controlC, "P OK"}}
	newRig(t, lisp.Options{Console: console}).expectOutput("EDIT\n(A B)\n(A B)\n")
	if p := console.prompts[1]; p.Text != "*" || !slices.Contains(p.Words, "UNDO") {
		t.Errorf("the prompt is %+v", p)
	}
}

func TestReadErrorIsReportedAndTheEditorGoesOn(t *testing.T) {
	r := newRig(t, lisp.Options{Console: &typist{lines: []string{"(1 1E999) (2 X)", "(N C) OK"}}})
	r.expect("(EDITE (LIST 'A 'B))", "(A B C)")
	if got := r.out.String(); strings.Count(got, "\n") != 2 {
		t.Errorf("want EDIT and one error, got %q", got)
	}
}

func TestEndOfInputLeavesAsStopDoes(t *testing.T) {
	newRig(t, lisp.Options{Stdin: strings.NewReader("(EDITE '(A))\n")}).expectOutput("EDIT\nEDIT STOPPED (A)\n")
}

func TestInterruptEndsALoopAndTakesItBack(t *testing.T) {
	r := newRig(t, lisp.Options{Stdin: strings.NewReader("(LP (N B) (ORR ((IF (PRESS))) NIL))\nOK\n")})
	r.Define(lisp.Builtin{Name: "PRESS", Fn: func(in *lisp.Interp, _ []lisp.Value) (lisp.Value, error) {
		in.Interrupt()
		return lisp.T, nil
	}})
	r.expect("(EDITE (LIST 'A))", "(A)")
	if got := r.out.String(); !strings.Contains(got, "INTERRUPT") {
		t.Errorf("printed %q", got)
	}
}
