// Package eval is the evaluator: shallow binding, and definitions compiled to
// trees of Go closures that stay true to the lists they were made from.
// docs/kernel.md explains the design.
//
// Two rules hold for all code that uses a Machine. A Value held in a Go
// variable survives allocation, but not a call of Eval, Apply or Poll: across
// those it must be on the stack (Push). And errors travel as panics, which
// only Try and its relatives recover.
package eval

import (
	"math/rand/v2"
	"sync/atomic"
	"time"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/stream"
)

// Value is a Lisp value.
type Value = heap.Value

// A Machine is one interpreter. Only Interrupt may be called concurrently.
type Machine struct {
	heap.Heap

	stack    []Value      // temporaries, and the old values of bound variables
	sp       int          // the words of it in use
	depth    int          // calls in progress
	limit    atomic.Int64 // a safe point deeper than this takes the slow path
	form     Value        // the form whose builtin is running, for messages
	returned Value        // what a RETURN is carrying to its PROG
	target   int          // the frame that an escape is bound for, or zero

	paused []Unwinding // those waiting for clean-up forms

	safePoints
	codeCache
	libraries
	modules
	dialects
	debugging
	stepping
	typing
	tiers

	functions      []*function         // by symbol index
	hidden         map[Value]*function // lisp38's own, by the plain names that the user has taken
	builtins       []*Builtin          // by the index of the name that each was declared under
	dottedBuiltins []Value             // the names of those that a module may claim
	defined        int                 // functions so far
	roots          []func(mark func(Value))

	// IO is the machine's streams.
	IO *stream.Set
	// Lines says where the lists that came from files began.
	Lines map[Value]heap.Position
	// Loading is the place of the top-level form of each file being loaded.
	Loading []heap.Position
	// LastError is the latest error to be shown, and Caught the latest of all.
	LastError, Caught *Error
	// Pending is the latest error handed to Go code, which may hand it back.
	Pending *Error
	// Bookkeeper is told what the user defines and loads.
	Bookkeeper Bookkeeper
	// Report shows an error to the user.
	Report func(*Error)
	// Vet is shown each LAMBDA or NLAMBDA list of the user's, outside the dialects: a
	// function's own when it is defined, and any in its code when that is compiled.
	Vet func(m *Machine, fn, def Value)
	// Warned has the warnings that have been shown; true if the place outlasts the typed form.
	Warned map[string]bool

	Random      *rand.Rand
	Gensyms     int
	Started     time.Time
	Collecting  time.Duration
	Collections int
}

// A Bookkeeper follows the user's work, so that it can be saved.
type Bookkeeper interface {
	// Defined is told of each definition that the user makes, and of the old one or NIL.
	Defined(name, old Value)
	// BeforeLoad and AfterLoad enclose the loading of each file.
	BeforeLoad(path, text string)
	AfterLoad(path string)
	// Loaded follows each top-level form of a file.
	Loaded(path string, form Value)
	// Typed follows each form of a prompt, or of -e. Its text may be missing.
	Typed(form Value, text string)
}

// New returns a machine that knows only the special forms, and whose live data
// may take heapLimit bytes.
func New(heapLimit int, io *stream.Set) *Machine {
	m := &Machine{IO: io, Lines: map[Value]heap.Position{}, Started: time.Now()}
	m.Init(heapLimit)
	m.OnPressure = func() {
		m.collectionDue = true
		m.limit.Store(-1)
	}
	m.Vet, m.Warned = func(*Machine, Value, Value) {}, map[string]bool{}
	m.OnLongWork = m.CheckInterrupt
	m.OnWrite = m.cellChanged
	m.stack = make([]Value, 1024)
	m.maxDepth, m.stackEnd = MaxDepth, callsPerGoStack
	m.byName, m.byPrefix = map[string][]*library{}, map[string]*library{}
	m.hidden = map[Value]*function{}
	m.functions = make([]*function, 0, 1024)
	m.builtins = make([]*Builtin, 0, 1024)
	m.initCodeCache()
	m.initModules()
	m.rearm()
	m.Declare(specialForms())
	return m
}

// AddRoots has each collection call roots, which marks the values that Go code keeps.
func (m *Machine) AddRoots(roots func(mark func(Value))) { m.roots = append(m.roots, roots) }

// Computing returns the time so far, less collection, I/O and loading libraries.
func (m *Machine) Computing() time.Duration {
	return time.Since(m.Started) - m.Collecting - m.IO.Waited - m.loadingTime
}

// ConsCount returns how many cells have been made, other than to load libraries.
func (m *Machine) ConsCount() int { return m.Heap.ConsCount() - m.loadingCells }
