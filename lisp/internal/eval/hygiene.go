package eval

import (
	"strings"

	"lisp38/lisp/internal/heap"
)

// A macro's expansion is compiled where the macro was called, and there its names
// may mean something else. So while a module's macro runs, the module's
// backquotes write the full name wherever the plain one would mislead. At any
// other time they build data, as they are written.

// An expansion is a call of a macro in progress.
type expansion struct {
	family string   // of the macro's module; empty if it has none
	caller *Module  // in which the call stands
	within *nesting // the backquotes that are being filled in
}

// A nesting is a template that is being filled in, and those that wait for it.
type nesting struct {
	*template
	outer *nesting
}

// binds reports whether any of the templates that are mod's binds a variable.
func (in *nesting) binds(mod *Module, name Value) bool {
	for ; in != nil; in = in.outer {
		if in.n.unit.module == mod && in.bound[name] {
			return true
		}
	}
	return false
}

// around returns build, made to show the variables that t binds to the backquotes
// that fill in its commas.
func (t *template) around(build code) code {
	if t == nil || len(t.bound) == 0 {
		return build
	}
	return func(m *Machine) Value {
		if !m.buildsCode(t.n.unit.module) {
			return build(m)
		}
		outer := m.expansion.within
		m.expansion.within = &nesting{t, outer}
		defer func() { m.expansion.within = outer }()
		return build(m)
	}
}

var noExpansion expansion

// buildsCode reports whether mod's backquotes are at work for a macro just now.
func (m *Machine) buildsCode(mod *Module) bool {
	return m.expansion.family == mod.family && m.expansion.caller != mod
}

// A template is what a backquote in a module names, when it is read as code.
type template struct {
	n         *node
	functions map[Value]bool // the cells whose CARs stand for functions
	variables map[Value]bool // and for variables
	fields    map[Value]bool // and for the field or record that FETCH and its kin begin with
	bound     map[Value]bool // the variables that it binds itself
	seen      map[Value]bool
	pending   []Value // forms
}

// readTemplate finds the names in a backquoted form. It returns nil outside a module.
func (n *node) readTemplate(form Value) *template {
	if !n.unit.module.isClosed() {
		return nil
	}
	t := &template{
		n: n, pending: []Value{form},
		functions: map[Value]bool{}, variables: map[Value]bool{}, fields: map[Value]bool{},
		bound: map[Value]bool{}, seen: map[Value]bool{},
	}
	for len(t.pending) > 0 {
		last := len(t.pending) - 1
		form, t.pending = t.pending[last], t.pending[:last]
		if form.IsCons() && !t.seen[form] && !n.startsWithMark(form) {
			t.seen[form] = true
			t.form(form)
		}
	}
	return t
}

// cells returns those of a list that are written out, before any `. ,X`.
func (t *template) cells(list Value) (cells []Value) {
	for ; list.IsCons() && !t.n.startsWithMark(list); list = t.n.cdr(list) {
		cells = append(cells, list)
	}
	return cells
}

// form knows the special forms whose parts are not all forms.
func (t *template) form(form Value) {
	n := t.n
	head, args := n.car(form), n.cdr(form)
	if !head.IsSymbol() {
		t.forms(form)
		return
	}
	// These two mark a definition, which is known by the very symbol.
	t.functions[form] = head != heap.Lambda && head != heap.Nlambda
	switch n.m.Symbol(head).Name {
	case "QUOTE", "GO":
	case "FUNCTION":
		t.functions[args] = true
		t.pending = append(t.pending, n.car(args))
	case "DE", "DF", "DEFMACRO": // the name is the caller's
		t.bindings(n.cdr(args))
		t.forms(n.cdr(n.cdr(args)))
	case "LAMBDA", "NLAMBDA", "LET", "LET*":
		t.bindings(args)
		t.forms(n.cdr(args))
	case "PROG": // whose atoms are labels
		t.bindings(args)
		for _, c := range t.cells(n.cdr(args)) {
			t.pending = append(t.pending, n.car(c))
		}
	case "FETCH", "FFETCH", "REPLACE", "FREPLACE", "CREATE", "TYPE?", "WITH":
		t.recordForm(args)
	case "FOR":
		t.iteration(form)
	case "COND":
		for _, c := range t.cells(args) {
			t.forms(n.car(c))
		}
	case "SELECTQ":
		t.cases(t.cells(args))
	default:
		t.forms(args)
	}
}

func (t *template) forms(list Value) {
	for _, c := range t.cells(list) {
		t.operand(c)
	}
}

