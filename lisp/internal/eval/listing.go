package eval

import (
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// Listing returns a function's machine code as text, or a line that says why it has
// none. It is a safe point.
func (m *Machine) Listing(name Value, show func(Value) string) string {
	f := m.loaded(name)
	switch kind := m.kindOf(f.def); {
	case f.def == heap.Nil:
		panic(heap.Undefined.Fault(name))
	case !native.Supported:
		return "there is no machine code on this system\n"
	case !m.startEngine():
		return "machine code is turned off, or the system refuses it\n"
	case kind < expr || kind > fexprStar:
		return show(name) + " has no machine code, since it is no LAMBDA or NLAMBDA\n"
	}
	u := f.link()
	hasRun := !u.body.isWaiting()
	if !hasRun {
		u.body.compileAhead()
	}
	switch {
	case u.body.isWaiting():
		return show(name) + " must be called first, since compiling it may run Lisp\n"
	case u.entry == nil || u.body.stops() || u.body.steps():
		return show(name) + " has no machine code while the debugger can stop in it\n"
	}
	l := &lowering{m: m, region: u.entry, forms: map[*node]*native.Form{}, looksAhead: !hasRun || m.tier == AtOnce}
	return m.engine.List(u.entry.root(l), show)
}
