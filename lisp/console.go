package lisp

import "errors"

// A Console is where a person types. The top level, READ and the editor all
// read from the one Console, so text typed ahead is never lost.
type Console interface {
	// Ask shows the prompt and returns one or more whole lines, without the
	// last newline. It returns io.EOF at the end of input, and ErrInterrupted
	// when the person abandons what they were typing.
	Ask(Prompt) (string, error)
}

// A Prompt says who is waiting for input.
type Prompt struct {
	Text      string   // "<-" at the top level, "*" in the editor, empty for READ
	Continued bool     // the text given so far ends inside a form
	Words     []string // command names to offer in completion, besides symbols
}

// ErrInterrupted is what a Console returns for Ctrl-C.
var ErrInterrupted = errors.New("interrupted")
