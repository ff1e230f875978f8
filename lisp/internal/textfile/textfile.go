// Package textfile turns the bytes of a user's file into UTF-8 text and back.
// Every reader of user files goes through it, so that they all take the same
// encodings and a saved file keeps the encoding that it had.
package textfile

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

// A Format is how a file spelled its text. The zero Format is UTF-8 without a
// byte-order mark.
type Format struct {
	charset   charset
	marked    bool
	spellings spellings
}

// An Error is a fault in the contents of a file.
type Error struct {
	Line  int // from 1
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// errorAfter places a fault just after the text that precedes it.
func errorAfter(before, cause string) *Error {
	return &Error{Line: 1 + strings.Count(UnixLines(before), "\n"), Cause: cause}
}

// Decode returns the text that data spells in the named encoding, or in the
// one it detects if the name is empty. A byte-order mark is removed; line
// endings are left as they are. A fault in data is reported as an [*Error].
func Decode(data []byte, encoding string) (text string, f Format, err error) {
	if encoding == "" {
		f.charset, err = detect(data)
	} else {
		f.charset, err = named(encoding, data)
	}
	if err != nil {
		return "", Format{}, err
	}
	text, f.spellings, err = f.charset.decode(data)
	if err != nil {
		return "", Format{}, err
	}
	text, f.marked = strings.CutPrefix(text, byteOrderMark)
	return text, f, nil
}

// Encode is the inverse of [Decode]. A character that the encoding lacks is
// reported as an [*Error].
func (f Format) Encode(text string) ([]byte, error) {
	if f.marked {
		text = byteOrderMark + text
	}
	if f.charset == utf8Charset {
		return []byte(text), nil
	}
	encode := codecs[f.charset].encode
	data := make([]byte, 0, len(text))
	for i, r := range text {
		var fits bool
		if spelling, ok := f.spellings[r]; ok {
			data = append(data, spelling...)
		} else if data, fits = encode(data, r); !fits {
			return nil, errorAfter(text[:i], fmt.Sprintf("%q (%U) cannot be written in %s", r, r, f.charset))
		}
	}
	return data, nil
}

// String names the encoding, as in "UTF-16LE with a byte-order mark".
func (f Format) String() string {
	if f.marked {
		return f.charset.String() + " with a byte-order mark"
	}
	return f.charset.String()
}

// UnixLines turns each CRLF and each bare CR into LF.
func UnixLines(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// spellings holds a file's own bytes for characters that its encoding can
// write in several ways, as Shift_JIS can the NEC and IBM extensions. A file
// that spells one character in two ways is written back with the last.
type spellings map[rune]string

func (c charset) decode(data []byte) (string, spellings, error) {
	if c == utf8Charset && utf8.Valid(data) {
		return string(data), nil, nil
	}
	var (
		text  strings.Builder
		own   = spellings{}
		usual []byte
	)
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := codecs[c].decode(data)
		if r == invalid {
			return "", nil, errorAfter(text.String(), fmt.Sprintf("not valid %s: % #x", c, data[:size]))
		}
		if usual, _ = codecs[c].encode(usual[:0], r); !bytes.Equal(usual, data[:size]) {
			own[r] = string(data[:size])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String(), own, nil
}

// LineEnding returns the line ending that text uses most; LF if it has none.
func LineEnding(text string) string {
	both := strings.Count(text, "\r\n")
	switch lf, cr := strings.Count(text, "\n")-both, strings.Count(text, "\r")-both; {
	case both > lf && both >= cr:
		return "\r\n"
	case cr > lf:
		return "\r"
	}
	return "\n"
}
