package builtin

import (
	"slices"
	"strings"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/toplevel"
)

func functions() []decl {
	return []decl{
		{Name: "DE", Params: "NAME PARAMS FORM...", Quoted: true, Help: "Defines a function that evaluates its arguments. A first string is its help.",
			Example: "(DE SQUARE (X) (TIMES X X)) (SQUARE 4) => 16", Fn: definer(heap.Lambda)},
		{Name: "DF", Params: "NAME PARAMS FORM...", Quoted: true, Help: "Defines a function that does not evaluate its arguments.",
			Example: "(DF FIRST-OF L (CAR L)) (FIRST-OF A B) => A", Fn: definer(heap.Nlambda)},
		{Name: "DEFMACRO", Params: "NAME PARAMS FORM...", Quoted: true,
			Help:    "Defines a macro, whose value is evaluated in place of the call. PARAMS may be nested or dotted, and have &OPTIONAL and &REST.",
			Example: "(DEFMACRO UNLESS (TEST . BODY) `(COND ((NOT ,TEST) ,@BODY))) (UNLESS NIL 1 2) => 2", Fn: definer(heap.Macro)},
		{Name: "DEFINEQ", Params: "DEFINITION...", Quoted: true, Help: "Defines functions, each (NAME (LAMBDA ...)), and gives their names.",
			Example: "(DEFINEQ (TWICE (LAMBDA (X) (PLUS X X)))) => (TWICE)", Fn: defineAll},
		{Name: "DEFINE", Params: "DEFINITION...", Quoted: true, Help: "DEFINEQ, which also takes one list of definitions, quoted or not.",
			Example: "(DEFINE ((ONE (LAMBDA () 1)) (TWO (LAMBDA () 2)))) => (ONE TWO)", Fn: define},
		{Name: "GETD", Params: "NAME", Help: "NAME's definition itself, or NIL.", Example: "(DE ID (X) X) (GETD 'ID) => (LAMBDA (X) X)",
			Fn: func(m *machine, a []value) value { return ifSo(a[0].IsSymbol(), definition(m, a[0])) }},
		{Name: "PUTD", Params: "NAME DEFINITION", Help: "Sets NAME's definition; NIL removes it.", Example: "(PUTD 'HEAD (GETD 'CAR)) (HEAD '(A)) => A", Fn: putDefinition},
		{Name: "FNTYP", Params: "FN", Help: "FN's type: SUBR, FSUBR, EXPR or FEXPR, with * for any number of arguments; MACRO; FUNARG; or NIL.",
			Example: "(FNTYP 'LIST) => SUBR*", Fn: func(m *machine, a []value) value { return m.Intern(m.TypeOf(definition(m, a[0]))) }},
		{Name: "USERFNS", Help: "The functions that you have defined, oldest first.", Example: "(DE F () 1) (USERFNS) => (F)",
			Fn: func(m *machine, _ []value) value { return m.List(m.UserFunctions()...) }},
		{Name: "SYSTEMFNP", Params: "NAME", Help: "T if NAME's definition is lisp38's own: a builtin, or from the prelude or a library.", Example: "(SYSTEMFNP 'UNION) => T",
			Fn: func(m *machine, a []value) value {
				return heap.Bool(a[0].IsSymbol() && m.Definition(a[0]) != heap.Nil && m.IsSystem(a[0]))
			}},
		{Name: "KERNELFNP", Params: "NAME", Help: "T if NAME's definition is a builtin or from the prelude.", Example: "(KERNELFNP 'CAR) => T",
			Fn: func(m *machine, a []value) value { return heap.Bool(a[0].IsSymbol() && m.IsKernel(a[0])) }},
		{Name: "DOCUMENTATION", Params: "FN", Help: "A list of FN's help and, for a builtin, its example; NIL if it has none.",
			Example: `(DE F () "Does nothing." NIL) (DOCUMENTATION 'F) => ("Does nothing.")`, Fn: documentation},
		{Name: "ARGLIST", Params: "FN", Help: "FN's parameters.", Example: "(ARGLIST 'CONS) => (X L)", Fn: arglist},
		{Name: "SETARG", Params: "N I X", Quoted: true, Help: "Changes what (ARG N I) gives. I and X are evaluated.",
			Example: "((LAMBDA N (SETARG N 1 'Z) (ARG N 1)) 'A) => Z", Fn: setArgument},
		{Name: "MACROEXPAND", Params: "FORM MODULE", Help: "What FORM, written in MODULE or in none, expands into, one step; FORM itself if it calls no macro.",
			Example: "(DEFMACRO INC (X) `(SETQ ,X (ADD1 ,X))) (MACROEXPAND '(INC N)) => (SETQ N (ADD1 N))",
			Fn:      func(m *machine, a []value) value { v, _ := m.Expand(moduleArg(m, a[1]), a[0]); return v }},
	}
}

