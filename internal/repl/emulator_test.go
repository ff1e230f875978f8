package repl

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// An emulator is as much of an xterm as the tests need.
type emulator struct {
	size
	lines   [][]string // scrollback, then the screen; "" is a wide character's right half
	top     int        // the screen's first line
	cursor  position   // its column is one past the last while a wrap is pending
	partial []byte
}

func newEmulator(s size) *emulator { return &emulator{size: s, lines: make([][]string, 1)} }

func (e *emulator) Write(p []byte) (int, error) {
	b := append(e.partial, p...)
	for utf8.FullRune(b) {
		r, n := utf8.DecodeRune(b)
		if r != '\x1b' {
			e.character(r)
		} else if n = sequenceLength(b); n == 0 {
			break
		} else {
			e.control(string(b[2:n-1]), b[n-1])
		}
		b = b[n:]
	}
	e.partial = b
	return len(p), nil
}

func (e *emulator) character(r rune) {
	switch r {
	case '\r':
		e.cursor.column = 0
	case '\n':
		e.lineFeed()
	case '\b':
		e.control("1", 'D')
	case '\a':
	default:
		e.print(r)
	}
}

func (e *emulator) lineFeed() {
	if e.cursor.row++; e.cursor.row == len(e.lines) {
		e.lines = append(e.lines, nil)
	}
	e.top = max(e.top, e.cursor.row-e.rows+1)
}

func (e *emulator) print(r rune) {
	width := runewidth.RuneWidth(r)
	if width == 0 {
		e.lines[e.cursor.row][e.cursor.column-1] += string(r)
		return
	}
	if e.cursor.column+width > e.columns {
		e.cursor.column = 0
		e.lineFeed()
	}
	line := e.lines[e.cursor.row]
	for len(line) < e.cursor.column+width {
		line = append(line, " ")
	}
	copy(line[e.cursor.column:], []string{string(r), ""}[:width])
	e.lines[e.cursor.row] = line
	e.cursor.column += width
}

func (e *emulator) control(parameter string, command byte) {
	n, _ := strconv.Atoi(parameter)
	c := &e.cursor
	if strings.IndexByte("ABCDJ", command) >= 0 {
		c.column = min(c.column, e.columns-1)
	}
	switch command {
	case 'A':
		c.row = max(c.row-n, e.top)
	case 'B':
		c.row = min(c.row+n, len(e.lines)-1)
	case 'C':
		c.column = min(c.column+n, e.columns-1)
	case 'D':
		c.column = max(c.column-n, 0)
	case 'H':
		*c = position{e.top, 0}
	case 'J':
		line := e.lines[c.row]
		e.lines[c.row] = line[:min(c.column, len(line))]
		clear(e.lines[c.row+1:])
	}
}

// String is all the text, with | at the cursor and no blanks at any end.
func (e *emulator) String() string {
	var b strings.Builder
	for i, line := range e.lines {
		text := strings.Join(line, "")
		if i == e.cursor.row {
			n := min(e.cursor.column, len(line))
			gap := strings.Repeat(" ", e.cursor.column-n)
			text = strings.Join(line[:n], "") + gap + "|" + strings.Join(line[n:], "")
		}
		b.WriteString(strings.TrimRight(text, " ") + "\n")
	}
	return strings.TrimRight(b.String(), "\n")
}
