// Command lisp38 is a LISP 1.5/Interlisp system for classic symbolic AI.
package main

import (
	"os"

	"lisp38/internal/cli"
)

func main() { os.Exit(cli.Main()) }
