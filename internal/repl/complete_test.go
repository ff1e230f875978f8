package repl

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestComplete(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, path := range []string{"lib/sets.lsp", "lib/sort.lsp", "lib/.hidden", "My 100%.lsp"} {
		os.MkdirAll(filepath.Dir(path), 0o700)
		if err := os.WriteFile(path, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	c := completer{
		symbols: func() []string { return []string{"LIST", "FACT", "ÉTÉ", "OK", "A%(B"} },
		words:   []string{"UNDO", "OK"},
	}
	for _, test := range []struct{ typed, want, choices string }{
		{"(fa| 1)", "(FACT| 1)", ""},
		{"'ét|", "'ÉTÉ|", ""},
		{"`(,@fa|", "`(,@FACT|", ""},
		{"a%(|", "A%(B|", ""},
		{"o|", "OK|", ""},
		{"zz|", "zz|", ""},
		{"|", "|", "OK UNDO"},
		{"(A |", "(A \t|", ""},
		{`(F "l|`, `(F "lib/|`, ""},
		{`(F "lib/|`, `(F "lib/s|`, "sets.lsp sort.lsp"},
		{`(F "lib/.|`, `(F "lib/.hidden|`, ""},
		{`(F "My 100%%|")`, `(F "My 100%%.lsp|")`, ""},
		{`(F "none/|`, `(F "none/|`, ""},
		{"(LOAD 'LI|", "(LOAD 'lib/|", ""},
		{"(loadfns lib/so|", "(loadfns lib/sort.lsp|", ""},
		{"(SAVEFNS my|", `(SAVEFNS "My 100%%.lsp"|`, ""},
		{"(SAVEFNS |", "(SAVEFNS |", "My 100%.lsp lib/"},
		{"(SAVEFNS X li|", "(SAVEFNS X LIST|", ""},
		{"(LOAD fa|", "(LOAD FACT|", ""},
	} {
		d, choices := c.complete(parseDraft(test.typed))
		got := string(d.text[:d.cursor]) + "|" + string(d.text[d.cursor:])
		if got != test.want || strings.Join(choices, " ") != test.choices {
			t.Errorf("%q: got %q %q, want %q %q", test.typed, got, choices, test.want, test.choices)
		}
	}
}
