package fnfile

import (
	"slices"
	"strings"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/syntax"
	"lisp38/lisp/internal/toplevel"
)

// A site is where a file defines a thing.
type site struct {
	item    *syntax.Item
	def     heap.Value
	shape   shape
	written heap.Value // the thing's name there
	module  heap.Value // in which the definition is read, or NIL
	index   int        // of the top-level form that it is in
	earlier *site      // the one before it for the same thing, or nil
}

// A shape is a way to write a definition.
type shape int

const (
	definerForm   shape = iota // (DE F (X) …), DF or DEFMACRO
	longEntry                  // (F (LAMBDA (X) …)), in DEFINE or DEFINEQ
	shortEntry                 // (F (X) …), in the same
	putdForm                   // (PUTD 'F '(LAMBDA (X) …))
	dialectForm                // whatever the dialect's DEFINITION-IN knows
	statementForm              // of a thing that is no function
)

var definers = map[string]heap.Value{"DE": heap.Lambda, "DF": heap.Nlambda, "DEFMACRO": heap.Macro}

// contents are the definitions in a file. Of two with one name, the later counts.
type contents struct {
	m       *eval.Machine
	forms   []*syntax.Item
	passive map[*syntax.Item]bool // the forms that only define, and run nothing
	things  []thing
	sites   map[thing]*site
	last    int // the index of the last form that defines a function, or -1
	index   int // of the form that is being scanned

	sections []*section
}

// parse finds the definitions in a text that begins in a scope. It evaluates none
// of it, but runs the macro characters that the dialect has.
func parse(m *eval.Machine, scope *eval.Module, path, text string, onList func(heap.Value, heap.Position)) *contents {
	reader := toplevel.FileReader(m, path, text)
	reader.OnList = onList
	c := &contents{m: m, sites: map[thing]*site{}, passive: map[*syntax.Item]bool{}, last: -1}
	toplevel.UseTable(m, reader, m.TableOf(scope, true))
	c.forms = reader.ItemsSeenBy(func(form heap.Value) {
		m.Push(form)
		if module, ok := c.moduleBegunBy(form); ok {
			toplevel.UseTable(m, reader, m.TableOf(m.Declared(module), true))
		}
	})
	c.sections = []*section{{module: scope.Symbol(), last: -1}}
	for i, form := range c.forms {
		c.index = i
		if module, ok := c.moduleBegunBy(form.Value); ok {
			c.sections = append(c.sections, &section{module, form, i})
			c.passive[form] = true
		} else if c.scan(form, maxWrapping) {
			c.last, c.section().last = i, i
			c.passive[form] = headOf(m, form.Value) != "PROGN"
		}
	}
	return c
}

// named returns the things that the arguments of LOADFNS name. It is a safe point.
func (c *contents) named(path string, args []heap.Value) (things []thing) {
	m := c.m
	for _, word := range m.Words(args) {
		name := m.Names([]heap.Value{word})[0]
		meant := c.thingsWhere(func(t thing) bool { return t.name == name || t.name == m.VariableName(m.CallingModule(), word) })
		if meant == nil { // then the first that the file calls so within a module
			meant = c.thingsWhere(func(t thing) bool { return c.sites[t].written == name })
			meant = meant[:min(1, len(meant))]
		}
		if len(meant) == 0 {
			panic(heap.IllegalArg.Because(name, path+" does not define it"))
		}
		if i := slices.IndexFunc(meant, func(t thing) bool { return t.kind == function }); i >= 0 {
			meant = meant[i : i+1]
		}
		things = append(things, meant...)
	}
	return things
}

func (c *contents) thingsWhere(suits func(thing) bool) (things []thing) {
	for _, t := range c.things {
		if suits(t) {
			things = append(things, t)
		}
	}
	return things
}

// isProgram tells Lisp from other text, which has words outside any list.
func (c *contents) isProgram() bool {
	return !slices.ContainsFunc(c.forms, func(form *syntax.Item) bool {
		v := form.Value
		if v.IsCons() {
			return !c.m.Car(v).IsSymbol() && !c.m.Car(v).IsCons()
		}
		return v != heap.Nil && v != c.m.Pin("STOP") && !v.IsString()
	})
}

// maxWrapping is how many PROGNs a definition may lie in.
const maxWrapping = 3

// keep saves the contents, if there are any, from the collector.
func (c *contents) keep() {
	if c == nil {
		return
	}
	for _, form := range c.forms {
		c.m.Push(form.Value)
	}
	for t, s := range c.sites {
		c.m.Push(t.name)
		c.m.Push(s.def)
	}
}

