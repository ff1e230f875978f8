package eval

import (
	"cmp"
	"slices"

	"lisp38/lisp/internal/heap"
)

// A function is a definition cell. Several symbols can lead to one: PARSE and
// LOGIC.PARSE do, until the user defines PARSE and so gets a cell of their own.
type function struct {
	unit *unit // the definition's code; never nil, perhaps stale
	name Value // for messages and the debugger
	def  Value
	m    *Machine

	home      Value     // the one symbol through which it can be redefined; NIL if none yet
	module    *Module   // that it belongs to, or nil
	promised  *library  // that will define it, or nil
	openCoder *function // the macro that may compile a dialect's calls of it, or nil
	order     int       // of its first definition among all
	spied     bool      // the debugger sees its calls; unit stays unlinked
	callers   []*unit   // the code that relies on the type of its definition
	exitable  bool      // RETFROM can leave its calls
	differs   bool      // its name may mean another function in a dialect
	contested bool      // a LABEL takes its name, again and again, so macros write its full one
	system    bool      // a library defined it
	kernel    bool      // it is a builtin, or the prelude defined it

	// If it is lisp38's own and differs, what its name meant in the last dialect to apply it.
	lastScope   *Module
	lastMeaning *function
}

// A kind is a type of definition.
type kind int

const (
	notFunction kind = iota
	subr
	subrStar
	fsubr
	fsubrStar
	expr
	exprStar
	fexpr
	fexprStar
	macro
	funarg
	label
	quotingLabel
	evalForm
)

var kindNames = [...]string{
	"NIL", "SUBR", "SUBR*", "FSUBR", "FSUBR*", "EXPR", "EXPR*", "FEXPR", "FEXPR*", "MACRO", "FUNARG", "EXPR", "FEXPR",
}

// evaluatesArguments reports whether a call of a list of this kind does.
func (k kind) evaluatesArguments() bool {
	return k == expr || k == exprStar || k == funarg || k == label
}

func (m *Machine) kindOf(def Value) kind {
	if def.IsBuiltin() {
		return m.builtin(def).kind
	}
	star := kind(0)
	if params := m.Cadr(def); params != heap.Nil && !params.IsCons() {
		star = 1
	}
	switch m.Car(def) {
	case heap.Lambda:
		return expr + star
	case heap.Nlambda:
		return fexpr + star
	case heap.Macro:
		return macro
	case heap.Funarg:
		return funarg
	case heap.Label:
		if m.Car(m.Cadr(m.Cdr(def))) == heap.Nlambda {
			return quotingLabel
		}
		return label
	}
	return notFunction
}

// TypeOf returns what FNTYP says of a definition.
func (m *Machine) TypeOf(def Value) string { return kindNames[m.kindOf(def)] }

func (m *Machine) function(name Value) *function {
	i := name.Index()
	if i >= len(m.functions) {
		m.functions = append(m.functions, make([]*function, i+1-len(m.functions))...)
	}
	if m.functions[i] == nil {
		m.functions[i] = &function{unit: &m.unlinked, name: name, home: name, m: m}
	}
	return m.functions[i]
}

// original returns lisp38's own function of a plain name, whatever the user has
// defined; or nil.
func (m *Machine) original(name Value) *function {
	if f := m.hidden[name]; f != nil {
		return f
	}
	if f := m.function(name); f.system && f.home != name {
		return f
	}
	return nil
}

// kernelFunction is loaded for Go code, to which the kernel's names keep their meanings.
func (m *Machine) kernelFunction(name Value) *function { return m.meaning(m.Unnamed, name) }

// callee returns the function that name means in the code that n is compiling.
func (n *node) callee(name Value) *function {
	f := n.m.meaning(n.unit.module, name)
	if last := len(f.callers) - 1; last < 0 || f.callers[last] != n.unit {
		f.callers = append(f.callers, n.unit)
	}
	f.watchType()
	return f
}

// watchType watches the first cell of the definition, which holds its type, if
// compiled code relies on that.
func (f *function) watchType() {
	if len(f.callers) > 0 && f.def.IsCons() {
		f.m.Watch(f.def)
		f.m.types[f.def] = true
	}
}

// Definition returns a symbol's definition, or NIL. It may load a library, so
// it is a safe point.
func (m *Machine) Definition(name Value) Value { return m.loaded(name).def }

// IsDefined reports whether name can be called, without loading anything.
func (m *Machine) IsDefined(name Value) bool {
	if name.Index() >= len(m.functions) {
		return false
	}
	f := m.functions[name.Index()]
	return f != nil && f.isDefined()
}

func (f *function) isDefined() bool {
	isUnread := f.promised != nil || f.module != nil && f.module.System
	return f.def != heap.Nil || isUnread && f.order == 0
}

// IsSystem reports whether name's definition came with lisp38 or a library.
func (m *Machine) IsSystem(name Value) bool { return m.function(name).system }

func (m *Machine) checkFunctionName(name Value) {
	if !name.IsSymbol() || name == heap.Nil {
		panic(heap.NotSymbol.Because(name, "a function's name must be a symbol other than NIL"))
	}
}

