package builtin

import (
	"fmt"

	"lisp38/lisp/internal/heap"
)

func symbols() []decl {
	return withAliases([]decl{
		{Name: "SET", Params: "VAR X", Help: "SETQ, with the variable evaluated.", Example: "(SET (CAR '(N)) 3) N => 3",
			Fn: func(m *machine, a []value) value { m.Settable(a[0]).Value = a[1]; return a[1] }},
		{Name: "BOUNDP", Params: "VAR", Help: "T if VAR has a value.", Example: "(BOUNDP 'NEVER-SET) => NIL",
			Fn: func(m *machine, a []value) value {
				return heap.Bool(a[0].IsSymbol() && m.Symbol(a[0]).Value != heap.Unbound && m.Symbol(a[0]).Value != m.Intern("NOBIND"))
			}},
		{Name: "GETTOPVAL", Params: "VAR", Help: "VAR's global value, whatever it is bound to; NOBIND if it has none.",
			Example: "(SETQ N 1) (LET ((N 2)) (GETTOPVAL 'N)) => 1", Fn: getTopValue},
		{Name: "SETTOPVAL", Params: "VAR X", Help: "Sets VAR's global value. NOBIND takes it away.",
			Example: "(LET ((N 2)) (SETTOPVAL 'N 1)) N => 1", Fn: setTopValue},
		{Name: "GETPROP", Params: "SYMBOL PROPERTY", Help: "The value of a property of SYMBOL, or NIL.",
			Example: "(PUTPROP 'OAK 'KIND 'TREE) (GETPROP 'OAK 'KIND) => TREE", Fn: getProperty},
		{Name: "PUTPROP", Params: "SYMBOL PROPERTY X", Help: "Sets a property of SYMBOL, and gives X.", Example: "(PUTPROP 'OAK 'AGE 90) => 90", Fn: putProperty},
		{Name: "REMPROP", Params: "SYMBOL PROPERTY", Help: "Removes a property and gives its name, or NIL if SYMBOL had none such.",
			Example: "(PUTPROP 'OAK 'AGE 90) (REMPROP 'OAK 'AGE) (GETPROPLIST 'OAK) => NIL", Fn: removeProperty},
		{Name: "GETPROPLIST", Params: "SYMBOL", Help: "SYMBOL's property list itself.", Example: "(PUTPROP 'ELM 'AGE 9) (GETPROPLIST 'ELM) => (AGE 9)",
			Fn: func(m *machine, a []value) value { return m.Symbol(symbolArg(a[0])).Plist }},
		{Name: "SETPROPLIST", Params: "SYMBOL L", Help: "Makes L the property list of SYMBOL.", Example: "(SETPROPLIST 'ASH '(AGE 3)) (GETPROP 'ASH 'AGE) => 3",
			Fn: func(m *machine, a []value) value { m.Symbol(symbolArg(a[0])).Plist = listArg(a[1]); return a[1] }},
		{Name: "GENSYM", Params: "PREFIX", Help: "A symbol that is not in use, named by PREFIX or A, and a number.", Example: "(EQ (GENSYM) (GENSYM)) => NIL", Fn: gensym},
		{Name: "OBLIST", Help: "A list of all symbols.", Example: "(CAR (MEMB 'CONS (OBLIST))) => CONS", Fn: oblist},
	}, "GETP", "GETPROP", "PUTP", "PUTPROP", "PUT", "PUTPROP", "GET", "GETPROP", "GETATOMVAL", "GETTOPVAL", "SETATOMVAL", "SETTOPVAL")
}

func getTopValue(m *machine, a []value) value {
	if v := *m.TopValue(symbolArg(a[0])); v != heap.Unbound {
		return v
	}
	return m.Intern("NOBIND")
}

func setTopValue(m *machine, a []value) value {
	m.Settable(a[0])
	top := m.TopValue(a[0])
	if *top = a[1]; a[1] == m.Intern("NOBIND") {
		*top = heap.Unbound
	}
	return a[1]
}

func findProperty(m *machine, symbol, property value) value {
	tail, known := m.FindProperty(symbol, property)
	if !known {
		panic(heap.CircularList.Fault(m.Symbol(symbol).Plist))
	}
	return tail
}

func getProperty(m *machine, a []value) value {
	if !a[0].IsSymbol() {
		return heap.Nil
	}
	return m.Cadr(findProperty(m, a[0], a[1]))
}

func putProperty(m *machine, a []value) value {
	tail := findProperty(m, symbolArg(a[0]), a[1])
	if place := m.Cdr(tail); place.IsCons() {
		m.SetCar(place, a[2])
		return a[2]
	}
	switch s := m.Symbol(a[0]); {
	case tail.IsCons():
		m.SetCdr(tail, m.List(a[2]))
	case s.Plist.IsCons() && m.Length(s.Plist)%2 == 0:
		m.SetCdr(m.Last(s.Plist), m.List(a[1], a[2]))
	default:
		s.Plist = m.Cons(a[1], m.Cons(a[2], s.Plist))
	}
	return a[2]
}

func removeProperty(m *machine, a []value) value {
	tail, s := findProperty(m, symbolArg(a[0]), a[1]), m.Symbol(a[0])
	switch {
	case !tail.IsCons():
		return heap.Nil
	case tail == s.Plist:
		s.Plist = m.Cddr(tail)
	default:
		before := s.Plist
		for m.Cdr(before) != tail {
			before = m.Cdr(before)
		}
		m.SetCdr(before, m.Cddr(tail))
	}
	return a[1]
}

func gensym(m *machine, a []value) value {
	prefix := "A"
	if a[0] != heap.Nil {
		prefix = textArg(m, a[0])
	}
	for {
		m.Gensyms++
		name := fmt.Sprintf("%s%04d", prefix, m.Gensyms)
		if _, taken := m.Lookup(name); !taken {
			return m.Intern(name)
		}
	}
}

func oblist(m *machine, _ []value) value {
	var all heap.Builder
	for v := range m.Symbols() {
		all.Add(&m.Heap, v)
	}
	return all.Head
}
