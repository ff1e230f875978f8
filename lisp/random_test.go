package lisp_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"lisp38/lisp"
)

// A writer makes random programs, and remembers each cell that holds a form.
type writer struct {
	*rand.Rand
	holders []*pair
	// isPortable keeps to the functions that the dialects have too.
	isPortable bool
	// isUnruly allows what the reference lacks: see tiers_test.go.
	isUnruly bool
	edits    []*pair // cells to be filled with a change, once there are definitions
}

func pick[T atom | int64](w *writer, choices ...T) T { return choices[w.IntN(len(choices))] }

func (w *writer) variable() term { return pick[atom](w, "X", "Y", "Z") }
func (w *writer) function() atom { return pick[atom](w, "F", "G", "H") }
func (w *writer) label() term    { return pick[atom](w, "A", "X") }

func quoted(t term) term { return list(atom("QUOTE"), t) }

func (w *writer) number() term {
	return big.NewInt(pick[int64](w, 0, 0, 1, 1, 2, 3, -1, 7, 8, -7, 1<<31, -1<<31, 1<<61-1, 1<<61, 1<<62-1, -1<<62, 1<<31-1, 1<<30, 4095))
}

// forms returns head followed by n forms.
func (w *writer) forms(depth, n int, head ...term) term {
	var rest term = null
	for range n {
		holder := &pair{w.form(depth - 1), rest}
		w.holders, rest = append(w.holders, holder), holder
	}
	for i := len(head) - 1; i >= 0; i-- {
		rest = &pair{head[i], rest}
	}
	return rest
}

func (w *writer) several(most int, one func() term) (terms []term) {
	for range w.IntN(most + 1) {
		terms = append(terms, one())
	}
	return terms
}

func (w *writer) lambda(depth int, head atom) term {
	return w.forms(depth, 1+w.IntN(2), head, list(w.several(5, w.variable)...), w.tick())
}

// recursion returns a definition of name that calls itself down a list, mostly
// from places where the compiler makes a loop of that.
func (w *writer) recursion(name atom) term {
	params := append([]term{atom("L")}, w.several(3, w.variable)...)
	arity := len(params)
	var again func(depth int) term
	again = func(depth int) term {
		if depth == 0 {
			return w.forms(w.IntN(3), arity-1+w.IntN(8)/7, name, list(atom("CDR"), atom("L")))
		}
		rest := again(depth - 1)
		return [...]term{
			list(atom("CONS"), w.form(1), rest), list(atom("CONS"), list(atom("CAR"), atom("L")), rest),
			list(atom("LIST"), rest, w.variable()),
			list(pick[atom](w, "PROGN", "AND", "OR", "PROG1"), w.form(1), rest),
			list(pick[atom](w, "PROGN", "AND", "OR", "PROG1"), rest, w.variable()),
			list(pick[atom](w, "LET", "LET*"), w.bindings(1), rest),
			list(atom("COND"), list(w.form(1), rest), list(truth, again(depth-1))),
			list(atom("SELECTQ"), w.variable(), list(w.number(), w.form(1)), rest),
		}[w.IntN(8)]
	}
	step := again(w.IntN(3))
	return list(atom("LAMBDA"), list(params...), w.tick(), list(atom("COND"), w.forms(2, 1, list(atom("NLISTP"), atom("L"))), list(truth, step)))
}

func (w *writer) bindings(depth int) term {
	return list(w.several(2, func() term { return w.forms(depth, 1, w.variable()) })...)
}

