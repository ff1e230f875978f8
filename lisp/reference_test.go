package lisp_test

import (
	"cmp"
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

const null, truth, unquote = atom("NIL"), atom("T"), atom(`\,`)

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

	properties map[[2]term]term
	array      [3]term // the only one
	arguments  []term  // of the innermost (LAMBDA N …)
	holdsCode  bool    // an NLAMBDA has been given forms, which RPLACA might then edit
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
	} else {
		r.holdsCode = true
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
	params := items(car(cdr(fn)))
	if count := car(cdr(fn)); count != null && !isPair(count) {
		defer func(outer []term) { r.arguments = outer }(r.arguments)
		r.arguments, params, args = args, []term{count}, []term{big.NewInt(int64(len(args)))}
	}
	return r.bind(params, args, func() term { return r.progn(items(cdr(cdr(fn)))) })
}

// special returns nil if name is not that of a special form.
func (r *reference) special(name atom, args []term) (v term) {
	switch name {
	case "QUOTE", "FUNCTION":
		return args[0]
	case "BQUOTE":
		elements := items(args[0])
		for i, element := range elements {
			if isPair(element) {
				elements[i] = r.eval(car(cdr(element)))
			}
		}
		if len(elements) > 0 && !isPair(items(args[0])[len(elements)-1]) {
			r.holdsCode = true // a constant tail may be shared
		}
		return list(elements...)
	case "ARG":
		return *element(r.arguments, r.eval(args[1]))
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
		return boolean(same(x, y) == (name == "EQ"))
	case "EQUAL":
		return boolean(x.String() == y.String())
	case "EVAL":
		return r.eval(x)
	case "APPLY*":
		return r.apply(x, args[1:])
	case "MAPCAR", "MAPC", "SUBSET", "SOME", "EVERY":
		return r.mapping(name, x, y)
	case "LIST*":
		rest := args[len(args)-1]
		for _, item := range slices.Backward(args[:len(args)-1]) {
			rest = &pair{item, rest}
		}
		return rest
	case "LENGTH":
		return big.NewInt(int64(len(items(x))))
	case "MEMB", "ASSOC":
		for ; isPair(y); y = cdr(y) {
			if name == "MEMB" && same(x, car(y)) {
				return y
			}
			if name == "ASSOC" && isPair(car(y)) && same(x, car(car(y))) {
				return car(y)
			}
		}
		return null
	case "GETPROP":
		return cmp.Or(r.properties[[2]term{x, y}], term(null))
	case "PUTPROP":
		r.properties[[2]term{x, y}] = args[2]
		return args[2]
	case "ELT":
		return *element(r.array[:], y)
	case "SETA":
		*element(r.array[:], y) = args[2]
		return args[2]
	case "RPLACA", "RPLACD":
		return r.replace(name, x, y)
	case "THROW":
		r.leave(&jump{value: y}, "ILLEGAL THROW", func(b *block) bool { return b.tag == x })
	}
	return arithmetic(name, args)
}

// same is EQ.
func same(x, y term) bool {
	number, isNumber := x.(*big.Int)
	if !isNumber || x.String() != y.String() {
		return x == y
	}
	if number.BitLen() >= 62 {
		panic(outOfFuel{}) // whether equal bignums are EQ is not defined
	}
	return true
}

// element returns the place of the n-th of terms, from 1.
func element(terms []term, n term) *term {
	i, isNumber := n.(*big.Int)
	if !isNumber || i.Sign() <= 0 || i.Cmp(big.NewInt(int64(len(terms)))) > 0 {
		panic(failure("ILLEGAL ARG"))
	}
	return &terms[i.Int64()-1]
}

func (r *reference) mapping(name atom, l, fn term) term {
	var values []term
	for ; isPair(l); l = cdr(l) {
		item, args := car(l), []term{car(l)}
		if name == "SOME" || name == "EVERY" {
			args = append(args, l)
		}
		switch v := r.apply(fn, args); {
		case name == "MAPCAR":
			values = append(values, v)
		case name == "SUBSET" && v != null:
			values = append(values, item)
		case name == "SOME" && v != null:
			return l
		case name == "EVERY" && v == null:
			return null
		}
	}
	if name == "EVERY" {
		return truth
	}
	return list(values...)
}

func (r *reference) replace(name atom, cell, v term) term {
	if cell == null && v == null {
		return null
	} else if cell == null {
		panic(failure("ATTEMPT TO RPLAC NIL"))
	}
	p := halves(cell)
	if r.holdsCode || pathTo(p, v, null) != nil { // a circle could not be printed
		panic(outOfFuel{})
	}
	if name == "RPLACA" {
		p.car = v
	} else {
		p.cdr = v
	}
	return cell
}

func arithmetic(name atom, args []term) term {
	x, y, z := integer(nth(args, 0)), big.NewInt(1), new(big.Int)
	switch name {
	case "ABS":
		return z.Abs(x)
	case "MINUS":
		return z.Neg(x)
	case "ADD1", "SUB1":
	default:
		y = integer(nth(args, 1))
	}
	if len(args) > 2 {
		return arithmetic(name, append([]term{arithmetic(name, args[:2])}, args[2:]...))
	}
	if x.BitLen() > 1000 {
		panic(outOfFuel{})
	}
	if y.Sign() == 0 && (name == "QUOTIENT" || name == "REMAINDER") {
		panic(failure("DIVIDE BY ZERO"))
	}
	if op := map[atom]func(x, y *big.Int) *big.Int{
		"PLUS": z.Add, "ADD1": z.Add, "DIFFERENCE": z.Sub, "SUB1": z.Sub, "TIMES": z.Mul, "QUOTIENT": z.Quo, "REMAINDER": z.Rem,
		"LOGAND": z.And, "LOGOR": z.Or, "LOGXOR": z.Xor,
	}[name]; op != nil {
		return op(x, y)
	}
	order := x.Cmp(y)
	if name == "MAX" || name == "MIN" {
		return map[bool]term{true: x, false: y}[order > 0 == (name == "MAX")]
	}
	return boolean(map[atom]bool{"LESSP": order < 0, "GREATERP": order > 0, "LEQ": order <= 0, "GEQ": order >= 0}[name])
}
