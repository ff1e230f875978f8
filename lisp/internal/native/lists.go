package native

import (
	"strings"

	"lisp38/lisp/internal/heap"
)

// listTemplate returns the template of a builtin that tests or takes apart data, or nil.
func listTemplate(name string) *template {
	switch name {
	case "NULL":
		return predicate(1, func(t *translator, o operands, to destination) { t.decide(o.first, equal, number(heap.Nil), to) })
	case "EQ":
		return predicate(2, func(t *translator, o operands, to destination) { t.decide(o.first, equal, o.second(), to) })
	case "NEQ":
		return predicate(2, func(t *translator, o operands, to destination) { t.decide(o.first, unequal, o.second(), to) })
	case "EQUAL", "SYS.STRICT-EQUAL", "EQP":
		return &template{arity: 2, test: (*translator).areEqual} // not pure, as it often fails
	case "ATOM":
		return predicate(1, (*translator).isAtom)
	case "NLISTP":
		return predicate(1, func(t *translator, o operands, to destination) {
			t.unlessTag(o.first, heap.CellTag, to.next)
			t.jump(to.ifNil)
		})
	case "LITATOM":
		return tagged(false, heap.SymbolTag)
	case "LISTP":
		return tagged(true, heap.CellTag)
	case "SMALLP":
		return tagged(true, heap.SmallTag)
	case "FIXP":
		return tagged(true, heap.SmallTag, heap.BigTag)
	case "NUMBERP":
		return tagged(true, heap.SmallTag, heap.BoxedNumberTag)
	case "FLOATP":
		return tagged(true, heap.FloatTag)
	case "STRINGP":
		return tagged(true, heap.StringTag)
	case "ARRAYP":
		return tagged(true, heap.ArrayTag)
	case "CONS":
		return &template{arity: 2, value: func(t *translator, o operands) { t.list(t.height, o, true) }}
	case "RPLACA":
		return &template{arity: 2, value: replacing(heap.CarHalf)}
	case "RPLACD":
		return &template{arity: 2, value: replacing(heap.CdrHalf)}
	case "MEMB":
		return &template{arity: 2, isPure: true, value: (*translator).memb}
	case "ASSOC":
		return &template{arity: 2, isPure: true, value: (*translator).assoc}
	case "LENGTH":
		return &template{arity: 1, isPure: true, givesSmall: true, value: (*translator).length}
	case "MEMBER":
		return &template{arity: 2, value: (*translator).member}
	case "SYS.STRICT-MEMBER":
		return &template{arity: 2, value: byWord((*translator).memb)}
	case "SYS.STRICT-ASSOC":
		return &template{arity: 2, value: byWord((*translator).assoc)}
	case "NTH":
		return &template{arity: 2, isPure: true, value: func(t *translator, o operands) { t.nth(o, o.all[0], o.all[1], 1) }}
	case "SYS.NTHCDR":
		return &template{arity: 2, isPure: true, value: func(t *translator, o operands) { t.nth(o, o.all[1], o.all[0], 0) }}
	case "LAST":
		return &template{arity: 1, isPure: true, value: func(t *translator, o operands) {
			t.lastCell(o.first, o.fail)
			t.move(o.first, in(s3))
		}}
	}
	if steps := strings.Trim(name, "CR"); len(steps) == len(name)-2 && name[0] == 'C' && steps != "" && strings.Trim(steps, "AD") == "" {
		return &template{arity: 1, isPure: true, seesUnbound: true, value: func(t *translator, o operands) { t.path(steps, o) }}
	}
	return nil
}

func predicate(arity int, test func(*translator, operands, destination)) *template {
	return &template{arity: arity, isPure: true, test: test}
}

func tagged(givesArgument bool, tags ...heap.Tag) *template {
	p := predicate(1, func(t *translator, o operands, to destination) {
		for _, tag := range tags {
			t.ifTag(o.first, tag, to.next)
		}
		t.jump(to.ifNil)
	})
	p.givesArgument = givesArgument
	return p
}

func (t *translator) isAtom(o operands, to destination) {
	t.ifTag(o.first, heap.CellTag, to.ifNil)
	t.unlessTag(o.first, heap.BoxedTag, to.next)
	t.ifTag(o.first, heap.BoxedNumberTag, to.next)
	t.jump(to.ifNil)
}

// areEqual leaves two cells to Go, and a boxed value with anything but a symbol.
func (t *translator) areEqual(o operands, to destination) {
	x, y := o.first, o.second().register
	t.branch(x, equal, in(y), to.next)
	t.ifTag(x, heap.SymbolTag, to.ifNil)
	t.ifTag(y, heap.SymbolTag, to.ifNil)
	t.ifTag(x, heap.BoxedTag, o.fail)
	t.ifTag(y, heap.BoxedTag, o.fail)
	t.compute(opOr, s1, x, in(y))
	t.ifTag(s1, heap.SmallTag, to.ifNil)
	t.jump(o.fail)
}

func half(cell register, h heap.Half) address { return address{rCells, cell, int64(h)} }

// path takes steps such as the AD of CADR, the last first.
func (t *translator) path(steps string, o operands) {
	done, from := t.label(), o.first
	for i := len(steps) - 1; i >= 0; i-- {
		odd, met := t.label(), from
		t.unlessTag(from, heap.CellTag, odd)
		t.rarely(odd, func() {
			t.branch(met, unequal, number(heap.Nil), o.fail)
			t.move(o.first, number(heap.Nil))
			t.jump(done)
		})
		into, h := s2, heap.CarHalf
		if i == 0 {
			into = o.first
		}
		if steps[i] == 'D' {
			h = heap.CdrHalf
		}
		t.load(into, half(from, h))
		from = into
	}
	t.uses[o.fail]++ // the rare code above is written after that of o.fail may have been
	t.mark(done)
}

