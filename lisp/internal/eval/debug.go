package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
)

// The debugger's ways in, besides the stepper's in step.go. None is on any fast path: a spied function and
// a profiled call always take the slow one, and the nodes that catch errors
// are compiled only while that is asked for.
type debugging struct {
	// Spy stands between a spied function and its callers.
	Spy func(name Value, args []Value) Value

	profiler    Profiler
	onError     func(*Error) Remedy
	stopped     stop
	restartable []int // the height of the stack at each body that can be restarted
	floor       int   // the stack below belongs to a computation that is paused
	errorSets   int   // NLSETQs and the like in progress, inside which nothing stops
	silent      bool  // the innermost of those will not show an error
}

// SetSpied has every call of a function go through Spy, or no longer. Library
// code goes on calling the kernel's functions unseen.
func (m *Machine) SetSpied(name Value, spied bool) {
	f := m.loaded(name)
	if spied && f.kernel && f.home != name {
		def := f.def
		f = m.detach(name)
		f.def, f.system, f.kernel = def, true, true
	}
	f.spied = spied
	f.replace(f.def)
	m.restore(name, f.def)
	m.invalidateAll()
}

func (n *node) compileSpied(f *function, args Value) code {
	m := n.m
	if kind := m.kindOf(f.def); kind == subr || kind == subrStar || kind.evaluatesArguments() {
		return n.exprCall(f, args)
	}
	return func(m *Machine) Value {
		m.form = n.form
		height := m.sp
		m.callFrom(n.unit.module)
		v := m.applyFunction(f, m.pushElements(args))
		m.Unwind(height)
		return v
	}
}

func (m *Machine) applySpied(f *function, base int) Value {
	v := m.Descend(func(m *Machine) Value { return m.Spy(f.name, m.stack[base:m.sp]) })
	m.sp = base
	return v
}

// CallUnspied calls a function as if it were not spied on.
func (m *Machine) CallUnspied(name Value, args []Value) Value {
	f, base := m.function(name), m.sp
	m.pushWords(args...)
	return m.applyDefinition(f, f.def, base)
}

// Pause runs do with a function's variables bound as a call would bind them,
// and returns the arguments as do leaves them. do can ask for them meanwhile.
func (m *Machine) Pause(name Value, args []Value, do func(arguments func() []Value)) []Value {
	f, base := m.function(name), m.sp
	if kind := m.kindOf(f.def); kind < expr || kind > fexprStar {
		do(func() []Value { return args })
		return args
	}
	u := f.link()
	m.pushWords(args...)
	m.arrange(u, base)
	m.enter(u.frame)
	place := m.sp - 1
	do(func() []Value { return m.argumentsAt(place) })
	args = m.argumentsAt(place)
	m.Unwind(base)
	return args
}

// argumentsAt returns the arguments of the innermost call, whose marker is at
// place, as they are now.
func (m *Machine) argumentsAt(place int) (args []Value) {
	f := m.frameAt(place)
	args = m.describeCall(place, f, nil).Args
	if f.unit.kind != fexprStar {
		return args
	}
	list := args[0]
	args = nil
	for v := range m.Elements(list) {
		args = append(args, v)
	}
	return args
}

// A Profiler is told when each function starts and ends. An anonymous function
// has the name of the one it is written in, and isCall false.
type Profiler interface {
	Enter(name Value, isCall bool)
	Leave()
}

// SetProfiler starts profiling, or stops it for nil. It returns the one before.
func (m *Machine) SetProfiler(p Profiler) Profiler {
	p, m.profiler = m.profiler, p
	m.rearm()
	return p
}

func (m *Machine) profiled(p Profiler, u *unit) Value {
	return m.descendSlowly(func(m *Machine) Value {
		p.Enter(u.owner, u.name != heap.Nil)
		defer p.Leave()
		return u.body.eval(m)
	})
}

// A Remedy is how to go on from an error.
type Remedy struct {
	Action Action
	Value  Value // for UseValue
	Place  int   // for Restart: of the call's marker
}

// An Action is a kind of Remedy.
type Action int

const (
	Retry    Action = iota // evaluate the failing form again
	UseValue               // take a value for it
	Restart                // make one of the calls in progress again
)

