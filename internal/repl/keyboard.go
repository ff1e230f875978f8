package repl

import (
	"bytes"
	"os"

	"github.com/chzyer/readline"
)

const (
	chunkSize    = 4096
	maxReadAhead = 1 << 20
)

// A keyboard holds the bytes typed and not yet used, from one prompt to the
// next. It reads only during a prompt, so that a computation can run in the
// background and keys typed while the program ends go to the shell.
type keyboard struct {
	pending []byte
	chunks  chan chunk
	reading bool // a goroutine is about to send on chunks
	pasting bool // between the marks that a terminal puts around pasted text
	afterCR bool
}

type chunk struct {
	bytes []byte
	err   error
}

func newKeyboard() *keyboard { return &keyboard{chunks: make(chan chunk, 1)} }

func readChunk() chunk {
	b := make([]byte, chunkSize)
	n, err := os.Stdin.Read(b)
	return chunk{b[:n], err}
}

// more delivers the next input, which the receiver must pass to accept.
func (k *keyboard) more() <-chan chunk {
	if !k.reading {
		k.reading = true
		go func() { k.chunks <- readChunk() }()
	}
	return k.chunks
}

func (k *keyboard) accept(c chunk) error {
	k.reading = false
	k.pending = append(k.pending, c.bytes...)
	return c.err
}

// gather takes in whatever has been typed already, without waiting.
func (k *keyboard) gather() {
	for !k.reading && len(k.pending) < maxReadAhead && inputWaiting() {
		if k.accept(readChunk()) != nil {
			return
		}
	}
}

// adoptCookedInput recovers a Ctrl-D typed before the terminal left cooked
// mode, which Linux hands over as a zero byte.
func (k *keyboard) adoptCookedInput() {
	k.gather()
	k.pending = bytes.ReplaceAll(k.pending, []byte{0}, []byte{readline.CharDelete})
}

func (k *keyboard) discard() {
	k.pending, k.pasting = nil, false
}

// takeInterrupt drops everything up to a Ctrl-C that is waiting, as the driver
// would have, and reports whether there was one.
func (k *keyboard) takeInterrupt() bool {
	k.gather()
	i := bytes.LastIndexByte(k.pending, readline.CharInterrupt)
	if i < 0 {
		return false
	}
	k.pending, k.pasting = k.pending[i+1:], false
	return true
}

// next returns the next keystroke, or false if it has not wholly arrived.
func (k *keyboard) next() (keystroke, bool) {
	for {
		stroke, n := decodeKey(k.pending)
		if n == 0 {
			k.gather()
			if stroke, n = decodeKey(k.pending); n == 0 {
				return keystroke{}, false
			}
		}
		k.pending = k.pending[n:]
		if stroke = k.interpret(stroke); stroke.key != keyNone {
			return stroke, true
		}
	}
}

// interpret tells pasted line endings and tabs from keys.
func (k *keyboard) interpret(stroke keystroke) keystroke {
	afterCR := k.afterCR
	k.afterCR = stroke.key == readline.CharEnter
	switch stroke.key {
	case keyPasteStart, keyPasteEnd:
		k.pasting = stroke.key == keyPasteStart
		return keystroke{key: keyNone}
	case readline.CharInterrupt:
		k.pasting = false
	case readline.CharCtrlJ:
		if afterCR {
			return keystroke{key: keyNone}
		}
		return keystroke{key: readline.CharEnter}
	case readline.CharTab, readline.CharCtrlL:
		if k.pasting || stroke.key == readline.CharTab && k.textFollows() {
			return keystroke{keyText, []rune{stroke.key}}
		}
	}
	return stroke
}

// textFollows spots a paste that has no marks: a person who presses Tab waits
// to see the result.
func (k *keyboard) textFollows() bool {
	k.gather()
	rest := bytes.TrimLeft(k.pending, "\t")
	return len(rest) > 0 && (rest[0] >= ' ' || rest[0] == '\r' || rest[0] == '\n')
}

// nextLine returns a line from a cooked terminal, or false if there is none yet.
func (k *keyboard) nextLine() (string, bool) {
	line, rest, found := bytes.Cut(k.pending, []byte{'\n'})
	if !found {
		return "", false
	}
	k.pending = rest
	return string(bytes.TrimSuffix(line, []byte{'\r'})), true
}
