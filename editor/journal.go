package editor

import (
	"slices"

	"lisp38/lisp"
)

type contents struct{ car, cdr lisp.Value }

func contentsOf(in *lisp.Interp, cell lisp.Value) contents {
	return contents{in.Car(cell), in.Cdr(cell)}
}

func (c contents) store(in *lisp.Interp, cell lisp.Value) {
	in.SetCar(cell, c.car)
	in.SetCdr(cell, c.cdr)
}

// A write is a change to one cell. It can be played in either direction.
type write struct {
	cell     lisp.Value
	from, to contents
}

// smash is the only way that a command changes a cell of the edited list.
func (s *session) smash(cell lisp.Value, to contents) {
	s.journal = append(s.journal, write{cell, contentsOf(s.in, cell), to})
	to.store(s.in, cell)
}

// rollBack takes back all but the journal's first n writes.
func (s *session) rollBack(n int) {
	for _, w := range slices.Backward(s.journal[n:]) {
		w.from.store(s.in, w.cell)
	}
	s.journal = s.journal[:n]
}

// revert takes back writes, provided that their cells are as they left them.
// Otherwise it changes nothing, and reports false.
func revert(in *lisp.Interp, writes []write) bool {
	for i, w := range slices.Backward(writes) {
		if contentsOf(in, w.cell) != w.to {
			replay(in, writes[i+1:])
			return false
		}
		w.from.store(in, w.cell)
	}
	return true
}

func replay(in *lisp.Interp, writes []write) {
	for _, w := range writes {
		w.to.store(in, w.cell)
	}
}
