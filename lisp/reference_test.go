package lisp_test

import (
	"math/big"
	"slices"
	"strings"
)

// The reference evaluator shares nothing with the kernel, and is as plain as can
// be: it walks the lists at each call, binds deeply, and jumps by panicking.

type term interface{ String() string }

type (
	atom string
	pair struct{ car, cdr term }
)

const null, truth = atom("NIL"), atom("T")

func (a atom) String() string { return string(a) }

func (p *pair) String() string {
	var parts []string
	var rest term = p
	for ; isPair(rest); rest = cdr(rest) {
		parts = append(parts, car(rest).String())
	}
	if rest != null {
		parts = append(parts, ".", rest.String())
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func isPair(t term) bool { _, ok := t.(*pair); return ok }

func halves(t term) *pair {
	if t == null {
		return &pair{null, null}
	}
	if !isPair(t) {
		panic(failure("ARG NOT LIST"))
	}
	return t.(*pair)
}

func car(t term) term { return halves(t).car }
func cdr(t term) term { return halves(t).cdr }

func list(items ...term) term {
	var l term = null
	for _, item := range slices.Backward(items) {
		l = &pair{item, l}
	}
	return l
}

func items(l term) (all []term) {
	for ; isPair(l); l = cdr(l) {
		all = append(all, car(l))
	}
	return all
}

func integer(t term) *big.Int {
	n, ok := t.(*big.Int)
	if !ok {
		panic(failure("NON-NUMERIC ARG"))
	}
	return n
}

func boolean(b bool) term {
	if b {
		return truth
	}
	return null
}

// What the reference panics with.
type (
	failure   string
	outOfFuel struct{}
	jump      struct {
		to    *block
		label term // nil for RETURN and THROW
		value term
	}
)

// A block is a PROG, with its body, or a CATCH, with its tag.
type block struct{ body, tag term }

type binding struct {
	name  atom
	value term
}

type reference struct {
	bindings []binding
	blocks   []*block
	defs     map[atom]term
	fuel     int
}

func (r *reference) lookup(name atom) *binding {
	for i := len(r.bindings) - 1; i >= 0; i-- {
		if r.bindings[i].name == name {
			return &r.bindings[i]
		}
	}
	panic(failure("U.B.A."))
}

func (r *reference) bind(names, values []term, body func() term) term {
	defer func(n int) { r.bindings = r.bindings[:n] }(len(r.bindings))
	for i, name := range names {
		r.bindings = append(r.bindings, binding{name.(atom), nth(values, i)})
	}
	return body()
}

func nth(terms []term, i int) term {
	if i < len(terms) {
		return terms[i]
	}
	return null
}

func (r *reference) eval(form term) term {
	if r.fuel--; r.fuel < 0 {
		panic(outOfFuel{})
	}
	if name, ok := form.(atom); ok && form != null && form != truth {
		return r.lookup(name).value
	}
	if !isPair(form) {
		return form
	}
	def, args := car(form), items(cdr(form))
	if name, ok := def.(atom); ok && r.defs[name] != nil {
		def = r.defs[name]
	} else if ok {
		if v := r.special(name, args); v != nil {
			return v
		}
	}
	if !isPair(def) || car(def) == atom("LAMBDA") {
		for i, arg := range args {
			args[i] = r.eval(arg)
		}
	}
	return r.apply(def, args)
}

func (r *reference) progn(forms []term) (v term) {
	v = null
	for _, form := range forms {
		v = r.eval(form)
	}
	return v
}

func (r *reference) apply(fn term, args []term) term {
	if name, ok := fn.(atom); ok {
		if fn = r.defs[name]; fn == nil {
			return r.primitive(name, args)
		}
	}
	return r.bind(items(car(cdr(fn))), args, func() term { return r.progn(items(cdr(cdr(fn)))) })
}

// special returns nil if name is not that of a special form.
func (r *reference) special(name atom, args []term) (v term) {
	switch name {
	case "QUOTE", "FUNCTION":
		return args[0]
	case "SETQ":
		v = r.eval(args[1])
		r.lookup(args[0].(atom)).value = v
	case "PROGN":
		return r.progn(args)
	case "PROG1":
		v = r.eval(args[0])
		r.progn(args[1:])
	case "AND", "OR":
		v = boolean(name == "AND")
		for i := 0; i < len(args) && (v != null) == (name == "AND"); i++ {
			v = r.eval(args[i])
		}
	case "COND":
		for _, clause := range args {
			if v = r.eval(car(clause)); v != null && cdr(clause) == null {
				return v
			} else if v != null {
				return r.progn(items(cdr(clause)))
			}
		}
		return null
	case "SELECTQ":
		key := r.eval(args[0])
		for _, clause := range args[1 : len(args)-1] {
			if car(clause).String() == key.String() {
				return r.progn(items(cdr(clause)))
			}
		}
		return r.eval(args[len(args)-1])
	case "WHILE":
		for v = null; r.eval(args[0]) != null; {
			r.progn(args[1:])
		}
	case "LET":
		return r.let(items(args[0]), func() term { return r.progn(args[1:]) })
	case "LET*":
		if args[0] == null {
			return r.progn(args[1:])
		}
		return r.let([]term{car(args[0])}, func() term { return r.special(name, append([]term{cdr(args[0])}, args[1:]...)) })
	case "PROG":
		return r.let(items(args[0]), func() term { return r.prog(list(args[1:]...)) })
	case "GO":
		r.leave(&jump{label: args[0]}, "UNDEFINED OR ILLEGAL GO", func(b *block) bool {
			return b.body != nil && slices.Contains(items(b.body), args[0])
		})
	case "RETURN":
		r.leave(&jump{value: r.eval(args[0])}, "ILLEGAL RETURN", func(b *block) bool { return b.body != nil })
	case "CATCH":
		v, _ = r.within(&block{tag: r.eval(args[0])}, func() term { return r.progn(args[1:]) })
	case "NLSETQ":
		defer func() {
			if p := recover(); p != nil {
				if _, failed := p.(failure); !failed {
					panic(p)
				}
				v = null
			}
		}()
		return list(r.eval(args[0]))
	}
	return v
}

func (r *reference) let(vars []term, body func() term) term {
	var names, values []term
	for _, v := range vars {
		names, values = append(names, car(v)), append(values, r.eval(car(cdr(v))))
	}
	return r.bind(names, values, body)
}

func (r *reference) prog(body term) term {
	for forms := items(body); ; {
		v, label := r.within(&block{body: body}, func() term {
			r.progn(slices.DeleteFunc(forms, func(t term) bool { return !isPair(t) }))
			return null
		})
		if label == nil {
			return v
		}
		forms = items(body)[slices.Index(items(body), label):]
	}
}

func (r *reference) within(b *block, run func() term) (v, label term) {
	r.blocks = append(r.blocks, b)
	defer func() {
		r.blocks = r.blocks[:len(r.blocks)-1]
		if p := recover(); p != nil {
			j, ok := p.(*jump)
			if !ok || j.to != b {
				panic(p)
			}
			v, label = j.value, j.label
		}
	}()
	return run(), nil
}

func (r *reference) leave(j *jump, otherwise failure, suits func(*block) bool) {
	for _, j.to = range slices.Backward(r.blocks) {
		if suits(j.to) {
			panic(j)
		}
	}
	panic(otherwise)
}

func (r *reference) primitive(name atom, args []term) term {
	x, y := nth(args, 0), nth(args, 1)
	number, isNumber := x.(*big.Int)
	switch name {
	case "CAR":
		return car(x)
	case "CDR":
		return cdr(x)
	case "CADR":
		return car(cdr(x))
	case "CONS":
		return &pair{x, y}
	case "LIST":
		return list(args...)
	case "NULL", "NOT":
		return boolean(x == null)
	case "ATOM", "NLISTP":
		return boolean(!isPair(x))
	case "LITATOM":
		return boolean(!isPair(x) && !isNumber)
	case "LISTP", "NUMBERP":
		if name == "LISTP" && isPair(x) || name == "NUMBERP" && isNumber {
			return x
		}
		return null
	case "ZEROP":
		return boolean(isNumber && number.Sign() == 0)
	case "EQ", "NEQ":
		same := x == y || isNumber && number.BitLen() < 62 && x.String() == y.String()
		if isNumber && number.BitLen() >= 62 && x.String() == y.String() {
			panic(outOfFuel{}) // whether equal bignums are EQ is not defined
		}
		return boolean(same == (name == "EQ"))
	case "EQUAL":
		return boolean(x.String() == y.String())
	case "EVAL":
		return r.eval(x)
	case "APPLY*":
		return r.apply(x, args[1:])
	case "MAPCAR":
		var values []term
		for _, item := range items(x) {
			values = append(values, r.apply(y, []term{item}))
		}
		return list(values...)
	case "THROW":
		r.leave(&jump{value: y}, "ILLEGAL THROW", func(b *block) bool { return b.tag == x })
	}
	return arithmetic(name, args)
}

func arithmetic(name atom, args []term) term {
	x, y, z := integer(nth(args, 0)), big.NewInt(1), new(big.Int)
	if name != "ADD1" && name != "SUB1" {
		y = integer(nth(args, 1))
	}
	if x.BitLen() > 1000 {
		panic(outOfFuel{})
	}
	if y.Sign() == 0 && (name == "QUOTIENT" || name == "REMAINDER") {
		panic(failure("DIVIDE BY ZERO"))
	}
	if op := map[atom]func(x, y *big.Int) *big.Int{
		"PLUS": z.Add, "ADD1": z.Add, "DIFFERENCE": z.Sub, "SUB1": z.Sub, "TIMES": z.Mul, "QUOTIENT": z.Quo, "REMAINDER": z.Rem,
	}[name]; op != nil {
		return op(x, y)
	}
	order := x.Cmp(y)
	return boolean(map[atom]bool{"LESSP": order < 0, "GREATERP": order > 0, "LEQ": order <= 0, "GEQ": order >= 0}[name])
}
