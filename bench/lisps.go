package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
)

// A lisp is an implementation, run as COMMAND BEFORE... FILE AFTER...
type lisp struct {
	name          string
	extension     string
	command       string
	before, after []string
}

var (
	lisp38   = lisp{name: "lisp38", extension: ".lsp"}
	closures = lisp{name: "closures", extension: ".lsp", before: []string{"--native=false"}}
	picoLisp = lisp{name: "PicoLisp", extension: ".l", command: "pil", after: []string{"-bye"}}
	sbcl     = lisp{name: "SBCL", extension: ".lisp", command: "sbcl", before: []string{"--script"}}
	allLisps = []lisp{lisp38, closures, picoLisp, sbcl}
)

func (l lisp) String() string { return l.name }

func (l lisp) commandFor(file string) *exec.Cmd {
	return exec.Command(l.command, slices.Concat(l.before, []string{file}, l.after)...)
}

// locate returns those of the lisps that can be run. Unless a binary is given,
// it builds lisp38 in dir.
func locate(lisps []lisp, binary, dir string, warnings io.Writer) (found []lisp, err error) {
	ourBinary := sync.OnceValues(func() (string, error) { return lisp38Binary(binary, dir) })
	for _, l := range lisps {
		if l.extension == lisp38.extension {
			if l.command, err = ourBinary(); err != nil {
				return nil, err
			}
			// A binary from before native code has no flag to turn it off.
			if l.name == closures.name && binary != "" && l.commandFor(os.DevNull).Run() != nil {
				fmt.Fprintf(warnings, "bench: skipping %s: %s does not take %s\n", l, binary, l.before[0])
				continue
			}
		} else if _, err := exec.LookPath(l.command); err != nil {
			fmt.Fprintf(warnings, "bench: skipping %s: %s is not on the PATH\n", l, l.command)
			continue
		}
		found = append(found, l)
	}
	if len(found) == 0 {
		return nil, errors.New("no Lisp to run")
	}
	return found, nil
}

func lisp38Binary(given, dir string) (string, error) {
	if given != "" {
		return exec.LookPath(given)
	}
	// Windows needs the extension, and the others do not mind it.
	binary := filepath.Join(dir, "lisp38.exe")
	if output, err := exec.Command("go", "build", "-o", binary, "lisp38").CombinedOutput(); err != nil {
		return "", fmt.Errorf("building lisp38: %w\n%s", err, output)
	}
	return binary, nil
}
