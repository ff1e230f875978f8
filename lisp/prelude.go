package lisp

import (
	"embed"
	"strings"
)

//go:embed prelude/*.lsp
var prelude embed.FS

// addPrelude makes each file of the prelude load on first use, which keeps
// start-up short.
func (in *Interp) addPrelude() {
	files, err := prelude.ReadDir("prelude")
	if err != nil {
		in.raise(err)
	}
	for _, file := range files {
		path := "prelude/" + file.Name()
		data, err := prelude.ReadFile(path)
		if err != nil {
			in.raise(err)
		}
		text := string(data)
		in.m.AddLibrary(path, definedIn(text), func() { in.loadText(path, text) })
	}
}

// definedIn returns the functions whose definitions start a line of text.
func definedIn(text string) (names []string) {
	for line := range strings.Lines(text) {
		if head, rest, _ := strings.Cut(line, " "); head == "(DE" || head == "(DF" || head == "(DEFMACRO" {
			name, _, _ := strings.Cut(rest, " ")
			names = append(names, name)
		}
	}
	return names
}
