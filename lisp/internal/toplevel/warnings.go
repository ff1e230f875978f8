package toplevel

import (
	"maps"
	"slices"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
)

// Some slips cause no error, or one far from its cause. They get a warning, which
// changes no value. Nothing here runs on the way of a correct call.

// warn shows a warning about a form in the function fn or in none, once for its place.
func warn(m *eval.Machine, at heap.Position, fn, form heap.Value, words string) {
	at.Column = 0
	text := place(at) + "warning"
	if fn != heap.Nil {
		text += ", in " + brief(m, fn)
	}
	if form != heap.Nil {
		words = brief(m, form) + "; " + words
	}
	text = oneLine(text + ": " + words)
	if _, shown := m.Warned[text]; !shown {
		m.Warned[text] = at.File != "" || fn != heap.Nil
		m.IO.Warn(text)
	}
}

// WarnOfOrder warns if a mapping function, which has an atom for a list, has a
// list for a function. An atom alone is no slip: Interlisp takes it for NIL.
func WarnOfOrder(m *eval.Machine, name string, atom, fn heap.Value) {
	isFunction := atom.IsBuiltin() || atom.IsSymbol() && m.IsDefined(atom)
	switch {
	case fn != heap.Nil && (!fn.IsCons() || m.TypeOf(fn) != "NIL"):
		return
	case !isFunction && (fn == heap.Nil || !atom.IsSymbol() || m.Ambient().IsDialect()):
		return
	}
	here, form := m.Here(), m.Form()
	at, owner, code := here.At, here.Function, form
	// The user may have called NOTANY, and that SOME. Then only the caller is known.
	for _, call := range here.Calls {
		if wrapper := ownName(m, call.Name); listFirst[wrapper] != "" {
			name, owner, form = wrapper, heap.Nil, heap.Nil
			continue
		}
		if form == heap.Nil {
			owner, code = call.Name, call.Definition
		}
		break
	}
	if exact, known := m.Lines[code]; known {
		at = exact
	}
	warn(m, at, owner, form, orderOf(name))
}

// WarnOfParameters warns of a slip in the parameters of a LAMBDA or NLAMBDA list,
// which is the definition of fn or lies in it.
func WarnOfParameters(m *eval.Machine, fn, def heap.Value) {
	if slip := parameterSlip(m, m.Cadr(def)); slip != "" {
		at, known := m.Lines[def]
		if n := len(m.Loading); !known && n > 0 {
			at = m.Loading[n-1]
		}
		warn(m, at, fn, m.Cadr(def), slip)
	}
}

// warnOfTyped warns of the slips in a form that has been typed.
func warnOfTyped(m *eval.Machine, form heap.Value) {
	maps.DeleteFunc(m.Warned, func(_ string, lasts bool) bool { return !lasts })
	if product := mistakenProduct(m, form); product != heap.Nil {
		m.IO.Warn(brief(m, product) + " is a comment, not a product: to multiply, use TIMES")
	}
	if !m.Reading.IsDialect() {
		warnOfDefinition(m, heap.Position{}, form)
	}
}

var definers = []string{"DE", "DF", "DEFMACRO", "DEFINE", "DEFINEQ"}

// warnOfDefinition warns of a top-level form that would define the wrong things.
func warnOfDefinition(m *eval.Machine, at heap.Position, form heap.Value) {
	isDefinition := func(v heap.Value) bool { return slices.Contains(definers, ownName(m, m.Car(v))) }
	if !isDefinition(form) {
		return
	}
	// (DEFINE (F X Y) (PLUS X Y)) is well formed, and defines both F and PLUS.
	if nameOf(m, m.Car(form)) == "DEFINE" && m.DefinitionIn(nil, m.Cadr(form)) != heap.Nil && isSchemeDefinition(m, form) {
		warn(m, at, heap.Nil, form, toDefine)
	}
	for pending := []heap.Value{form}; len(pending) > 0 && at.File != ""; {
		list := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for part := range m.Elements(list) {
			switch {
			case !part.IsCons() || m.Car(part) == heap.Quote || m.Car(part) == heap.Bquote || m.Car(part) == heap.Star:
			case m.Lines[part].Column == 1 && isDefinition(part):
				warn(m, m.Lines[part], heap.Nil, part, "this starts a line, yet is inside the definition above: a ) may be missing there")
			default:
				pending = append(pending, part)
			}
		}
	}
}
