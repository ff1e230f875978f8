package fnfile

import (
	"strings"

	"lisp38/lisp/internal/textfile"
)

// An edit replaces part of a text whose lines end in LF.
type edit struct {
	start, end int
	text       string
}

// splice makes edits, given in order, to raw, which is that text with any line
// endings. Those outside the edits stay; new lines get the commonest.
func splice(raw string, edits []edit) string {
	var out strings.Builder
	ending := textfile.LineEnding(raw)
	offset := 0
	take := func(to int) string {
		n := 0
		for ; offset < to; offset, n = offset+1, n+1 {
			if strings.HasPrefix(raw[n:], "\r\n") {
				n++
			}
		}
		taken := raw[:n]
		raw = raw[n:]
		return taken
	}
	for _, e := range edits {
		out.WriteString(take(e.start))
		take(e.end)
		out.WriteString(strings.ReplaceAll(e.text, "\n", ending))
	}
	return out.String() + raw
}

// narrowed returns e without what it would put back unchanged at either end.
func (e edit) narrowed(text string) edit {
	for e.start < e.end && e.text != "" && e.text[0] == text[e.start] {
		e.start, e.text = e.start+1, e.text[1:]
	}
	for e.start < e.end && e.text != "" && e.text[len(e.text)-1] == text[e.end-1] {
		e.end, e.text = e.end-1, e.text[:len(e.text)-1]
	}
	return e
}
