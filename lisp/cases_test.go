package lisp_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"lisp38/lisp"
)

func TestSharedCases(t *testing.T) {
	data, err := os.ReadFile("../../shared/cases/language.jsonl")
	if os.IsNotExist(err) {
		t.Skip("the shared cases are not beside this checkout")
	} else if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		var c struct{ ID, Source, Result string }
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		for _, always := range []bool{false, true} {
			var out strings.Builder
			in := start(t, lisp.Options{Stdin: strings.NewReader(c.Source), Stdout: &out, CollectAlways: always})
			if err := in.REPL(); err != nil || !strings.HasSuffix("\n"+out.String(), "\n"+c.Result+"\n") {
				t.Errorf("%s (collecting always: %v): got %q, %v; want %s", c.ID, always, out.String(), err, c.Result)
			}
		}
	}
}
