// Package logic is terms, Horn clauses, the readers of grammars, and the DCG and
// BUP translators, all in Lisp. terms.lsp and grammar.lsp give the data.
package logic

import (
	"embed"

	"lisp38/lisp"
)

//go:embed *.lsp
var files embed.FS

// Library adds the Horn engine, the grammar readers and PARSE.
var Library = lisp.Library{
	Name:  "LOGIC",
	Files: files,
	Names: []string{"LOGIC.", "PROLOG", "CONSULT", "ASSERT", "QUERY", "READ-GRAMMAR", "GRAMMAR", "PARSER", "PARSE", "PARSE-LINES"},
}
