package eval

import "lisp38/lisp/internal/heap"

// A choice does a little work and names the node to go on with. The tests of a
// COND, with the AND, OR and NOT in them, and the sequences and CONDs under
// them, make one graph of choices, which decide walks in a loop. A closure for
// each ran a fifth slower, and much slower in deep recursion.
//
// So (COND ((NULL L) A) ((EQ X Y) B) (T C)) is two choices and three ends:
//
//	isTrue L ─ yes → areEq X Y ─ yes → B
//	         └ no → A          └ no → C
//
// NULL takes no step of its own: it only exchanges yes and no.
type choice struct {
	op      choiceOp
	negated bool    // op tests the opposite of the builtin, and yes and no are exchanged
	yes, no *node   // a choice that is no test goes on with no
	cases   []keyed // for selects

	operation // the operands a and b, and the builtin for the cases that are not done here
}

// A keyed is one key of a SELECTQ, with its clause.
type keyed struct {
	key  Value
	body *node
}

type choiceOp uint8

const (
	isTrue choiceOp = iota
	isAtom
	isCons
	isSymbol
	isNumber
	isZero
	areEq
	areEqual
	areStrictlyEqual
	isLess
	isGreater
	performs // runs a, and goes on unless that jumps
	gives    // ends with a's value, unless that is NIL
	selects  // goes on with the case that has a's value
)

// become makes c the code of n. A parent that knows of n.choice decides it in
// its own loop, and the closure is for any other. If become were inlined, Go
// would inline nothing into that closure.
//
//go:noinline
func (n *node) become(c *choice) code {
	n.choice = c
	return func(m *Machine) Value { return c.decide(m).eval(m) }
}

// startingWith returns a choice that starts with the form in a cell's CAR, which may jump.
func (n *node) startingWith(op choiceOp, cell Value, otherwise *node) *choice {
	c := &choice{op: op, no: otherwise}
	first := n.place(&c.a, (*node).compileCar, cell)
	first.prog = n.prog   // decide hands a jump on, so a GO in the form need not panic
	c.b.slot = &c.b.value // there is no second operand, so b serves for ending
	return c
}

// ending returns a node that has the value v, until the next evaluation. It is
// how decide, which gives a node, ends with a value that it already has. The
// caller reads it at once, so neither recursion nor the collector comes between.
func (c *choice) ending(v Value) *node {
	c.b.value = v
	return &c.b
}

// chosen returns the node that gives n's value, after making n's choices.
func (n *node) chosen(m *Machine) *node {
	if n.choice != nil {
		return n.choice.decide(m)
	}
	return n
}

// decide follows the graph from c to the first node that is no choice. It leaves
// that for the caller to evaluate, so its own Go frame is gone before the call
// that the node may make. The cases are spelt out here because a function for
// each would bring back the calls that choices are there to save.
func (c *choice) decide(m *Machine) *node {
	for {
		var next *node
		switch c.op {
		case isTrue:
			next = c.outcome(c.a.eval(m) != heap.Nil)
		case isAtom:
			// A walk down a list mostly meets cells, which one test settles.
			x := c.a.eval(m)
			if x.IsCons() {
				next = c.no
			} else {
				next = c.outcome(!x.IsBoxed() || x.IsNumber()) // a string or an array is no atom
			}
		case isCons:
			next = c.outcome(c.a.eval(m).IsCons())
		case isSymbol:
			next = c.outcome(c.a.eval(m).IsSymbol())
		case isNumber:
			x := c.a.eval(m)
			if x.IsSmall() {
				next = c.yes
			} else {
				next = c.outcome(x.IsNumber())
			}
		case isZero:
			// The only other zero is a float's, which is left to the builtin.
			x := c.a.eval(m)
			next = c.outcome(x == heap.Small(0) || x.IsBoxed() && c.slow1(m, x) != heap.Nil)
		case areEq:
			// after keeps x while b runs. If x were collected, b's value could be given its word.
			x := c.a.eval(m)
			next = c.outcome(x == c.b.after(m, x))
		case areEqual:
			// Different words are never EQUAL if x is a symbol, or if both are small
			// integers: their tag is the lowest bit, so x&y tests both at once.
			x := c.a.eval(m)
			y := c.b.after(m, x)
			next = c.outcome(x == y || !(x&y).IsSmall() && !x.IsSymbol() && m.Equal(x, y))
		case areStrictlyEqual:
			x := c.a.eval(m)
			y := c.b.after(m, x)
			next = c.outcome(x == y || !x.IsSmall() && !x.IsSymbol() && m.StrictlyEqual(x, y))
		case isLess:
			x := c.a.eval(m)
			if !x.IsSmall() {
				next = c.slowOutcome(m, x, c.b.runAfter(m, x))
				break
			}
			y := c.b.eval(m) // a small x needs no keeping from the collector
			if !y.IsSmall() {
				next = c.slowOutcome(m, x, y)
				break
			}
			next = c.outcome(int(x) < int(y)) // the tagged words are in the order of their numbers
		case isGreater:
			// This is not isLess with its operands exchanged, since a must run first.
			x := c.a.eval(m)
			if !x.IsSmall() {
				next = c.slowOutcome(m, x, c.b.runAfter(m, x))
				break
			}
			y := c.b.eval(m)
			if !y.IsSmall() {
				next = c.slowOutcome(m, x, y)
				break
			}
			next = c.outcome(int(x) > int(y))
		case performs:
			statement := c.a.chosen(m)
			setq := statement.assignment
			if setq != nil {
				// The commonest statement is done without calling its closure.
				setq.variable.Value = setq.value.eval(m)
			} else {
				// A GO or RETURN comes back as a jump word, which skips the rest on its way to the PROG.
				v := statement.eval(m)
				if v.IsJump() {
					return c.ending(v)
				}
			}
			next = c.no
		case gives:
			v := c.a.chosen(m).eval(m)
			if v != heap.Nil { // a jump is not NIL, so it is handed on too
				return c.ending(v)
			}
			next = c.no
		default: // selects
			next = c.caseOf(m, c.a.eval(m))
		}
		// A node that has yet to be compiled has no choice, so it ends the walk this once.
		c = next.choice
		if c == nil {
			return next
		}
	}
}

func (c *choice) outcome(holds bool) *node {
	if holds {
		return c.yes
	}
	return c.no
}

// slowOutcome asks the builtin, which compares numbers of any type and has the
// error for what is none. It stays out of line to keep decide small.
//
//go:noinline
func (c *choice) slowOutcome(m *Machine, x, y Value) *node {
	// For GEQ, say, the builtin answers the opposite of op, for which yes and no are laid out.
	holds := c.slow2(m, x, y) != heap.Nil
	return c.outcome(holds != c.negated)
}

// caseOf returns the clause of a SELECTQ for v. Comparing words will do, unless v
// is boxed: two strings or floats can be equal and have different words.
func (c *choice) caseOf(m *Machine, v Value) *node {
	if v.IsBoxed() {
		return c.caseEqualTo(m, v)
	}
	for _, k := range c.cases {
		if k.key == v {
			return k.body
		}
	}
	return c.no
}

func (c *choice) caseEqualTo(m *Machine, v Value) *node {
	for _, k := range c.cases {
		if m.Equal(k.key, v) {
			return k.body
		}
	}
	return c.no
}
