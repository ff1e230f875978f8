package eval

import (
	"cmp"
	"strings"

	"lisp38/lisp/internal/heap"
)

// What a name means in a module. A dialect's rules are in dialect.go and case.go.

// visible returns the function that name means in mod, as far as can be told
// without loading anything. The user's comes last, so it can replace nothing.
func (m *Machine) visible(mod *Module, name Value) *function {
	if mod == nil {
		return m.function(name)
	}
	if mod.dialect != nil {
		return m.visibleInDialect(mod, name)
	}
	if f := mod.functions[name]; f != nil && !mod.replaces[name] {
		return f
	}
	if used := mod.imports[name]; used != nil {
		return used.functions[name]
	}
	if f := m.original(name); f != nil && (f.kernel || mod.isClosed()) {
		return f
	}
	if f := m.ownExport(mod, name); f != nil {
		return f
	}
	return m.function(name)
}

// ownExport returns the X that mod's family exports if name is OWN.X, and else nil.
// A dialect needs it, since there the plain X is the kernel's function that X replaces.
func (m *Machine) ownExport(mod *Module, name Value) *function {
	plain, isOwn := strings.CutPrefix(m.Symbol(name).Name, "OWN.")
	if !isOwn || !mod.isClosed() || m.isFull(name) {
		return nil
	}
	full, known := m.Lookup(cmp.Or(mod.outer, mod.prefix) + plain)
	if !known || m.function(full).module == nil {
		return nil
	}
	return m.function(full)
}

// meaning is visible, with the function loaded. It is a safe point.
func (m *Machine) meaning(mod *Module, name Value) *function {
	f := m.visible(mod, name)
	if f == m.function(name) {
		return m.loaded(name)
	}
	m.loadLibraryOf(f)
	return f
}

// FunctionName returns the name by which the user knows the function that name
// means in mod. It is a safe point.
func (m *Machine) FunctionName(mod *Module, name Value) Value { return m.meaning(mod, name).name }

// reference returns what (FUNCTION name) gives in a module: something that
// means the same function wherever it goes, whatever the user defines.
func (n *node) reference(name Value) Value {
	m, mod := n.m, n.unit.module
	if used := mod.exporterOf(name); used != nil { // which can stay unloaded until the call
		return used.functions[name].designator()
	}
	f := n.callee(name)
	isUsers := f.module == nil && !f.system
	// While a file is read, what is not yet the module's is about to be.
	isAhead := f.def == heap.Nil || m.Reading == mod && len(m.Loading) > 0
	if mod.isClosed() && isUsers && isAhead && !m.isFull(name) {
		return m.Intern(m.fullFunctionName(mod, name))
	}
	if mod.IsDialect() || !mod.isClosed() && f == m.function(name) {
		return name
	}
	return f.designator()
}

// exporterOf returns the used module whose function a name means in one of lisp38's
// modules, or nil.
func (mod *Module) exporterOf(name Value) *Module {
	if !mod.isClosed() || !mod.System || mod.functions[name] != nil {
		return nil
	}
	return mod.imports[name]
}

// designator returns what always means f: its full name, or a builtin itself.
func (f *function) designator() Value {
	if f.home == heap.Nil {
		return f.def
	}
	return f.home
}

func (m *Machine) fullFunctionName(mod *Module, name Value) string {
	if mod.exports[name] && mod.outer != "" {
		return mod.outer + m.Symbol(name).Name
	}
	return mod.prefix + m.Symbol(name).Name
}

// VariableName returns the symbol whose value cell the variable name has in mod.
func (m *Machine) VariableName(mod *Module, name Value) Value {
	if !mod.isClosed() || !name.IsSymbol() || name == heap.Nil || name == heap.T {
		return name
	}
	full, known := mod.variables[name]
	if !known {
		full = m.findVariable(mod, name)
		mod.variables[name] = full
	}
	return full
}

func (m *Machine) findVariable(mod *Module, name Value) Value {
	text := m.Symbol(name).Name
	if isKeyword := strings.HasPrefix(text, ":"); isKeyword || m.isFull(name) {
		return name
	}
	if owner := mod.sharing(name); owner != nil {
		return m.Intern(owner.outer + text)
	}
	return m.Intern(mod.prefix + text)
}

// sharing returns the module that exports a variable to mod, be it mod; or nil.
func (mod *Module) sharing(name Value) *Module {
	if mod.shared[name] {
		return mod
	}
	for _, used := range mod.Uses {
		if used.shared[name] {
			return used
		}
	}
	return nil
}

// variable is VariableName for code that n is compiling.
func (n *node) variable(name Value) Value {
	name = n.m.VariableName(n.unit.module, name)
	if n.unit.module.tracksInputs() && name.IsSymbol() {
		n.unit.uses(n.m.Symbol(name))
	}
	return n.keep(name)
}

// isFull reports whether name starts with the prefix of a module or a library.
func (m *Machine) isFull(name Value) bool { return m.prefixes[throughFirstDot(m.Symbol(name).Name)] }

// PlainName is the inverse of designator and VariableName. It returns anything
// else as it is.
func (m *Machine) PlainName(name Value) Value {
	if name.IsBuiltin() {
		return name.BuiltinName()
	}
	if !name.IsSymbol() {
		return name
	}
	text := m.Symbol(name).Name
	for prefix := throughLastDot(text); prefix != ""; prefix = throughLastDot(prefix[:len(prefix)-1]) {
		if m.prefixes[prefix] && prefix != text {
			return m.Intern(text[len(prefix):])
		}
	}
	return name
}

// splitName returns the module that a full name of a function belongs to, loaded,
// and the plain name; or nil. It is a safe point.
func (m *Machine) splitName(name Value) (*Module, Value) {
	if !m.isFull(name) {
		return nil, name
	}
	owner := m.loaded(name).module
	plain := m.PlainName(name)
	if owner == nil {
		owner = m.moduleWithPrefix(name, plain)
	}
	return owner, plain
}

// moduleWithPrefix returns the module whose name and a dot make plain into full, or nil.
func (m *Machine) moduleWithPrefix(full, plain Value) *Module {
	prefix := strings.TrimSuffix(m.Symbol(full).Name, "."+m.Symbol(plain).Name)
	if name, known := m.Lookup(prefix); known && full != plain {
		return m.named[name]
	}
	return nil
}

// ModulesWith returns the user's modules that have a function of this plain name.
func (m *Machine) ModulesWith(name Value) (found []*Module) {
	for _, mod := range m.named {
		if f := mod.functions[name]; f != nil && f.def != heap.Nil && !mod.System {
			found = append(found, mod)
		}
	}
	return found
}

// IsVisible reports whether name can be called in mod, without loading anything.
func (m *Machine) IsVisible(mod *Module, name Value) bool {
	return m.IsDefined(name) || mod != nil && m.visible(mod, name).isDefined()
}

func throughFirstDot(name string) string { return name[:strings.IndexByte(name, '.')+1] }
func throughLastDot(name string) string  { return name[:strings.LastIndexByte(name, '.')+1] }

// isForeign reports whether a LAMBDA was written in another module than the code
// that n is compiling, and so cannot become part of that code.
func (n *node) isForeign(def Value) bool {
	home := n.m.homes[def]
	return home != nil && home != n.unit.module
}
