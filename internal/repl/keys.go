package repl

import (
	"unicode"
	"unicode/utf8"

	"github.com/chzyer/readline"
)

// A keystroke is one key, or a run of ordinary characters. Keys are numbered
// as in readline: a control key is its character, and a Meta key is negative.
type keystroke struct {
	key  rune
	text []rune // for keyText
}

// Keys that readline has no number for.
const (
	keyNone rune = unicode.MaxRune + 1 + iota
	keyText
	keyDelete // unlike Ctrl-D, never the end of input
	keyMetaEnter
	keyPasteStart
	keyPasteEnd
)

// escapeKeys gives the key for what follows ESC.
var escapeKeys = map[string]rune{
	"[A": readline.CharPrev, "OA": readline.CharPrev,
	"[B": readline.CharNext, "OB": readline.CharNext,
	"[C": readline.CharForward, "OC": readline.CharForward,
	"[D": readline.CharBackward, "OD": readline.CharBackward,
	"[H": readline.CharLineStart, "OH": readline.CharLineStart,
	"[1~": readline.CharLineStart, "[7~": readline.CharLineStart,
	"[F": readline.CharLineEnd, "OF": readline.CharLineEnd,
	"[4~": readline.CharLineEnd, "[8~": readline.CharLineEnd,
	"f": readline.MetaForward, "[1;3C": readline.MetaForward, "[1;5C": readline.MetaForward,
	"b": readline.MetaBackward, "[1;3D": readline.MetaBackward, "[1;5D": readline.MetaBackward,
	"d":     readline.MetaDelete,
	"\x7f":  readline.MetaBackspace,
	"\r":    keyMetaEnter,
	"[3~":   keyDelete,
	"[200~": keyPasteStart,
	"[201~": keyPasteEnd,
}

// decodeKey returns the first keystroke in b and its length, which is zero if
// b holds only part of one.
func decodeKey(b []byte) (keystroke, int) {
	switch {
	case len(b) == 0:
		return keystroke{}, 0
	case b[0] == readline.CharEsc:
		return decodeEscape(b)
	case isControl(b[0]):
		return keystroke{key: rune(b[0])}, 1
	}
	return decodeText(b)
}

func isControl(c byte) bool { return c < ' ' || c == readline.CharBackspace }

func decodeText(b []byte) (keystroke, int) {
	stroke, n := keystroke{key: keyText}, 0
	for n < len(b) && !isControl(b[n]) && utf8.FullRune(b[n:]) {
		r, length := utf8.DecodeRune(b[n:])
		stroke.text = append(stroke.text, r)
		n += length
	}
	return stroke, n
}

// decodeEscape drops an unknown sequence whole, but a stray ESC alone.
func decodeEscape(b []byte) (keystroke, int) {
	if len(b) < 2 {
		return keystroke{}, 0
	}
	isSequence := b[1] == '[' || b[1] == 'O'
	n := 2
	if isSequence {
		if n = sequenceLength(b); n == 0 {
			return keystroke{}, 0
		}
	}
	if key, ok := escapeKeys[string(b[1:n])]; ok {
		return keystroke{key: key}, n
	}
	if !isSequence {
		n = 1
	}
	return keystroke{key: keyNone}, n
}

// sequenceLength measures ESC, an introducer, parameters and a final letter.
// It returns zero if the end has not arrived.
func sequenceLength(b []byte) int {
	for i := 2; i < len(b); i++ {
		switch c := b[i]; {
		case '@' <= c && c <= '~':
			return i + 1
		case c < ' ' || c > '~':
			return i
		}
	}
	return 0
}
