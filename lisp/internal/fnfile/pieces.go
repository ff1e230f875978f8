package fnfile

import (
	"cmp"
	"strings"

	"lisp38/lisp/internal/syntax"
)

// How each kind of piece is written.

func (w *writer) piece(p *piece) {
	switch {
	case p.same:
		w.asWritten(p.old, w.column-columnOf(w.text, p.old.Start), !p.old.Borrowed)
	case p.dot:
		w.put(".")
	case p.parts == nil:
		w.layOut(p.value)
	case p.old == nil:
		w.newList(p)
	default:
		w.changedList(p)
	}
}

// asWritten writes an old item moved sideways by shift. Unless its brackets are
// all its own, it is closed by parentheses.
func (w *writer) asWritten(s *slot, shift int, ownBrackets bool) {
	if s.slots == nil && s.inner == "" && !s.Borrowed || shift == 0 && ownBrackets {
		w.put(w.text[s.Start:s.End])
		return
	}
	w.put(s.Opener)
	for _, part := range s.slots {
		w.gap(part.before, shift)
		w.asWritten(part, shift, !part.Borrowed)
		w.trail(part.after)
	}
	w.gap(s.inner, shift)
	w.close(s)
}

// newList writes a list that is new, but has old text somewhere in it.
func (w *writer) newList(p *piece) {
	w.put("(")
	indent, broken := w.column, false
	for i, part := range p.parts {
		if i == 1 && !p.parts[0].value.IsCons() && w.comment == "" && w.column < width/2 {
			w.put(" ")
			indent = w.column
		} else if i > 0 {
			w.separate(part, indent, broken)
		}
		start := w.out.Len()
		w.arrive(part, indent)
		broken = broken || w.brokeLineSince(start)
	}
	w.put(")")
}

// separate leads to a piece that has no white space of its own.
func (w *writer) separate(p *piece, indent int, ownLine bool) {
	flat := syntax.Style{Escape: true, Length: width}.String(&w.m.Heap, p.value)
	commented := w.comment != "" || p.old != nil && hasComment(p.old.before)
	if ownLine || commented || w.column > indent && advance(w.column+1, flat) >= width {
		w.newline(indent)
	} else {
		w.put(" ")
	}
}

// arrive writes a piece that is new here, with the comments that it brings.
func (w *writer) arrive(p *piece, indent int) {
	if !p.moved {
		w.piece(p)
		return
	}
	w.commentLines(commentsIn(p.old.before), indent)
	w.piece(p)
	w.trail(p.old.after)
}

func (w *writer) commentLines(comments []string, indent int) {
	for _, comment := range comments {
		w.put(comment)
		w.newline(indent)
	}
}

// changedList writes a list along the lines of its old text.
func (w *writer) changedList(p *piece) {
	old := p.old
	shift := w.column - columnOf(w.text, old.Start)
	w.put(old.Opener)
	indent, next := w.column, 0 // next is the first old part not yet passed
	tall := false               // a line has ended in the part before, or just before it
	for i, part := range p.parts {
		here := part.old
		if here == nil || part.moved {
			here = replaced(p, i, next)
		}
		if here != nil {
			w.orphans(old.slots[next:here.index], shift)
			next = here.index + 1
		}
		if i == 1 {
			indent = min(w.column+1, indent+width/4)
		}
		start := w.out.Len()
		w.lead(p, i, here, next, shift, indent, tall)
		if i > 0 && w.brokeLineSince(start) {
			indent = w.column
		}
		if here != nil && here != part.old {
			w.commentLines(here.lostWithin(w.text), w.column)
		}
		if w.arrive(part, w.column); here != nil && (here == part.old || !here.taken) {
			w.trail(here.after)
		}
		tall = w.brokeLineSince(start)
	}
	w.orphans(old.slots[next:], shift)
	if hasComment(old.inner) || next == len(old.slots) && p.parts[len(p.parts)-1].old == old.slots[next-1] {
		w.gap(old.inner, shift)
	}
	w.close(old)
}

// replaced returns the old part whose place the i-th new part takes, or nil.
func replaced(p *piece, i, next int) *slot {
	if next == len(p.old.slots) {
		return nil
	}
	for _, later := range p.parts[i+1:] {
		if later.old != nil && !later.moved {
			if later.old.index == next {
				return nil
			}
			break
		}
	}
	return p.old.slots[next]
}

// lead writes what comes before the i-th part, which stands where here stood,
// or is inserted before the old part numbered next if here is nil.
func (w *writer) lead(p *piece, i int, here *slot, next, shift, indent int, afterTall bool) {
	part, slots := p.parts[i], p.old.slots
	gap := ""
	switch {
	case here != nil && (here == part.old || !here.taken):
		gap = here.before
	case here != nil:
		gap = withoutComments(here.before)
	case part.value.IsCons():
		gap = withoutComments(slots[min(next, len(slots)-1)].before)
		if i == 1 && next == 1 && len(slots) > 2 { // the old first operand then starts a line, like the others
			slots[1].before = cmp.Or(onlyIfBreak(slots[1].before), onlyIfBreak(withoutComments(slots[2].before)), slots[1].before)
		}
	}
	switch ownLine := strings.Contains(gap, "\n"); {
	case i == 0 && !hasComment(gap) && (here == nil || here.index > 0):
		if w.comment != "" {
			w.newline(indent)
		}
	case ownLine || i == 0 && w.comment == "":
		w.gap(gap, shift)
	case here != nil && here.index > 0 && w.comment == "" && !(part.moved && hasComment(part.old.before)) &&
		(here == part.old && p.parts[i-1].old == slots[here.index-1] || gap != "" && !(afterTall && part.value.IsCons())):
		w.gap(gap, shift)
	default:
		w.separate(part, indent, afterTall && part.value.IsCons())
	}
}

func onlyIfBreak(gap string) string {
	if strings.Contains(gap, "\n") {
		return gap
	}
	return ""
}

// withoutComments returns the last line of a gap, with the break before it.
func withoutComments(gap string) string { return gap[max(0, strings.LastIndexByte(gap, '\n')):] }

// orphans keeps the comments of old parts that are gone, each on a line.
func (w *writer) orphans(slots []*slot, shift int) {
	for _, s := range slots {
		for _, comment := range s.lost(w.text) {
			w.newline(columnOf(w.text, s.Start) + shift)
			w.trail(comment)
		}
	}
}

// lost returns the comments in and beside s that no piece will write.
func (s *slot) lost(text string) []string {
	if s.taken {
		return nil
	}
	return append(append(commentsIn(s.before), s.lostWithin(text)...), commentsIn(s.after)...)
}

func (s *slot) lostWithin(text string) (comments []string) {
	if s.taken {
		return nil
	}
	if s.slots == nil {
		return commentsOf(text, s.Item)
	}
	for _, part := range s.slots {
		comments = append(comments, part.lost(text)...)
	}
	return append(comments, commentsIn(s.inner)...)
}
