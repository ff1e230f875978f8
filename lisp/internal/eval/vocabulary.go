package eval

import (
	"slices"
	"strings"

	"lisp38/lisp/internal/heap"
)

// Plain text loses the case of its letters, so it cannot write the red that a
// dialect's file has among its data. Where plain code addresses such a program, a
// quoted word therefore falls back to the program's spelling. Nowhere else does it,
// or loading a file would change the data of every plain program and library.

// A vocabulary has the words of the files that were read with their case kept, each
// under the name that plain code has for it.
type vocabulary struct {
	data      map[string]string // as the files spell it; upper case wins
	variables map[string]string // the symbols to which they give a value
	holders   map[string]string // and those to which they give properties
}

// These are the builtins by which plain code can address a program without calling
// one of its functions. A quoted word names a thing of the program's only to a builtin
// that takes it so: to EQ, 'CAT is a word like any other.
var (
	takingHolder   = strings.Fields("GETPROP GETP GET GETPROPLIST PUTPROP PUT ADDPROP REMPROP")
	takingFunction = strings.Fields("APPLY APPLY* MAPC MAPCAR MAPCONC SUBSET SOME EVERY")
	lookups        = slices.Concat(takingHolder, takingFunction,
		strings.Fields("EQ NEQ EQUAL MEMB FMEMB MEMBER ASSOC FASSOC SASSOC GETHASH LISTGET"))
)

// NoteWords adds the data in a file's form to the vocabulary.
func (m *Machine) NoteWords(form Value) {
	if !m.KeepsCase() || m.IsCircular(form) { // a read macro can make it so
		return
	}
	if m.vocabulary.data == nil {
		m.vocabulary = vocabulary{data: map[string]string{}, variables: map[string]string{}, holders: map[string]string{}}
	}
	m.searchTree(form, m.noteIfData)
}

// noteIfData notes the data that a form holds, and reports whether it is all data.
func (m *Machine) noteIfData(form Value) bool {
	if !form.IsCons() || !m.Car(form).IsSymbol() {
		return false
	}
	switch strings.ToUpper(m.Symbol(m.Car(form)).Name) {
	case "RPAQQ", "ADDTOVAR":
		m.noteWord(m.vocabulary.variables, m.Cadr(form))
		m.searchTree(m.Cdr(form), m.noteIfWord)
		return true
	case "PUTPROPS":
		m.noteWord(m.vocabulary.holders, m.Cadr(form))
		fallthrough
	case "QUOTE", "BQUOTE", "SETQQ":
		m.searchTree(m.Cdr(form), m.noteIfWord)
		return true
	case "RPAQ", "RPAQ?":
		m.noteWord(m.vocabulary.variables, m.Cadr(form))
	case "DEFLIST":
		for pair := range m.Elements(m.Unquoted(m.Cadr(form))) {
			m.noteWord(m.vocabulary.holders, m.Car(pair))
		}
	case "SELECTQ":
		for c := range m.Tails(m.Cddr(form)) {
			if isDefault := m.Cdr(c) == heap.Nil; !isDefault {
				m.searchTree(m.Car(m.Car(c)), m.noteIfWord)
			}
		}
	}
	return false
}

// searchTree offers a tree to take, and then the elements of whatever that declines.
func (m *Machine) searchTree(tree Value, take func(Value) bool) {
	for pending := []Value{tree}; len(pending) > 0; {
		x := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if take(x) || !x.IsCons() {
			continue
		}
		for ; x.IsCons(); x = m.Cdr(x) {
			pending = append(pending, m.Car(x))
		}
		pending = append(pending, x)
	}
}

func (m *Machine) noteIfWord(x Value) bool {
	m.noteWord(m.vocabulary.data, x)
	return x.IsSymbol()
}

func (m *Machine) noteWord(words map[string]string, x Value) {
	if !x.IsSymbol() {
		return
	}
	name := m.Symbol(x).Name
	upper := strings.ToUpper(name)
	if upper == name || words[upper] == "" {
		words[upper] = name
	}
}

// addressesProgram reports whether a plain form calls a dialect's function, or is a
// lookup of which one argument is the program's.
func (m *Machine) addressesProgram(form Value) bool {
	if m.vocabulary.data == nil {
		return false
	}
	if m.isProgramsFunction(m.Car(form)) {
		return true
	}
	if !m.callsOneOf(lookups, form) {
		return false
	}
	if m.asksProgramsHolder(form) {
		return true
	}
	for arg := range m.Elements(m.Cdr(form)) {
		isQuoted := m.Car(arg) == heap.Quote || m.Car(arg) == heap.Function
		if isQuoted && m.callsOneOf(takingFunction, form) && m.isProgramsFunction(m.Cadr(arg)) {
			return true
		}
		if !isQuoted && m.comesFromProgram(arg) {
			return true
		}
	}
	return false
}

func (m *Machine) callsOneOf(builtins []string, form Value) bool {
	head := m.Car(form)
	return head.IsSymbol() && m.IsSystem(head) && slices.Contains(builtins, m.Symbol(head).Name)
}

