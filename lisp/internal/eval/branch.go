package eval

import "lisp38/lisp/internal/heap"

// A test is the fast path of a predicate.
type test struct {
	op            choiceOp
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

	"SYS.STRICT-EQUAL": {op: areStrictlyEqual, arity: 2},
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

// knownCall returns the builtin that a form calls and the cells of its
// arguments, if the form may be compiled into its parent.
func (n *node) knownCall(form Value) (*Builtin, []Value) {
	if n.steps() {
		return nil, nil
	}
	m, head := n.m, n.car(form)
	if head.IsSymbol() && m.visible(n.unit.module, head).openCoder != nil && !n.callee(head).spied {
		if open, ok := n.openCode(n.callee(head), form); ok {
			form, head = n.keep(open), m.Car(open)
		}
	}
	if head.IsSymbol() && m.visible(n.unit.module, head).def.IsBuiltin() && !n.callee(head).spied {
		head = n.callee(head).def
	}
	if !head.IsBuiltin() || m.Cdr(m.Last(form)) != heap.Nil || n.stops() {
		return nil, nil
	}
	if scope := n.unit.module; scope.IsDialect() && scope.dialect.everyForm != nil {
		if _, isOther := n.translate(form); isOther {
			return nil, nil
		}
	}
	return m.builtin(head), n.cells(n.cdr(form))
}

// knownTest returns the test that a form makes and the cells of its arguments,
// or a test with no builtin.
func (n *node) knownTest(form Value) (test, []Value) {
	b, cells := n.knownCall(form)
	if b == nil {
		return test{}, nil
	}
	t, known := tests[b.Like]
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
func (n *node) choose(t test, site *node, cells []Value, yes, no *node) code {
	if t.negated {
		yes, no = no, yes
	}
	c := &choice{op: t.op, yes: yes, no: no, negated: t.negated}
	c.init(site, t.builtin, cells)
	return n.become(c)
}
