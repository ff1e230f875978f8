package eval

import (
	"strings"
	"time"

	"lisp38/lisp/internal/heap"
)

// A library costs nothing until one of its names is needed. It is then opened,
// which declares its modules, and each of those is loaded when it is needed.

// A library is Lisp source that is read on demand.
type library struct {
	open    func()
	modules []*Module
}

type libraries struct {
	library  bool     // one is being opened or loaded
	opening  *library // the one that is being opened, or nil
	byName   map[string][]*library
	provided map[string][]string // the modules that REQUIRE loads for a word
	byPrefix map[string]*library

	// What loading has taken, which is no part of any program's measure.
	loadingCells int
	loadingTime  time.Duration
}

// AddLibrary has open called when one of the functions is first needed. One that
// ends in a dot stands for all that start so. Require knows the library by its
// title. open returns its modules, and is called again only if it failed.
func (m *Machine) AddLibrary(title string, functions []string, open func() []*Module) {
	l := new(library)
	l.open = m.Once(func() {
		defer func(outer *library) { m.opening = outer }(m.opening)
		m.opening = l
		l.modules = open()
	})
	m.byName[title] = append(m.byName[title], l)
	for _, text := range functions {
		if strings.HasSuffix(text, ".") {
			m.byPrefix[text], m.prefixes[text] = l, true
		} else if f := m.function(m.Pin(text)); f.def == heap.Nil {
			f.promised, f.home, f.system = l, heap.Nil, true
		}
	}
}

// Once returns a function that runs load as part of the system, the first time
// that it is called and after a failure.
func (m *Machine) Once(load func()) func() {
	begun := false
	return func() {
		if begun {
			return
		}
		m.notAhead()
		begun = true
		if why := m.Intercept(func() { m.asLibrary(load) }); why != nil {
			begun = false
			m.Resume(why)
		}
	}
}

// asLibrary runs load, counting the functions it defines as part of the system.
func (m *Machine) asLibrary(load func()) {
	library, expanding, expansion := m.library, m.expanding, m.expansion
	cells, clock := m.ConsCount(), m.Computing()
	profiler := m.SetProfiler(nil)
	defer func() {
		m.library, m.expanding, m.expansion = library, expanding, expansion
		m.loadingCells += m.ConsCount() - cells
		m.loadingTime += m.Computing() - clock
		m.SetProfiler(profiler)
	}()
	m.library, m.expanding, m.expansion = true, 0, noExpansion
	base := m.Push(m.form)
	load()
	m.form, m.sp = m.stack[base], base
}

// LoadingLibrary reports whether the forms being evaluated are a library's.
func (m *Machine) LoadingLibrary() bool { return m.library }

// IsReserved reports whether the name of a module starts as a library's do.
func (m *Machine) IsReserved(name Value) bool {
	return m.byPrefix[throughFirstDot(m.Symbol(name).Name+".")] != nil
}

// awaits reports whether f is only a name so far, which l has yet to define.
func (f *function) awaits(l *library) bool { return l != nil && f.promised == l && f.home == heap.Nil }

// loaded returns a symbol's definition cell, after loading its library if need be.
func (m *Machine) loaded(name Value) *function {
	f := m.function(name)
	if f.def != heap.Nil {
		return f
	}
	base := m.Push(name)
	m.loadLibraryOf(f)
	if f.def == heap.Nil && m.isFull(name) {
		m.loadFullName(name)
	}
	m.sp = base
	return m.function(name)
}

func (m *Machine) loadLibraryOf(f *function) {
	if f.def == heap.Nil && f.promised != nil {
		f.promised.open()
	}
	if f.def == heap.Nil {
		f.module.Require()
	}
}

// Require loads a library's module if that has not been done. It is a safe point.
func (mod *Module) Require() {
	if mod != nil && mod.Load != nil {
		mod.Load()
	}
}

func (m *Machine) openLibraryOf(name string) *library {
	l := m.byPrefix[throughFirstDot(name)]
	if l != nil {
		l.open()
	}
	return l
}

// loadFullName loads the module that has a function. An exported one, such as
// LOGIC.SOLVE, is given the name that it would have if it were private too.
func (m *Machine) loadFullName(name Value) {
	m.openLibraryOf(m.Symbol(name).Name)
	m.loadLibraryOf(m.function(name))
	mod := m.moduleWithPrefix(name, m.PlainName(name))
	if mod == nil || m.function(name).module != nil {
		return
	}
	mod.Require()
	if f := mod.functions[m.PlainName(name)]; f != nil {
		m.functions[m.Pin(m.Symbol(name).Name).Index()] = f
	}
}

// valueOrLoad returns the value of a variable that was found unbound, which a
// library may give it. written is its name in the form. It is a safe point.
func (m *Machine) valueOrLoad(variable, written Value) Value {
	if variable == written {
		base := m.Push(variable)
		m.openLibraryOf(m.Symbol(variable).Name).load()
		m.sp = base
	}
	if v := m.Symbol(variable).Value; v != heap.Unbound {
		return v
	}
	other, ok := m.variableInOtherCase(variable)
	if !ok && m.meansIt(variable) {
		return m.it.value
	}
	if !ok {
		panic(heap.UnboundAtom.Fault(written))
	}
	return m.Symbol(other).Value
}

// load loads all of a library, if there is one.
func (l *library) load() {
	if l == nil {
		return
	}
	l.open()
	for _, mod := range l.modules {
		mod.Require()
	}
}

// Provide has Require load a module when it is given a word.
func (m *Machine) Provide(word, module string) {
	if m.provided == nil {
		m.provided = map[string][]string{}
	}
	m.provided[word] = append(m.provided[word], module)
}

// Require loads the library that has a title, or the modules that provide it. It
// reports whether there are any, and is a safe point.
func (m *Machine) Require(title string) bool {
	for _, l := range m.byName[title] {
		l.load()
	}
	for _, module := range m.provided[title] {
		m.ModuleNamed(m.Pin(module)).Require()
	}
	return m.byName[title] != nil || m.provided[title] != nil
}

// SealKernel marks all that is defined so far as the kernel.
func (m *Machine) SealKernel() {
	for _, f := range m.functions {
		if f != nil && f.isDefined() {
			f.kernel = true
		}
	}
}
