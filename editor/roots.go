package editor

import "lisp38/lisp"

// hold keeps values from the collector until release is called. Holds nest:
// the last made is the first released.
func (s *session) hold(values ...lisp.Value) (release func()) {
	s.held = append(s.held, values)
	return func() { s.held = pop(s.held) }
}

// A marker shows one collection the values that the editor keeps in Go.
type marker struct {
	mark  func(lisp.Value)
	epoch uint64
}

func (e *editor) markRoots(mark func(lisp.Value)) {
	e.epoch++
	m := marker{mark, e.epoch}
	for _, s := range e.sessions {
		m.session(s)
	}
	for _, d := range e.archive {
		mark(d.subject.name)
		m.history(d.history)
	}
}

func (m marker) session(s *session) {
	m.chain(s.chain)
	m.history(s.history)
	m.writes(s.journal)
	for _, f := range s.running {
		m.mark(f.call.form)
		m.values(f.call.args...)
		m.chain(f.chain)
	}
	for _, values := range s.held {
		m.values(values...)
	}
}

func (m marker) history(h *history) {
	m.chain(h.top)
	for _, st := range h.steps {
		m.mark(st.form)
		m.chain(st.chain)
		m.writes(st.writes)
	}
}

// chain stops at a link already seen, so that shared links are walked once.
func (m marker) chain(l *link) {
	for ; l != nil && l.marked != m.epoch; l = l.up {
		l.marked = m.epoch
		m.values(l.expr, l.cell)
	}
}

func (m marker) writes(writes []write) {
	for _, w := range writes {
		m.values(w.cell, w.from.car, w.from.cdr, w.to.car, w.to.cdr)
	}
}

func (m marker) values(values ...lisp.Value) {
	for _, v := range values {
		m.mark(v)
	}
}