// comesFromProgram reports whether a form is one of a program's variables, a call
// that is given one first, a call of its functions, or a look at its properties.
func (m *Machine) comesFromProgram(form Value) bool {
	if !form.IsCons() {
		return m.isProgramsVariable(form)
	}
	return m.isProgramsFunction(m.Car(form)) || m.isProgramsVariable(m.Cadr(form)) || m.asksProgramsHolder(form)
}

func (m *Machine) isProgramsFunction(x Value) bool {
	return x.IsSymbol() && m.homes[m.function(m.NameInPlain(x)).def].IsDialect()
}

// isProgramsVariable reports whether x means a program's variable just now. It does
// not if plain code has bound it, or has a global of its own under that name.
func (m *Machine) isProgramsVariable(x Value) bool {
	if !x.IsSymbol() {
		return false
	}
	s := m.Symbol(x)
	spelling, known := m.vocabulary.variables[s.Name]
	if spelling == s.Name {
		return m.TopValue(x) == &s.Value
	}
	return known && s.Value == heap.Unbound
}

// asksProgramsHolder reports whether a form is like (GETPROP 'CAT 'ISA), where a
// program gave properties to cat, and plain code has given none to a CAT of its own.
func (m *Machine) asksProgramsHolder(form Value) bool {
	holder := m.Cadr(m.Cadr(form))
	if m.Car(m.Cadr(form)) != heap.Quote || !holder.IsSymbol() || !m.callsOneOf(takingHolder, form) {
		return false
	}
	s := m.Symbol(holder)
	spelling, known := m.vocabulary.holders[s.Name]
	return known && (spelling == s.Name || s.Plist == heap.Nil)
}

// respelled returns a plain form with its quoted words as the program that it
// addresses spells them, or false if that changes nothing.
func (m *Machine) respelled(form Value) (Value, bool) {
	if m.IsCircular(form) {
		return form, false
	}
	changed := false
	respellData := func(data Value) Value {
		return m.Rebuild(data, func(x Value, _ bool) (Value, bool) {
			word := m.programsWord(x)
			changed = changed || word != x
			return word, word != x
		})
	}
	if kind := m.kindOf(m.function(m.NameInPlain(m.Car(form))).def); kind == fexpr || kind == fexprStar {
		args := respellData(m.Cdr(form))
		return m.Cons(m.Car(form), args), changed
	}
	var args heap.Builder
	for arg := range m.Elements(m.Cdr(form)) {
		if m.Car(arg) == heap.Quote {
			arg = m.List(heap.Quote, respellData(m.Cadr(arg)))
		}
		args.Add(&m.Heap, arg)
	}
	return m.Cons(m.Car(form), args.Head), changed
}

// programsWord returns x, or the program's spelling of it if it is a word.
func (m *Machine) programsWord(x Value) Value {
	if !x.IsSymbol() || x == heap.Nil || x == heap.T {
		return x
	}
	spelling := m.vocabulary.data[m.Symbol(x).Name]
	if spelling == "" || spelling == m.Symbol(x).Name {
		return x
	}
	return m.Intern(spelling)
}

// handsToProgram reports whether the form in a cell is a computed argument of n's
// form, which addresses a program.
func (n *node) handsToProgram(cell Value) bool {
	m, arg := n.m, n.m.Car(cell)
	if n.unit.module != nil || m.vocabulary.data == nil || m.Car(arg) == heap.Quote {
		return false
	}
	return m.addressesProgram(n.form) && !m.comesFromProgram(arg)
}

// compileHandedWord compiles such an argument. A list is handed on as it is, since the
// program may compare it by EQ, or change it.
func (n *node) compileHandedWord(cell Value) code {
	arg := n.later((*node).compileForm, n.car(cell))
	others := n.m.symbolsBeside(n.form, cell)
	return func(m *Machine) Value {
		word := arg.eval(m)
		spelt := m.programsWord(word)
		if spelt != word && m.isPlainCodesOwn(word, others) {
			return word
		}
		return spelt
	}
}

// symbolsBeside returns the symbols in the arguments of a call, but for the one in cell.
func (m *Machine) symbolsBeside(call, cell Value) (symbols []Value) {
	for arg := range m.Tails(m.Cdr(call)) {
		if arg == cell || m.Car(m.Car(arg)) == heap.Quote {
			continue
		}
		for c := range m.cellsOf(m.List(m.Car(arg))) {
			if m.Car(c).IsSymbol() {
				symbols = append(symbols, m.Car(c))
			}
		}
	}
	return symbols
}

// isPlainCodesOwn reports whether plain code has data under a word as it spells it:
// properties, or a list in one of the variables, as in (Lookup KEY TABLE).
func (m *Machine) isPlainCodesOwn(word Value, variables []Value) bool {
	isInList := func(variable Value) bool { return m.mentions(m.Symbol(variable).Value, word) }
	return m.Symbol(word).Plist != heap.Nil || slices.ContainsFunc(variables, isInList)
}
