package editor

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"lisp38/lisp"
)

const manual = "../docs/editor.md"

func TestCommandExamples(t *testing.T) {
	r := newRig(t, lisp.Options{CollectAlways: true})
	for _, c := range commands() {
		example, want, _ := strings.Cut(c.example, " => ")
		r.out.Reset()
		_, err := r.EvalString(context.Background(), fmt.Sprintf("(LET ((L '(%s))) (EDITE (CAR L) (CDR L)))", example))
		if got := "\n" + r.out.String(); !strings.HasSuffix(got, "\n"+want+"\n") || (err != nil) != (c.name == "STOP") {
			t.Errorf("%s: printed %q, error %v", c.example, got, err)
		}
	}
}

func TestBuiltinExamples(t *testing.T) {
	r := newRig(t, lisp.Options{CollectAlways: true})
	for _, b := range builtins(r.Interp) {
		example, want, _ := strings.Cut(b.Example, " => ")
		r.expect(example, want)
	}
}

func TestManualListsEveryCommand(t *testing.T) {
	text := readFile(t, manual)
	for _, c := range commands() {
		row := fmt.Sprintf("| `%s` | %s |", strings.ReplaceAll(c.syntax, ", ", "`, `"), c.help)
		if !strings.Contains(text, row) {
			t.Errorf("%s lacks the row\n%s", manual, row)
		}
	}
}

func TestManualExamples(t *testing.T) {
	for i, block := range strings.Split(readFile(t, manual), "```\n") {
		if i%2 == 1 {
			playTranscript(t, block, "<-", "*")
		}
	}
}
