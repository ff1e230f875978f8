package editor

import "lisp38/lisp"

// A trade says that two cells exchanged their elements, as when a list's first
// moves to a new cell to make room. It is how equal atoms stay told apart.
type trade struct{ a, b lisp.Value }

// A bookmark is a chain that can be found again after the list has changed.
type bookmark struct {
	chain  *link // nil if the bookmark is not set
	trades int   // how many there had been
}

func (s *session) bookmark() bookmark { return s.bookmarkAt(s.chain) }

func (s *session) bookmarkAt(l *link) bookmark { return bookmark{l, len(s.trades)} }

// returnTo goes to b or, if that is gone, to the nearest list that held it.
func (s *session) returnTo(b bookmark) { s.chain, _ = s.relocate(b) }

// relocate returns where b is now. If it is gone, that is the nearest list that
// held it, and present is false.
func (s *session) relocate(b bookmark) (l *link, present bool) {
	moved := destinations(s.trades[b.trades:])
	if _, traded := moved[b.chain.cell]; (!traded || b.chain.expr.IsCons()) && s.intact(b.chain) {
		return b.chain, true
	}
	positions := s.positions(s.top)
	for old := b.chain; old != nil; old = old.up {
		if l := s.rediscover(old, positions, moved); l != nil {
			return l, old == b.chain
		}
	}
	return s.top, false
}

// destinations returns the cell that each traded cell's element is in now.
func destinations(trades []trade) map[lisp.Value]lisp.Value {
	to := map[lisp.Value]lisp.Value{}
	for i := len(trades) - 1; i >= 0; i-- {
		a, b := trades[i].a, trades[i].b
		to[a], to[b] = destination(to, b), destination(to, a)
	}
	return to
}

func destination(moved map[lisp.Value]lisp.Value, cell lisp.Value) lisp.Value {
	if to, traded := moved[cell]; traded {
		return to
	}
	return cell
}

// intact reports whether every link of a chain is still true.
func (s *session) intact(l *link) bool {
	for ; l.up != nil; l = l.up {
		if !l.isTail && s.in.Car(l.cell) != l.expr || l.afterDot() && s.in.Cdr(l.cell) != l.expr ||
			cellIndex(s.in, l.up.expr, l.cell) < 0 {
			return false
		}
	}
	return l == s.top
}

// rediscover finds one link again, or what has taken its place; or returns nil.
func (s *session) rediscover(old *link, positions map[lisp.Value]*link, moved map[lisp.Value]lisp.Value) *link {
	holder, first := positions[destination(moved, old.cell)], positions[old.expr]
	switch {
	case holder != nil && !old.isTail && holder.expr == old.expr:
		return holder
	case first != nil:
		return first.asTail()
	case holder == nil || !old.isTail:
		return holder
	case !old.afterDot():
		return holder.asTail()
	case s.in.Cdr(holder.cell) != lisp.Nil:
		return s.tailAfter(holder.up, holder.cell)
	}
	return nil
}

// positions returns, for each cell under top, where its element first appears.
func (e *editor) positions(top *link) map[lisp.Value]*link {
	found := map[lisp.Value]*link{}
	var pending []*link
	plan := func(list *link, cell lisp.Value) {
		if cell.IsCons() {
			pending = append(pending, e.element(list, cell))
		}
	}
	for plan(top, top.expr); len(pending) > 0; {
		l := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; found[l.cell] == nil {
			found[l.cell] = l
			plan(l.up, e.in.Cdr(l.cell))
			plan(l, l.expr)
		}
	}
	return found
}
