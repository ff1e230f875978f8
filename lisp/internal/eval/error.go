package eval

import "lisp38/lisp/internal/heap"

// MaxCalls is how many of the innermost calls an Error remembers.
const MaxCalls = 40

// An Error is a Fault together with where it happened.
type Error struct {
	heap.Fault
	Column   int     // of the form at At. At has one, which messages show, only for a READ ERROR
	Form     Value   // the failing form, or NIL
	Function Value   // the function that it is in, or NIL
	Module   *Module // that the form is in, or nil
	Calls    []Call  // innermost first
	Advice   string  // on the file that was being loaded, or empty
	Bound    []Value // after U.B.A., the innermost variables
}

// A Call is one that was in progress.
type Call struct {
	Name       Value // NIL for an anonymous function
	Definition Value
	Params     []Value
	Args       []Value // the variables' values just then
}

func (e *Error) Error() string { return e.Class.Name }

func (e *Error) mark(h *heap.Heap) { e.Each(h.Mark) }

// Each visits every value that e holds.
func (e *Error) Each(visit func(Value)) {
	values := append([]Value{e.Culprit, e.Form, e.Function}, e.Bound...)
	for _, call := range e.Calls {
		values = append(append(append(values, call.Name, call.Definition), call.Params...), call.Args...)
	}
	for _, v := range values {
		visit(v)
	}
}

// newError adds to a fault what the stack, still whole, says about it.
func (m *Machine) newError(fault *heap.Fault) *Error {
	e := &Error{Fault: *fault, Form: m.form}
	if e.Class.Fatal {
		e.Form = heap.Nil // no one form is to blame
	}
	if m.silent && !e.Class.Fatal { // nobody will see the rest
		return e
	}
	for name := range m.bindings() {
		if e.Class != heap.UnboundAtom || len(e.Bound) == MaxCalls {
			break
		}
		e.Bound = append(e.Bound, m.PlainName(name))
	}
	place := e.Form
	e.Module = m.runningModule()
	for height, f := range m.activeFrames() {
		if height < m.floor {
			break
		}
		if _, known := m.Lines[place]; !known {
			place = f.unit.source
		}
		if e.Function = f.unit.owner; e.Function != heap.Nil {
			break
		}
	}
	m.blameLibraryCall(e)
	if m.callsPrivateBuiltin(e.Form) && m.Ambient() != nil {
		e.Form = heap.Nil // it would tell a dialect's user nothing
	}
	place = m.blameClisp(e, place)
	if e.At.File == "" && e.At.Line == 0 {
		e.At = m.whereIs(place)
		e.Column, e.At.Column = e.At.Column, 0
	}
	if e.Class != heap.StorageFull { // its arguments may be what fills the heap
		e.Calls = m.Calls(MaxCalls)
	}
	return e
}

// runningModule returns the module of the innermost code in progress.
func (m *Machine) runningModule() *Module {
	for height, f := range m.activeFrames() {
		if height >= m.floor {
			return f.unit.module
		}
		break
	}
	return m.Reading
}

// blameLibraryCall makes an error that a library signals, or meets in a file, name the function that
// the user called, rather than the library's insides.
func (m *Machine) blameLibraryCall(e *Error) {
	if name, _ := m.Lookup("ERROR"); m.Car(e.Form) != name && e.Class.Plain != "" && e.At.File == "" {
		return
	}
	for height, f := range m.activeFrames() {
		if height < m.floor || !f.unit.system && f.unit.owner != heap.Nil {
			return
		}
		if f.unit.system {
			e.Function, e.Form = f.unit.owner, heap.Nil
		}
	}
}

// Show reports an error, and makes it the one that BT and EDITF go by.
func (m *Machine) Show(e *Error) {
	m.LastError, m.Caught = e, e
	m.Report(e)
}

// Here describes the place that evaluation has reached, as if for an error.
func (m *Machine) Here() *Error { return m.newError(heap.Interrupted.Fault(heap.Unbound)) }

// Form returns the form whose builtin is running.
func (m *Machine) Form() Value { return m.form }

// ForgetForm keeps an error that comes next from being blamed on the last form to run.
func (m *Machine) ForgetForm() { m.form = heap.Nil }

// NotePlace records where a list was read.
func (m *Machine) NotePlace(list Value, at heap.Position) { m.Lines[list] = at }

// PlaceHere gives a new list the place of the form being evaluated, if it has one.
func (m *Machine) PlaceHere(list Value) {
	if at, known := m.Lines[m.form]; known {
		m.Lines[list] = at
	}
}

func (m *Machine) whereIs(list Value) heap.Position {
	at, known := m.Lines[list]
	if n := len(m.Loading); !known && n > 0 {
		at = m.Loading[n-1]
	}
	return at
}

// Calls returns at most limit of the calls in progress, innermost first.
func (m *Machine) Calls(limit int) (calls []Call) {
	earlier := map[Value]Value{} // the variables that inner frames have rebound
	for place := m.sp - 1; place >= 0 && len(calls) < limit; place-- {
		if m.stack[place] == heap.Marker(boundMarker) {
			earlier[m.stack[place-1]] = m.stack[place-2]
		}
		f := m.frameAt(place)
		if f == nil {
			continue
		}
		if f == f.unit.frame && !f.unit.isForm {
			calls = append(calls, m.describeCall(place, f, earlier))
		}
		for i, name := range f.names {
			earlier[name] = m.stack[place-len(f.names)+i]
		}
	}
	return calls
}

func (m *Machine) describeCall(place int, f *frame, earlier map[Value]Value) Call {
	call := Call{Name: f.unit.name, Definition: f.unit.source}
	if f.unit.kind == exprStar {
		call.Args = append(call.Args, m.starArguments(place)...)
		return call
	}
	for i, name := range f.names {
		call.Params = append(call.Params, name)
		if f.unit.module.isClosed() {
			call.Params[i] = m.PlainName(name)
		}
		v, rebound := earlier[name]
		if !rebound {
			v = f.vars[i].Value
		}
		call.Args = append(call.Args, v)
	}
	return call
}