func (t *template) operand(c Value) {
	t.variables[c] = true
	t.pending = append(t.pending, t.n.car(c))
}

// bindings takes the cell of a list of variables, or of the one for all arguments.
func (t *template) bindings(cell Value) {
	list := t.n.car(cell)
	if !list.IsCons() {
		t.binding(cell)
	}
	for _, c := range t.cells(list) {
		t.binding(c)
	}
}

// binding takes the cell of X, (X FORM) or (X ← FORM).
func (t *template) binding(c Value) {
	name := t.n.car(c)
	if name.IsCons() {
		t.forms(name)
		name = t.n.car(name)
	} else {
		t.variables[c] = true
	}
	if name.IsSymbol() && !strings.HasPrefix(t.n.m.Symbol(name).Name, "&") {
		t.bound[name] = true
	}
}

// recordForm takes the arguments of FETCH and its kin.
func (t *template) recordForm(args Value) {
	n := t.n
	if path := n.car(args); !path.IsCons() {
		t.fields[args] = true
	} else if !n.startsWithMark(path) {
		t.fields[path] = true
	}
	for _, c := range t.cells(n.cdr(args)) {
		if isField := n.m.Cadr(c) == n.m.Pin("←"); !isField && !t.isWord(c, " OF WITH USING ") {
			t.operand(c)
		}
	}
}

// iteration takes a FOR, whose operators are no variables.
func (t *template) iteration(form Value) {
	const operators = " FOR AS BIND IN ON INSIDE FROM TO BY WHILE UNTIL REPEATWHILE REPEATUNTIL WHEN UNLESS WHERE OLD" +
		" FIRST EACHTIME FINALLY DO COLLECT JOIN SUM COUNT ALWAYS NEVER THEREIS SUCHTHAT LARGEST SMALLEST ← "
	binds := false
	for _, c := range t.cells(form) {
		switch {
		case t.isWord(c, operators):
			binds = t.isWord(c, " FOR AS BIND ")
		case binds && !t.n.startsWithMark(t.n.car(c)):
			t.binding(c)
		default:
			t.operand(c)
		}
	}
}

// isWord reports whether a cell has one of the words, each of which is between spaces.
func (t *template) isWord(c Value, words string) bool {
	word := t.n.car(c)
	return word.IsSymbol() && strings.Contains(words, " "+t.n.m.Symbol(word).Name+" ")
}

// cases takes the arguments of a SELECTQ, whose keys are data.
func (t *template) cases(cells []Value) {
	for i, c := range cells {
		if clause := t.n.car(c); i == 0 || i == len(cells)-1 {
			t.operand(c)
		} else if !t.n.startsWithMark(clause) {
			t.forms(t.n.cdr(clause))
		}
	}
}

// name returns the code for the CAR of a cell if that may need its full name; else nil.
func (t *template) name(n *node, cell Value) code {
	name := n.car(cell)
	switch {
	case t == nil || !name.IsSymbol() || name == heap.Nil || name == heap.T:
		return nil
	case t.functions[cell]:
		return n.templateFunction(n.keep(name))
	case t.fields[cell]:
		return n.templateField(n.keep(name))
	case t.variables[cell] && !strings.HasPrefix(n.m.Symbol(name).Name, "$$"): // as CLISP's $$VAL, it is the caller's
		return n.templateVariable(n.keep(name))
	}
	return nil
}

func (n *node) templateFunction(name Value) code {
	mod := n.unit.module
	if own := n.m.ownExport(mod, name); own != nil { // which means nothing anywhere else
		return func(*Machine) Value { return own.home }
	}
	return func(m *Machine) Value {
		if !m.buildsCode(mod) {
			return name
		}
		f := n.callee(name)
		if f.def == heap.Nil || !f.contested && f == m.visible(m.expansion.caller, name) {
			return name
		}
		return f.designator()
	}
}

// templateVariable leaves alone a word that is not sure to be a variable of the
// module's: it may be a word of some macro, such as CLISP's THEN.
func (n *node) templateVariable(name Value) code {
	mod, full := n.unit.module, n.variable(name)
	return func(m *Machine) Value {
		if m.buildsCode(mod) && (m.expansion.within.binds(mod, name) || mod.sharing(name) != nil || *m.TopValue(full) != heap.Unbound) {
			return full
		}
		return name
	}
}

// templateField says, by the module's prefix, whose records a name is among.
func (n *node) templateField(name Value) code {
	mod := n.unit.module
	return func(m *Machine) Value {
		if m.buildsCode(mod) && !m.isFull(name) {
			return m.Intern(mod.prefix + m.Symbol(name).Name)
		}
		return name
	}
}
