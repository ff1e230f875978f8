package lisp

import (
	"cmp"
	"context"
	"errors"

	"lisp38/lisp/internal/eval"
	"lisp38/lisp/internal/heap"
)

// Eval returns the value of a form.
func (in *Interp) Eval(form Value) (v Value, err error) {
	err = in.check(form)
	if err == nil {
		err = in.enter(func() { v = Value(in.m.Eval(heap.Value(form))) })
	}
	return v, err
}

// Apply calls a function, given as a symbol or a definition, on arguments that
// are not evaluated again.
func (in *Interp) Apply(fn Value, args ...Value) (v Value, err error) {
	err = cmp.Or(in.check(fn), in.check(args...))
	if err == nil {
		err = in.enter(func() { v = Value(in.m.Apply(heap.Value(fn), inward(args)...)) })
	}
	return v, err
}

// Call is Apply by name. If that is the name of a builtin or a function of the
// prelude, it calls that one, whatever the user has defined since.
//
// Go takes a constant such as 41 for a Value, but it is not Lisp's 41: use
// [Interp.NewInt], or [Interp.Invoke].
func (in *Interp) Call(name string, args ...Value) (v Value, err error) {
	err = in.check(args...)
	if err == nil {
		err = in.enter(func() { v = Value(in.m.CallSystem(name, inward(args)...)) })
	}
	return v, err
}

// Invoke is [Interp.Call] with a context that can stop it, and with ordinary Go
// values for arguments. An integer of any size, a *big.Int, a float or a string
// becomes Lisp's; true is T; false and nil are NIL; a slice or an array becomes
// a list; and a Value stands for itself. Anything else is an ILLEGAL ARG.
func (in *Interp) Invoke(ctx context.Context, name string, args ...any) (v Value, err error) {
	err = in.run(ctx, func() { v = Value(in.m.CallSystem(name, in.fromGo(args)...)) })
	return v, err
}

// enter is try for what may print.
func (in *Interp) enter(f func()) error { return in.leave(in.try(f)) }

// leave writes the waiting output if control is going back to the host, and not
// just to a builtin. It returns err, or else the failure to write.
func (in *Interp) leave(err error) error {
	if in.m.Height() > 0 { // every entry in progress has a word on the stack
		return err
	}
	flushErr := in.try(in.m.IO.Stdout.Flush)
	exit, ok := errors.AsType[*Exit](err)
	if ok && exit.Err == nil { // EXIT does not hide lost output
		return cmp.Or(flushErr, err)
	}
	return cmp.Or(err, flushErr)
}

// Define adds a builtin.
func (in *Interp) Define(b Builtin) {
	in.m.Declare([]eval.Builtin{{
		Name: b.Name, Params: b.Params, Quoted: b.Quoted, Help: b.Help, Example: b.Example, Like: eval.Unlike,
		Fn: func(_ *eval.Machine, args []heap.Value) heap.Value {
			v, err := in.callBuiltin(&b, outward(args))
			if err != nil {
				in.raise(err)
			}
			return heap.Value(v)
		},
	}})
}

// callBuiltin checks b's value, and takes a panic with an *Error, as from Cons,
// for b's error.
func (in *Interp) callBuiltin(b *Builtin, args []Value) (v Value, err error) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case *Error:
			err = p
		default:
			panic(p)
		}
	}()
	v, err = b.Fn(in, args)
	if err == nil {
		err = in.check(v)
	}
	return v, err
}
