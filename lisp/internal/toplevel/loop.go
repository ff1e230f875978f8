// Package toplevel is where forms meet the evaluator: the read-eval-print loop,
// the loading of files, and the wording of errors.
package toplevel

import (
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
	form, ok := reader.Read()
	m.IO.Stdin.FinishLine()
	return form, ok
}

// Loop reads, evaluates and prints until standard input ends. It reports
// whether all went well, and the Exit that cut it short, if one did.
func Loop(m *eval.Machine) (clean bool, exit *eval.Exit) {
	clean = true
	for more := true; more; {
		waiting := true
		why := m.Try(func() {
			var form heap.Value
			if form, more = Read(m, stream.Prompt{Text: "<-"}); more {
				waiting = false
				m.ClearInterrupt()
				EvalAndPrint(m, form)
			}
		})
		if e, ok := why.(*eval.Error); ok {
			if waiting && e.Class == heap.Interrupted {
				m.IO.Stdin.Discard()
				more, clean = m.IO.Interactive, false
				continue
			}
			clean = false
			why = m.Try(func() { Handle(m, e) })
		}
		if exit, ok := why.(*eval.Exit); ok {
			return clean, exit
		}
	}
	return clean, nil
}

// Handle reports an error that has reached a prompt.
func Handle(m *eval.Machine, e *eval.Error) {
	m.LastError = e
	if m.Report(e); e.Class == heap.Interrupted && m.IO.Interactive {
		m.IO.Stdin.Discard()
	}
	m.Recover(e)
}

// EvalAndPrint evaluates a form that was typed, and prints its value on a line.
func EvalAndPrint(m *eval.Machine, form heap.Value) {
	if product := mistakenProduct(m, form); product != heap.Nil {
		m.IO.Warn(brief(m, product) + " is a comment, not a product: to multiply, use TIMES")
	}
	v := m.Eval(form)
	out := m.IO.Stdout
	out.FreshLine()
	syntax.Readable.Print(&m.Heap, v, func(text []byte) {
		if m.CheckInterrupt(); m.IO.Interactive {
			text = []byte(Harmless(string(text)))
		}
		out.Write(text)
	})
	out.WriteString("\n")
	out.Settle()
}
