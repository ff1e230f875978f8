package heap

import (
	"iter"
	"strings"
)

// A Symbol holds its own current value: this is shallow binding.
type Symbol struct {
	Value Value
	Plist Value
	Name  string
	// EverBound is false while Value is sure to be the global value.
	EverBound bool
	// EverUnbound is true once a binding of it may have lost its value.
	EverUnbound bool
	pinned      bool
}

const symbolSize = 112

// The symbols that the kernel itself knows, in the order of knownNames.
const (
	Nil Value = iota << 4
	T
	Quote
	Bquote
	Comma
	CommaAt
	Lambda
	Nlambda
	Macro
	Label
	Funarg
	Function
	Star
	Dot
	Optional
	Rest
	Body
	Whole
	Fold // this and the next are the options that a read table is asked for at each name
	FoldWords
)

var knownNames = []string{
	"NIL", "T", "QUOTE", "BQUOTE", `\,`, `\,@`, "LAMBDA", "NLAMBDA", "MACRO",
	"LABEL", "FUNARG", "FUNCTION", "*", ".", "&OPTIONAL", "&REST", "&BODY", "&WHOLE",
	"FOLD", "FOLD-WORDS",
}

func (h *Heap) internKnown() {
	h.names = make(map[string]Value, 896) // the builtins and the prelude, without growing
	h.symbols.items = make([]*Symbol, 0, 1024)
	for _, name := range knownNames {
		h.Pin(name)
	}
	h.Symbol(Nil).Value, h.Symbol(T).Value = Nil, T
}

// Intern returns the symbol with exactly this name. One that has no value and
// no properties is collected when nothing refers to it.
func (h *Heap) Intern(name string) Value {
	v, ok := h.names[name]
	if !ok {
		h.Charge(symbolSize + len(name))
		name = strings.Clone(name) // it may be a slice of a whole file
		v = Value(h.symbols.add(&Symbol{Value: Unbound, Name: name})) << 4
		h.names[name] = v
	}
	return v
}

// Uninterned returns a new symbol that its name does not find.
func (h *Heap) Uninterned(name string) Value {
	h.Charge(symbolSize + len(name))
	return Value(h.symbols.add(&Symbol{Value: Unbound, Name: strings.Clone(name)})) << 4
}

// Enter returns the symbol that v's name finds, which is v from now on if there was none.
func (h *Heap) Enter(v Value) Value {
	name := h.Symbol(v).Name
	if _, taken := h.names[name]; !taken {
		h.names[name] = v
	}
	return h.names[name]
}

// Unintern parts a symbol from its name, unless Go code keeps it.
func (h *Heap) Unintern(v Value) {
	if s := h.Symbol(v); !s.pinned && h.names[s.Name] == v {
		delete(h.names, s.Name)
	}
}

// Pin is Intern for a symbol that Go code keeps: it is never collected.
func (h *Heap) Pin(name string) Value {
	v := h.Intern(name)
	h.Symbol(v).pinned = true
	return v
}

// Character is Intern for a name of one character, and quicker.
func (h *Heap) Character(r rune) Value {
	if uint(r) >= uint(len(h.characters)) {
		return h.Intern(string(r))
	}
	if h.characters[r] == Nil {
		h.characters[r] = h.Pin(string(r))
	}
	return h.characters[r]
}

// Lookup returns the symbol with this name, if there is one.
func (h *Heap) Lookup(name string) (Value, bool) {
	v, ok := h.names[name]
	return v, ok
}

// Symbol returns the record of v, which must be a symbol.
func (h *Heap) Symbol(v Value) *Symbol { return h.symbols.items[v.Index()] }

// FindProperty returns the tail of a symbol's property list that starts with a
// property, or the atom that ends it. known is false if the list is circular.
func (h *Heap) FindProperty(symbol, property Value) (tail Value, known bool) {
	tail = h.Symbol(symbol).Plist
	for range len(h.cells) {
		if !tail.IsCons() || h.at(tail).car == property {
			return tail, true
		}
		tail = h.Cdr(h.at(tail).cdr)
	}
	return Nil, false
}

// Symbols yields every symbol.
func (h *Heap) Symbols() iter.Seq2[Value, *Symbol] {
	return func(yield func(Value, *Symbol) bool) {
		for i, s := range h.symbols.items {
			if s != nil && !yield(Value(i)<<4, s) {
				return
			}
		}
	}
}
