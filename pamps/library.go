// Package pamps is the PAMPS parser: its interpreter and compiler in Lisp, and its
// machine in Go.
package pamps

import (
	"embed"

	"lisp38/lisp"
)

//go:embed *.lsp
var files embed.FS

// Library adds the engines PAMPS and MACHINE to PARSE.
var Library = lisp.Library{
	Name:  "PAMPS",
	Files: files,
	Names: []string{"PAMPS."},
	Builtins: func(in *lisp.Interp) []lisp.Builtin {
		return []lisp.Builtin{{
			Name: "PAMPS.EXECUTE", Params: "PROGRAM DATABASE FILE WORDS LIMIT TREES TRACE", Fn: newCache(in).execute,
			Help: "Runs the machine on WORDS, giving (COUNT SOLUTIONS STATISTICS TREES).",
		}}
	},
}
