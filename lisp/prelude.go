package lisp

import (
	"bytes"
	"embed"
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
		in.m.AddLibrary(path, definedIn(data), func() { in.loadText(path, string(data)) })
	}
}

// definedIn returns the functions whose definitions start a line of text.
func definedIn(text []byte) (names []string) {
	space := []byte(" ")
	for line := range bytes.Lines(text) {
		switch head, rest, _ := bytes.Cut(line, space); string(head) {
		case "(DE", "(DF", "(DEFMACRO":
			name, _, _ := bytes.Cut(rest, space)
			names = append(names, string(name))
		}
	}
	return names
}
