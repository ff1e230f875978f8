package eval

import (
	"fmt"
	"sync/atomic"

	"lisp38/lisp/internal/heap"
)

const (
	// MaxDepth is the most calls that may be in progress.
	MaxDepth = 1_000_000
	// callsPerGoStack is how many run on one goroutine. With guardEvery, it
	// keeps each Go stack far below the size at which Go gives up.
	callsPerGoStack = 100_000
)

// Every function entry and loop back-edge compares depth with limit. Whoever
// needs attention lowers limit, so the usual path makes that one test for all
// of: stack overflow, collection, Ctrl-C and the watchers of calls.
type safePoints struct {
	interrupted   atomic.Bool
	collectionDue bool
	maxDepth      int
	stackEnd      int // the depth at which this goroutine's stack is full
	expanding     int // macro expansions in progress
	steps         int // safe points left, if that is limited
	stress        bool
}

// Interrupt makes the next safe point fault. Any goroutine may call it.
func (m *Machine) Interrupt() {
	m.interrupted.Store(true)
	m.limit.Store(-1)
}

// ClearInterrupt forgets an Interrupt that has not been acted on.
func (m *Machine) ClearInterrupt() { m.interrupted.Store(false) }

// CheckInterrupt faults after Interrupt. Unlike Poll, it never collects.
func (m *Machine) CheckInterrupt() {
	if m.interrupted.Load() {
		m.ClearInterrupt()
		panic(heap.Interrupted.Fault(heap.Unbound))
	}
}

// CollectAlways makes every safe point collect and spoil the free cells, so
// that tests find any value that is not rooted.
func (m *Machine) CollectAlways() {
	m.stress = true
	m.rearm()
}

// LimitSteps interrupts evaluation once it has passed n safe points.
func (m *Machine) LimitSteps(n int) {
	m.steps = n + 1
	m.rearm()
}

func (m *Machine) rearm() {
	m.limit.Store(int64(min(m.maxDepth, m.stackEnd)))
	if m.interrupted.Load() || m.collectionDue || m.stress || m.expanding > 0 || m.steps > 0 || m.profiler != nil {
		m.limit.Store(-1)
	}
}

func (m *Machine) needsAttention() bool { return int64(m.depth) > m.limit.Load() }

// mayDescend reports whether a call made at this depth needs no attention.
func (m *Machine) mayDescend(depth int) bool { return m.limit.Load() > int64(depth) }

// Poll is a safe point: it may collect, and may fault.
func (m *Machine) Poll() {
	if m.needsAttention() {
		m.attend()
	}
}

func (m *Machine) attend() {
	if m.isOnlyExpanding() {
		return
	}
	if m.steps > 1 {
		m.steps--
	} else if m.steps == 1 {
		panic(heap.Interrupted.Because(heap.Unbound, "the step limit is reached"))
	}
	m.CheckInterrupt()
	if m.collectionDue || m.stress {
		m.Reclaim()
	}
	m.rearm()
}

// runBody runs a function's body once its variables are bound. The hot calls
// spell this out.
func (m *Machine) runBody(u *unit) (v Value) {
	depth := m.depth
	if m.depth++; m.needsAttention() {
		v = m.runBodySlowly(u)
	} else {
		v = u.body.chosen(m).eval(m)
	}
	m.depth = depth
	return v
}

func (m *Machine) runBodySlowly(u *unit) Value {
	if m.expanding > 0 && !u.expander {
		u.expander = true
		m.watchAll(u, u.source)
	}
	if m.tally != nil {
		m.noteRun(u)
	}
	if m.profiler != nil && u.owner != heap.Nil && m.expanding == 0 {
		return m.profiled(m.profiler, u)
	}
	if m.isOnlyExpanding() { // so no closure need be made for descendSlowly
		return u.body.chosen(m).eval(m)
	}
	return m.descendSlowly(u.body.eval)
}

// isOnlyExpanding reports whether a call needs attention for no other reason.
func (m *Machine) isOnlyExpanding() bool {
	isWatched := m.interrupted.Load() || m.collectionDue || m.stress || m.steps > 0
	return m.expanding > 0 && !isWatched && m.depth <= min(m.maxDepth, m.stackEnd)
}

// Descend runs f as one more level of nesting. It is a safe point.
func (m *Machine) Descend(f code) (v Value) {
	if m.depth++; m.needsAttention() {
		v = m.descendSlowly(f)
	} else {
		v = f(m)
	}
	m.depth--
	return v
}

func (m *Machine) descendSlowly(f code) Value {
	if m.depth > m.maxDepth {
		panic(heap.StackOverflow.Because(heap.Unbound, fmt.Sprintf("more than %d nested calls", MaxDepth)))
	}
	if m.attend(); m.depth <= m.stackEnd {
		return f(m)
	}
	return m.onNewGoStack(f)
}

// onNewGoStack runs f on a goroutine of its own, while this one waits.
func (m *Machine) onNewGoStack(f code) (v Value) {
	end, done := m.stackEnd, make(chan Unwinding)
	m.stackEnd = m.depth + callsPerGoStack
	m.rearm()
	go func(f code) { done <- m.Intercept(func() { v = f(m) }) }(f)
	why := <-done
	m.stackEnd = end
	if m.rearm(); why != nil {
		m.Resume(why)
	}
	return v
}
