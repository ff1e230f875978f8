package builtin

import "lisp38/lisp/internal/heap"

func predicates() []decl {
	return withAliases([]decl{
		{Name: "NULL", Params: "X", Help: "T if X is NIL.", Example: "(NULL '()) => T", Fn: is(func(v value) bool { return v == heap.Nil })},
		{Name: "ATOM", Params: "X", Help: "T if X is a symbol or a number. A string is not an atom: see NLISTP.",
			Example: "(ATOM 'A) => T", Fn: is(value.IsAtom)},
		{Name: "LITATOM", Params: "X", Help: "T if X is a symbol.", Example: "(LITATOM 1) => NIL", Fn: is(value.IsSymbol)},
		{Name: "LISTP", Params: "X", Help: "X if it is a cell, which NIL is not.", Example: "(LISTP '(A)) => (A)", Fn: only(value.IsCons)},
		{Name: "NLISTP", Params: "X", Help: "T if X is not a cell.", Example: "(NLISTP NIL) => T", Fn: is(func(v value) bool { return !v.IsCons() })},
		{Name: "NUMBERP", Params: "X", Help: "X if it is a number.", Example: "(NUMBERP 7) => 7", Fn: only(value.IsNumber)},
		{Name: "FIXP", Params: "X", Help: "X if it is an integer.", Example: "(FIXP 1.5) => NIL", Fn: only(value.IsInteger)},
		{Name: "SMALLP", Params: "X", Help: "X if it is an integer of at most 63 bits, which EQ can compare.", Example: "(SMALLP 7) => 7", Fn: only(value.IsSmall)},
		{Name: "FLOATP", Params: "X", Help: "X if it is a float.", Example: "(FLOATP 1.5) => 1.5", Fn: only(value.IsFloat)},
		{Name: "STRINGP", Params: "X", Help: "X if it is a string.", Example: `(STRINGP "a") => "a"`, Fn: only(value.IsString)},
		{Name: "ARRAYP", Params: "X", Help: "X if it is an array.", Example: "(ARRAYP (ARRAY 2)) => #<ARRAY 2>", Fn: only(value.IsArray)},
		{Name: "HARRAYP", Params: "X", Help: "X if it is a hash table.", Example: "(HARRAYP 'A) => NIL", Fn: only(value.IsTable)},
		{Name: "STREAMP", Params: "X", Help: "X if it is the handle of a file.", Example: "(STREAMP 'A) => NIL", Fn: only(value.IsStream)},
		{Name: "EQ", Params: "X Y", Help: "T if X and Y are the very same symbol, cell, small integer or object.", Example: "(EQ 'A 'A) => T",
			Fn: func(_ *machine, a []value) value { return heap.Bool(a[0] == a[1]) }},
		{Name: "NEQ", Params: "X Y", Help: "T if X and Y are not EQ.", Example: "(NEQ 'A 'B) => T",
			Fn: func(_ *machine, a []value) value { return heap.Bool(a[0] != a[1]) }},
		{Name: "EQP", Params: "X Y", Help: "T if X and Y are EQ, or are equal numbers.", Example: "(EQP 2 2.0) => T",
			Fn: func(m *machine, a []value) value {
				return heap.Bool(a[0] == a[1] || a[0].IsNumber() && m.Equal(a[0], a[1]))
			}},
		{Name: "EQUAL", Params: "X Y", Help: "T if X and Y have the same shape, symbols, numbers and strings.", Example: "(EQUAL '(A 1) '(A 1)) => T",
			Fn: func(m *machine, a []value) value { return heap.Bool(m.Equal(a[0], a[1])) }},
		{Name: "CIRCULARP", Params: "X", Help: "T if following CARs and CDRs from X can go on for ever.", Example: "(LET ((L (LIST 1))) (CIRCULARP (RPLACD L L))) => T",
			Fn: func(m *machine, a []value) value { return heap.Bool(m.IsCircular(a[0])) }},
	}, "NOT", "NULL")
}

func is(test func(value) bool) fn {
	return func(_ *machine, a []value) value { return heap.Bool(test(a[0])) }
}

func only(test func(value) bool) fn {
	return func(_ *machine, a []value) value { return ifSo(test(a[0]), a[0]) }
}
