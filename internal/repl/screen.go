package repl

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
)

const (
	eraseBelow  = "\x1b[J"
	eraseScreen = "\x1b[H\x1b[2J"
)

// A screen shows one frame after another in the same place, writing only from
// the first cell that differs.
type screen struct {
	out     io.Writer
	palette palette
	size    size
	shown   *frame // its cursor is where the terminal's is
	queued  bytes.Buffer
}

// newScreen starts with the cursor after lead, which is on show already.
func newScreen(out io.Writer, p palette, size size, lead []cell) *screen {
	return &screen{out: out, palette: p, size: size, shown: newFrame(size.columns, lead)}
}

func (s *screen) show(f *frame) {
	s.update(f)
	s.flush()
}

// leave shows a last frame, whose cursor must be at its end, and goes below it.
func (s *screen) leave(f *frame) {
	s.update(f)
	s.queued.WriteString("\r\n")
	s.forget()
	s.flush()
}

// erase takes the frame off the screen, so that the next is drawn whole.
func (s *screen) erase() {
	s.moveUp(s.shown.cursor.row)
	s.queued.WriteString("\r" + eraseBelow)
	s.forget()
}

func (s *screen) clear() {
	s.queued.WriteString(eraseScreen)
	s.forget()
}

func (s *screen) resize(to size) {
	s.shown.cursor.row = s.shown.reflowedCursorRow(to.columns)
	s.size = to
	s.erase()
}

func (s *screen) forget() { s.shown = newFrame(s.size.columns, nil) }

func (s *screen) flush() { s.queued.WriteTo(s.out) }

func (s *screen) update(f *frame) {
	from, cell := firstDifference(s.shown, f)
	if from != s.shown.end() || from != f.end() {
		s.move(s.shown.cursor, from)
		if from != s.shown.end() {
			s.queued.WriteString(eraseBelow)
		}
		s.writeRows(f.rows[from.row:], cell)
		s.shown.cursor = f.end()
	}
	s.move(s.shown.cursor, f.cursor)
	s.shown = f
}

// firstDifference returns a position that is in both frames, and the index in
// its row of the cell there.
func firstDifference(a, b *frame) (position, int) {
	var at position
	for at.row < min(len(a.rows), len(b.rows))-1 && slices.Equal(a.rows[at.row].cells, b.rows[at.row].cells) {
		at.row++
	}
	x, y := a.rows[at.row].cells, b.rows[at.row].cells
	i := 0
	for ; i < min(len(x), len(y)) && x[i] == y[i]; i++ {
		at.column += x[i].width
	}
	return at, i
}

// writeRows lets the terminal wrap long lines itself, so that they can be
// copied, and reflowed, as one line.
func (s *screen) writeRows(rows []row, skip int) {
	s.writeCells(rows[0].cells[skip:])
	for i, r := range rows[1:] {
		if !rows[i].wrapped {
			s.queued.WriteString("\r\n")
		} else if r.width == 0 {
			s.queued.WriteString(" \r") // only a character makes the terminal wrap
		}
		s.writeCells(r.cells)
	}
}

func (s *screen) writeCells(cells []cell) {
	for len(cells) > 0 {
		var run strings.Builder
		style := cells[0].style
		for ; len(cells) > 0 && cells[0].style == style; cells = cells[1:] {
			run.WriteString(cells[0].text)
		}
		s.queued.WriteString(s.palette.paint(style, run.String()))
	}
}

func (s *screen) move(from, to position) {
	s.moveUp(from.row - to.row)
	s.step(to.row-from.row, 'B')
	s.step(to.column-from.column, 'C')
	s.step(from.column-to.column, 'D')
}

func (s *screen) moveUp(rows int) { s.step(rows, 'A') }

func (s *screen) step(count int, direction byte) {
	if count > 0 {
		fmt.Fprintf(&s.queued, "\x1b[%d%c", count, direction)
	}
}
