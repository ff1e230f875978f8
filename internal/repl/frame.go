package repl

import (
	"unicode"

	"github.com/mattn/go-runewidth"
)

const tabWidth = 8

// widths takes characters of ambiguous width, such as Greek letters, as narrow
// in every locale, as terminals do unless told otherwise.
var widths = &runewidth.Condition{StrictEmojiNeutral: true}

// A cell is one character on the screen, with its combining marks.
type cell struct {
	text  string
	width int
	style style
}

type row struct {
	cells   []cell
	width   int
	wrapped bool // the row is full, and its line goes on in the next
}

type position struct{ row, column int }

// A frame is text laid out for the screen. Its last row is never full, so the
// cursor is never left in the last column waiting to wrap, where terminals
// differ in what they do next.
type frame struct {
	columns int
	rows    []row
	cursor  position
}

func newFrame(columns int, lead []cell) *frame {
	f := &frame{columns: columns, rows: []row{{}}}
	for _, c := range lead {
		f.add(c)
	}
	f.cursor = f.end()
	return f
}

func (f *frame) last() *row { return &f.rows[len(f.rows)-1] }

func (f *frame) end() position { return position{len(f.rows) - 1, f.last().width} }

func (f *frame) newLine() { f.rows = append(f.rows, row{}) }

func (f *frame) write(text string, s style) {
	for _, r := range text {
		f.put(r, s)
	}
}

func (f *frame) pad(columns int) {
	for range columns {
		f.add(cell{" ", 1, plainStyle})
	}
}

// put adds a character and returns where it went. A control character is shown
// in caret notation, never sent to the terminal.
func (f *frame) put(r rune, s style) position {
	at := f.end()
	switch width := widths.RuneWidth(r); {
	case r == '\t':
		f.pad(min(tabWidth-at.column%tabWidth, f.columns-at.column))
	case unicode.IsControl(r):
		f.write("^"+string(r&0x7f^0x40), s)
	case width == 0:
		f.combine(r)
	default:
		at = f.add(cell{string(r), width, s})
	}
	return at
}

func (f *frame) add(c cell) position {
	if room := f.columns - f.last().width; c.width > room {
		f.pad(room)
	}
	at, r := f.end(), f.last()
	r.cells = append(r.cells, c)
	r.width += c.width
	if r.width == f.columns {
		r.wrapped = true
		f.newLine()
	}
	return at
}

func (f *frame) combine(mark rune) {
	i := len(f.rows) - 1
	if i > 0 && f.rows[i].width == 0 && f.rows[i-1].wrapped {
		i--
	}
	if cells := f.rows[i].cells; len(cells) > 0 {
		cells[len(cells)-1].text += string(mark)
	}
}

// clip keeps as many rows around the cursor as the screen can hold, since the
// cursor cannot be moved to rows that have scrolled off.
func (f *frame) clip(height int) {
	if len(f.rows) <= height {
		return
	}
	keep := max(height-1, 1)
	top := min(max(f.cursor.row-keep/2, 0), len(f.rows)-keep)
	f.rows = f.rows[top : top+keep]
	f.cursor.row -= top
	if f.last().wrapped {
		f.newLine()
	}
}

// reflowedCursorRow is the cursor's row once the terminal has wrapped the
// frame's lines again for a new width.
func (f *frame) reflowedCursorRow(columns int) int {
	g := newFrame(columns, nil)
	for i, r := range f.rows[:f.cursor.row+1] {
		column := 0
		for _, c := range r.cells {
			if i == f.cursor.row && column >= f.cursor.column {
				break
			}
			g.add(c)
			column += c.width
		}
		justWrapped := r.width > 0 && g.last().width == 0
		if i < f.cursor.row && !r.wrapped && !justWrapped {
			g.newLine()
		}
	}
	return g.end().row
}
