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
	// Like names the builtin whose compiled fast path serves this one too.
	Like string
	// Fn does the work. Its arguments are on the stack, and it must not keep
	// the slice.
	Fn func(m *Machine, args []Value) Value

	special  builder
	kind     kind
	required int
}

// Declare defines builtins.
func (m *Machine) Declare(builtins []Builtin) {
	for i := range builtins {
		b := builtins[i]
		b.kind = subr
		if b.Params != "" {
			b.required = strings.Count(b.Params, " ") + 1
		}
		if b.Quoted || b.special != nil {
			b.kind = fsubr
		}
		if strings.HasSuffix(b.Params, "...") {
			b.kind++
			b.required--
		}
		if b.Like == "" {
			b.Like = b.Name
		}
		name := m.Pin(b.Name)
		f := m.function(name)
		f.builtin = &b
		m.Define(name, heap.Builtin(name))
		f.system = true
	}
}

func (m *Machine) builtin(def Value) *Builtin { return m.functions[def.BuiltinName().Index()].builtin }

// BuiltinOf returns the declaration behind a definition, or nil if it has none.
func (m *Machine) BuiltinOf(def Value) *Builtin {
	if !def.IsBuiltin() {
		return nil
	}
	return m.builtin(def)
}

// callBuiltin calls b on the stack from base up, and drops that.
func (m *Machine) callBuiltin(b *Builtin, base int) Value {
	for len(m.stack) < base+b.required {
		m.Push(heap.Nil)
	}
	v := b.Fn(m, m.stack[base:])
	m.stack = m.stack[:base]
	return v
}

// builtinCall compiles a call of a builtin that has no fast path.
func (n *node) builtinCall(b *Builtin, args []*node) code {
	m, fn := n.m, b.Fn
	switch {
	case len(args) == 1 && b.required <= 1:
		a := args[0]
		return func() Value {
			base := m.Push(a.eval())
			m.form = n.form
			v := fn(m, m.stack[base:])
			m.stack = m.stack[:base]
			return v
		}
	case len(args) == 2 && b.required <= 2:
		a, b := args[0], args[1]
		return func() Value {
			base := m.Push(a.eval())
			m.Push(b.eval())
			m.form = n.form
			v := fn(m, m.stack[base:])
			m.stack = m.stack[:base]
			return v
		}
	}
	return func() Value {
		base := m.pushAll(args)
		m.form = n.form
		return m.callBuiltin(b, base)
	}
}

func (m *Machine) pushAll(operands []*node) (base int) {
	base = len(m.stack)
	for _, a := range operands {
		m.Push(a.eval())
	}
	return base
}

func (m *Machine) pushElements(list Value) (base int) {
	base = len(m.stack)
	for v := range m.Elements(list) {
		m.Push(v)
	}
	return base
}