func (w *writer) form(depth int) term {
	if depth <= 0 || w.IntN(6) == 0 {
		return [...]func() term{
			w.variable, w.variable, w.variable, w.number, w.number, w.label,
			func() term { return pick(w, null, truth) },
			func() term { return quoted(list(w.number(), list(w.label()))) },
		}[w.IntN(8)]()
	}
	switch kind := w.IntN(12); {
	case w.isPortable:
	case kind < 2:
		return w.onData(depth)
	case kind < 3:
		return w.sum(depth)
	case kind < 4:
		return [...]func(int) term{w.mapping, w.mapping, w.counting, w.counting, w.nest, w.nospreadCall}[w.IntN(6)](depth)
	case kind < 6 && w.isUnruly:
		return w.unruly(depth)
	}
	kinds := [...]func() term{
		func() term { return w.forms(depth, 1, pick[atom](w, "CAR", "CDR", "CADR", "ADD1", "SUB1")) },
		func() term { return list(pick[atom](w, "CAR", "CDR"), w.forms(depth, 1, pick[atom](w, "CDR", "CADR"))) },
		func() term { return list(atom("NLSETQ"), list(pick[atom](w, "CAR", "CDR"), w.variable())) },
		func() term {
			return w.forms(depth, 1, pick[atom](w, "NULL", "NOT", "ATOM", "LISTP", "NLISTP", "LITATOM", "NUMBERP", "ZEROP", "NLSETQ"))
		},
		func() term { return w.forms(depth, 2, pick[atom](w, "CONS", "CONS", "EQ", "NEQ", "EQUAL", "PROG1")) },
		func() term {
			op := pick[atom](w, "PLUS", "DIFFERENCE", "TIMES", "QUOTIENT", "REMAINDER", "LESSP", "GREATERP", "LEQ", "GEQ")
			return list(op, w.number(), list(atom("OR"), w.forms(depth, 1, atom("NUMBERP")), w.number()))
		},
		func() term {
			op := pick[atom](w, "PLUS", "DIFFERENCE", "QUOTIENT", "REMAINDER")
			return list(atom("LET"), list(list(atom("X"), w.number())), list(atom("LIST"), list(op, atom("X"), w.number()), list(atom("ADD1"), atom("X"))))
		},
		func() term { return w.forms(depth, w.IntN(4), pick[atom](w, "AND", "OR", "PROGN", "LIST", "CONS")) },
		func() term {
			return &pair{atom("COND"), list(w.several(3, func() term { return w.forms(depth, 1+w.IntN(3)) })...)}
		},
		func() term { return w.forms(depth, 1, atom("SELECTQ"), w.form(1), w.forms(depth, 1, w.number())) },
		func() term { return w.forms(depth, 1, atom("SETQ"), w.variable()) },
		func() term { return w.forms(depth, 2, pick[atom](w, "LET", "LET*"), w.bindings(depth)) },
		func() term { return w.forms(depth, w.IntN(6), w.function()) },
		func() term { return w.forms(depth, w.IntN(3), w.lambda(depth, "LAMBDA")) },
		func() term { return w.prog(depth) },
		func() term { return list(atom("AND"), w.form(1), w.tick(), list(atom("GO"), w.label())) },
		func() term { return w.forms(depth, 1, atom("RETURN")) },
		func() term {
			return list(atom("WHILE"), w.forms(depth, 1, atom("LISTP")), w.tick(), w.forms(depth, 1, atom("SETQ"), w.variable()))
		},
		func() term { return w.forms(depth, 1, pick[atom](w, "CATCH", "CATCH", "THROW"), quoted(w.label())) },
		func() term { return list(atom("EVAL"), w.forms(depth, 1, atom("QUOTE"))) },
		func() term { return list(atom("MAPCAR"), w.form(1), list(atom("FUNCTION"), w.lambda(depth, "LAMBDA"))) },
		func() term { return w.forms(depth, w.IntN(3), atom("APPLY*"), quoted(w.function())) },
	}
	return kinds[w.IntN(len(kinds))]()
}

// data returns a form whose value is mostly a list.
func (w *writer) data(depth int) term {
	switch w.IntN(4) {
	case 0:
		return w.form(depth - 1)
	case 1:
		return w.forms(depth, w.IntN(7), atom("LIST"))
	}
	return quoted(list(w.several(5, func() term {
		return [...]term{w.number(), w.label(), null, list(w.label(), w.number())}[w.IntN(4)]
	})...))
}

