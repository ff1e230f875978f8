// Command prolog times lisp38's Prolog beside SWI-Prolog, where that is installed.
//
//	go run ./bench/prolog [-runs N] [PROGRAM...]
//
// Both consult the same file from programs/ and call its main/0, which must
// print what the .out file beside it holds. A time is the processor time of
// the whole process, start-up included.
package main

import (
	"bytes"
	"embed"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

//go:embed programs
var programs embed.FS

// driver has lisp38 run the program.pl of its working directory.
const driver = `(CONSULT "program.pl") (QUERY "main" 1)`

// A prolog is a command that runs the program.pl of its working directory.
type prolog []string

var swi = prolog{"swipl", "-q", "-g", "main", "-t", "halt", "program.pl"}

func main() {
	runs := flag.Int("runs", 3, "keep the best of `N` runs")
	flag.Parse()
	if err := run(os.Stdout, flag.Args(), *runs); err != nil {
		fmt.Fprintln(os.Stderr, "prolog:", err)
		os.Exit(1)
	}
}

func run(out io.Writer, names []string, runs int) error {
	if runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	names, err := choose(names)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "prolog")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	ours, err := build(dir)
	if err != nil {
		return err
	}
	prologs := []prolog{ours}
	if _, err := exec.LookPath(swi[0]); err == nil {
		prologs = append(prologs, swi)
	}
	return compare(out, prologs, names, dir, runs)
}

// choose checks the names of programs. None stands for all.
func choose(names []string) ([]string, error) {
	files, err := programs.ReadDir("programs")
	var all []string
	for _, file := range files {
		if name, ok := strings.CutSuffix(file.Name(), ".pl"); ok {
			all = append(all, name)
		}
	}
	for _, name := range names {
		if !slices.Contains(all, name) {
			return nil, fmt.Errorf("no program %q; there are %s", name, strings.Join(all, ", "))
		}
	}
	if len(names) == 0 {
		return all, err
	}
	return names, err
}

// build puts lisp38 and its driver in dir.
func build(dir string) (prolog, error) {
	binary := filepath.Join(dir, "lisp38.exe")
	cmd := exec.Command("go", "build", "-o", binary, "lisp38")
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	err := errors.Join(cmd.Run(), os.WriteFile(filepath.Join(dir, "driver.lsp"), []byte(driver), 0o600))
	return prolog{binary, "driver.lsp"}, err
}

// compare prints the table. lisp38 is the first of the prologs, and SWI-Prolog any second.
func compare(out io.Writer, prologs []prolog, names []string, dir string, runs int) error {
	const line = "%-14s %10v %14v %6v\n"
	fmt.Fprintf(out, line, "program", "lisp38 ms", "SWI-Prolog ms", "ratio")
	var logSum float64
	for _, name := range names {
		times, err := measure(prologs, name, dir, runs)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if len(times) == 1 {
			fmt.Fprintf(out, line, name, times[0].Milliseconds(), "not installed", "-")
			continue
		}
		ratio := float64(times[0]) / float64(times[1])
		logSum += math.Log(ratio)
		fmt.Fprintf(out, line, name, times[0].Milliseconds(), times[1].Milliseconds(), fmt.Sprintf("%.2f", ratio))
	}
	if len(prologs) > 1 {
		fmt.Fprintf(out, line, "geometric mean", "", "", fmt.Sprintf("%.2f", math.Exp(logSum/float64(len(names)))))
	}
	return nil
}

// measure returns each Prolog's best time. They take turns, so that a busy spell falls on both.
func measure(prologs []prolog, name, dir string, runs int) ([]time.Duration, error) {
	source, sourceErr := programs.ReadFile("programs/" + name + ".pl")
	answer, answerErr := programs.ReadFile("programs/" + name + ".out")
	writeErr := os.WriteFile(filepath.Join(dir, "program.pl"), source, 0o600)
	if err := errors.Join(sourceErr, answerErr, writeErr); err != nil {
		return nil, err
	}
	best := make([]time.Duration, len(prologs))
	for round := range runs {
		for i, p := range prologs {
			took, err := p.time(dir, answer)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", filepath.Base(p[0]), err)
			}
			if round == 0 || took < best[i] {
				best[i] = took
			}
		}
	}
	return best, nil
}

// time runs the program in dir, which must print the answer and nothing else.
func (p prolog) time(dir string, answer []byte) (time.Duration, error) {
	cmd := exec.Command(p[0], p[1:]...)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	if err != nil {
		return 0, fmt.Errorf("%w\n%s", err, output)
	}
	got, want := bytes.TrimSpace(output), bytes.TrimSpace(answer)
	if !bytes.Equal(got, want) {
		return 0, fmt.Errorf("wrong answer: got %q, want %q", got, want)
	}
	return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), nil
}