// Define sets a symbol's definition. A module that has a function of that plain
// name goes on calling its own. It is a safe point.
func (m *Machine) Define(name, def Value) {
	m.checkFunctionName(name)
	if m.isFull(name) && !m.library { // the library must not come later, and undo this
		base := m.Push(def)
		m.loaded(name)
		m.sp = base
	}
	f := m.function(name)
	if m.differing[name] && (f.system || f.def == heap.Nil || def == heap.Nil) {
		m.invalidateAll() // the name passes between the user and a dialect
	}
	switch {
	case m.library && f.def != heap.Nil && !f.system && f.module == nil:
		return // a library without modules leaves the user's own definitions alone
	case m.library && f.promised != nil && f.home == heap.Nil:
		f.home = name
	case m.restore(name, def):
		return
	case f.home != name:
		f = m.detach(name)
	}
	m.redefine(f, def)
}

func (m *Machine) redefine(f *function, def Value) {
	switch {
	case f.unit.expander || f.spied:
		m.invalidateAll()
	case f.system || f.openCoder != nil || !m.calledAlike(f.def, def):
		m.invalidateCallers(f)
	}
	switch { // for a definition that PUTD has made
	case m.homes[def] != nil:
	case m.Reading == m.Unnamed:
		m.SetHome(def, m.Unnamed)
	case !m.library:
		m.SetHome(def, m.Ambient())
	}
	old := f.def
	f.system, f.openCoder = m.library, nil
	f.replace(def)
	if f.order == 0 {
		m.defined++
		f.order = m.defined
	}
	if !f.system {
		m.noteExits(m.homes[def], def)
		m.vet(m.homes[def], f.name, def)
		m.Bookkeeper.Defined(f.name, old)
	}
}

func (m *Machine) vet(home *Module, fn, def Value) {
	if head := m.Car(def); (head == heap.Lambda || head == heap.Nlambda) && !home.IsDialect() {
		m.notAhead()
		m.Vet(m, fn, def)
	}
}

// detach gives a name a new, empty cell. Those who call the old one by another
// name, or from a module, keep it.
func (m *Machine) detach(name Value) *function {
	old := m.function(name)
	old.disconnect()
	if old == m.original(name) && !m.isFull(name) {
		m.hidden[name] = old
		old.name = cmp.Or(old.home, name)
	}
	f := &function{unit: &m.unlinked, name: name, home: name, m: m, exitable: old.exitable}
	if old.system { // the debugger knows it by the name that is moving
		f.spied, old.spied = old.spied, false
	}
	m.functions[name.Index()] = f
	switch {
	case old.contested: // as in a loop round (LABEL SUBST ...)
		m.invalidateCallers(old)
	case old.def != heap.Nil || old.callers != nil:
		m.invalidateAll() // even a macro's expansion that has not been compiled may hold the name
	}
	return f
}

func (m *Machine) invalidateCallers(f *function) {
	for _, u := range f.callers {
		m.invalidate(u)
	}
	f.callers = nil
}

// restore undoes detach, if def is what the name had then.
func (m *Machine) restore(name, def Value) bool {
	old := m.hidden[name]
	if old == nil || old.def != def || def == heap.Nil || m.function(name).spied {
		return false
	}
	if users := m.function(name); users.unit.expander || !old.contested {
		m.invalidateAll()
	} else {
		m.invalidateCallers(users)
	}
	m.function(name).disconnect()
	delete(m.hidden, name)
	m.functions[name.Index()], old.name = old, name
	return true
}

// calledAlike reports whether a call compiled for one definition suits another.
func (m *Machine) calledAlike(old, def Value) bool {
	was, is := m.kindOf(old), m.kindOf(def)
	if was == fexpr || was == fexprStar {
		return is == fexpr || is == fexprStar
	}
	return was.evaluatesArguments() && is.evaluatesArguments()
}

// IsKernel reports whether name's definition is a builtin's or the prelude's.
func (m *Machine) IsKernel(name Value) bool { return m.function(name).kernel && m.IsSystem(name) }

// UserFunctions returns the functions that the user has defined, oldest first.
func (m *Machine) UserFunctions() (names []Value) {
	for i, f := range m.functions {
		if f != nil && f.def != heap.Nil && !f.system && f.name.Index() == i {
			names = append(names, f.name)
		}
	}
	slices.SortFunc(names, func(a, b Value) int { return m.function(a).order - m.function(b).order })
	return names
}

// replace changes the definition without telling any compiled code.
func (f *function) replace(def Value) {
	f.disconnect()
	f.def, f.unit = def, &f.m.unlinked
	f.watchType()
}

// link gives f, which is defined by a list, the code for that list.
func (f *function) link() *unit {
	u := f.unit
	if u.arity == stale {
		u = f.m.unitOf(unitKey{source: f.def, name: f.name})
		if u.system = f.system; !f.spied {
			f.unit = u
		}
	}
	return u
}