// onData returns a use of lists, of properties or of the array V.
func (w *writer) onData(depth int) term {
	index := func() term { return [...]term{big.NewInt(w.Int64N(5)), big.NewInt(2), w.variable()}[w.IntN(3)] }
	switch w.IntN(9) {
	case 0:
		return list(pick[atom](w, "MEMB", "ASSOC"), [...]term{quoted(w.label()), w.variable()}[w.IntN(2)], w.data(depth))
	case 1:
		return list(atom("LENGTH"), w.data(depth))
	case 2:
		return list(atom("GETPROP"), quoted(w.label()), quoted(w.label()))
	case 3:
		return w.forms(depth, 1, atom("PUTPROP"), quoted(w.label()), quoted(w.label()))
	case 4:
		return list(atom("ELT"), atom("V"), index())
	case 5:
		return w.forms(depth, 1, atom("SETA"), atom("V"), index())
	case 6:
		return w.forms(depth, 1, pick[atom](w, "RPLACA", "RPLACD"), [...]term{w.data(depth), atom("Y")}[w.IntN(2)])
	case 7:
		return w.forms(depth, 1+w.IntN(6), atom("LIST*"))
	}
	return list(atom("BQUOTE"), list(w.several(6, func() term {
		if w.IntN(3) == 0 {
			return w.label()
		}
		return w.forms(depth, 1, unquote)
	})...))
}

// sum returns arithmetic, which often crosses the edge of the small integers.
func (w *writer) sum(depth int) term {
	operand := func() term {
		switch kind := w.IntN(8); {
		case kind < 2 && depth > 0:
			return w.sum(depth - 1)
		case kind < 4:
			return atom("N")
		case kind < 5:
			return list(atom("SETQ"), atom("N"), w.number())
		}
		return w.number()
	}
	switch w.IntN(3) {
	case 0:
		return list(pick[atom](w, "ABS", "MINUS", "ADD1", "SUB1"), operand())
	case 1:
		return list(pick[atom](w, "DIFFERENCE", "QUOTIENT", "REMAINDER"), operand(), operand())
	}
	op := pick[atom](w, "PLUS", "TIMES", "MAX", "MIN", "LOGAND", "LOGOR", "LOGXOR")
	return list(append([]term{op, operand(), operand()}, w.several(3, operand)...)...)
}

func (w *writer) mapping(depth int) term {
	fn := list(atom("FUNCTION"), w.forms(depth, 1, atom("LAMBDA"), list(w.variable())))
	if w.IntN(3) == 0 {
		fn = list(atom("FUNCTION"), w.lambda(depth, "LAMBDA"))
	}
	return list(pick[atom](w, "MAPCAR", "MAPC", "SUBSET", "SOME", "EVERY"), w.data(depth), fn)
}

// counting returns a loop that takes a few turns, unless its body leaves it.
func (w *writer) counting(depth int) term {
	const i = atom("I")
	from := list(list(i, big.NewInt(w.Int64N(5))))
	more := list(atom("GEQ"), list(atom("SETQ"), i, list(atom("SUB1"), i)), new(big.Int))
	if w.IntN(2) == 0 {
		return list(atom("LET"), from, w.forms(depth, 2, atom("WHILE"), more), w.variable())
	}
	label := w.label()
	return list(atom("PROG"), from, label, w.forms(depth, 1, atom("PROGN")), list(atom("COND"), list(more, list(atom("GO"), label))),
		w.forms(depth, 1, atom("RETURN")))
}

// nest returns a form inside more others than there are registers, or than may pass uncounted.
func (w *writer) nest(depth int) term {
	form := w.form(depth - 1)
	for range pick[int64](w, 3, 6, 6, 30) {
		form = [...]term{
			list(atom("CONS"), w.variable(), form), list(atom("EQ"), w.variable(), form), list(atom("OR"), null, form),
			list(atom("LET"), list(list(w.variable(), w.number())), form), list(atom("COND"), list(truth, form)),
		}[w.IntN(5)]
	}
	return form
}

// nospread returns a function of any number of arguments.
func (w *writer) nospread(depth int) term {
	const count = atom("K")
	index := [...]term{count, count, big.NewInt(1), big.NewInt(w.Int64N(4))}[w.IntN(4)]
	return list(atom("LAMBDA"), count, w.forms(depth, 1, atom("LIST"), list(atom("ARG"), count, index)))
}

func (w *writer) nospreadCall(depth int) term { return w.forms(depth, 1+w.IntN(6), w.nospread(depth)) }

func (w *writer) prog(depth int) term {
	statement := func() term { return w.forms(depth, 1, atom("PROGN")) }
	body := append(append(w.several(2, statement), w.label()), w.several(2, statement)...)
	return list(append([]term{atom("PROG"), w.bindings(depth)}, body...)...)
}

