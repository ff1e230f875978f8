package eval

import (
	"maps"
	"slices"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// A GO or RETURN that stands where its value would be handed straight back to
// its PROG returns a jump, a word that is no Lisp value. Any other (in an
// argument, another function, or under EVAL) finds its PROG on the stack and
// escapes to it with a panic.

// A prog is a compiled PROG.
type prog struct {
	frame  *frame
	steps  []*node       // each runs on to the end
	labels map[Value]int // the step that each label stands before
	outer  *prog         // the PROG that this one can hand a jump to, or nil
	level  int           // how many of those there are
	region *region
}

const (
	stepBits   = 32
	returnStep = 1<<stepBits - 1
)

func (p *prog) jumpTo(step int) Value { return heap.Jump(p.level<<stepBits | step) }

func (n *node) compileProg(args Value) code {
	names, values := n.variables(n.car(more(args)))
	m := n.m
	p := &prog{frame: m.newFrame(n.unit, names), labels: map[Value]int{}, outer: n.prog}
	if p.frame.prog = p; p.outer != nil {
		p.level = p.outer.level + 1
	}
	var statements []Value
	for _, c := range n.cells(n.cdr(args)) {
		if form := n.car(c); !form.IsCons() && !n.isAssignment(form, names) {
			if _, seen := p.labels[form]; !seen {
				p.labels[n.keep(form)] = len(statements)
			}
		} else if !n.isComment(form) {
			statements = append(statements, c)
		}
	}
	inside := *n
	inside.prog, inside.weight = p, n.weight+3 // a PROG's Go frames are large
	p.steps = append(make([]*node, len(statements), len(statements)+1), n.literal(heap.Nil))
	for i, c := range slices.Backward(statements) {
		p.steps[i] = inside.before(c, p.steps[i+1])
	}
	p.region = n.newRegion(func(l *lowering) native.Root { return native.Root{Form: part(p.loop(l))} })
	n.shape = shapeOf(func(l *lowering) native.Shape {
		return l.bind(p.frame, values, func() *native.Form {
			loop := p.loop(l)
			loop.Start, loop.Lands = constant(p.jumpTo(0)), true
			return part(loop)
		})
	})
	return func(m *Machine) Value {
		base := m.pushAll(values)
		m.enter(p.frame)
		v := p.finish(m, p.jumpTo(0))
		m.leave(p.frame, base)
		return v
	}
}

// loop describes the PROG as it is in progress.
func (p *prog) loop(l *lowering) native.Loop {
	m := l.m
	loop := native.Loop{Exit: p.jumpTo(returnStep), Continue: func(base int) Value { return p.finish(m, m.stack[base]) }}
	labelled := append(slices.Collect(maps.Values(p.labels)), 0)
	slices.Sort(labelled)
	for _, step := range slices.Compact(labelled) {
		loop.Labels = append(loop.Labels, native.Case{Word: p.jumpTo(step), Form: l.form(p.steps[step])})
	}
	l.repeats = true
	return loop
}

// finish goes on from a jump until the PROG ends.
func (p *prog) finish(m *Machine, jump Value) Value {
	for escaped := true; escaped; {
		jump, escaped = p.run(m, jump)
	}
	return jump
}

// run goes on from a jump until the PROG ends, or an escape arrives with another.
func (p *prog) run(m *Machine, jump Value) (v Value, escaped bool) {
	height, depth := m.sp, m.depth
	defer func() {
		if m.target == height {
			v, escaped = m.arrive(recover().(*escape), depth), true
		}
	}()
	steps, first := p.steps, p.jumpTo(0)
	for {
		step := (jump - first).Index()
		if uint(step) >= uint(len(steps)) {
			if step == returnStep {
				v, m.returned = m.returned, heap.Nil
				return v, false
			}
			return jump, false
		}
		if code := p.region.warmed(); code != nil {
			jump = m.runNative(code, jump)
		} else {
			m.Poll()
			jump = steps[step].chosen(m).eval(m)
		}
		if !jump.IsJump() {
			return heap.Nil, false
		}
	}
}

// progWith returns the innermost PROG round n that has a label, or nil.
func (n *node) progWith(label Value) *prog {
	for p := n.prog; p != nil; p = p.outer {
		if _, ok := p.labels[label]; ok {
			return p
		}
	}
	return nil
}

func (n *node) compileGo(args Value) code {
	label := n.keep(n.car(args))
	if n.progWith(label) == nil && label.IsSymbol() {
		label, _ = n.m.OtherCase(label, func(other Value) bool { return n.progWith(other) != nil })
	}
	if p := n.progWith(label); p != nil {
		return n.constant(p.jumpTo(p.labels[label]))
	}
	return func(m *Machine) Value {
		for place, f := range m.activeFrames() {
			if f.prog == nil {
				continue
			}
			if step, ok := f.prog.labels[label]; ok {
				m.Resume(&escape{height: place + 1, value: f.prog.jumpTo(step)})
			}
		}
		m.form = n.form
		panic(heap.IllegalGo.Fault(label))
	}
}

func (n *node) compileReturn(args Value) code {
	value := n.operand(more(args))
	if n.prog != nil {
		jump := n.prog.jumpTo(returnStep)
		n.shape = shapeOf(func(l *lowering) native.Shape { return native.Return{Jump: jump, Value: l.form(value)} })
		return func(m *Machine) Value {
			m.returned = value.eval(m)
			return jump
		}
	}
	return func(m *Machine) Value {
		v := value.eval(m)
		m.form = n.form
		return m.returnFromProg([]Value{v})
	}
}

func (m *Machine) returnFromProg(args []Value) Value {
	for place, f := range m.activeFrames() {
		if f.prog != nil {
			m.Resume(&escape{height: place + 1, value: f.prog.jumpTo(returnStep), returned: args[0]})
		}
	}
	panic(heap.IllegalReturn.Fault(args[0]))
}
