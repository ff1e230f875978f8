package stream

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"

	"lisp38/lisp/internal/textfile"
)

// A Pipe gives the lines of an input that nobody is typing at a prompt.
type Pipe struct {
	in       *bufio.Reader
	encoding string
	started  bool
	waiting  chan line // the read in progress, which outlives an interrupt
	wake     chan struct{}
}

type line struct {
	text string
	err  error
}

// NewPipe returns a Pipe that decodes in as files are decoded.
func NewPipe(in io.Reader, encoding string) *Pipe {
	return &Pipe{in: bufio.NewReader(in), encoding: encoding, wake: make(chan struct{})}
}

// Interrupt ends the wait for a line, if there is one. Any goroutine may call it.
func (p *Pipe) Interrupt() {
	select {
	case p.wake <- struct{}{}:
	default:
	}
}

// Ask returns the next line.
func (p *Pipe) Ask(Prompt) (string, error) {
	if p.waiting == nil {
		if ready, _ := p.in.Peek(p.in.Buffered()); bytes.IndexByte(ready, '\n') >= 0 {
			return p.read()
		}
		p.waiting = make(chan line, 1)
		go func(done chan<- line) {
			text, err := p.read()
			done <- line{text, err}
		}(p.waiting)
	}
	select {
	case got := <-p.waiting:
		p.waiting = nil
		return got.text, got.err
	case <-p.wake:
		return "", ErrInterrupted
	}
}

func (p *Pipe) read() (string, error) {
	data, err := p.in.ReadBytes('\n')
	if len(data) == 0 {
		return "", err
	}
	if !p.started && looksWide(data) { // a newline byte does not end a line there
		rest, err := io.ReadAll(io.LimitReader(p.in, MaxFile))
		if err != nil {
			return "", err
		}
		data = append(data, rest...)
	}
	p.started = true
	text, _, err := textfile.Decode(data, p.encoding)
	if err != nil {
		return "", fmt.Errorf("standard input: %w", err)
	}
	return strings.TrimSuffix(textfile.UnixLines(text), "\n"), nil
}

// looksWide reports whether a first line is the start of UTF-16 or UTF-32.
func looksWide(data []byte) bool {
	return data[0] >= 0xFE || bytes.IndexByte(data[:min(2, len(data))], 0) >= 0
}
