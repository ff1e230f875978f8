package eval

import "lisp38/lisp/internal/heap"

// A dialect may write a function with optional parameters as
// (LAMBDA &N (&LET PARAMS . BODY)), where its macro &LET binds them. A missing
// argument is NIL anyway, so if no default is anything else, a plain call will do.

// plainOptionals returns the variables and the body of such a definition, given
// all but its LAMBDA. It returns false if that needs its count of arguments.
func (n *node) plainOptionals(rest Value) (names []Value, body Value, ok bool) {
	m := n.m
	if !n.unit.module.IsDialect() || n.car(rest) != m.Pin("&N") {
		return nil, heap.Nil, false
	}
	forms := n.cdr(rest)
	let := n.car(forms)
	if n.cdr(forms) != heap.Nil || !let.IsCons() || n.car(let) != m.Pin("&LET") || m.IsCircular(let) {
		return nil, heap.Nil, false
	}
	params, body := n.car(n.cdr(let)), n.cdr(n.cdr(let))
	for _, word := range []string{"&N", "ARG", "SETARG", "LISTIFY"} {
		if m.mentions(body, m.Pin(word)) {
			return nil, heap.Nil, false
		}
	}
	m.watchAll(n.unit, params)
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
			return nil, heap.Nil, false
		}
		names = append(names, n.variable(param))
	}
	return names, body, params == heap.Nil
}