// scan adds the definitions that a top-level form makes, and reports whether
// any was a function's.
func (c *contents) scan(form *syntax.Item, wrapping int) (found bool) {
	m, v, module := c.m, form.Value, c.section().module
	if !form.IsList() || !m.Car(v).IsSymbol() {
		return false
	}
	if known := m.AskDialect(m.Declared(module), "DEFINITION-IN", v); known.IsCons() {
		return c.add(site{item: form, def: m.Cdr(known), shape: dialectForm, written: m.Car(known), module: module})
	}
	if s, ok := statementIn(m, v); ok {
		c.note(s.thingIn(m, module), site{item: form, def: s.value, shape: statementForm, written: s.written, module: module})
		c.passive[form] = true
		return false
	}
	switch head, name := m.Symbol(m.Car(v)).Name, m.Cadr(v); {
	case definers[head] != heap.Nil:
		return c.add(site{item: form, def: m.Cons(definers[head], m.Cddr(v)), shape: definerForm, written: name, module: module})
	case head == "PUTD" && m.Car(name) == heap.Quote:
		def, home := quotedDefinition(m, m.Car(m.Cddr(v)))
		return c.add(site{item: form, def: def, shape: putdForm, written: m.Cadr(name), module: home})
	case head == "MOVD" && m.Car(name) == heap.Quote && m.Car(m.Car(m.Cddr(v))) == heap.Quote:
		from := m.Cadr(name)
		to := m.Cadr(m.Car(m.Cddr(v)))
		return from.IsSymbol() && m.IsBuiltin(from) && c.add(site{item: form, def: heap.Builtin(from), shape: putdForm, written: to})
	case (head == "PROGN" || head == "DECLARE:") && wrapping > 0:
		loaded := true
		for _, part := range form.Parts {
			if part.Value.IsSymbol() && strings.HasSuffix(m.Symbol(part.Value).Name, "EVAL@LOAD") {
				loaded = m.Symbol(part.Value).Name != "DONTEVAL@LOAD"
			}
			found = loaded && c.scan(part, wrapping-1) || found
		}
	case head == "DEFINE" || head == "DEFINEQ":
		return c.scanEntries(entriesOf(m, form))
	}
	return found
}

// quotedDefinition takes apart 'DEF, or (EVAL-IN 'MODULE '(FUNCTION DEF)).
func quotedDefinition(m *eval.Machine, form heap.Value) (def, module heap.Value) {
	unquoted := func(v heap.Value) heap.Value {
		if m.Car(v) != heap.Quote {
			return heap.Nil
		}
		return m.Cadr(v)
	}
	if m.Car(form) != m.Pin("EVAL-IN") {
		return unquoted(form), heap.Nil
	}
	inner, module := unquoted(m.Car(m.Cddr(form))), unquoted(m.Cadr(form))
	if m.Car(inner) != m.Pin("FUNCTION") || !module.IsSymbol() {
		return heap.Nil, heap.Nil
	}
	return m.Cadr(inner), module
}

func entriesOf(m *eval.Machine, form *syntax.Item) []*syntax.Item {
	entries := form.Parts[1:]
	if len(entries) != 1 {
		return entries
	}
	list := entries[0]
	if m.Car(list.Value) == heap.Quote {
		list = list.Parts[len(list.Parts)-1]
	}
	if m.Car(list.Value).IsCons() {
		return list.Parts
	}
	return entries
}

func (c *contents) scanEntries(entries []*syntax.Item) (found bool) {
	for _, it := range entries {
		name, def := c.m.Car(it.Value), c.m.DefinitionIn(c.m.Declared(c.section().module), it.Value)
		how := longEntry
		if def != c.m.Cadr(it.Value) {
			how = shortEntry
		}
		found = name != heap.Star && c.add(site{item: it, def: def, shape: how, written: name, module: c.section().module}) || found
	}
	return found
}

func (c *contents) add(s site) bool {
	name := s.written
	isDefinition := c.m.TypeOf(s.def) != "NIL" || s.def.IsCons() && c.m.Declared(c.section().module).TakesAnyDefinition()
	if !name.IsSymbol() || name == heap.Nil || !isDefinition {
		return false
	}
	if s.shape != putdForm { // whose name is quoted, and so no module's
		name = c.m.DefinedName(s.module, name)
	}
	c.note(thing{function, name}, s)
	return true
}

func (c *contents) note(t thing, s site) {
	if c.sites[t] == nil {
		c.things = append(c.things, t)
	}
	s.index, s.earlier = c.index, c.sites[t]
	c.sites[t] = &s
	c.m.Push(s.def)
	c.m.Push(t.name)
}

// form returns what defines name as def, as near to a shape as may be. All but
// PUTD and MOVD call it by the name that is written in its section.
func (s shape) form(m *eval.Machine, name, written, def heap.Value) heap.Value {
	switch home := moduleOf(m, def); {
	case home != sectionFor(m, name) && home != heap.Nil && s != longEntry && s != shortEntry: // as after MOVD
		function := m.List(heap.Quote, m.List(m.Intern("FUNCTION"), def))
		return m.List(m.Intern("PUTD"), m.List(heap.Quote, name), m.List(m.Intern("EVAL-IN"), m.List(heap.Quote, home), function))
	case s == shortEntry && m.Car(def) == heap.Lambda && m.Cddr(def) != heap.Nil:
		return m.Cons(written, m.Cdr(def))
	case s == shortEntry || s == longEntry:
		return m.List(written, def)
	}
	if def.IsBuiltin() {
		return m.List(m.Intern("MOVD"), m.List(heap.Quote, def.BuiltinName()), m.List(heap.Quote, name))
	}
	for definer, head := range definers {
		if s == definerForm && head == m.Car(def) && m.Cdr(def).IsCons() {
			return m.Cons(m.Intern(definer), m.Cons(written, m.Cdr(def)))
		}
	}
	return m.List(m.Intern("PUTD"), m.List(heap.Quote, name), m.List(heap.Quote, def))
}
