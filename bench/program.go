package main

import (
	"embed"
	"io/fs"
	"path"
	"strings"
)

//go:embed programs
var programFiles embed.FS

// A program is named for its files in programs/.
type program string

// emptyProgram has no files, and must print nothing.
const emptyProgram program = "start-up"

func (p program) String() string { return string(p) }

func allPrograms() []program {
	// Glob fails only on a malformed pattern.
	paths, _ := fs.Glob(programFiles, "programs/*.lsp")
	var programs []program
	for _, p := range paths {
		programs = append(programs, program(strings.TrimSuffix(path.Base(p), ".lsp")))
	}
	return programs
}

func (p program) hasVersionFor(l lisp) bool {
	_, err := p.file(l.extension)
	return err == nil
}

func (p program) file(extension string) ([]byte, error) {
	if p == emptyProgram {
		return nil, nil
	}
	return programFiles.ReadFile("programs/" + string(p) + extension)
}
