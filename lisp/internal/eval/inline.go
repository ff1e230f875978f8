package eval

import "lisp38/lisp/internal/heap"

// The commonest builtins have a fast path for their usual arguments, compiled
// into the caller. For any other arguments it calls the builtin itself, so what
// a builtin means is written only there.

// An operation is a call of a builtin, with its first two operands.
type operation struct {
	m       *Machine
	a, b    node
	builtin *Builtin
	form    Value
}

func (n *node) operation(b *Builtin, cells []Value) *operation {
	s := new(operation)
	s.init(n, b, cells)
	return s
}

func (s *operation) init(n *node, b *Builtin, cells []Value) {
	s.m, s.builtin, s.form = n.m, b, n.form
	n.placeOperands(cells[:min(2, len(cells))], &s.a, &s.b)
}

//go:noinline
func (s *operation) slow1(x Value) Value {
	s.m.form = s.form
	return s.m.callBuiltin(s.builtin, s.m.Push(x))
}

//go:noinline
func (s *operation) slow2(x, y Value) Value {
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
	return n.evalAfter(x)
}

func (n *node) evalAfter(x Value) Value {
	base := n.m.reserve()
	n.m.hold(base, x)
	v := n.eval()
	n.m.sp = base
	return v
}

// inline returns the fast path for a call of b with its arguments in cells, or nil.
func (n *node) inline(b *Builtin, cells []Value) code {
	if t, ok := tests[b.Like]; ok && t.arity == len(cells) && !t.givesArgument {
		t.builtin = b
		return n.choose(t, n, cells, n.literal(heap.T), n.literal(heap.Nil))
	}
	if path := carsAndCdrs(b.Like); path != "" && len(cells) == 1 {
		return n.inlinePath(n.operation(b, cells), path)
	}
	if fast, ok := fastPaths[b.Like]; ok && fast.arity == len(cells) {
		return fast.compile(n.operation(b, cells))
	}
	return nil
}

var fastPaths = map[string]struct {
	arity   int
	compile func(*operation) code
}{
	"ADD1": {1, inlineAdd1}, "SUB1": {1, inlineSub1}, "CONS": {2, inlineCons},
	"PLUS": {2, inlinePlus}, "DIFFERENCE": {2, inlineDifference}, "TIMES": {2, inlineTimes},
	"QUOTIENT": {2, inlineQuotient}, "REMAINDER": {2, inlineRemainder}, "GETPROP": {2, inlineGetProp},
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

func (n *node) inlinePath(s *operation, path string) code {
	if variable := n.car(s.a.source); variable.IsSymbol() && len(path) == 1 {
		n.of, n.half = &n.m.Symbol(n.keep(variable)).Value, heap.CarHalf
		if path == "D" {
			n.half = heap.CdrHalf
		}
	}
	switch path {
	case "A":
		return func() Value {
			x := s.a.eval()
			if x.IsCons() || x == heap.Nil {
				return s.m.Car(x)
			}
			return s.slow1(x)
		}
	case "D":
		return func() Value {
			x := s.a.eval()
			if x.IsCons() || x == heap.Nil {
				return s.m.Cdr(x)
			}
			return s.slow1(x)
		}
	case "AD":
		return func() Value {
			x := s.a.eval()
			if y := s.m.Cdr(x); y.IsCons() {
				return s.m.Car(y)
			}
			return s.slow1(x)
		}
	case "ADD":
		return func() Value {
			x := s.a.eval()
			if y := s.m.Cdr(s.m.Cdr(x)); y.IsCons() {
				return s.m.Car(y)
			}
			return s.slow1(x)
		}
	}
	return func() Value {
		x := s.a.eval()
		v := x
		for i := len(path) - 1; i >= 0; i-- {
			switch {
			case !v.IsCons():
				return s.slow1(x)
			case path[i] == 'A':
				v = s.m.Car(v)
			default:
				v = s.m.Cdr(v)
			}
		}
		return v
	}
}

func inlineCons(s *operation) code {
	return func() Value {
		x := s.a.eval()
		y := *s.b.slot
		if y == heap.Unbound { // after, spelt out to save a Go frame in recursion
			base := s.m.reserve()
			s.m.hold(base, x)
			y = s.b.eval()
			s.m.sp = base
		}
		if s.m.HasRoom() {
			return s.m.ConsInRoom(x, y)
		}
		return s.slow2(x, y)
	}
}

func inlineGetProp(s *operation) code {
	return func() Value {
		x := s.a.eval()
		y := s.b.after(x)
		if x.IsSymbol() {
			if tail, known := s.m.FindProperty(x, y); known {
				return s.m.Cadr(tail)
			}
		}
		return s.slow2(x, y)
	}
}

// A small integer n is the word 2n+1, so sums need no shifting, and overflow
// of the word is overflow of the small range.

func inlineAdd1(s *operation) code {
	return func() Value {
		x := s.a.eval()
		if x.IsSmall() && int(x+2) > int(x) {
			return x + 2
		}
		return s.slow1(x)
	}
}

func inlineSub1(s *operation) code {
	return func() Value {
		x := s.a.eval()
		if x.IsSmall() && int(x-2) < int(x) {
			return x - 2
		}
		return s.slow1(x)
	}
}

func inlinePlus(s *operation) code {
	return func() Value {
		x := s.a.eval()
		if !x.IsSmall() {
			return s.slow2(x, s.b.evalAfter(x))
		}
		y := s.b.eval()
		if sum := x - 1 + y; y.IsSmall() && int((x^sum)&(y^sum)) >= 0 {
			return sum
		}
		return s.slow2(x, y)
	}
}

func inlineDifference(s *operation) code {
	return func() Value {
		x := s.a.eval()
		if !x.IsSmall() {
			return s.slow2(x, s.b.evalAfter(x))
		}
		y := s.b.eval()
		if diff := x - y; y.IsSmall() && int((x^y)&(x^diff)) >= 0 {
			return diff + 1
		}
		return s.slow2(x, y)
	}
}

// isHalfWord reports whether v is a small integer that cannot overflow a product.
func isHalfWord(v Value) bool { return v.IsSmall() && v+1<<32 < 1<<33 }

func inlineTimes(s *operation) code {
	return func() Value {
		x := s.a.eval()
		y := s.b.after(x)
		if isHalfWord(x) && isHalfWord(y) && x.Int()*y.Int() <= heap.MaxSmall {
			return heap.Small(x.Int() * y.Int())
		}
		return s.slow2(x, y)
	}
}

func inlineQuotient(s *operation) code {
	return func() Value {
		x := s.a.eval()
		y := s.b.after(x)
		if (x & y).IsSmall() && y.Int() > 0 {
			return heap.Small(x.Int() / y.Int())
		}
		return s.slow2(x, y)
	}
}

func inlineRemainder(s *operation) code {
	return func() Value {
		x := s.a.eval()
		y := s.b.after(x)
		if (x & y).IsSmall() && y.Int() > 0 {
			return heap.Small(x.Int() % y.Int())
		}
		return s.slow2(x, y)
	}
}
