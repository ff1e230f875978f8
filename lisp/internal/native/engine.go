package native

import (
	"runtime"
	"sync/atomic"
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// A Host is the interpreter that an engine works for.
type Host struct {
	Heap *heap.Heap
	// Stack is the Lisp stack, and Height the words of it in use.
	Stack  *[]Value
	Height *int
	// Depth counts the calls in progress. A safe point deeper than Limit has work to do.
	Depth *int
	Limit *atomic.Int64
	// Returned is what a RETURN is carrying.
	Returned *Value
	// Form is the one that an error would show.
	Form *Value

	// GrowStack makes the stack longer.
	GrowStack func()
	// Poll is the safe point of a loop.
	Poll func()
	// Apply calls a function on one argument.
	Apply func(fn, x Value) Value
	// CodeOf returns the machine code of a function that has so many variables, or nil.
	CodeOf func(fn Value, arity int) *Code
}

// An Engine runs the machine code of one interpreter.
type Engine struct {
	// The stubs keep the registers here while Go runs.
	registers [valueRegisters]Value
	fuel      int
	frame     uintptr
	depth     Value
	stack     uintptr
	site      int

	goStack, goReturn   uintptr // where enter waits
	target              uintptr // the code that start calls
	start, land, resume uintptr // the stubs that Go goes to
	toGo                uintptr // and the one that machine code calls

	host      Host
	layout    heap.Layout
	stackAt   uintptr // where the Lisp stack was when frame was worked out
	floor     int     // its height when Go last entered machine code
	landingAt int     // the height that a task has thrown to, or zero
	sites     []site
	freeSites []int
	poll      Task
	enlist    Task

	memory      *memory
	discarded   []*Code // some of which calls in progress may still be in
	isUnsettled bool
	serial      int
	tables      [maxApplied + 1][tableSize]Link
}

// A site is a place where machine code calls Go, or where an escape lands.
type site struct {
	task    Task
	height  int // of the stack, from the frame; the live registers are pushed there
	base    int // of the task's operands, from the frame
	live    int
	kept    int // the registers that outlast the task; the next gets its value
	landing *point
}

const (
	// quantum is the most fuel given at a time. Running out lets Go's scheduler and
	// collector have their turn, and shows Ctrl-C, many times in a millisecond.
	quantum = 1 << 14
	// nativeStack is room for a few words for each of the most calls.
	nativeStack = 128 << 20
	// stackMargin is for a quantum's calls, and a C library's signal handler.
	stackMargin = 1 << 20
)

// New returns an engine, or an error if the system refuses to run machine code.
func New(host Host) (*Engine, error) {
	stack, err := reserve(nativeStack)
	if err != nil {
		return nil, err
	}
	e := &Engine{host: host, layout: host.Heap.Layout(), memory: &memory{stack: stack}, sites: make([]site, 1)}
	runtime.AddCleanup(e, (*memory).releaseAll, e.memory)
	e.stack = addressOf(stack) + nativeStack
	e.poll = func(int) Value {
		host.Poll()
		return heap.Nil
	}
	e.enlist = func(base int) Value { return host.Heap.Cons((*host.Stack)[base], heap.Nil) }
	if err := e.writeStubs(); err != nil {
		return nil, err
	}
	for arity := range e.tables {
		for i := range e.tables[arity] {
			e.tables[arity][i] = e.noLink()
		}
	}
	return e, nil
}

// An Entry is what Begin found, for End to put back.
type Entry struct {
	Height, depth, floor int
	stack                uintptr
}

// Begin comes before Run, and End after it, even if it panics.
func (e *Engine) Begin() Entry {
	entry := Entry{*e.host.Height, *e.host.Depth, e.floor, e.stack}
	e.floor = entry.Height
	return entry
}

// End drops what is left on the native stack.
func (e *Engine) End(entry Entry) { e.floor, e.stack = entry.floor, entry.stack }

// Run runs code, with a word in r0. A function's frame is on top of the stack.
func (e *Engine) Run(entry Entry, code *Code, word Value) Value {
	e.registers[0], e.depth = word, heap.Small(entry.depth)
	e.prepare(entry.Height - code.frameSize)
	e.target = code.byGo
	return e.finish(entry, e.start)
}

func (e *Engine) finish(entry Entry, stub uintptr) Value {
	enter(e, stub)
	*e.host.Height, *e.host.Depth = entry.Height, entry.depth
	return e.registers[0]
}

// Land goes on with a Run that a panic has cut short. It was an escape with a value,
// to a marker that the code had pushed, and the stack has been unwound to there.
func (e *Engine) Land(entry Entry, v Value) Value {
	e.floor = entry.Height
	e.arrive(*e.host.Height, v)
	return e.finish(entry, e.land)
}

// Throw is for a task that has an escape to make. If the marker under a height is one
// that the running code pushed, the task's value will go there, and it need not panic.
func (e *Engine) Throw(height int) bool {
	if height > e.floor {
		e.landingAt = height
	}
	return height > e.floor
}

// arrive reads what translator.landing pushed at a height, and makes that the place to resume.
func (e *Engine) arrive(height int, v Value) {
	record := (*e.host.Stack)[height:]
	stack, depth, s := uintptr(record[0]-1), record[1], &e.sites[record[2].Int()]
	e.registers[0], e.depth = v, depth
	e.stack = stack - 8 // as if the code had called Go just before the landing
	e.returnAddresses()[0] = s.landing.address
	e.prepare(height - s.height)
}

// serve does what machine code has called Go for. enter calls it, on Go's own stack.
//
//lint:ignore U1000 only assembly calls it
func serve(e *Engine) {
	s := &e.sites[e.site]
	frame, depth, stack := int(e.frame-e.stackAt)/8, e.depth, e.stack
	top, kept := frame+s.height, s.kept
	// prepare has left room for all the arguments, and copying them is quicker than counting.
	words := (*[inRegisters]Value)((*e.host.Stack)[top:])
	words[0], words[1], words[2], words[3] = e.registers[0], e.registers[1], e.registers[2], e.registers[3]
	*e.host.Height, *e.host.Depth = top+s.live, depth.Int()
	v := s.task(frame + s.base)
	if height := e.landingAt; height != 0 {
		e.landingAt = 0
		e.arrive(height, v)
		return
	}
	for r := range kept {
		e.registers[r] = (*e.host.Stack)[top+r]
	}
	e.registers[kept], e.depth, e.stack = v, depth, stack
	e.prepare(frame)
}

// prepare gets ready to run machine code whose frame is at a place on the stack.
func (e *Engine) prepare(frame int) {
	isTight := len(*e.host.Stack) < frame+quantum+2*maxHeight || e.stack < addressOf(e.memory.stack)+stackMargin
	if isTight || e.isUnsettled {
		e.makeRoom(frame)
	}
	e.stackAt = uintptr(unsafe.Pointer(unsafe.SliceData(*e.host.Stack)))
	e.frame = e.stackAt + uintptr(8*frame)
	e.fuel = min(quantum, int(e.host.Limit.Load())-e.depth.Int())
}

func (e *Engine) makeRoom(frame int) {
	if e.stack < addressOf(e.memory.stack)+stackMargin {
		panic(heap.StackOverflow.Because(heap.Unbound, "the stack is full"))
	}
	for len(*e.host.Stack) < frame+quantum+2*maxHeight {
		e.host.GrowStack()
	}
	if e.isUnsettled {
		e.Sweep()
	}
}

// returnAddresses returns the native stack, innermost first. It has saved depths too.
func (e *Engine) returnAddresses() []uintptr {
	all := unsafe.Slice((*uintptr)(unsafe.Pointer(unsafe.SliceData(e.memory.stack))), nativeStack/8)
	return all[(e.stack-addressOf(e.memory.stack))/8:]
}
