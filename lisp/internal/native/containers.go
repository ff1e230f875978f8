package native

import "lisp38/lisp/internal/heap"

// containerTemplate returns the template of a builtin on properties, arrays or hash tables, or nil.
func containerTemplate(name string) *template {
	switch name {
	case "GETPROP":
		return &template{arity: 2, isPure: true, value: (*translator).getProp}
	case "PUTPROP":
		return &template{arity: 3, value: (*translator).putProp}
	case "SYS.PUT-IN-FRONT": // MacLisp's PUTPROP, which has the value before the property
		return &template{arity: 3, value: func(t *translator, o operands) {
			t.putProp(operands{o.first, []operand{o.all[0], o.all[2], o.all[1]}, o.fail})
		}}
	case "ELT":
		return &template{arity: 2, isPure: true, seesUnbound: true, value: func(t *translator, o operands) { t.load(o.first, t.element(o)) }}
	case "SETA":
		return &template{arity: 3, value: func(t *translator, o operands) {
			t.store(t.element(o), o.all[2])
			t.move(o.first, o.all[2])
		}}
	case "GETHASH":
		return &template{arity: 2, value: (*translator).getHash}
	}
	return nil
}

// findProperty jumps with the cell that holds a property's value in s2, or else goes on.
func (t *translator) findProperty(o operands, found label) {
	t.unlessTag(o.first, heap.SymbolTag, o.fail)
	t.load(s2, t.at(t.engine.layout.Symbols))
	t.compute(opShiftRight, s1, o.first, number(4-3))
	t.load(s2, address{s2, s1, 0})
	t.load(s2, after(s2, heap.SymbolPlist))
	t.walk(o.fail, func() {
		t.load(s3, half(s2, heap.CarHalf))
		t.load(s2, half(s2, heap.CdrHalf))
		t.unlessTag(s2, heap.CellTag, o.fail)
		t.branch(s3, equal, o.second(), found)
	})
}

func (t *translator) getProp(o operands) {
	found, done := t.label(), t.label()
	t.findProperty(o, found)
	t.move(o.first, number(heap.Nil))
	t.jump(done)
	t.mark(found)
	t.load(o.first, half(s2, heap.CarHalf))
	t.mark(done)
}

// putProp leaves a new property to Go.
func (t *translator) putProp(o operands) {
	found := t.label()
	t.findProperty(o, found)
	t.jump(o.fail)
	t.mark(found)
	t.move(s3, in(s2))
	t.ifWatched(s3, o.fail)
	t.store(half(s3, heap.CarHalf), o.all[2])
	t.move(o.first, o.all[2])
}

// element returns the address of an array's element. The array is a Go slice, whose
// spare capacity tells its origin: see heap.Origin.
func (t *translator) element(o operands) address {
	const sliceSize, length, capacity = 24, 8, 16
	t.unlessTag(o.first, heap.ArrayTag, o.fail)
	t.move(s3, o.second())
	t.unlessTag(s3, heap.SmallTag, o.fail)
	t.compute(opShiftRight, s3, s3, number(1))
	t.compute(opShiftRight, s1, o.first, number(8))
	t.compute(opMultiply, s1, s1, number(sliceSize))
	t.load(s2, t.at(t.engine.layout.Arrays))
	t.compute(opAdd, s2, s2, in(s1))
	t.load(s1, after(s2, capacity))
	t.compute(opAdd, s3, s3, in(s1))
	t.load(s1, after(s2, length))
	t.compute(opSubtract, s3, s3, in(s1))
	t.compute(opAdd, s3, s3, number(-1))
	t.branch(s1, notAbove, in(s3), o.fail)
	t.compute(opShiftLeft, s1, s3, number(3))
	t.load(s2, after(s2, 0))
	return address{s2, s1, 0}
}

// getHash is heap.GetHash for a key that is equal only to its own word.
func (t *translator) getHash(o operands) {
	const length, nearBits = 8, 0x1E
	key, table := o.first, o.second().register
	plain, turn, missing, done := t.label(), t.label(), t.label(), t.label()
	t.unlessTag(table, heap.TableTag, o.fail)
	t.ifTag(key, heap.BoxedTag, o.fail)
	t.compute(opShiftRight, s1, table, number(8-3))
	t.compute(opAnd, s1, s1, number(-8))
	t.load(s3, t.at(t.engine.layout.Tables))
	t.load(s3, address{s3, s1, 0})
	t.loadHalf(s2, after(s3, heap.TableOddities))
	t.branch(s2, equal, number(0), plain)
	t.unlessTag(key, heap.SymbolTag, o.fail)
	t.mark(plain)

	t.compute(opAnd, s1, key, number(^nearBits))
	t.compute(opMultiply, s1, s1, number(Value(heap.HashFactor)))
	t.compute(opShiftRight, s1, s1, number(32))
	t.compute(opAnd, s2, key, number(nearBits))
	t.compute(opShiftRight, s2, s2, number(1))
	t.compute(opAdd, s1, s1, in(s2))
	t.load(s2, after(s3, heap.TableBuckets+length))
	t.compute(opAdd, s2, s2, number(-1))
	t.compute(opAnd, s1, s1, in(s2))
	t.compute(opShiftLeft, s1, s1, number(2))
	t.load(s2, after(s3, heap.TableBuckets))
	t.loadHalf(s1, address{s2, s1, 0})

	// A link is one more than the index of its entry.
	field := func(offset int) address { return address{s3, s1, int64(offset - heap.EntryStride)} }
	t.load(s3, after(s3, heap.TableEntries))
	t.mark(turn)
	t.branch(s1, equal, number(0), missing)
	t.compute(opMultiply, s1, s1, number(heap.EntryStride))
	t.load(s2, field(heap.EntryKey))
	t.branch(s2, equal, in(key), done)
	t.loadHalf(s1, field(heap.EntryNext))
	t.jump(turn)
	t.mark(done)
	t.load(s1, field(heap.EntryValue))
	t.mark(missing) // where s1 is zero, which is NIL
	t.move(o.first, in(s1))
}