// definition returns what a name stands for, or fn itself if it is no name.
func definition(m *machine, fn value) value {
	if !fn.IsSymbol() {
		return fn
	}
	def := m.Definition(fn)
	if def == heap.Nil && m.KeepsCase() && m.Ambient() == nil {
		return m.Definition(m.NameInPlain(fn))
	}
	return def
}

func definer(head value) fn {
	return func(m *machine, a []value) value {
		if a[1].IsBoxed() || a[1].IsSmall() {
			panic(heap.IllegalForm.Because(a[1], "the parameters must follow the name"))
		}
		def := m.Cons(head, m.List(a[1:]...))
		m.PlaceHere(def)
		return m.DefineIn(m.CallingModule(), a[0], def)
	}
}

func putDefinition(m *machine, a []value) value {
	if a[1] != heap.Nil && m.TypeOf(a[1]) == "NIL" && !(a[1].IsCons() && m.Ambient().TakesAnyDefinition()) {
		panic(heap.IllegalArg.Because(a[1], "a definition must be a LAMBDA, NLAMBDA or MACRO list, or come from GETD"))
	}
	_, isPlaced := m.Lines[a[1]]
	if n := len(m.Loading); n > 0 && !isPlaced && a[1].IsCons() && m.Reading.IsDialect() {
		m.NotePlace(a[1], m.Loading[n-1]) // a dialect's own DE has built it
	}
	m.Define(a[0], a[1])
	return a[1]
}

// defineAll defines nothing unless every definition is well formed.
func defineAll(m *machine, entries []value) value {
	var names, defs []value
	for _, entry := range entries {
		name, def := m.Car(entry), m.DefinitionIn(m.CallingModule(), entry)
		switch {
		case name == heap.Star && (def == heap.Nil || def != m.Cadr(entry)):
			continue
		case m.Car(m.Cadr(entry)) == m.Intern("CL:LAMBDA"): // Medley's files mix the two languages
			m.IO.Warn(toplevel.Harmless(textArg(m, name) + " is Common Lisp, so it has not been defined"))
			continue
		case def == heap.Nil:
			panic(heap.IllegalForm.Because(entry, "a definition must be (NAME (LAMBDA PARAMS FORM...))"))
		case def == m.Cadr(entry) && m.Cddr(entry) != heap.Nil:
			panic(heap.IllegalForm.Because(m.Car(m.Cddr(entry)), "this follows the end of "+textArg(m, name)+"'s definition: count the parentheses"))
		}
		m.Push(def)
		names, defs = append(names, name), append(defs, def)
	}
	for i, name := range names {
		names[i] = m.DefineIn(m.CallingModule(), name, defs[i])
	}
	return m.List(names...)
}

func define(m *machine, a []value) value {
	if len(a) != 1 {
		return defineAll(m, a)
	}
	list, head := a[0], m.Car(a[0])
	switch {
	case head.IsCons():
	case list.IsSymbol(), m.DefinitionIn(nil, list) == heap.Nil, buildsList(m, head) && m.TypeOf(m.Cadr(list)) == "NIL":
		list = listArg(m.EvalIn(m.CallingModule(), list))
		m.Push(list)
	default:
		return defineAll(m, a)
	}
	return defineAll(m, slices.Collect(m.Elements(list)))
}

// buildsList tells (DEFINE (LIST X Y)), a form to evaluate, from a definition in
// the short shape.
func buildsList(m *machine, head value) bool {
	return slices.Contains([]string{"LIST", "CONS", "APPEND", "NCONC", "MAPCAR", "MAPCONC", "SUBST", "SUBLIS"}, textArg(m, head))
}

func arglist(m *machine, a []value) value {
	def := definition(m, a[0])
	switch m.Car(def) {
	case heap.Funarg:
		def = definition(m, m.Cadr(def))
	case heap.Label:
		def = m.Cadr(m.Cdr(def))
	}
	b := m.BuiltinOf(def)
	switch {
	case m.TypeOf(def) == "NIL":
		panic(heap.Undefined.Fault(a[0]))
	case b == nil:
		return m.Cadr(def)
	}
	var params heap.Builder
	for param := range strings.FieldsSeq(b.Params) {
		if name, isRest := strings.CutSuffix(param, "..."); isRest {
			return params.End(&m.Heap, m.Intern(name))
		}
		params.Add(&m.Heap, m.Intern(param))
	}
	return params.Head
}

func documentation(m *machine, a []value) value {
	def := definition(m, a[0])
	switch b, body := m.BuiltinOf(def), m.Cddr(def); {
	case b != nil && b.Example != "":
		return m.List(m.NewString(b.Help), m.NewString(b.Example))
	case b != nil:
		return m.List(m.NewString(b.Help))
	case m.Car(body).IsString() && m.Cdr(body) != heap.Nil:
		return m.List(m.Car(body))
	}
	return heap.Nil
}

func setArgument(m *machine, a []value) value {
	mod := m.CallingModule()
	i := m.EvalIn(mod, a[1])
	m.Push(i)
	v := m.EvalIn(mod, a[2])
	*m.Argument(m.VariableName(mod, a[0]), i) = v
	return v
}
