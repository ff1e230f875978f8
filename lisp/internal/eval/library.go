package eval

import (
	"strings"
	"time"
)

type libraries struct {
	library  bool // one is being loaded
	byName   map[string]func()
	byPrefix map[string]func()

	// What loading has taken, which is no part of any program's measure.
	loadingCells int
	loadingTime  time.Duration
}

// AddLibrary has load called when one of names is first needed and is still
// undefined. A name that ends in a dot stands for all that start so. load is
// called again only if it failed.
func (m *Machine) AddLibrary(library string, names []string, load func()) {
	begun := false
	once := func() {
		if begun {
			return
		}
		begun = true
		if why := m.Intercept(func() { m.asLibrary(load) }); why != nil {
			begun = false
			m.Resume(why)
		}
	}
	m.byName[library] = once
	for _, name := range names {
		if strings.HasSuffix(name, ".") {
			m.byPrefix[name] = once
		} else {
			m.function(m.Pin(name)).autoload = once
		}
	}
}

func (m *Machine) loadLibraryOf(f *function) {
	load := f.autoload
	if name := m.Symbol(f.name).Name; load == nil {
		load = m.byPrefix[name[:strings.IndexByte(name, '.')+1]]
	}
	if load != nil {
		base := m.Push(m.form)
		m.Push(f.name)
		load()
		m.form, m.sp = m.stack[base], base
	}
}

// Require loads a library if that has not been done, and reports whether there
// is one of that name. It is a safe point.
func (m *Machine) Require(library string) bool {
	load := m.byName[library]
	if load != nil {
		load()
	}
	return load != nil
}

// asLibrary runs load, counting the functions it defines as part of the system.
func (m *Machine) asLibrary(load func()) {
	library, expanding := m.library, m.expanding
	cells, clock := m.ConsCount(), m.Computing()
	profiler := m.SetProfiler(nil)
	defer func() {
		m.library, m.expanding = library, expanding
		m.loadingCells += m.ConsCount() - cells
		m.loadingTime += m.Computing() - clock
		m.SetProfiler(profiler)
	}()
	m.library, m.expanding = true, 0
	load()
}

// SealKernel marks all that is defined so far as the kernel.
func (m *Machine) SealKernel() {
	for _, f := range m.functions {
		if f != nil && m.IsDefined(f.name) {
			f.kernel = true
		}
	}
}
