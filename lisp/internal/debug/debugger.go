// Package debug is the debugger: TRACE, BREAK, STEP, BT and PROFILE.
package debug

import (
	"maps"
	"slices"
	"strings"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/toplevel"
)

type value = heap.Value

// A Debugger is the debugging state of one interpreter.
type Debugger struct {
	m           *eval.Machine
	traced      map[value]value // the value is T
	broken      map[value]value // the value is the condition
	traceDepth  int
	breakLevel  int
	pauses      int // prompts in progress: those of breaks, and the stepper's
	lastProfile value
}

// New attaches a debugger to m.
func New(m *eval.Machine) *Debugger {
	d := &Debugger{m: m, traced: map[value]value{}, broken: map[value]value{}}
	m.Spy = d.spy
	m.AddRoots(func(mark func(value)) {
		mark(d.lastProfile)
		for name := range d.traced {
			mark(name)
		}
		for name, condition := range d.broken {
			mark(name)
			mark(condition)
		}
	})
	return d
}

// Builtins returns the debugger's functions.
func (d *Debugger) Builtins() []eval.Builtin {
	return []eval.Builtin{
		{Name: "TRACE", Params: "FN...", Quoted: true, Fn: d.trace,
			Help: "Shows each call of the functions, with its arguments and value. With none, gives those that are traced.", Example: "(TRACE CONS) => (CONS)"},
		{Name: "UNTRACE", Params: "FN...", Quoted: true, Fn: d.remover(d.traced),
			Help: "Stops tracing the functions, or all.", Example: "(TRACE CONS) (UNTRACE) => (CONS)"},
		{Name: "BREAK", Params: "FN...", Quoted: true, Fn: d.setBreaks,
			Help:    "Stops at a prompt whenever one of the functions is called; (FN TEST) stops only if TEST is not NIL there. With none, stops here and now.",
			Example: "(DE F (N) N) (BREAK (F (ZEROP N))) (F 1) => 1"},
		{Name: "UNBREAK", Params: "FN...", Quoted: true, Fn: d.remover(d.broken),
			Help: "Takes the breaks off the functions, or off all.", Example: "(BREAK CONS) (UNBREAK) => (CONS)"},
		{Name: "BREAK-ON-ERROR", Params: "ON", Fn: d.breakOnError,
			Help: "T makes every error stop at a prompt where it happens, and NIL ends that. Gives the setting before.", Example: "(BREAK-ON-ERROR T) => NIL"},
		{Name: "STEP-THROUGH", Params: "FORM", Quoted: true, Fn: d.step,
			Help:    "Gives FORM's value, stopping before each form of yours on the way and showing its value after; ? there lists the commands. (STEP FORM) is the same, unless you have a STEP of your own.",
			Example: "(STEP 'A) => A"},
		{Name: "BT", Params: "N", Fn: d.backtrace,
			Help: "Shows the innermost N (20) calls, with their arguments: those in progress in a break, and else those at the last error."},
		{Name: "PROFILE", Params: "FORM", Quoted: true, Fn: d.profile,
			Help: "Gives FORM's value, and prints the calls, time and cells of each function that it ran.", Example: "(PROFILE (UNION '(A) '(B))) => (A B)"},
		{Name: "DISASSEMBLE", Params: "FN", Quoted: true, Fn: d.disassemble,
			Help:    "Prints the machine code that the function becomes when it is hot, beside its forms. Those that no call has reached may be left to the closures.",
			Example: "(DE F (X) (CAR X)) (DISASSEMBLE F) => F"},
		{Name: "LAST-PROFILE", Fn: func(*eval.Machine, []value) value { return d.lastProfile },
			Help:    "The rows of the last PROFILE, each (FN CALLS MILLISECONDS CELLS).",
			Example: "(DE F () (LIST 1 2)) (PROFILE (RPTQ 3 (F))) (CADDDR (ASSOC 'F (LAST-PROFILE))) => 6"},
	}
}

func (d *Debugger) add(set map[value]value, names []value, with func(name value) value) value {
	for _, name := range names {
		if d.m.Definition(name) == heap.Nil {
			panic(heap.Undefined.Fault(name))
		}
	}
	for _, name := range names {
		set[name] = with(name)
		d.m.SetSpied(name, true)
	}
	return d.m.List(names...)
}

func (d *Debugger) remover(set map[value]value) func(*eval.Machine, []value) value {
	return func(m *eval.Machine, args []value) value {
		names := slices.DeleteFunc(m.Names(args), func(name value) bool { return set[name] == heap.Nil })
		if len(args) == 0 {
			names = d.namesIn(set)
		}
		for _, name := range names {
			m.Push(name) // the set may be all that holds it, and SetSpied may load a library
			delete(set, name)
			m.SetSpied(name, d.traced[name] != heap.Nil || d.broken[name] != heap.Nil)
		}
		return m.List(names...)
	}
}

func (d *Debugger) namesIn(set map[value]value) []value {
	return slices.SortedFunc(maps.Keys(set), func(a, b value) int { return strings.Compare(d.show(a), d.show(b)) })
}

// spy is called in place of a function that is traced or broken.
func (d *Debugger) spy(name value, args []value) value {
	if d.traced[name] != heap.Nil {
		return d.traceCall(name, args)
	}
	return d.callOrBreak(name, args)
}

// show prints a value within bounds, since it shares a line with others.
func (d *Debugger) show(v value) string {
	return d.m.Readable().Within(8, 60).String(&d.m.Heap, v)
}

// describe words a call as F: X = 1, Y = 2. Arguments with no name stand alone.
func (d *Debugger) describe(name string, params, args []value) string {
	parts := make([]string, len(args))
	for i, arg := range args {
		if parts[i] = d.show(arg); i < len(params) {
			parts[i] = d.show(params[i]) + " = " + parts[i]
		}
	}
	return strings.TrimSpace(name + ": " + strings.Join(parts, ", "))
}

// say prints a line at the terminal, wherever the program's output is going.
func (d *Debugger) say(line string) {
	out := d.m.IO.Stdout
	out.FreshLine()
	out.WriteString(toplevel.Harmless(line) + "\n")
	out.Settle()
}
