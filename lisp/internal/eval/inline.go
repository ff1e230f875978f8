package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// The commonest builtins have a fast path for their usual arguments, compiled
// into the caller. For any other arguments it calls the builtin itself, so what
// a builtin means is written only there.

// An operation is a call of a builtin, with its operands.
type operation struct {
	a, b        node
	more        []*node // any further operands
	count       int
	hasMetFloat bool
	builtin     *Builtin
	form        Value
}

func (n *node) operation(b *Builtin, cells []Value) *operation {
	s := new(operation)
	s.init(n, b, cells)
	n.shape = s
	return s
}

func (s *operation) init(n *node, b *Builtin, cells []Value) {
	s.builtin, s.form, s.count = b, n.form, len(cells)
	n.placeOperands(cells[:min(2, len(cells))], &s.a, &s.b)
	for _, c := range cells[min(2, len(cells)):] {
		s.more = append(s.more, n.operand(c))
	}
}

func (s *operation) operands() []*node { return append([]*node{&s.a, &s.b}, s.more...)[:s.count] }

//go:noinline
func (s *operation) slow1(m *Machine, x Value) Value { return s.slowly(m, m.Push(x)) }

//go:noinline
func (s *operation) slow2(m *Machine, x, y Value) Value {
	base := m.Push(x)
	m.Push(y)
	return s.slowly(m, base)
}

// slowly calls the builtin on the stack from base up. Machine code is made again
// when the first float comes, since it may then have a template for those.
func (s *operation) slowly(m *Machine, base int) Value {
	if !s.hasMetFloat && slices.ContainsFunc(m.stack[base:m.sp], Value.IsFloat) && native.IsArithmetic(s.builtin.Like) {
		s.hasMetFloat = true
		s.a.unit.discardCode()
	}
	m.form = s.form
	return m.callBuiltin(s.builtin, base)
}

// after is eval for a second operand: x, the first, must outlive it.
func (n *node) after(m *Machine, x Value) Value { return slotOrAfter(n, m, x, (*node).runAfter) }

func slotOrAfter(n *node, m *Machine, x Value, run func(*node, *Machine, Value) Value) Value {
	v := *n.slot
	if v == heap.Unbound {
		v = run(n, m, x)
	}
	return v
}

//go:noinline
func (n *node) runAfter(m *Machine, x Value) Value {
	base := m.reserve()
	m.hold(base, x)
	v := n.eval(m)
	m.sp = base
	return v
}

// inline returns the fast path for a call of b with its arguments in cells, or nil.
func (n *node) inline(b *Builtin, cells []Value) code {
	if t, ok := tests[b.Like]; ok && t.arity == len(cells) && !t.givesArgument {
		t.builtin = b
		return n.choose(t, n, cells, n.literal(heap.T), n.literal(heap.Nil))
	}
	if path := carsAndCdrs(b.Like); path != "" && len(path) <= longestPath && len(cells) == 1 {
		return n.inlinePath(b, cells)
	}
	if b.Like == "PLUS" && len(cells) > 2 {
		return n.inlineSum(n.operation(b, cells))
	}
	if b.Like == "TIMES" && len(cells) > 2 { // it has no fast path here, but is to notice floats
		s := n.operation(b, cells)
		operands := s.operands()
		return func(m *Machine) Value { return s.slowly(m, m.pushAll(operands)) }
	}
	if b.Like == "APPLY*" && (len(cells) == 2 || len(cells) == 3) {
		return n.inlineApply(n.operation(b, cells))
	}
	if compile := fastPaths[usage{b.Like, len(cells)}]; compile != nil {
		return compile(n, n.operation(b, cells))
	}
	return nil
}

// A usage is a builtin's name, with a number of arguments.
type usage struct {
	name  string
	arity int
}

var fastPaths = map[usage]func(*node, *operation) code{
	{"ADD1", 1}: (*node).inlineAdd1, {"SUB1", 1}: (*node).inlineSub1, {"ABS", 1}: (*node).inlineAbs,
	{"PLUS", 2}: (*node).inlinePlus, {"DIFFERENCE", 2}: (*node).inlineDifference, {"TIMES", 2}: (*node).inlineTimes,
	{"QUOTIENT", 2}: (*node).inlineQuotient, {"REMAINDER", 2}: (*node).inlineRemainder,
	{"CONS", 2}: (*node).inlineCons, {"LIST*", 2}: (*node).inlineCons,
	{"LIST", 1}: (*node).inlineList1, {"LIST", 2}: (*node).inlineList2,
	{"RPLACA", 2}: (*node).inlineRplaca, {"RPLACD", 2}: (*node).inlineRplacd,
	{"ASSOC", 2}: (*node).inlineAssoc, {"GETPROP", 2}: (*node).inlineGetProp, {"ELT", 2}: (*node).inlineElt,
}

// inlineApply compiles an APPLY* of one argument or two.
//
//go:noinline
func (*node) inlineApply(s *operation) code {
	if s.more == nil {
		return func(m *Machine) Value {
			base, fn := m.reserve(), s.a.eval(m)
			m.hold(base, fn)
			x := s.b.eval(m)
			m.form = s.form
			v := m.Apply1(fn, x)
			m.sp = base
			return v
		}
	}
	last := s.more[0]
	return func(m *Machine) Value {
		base, fn := m.reserve(), s.a.eval(m)
		m.hold(base, fn)
		x := s.b.eval(m)
		m.hold(base+1, x)
		y := last.eval(m)
		m.form = s.form
		v := m.Apply2(fn, x, y)
		m.sp = base
		return v
	}
}

// variableIn returns the value cell of the variable that an operand is, or nil.
func (n *node) variableIn(operand *node) *Value {
	if name := n.car(operand.source); name.IsSymbol() && !n.steps() {
		return &n.m.Symbol(n.variable(name)).Value
	}
	return nil
}
