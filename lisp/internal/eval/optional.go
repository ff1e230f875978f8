package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
)

// A dialect may write a function with optional parameters as
// (LAMBDA &N (&LET PARAMS . BODY)), where its macro &LET binds them. A missing
// argument is NIL anyway, so if no default is anything else, a plain call will do.

// countingWords are those by which a body can learn how many arguments it was given.
var countingWords = []string{"&N", "ARG", "SETARG", "LISTIFY"}

// plainOptionals returns the variables and the body of such a definition, given
// all but its LAMBDA. It returns false if that needs its count of arguments.
func (n *node) plainOptionals(rest Value) (names []Value, body Value, ok bool) {
	m := n.m
	if !n.unit.module.IsDialect() || m.Car(rest) != m.Pin("&N") {
		return nil, heap.Nil, false
	}
	let := m.Cadr(rest)
	if m.Cddr(rest) != heap.Nil || m.Car(let) != m.Pin("&LET") || m.IsCircular(let) {
		return nil, heap.Nil, false
	}
	m.watchAll(n.unit, rest) // an edit anywhere may bring in a counting word
	names, ok = n.plainVariables(m.Cadr(let))
	return names, m.Cddr(let), ok && !n.mayCountArguments(m.Cddr(let))
}

// plainVariables returns the variables of params, or false if NIL will not do for a missing one.
func (n *node) plainVariables(params Value) (names []Value, ok bool) {
	m := n.m
	optional := false
	for ; params.IsCons(); params = m.Cdr(params) {
		param := m.Car(params)
		if param == heap.Optional {
			optional = true
			continue
		}
		if optional && param.IsCons() && m.Cadr(param) == heap.Nil && m.Cddr(param) == heap.Nil {
			param = m.Car(param)
		}
		if !param.IsSymbol() || param == heap.Nil || param == heap.Rest || param == heap.Body || param == m.Pin("&AUX") {
			return nil, false
		}
		names = append(names, n.variable(param))
	}
	return names, params == heap.Nil
}

// mayCountArguments reports whether a body has a counting word, or a macro of the
// program's, which might write one.
func (n *node) mayCountArguments(body Value) bool {
	m := n.m
	for c := range m.cellsOf(body) {
		word := m.Car(c)
		if !word.IsSymbol() {
			continue
		}
		def := m.visible(n.unit.module, word).def
		if slices.Contains(countingWords, m.Symbol(word).Name) || m.kindOf(def) == macro && m.homes[def].IsDialect() {
			return true
		}
	}
	return false
}
