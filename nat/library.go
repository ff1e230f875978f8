// Package nat is Numao and Shimura's production system, all in Lisp: least-cost
// rewriting on a shared form, and learning rules from examples. nat.lsp says in
// what order to read it.
package nat

import (
	"embed"

	"lisp38/lisp"
)

//go:embed *.lsp rules equal learning normal
var files embed.FS

// Library adds NAT-SOLVE, NAT-LEARN and their kin.
var Library = lisp.Library{
	Name:  "NAT",
	Files: files,
	Names: []string{"NAT.", "NAT-RULES", "NAT-SOLVE", "NAT-SOLVE-TEXT", "NAT-ITEM", "NAT-CHEAPEST-FIRST",
		"NAT-LEARN", "NAT-LEARN-FILE", "NAT-EVAL", "NAT-EVAL-FILE"},
}
