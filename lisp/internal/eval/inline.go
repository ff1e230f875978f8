package eval

import "lisp38/lisp/internal/heap"

// The commonest builtins have a fast path for their usual arguments, compiled
// into the caller. For any other arguments it calls the builtin itself, so what
// a builtin means is written only there.

// A slowPath calls a builtin for a fast path that has given up.
type slowPath struct {
	m       *Machine
	builtin *Builtin
	form    Value
	negated bool // the fast path tests the opposite of the builtin
}

//go:noinline
func (s *slowPath) of1(x Value) Value {
	s.m.form = s.form
	return s.m.callBuiltin(s.builtin, s.m.Push(x))
}

//go:noinline
func (s *slowPath) of2(x, y Value) Value {
	base := s.m.Push(x)
	s.m.Push(y)
	s.m.form = s.form
	return s.m.callBuiltin(s.builtin, base)
}

// after is eval for a second operand: x, the first, must outlive it.
func (n *node) after(x Value) Value {
	if v := *n.slot; v != heap.Unbound {
		return v
	}
	return n.runAfter(x)
}

func (n *node) runAfter(x Value) Value {
	m := n.m
	m.Push(x)
	v := n.run()
	m.pop()
	return v
}

// inline returns the fast path for a call of b with its arguments in cells, or nil.
func (n *node) inline(b *Builtin, cells []Value) code {
	slow := &slowPath{m: n.m, builtin: b, form: n.form}
	if test, ok := tests[b.Like]; ok && test.arity == len(cells) && !test.givesArgument {
		return test.compile(n, slow, cells, n.literal(heap.T), n.literal(heap.Nil))
	}
	if path := carsAndCdrs(b.Like); path != "" && len(cells) == 1 {
		return inlinePath(slow, n.operand(cells[0]), path)
	}
	if op := unary[b.Like]; op != nil && len(cells) == 1 {
		return op(slow, n.operand(cells[0]))
	}
	if op := binary[b.Like]; op != nil && len(cells) == 2 {
		return op(slow, n.operand(cells[0]), n.operand(cells[1]))
	}
	return nil
}

var unary = map[string]func(slow *slowPath, a *node) code{
	"ADD1": inlineAdd1, "SUB1": inlineSub1,
}

var binary = map[string]func(slow *slowPath, a, b *node) code{
	"CONS": inlineCons, "PLUS": inlinePlus, "DIFFERENCE": inlineDifference,
	"TIMES": inlineTimes, "QUOTIENT": inlineQuotient, "REMAINDER": inlineRemainder,
}

// carsAndCdrs returns the As and Ds of a name like CADR, or "".
func carsAndCdrs(name string) string {
	if len(name) < 3 || name[0] != 'C' || name[len(name)-1] != 'R' {
		return ""
	}
	path := name[1 : len(name)-1]
	for _, step := range path {
		if step != 'A' && step != 'D' {
			return ""
		}
	}
	return path
}

func inlinePath(slow *slowPath, a *node, path string) code {
	m := slow.m
	switch path {
	case "A":
		return func() Value {
			x := a.eval()
			if x.IsCons() {
				return m.Car(x)
			}
			return slow.of1(x)
		}
	case "D":
		return func() Value {
			x := a.eval()
			if x.IsCons() {
				return m.Cdr(x)
			}
			return slow.of1(x)
		}
	case "AD":
		return func() Value {
			x := a.eval()
			if y := m.Cdr(x); y.IsCons() {
				return m.Car(y)
			}
			return slow.of1(x)
		}
	case "ADD":
		return func() Value {
			x := a.eval()
			if y := m.Cdr(m.Cdr(x)); y.IsCons() {
				return m.Car(y)
			}
			return slow.of1(x)
		}
	}
	return func() Value {
		x := a.eval()
		v := x
		for i := len(path) - 1; i >= 0; i-- {
			switch {
			case !v.IsCons():
				return slow.of1(x)
			case path[i] == 'A':
				v = m.Car(v)
			default:
				v = m.Cdr(v)
			}
		}
		return v
	}
}

func inlineCons(slow *slowPath, a, b *node) code {
	m := slow.m
	return func() Value {
		x := a.eval()
		y := *b.slot
		if y == heap.Unbound { // after, spelt out to save a Go frame in recursion
			m.Push(x)
			y = b.run()
			m.pop()
		}
		if m.HasRoom() {
			return m.ConsInRoom(x, y)
		}
		return slow.of2(x, y)
	}
}

// A small integer n is the word 2n+1, so sums need no shifting, and overflow
// of the word is overflow of the small range.

func inlineAdd1(slow *slowPath, a *node) code {
	return func() Value {
		x := a.eval()
		if x.IsSmall() && int(x+2) > int(x) {
			return x + 2
		}
		return slow.of1(x)
	}
}

func inlineSub1(slow *slowPath, a *node) code {
	return func() Value {
		x := a.eval()
		if x.IsSmall() && int(x-2) < int(x) {
			return x - 2
		}
		return slow.of1(x)
	}
}

func inlinePlus(slow *slowPath, a, b *node) code {
	return func() Value {
		x := a.eval()
		if !x.IsSmall() {
			return slow.of2(x, b.runAfter(x))
		}
		y := b.eval()
		if sum := x - 1 + y; y.IsSmall() && int((x^sum)&(y^sum)) >= 0 {
			return sum
		}
		return slow.of2(x, y)
	}
}

func inlineDifference(slow *slowPath, a, b *node) code {
	return func() Value {
		x := a.eval()
		if !x.IsSmall() {
			return slow.of2(x, b.runAfter(x))
		}
		y := b.eval()
		if diff := x - y; y.IsSmall() && int((x^y)&(x^diff)) >= 0 {
			return diff + 1
		}
		return slow.of2(x, y)
	}
}

// isHalfWord reports whether v is a small integer that cannot overflow a product.
func isHalfWord(v Value) bool { return v.IsSmall() && v+1<<32 < 1<<33 }

func inlineTimes(slow *slowPath, a, b *node) code {
	return func() Value {
		x := a.eval()
		y := b.after(x)
		if isHalfWord(x) && isHalfWord(y) && x.Int()*y.Int() <= heap.MaxSmall {
			return heap.Small(x.Int() * y.Int())
		}
		return slow.of2(x, y)
	}
}

func inlineQuotient(slow *slowPath, a, b *node) code {
	return func() Value {
		x := a.eval()
		y := b.after(x)
		if (x & y).IsSmall() && y.Int() > 0 {
			return heap.Small(x.Int() / y.Int())
		}
		return slow.of2(x, y)
	}
}

func inlineRemainder(slow *slowPath, a, b *node) code {
	return func() Value {
		x := a.eval()
		y := b.after(x)
		if (x & y).IsSmall() && y.Int() > 0 {
			return heap.Small(x.Int() % y.Int())
		}
		return slow.of2(x, y)
	}
}
