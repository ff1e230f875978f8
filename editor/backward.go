package editor

import "lisp38/lisp"

// A retreat is a search in reverse print order. Like search, it keeps its own
// stack and runs no Lisp code.
type retreat struct {
	s       *session
	pattern *pattern
	agenda  []candidate // in print order, so the last is tried first
	seen    map[lisp.Value]bool
}

type candidate struct {
	at     *link
	opened bool // all that it contains has been tried
}

func (s *session) findBackward(c call) error {
	r := &retreat{s: s, pattern: s.pattern(c.args[0]), seen: map[lisp.Value]bool{}}
	found := r.from(s.chain, c.arg(1) != lisp.Nil || s.chain.up == nil)
	if r.pattern.err == nil && found == nil {
		return notFound
	}
	return s.jumpTo(found, r.pattern.err)
}

// from tries what comes before l at each level, and first l if it is included.
func (r *retreat) from(l *link, included bool) *link {
	if included {
		r.agenda = append(r.agenda, candidate{at: l})
	}
	for ; ; l = l.up {
		if found := r.drain(); found != nil || l.up == nil {
			return found
		}
		r.agenda = append(r.agenda, candidate{at: l.up, opened: true})
		if l.afterDot() {
			r.plan(l.up, l.expr)
		} else {
			r.plan(l.up, l.cell)
		}
	}
}

// plan adds the elements and tails of list that come before its tail stop.
func (r *retreat) plan(list *link, stop lisp.Value) {
	for rest := list.expr; rest != stop && !r.seen[rest]; {
		r.seen[rest] = true
		r.agenda = append(r.agenda, candidate{at: r.s.element(list, rest)})
		after := r.s.tailAfter(list, rest)
		if rest = after.expr; rest != stop && after.isTail {
			r.agenda = append(r.agenda, candidate{at: after, opened: true})
		}
		if !rest.IsCons() {
			return
		}
	}
}

func (r *retreat) drain() *link {
	for len(r.agenda) > 0 {
		c := r.agenda[len(r.agenda)-1]
		r.agenda = r.agenda[:len(r.agenda)-1]
		switch l := c.at; {
		case !c.opened && l.expr.IsCons():
			r.agenda = append(r.agenda, candidate{at: l, opened: true})
			r.plan(l, lisp.Nil)
		case l.isTail && r.pattern.matchesTail(l.expr), !l.isTail && r.pattern.matchesElement(l.expr):
			return l.landing()
		}
	}
	return nil
}
