// Package toplevel is where forms meet the evaluator: the read-eval-print loop,
// the loading of files, and the wording of errors.
package toplevel

import (
	"cmp"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/stream"
	"lisp38/lisp/internal/syntax"
)

// Read returns the next form of standard input, or false at its end.
func Read(m *eval.Machine, prompt stream.Prompt) (heap.Value, bool) {
	m.IO.Prompt = prompt
	defer func() { m.IO.Prompt = stream.Prompt{} }()
	reader := syntax.Reader{Heap: &m.Heap, Source: m.IO.Stdin}
	UseTable(m, &reader, m.TableOf(m.Reading, false))
	m.IO.Stdin.BeginTape()
	defer func() { m.IO.Typed = m.IO.Stdin.EndTape() }()
	form, ok := reader.Read()
	m.IO.Stdin.FinishLine()
	return form, ok
}

// Loop reads, evaluates and prints until standard input ends, and reports
// whether there was no error.
func Loop(m *eval.Machine) (clean bool) {
	return Converse(m, stream.Prompt{Text: "<-"}, func(form heap.Value) bool {
		EvalAndPrint(m, form)
		return true
	})
}

// Converse passes each form of standard input to obey, until that returns false
// or the input ends. It shows errors and goes on, and reports whether there was none.
func Converse(m *eval.Machine, prompt stream.Prompt, obey func(form heap.Value) bool) (clean bool) {
	return ConverseWithDefault(m, prompt, heap.Unbound, obey)
}

// ConverseWithDefault is Converse where an empty line stands for the form blank,
// unless that is Unbound.
func ConverseWithDefault(m *eval.Machine, prompt stream.Prompt, blank heap.Value, obey func(form heap.Value) bool) (clean bool) {
	clean = true
	for more := true; more; {
		waiting := true
		why := m.Try(func() {
			beforePrompt(m)
			m.ForgetForm() // in a break, a slip in typing is not the program's
			var form heap.Value
			if form, more = readOr(m, inModule(m, prompt), blank); more {
				waiting = false
				m.ClearInterrupt()
				more = obey(form)
			}
		})
		switch e, failed := why.(*eval.Error); {
		case failed && waiting && e.Class == heap.Interrupted:
			m.IO.Stdin.Discard()
			more, clean = m.IO.Interactive, false
		case failed:
			clean = false
			Handle(m, e)
		case why != nil:
			m.Resume(why)
		}
	}
	return clean
}

// readOr is Read, but gives blank for an empty line, unless that is Unbound.
func readOr(m *eval.Machine, prompt stream.Prompt, blank heap.Value) (heap.Value, bool) {
	if blank == heap.Unbound {
		return Read(m, prompt)
	}
	m.IO.Prompt = prompt
	defer func() { m.IO.Prompt = stream.Prompt{} }()
	stdin := m.IO.Stdin
	switch {
	case stdin.Peek() == syntax.EOF:
		return heap.Nil, false
	case stdin.FinishLine():
		return blank, true
	}
	return Read(m, prompt)
}

// inModule puts the name of the module that is being typed in before a prompt.
func inModule(m *eval.Machine, prompt stream.Prompt) stream.Prompt {
	if m.Reading != nil && m.Reading != m.Unnamed {
		prompt.Text = Harmless(m.Symbol(cmp.Or(m.Reading.DialectName(), m.Reading.Name)).Name) + " " + prompt.Text
	}
	return prompt
}

// beforePrompt evaluates the forms in PROMPTFORMS. If one fails they are all
// dropped, so that they cannot keep the prompt away.
func beforePrompt(m *eval.Machine) {
	hook := m.Symbol(m.Pin("PROMPTFORMS"))
	forms := hook.Value
	if !forms.IsCons() {
		return
	}
	why := m.Try(func() { m.Eval(m.Cons(heap.Builtin(m.Intern("PROGN")), forms)) })
	if why != nil {
		hook.Value = heap.Nil
		m.Resume(why)
	}
}

// Handle reports an error that has reached a prompt.
func Handle(m *eval.Machine, e *eval.Error) {
	if e.Class == heap.Abandoned { // the user knows
		return
	}
	if m.Show(e); e.Class == heap.Interrupted && m.IO.Interactive {
		m.IO.Stdin.Discard()
	}
	m.Recover(e)
}

// EvalAndPrint evaluates a form that was typed, and prints its value on a line.
func EvalAndPrint(m *eval.Machine, form heap.Value) {
	warnOfTyped(m, form)
	text := m.IO.Typed
	m.IO.Typed = ""
	height := m.Push(form)
	v := m.EvalTyped(form)
	m.Push(v)
	m.Bookkeeper.Typed(form, text) // it may load a library
	out := m.IO.Stdout
	out.FreshLine()
	style := m.Readable()
	if m.IO.Interactive && needsLayout(m, v) {
		v, style = m.CallSystem("PP.TEXT", v, heap.Small(0), heap.Small(m.IO.Width()), heap.Nil, style.Table.Value()), syntax.Style{}
	}
	style.Print(&m.Heap, v, func(text []byte) {
		if m.IO.Interactive {
			text = []byte(Harmless(string(text)))
		}
		out.Write(text)
	})
	out.WriteString("\n")
	out.Settle()
	m.Unwind(height)
}

// needsLayout reports whether v is a list too long for a line, yet short enough
// for somebody to read, and there is a pretty-printer.
func needsLayout(m *eval.Machine, v heap.Value) bool {
	const most = 100_000
	if !v.IsCons() || !m.IsDefined(m.Pin("PPRINT")) || m.IsCircular(v) {
		return false
	}
	text := syntax.Style{Escape: true, Length: most}.String(&m.Heap, v)
	return stream.Width(text) > m.IO.Width() && len(text) < 2*most
}