// pathTo returns a form that finds a cell in the value of from, or nil.
func pathTo(cell *pair, tree, from term) term {
	if tree == term(cell) {
		return from
	}
	if !isPair(tree) {
		return nil
	}
	if path := pathTo(cell, car(tree), list(atom("KAR"), from)); path != nil {
		return path
	}
	return pathTo(cell, cdr(tree), list(atom("KDR"), from))
}

// change redefines a function or a builtin, or replaces a form inside a
// definition, and returns the Lisp that does the same.
func (w *writer) change(defs map[atom]term) term {
	name := w.function()
	if w.IntN(3) > 0 {
		holder := w.holders[w.IntN(len(w.holders))]
		for _, name := range []atom{"F", "G", "H"} {
			if path := pathTo(holder, defs[name], list(atom("GETD"), quoted(name))); path != nil {
				holder.car = w.form(2)
				return list(atom("RPLACA"), path, quoted(holder.car))
			}
		}
	} else if w.IntN(2) == 0 {
		name = pick[atom](w, "CAR", "ADD1", "NULL", "EQ", "CONS", "LESSP", "NUMBERP")
	}
	defs[name] = w.lambda(3, pick[atom](w, "LAMBDA", "LAMBDA", "LAMBDA", "NLAMBDA"))
	return list(atom("PUTD"), quoted(name), quoted(defs[name]))
}

// outcome returns a form's value or error, or false if that cannot be told.
func (r *reference) outcome(form term) (text string, known bool) {
	defer func() {
		switch p := recover().(type) {
		case nil, outOfFuel:
		case failure:
			text, known = string(p), true
		default:
			panic(p)
		}
	}()
	r.fuel = 600
	return r.eval(form).String(), true
}

// fewerIfShort scales a number of trials.
func fewerIfShort(n int) int {
	if testing.Short() {
		return n / 20
	}
	return n
}

// setting is what random programs start from.
const setting = `(PUTD 'KAR (GETD 'CAR)) (PUTD 'KDR (GETD 'CDR))
(SETQ L NIL) (SETQ N 1) (SETQ V (ARRAY 3)) (SETQ X 1) (SETQ Y '(1)) (SETQ Z NIL)
`

func TestCompiledCodeAgreesWithTheReference(t *testing.T) {
	values := 0
	for seed := range uint64(fewerIfShort(4000)) {
		w := &writer{Rand: rand.New(rand.NewPCG(seed, 0))}
		in := start(t, lisp.Options{CollectAlways: seed%9 == 0}) // a step limit would send every call the slow way
		one := big.NewInt(1)
		r := &reference{defs: map[atom]term{}, properties: map[[2]term]term{}, array: [3]term{null, null, null}}
		r.bindings = []binding{{"L", null}, {"N", one}, {"V", null}, {"X", one}, {"Y", list(one)}, {"Z", null}}
		history := setting
		for _, name := range []atom{"F", "G", "H"} {
			if r.defs[name] = w.lambda(4, "LAMBDA"); seed%2 == 1 {
				r.defs[name] = w.recursion(name)
			}
			history += fmt.Sprintf("(PUTD '%s '%s)\n", name, r.defs[name])
		}
		expect(t, in, history+"T", "T")
		for range 12 {
			call := w.forms(2, 2, w.function())
			if seed%2 == 1 {
				call = w.forms(1, 2, w.function(), quoted(list(one, null, w.label(), list(one), w.number())))
			}
			form := list(atom("LIST"), list(atom("PROG"), null, list(atom("RETURN"), call), atom("A")), atom("L"), atom("X"), atom("Y"), atom("Z"))
			text := form.String() // before it can change its own constants
			want, known := r.outcome(form)
			if !known {
				break
			}
			v, err := in.EvalString(t.Context(), text)
			got := in.Format(v)
			if e, ok := errors.AsType[*lisp.Error](err); ok {
				got = e.Name
			} else {
				values++
			}
			if history += text + "\n"; got != want {
				t.Fatalf("seed %d:\n%sgave %s, want %s", seed, history, got, want)
			}
			change := w.change(r.defs).String()
			history += change + "\n"
			expect(t, in, change+" T", "T")
		}
	}
	if values < fewerIfShort(5000) {
		t.Errorf("only %d programs gave a value", values)
	}
}
