package eval

import (
	"strings"

	"lisp38/lisp/internal/heap"
)

// A Builtin declares a function written in Go, with all that HELP says of it.
type Builtin struct {
	Name string
	// Params names the parameters, as in "X Y". If the last ends in "...", any
	// number of arguments may stand for it. Missing arguments are NIL.
	Params string
	// Quoted passes the arguments unevaluated.
	Quoted bool
	Help   string
	// Example is forms, "=>", and what the last one gives.
	Example string
	// Like names the builtin whose compiled fast path serves this one too. It is Name
	// unless it is set, and Unlike for none.
	Like string
	// Fn does the work. Its arguments are on the stack, and it must not keep
	// the slice.
	Fn func(m *Machine, args []Value) Value

	walk     walker // if set, it runs the form once without compiling it
	special  builder
	kind     kind
	required int
}

// Unlike is for a builtin that may have one of the kernel's names, and another meaning.
const Unlike = "-"

// Declare defines builtins, and keeps the slice.
func (m *Machine) Declare(builtins []Builtin) {
	for i := range builtins {
		b := &builtins[i]
		b.kind = subr
		if b.Params != "" {
			b.required = strings.Count(b.Params, " ") + 1
		}
		if b.Quoted || b.Fn == nil {
			b.kind = fsubr
		}
		if strings.HasSuffix(b.Params, "...") {
			b.kind++
			b.required--
		}
		if b.Like == "" {
			b.Like = b.Name
		}
		m.declare(m.Pin(b.Name), b)
	}
}

// register makes heap.Builtin(name) mean b, and reports whether it meant another.
func (m *Machine) register(name Value, b *Builtin) (isAgain bool) {
	if missing := name.Index() + 1 - len(m.builtins); missing > 0 {
		m.builtins = append(m.builtins, make([]*Builtin, missing)...)
	}
	isAgain = m.builtins[name.Index()] != nil
	m.builtins[name.Index()] = b
	return isAgain
}

func (m *Machine) declare(name Value, b *Builtin) {
	isAgain := m.register(name, b)
	f := m.function(name)
	if f.home != name && f.def != heap.Builtin(name) {
		f = m.detach(name)
	}
	if isAgain || f.def != heap.Nil || f.callers != nil {
		m.invalidateAll()
	}
	f.replace(heap.Builtin(name))
	f.system = true
	if strings.Contains(b.Name, ".") {
		m.dottedBuiltins = append(m.dottedBuiltins, name)
	} else if f.home == name {
		f.home = heap.Nil // so that a definition of the user's takes a cell of its own
	}
}

func (m *Machine) builtin(def Value) *Builtin { return m.builtins[def.BuiltinName().Index()] }

// IsBuiltin reports whether a builtin was declared under name.
func (m *Machine) IsBuiltin(name Value) bool {
	return name.Index() < len(m.builtins) && m.builtins[name.Index()] != nil
}

// BuiltinOf returns the declaration behind a definition, or nil if it has none.
func (m *Machine) BuiltinOf(def Value) *Builtin {
	if !def.IsBuiltin() {
		return nil
	}
	return m.builtin(def)
}

// callBuiltin calls b on the stack from base up, and drops that.
func (m *Machine) callBuiltin(b *Builtin, base int) Value {
	for m.sp < base+b.required {
		m.Push(heap.Nil)
	}
	v := b.Fn(m, m.stack[base:m.sp])
	m.sp = base
	return v
}

// callQuoting calls b on the arguments of a form that stands in mod.
func (m *Machine) callQuoting(b *Builtin, mod *Module, args Value) Value {
	height := m.sp
	m.callFrom(mod)
	v := m.callBuiltin(b, m.pushElements(args))
	m.Unwind(height)
	return v
}

// builtinCall compiles a call of a builtin that has no fast path.
func (n *node) builtinCall(b *Builtin, cells []Value) code {
	given := len(cells)
	for len(cells) < b.required {
		cells = append(cells, heap.Nil) // whose CAR is the form NIL
	}
	s := n.operation(b, cells)
	s.count = given // the templates go by what was written
	if len(cells) < 1 || len(cells) > 3 {
		operands := s.operands()
		return func(m *Machine) Value {
			base := m.pushAll(operands)
			m.form = s.form
			return m.callBuiltin(b, base)
		}
	}
	switch len(cells) {
	case 1:
		return func(m *Machine) Value {
			base := m.reserve()
			v := s.builtin.Fn(m, m.arguments(s.form, base, 1, s.a.eval(m)))
			m.sp = base
			return v
		}
	case 2:
		return func(m *Machine) Value {
			base := m.reserve()
			m.hold(base, s.a.eval(m))
			v := s.builtin.Fn(m, m.arguments(s.form, base, 2, s.b.eval(m)))
			m.sp = base
			return v
		}
	}
	c := s.more[0]
	return func(m *Machine) Value {
		base := m.reserve()
		m.hold(base, s.a.eval(m))
		m.hold(base+1, s.b.eval(m))
		v := s.builtin.Fn(m, m.arguments(s.form, base, 3, c.eval(m)))
		m.sp = base
		return v
	}
}

// arguments pushes the last of n arguments, and returns them all.
func (m *Machine) arguments(form Value, base, n int, last Value) []Value {
	m.hold(base+n-1, last)
	m.form = form
	return m.words(base)[:n]
}

func (m *Machine) pushAll(operands []*node) (base int) {
	base = m.sp
	for _, a := range operands {
		m.Push(a.eval(m))
	}
	return base
}

func (m *Machine) pushElements(list Value) (base int) {
	base = m.sp
	for v := range m.Elements(list) {
		m.Push(v)
	}
	return base
}
