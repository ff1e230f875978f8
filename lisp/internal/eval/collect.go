package eval

import (
	"maps"
	"slices"
	"time"

	"lisp38/lisp/internal/heap"
)

// Reclaim collects now. It is a safe point, and faults if the heap is full.
func (m *Machine) Reclaim() {
	if !m.collect() {
		panic(heap.StorageFull.Fault(heap.Unbound))
	}
}

func (m *Machine) collect() (fits bool) {
	start := time.Now()
	m.Collections++
	fits = m.Collect(m.markRoots, 8*m.sp+nodeSize*len(m.units))
	m.sweepUnits()
	maps.DeleteFunc(m.owners, func(fn Value, u *unit) bool { return !m.IsMarked(fn) || !m.IsDefined(u.owner) })
	maps.DeleteFunc(m.homes, func(fn Value, _ *Module) bool { return !m.IsMarked(fn) })
	maps.DeleteFunc(m.Lines, func(list Value, _ heap.Position) bool { return !m.IsMarked(list) })
	maps.DeleteFunc(m.written, func(c Value, _ bool) bool { return !m.IsMarked(c) })
	m.sweepIt()
	if m.stress {
		m.Poison()
	}
	m.collectionDue = false
	m.Collecting += time.Since(start)
	return fits
}

func (m *Machine) markRoots() {
	for place, word := range m.stack[:m.sp] {
		if f := m.frameAt(place); f != nil {
			m.markUnit(f.unit)
		} else if !word.IsSmall() {
			m.Mark(word)
		}
	}
	for _, f := range m.functions {
		if f != nil && f.def != heap.Nil {
			m.Mark(f.name)
			m.Mark(f.def)
		}
	}
	m.markModules()
	for _, roots := range m.roots {
		roots(m.Mark)
	}
	m.Mark(m.form)
	m.Mark(m.returned)
	m.markIt()
	for _, why := range m.paused {
		why.mark(&m.Heap)
	}
	for _, e := range []*Error{m.LastError, m.Caught, m.Pending} {
		if e != nil {
			e.mark(&m.Heap)
		}
	}
	m.markCachedUnits()
}

// markCachedUnits keeps the code of each list that is itself kept. That code
// may hold macro expansions, with code of their own, and so on.
func (m *Machine) markCachedUnits() {
	for again := true; again; {
		again = false
		for _, u := range m.units {
			if u.marked != m.Collections && u.arity != stale && m.IsMarked(u.source) {
				m.markUnit(u)
				again = true
			}
		}
	}
}

func (m *Machine) markUnit(u *unit) {
	if u.marked == m.Collections {
		return
	}
	u.marked = m.Collections
	m.Mark(u.source)
	m.Mark(u.name)
	m.Mark(u.owner)
	for _, v := range u.read {
		m.Mark(v)
	}
	for _, v := range u.kept {
		m.Mark(v)
	}
}

// sweepUnits drops the code that was not marked, and watches the cells of the
// rest again.
func (m *Machine) sweepUnits() {
	live := m.units[:0]
	m.readers, m.searches = nil, 0
	clear(m.seen[:])
	clear(m.types)
	for _, f := range m.functions {
		f.sweepCallers()
	}
	for _, f := range m.hidden {
		f.sweepCallers()
	}
	for _, u := range m.units {
		if u.marked == m.Collections {
			live = append(live, u)
			for _, c := range u.read {
				m.Watch(c)
			}
			continue
		}
		m.uncache(u)
		u.discardCode()
		for _, f := range u.frames {
			m.frames[f.marker.Index()] = nil
			m.freeFrames = append(m.freeFrames, f.marker.Index())
		}
		*u = unit{arity: stale, owner: u.owner, system: u.system, module: u.module} // a call site or owners may still point to it
	}
	clear(m.units[len(live):])
	m.units = live
	if m.engine != nil {
		m.engine.Sweep()
	}
}

func (f *function) sweepCallers() {
	if f != nil {
		f.callers = slices.DeleteFunc(f.callers, func(u *unit) bool { return u.marked != f.m.Collections || u.read == nil })
		f.watchType()
	}
}
