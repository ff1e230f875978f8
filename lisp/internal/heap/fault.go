package heap

import "cmp"

// A Class is a kind of Lisp error: Interlisp's name for it, and plain words.
type Class struct{ Name, Plain string }

// The classes of error.
var (
	UnboundAtom   = &Class{"U.B.A.", "unbound atom"}
	Undefined     = &Class{"U.D.F.", "undefined function"}
	NonNumeric    = &Class{"NON-NUMERIC ARG", "not a number"}
	NotList       = &Class{"ARG NOT LIST", "not a list"}
	NotSymbol     = &Class{"ARG NOT LITATOM", "not a symbol"}
	NotArray      = &Class{"ARG NOT ARRAY", "not an array"}
	NotTable      = &Class{"ARG NOT HARRAY", "not a hash table"}
	IllegalArg    = &Class{"ILLEGAL ARG", "illegal argument"}
	IllegalForm   = &Class{"ILLEGAL FORM", "malformed form"}
	IllegalGo     = &Class{"UNDEFINED OR ILLEGAL GO", "no enclosing PROG has this label"}
	IllegalReturn = &Class{"ILLEGAL RETURN", "RETURN outside any PROG"}
	IllegalThrow  = &Class{"ILLEGAL THROW", "no CATCH is waiting for this tag"}
	SetConstant   = &Class{"ATTEMPT TO SET NIL OR T", "NIL and T are constants"}
	BindConstant  = &Class{"ATTEMPT TO BIND NIL OR T", "NIL and T are constants"}
	RplacNil      = &Class{"ATTEMPT TO RPLAC NIL", "NIL is not a cell"}
	CircularList  = &Class{"CIRCULAR LIST", "the list has no end"}
	DivideByZero  = &Class{"DIVIDE BY ZERO", "division by zero"}
	Overflow      = &Class{"OVERFLOW", "number too large"}
	StackOverflow = &Class{"STACK OVERFLOW", "calls nested too deeply"}
	StorageFull   = &Class{"STORAGE FULL", "the heap limit is reached (--heap raises it)"}
	Syntax        = &Class{"READ ERROR", "cannot be read"}
	EndOfFile     = &Class{"END OF FILE", "nothing more to read"}
	FileNotFound  = &Class{"FILE NOT FOUND", "no such file"}
	FileNotOpen   = &Class{"FILE NOT OPEN", "the file is not open"}
	FileWontOpen  = &Class{"FILE WON'T OPEN", "cannot open the file"}
	FileError     = &Class{"FILE SYSTEM ERROR", "cannot write the file"}
	Interrupted   = &Class{"INTERRUPTED", "interrupted"}
	SystemError   = &Class{"SYSTEM ERROR", "a fault in lisp38 itself"}
)

// A Fault is a Lisp error on its way, as a Go panic, to whoever handles it.
type Fault struct {
	Class   *Class
	Culprit Value  // Unbound if there is none
	Reason  string // replaces the class's plain words
	At      Position
}

// A Position is a place in a source file. Zero parts are unknown.
type Position struct {
	File         string
	Line, Column int
}

// Fault returns an error of this class, for the caller to panic with.
func (c *Class) Fault(culprit Value) *Fault { return &Fault{Class: c, Culprit: culprit} }

// Because is Fault with words of its own.
func (c *Class) Because(culprit Value, reason string) *Fault {
	return &Fault{Class: c, Culprit: culprit, Reason: reason}
}

// Words returns what went wrong, in plain words.
func (f *Fault) Words() string { return cmp.Or(f.Reason, f.Class.Plain) }