// StopOnErrors has stop called where an error happens in the user's code, with
// the bindings still in force; nil ends that. It returns whether it was on.
func (m *Machine) StopOnErrors(stop func(*Error) Remedy) bool {
	was := m.onError != nil
	m.onError = stop
	m.invalidateAll()
	return was
}

// Aside runs f apart from the computation in progress: an error in f does not
// stop, and is not blamed on that computation's functions, nor does its IT change.
func (m *Machine) Aside(f func()) {
	floor, silent := m.floor, m.silent
	defer func() { m.errorSets, m.floor, m.silent = m.errorSets-1, floor, silent }()
	base, it := m.Push(m.form), m.it
	m.Push(it.value)
	defer func() { m.it = it }()
	m.errorSets, m.floor, m.silent, m.form = m.errorSets+1, base, false, heap.Nil
	f()
	m.form, m.sp = m.stack[base], base
}

// A restart is bound for the body of the call whose marker ends the stack at height.
type restart struct{ height int }

func (*restart) Error() string   { return "a call is being restarted" }
func (*restart) mark(*heap.Heap) {}

func (n *node) stops() bool { return n.m.onError != nil && !n.unit.system }

// stoppable wraps a node's compilation, or its code.
func (n *node) stoppable(run code) code {
	return func(m *Machine) (v Value) {
		if n == &n.unit.body {
			m.restartable = append(m.restartable, m.sp)
			defer func() { m.restartable = m.restartable[:len(m.restartable)-1] }()
		}
		height, depth := m.sp, m.depth
		why := m.Intercept(func() { v = run(m) })
		if why == nil {
			return v
		}
		if e, ok := why.(*Error); ok && !e.Class.Fatal && m.onError != nil && m.errorSets == 0 {
			remedy := n.askRemedy(e)
			m.Unwind(height)
			switch m.depth = depth; remedy.Action {
			case Retry:
				return m.Descend(n.eval)
			case UseValue:
				return remedy.Value
			}
			why = &restart{remedy.Place + 1}
		}
		if r, ok := why.(*restart); !ok || r.height != height || n != &n.unit.body {
			m.Resume(why)
		}
		m.Unwind(height)
		m.depth = depth
		return m.Apply(n.unit.name, m.argumentsAt(height-1)...)
	}
}

// askRemedy stops at an error in n. Meanwhile CanRetry can tell whether an edit
// has gone beyond n, into forms that are half done.
func (n *node) askRemedy(e *Error) Remedy {
	m, outer := n.m, n.m.stopped
	defer func() { m.stopped = outer }()
	m.stopped = stop{node: n}
	for pending, seen := []Value{n.unit.source}, map[Value]bool{}; len(pending) > 0; {
		c := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; !c.IsCons() || seen[c] {
			continue
		}
		seen[c] = true
		m.pushWords(c, m.Car(c), m.Cdr(c))
		m.stopped.cells = append(m.stopped.cells, [3]Value{c, m.Car(c), m.Cdr(c)})
		if pending = append(pending, m.Cdr(c)); c != n.source {
			pending = append(pending, m.Car(c))
		}
	}
	return m.onError(e)
}

// A stop is an error being looked at, with the cells round the failing form as they were.
type stop struct {
	node  *node
	cells [][3]Value
}

// CanRetry reports whether all that has been edited since the error lies within
// the form that failed.
func (m *Machine) CanRetry() bool {
	return !slices.ContainsFunc(m.stopped.cells, func(was [3]Value) bool {
		c := was[0]
		return m.Cdr(c) != was[2] || m.Car(c) != was[1] && c != m.stopped.node.source
	})
}

// RetryHere evaluates the form that failed again, without leaving the stop. The
// result may be a jump.
func (m *Machine) RetryHere() Value {
	return m.Descend(m.stopped.node.eval)
}

// Restartable returns the place of the user's innermost named call at or below a
// place, and whether Restart would work for it just now.
func (m *Machine) Restartable(place int) (int, bool) {
	place, _, found := m.CallBelow(place + 1)
	return place, found && slices.Contains(m.restartable, place+1)
}
