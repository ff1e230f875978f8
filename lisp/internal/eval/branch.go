package eval

import "lisp38/lisp/internal/heap"

// A choice is a test with the node to go on with for each outcome. The tests of
// a COND, with the AND, OR and NOT in them and the CONDs under them, make one
// graph of choices, which decide walks in a loop. A closure for each test ran a
// fifth slower, and much slower in deep recursion.
type choice struct {
	op      testOp
	yes, no *node
	operation
	negated bool // op tests the opposite of the builtin
}

type testOp uint8

const (
	isTrue testOp = iota
	isAtom
	isCons
	isSymbol
	isNumber
	isZero
	areEq
	areEqual
	isLess
	isGreater
)

// A test is the fast path of a predicate.
type test struct {
	op            testOp
	arity         int
	negated       bool
	givesArgument bool // its true value is not T
	builtin       *Builtin
}

var tests = map[string]test{
	"NULL":     {op: isTrue, arity: 1, negated: true},
	"ATOM":     {op: isAtom, arity: 1},
	"LISTP":    {op: isCons, arity: 1, givesArgument: true},
	"NLISTP":   {op: isCons, arity: 1, negated: true},
	"LITATOM":  {op: isSymbol, arity: 1},
	"NUMBERP":  {op: isNumber, arity: 1, givesArgument: true},
	"ZEROP":    {op: isZero, arity: 1},
	"EQ":       {op: areEq, arity: 2},
	"NEQ":      {op: areEq, arity: 2, negated: true},
	"EQUAL":    {op: areEqual, arity: 2},
	"LESSP":    {op: isLess, arity: 2},
	"GEQ":      {op: isLess, arity: 2, negated: true},
	"GREATERP": {op: isGreater, arity: 2},
	"LEQ":      {op: isGreater, arity: 2, negated: true},
}

// chosen returns the node that gives n's value, after making n's choices.
func (n *node) chosen() *node {
	if n.choice != nil {
		return n.choice.decide()
	}
	return n
}

func (c *choice) decide() *node {
	for {
		var holds bool
		switch x := c.a.eval(); c.op {
		case isTrue:
			holds = x != heap.Nil
		case isAtom:
			holds = x.IsAtom()
		case isCons:
			holds = x.IsCons()
		case isSymbol:
			holds = x.IsSymbol()
		case isNumber:
			holds = x.IsNumber()
		case isZero:
			holds = x == heap.Small(0) || x.IsBoxed() && c.slow1(x) != heap.Nil
		case areEq:
			holds = x == c.b.after(x)
		case areEqual:
			y := c.b.after(x)
			holds = x == y || !(x&y).IsSmall() && !x.IsSymbol() && c.m.Equal(x, y)
		case isLess:
			if y := c.b.after(x); (x & y).IsSmall() {
				holds = int(x) < int(y)
			} else {
				holds = c.slow2(x, y) != heap.Nil != c.negated
			}
		case isGreater:
			if y := c.b.after(x); (x & y).IsSmall() {
				holds = int(x) > int(y)
			} else {
				holds = c.slow2(x, y) != heap.Nil != c.negated
			}
		}
		next := c.no
		if holds {
			next = c.yes
		}
		if c = next.choice; c == nil {
			return next
		}
	}
}

// arm is last for an outcome of a choice, which takes no Go frame.
func (n *node) arm(build builder, source Value) *node {
	child := n.last(build, source)
	child.weight = n.weight
	return child
}

// branch compiles a choice between two nodes by the form in a cell's CAR.
func (n *node) branch(cell Value, yes, no *node) code {
	form := n.car(cell)
	t, cells := n.knownTest(form)
	if t.builtin == nil || t.op == isTrue && n.joined == maxJoined {
		return n.choose(test{op: isTrue}, n, []Value{cell}, yes, no)
	}
	site := *n // stands for the test in messages
	site.form = n.keep(form)
	if t.op != isTrue {
		return n.choose(t, &site, cells, yes, no)
	}
	outer := n.form
	defer func() { n.form, n.joined = outer, n.joined-1 }()
	n.form, n.joined = site.form, n.joined+1
	return n.branchOnAll(t.builtin.Like, cells, yes, no)
}

// branchOnAll compiles a choice by the NULL, AND or OR of the forms in cells.
func (n *node) branchOnAll(connective string, cells []Value, yes, no *node) code {
	if connective == "NULL" {
		return n.branch(cells[0], no, yes)
	}
	if len(cells) == 1 {
		return n.branch(cells[0], yes, no)
	}
	rest := n.arm(func(n *node, first Value) code {
		return n.branchOnAll(connective, n.cells(first), yes, no)
	}, cells[1])
	if connective == "AND" {
		return n.branch(cells[0], rest, no)
	}
	return n.branch(cells[0], yes, rest)
}

// knownTest returns the test that a form makes and the cells of its arguments,
// or a test with no builtin.
func (n *node) knownTest(form Value) (test, []Value) {
	m, head := n.m, n.car(form)
	if !head.IsSymbol() || !m.function(head).kernel || m.function(head).autoload != nil || m.Cdr(m.Last(form)) != heap.Nil {
		return test{}, nil
	}
	f := n.callee(head)
	b := m.BuiltinOf(f.def)
	if b == nil || f.spied || n.stops() {
		return test{}, nil
	}
	t, known := tests[b.Like]
	cells := n.cells(n.cdr(form))
	if (b.Like == "AND" || b.Like == "OR") && 0 < len(cells) && len(cells) <= maxJoined {
		return test{op: isTrue, givesArgument: true, builtin: b}, cells
	}
	if !known || t.arity != len(cells) {
		return test{}, nil
	}
	t.builtin = b
	return t, cells
}

// maxJoined bounds both the length and the nesting of the ANDs and ORs whose
// forms become choices of their own.
const maxJoined = 16

// choose makes n a choice by a test whose form is site's.
//
//go:noinline
func (n *node) choose(t test, site *node, cells []Value, yes, no *node) code {
	if t.negated {
		yes, no = no, yes
	}
	c := &choice{op: t.op, yes: yes, no: no, negated: t.negated}
	c.init(site, t.builtin, cells)
	n.choice = c
	return func() Value { return c.decide().eval() }
}
