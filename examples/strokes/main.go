// Strokes generates the sample files beside it: the 14 capitals of the
// LISP 38 paper, drawn from outlines with seeded noise, slant and size.
// Run it from the top of the repository:
//
//	go run ./examples/strokes
package main

import (
	"log"
	"os"
	"path/filepath"
)

// files maps names to contents. No two files share a seed, and so a sample,
// except the CSV and the InkML, which show the same ink.
func files() map[string]string {
	few := write(3, 2)
	return map[string]string{
		"train.unipen":  unipen(write(1, 25)),
		"test.unipen":   unipen(write(2, 5)),
		"letters.csv":   csv(few),
		"letters.inkml": inkML(few),
		"chains.sexp":   chains(write(4, 2)),
	}
}

func main() {
	log.SetFlags(0)
	for name, text := range files() {
		if err := os.WriteFile(filepath.Join("examples", "strokes", name), []byte(text), 0o666); err != nil {
			log.Fatalf("%v (run this from the top of the repository)", err)
		}
	}
}
