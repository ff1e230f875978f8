package native

import (
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// A function that is a value is looked for in a table of links, one table for each
// number of arguments. If it is not there, Go does the work and adds it.

const (
	maxApplied = 12  // the most arguments that have a table
	tableSize  = 256 // a power of two
)

// tablePlace is where a function's link is, in any table.
func tablePlace(fn Value) int { return fn.Index() % tableSize }

// A mapping is what a mapping function does with each value.
type mapping uint8

const (
	discards mapping = iota + 1
	collects
	joins
	filters
	seeksTrue
	seeksFalse
)

func mappingOf(name string) mapping {
	switch name {
	case "MAPC":
		return discards
	case "MAPCAR":
		return collects
	case "MAPCONC":
		return joins
	case "SUBSET":
		return filters
	case "SOME":
		return seeksTrue
	case "EVERY":
		return seeksFalse
	}
	return 0
}

// higherOrder translates a call of a builtin that is given a function, or reports false.
func (t *translator) higherOrder(f *Form, b Builtin, to destination) bool {
	height := t.height
	switch how := mappingOf(b.Name); {
	case b.Name == "APPLY*" && 0 < len(b.Args) && len(b.Args)-1 <= maxApplied:
		t.applySpread(f, b, to)
	case how != 0 && len(b.Args) == 2:
		t.mapList(f, b, how, to)
	default:
		return false
	}
	t.height = height
	return true
}

// callValue calls the function at a place on the stack, with its frame from base up.
func (t *translator) callValue(f *Form, place, base, arity int, unknown label) {
	const linkSize = int(unsafe.Sizeof(Link{})) // which is what a value's index is shifted by
	link := t.at(unsafe.Pointer(&t.engine.tables[arity]))
	link.index = s2
	t.load(s1, slot(place))
	t.compute(opAnd, s2, s1, number((tableSize-1)*linkSize))
	t.load(s3, link)
	t.branch(s1, unequal, in(s3), unknown)
	link.offset += int64(unsafe.Offsetof(Link{}.entry))
	t.callAbove(base, func() { t.emit(instruction{op: opCall, at: link, point: t.code.point(f, calling)}) })
}

// learning returns a task that first links the function among its operands.
func (e *Engine) learning(task Task, operand, arity int) Task {
	return func(base int) Value {
		fn := (*e.host.Stack)[base+operand]
		if code := e.host.CodeOf(fn, arity); code != nil {
			code.connect(&e.tables[arity][tablePlace(fn)], fn)
		}
		return task(base)
	}
}

func (t *translator) applySpread(f *Form, b Builtin, to destination) {
	place, arity, unknown := t.height, len(b.Args)-1, t.label()
	count := min(arity, inRegisters)
	t.arguments(b.Args, count)
	t.callValue(f, place, place+1, arity, unknown)
	t.deliver(to)
	t.rarely(unknown, func() {
		t.callGo(f, helping, site{task: t.engine.learning(b.Task, 0, arity), live: count, base: place - t.height})
		t.deliver(to)
	})
}

// mapList runs down a list for as long as nothing is unusual, and gives the builtin the rest.
func (t *translator) mapList(f *Form, b Builtin, how mapping, to destination) {
	t.arguments(b.Args, 2)
	head := t.height
	last, element, list, fn := head+1, head+2, head+3, head+4
	for _, o := range []operand{number(heap.Nil), number(heap.Nil), number(heap.Nil), in(r0), in(r1)} {
		t.hold(o)
	}
	turn, onward, byGo, ended, done := t.label(), t.label(), t.label(), t.label(), t.label()
	t.branch(r0, equal, number(heap.Nil), ended)
	t.unlessTag(r0, heap.CellTag, byGo)
	t.mark(turn)
	t.load(r0, half(r0, heap.CarHalf))
	if how == filters {
		t.store(slot(element), in(r0))
	}
	t.callValue(f, fn, t.height, 1, byGo)
	called := t.label()
	t.mark(called)
	switch how {
	case filters:
		t.branch(r0, equal, number(heap.Nil), onward)
		t.load(r0, slot(element))
		fallthrough
	case collects:
		t.cellFor(f)
		t.attach(head, last)
		t.store(slot(last), in(r0))
	case joins:
		t.join(f, b, head)
	case seeksTrue:
		t.branch(r0, equal, number(heap.Nil), onward)
		t.load(r0, slot(list))
		t.jump(done)
	case seeksFalse:
		t.branch(r0, equal, number(heap.Nil), done)
	}
	t.mark(onward)
	t.load(r0, slot(list))
	t.load(r0, half(r0, heap.CdrHalf))
	t.store(slot(list), in(r0))
	t.ifTag(r0, heap.CellTag, turn)
	if how < seeksTrue { // the builtin warns of a dotted list
		t.branch(r0, unequal, number(heap.Nil), byGo)
	}
	t.mark(ended)
	if how == seeksFalse {
		t.move(r0, number(heap.T))
	} else {
		t.load(r0, slot(head))
	}
	t.mark(done)
	t.deliver(to)
	t.rarely(byGo, func() {
		if how == joins {
			t.callOneByGo(f, b, head, list, called)
		}
		t.callGo(f, helping, site{task: t.engine.learning(b.Task, 1, 1), base: list - t.height})
		if how == joins { // the rest was an atom, or else the whole
			t.branch(r0, unequal, number(heap.Nil), done)
		} else {
			t.attach(head, last)
		}
		t.load(r0, slot(head))
		t.jump(done)
	})
}

// callOneByGo has Go call the function for the next element and jumps, if there is one and
// joining has begun. The builtin cannot be given the rest: the lists may share cells.
func (t *translator) callOneByGo(f *Form, b Builtin, head, list int, called label) {
	host, other := &t.engine.host, t.label()
	t.load(s1, slot(head))
	t.branch(s1, equal, number(heap.Nil), other)
	t.load(s2, slot(list))
	t.unlessTag(s2, heap.CellTag, other)
	apply := func(base int) Value { return host.Apply((*host.Stack)[base+1], host.Heap.Car((*host.Stack)[base])) }
	t.callGo(f, continuing, site{task: t.engine.learning(t.engine.blaming(b, apply), 1, 1), base: list - t.height})
	t.jump(called)
	t.mark(other)
}

// cellFor makes r0 a list of what it was.
func (t *translator) cellFor(f *Form) {
	full, done := t.label(), t.label()
	t.list(t.height, operands{first: r0, all: []operand{in(r0)}, fail: full}, false)
	t.mark(done)
	t.rarely(full, func() {
		t.callGo(f, allocating, site{task: t.engine.enlist, live: 1})
		t.jump(done)
	})
}

// attach makes r0 the end of the list whose first and last cells are on the stack.
func (t *translator) attach(head, last int) {
	isFirst, done := t.label(), t.label()
	t.load(s1, slot(last))
	t.branch(s1, equal, number(heap.Nil), isFirst)
	t.store(half(s1, heap.CdrHalf), in(r0))
	t.jump(done)
	t.mark(isFirst)
	t.store(slot(head), in(r0))
	t.mark(done)
}

// join is heap.Builder's Join of r0, to the list whose first and last cells are at head and after.
func (t *translator) join(f *Form, b Builtin, head int) {
	byGo, done, last := t.label(), t.label(), head+1
	t.lastCell(r0, byGo)
	t.branch(s3, equal, number(heap.Nil), done)
	t.load(r1, slot(last))
	t.ifWatched(r1, byGo) // for NIL, that looks at the first cell, and does no harm
	t.attach(head, last)
	t.store(slot(last), in(s3))
	t.mark(done)
	t.rarely(byGo, func() {
		t.callGo(f, allocating, site{task: t.engine.blaming(b, t.engine.join), live: 1, base: head - t.height})
		t.jump(done)
	})
}

// blaming returns a task that does part of a builtin's work, so that its errors show that call.
func (e *Engine) blaming(b Builtin, task Task) Task {
	return func(base int) Value {
		*e.host.Form = b.Form
		return task(base)
	}
}

// join is the task for translator.join.
func (e *Engine) join(head int) Value {
	stack := *e.host.Stack
	list := heap.Builder{Head: stack[head], Last: stack[head+1]}
	list.Join(e.host.Heap, stack[*e.host.Height-1])
	stack[head], stack[head+1] = list.Head, list.Last
	return heap.Nil
}
