// Package native is the evaluator's second tier: it turns hot code into machine
// code, by a fixed template for each kind of form. docs/native-code.md explains
// the design. Read the files in this order:
//
//	form.go                         what is translated
//	instruction.go                  the few operations that it is translated into
//	translate.go, operands.go       the templates of the plain forms
//	scopes.go, calls.go             those of bindings, loops and calls
//	numbers.go, floats.go, lists.go, containers.go, mapping.go  those of builtins
//	x86.go, aarch64.go              the encoders
//	engine.go, code.go, memory.go   how the code is run, replaced and freed
//	stubs.go                        how it calls Go, and Go calls it
//	listing.go                      how it is shown
//
// It knows nothing of Lisp's syntax, macros or errors. The closures have dealt
// with the first two, and whatever a template cannot do is handed back to them.
package native

import "lisp38/lisp/internal/heap"

// Value is a Lisp value.
type Value = heap.Value

// A Task is Go code that machine code calls. Its operands are on the Lisp stack,
// from base up. It may collect, run Lisp and panic.
type Task func(base int) Value

// A Form is a piece of compiled Lisp. It is never changed, and only the outcomes
// of a choice may be shared.
type Form struct {
	// Source is the text to show in a listing, or NIL.
	Source Value
	// Eval gives the form's value by the closures, as its text stands by then. It is
	// nil if the form only has a meaning as part of its parent.
	Eval Task
	// Shape says what the form does. If it is nil, only Eval can.
	Shape Shape
}

// A Shape is one of the types below.
type Shape interface {
	translate(t *translator, f *Form, to destination)
}

// A Constant is a value, or the jump word of a GO.
type Constant struct{ Value Value }

// A Variable is read from its symbol's cell. Otherwise, if not nil, serves while it is unbound.
type Variable struct {
	Symbol    *heap.Symbol
	Otherwise *Form
}

// An Assignment is a SETQ.
type Assignment struct {
	Symbol *heap.Symbol
	Value  *Form
}

// A Builtin evaluates its arguments and does Task, unless there is a template for Name.
type Builtin struct {
	Name   string
	Args   []*Form
	Task   Task
	Floats Floats
	Form   Value // for messages
}

// A Call enters the code that Link leads to, or else does Task. The last Bound of
// Args are for the callee's variables, and any before them stay on the stack.
type Call struct {
	Link  *Link
	Args  []*Form
	Bound int
	Task  Task
	// IsOwn says that the callee is likely to be the function that has the call.
	IsOwn bool
}

// An If chooses by whether Test is NIL.
type If struct{ Test, Yes, No *Form }

// A Then runs First for its effect, and gives the value of Rest.
type Then struct{ First, Rest *Form }

// An Either gives First's value, or that of Rest if it is NIL.
type Either struct{ First, Rest *Form }

// A Prog1 gives First's value, after running Rest.
type Prog1 struct{ First, Rest *Form }

// A Select is a SELECTQ.
type Select struct {
	Subject *Form
	Cases   []Case
	Default *Form
	// KeyOf gives the key that is EQUAL to a boxed value, or a word that is no key.
	KeyOf Task
}

// A Case is the form to go on with for a word.
type Case struct {
	Word Value
	Form *Form
}

// A Frame is the variables that are bound together, and the marker that follows
// their old values on the stack.
type Frame struct {
	Symbols []*heap.Symbol
	Marker  Value
}

// A Bind is a LET, with a value for each variable.
type Bind struct {
	Frame  Frame
	Values []*Form
	Body   *Form
}

// A Loop is the inside of a PROG or a WHILE. It runs Start, and the jump word of each
// label leads to its form, through a safe point.
type Loop struct {
	Start  *Form
	Labels []Case
	// Exit is the jump word that ends it.
	Exit Value
	// Lands says that escapes may be bound for the marker that lies under it.
	Lands bool
	// Continue does the rest of the loop by the closures, from the jump word that it is given.
	Continue Task
}

// A Return leaves the loop whose Exit is Jump, with a value.
type Return struct {
	Jump  Value
	Value *Form
}

// A Catch runs Body above its tag and Marker, where a THROW can find them.
type Catch struct {
	Tag    *Form
	Marker Value
	Body   *Form
}

// A Nested form counts toward the depth, as a call does.
type Nested struct{ Body *Form }

// An Argument is an ARG in the very (LAMBDA N …) that is being translated.
type Argument struct {
	Index *Form
	Task  Task
}

// A Root is what one piece of machine code is made from.
type Root struct {
	// Form is a function's body, or any other form. If it is a Loop with no Start,
	// that loop is in progress, and the code is entered with a jump word.
	Form *Form
	// Frame is a function's variables, or nil.
	Frame *Frame
	// Attend is the safe point at a function's entry. It gives Unbound, or else it
	// has made the call itself and gives the value.
	Attend Task
}
