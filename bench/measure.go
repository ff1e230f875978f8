package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"
)

type bench struct {
	lisps []lisp
	dir   string // where the programs are written for the lisps to read
}

// A result is what one Lisp took to run one program.
type result struct {
	time   time.Duration
	memory int64 // peak resident bytes; 0 where the system does not say
	err    error
	absent bool // the program has no version for this Lisp
}

func (r result) timed() bool { return !r.absent && r.err == nil }

// A row has a result for each of the bench's lisps.
type row struct {
	program program
	results []result
}

func (r row) lacksVersion() bool {
	return slices.ContainsFunc(r.results, func(res result) bool { return res.absent })
}

// measure keeps each Lisp's fastest run, or its failure. The lisps take turns,
// so that a busy spell on the machine falls on all of them.
func (b bench) measure(p program, runs int) (row, error) {
	results := make([]result, len(b.lisps))
	var faults []error
	for round := range runs {
		for i, l := range b.lisps {
			if results[i].err != nil {
				continue
			}
			r := b.runOnce(l, p)
			if r.err != nil {
				faults = append(faults, fmt.Errorf("%s on %s: %w", p, l, r.err))
			}
			if round == 0 || r.err != nil || r.time < results[i].time {
				results[i] = r
			}
		}
	}
	return row{p, results}, errors.Join(faults...)
}

func (b bench) runOnce(l lisp, p program) result {
	if !p.hasVersionFor(l) {
		return result{absent: true}
	}
	source, sourceErr := p.file(l.extension)
	answer, answerErr := p.file(".out")
	file := filepath.Join(b.dir, p.String()+l.extension)
	if err := errors.Join(sourceErr, answerErr, os.WriteFile(file, source, 0o600)); err != nil {
		return result{err: err}
	}
	var stdout, stderr bytes.Buffer
	cmd := l.commandFor(file)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return result{err: fmt.Errorf("%w\n%s", err, stderr.Bytes())}
	}
	elapsed := time.Since(start)
	return result{time: elapsed, memory: peakMemory(cmd.ProcessState), err: checkAnswer(stdout.Bytes(), answer)}
}

func checkAnswer(got, want []byte) error {
	got, want = bytes.TrimSpace(got), bytes.TrimSpace(want)
	if !bytes.Equal(got, want) {
		return fmt.Errorf("wrong answer: got %q, want %q", got, want)
	}
	return nil
}
