package eval

import (
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// code is a compiled form. It is given the machine, though it could hold it: the
// processor then knows at once where the stack's height and the depth are.
type code = func(m *Machine) Value

// A node is a place for code. It is compiled when it is first evaluated, so
// code that never runs costs nothing, a macro need only be defined by the time
// it is reached, and circular code does no harm.
type node struct {
	// Many nodes can be evaluated without a call of run: a variable, a constant,
	// the CAR or CDR of a variable, a variable plus a constant, and the shortcuts.
	slot   *Value    // holds the value, or else Unbound
	of     *Value    // if not nil, the variable that the value is derived from
	suits  heap.Kind // what that must hold: a cell, or a small integer
	half   heap.Half // of the cell
	addend Value     // to the integer's word
	run    code
	shortcuts

	m          *Machine
	unit       *unit
	build      builder
	source     Value // what build is given
	form       Value // the innermost compound form, for messages
	value      Value // of a constant
	prog       *prog // the PROG that a jump can reach by being returned, or nil
	nest       int32 // closures between the unit's entry and this one
	isCompiled bool
	joined     int8  // connectives that the test being compiled is inside
	weight     int32 // those of them since the last guard
}

// The shortcuts are other ways to do what run does, for a parent that knows them.
type shortcuts struct {
	choice     *choice     // see choice.go
	assignment *assignment // a SETQ, for when its value is not needed
	shape      shape       // see lower.go; a choice, a constant and a variable need none
}

// A builder compiles a node's source.
type builder func(n *node, source Value) code

const (
	// nodeSize is about what a node and its closures take.
	nodeSize = 224
	// guardEvery is how many closures may nest before they count as a call.
	guardEvery = 24
	// maxNest bounds the nesting of forms within one definition.
	maxNest = 500_000
)

var computed = heap.Unbound

// eval is inlined wherever an operand is needed. It is written in parts because
// Go's inliner charges little for the call of a parameter, and then inlines that too.
func (n *node) eval(m *Machine) Value { return slotOr(n, m, (*node).compute) }

func slotOr(n *node, m *Machine, compute func(*node, *Machine) Value) Value {
	v := *n.slot
	if v == heap.Unbound {
		v = compute(n, m)
	}
	return v
}

func (n *node) compute(m *Machine) Value { return derivedOr(n, m, (*node).derive, (*node).call) }

func derivedOr(n *node, m *Machine, derive, call func(*node, *Machine) Value) Value {
	if n.of != nil && n.suits.Has(*n.of) {
		return derive(n, m)
	}
	return call(n, m)
}

func (n *node) derive(m *Machine) Value {
	if n.of.IsSmall() {
		return *n.of + n.addend
	}
	return m.Half(*n.of, n.half)
}

func (n *node) call(m *Machine) Value { return n.run(m) }

func (n *node) reset() {
	n.slot, n.of, n.shortcuts, n.run = &computed, nil, shortcuts{}, n.compile
	n.isCompiled = false
}

func (n *node) compile(m *Machine) Value {
	if n.stops() {
		return n.stoppable(n.compileAndRun)(m)
	}
	return n.compileAndRun(m)
}

func (n *node) compileAndRun(m *Machine) Value {
	run := n.install()
	return m.Descend(run) // its choices are not compiled yet, so they nest
}

func (n *node) install() code {
	m := n.m
	m.Charge(nodeSize)
	if m.form = n.form; n.nest > maxNest {
		panic(heap.StackOverflow.Because(heap.Unbound, "forms nested too deeply"))
	}
	defer func(weight int32) { n.weight = weight }(n.weight)
	guarded := n.weight >= guardEvery
	if guarded {
		n.weight = 0
	}
	if n.stops() {
		n.weight += 4 // the handler's Go frames
	}
	var run code
	switch isBody := n == &n.unit.body; {
	case isBody && n.steps():
		run = n.compileSteppedBody(n.source)
	case isBody && m.tier != Closures && !n.stops() && n.unit.kind != evalForm && n.unit.kind != macro:
		run = n.compileEntry(n.build, n.source)
	default:
		run = n.build(n, n.source)
	}
	if n.run = run; guarded {
		n.guard()
	}
	if n.stops() {
		n.run, n.shortcuts = n.stoppable(n.run), shortcuts{}
	}
	n.isCompiled = true
	n.unit.nodes = append(n.unit.nodes, n)
	return run
}

// guard makes n count as a call.
func (n *node) guard() {
	inner := &node{slot: &computed, run: n.run, shortcuts: n.shortcuts}
	n.run, n.shortcuts = func(m *Machine) Value { return m.Descend(inner.run) }, shortcuts{}
	if inner.hasShape() && n.slot == &computed {
		n.shape = shapeOf(func(l *lowering) native.Shape {
			if s := l.shape(inner); s != nil {
				return native.Nested{Body: &native.Form{Shape: s, Eval: l.m.evaluator(inner)}}
			}
			return nil
		})
	}
}

// place makes child a node under n, whose value n itself will use.
func (n *node) place(child *node, build builder, source Value) *node {
	*child = node{
		m: n.m, unit: n.unit, build: build, source: n.keep(source), form: n.form,
		nest: n.nest + 1, weight: n.weight + 1,
	}
	child.reset()
	return child
}

// later is place for a new node.
func (n *node) later(build builder, source Value) *node { return n.place(new(node), build, source) }

// placeOperands makes each of nodes stand for the form in the CAR of a cell.
// A closure that holds its operands so needs one pointer for all of them.
func (n *node) placeOperands(cells []Value, nodes ...*node) {
	for i, c := range cells {
		n.place(nodes[i], (*node).compileCar, c)
	}
}

// last returns a node under n whose value n hands on as it is, be it a jump.
func (n *node) last(build builder, source Value) *node {
	child := n.later(build, source)
	child.prog = n.prog
	return child
}

// operand returns a node for the form in the CAR of a cell.
func (n *node) operand(cell Value) *node { return n.later((*node).compileCar, cell) }

// statement is operand for a form that may jump.
func (n *node) statement(cell Value) *node { return n.last((*node).compileCar, cell) }

// sequence returns a node for a list of forms: an implicit PROGN.
func (n *node) sequence(forms Value) *node { return n.last((*node).compileSequence, forms) }

// literal returns a node that has the value v.
func (n *node) literal(v Value) *node { return n.later((*node).constant, v) }

// operands returns a node for each form of a list.
func (n *node) operands(forms Value) []*node {
	cells := n.cells(forms)
	nodes := make([]*node, len(cells))
	for i, c := range cells {
		nodes[i] = n.operand(c)
	}
	return nodes
}

// The compiler reads source only through car, cdr and cells, which note the
// dependence.

func (n *node) car(c Value) Value {
	n.m.watch(n.unit, c)
	return n.m.Car(c)
}

func (n *node) cdr(c Value) Value {
	n.m.watch(n.unit, c)
	return n.m.Cdr(c)
}

func (n *node) cells(list Value) (cells []Value) {
	end := list
	for c := range n.m.Tails(list) {
		cells, end = append(cells, c), n.m.Cdr(c)
	}
	for _, c := range cells {
		n.m.watch(n.unit, c)
	}
	if end != heap.Nil {
		panic(heap.IllegalForm.Because(end, "a list was expected here"))
	}
	return cells
}

// keep saves from the collector a value that a closure is about to hold.
func (n *node) keep(v Value) Value {
	if !v.IsSmall() && v != heap.Nil {
		n.unit.kept = append(n.unit.kept, v)
	}
	return v
}
