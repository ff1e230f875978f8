package debug

import (
	"strings"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/toplevel"
)

func (d *Debugger) disassemble(m *eval.Machine, args []value) value {
	if arg := m.Unquoted(args[0]); !arg.IsSymbol() || arg == heap.Nil {
		panic(heap.NotSymbol.Because(arg, "a function's name was expected"))
	}
	name := m.Names(args[:1])[0]
	m.Push(name)
	listing := m.Listing(name, func(v value) string {
		return toplevel.Harmless(strings.ReplaceAll(m.Readable().Within(3, 10).String(&m.Heap, v), "\n", " "))
	})
	out := m.IO.Output()
	out.FreshLine()
	out.WriteString(listing)
	out.Settle()
	return name
}
