package native

import (
	"slices"
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// A scope is something that a jump out of it must undo, or may be bound for.
type scope struct {
	outer *scope

	frame    Frame // the variables that it binds
	base     int   // where their old values are
	isNested bool  // it has added to the depth

	loop   *Loop
	height int   // of the stack at the loop's labels
	done   label // where its value goes

	sorter label // the code that sends a jump word in r0 on its way, if any needs it
}

// within runs write inside a new scope.
func (t *translator) within(s scope, write func()) {
	s.outer, t.scope = t.scope, &s
	write()
	t.scope = s.outer
}

// binds reports whether a variable is sure to have a value.
func (s *scope) binds(symbol *heap.Symbol) bool {
	for ; s != nil && !symbol.EverUnbound; s = s.outer {
		if slices.Contains(s.frame.Symbols, symbol) {
			return true
		}
	}
	return false
}

// bind exchanges the values that arguments has left with those of a frame's
// variables, and pushes its marker.
func (t *translator) bind(frame Frame) {
	pushed := max(0, len(frame.Symbols)-inRegisters)
	for i, symbol := range frame.Symbols {
		t.load(s1, t.cellOf(symbol))
		if i < pushed {
			place := slot(t.height - pushed + i)
			t.load(s2, place)
			t.store(place, in(s1))
			t.store(t.cellOf(symbol), in(s2))
		} else {
			t.hold(in(s1))
			t.store(t.cellOf(symbol), in(register(i-pushed)))
		}
	}
	t.hold(number(frame.Marker))
}

// undo leaves a scope. It keeps r0.
func (t *translator) undo(s *scope) {
	for i, symbol := range slices.Backward(s.frame.Symbols) {
		t.load(s1, slot(s.base+i))
		t.store(t.cellOf(symbol), in(s1))
	}
	if s.isNested {
		t.deepen(-1)
	}
}

func (t *translator) deepen(by int) { t.compute(opAdd, rDepth, rDepth, number(2*by)) }

// enclose translates a body in a new scope, and leaves that.
func (t *translator) enclose(s scope, body *Form, to destination) {
	t.within(s, func() {
		t.value(body)
		t.undo(t.scope)
	})
	t.deliver(to)
}

func (b Bind) translate(t *translator, f *Form, to destination) {
	if !t.hasRoomFor(len(b.Values), f, to) {
		return
	}
	base := t.height
	t.arguments(b.Values, min(len(b.Values), inRegisters))
	t.bind(b.Frame)
	t.enclose(scope{frame: b.Frame, base: base}, b.Body, to)
	t.height = base
}

func (n Nested) translate(t *translator, f *Form, to destination) {
	empty := t.label()
	t.burn(1, empty)
	t.rarely(empty, func() { t.handBack(f, evaluating, to) })
	t.deepen(+1)
	t.enclose(scope{isNested: true}, n.Body, to)
}

// landing pushes what an escape to the marker under it needs, to go on at a label
// with its value in r0: see Engine.Land.
func (t *translator) landing(f *Form, to label) {
	p, start := t.code.point(f, landing), t.label()
	id := t.code.addSite(site{height: t.height, landing: p})
	t.compute(opAdd, s1, rStack, number(1)) // it then looks like a small integer
	t.hold(in(s1))
	t.hold(in(rDepth))
	t.hold(number(heap.Small(id)))
	t.rare = append(t.rare, func() {
		t.emit(instruction{op: opMark, to: start, point: p})
		t.jump(to)
	})
}

func (c Catch) translate(t *translator, f *Form, to destination) {
	base, done := t.height, t.label()
	t.value(c.Tag)
	t.hold(in(r0))
	t.hold(number(c.Marker))
	t.landing(f, done)
	t.form(c.Body, destination{next: done})
	t.height = base
	t.mark(done)
	t.deliver(to)
}

func (l Loop) translate(t *translator, f *Form, to destination) {
	base, done := t.height, t.label()
	t.within(scope{loop: &l, done: done}, func() {
		if l.Lands {
			t.landing(f, t.sorterOf(t.scope))
		}
		t.scope.height = t.height
		if l.isInProgress() {
			t.jump(t.sorterOf(t.scope))
		} else {
			t.form(l.Start, destination{next: done})
		}
		for _, c := range l.Labels {
			t.form(c.Form, destination{next: done})
		}
	})
	t.height = base
	t.mark(done)
	t.deliver(to)
}

// isInProgress reports whether the closures began the loop, and wait to be told how it ends.
func (l *Loop) isInProgress() bool { return l.Start == nil }

// labelled returns the form that a jump word leads to in s, or nil.
func (s *scope) labelled(word Value) *Form {
	if s.loop == nil {
		return nil
	}
	for _, c := range s.loop.Labels {
		if c.Word == word {
			return c.Form
		}
	}
	return nil
}

func (s *scope) endsAt(word Value) bool {
	return s.loop != nil && s.loop.Exit == word && !s.loop.isInProgress()
}

// jumpBy translates f, which is a jump word.
func (t *translator) jumpBy(f *Form, word Value) {
	for s := t.scope; s != nil; s = s.outer {
		if target := s.labelled(word); target != nil {
			// The stack above the loop is dead, and a frame there must not be undone again.
			defer func(height int) { t.height = height }(t.height)
			t.height = s.height
			t.turn(f, s, word, target)
			return
		}
		if s.endsAt(word) {
			t.move(r0, number(heap.Nil))
			t.jump(s.done)
			return
		}
		t.undo(s)
	}
	t.move(r0, number(word))
	t.jump(t.exit)
}

func (r Return) translate(t *translator, _ *Form, _ destination) {
	t.value(r.Value)
	for s := t.scope; s != nil; s = s.outer {
		if s.endsAt(r.Jump) {
			t.jump(s.done)
			return
		}
		t.undo(s)
	}
	t.store(t.returned(), in(r0))
	t.move(r0, number(r.Jump))
	t.jump(t.exit)
}

func (t *translator) returned() address { return t.at(unsafe.Pointer(t.engine.host.Returned)) }

// turn goes on at a label of the loop s, through the safe point of f.
func (t *translator) turn(f *Form, s *scope, word Value, target *Form) {
	empty, onward := t.label(), t.label()
	t.burn(1, empty)
	t.rarely(empty, func() {
		t.callGo(f, polling, site{task: t.engine.poll})
		t.jump(onward)
	})
	t.mark(onward)
	if !t.handsBack {
		t.jump(t.sharingOf(target).start)
		return
	}
	// The closures take the loop over, so that it can become hot again.
	t.move(r0, number(word))
	if s.loop.isInProgress() {
		t.jump(t.exit)
		return
	}
	t.callGo(f, continuing, site{task: s.loop.Continue, live: 1})
	t.ifTag(r0, heap.JumpTag, t.sorterOf(s))
	t.jump(s.done)
}

// followJump obeys a jump word that the closures may have left in r0.
func (t *translator) followJump() {
	mayCome := t.code.root.Frame == nil
	for s := t.scope; s != nil; s = s.outer {
		mayCome = mayCome || s.loop != nil
	}
	if mayCome {
		t.ifTag(r0, heap.JumpTag, t.sorterOf(t.scope))
	}
}

// sorterOf returns the code that obeys the jump word in r0, from inside a scope.
func (t *translator) sorterOf(s *scope) label {
	if s == nil {
		return t.exit
	}
	if s.sorter == 0 {
		s.sorter = t.label()
		t.rare = append(t.rare, func() {
			t.height, t.scope = s.height, s
			t.mark(s.sorter)
			t.sortJump(s)
		})
	}
	return s.sorter
}

func (t *translator) sortJump(s *scope) {
	if s.loop != nil {
		for _, c := range s.loop.Labels {
			other := t.label()
			t.branch(r0, unequal, number(c.Word), other)
			t.turn(c.Form, s, c.Word, c.Form)
			t.mark(other)
		}
	}
	if s.loop != nil && !s.loop.isInProgress() {
		other := t.label()
		t.branch(r0, unequal, number(s.loop.Exit), other)
		t.load(r0, t.returned())
		t.store(t.returned(), number(heap.Nil))
		t.jump(s.done)
		t.mark(other)
	}
	t.undo(s)
	t.jump(t.sorterOf(s.outer))
}
