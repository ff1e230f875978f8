// Package prettyprint lays out Lisp values and source files to a width.
//
// It is written in Lisp. A value (items.lsp) or a file (format.lsp) becomes a
// tree of items. One pass gives each list a style (styles.lsp) and measures it
// (boxes.lsp), and a second writes it (write.lsp). print.lsp has PP and its kin.
package prettyprint

import (
	"embed"

	"lisp38/lisp"
)

//go:embed *.lsp
var files embed.FS

// Library adds PP, PRETTY_PRINT, PPRINT and FORMAT-FILE, and PP.TEXT for other
// libraries.
var Library = lisp.Library{
	Name:  "PRETTYPRINT",
	Files: files,
	Names: []string{"PP", "PRETTY_PRINT", "PPRINT", "FORMAT-FILE", "FORMAT-TEXT", "PP."},
}
