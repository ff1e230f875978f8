package eval

import "lisp38/lisp/internal/heap"

// The fast paths of arithmetic. A small integer n is the word 2n+1, so sums
// need no shifting, and overflow of the word is overflow of the small range.

// offset lets n's parent add sign × k to an operand that is a variable.
func (n *node) offset(operand *node, sign int, k Value) {
	if k.IsModest() && k != heap.Small(0) {
		n.of, n.suits, n.addend = n.variableIn(operand), heap.Modest(), heap.Small(sign*k.Int())-1
	}
}

func (n *node) inlineAdd1(s *operation) code {
	n.offset(&s.a, +1, heap.Small(1))
	return func(m *Machine) Value {
		x := s.a.eval(m)
		if x.IsSmall() && int(x+2) > int(x) {
			return x + 2
		}
		return s.slow1(m, x)
	}
}

func (n *node) inlineSub1(s *operation) code {
	n.offset(&s.a, -1, heap.Small(1))
	return func(m *Machine) Value {
		x := s.a.eval(m)
		if x.IsSmall() && int(x-2) < int(x) {
			return x - 2
		}
		return s.slow1(m, x)
	}
}

func (*node) inlineAbs(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		if size := max(int(x), int(2-x)); x.IsSmall() && size > 0 {
			return Value(size)
		}
		return s.slow1(m, x)
	}
}

func (n *node) inlinePlus(s *operation) code {
	n.offset(&s.a, +1, n.car(s.b.source))
	return func(m *Machine) Value {
		x := s.a.eval(m)
		if !x.IsSmall() {
			return s.slow2(m, x, s.b.runAfter(m, x))
		}
		y := s.b.eval(m)
		if sum := x - 1 + y; y.IsSmall() && int((x^sum)&(y^sum)) >= 0 {
			return sum
		}
		return s.slow2(m, x, y)
	}
}

// inlineSum compiles a PLUS of many operands.
//
//go:noinline
func (*node) inlineSum(s *operation) code {
	operands := s.operands()
	return func(m *Machine) Value {
		base, sum := m.sp, heap.Small(0)
		for _, operand := range operands {
			m.Push(operand.eval(m))
		}
		for _, x := range m.stack[base:m.sp] {
			if !sum.IsModest() || !x.IsModest() {
				return s.slowly(m, base)
			}
			sum += x - 1
		}
		m.sp = base
		return sum
	}
}

func (n *node) inlineDifference(s *operation) code {
	n.offset(&s.a, -1, n.car(s.b.source))
	return func(m *Machine) Value {
		x := s.a.eval(m)
		if !x.IsSmall() {
			return s.slow2(m, x, s.b.runAfter(m, x))
		}
		y := s.b.eval(m)
		if diff := x - y; y.IsSmall() && int((x^y)&(x^diff)) >= 0 {
			return diff + 1
		}
		return s.slow2(m, x, y)
	}
}

// isHalfWord reports whether v is a small integer that cannot overflow a product.
func isHalfWord(v Value) bool { return v.IsSmall() && v+1<<32 < 1<<33 }

func (*node) inlineTimes(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		if !x.IsSmall() {
			return s.slow2(m, x, s.b.runAfter(m, x))
		}
		y := s.b.eval(m)
		if isHalfWord(x) && isHalfWord(y) && x.Int()*y.Int() <= heap.MaxSmall {
			return heap.Small(x.Int() * y.Int())
		}
		return s.slow2(m, x, y)
	}
}

func (*node) inlineQuotient(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if (x & y).IsSmall() && y.Int() > 0 {
			return heap.Small(x.Int() / y.Int())
		}
		return s.slow2(m, x, y)
	}
}

func (*node) inlineRemainder(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if (x & y).IsSmall() && y.Int() > 0 {
			return heap.Small(x.Int() % y.Int())
		}
		return s.slow2(m, x, y)
	}
}
