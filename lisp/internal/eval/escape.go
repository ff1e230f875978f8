package eval

import (
	"fmt"
	"runtime"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
	"lisp38/lisp/internal/stream"
)

// An Unwinding is why evaluation is being cut short: an *Error, an *Exit, or a
// GO, RETURN or THROW on its way.
type Unwinding interface {
	error
	mark(*heap.Heap)
}

// An Exit ends the run.
type Exit struct {
	Status int
	Err    error // if standard input or output failed
}

func (e *Exit) Error() string {
	if e.Err != nil {
		return e.Err.Error()
	}
	return fmt.Sprintf("exit status %d", e.Status)
}

func (*Exit) mark(*heap.Heap) {}

// An escape is bound for the PROG or CATCH whose marker ends the stack at height.
type escape struct {
	height          int
	value, returned Value
}

func (*escape) Error() string { return "a GO, RETURN or THROW is leaving this call" }

func (e *escape) mark(h *heap.Heap) {
	h.Mark(e.value)
	h.Mark(e.returned)
}

// Intercept runs f and returns what cut it short, if anything did. The stack is
// then as it was at that moment: the caller must unwind it, or Resume.
func (m *Machine) Intercept(f func()) (why Unwinding) {
	finished := false
	defer func() {
		if finished {
			return
		}
		m.target = 0
		switch p := recover().(type) {
		case Unwinding:
			why = p
		case *heap.Fault:
			why = m.newError(p)
		case *stream.Broken:
			why = &Exit{Status: 1, Err: p.Err}
		case nil: // runtime.Goexit, which goes on
		case runtime.Error:
			why = m.newError(heap.SystemError.Because(heap.Unbound, "a fault in lisp38 itself: "+p.Error()))
		default:
			why = m.newError(heap.SystemError.Because(heap.Unbound, fmt.Sprint("a builtin panicked: ", p)))
		}
	}()
	f()
	finished = true
	return nil
}

// Try is Intercept, with the stack and the bindings put back as they were.
func (m *Machine) Try(f func()) Unwinding {
	height, depth := m.Push(m.form)+1, m.depth
	why := m.Intercept(f)
	if why != nil {
		m.Unwind(height)
		m.depth, m.form = depth, m.stack[height-1]
	}
	m.sp = height - 1
	if m.sp == 0 { // stepping that began in a break lasts no longer than the computation
		m.SetStepper(nil)
	}
	return why
}

// Resume starts an unwinding, or lets one go on.
func (m *Machine) Resume(why Unwinding) {
	if e, ok := why.(*escape); ok {
		m.target = e.height
	}
	panic(why)
}

// arrive ends an escape, and returns its value.
func (m *Machine) arrive(e *escape, depth int) Value {
	m.Unwind(e.height)
	m.depth, m.target, m.returned = depth, 0, e.returned
	return e.value
}

// Protect returns body's value, and runs cleanup however body ends.
func (m *Machine) Protect(body func() Value, cleanup func()) (v Value) {
	why := m.Try(func() { v = body() })
	place := m.Push(v)
	if why != nil {
		m.paused = append(m.paused, why)
		defer func() { m.paused = m.paused[:len(m.paused)-1] }()
	}
	cleanup()
	if m.Unwind(place); why != nil {
		m.Resume(why)
	}
	return v
}

// ErrorSet returns a list of body's value, or NIL after an error, which it
// reports if asked to. Ctrl-C passes through.
func (m *Machine) ErrorSet(report bool, body func() Value) (v Value) {
	silent := m.silent
	m.errorSets, m.silent = m.errorSets+1, !report
	why := m.Try(func() { v = body() })
	if m.errorSets, m.silent = m.errorSets-1, silent; why == nil {
		return m.Cons(v, heap.Nil)
	}
	e, ok := why.(*Error)
	if !ok || e.Class == heap.Interrupted || e.Class == heap.Abandoned {
		m.Resume(why)
	}
	if m.Caught = e; report {
		m.Show(e)
	}
	m.Recover(e)
	return heap.Nil
}

// Recover frees what a computation that filled the heap left behind.
func (m *Machine) Recover(e *Error) {
	if e.Class == heap.StorageFull {
		m.collect()
	}
}

// Throw leaves the innermost CATCH of a tag, with a value.
func (m *Machine) Throw(tag, v Value) {
	m.Resume(&escape{height: m.catchOf(tag), value: v})
}

// catchOf returns the height of the stack at the innermost CATCH of a tag.
func (m *Machine) catchOf(tag Value) int {
	for place := m.sp - 1; place > 0; place-- {
		if m.stack[place] == heap.Marker(catchMarker) && m.stack[place-1] == tag {
			return place + 1
		}
	}
	panic(heap.IllegalThrow.Fault(tag))
}

// guarded returns a node for forms that run under a Go handler, which a jump
// cannot be handed through.
func (n *node) guarded(forms Value) *node {
	body := n.later((*node).compileSequence, forms)
	body.weight += 6 // the handler's Go frames
	return body
}

func (n *node) compileCatch(args Value) code {
	return n.catch(n.operand(more(args)), n.guarded(n.cdr(args)))
}

func (n *node) catch(tag, body *node) code {
	n.shape = shapeOf(func(l *lowering) native.Shape {
		return native.Catch{Tag: l.form(tag), Marker: heap.Marker(catchMarker), Body: l.form(body)}
	})
	return func(m *Machine) (v Value) {
		base := m.Push(tag.eval(m))
		m.Push(heap.Marker(catchMarker))
		depth := m.depth
		defer func() {
			if m.target == base+2 {
				v = m.arrive(recover().(*escape), depth)
				m.sp = base
			}
		}()
		v = body.eval(m)
		m.sp = base
		return v
	}
}

// compileErrset is a CATCH round an ERSETQ. As two forms, they took MacLisp's ERRSET
// to 1.6 times the instructions of an ERSETQ.
func (n *node) compileErrset(args Value) code {
	tag, show, body := n.m.Pin("SYS.ERRSET"), n.operand(more(args)), n.hot(n.guarded(n.cdr(args)))
	return func(m *Machine) (v Value) {
		report := show.eval(m) != heap.Nil
		base := m.Push(tag)
		m.Push(heap.Marker(catchMarker))
		depth := m.depth
		defer func() {
			if m.target == base+2 {
				v = m.arrive(recover().(*escape), depth)
				m.sp = base
			}
		}()
		v = m.ErrorSet(report, func() Value { return body.eval(m) })
		m.sp = base
		return v
	}
}

func (n *node) compileUnwindProtect(args Value) code {
	body, cleanup := n.operand(more(args)), n.guarded(n.cdr(args))
	body.weight = cleanup.weight
	body = n.hot(body)
	return func(m *Machine) Value {
		return m.Protect(func() Value { return body.eval(m) }, func() { cleanup.eval(m) })
	}
}

func errorSetter(report bool) builder {
	return func(n *node, args Value) code {
		body := n.hot(n.guarded(args))
		return func(m *Machine) Value { return m.ErrorSet(report, func() Value { return body.eval(m) }) }
	}
}
