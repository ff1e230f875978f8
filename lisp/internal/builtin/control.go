package builtin

import (
	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
)

func control() []decl {
	return withAliases([]decl{
		{Name: "EVAL", Params: "FORM", Help: "The value of FORM.", Example: "(EVAL '(PLUS 1 2)) => 3",
			Fn: func(m *machine, a []value) value { return m.Eval(a[0]) }},
		{Name: "EVALA", Params: "FORM ALIST", Help: "The value of FORM, with each (VAR . VALUE) of ALIST bound.",
			Example: "(EVALA '(PLUS X 2) '((X . 1))) => 3", Fn: evalWith},
		{Name: "APPLY", Params: "FN ARGS", Help: "Calls FN on the list ARGS, which are not evaluated again.", Example: "(APPLY 'PLUS '(1 2)) => 3",
			Fn: func(m *machine, a []value) value { return m.ApplyList(a[0], listArg(a[1])) }},
		{Name: "APPLY*", Params: "FN ARG...", Help: "Calls FN on the other arguments.", Example: "(APPLY* 'PLUS 1 2) => 3", Fn: applySpread},
		{Name: "PROG2", Params: "X Y MORE...", Help: "Its second argument.", Example: "(PROG2 1 2 3) => 2",
			Fn: func(_ *machine, a []value) value { return a[1] }},
		{Name: "THROW", Params: "TAG X", Help: "Leaves the innermost CATCH of TAG, with the value X.", Example: "(CATCH 'OUT (THROW 'OUT 1)) => 1",
			Fn: func(m *machine, a []value) value { m.Throw(a[0], a[1]); return heap.Nil }},
		{Name: "ERROR", Params: "MESSAGE CULPRIT DETAIL", Help: "Signals an error. DETAIL, if given, starts its plain line.",
			Example: `(NLSETQ (ERROR "TOO BIG" 7)) => NIL`, Fn: signal},
		{Name: "ERRORSET", Params: "FORM SHOW", Help: "A list of FORM's value, or NIL after an error, which is shown if SHOW is not NIL.",
			Example: "(ERRORSET '(ADD1 1)) => (2)",
			Fn: func(m *machine, a []value) value {
				return m.ErrorSet(a[1] != heap.Nil, func() value { return m.Eval(a[0]) })
			}},
		{Name: "ERRORN", Help: "The latest error, as a list of its name, its culprit and its reason; NIL if there has been none.",
			Example: `(NLSETQ (ADD1 'A)) (ERRORN) => ("NON-NUMERIC ARG" A "not a number")`, Fn: lastError},
		{Name: "EXIT", Params: "STATUS", Help: "Ends the run, with STATUS or 0.", Fn: exit},
	}, "LOGOUT", "EXIT")
}

func applySpread(m *machine, a []value) value {
	switch len(a) {
	case 2:
		return m.Apply1(a[0], a[1])
	case 3:
		return m.Apply2(a[0], a[1], a[2])
	}
	return m.Apply(a[0], a[1:]...)
}

func evalWith(m *machine, a []value) value {
	height := m.Height()
	for pair := range m.Elements(reverse(m, a[1:])) { // so that an earlier pair wins
		m.Bind(m.Car(pair), m.Cdr(pair))
	}
	v := m.Eval(a[0])
	m.Unwind(height)
	return v
}

func signal(m *machine, a []value) value {
	fault := &heap.Fault{Class: &heap.Class{Name: "ERROR", Plain: "error"}, Culprit: heap.Unbound}
	if a[0] != heap.Nil {
		fault.Class.Name = textArg(m, a[0])
	}
	if a[1] != heap.Nil {
		fault.Culprit = a[1]
	}
	if a[2] != heap.Nil && a[2] != heap.T { // T is Interlisp's "do not break"
		fault.Reason = textArg(m, a[2])
	}
	panic(fault)
}

func lastError(m *machine, _ []value) value {
	e := m.Caught
	if e == nil {
		return heap.Nil
	}
	return m.List(m.NewString(e.Class.Name), ifSo(e.Culprit != heap.Unbound, e.Culprit), m.NewString(e.Words()))
}

func exit(m *machine, a []value) value {
	status := intOr(m, a[0], 0)
	if status < 0 || status > 255 {
		panic(heap.IllegalArg.Because(a[0], "an exit status is from 0 to 255"))
	}
	panic(&eval.Exit{Status: status})
}
