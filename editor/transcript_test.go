package editor

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"lisp38/internal/transcript"
	"lisp38/lisp"
	"lisp38/prettyprint"
)

// A rig is an interpreter with the editor. Its output has errors in short.
type rig struct {
	*lisp.Interp
	t   testing.TB
	out *strings.Builder
}

func newRig(t testing.TB, opts lisp.Options) rig {
	t.Helper()
	out := new(strings.Builder)
	opts.Libraries, opts.Stdout = append(opts.Libraries, Library), out
	opts.Report = func(e *lisp.Error) { fmt.Fprintln(out, e.Name, e.Culprit) }
	in, err := lisp.New(opts)
	if err != nil {
		t.Fatal(err)
	}
	return rig{in, t, out}
}

func (r rig) eval(text string) lisp.Value {
	r.t.Helper()
	v, err := r.EvalString(context.Background(), text)
	if err != nil {
		r.t.Fatalf("%s: %v", text, err)
	}
	return v
}

func (r rig) expect(text, want string) {
	r.t.Helper()
	if got := r.Format(r.eval(text)); got != want {
		r.t.Errorf("%s = %s, want %s", text, got, want)
	}
}

// expectOutput runs the REPL on the rig's input.
func (r rig) expectOutput(want string) {
	r.t.Helper()
	err := r.REPL()
	if exit, ok := errors.AsType[*lisp.Exit](err); err != nil && (!ok || exit.Err != nil) {
		r.t.Fatal(err)
	}
	if got := r.out.String(); got != want {
		r.t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func TestTranscripts(t *testing.T) {
	transcript.Files(t, "testdata/*.txt", lisp.Options{Libraries: []lisp.Library{Library, prettyprint.Library}})
}
