package eval

import (
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/syntax"
)

// A dialect is a module turned toward the user. Code that is read in it belongs to
// the dialect's scope: an open module, whose functions and variables are the
// user's, and which sees the dialect's functions before the kernel's.

// A dialect is what a scope knows of the module that implements it.
type dialect struct {
	module      *Module
	promptTable Value // the variables that hold its read tables
	fileTable   Value
	// The macros by which it translates what the compiler cannot, or nil.
	everyForm, undefinedForm, unboundAtom *function
	// The function that says what to apply in place of what cannot be, or nil.
	undefinedCall *function

	expandsAnew *function // see reexpand.go
}

type dialects struct {
	// Chosen is the scope for files that do not say which they need, or nil.
	Chosen *Module

	differing  map[Value]bool // the names that any dialect in use has; nil until there is one
	vocabulary vocabulary
	tally      *tally // of the macro whose inputs are being noted, or nil
}

// IsDialect reports whether mod is the scope of a dialect's programs.
func (mod *Module) IsDialect() bool { return mod != nil && mod.dialect != nil }

// TranslatesAtoms reports whether mod is the scope of a dialect that has UNBOUND-ATOM.
func (mod *Module) TranslatesAtoms() bool { return mod.IsDialect() && mod.dialect.unboundAtom != nil }

// DialectName returns the name of a scope's dialect, or NIL.
func (mod *Module) DialectName() Value {
	if !mod.IsDialect() {
		return heap.Nil
	}
	return mod.dialect.module.Name
}

// ScopeOf returns the scope of the programs in the dialect that a loaded module
// implements. The tables are the names of variables in that module.
func (m *Machine) ScopeOf(mod *Module, promptTable, fileTable Value) *Module {
	name := m.Pin(":" + m.Symbol(mod.Name).Name)
	if m.named[name] != nil {
		return m.named[name]
	}
	variable := func(plain Value) Value { return m.Pin(m.Symbol(m.VariableName(mod, plain)).Name) }
	scope := &Module{Name: name, System: true, Ready: true, imports: map[Value]*Module{}, dialect: &dialect{
		module: mod, promptTable: variable(promptTable), fileTable: variable(fileTable),
	}}
	if m.differing == nil {
		m.differing = map[Value]bool{}
	}
	for _, part := range append([]*Module{mod}, mod.Uses...) {
		if part.family != mod.family { // such as SYS.COMMON, which is only its tool
			continue
		}
		for plain := range part.exports {
			scope.imports[plain], m.differing[plain] = part, true
			m.function(plain).differs = true
			m.function(plain).disconnect()
		}
	}
	hook := func(text string) *function {
		if plain := m.Pin(text); scope.imports[plain] != nil {
			return scope.imports[plain].functions[plain]
		}
		return nil
	}
	d := scope.dialect
	d.everyForm, d.undefinedForm, d.unboundAtom = hook("EVERY-FORM"), hook("UNDEFINED-FORM"), hook("UNBOUND-ATOM")
	d.undefinedCall = hook("UNDEFINED-CALL")
	d.expandsAnew = hook("EXPANDS-ANEW")
	m.named[name] = scope
	return scope
}

// visibleInDialect is visible for a scope.
func (m *Machine) visibleInDialect(scope *Module, name Value) *function {
	f := m.function(name)
	if part := scope.imports[name]; part != nil && (f.system || f.def == heap.Nil) {
		return part.functions[name]
	}
	return f
}

// Ambient returns the scope in which EVAL and APPLY take code that was written in
// none: that of the user's innermost running code. It is nil for plain lisp38.
func (m *Machine) Ambient() *Module {
	if m.differing == nil {
		return nil
	}
	return m.searchAmbient()
}

func (m *Machine) searchAmbient() *Module {
	scope := m.Reading
	for _, f := range m.activeFrames() {
		if mod := f.unit.module; mod == nil || mod.IsDialect() {
			scope = mod
			break
		}
	}
	if !scope.IsDialect() {
		return nil
	}
	return scope
}

// usersFunction returns the function that a name means as data. It is a safe point.
func (m *Machine) usersFunction(name Value) *function {
	f := m.function(name)
	if !f.differs && !m.differing[name] { // a cell that is new since the dialect came has no flag
		return m.loaded(name)
	}
	scope := m.Ambient()
	if scope == nil || !f.system {
		return m.meaning(scope, name)
	}
	if f.lastScope != scope { // MAPCAR comes here for each element
		f.lastMeaning, f.lastScope = m.meaning(scope, name), scope
	}
	return f.lastMeaning
}

// TableOf returns the read table that a scope has for its prompt or for its files.
func (m *Machine) TableOf(scope *Module, forFile bool) syntax.Table {
	if !scope.IsDialect() {
		return syntax.Table{}
	}
	variable := scope.dialect.promptTable
	if forFile {
		variable = scope.dialect.fileTable
	}
	return syntax.TableOf(&m.Heap, m.Symbol(variable).Value)
}

// Readable returns the style in which the prompt could read a value back. A plain
// one shows a name as the dialect that keeps its case would.
func (m *Machine) Readable() syntax.Style {
	return syntax.Style{Escape: true, Table: m.TableOf(m.Reading, false), AsRead: true}
}

// evalInDialect is Eval where scope is the ambient one.
func (m *Machine) evalInDialect(scope *Module, form Value) Value {
	if m.tally != nil && form.IsSymbol() {
		m.tally.read = append(m.tally.read, m.Symbol(form))
	}
	switch {
	case form.IsSymbol() && m.Symbol(form).Value == heap.Unbound:
		if other, ok := m.variableInOtherCase(form); ok {
			return m.Symbol(other).Value
		}
		if translation, ok := m.consult(scope.dialect.unboundAtom, scope, form); ok {
			return m.EvalIn(scope, translation)
		}
		return m.evalAtom(form)
	case !form.IsCons():
		return m.evalAtom(form)
	case m.isCold(form):
		return m.walk(form)
	}
	base := m.Push(m.form)
	v := m.call(m.unitOf(unitKey{source: form, within: scope.Name, isForm: true}))
	m.form, m.sp = m.stack[base], base
	return v
}

// AskDialect calls a function that a scope's dialect exports for the tools. It
// gives NIL if there is none such, and is a safe point.
func (m *Machine) AskDialect(scope *Module, question string, args ...Value) Value {
	name := m.Pin(question)
	if !scope.IsDialect() || scope.imports[name] == nil {
		return heap.Nil
	}
	return m.Apply(scope.imports[name].functions[name].home, args...)
}
