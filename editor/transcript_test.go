package editor

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lisp38/lisp"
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

// playTranscript types the lines that start with a prompt, and expects the rest.
func playTranscript(t *testing.T, transcript string, prompts ...string) {
	var typed, printed strings.Builder
lines:
	for line := range strings.Lines(transcript) {
		for _, prompt := range prompts {
			if input, ok := strings.CutPrefix(line, prompt); ok {
				typed.WriteString(input)
				continue lines
			}
		}
		if line != "\n" && line[0] != '#' {
			printed.WriteString(line)
		}
	}
	newRig(t, lisp.Options{Stdin: strings.NewReader(typed.String()), CollectAlways: true}).expectOutput(printed.String())
}

func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txt")
	if len(paths) == 0 {
		t.Fatal("no transcripts")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { playTranscript(t, readFile(t, path), "> ") })
	}
}
