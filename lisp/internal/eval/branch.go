package eval

import "lisp38/lisp/internal/heap"

// A test is a predicate's fast path, fused with the choice that it makes.
type test struct {
	arity         int
	unary         func(slow *slowPath, a, yes, no *node) code
	binary        func(slow *slowPath, a, b, yes, no *node) code
	negated       bool
	givesArgument bool // its true value is not T
}

var tests = map[string]test{
	"NULL":     {arity: 1, unary: branchOnValue, negated: true},
	"ATOM":     {arity: 1, unary: branchOnAtom},
	"LISTP":    {arity: 1, unary: branchOnCons, givesArgument: true},
	"NLISTP":   {arity: 1, unary: branchOnCons, negated: true},
	"LITATOM":  {arity: 1, unary: branchOnSymbol},
	"NUMBERP":  {arity: 1, unary: branchOnNumber, givesArgument: true},
	"ZEROP":    {arity: 1, unary: branchOnZero},
	"EQ":       {arity: 2, binary: branchOnEq},
	"NEQ":      {arity: 2, binary: branchOnEq, negated: true},
	"EQUAL":    {arity: 2, binary: branchOnEqual},
	"LESSP":    {arity: 2, binary: branchOnLess},
	"GEQ":      {arity: 2, binary: branchOnLess, negated: true},
	"GREATERP": {arity: 2, binary: branchOnGreater},
	"LEQ":      {arity: 2, binary: branchOnGreater, negated: true},
}

func (t test) compile(n *node, slow *slowPath, cells []Value, yes, no *node) code {
	if slow.negated = t.negated; t.negated {
		yes, no = no, yes
	}
	if t.arity == 1 {
		return t.unary(slow, n.operand(cells[0]), yes, no)
	}
	return t.binary(slow, n.operand(cells[0]), n.operand(cells[1]), yes, no)
}

// branch compiles a choice between two nodes by the form in a cell's CAR.
func (n *node) branch(cell Value, yes, no *node) code {
	site := n.later(nil, heap.Nil) // stands for the test in messages, and never runs
	site.nest, site.weight = n.nest, n.weight
	for range guardEvery {
		b, cells := n.knownCall(n.car(cell))
		t, ok := tests[b.Like]
		if !ok || t.arity != len(cells) {
			break
		}
		site.form = n.keep(n.car(cell))
		if b.Like != "NULL" {
			return t.compile(site, &slowPath{m: n.m, builtin: b, form: site.form}, cells, yes, no)
		}
		cell, yes, no = cells[0], no, yes
	}
	return branchOnValue(nil, site.operand(cell), yes, no)
}

var noBuiltin Builtin

// knownCall returns the builtin that form calls, and the cells of its
// arguments, if it is a test.
func (n *node) knownCall(form Value) (*Builtin, []Value) {
	m, head := n.m, n.car(form)
	if head.IsSymbol() && m.function(head).def != heap.Nil {
		b := m.BuiltinOf(m.callee(head, n.unit.system).def)
		if b != nil && tests[b.Like].arity > 0 && m.Cdr(m.Last(form)) == heap.Nil {
			return b, n.cells(n.cdr(form))
		}
	}
	return &noBuiltin, nil
}

// holds runs a comparison that the fast path could not decide.
func (s *slowPath) holds(x, y Value) bool { return s.of2(x, y) != heap.Nil != s.negated }

func branchOnValue(_ *slowPath, a, yes, no *node) code {
	return func() Value {
		if a.eval() != heap.Nil {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnAtom(_ *slowPath, a, yes, no *node) code {
	return func() Value {
		if a.eval().IsAtom() {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnCons(_ *slowPath, a, yes, no *node) code {
	return func() Value {
		if a.eval().IsCons() {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnSymbol(_ *slowPath, a, yes, no *node) code {
	return func() Value {
		if a.eval().IsSymbol() {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnNumber(_ *slowPath, a, yes, no *node) code {
	return func() Value {
		if a.eval().IsNumber() {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnZero(slow *slowPath, a, yes, no *node) code {
	return func() Value {
		if x := a.eval(); x == heap.Small(0) || x.IsBoxed() && slow.of1(x) != heap.Nil {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnEq(_ *slowPath, a, b, yes, no *node) code {
	return func() Value {
		if x := a.eval(); x == b.after(x) {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnEqual(slow *slowPath, a, b, yes, no *node) code {
	m := slow.m
	return func() Value {
		x := a.eval()
		if y := b.after(x); x == y || !(x&y).IsSmall() && !x.IsSymbol() && m.Equal(x, y) {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnLess(slow *slowPath, a, b, yes, no *node) code {
	return func() Value {
		x := a.eval()
		y := b.after(x)
		if (x & y).IsSmall() {
			if int(x) < int(y) {
				return yes.eval()
			}
		} else if slow.holds(x, y) {
			return yes.eval()
		}
		return no.eval()
	}
}

func branchOnGreater(slow *slowPath, a, b, yes, no *node) code {
	return func() Value {
		x := a.eval()
		y := b.after(x)
		if (x & y).IsSmall() {
			if int(x) > int(y) {
				return yes.eval()
			}
		} else if slow.holds(x, y) {
			return yes.eval()
		}
		return no.eval()
	}
}
