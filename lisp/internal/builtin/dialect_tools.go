package builtin

import (
	"os"
	"path/filepath"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
)

// dialectTools are what other Lisps could do and lisp38 has no word for. They are
// private, for the modules that implement a dialect.
func dialectTools() []decl {
	return []decl{
		{Name: "SYS.OPEN-CODER", Params: "FN MACRO", Fn: openCoder,
			Help: "Lets MACRO compile the calls of FN in a dialect's programs, until FN is redefined."},
		{Name: "SYS.ARGUMENTS", Help: "A list of the arguments of the innermost (LAMBDA N ...) that was written in a dialect.",
			Fn: func(m *machine, _ []value) value { return m.List(m.Arguments(heap.Nil)...) }},
		{Name: "SYS.UNINTERNED", Params: "TEXT", Help: "A new symbol, which its name does not find.",
			Fn: func(m *machine, a []value) value { return m.Uninterned(textArg(m, a[0])) }},
		{Name: "SYS.INTERN", Params: "SYMBOL", Help: "The symbol that SYMBOL's name finds, which is SYMBOL from now on if there was none.",
			Fn: func(m *machine, a []value) value { return m.Enter(symbolArg(a[0])) }},
		{Name: "SYS.UNINTERN", Params: "SYMBOL", Help: "Parts SYMBOL from its name, unless that is one of lisp38's own.",
			Fn: func(m *machine, a []value) value { m.Unintern(symbolArg(a[0])); return heap.Nil }},
		{Name: "SYS.INTERNEDP", Params: "SYMBOL", Help: "T if SYMBOL's name finds it.", Fn: isInterned},
		{Name: "SYS.UNBIND", Params: "VAR", Help: "Takes away the value of VAR's innermost binding.",
			Fn: func(m *machine, a []value) value { m.MakeUnbound(a[0]); return a[0] }},
		{Name: "SYS.FOLDER-FILES", Params: "FOLDER", Help: "The names in a folder, as strings; NIL if it cannot be read.", Fn: folderFiles},
		{Name: "SYS.FILE-PATH", Params: "FILE", Help: "The path of an open file, with / between its parts.",
			Fn: func(m *machine, a []value) value {
				return m.NewString(filepath.ToSlash(fileArg(m, a[0], forEither).Path))
			}},
		{Name: "SYS.ABANDON", Params: "AT-END", Fn: abandon,
			Help: "Goes back to the prompt, past every ERRORSET. AT-END says that input has ended: unless a person is typing, so does the run."},
	}
}

func openCoder(m *machine, a []value) value {
	if m.TypeOf(definition(m, symbolArg(a[1]))) != "MACRO" || !m.IsSystem(a[1]) {
		panic(heap.IllegalArg.Because(a[1], "only a library's macro can open-code a function"))
	}
	m.OpenCode(symbolArg(a[0]), a[1])
	return a[0]
}

func isInterned(m *machine, a []value) value {
	found, ok := m.Lookup(m.Symbol(symbolArg(a[0])).Name)
	return heap.Bool(ok && found == a[0])
}

func folderFiles(m *machine, a []value) value {
	if m.IO.NoFiles {
		return heap.Nil
	}
	var names heap.Builder
	entries, _ := os.ReadDir(textArg(m, a[0])) // as the help says
	for _, entry := range entries {
		names.Add(&m.Heap, m.NewString(entry.Name()))
	}
	return names.Head
}

func abandon(m *machine, a []value) value {
	if a[0] != heap.Nil && !m.IO.Interactive {
		panic(&eval.Exit{})
	}
	panic(heap.Abandoned.Fault(heap.Unbound))
}
