package fnfile

import (
	"slices"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/syntax"
)

// A piece is part of the new form, with the old text that it is to be written
// from, if there is any.
type piece struct {
	value heap.Value
	old   *slot
	same  bool     // the old text reads as value
	moved bool     // old is from another place
	parts []*piece // of a list that is not the same; a dot is one of them
	dot   bool
}

// A slot is an old item with the white space and comments round it.
type slot struct {
	*syntax.Item
	before string // from the end of the line before, or else from the last token
	after  string // a comment on the same line, with the space before it
	inner  string // what is left before a list's closing bracket
	slots  []*slot
	index  int
	up     *slot
	taken  bool // some piece is written from it
	gone   bool // or from one that holds it, all at once
}

const (
	// maxDepth is how deep old and new are compared. Below, new text is written.
	maxDepth = 500
	// maxTable bounds the work of aligning one list's elements.
	maxTable = 1 << 20
)

// A matcher finds what survives of an old form in a new one.
type matcher struct {
	m     *eval.Machine
	text  string
	print func(heap.Value) fingerprint
}

func (c *matcher) slot(it *syntax.Item, depth int) *slot {
	s := &slot{Item: it}
	if it.Opener == "" || depth > maxDepth {
		return s
	}
	from := it.Start + len(it.Opener)
	gapUpTo := func(to int) string {
		gap := c.text[from:to]
		if n := len(s.slots); n > 0 {
			s.slots[n-1].after, gap = splitGap(gap)
		}
		return gap
	}
	for i, part := range it.Parts {
		child := c.slot(part, depth+1)
		child.before, child.index, child.up = gapUpTo(part.Start), i, s
		s.slots, from = append(s.slots, child), part.End
	}
	s.inner = gapUpTo(max(from, it.End-1))
	return s
}

// match returns the piece for v, written as far as may be from old.
func (c *matcher) match(v heap.Value, old *slot) *piece {
	p := &piece{value: v, old: old}
	old.taken = true
	switch {
	case c.same(v, old):
		p.same, old.gone = true, true
	case old.IsList() && v.IsCons() && old.slots != nil:
		p.parts = c.align(c.elements(v), old.slots)
	case len(old.slots) == 1 && !old.IsList() && c.m.Car(v) == c.m.Car(old.Value) && c.isQuotation(v):
		p.parts = []*piece{c.match(c.m.Cadr(v), old.slots[0])}
	default:
		p.old, old.taken = nil, false
	}
	return p
}

func (c *matcher) isQuotation(v heap.Value) bool {
	return c.m.Cdr(v).IsCons() && c.m.Cddr(v) == heap.Nil
}

// same also tells 1 from 1.0, which are EQUAL.
func (c *matcher) same(v heap.Value, old *slot) bool {
	return v == old.Value || c.m.Equal(v, old.Value) && c.print(v) == c.print(old.Value)
}

func (c *matcher) elements(list heap.Value) (parts []*piece) {
	for ; list.IsCons(); list = c.m.Cdr(list) {
		parts = append(parts, &piece{value: c.m.Car(list)})
	}
	if list != heap.Nil {
		parts = append(parts, &piece{value: heap.Dot, dot: true}, &piece{value: list})
	}
	return parts
}

// likeness scores v as a later state of old; zero means unrelated.
func (c *matcher) likeness(p *piece, old *slot) int {
	m, v := c.m, p.value
	switch {
	case p.dot || old.Value == heap.Dot:
		if p.dot && c.text[old.Start:old.End] == "." {
			return 1
		}
		return 0
	case m.Equal(v, old.Value) && v.IsCons():
		return 1000
	case m.Equal(v, old.Value):
		return 100
	case !v.IsCons() || !old.Value.IsCons():
		return 0
	}
	score := 0
	for a, b, n := v, old.Value, 0; a.IsCons() && b.IsCons() && n < 8; a, b, n = m.Cdr(a), m.Cdr(b), n+1 {
		if m.Equal(m.Car(a), old.Value) || m.Equal(v, m.Car(b)) {
			return 0 // one was wrapped to make the other, which reclaim will see
		}
		if m.Equal(m.Car(a), m.Car(b)) {
			score += 10
		} else if shareAnElement(m, m.Car(a), m.Car(b)) {
			score += 5
		}
	}
	return score
}