// list makes one of what is on the stack from base up and then the operands, of which
// the last may be its tail. It fails unless the cells can be had side by side.
func (t *translator) list(base int, o operands, hasTail bool) {
	elements, tail := o.all, number(heap.Nil)
	if hasTail {
		elements, tail = elements[:len(elements)-1], elements[len(elements)-1]
	}
	pushed := t.height - base
	count := pushed + len(elements)
	if count == 0 {
		t.move(o.first, tail)
		return
	}
	t.allocate(count, o.fail)
	for i := range count {
		element, offset := in(s2), int64(i*heap.CellSize)
		if i < pushed {
			t.load(s2, slot(base+i))
		} else {
			element = elements[i-pushed]
		}
		t.store(address{rCells, s1, offset}, element)
		rest := tail
		if i < count-1 {
			t.compute(opAdd, s2, s1, number((i+1)*heap.CellSize))
			rest = in(s2)
		}
		t.store(address{rCells, s1, offset + 8}, rest)
	}
	t.move(o.first, in(s1))
}

// allocate leaves the first of some new cells in s1.
func (t *translator) allocate(count int, fail label) {
	next := t.at(t.engine.layout.Next)
	t.load(s1, next)
	t.compute(opAdd, s2, s1, number(count*heap.CellSize))
	t.load(s3, t.at(t.engine.layout.End))
	t.branch(s2, above, in(s3), fail)
	t.store(next, in(s2))
}

func replacing(h heap.Half) func(*translator, operands) {
	return func(t *translator, o operands) {
		t.unlessTag(o.first, heap.CellTag, o.fail)
		t.ifWatched(o.first, o.fail)
		t.store(half(o.first, h), o.second())
	}
}

// ifWatched jumps if code was made from a cell, which only Go can then change. It spoils s1 and s2.
func (t *translator) ifWatched(cell register, to label) {
	t.compute(opShiftRight, s1, cell, number(4+6-3)) // from the cell to the offset of its word of bits
	t.compute(opAnd, s1, s1, number(-8))
	t.load(s2, t.at(t.engine.layout.Watched))
	t.load(s2, address{s2, s1, 0})
	t.compute(opShiftRight, s1, cell, number(4))
	t.branch(s2, hasBit, in(s1), to)
}

// walk runs step on each cell of the list in s2, and then goes on with that atom in s2.
// It burns fuel, so that Go sees the list that is circular.
func (t *translator) walk(fail label, step func()) {
	turn, test := t.label(), t.label()
	t.jump(test)
	t.mark(turn)
	step()
	t.load(s2, half(s2, heap.CdrHalf))
	t.burn(1, fail)
	t.mark(test)
	t.ifTag(s2, heap.CellTag, turn)
}

// search gives what a step of walk leaves in a register when it jumps, or else NIL.
func (t *translator) search(o operands, result register, step func(found label)) {
	found := t.label()
	t.walk(o.fail, func() { step(found) })
	t.move(result, number(heap.Nil))
	t.mark(found)
	t.move(o.first, in(result))
}

func (t *translator) memb(o operands) {
	t.move(s2, o.second())
	t.search(o, s2, func(found label) {
		t.load(s1, half(s2, heap.CarHalf))
		t.branch(s1, equal, in(o.first), found)
	})
}

func (t *translator) assoc(o operands) {
	t.move(s2, o.second())
	t.search(o, s3, func(found label) {
		other := t.label()
		t.load(s3, half(s2, heap.CarHalf))
		t.unlessTag(s3, heap.CellTag, other)
		t.load(s1, half(s3, heap.CarHalf))
		t.branch(s1, equal, in(o.first), found)
		t.mark(other)
	})
}

func (t *translator) length(o operands) {
	t.move(s2, in(o.first))
	t.move(s3, number(heap.Small(0)))
	t.walk(o.fail, func() { t.compute(opAdd, s3, s3, number(2)) })
	t.move(o.first, in(s3))
}

// member is memb for a symbol, which is EQUAL only to itself.
func (t *translator) member(o operands) {
	t.unlessTag(o.first, heap.SymbolTag, o.fail)
	t.memb(o)
}

// byWord makes a search by EQ serve for strict equality, for a key that is equal only to its own word.
func byWord(search func(*translator, operands)) func(*translator, operands) {
	return func(t *translator, o operands) {
		t.ifTag(o.first, heap.CellTag, o.fail)
		t.ifTag(o.first, heap.BoxedTag, o.fail)
		search(t, o)
	}
}

// nth gives the n-th tail of a list, counting from first.
func (t *translator) nth(o operands, list, n operand, first int) {
	found := t.label()
	t.move(s3, n)
	t.unlessTag(s3, heap.SmallTag, o.fail)
	t.move(s2, list)
	t.walk(o.fail, func() {
		t.branch(s3, equal, number(heap.Small(first)), found)
		t.compute(opAdd, s3, s3, number(-2))
	})
	t.jump(o.fail) // it is past the end, or before the start
	t.mark(found)
	t.move(o.first, in(s2))
}

// lastCell leaves that of a list in s3, or NIL.
func (t *translator) lastCell(list register, fail label) {
	t.move(s2, in(list))
	t.move(s3, number(heap.Nil))
	t.walk(fail, func() { t.move(s3, in(s2)) })
}
