package eval

import "lisp38/lisp/internal/heap"

// A call has no Go handler, so nothing can escape to it. Only the functions
// that some definition names in a RETFROM are compiled with one: a CATCH whose
// tag is the name, in the guise of a builtin so that no THROW can mean it.

// noteExits prepares the functions that a new definition may return from.
func (m *Machine) noteExits(mod *Module, def Value) {
	function := m.Pin("FUNCTION")
	note := func(arg Value) bool {
		head, name := m.Car(arg), m.Cadr(arg)
		if !mod.isClosed() && (head == heap.Quote || head == function) && name.IsSymbol() {
			m.allowExit(name)
		} else { // a module's function may not have been defined yet
			m.allowExit(heap.Nil)
		}
		return false
	}
	m.hasCall(def, m.Pin("RETFROM"), note)
	if mod.IsDialect() { // which may have these too
		m.hasCall(def, m.Pin("RETEVAL"), note)
		m.hasCall(def, m.Pin("RETAPPLY"), note)
	}
}

// allowExit prepares a function for RETFROM. NIL stands for all of the user's.
func (m *Machine) allowExit(name Value) {
	if f := m.function(name); !f.exitable {
		f.exitable = true
		m.invalidateAll()
	}
}

// placeBody makes the forms of a definition the body of n's unit.
func (n *node) placeBody(forms Value) {
	m, u, name := n.m, n.unit, n.unit.name
	if name == heap.Nil || !m.function(name).exitable && (!m.function(heap.Nil).exitable || m.function(name).system) {
		n.place(&u.body, (*node).compileSequence, forms)
		return
	}
	n.place(&u.body, func(n *node, forms Value) code {
		return n.catch(n.literal(heap.Builtin(name)), n.guarded(forms))
	}, forms)
}

// ReturnFrom makes the innermost call of a function give v.
func (m *Machine) ReturnFrom(name, v Value) {
	name = m.function(name).name
	for place, f := range m.activeFrames() {
		if f == f.unit.frame && f.unit.name == name && name != heap.Nil {
			m.ReturnFromCall(place, v)
		}
	}
	panic(heap.IllegalArg.Because(name, "no call of this function is in progress"))
}

// ReturnFromCall makes the call whose marker is at a place give v.
func (m *Machine) ReturnFromCall(place int, v Value) {
	name := m.frameAt(place).unit.name
	if place+2 < m.sp && m.stack[place+1] == heap.Builtin(name) && m.stack[place+2] == heap.Marker(catchMarker) {
		m.Resume(&escape{height: place + 3, value: v})
	}
	m.allowExit(name)
	panic(heap.IllegalArg.Because(name, "this call began before any definition had a RETFROM for it; the next can be left"))
}