// shareAnElement reports whether two lists have the same first or second element.
func shareAnElement(m *eval.Machine, a, b heap.Value) bool {
	return a.IsCons() && b.IsCons() && (m.Equal(m.Car(a), m.Car(b)) || m.Cdr(a).IsCons() && m.Equal(m.Cadr(a), m.Cadr(b)))
}

// align pairs new elements with old ones, in order, for the greatest likeness.
func (c *matcher) align(parts []*piece, olds []*slot) []*piece {
	pair := func(i, j int) {
		if parts[i].dot {
			parts[i].old, parts[i].same, olds[j].taken = olds[j], true, true
		} else {
			parts[i] = c.match(parts[i].value, olds[j])
		}
	}
	first, n, k := 0, len(parts), len(olds)
	for ; first < min(n, k) && c.likeness(parts[first], olds[first]) >= 100; first++ {
		pair(first, first)
	}
	for ; first < min(n, k) && c.likeness(parts[n-1], olds[k-1]) >= 100; n, k = n-1, k-1 {
		pair(n-1, k-1)
	}
	if (n-first)*(k-first) > maxTable {
		for i := first; i < min(n, k) && !parts[i].dot && olds[i].Value != heap.Dot; i++ {
			pair(i, i)
		}
		return parts
	}
	best := c.table(parts[first:n], olds[first:k])
	for i, j := 0, 0; first+i < n && first+j < k; {
		switch best[i][j] {
		case best[i+1][j]:
			i++
		case best[i][j+1]:
			j++
		default:
			pair(first+i, first+j)
			i, j = i+1, j+1
		}
	}
	return parts
}

// table returns the greatest likeness of each tail of parts with each of olds.
func (c *matcher) table(parts []*piece, olds []*slot) [][]int {
	best := make([][]int, len(parts)+1)
	for i := range best {
		best[i] = make([]int, len(olds)+1)
	}
	for i, p := range slices.Backward(parts) {
		for j, old := range slices.Backward(olds) {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+c.likeness(p, old))
		}
	}
	return best
}

// reclaim finds the old lists and commented atoms that were moved, wrapped or
// unwrapped, so that they take their text and comments with them.
func (c *matcher) reclaim(root *piece, old *slot) {
	spare := map[fingerprint][]*slot{}
	var offer func(s *slot)
	offer = func(s *slot) {
		if !s.taken && (s.Opener != "" || hasComment(s.before+s.after)) && s.Value != heap.Dot {
			key := c.print(s.Value)
			spare[key] = append(spare[key], s)
		}
		for _, part := range s.slots {
			if !s.gone {
				offer(part)
			}
		}
	}
	offer(old)
	if len(spare) > 0 {
		c.claim(root, spare, 0)
	}
}

// claim reports whether any of p is written from old text.
func (c *matcher) claim(p *piece, spare map[fingerprint][]*slot, depth int) (found bool) {
	if p.old != nil {
		for _, part := range p.parts {
			c.claim(part, spare, depth+1)
		}
		return true
	}
	if p.dot || depth > maxDepth {
		return false
	}
	for key := c.print(p.value); len(spare[key]) > 0; {
		s := spare[key][0]
		if spare[key] = spare[key][1:]; s.isFree() {
			p.old, p.same, p.moved, s.taken, s.gone = s, true, true, true, true
			return true
		}
	}
	if !p.value.IsCons() {
		return false
	}
	parts := c.elements(p.value)
	for _, part := range parts {
		found = c.claim(part, spare, depth+1) || found
	}
	if found {
		p.parts = parts
	}
	return found
}

// isFree reports whether none of s's text is written anywhere yet.
func (s *slot) isFree() bool {
	for above := s.up; above != nil; above = above.up {
		if above.gone {
			return false
		}
	}
	return !s.holdsTaken()
}

func (s *slot) holdsTaken() bool { return s.taken || slices.ContainsFunc(s.slots, (*slot).holdsTaken) }
