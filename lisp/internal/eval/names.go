package eval

import "lisp38/lisp/internal/heap"

// Unquoted forgives a quotation mark before an argument that is not evaluated.
func (m *Machine) Unquoted(arg Value) Value {
	if m.Car(arg) == heap.Quote && m.Cdr(arg).IsCons() {
		return m.Cadr(arg)
	}
	return arg
}

// Words returns the symbols in unevaluated arguments, each of which is a name or a
// list of names, quoted or not.
func (m *Machine) Words(args []Value) (words []Value) {
	for _, arg := range args {
		if arg = m.Unquoted(arg); !arg.IsCons() {
			arg = m.List(arg)
		}
		for word := range m.Elements(arg) {
			if !word.IsSymbol() {
				panic(heap.NotSymbol.Because(word, "a function's name was expected"))
			}
			words = append(words, word)
		}
	}
	return words
}

// Names returns the functions that the Words of args name, each once. It is a safe point.
func (m *Machine) Names(args []Value) (names []Value) {
	seen := map[Value]bool{}
	for _, word := range m.Words(args) {
		name := m.FunctionName(m.CallingModule(), m.callable(m.CallingModule(), word))
		if !seen[name] {
			names, seen[name] = append(names, name), true
		}
	}
	return names
}

// DefinitionIn returns the definition in an entry of DEFINEQ, which is
// (NAME (LAMBDA …)) or (NAME PARAMS FORM…); NIL if it is neither. A scope may
// allow any list in place of the LAMBDA.
func (m *Machine) DefinitionIn(scope *Module, entry Value) Value {
	switch name, def := m.Car(entry), m.Cadr(entry); {
	case !name.IsSymbol() || name == heap.Nil:
	case m.kindOf(def) != notFunction:
		return def
	case m.Cddr(entry) != heap.Nil:
		return m.Cons(heap.Lambda, m.Cdr(entry))
	case def.IsCons() && scope.TakesAnyDefinition():
		return def
	}
	return heap.Nil
}
