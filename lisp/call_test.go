package lisp_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"lisp38/lisp"
)

func TestInvokeConvertsGoValues(t *testing.T) {
	in := start(t, lisp.Options{CollectAlways: true})
	huge := new(big.Int).Lsh(big.NewInt(1), 70)
	v, err := in.Invoke(t.Context(), "LIST", 41, int8(-1), uint64(math.MaxUint64), int64(math.MinInt64), time.March,
		float32(0.5), "s", true, false, nil, huge, *big.NewInt(2), (*big.Int)(nil), in.Symbol("A"),
		[][]string{{"x"}, nil}, [1]lisp.Value{lisp.T}, []any{1.5, []big.Int{*big.NewInt(3)}})
	huge.SetInt64(0)
	const want = `(41 -1 18446744073709551615 -9223372036854775808 3 0.5 "s" T NIL NIL 1180591620717411303424 2 NIL ` +
		`A (("x") NIL) (T) (1.5 (3)))`
	if got := in.Format(v); got != want || err != nil {
		t.Errorf("got %s (%v)\nwant %s", got, err, want)
	}
}

func TestInvokeRefusesWhatLispLacks(t *testing.T) {
	in := start(t, lisp.Options{})
	ring := []any{nil}
	ring[0] = ring
	for want, arg := range map[string]any{
		"a Go map[string]int has no": map[string]int{}, "a Go *int has no": []*int{nil},
		"not a real number": math.NaN(), "nested more than": ring,
	} {
		_, err := in.Invoke(t.Context(), "LIST", arg)
		e, ok := errors.AsType[*lisp.Error](err)
		if !ok || e.Name != "ILLEGAL ARG" || !strings.Contains(e.Detail, want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestInvokeStopsWithItsContext(t *testing.T) {
	in := start(t, lisp.Options{})
	evaluate(t, in, "(DE SPIN () (WHILE T))")
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	if _, err := in.Invoke(ctx, "SPIN"); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
	expect(t, in, "(ADD1 1)", "2")
}

// A recorder keeps each write apart, and then fails with err.
type recorder struct {
	writes []string
	err    error
}

func (r *recorder) Write(text []byte) (int, error) {
	r.writes = append(r.writes, string(text))
	return len(text), r.err
}

func TestOnlyTheOutermostCallFlushes(t *testing.T) {
	var out recorder
	in := start(t, lisp.Options{Stdout: &out})
	define(in, "ECHO", func(args []lisp.Value) (lisp.Value, error) { return in.Call("PRIN1", args[0]) })
	_, callErr := in.Call("MAPC", in.List(lisp.T, lisp.Nil), in.Symbol("ECHO"))
	_, applyErr := in.Apply(in.Symbol("PRIN1"), in.NewInt(1))
	_, evalErr := in.Eval(in.List(in.Symbol("PRINT"), in.NewInt(2)))
	err := errors.Join(callErr, applyErr, evalErr, in.Println("3"))
	if want := []string{"TNIL", "1", "2\n", "3\n"}; !slices.Equal(out.writes, want) || err != nil {
		t.Errorf("wrote %q (%v), want %q", out.writes, err, want)
	}
	out.err = fs.ErrClosed
	_, err = in.Call("PRINT", lisp.T)
	if exit, ok := errors.AsType[*lisp.Exit](err); !ok || exit.Err != fs.ErrClosed {
		t.Errorf("lost output gave %v", err)
	}
}

func TestGoErrorsKeepTheirIdentity(t *testing.T) {
	in := start(t, lisp.Options{CollectAlways: true})
	failure, extra := &fs.PathError{Op: "open", Path: "x", Err: fs.ErrNotExist}, errors.New("extra")
	define(in, "FAIL", func([]lisp.Value) (lisp.Value, error) { return lisp.Nil, failure })
	define(in, "HEADED", func([]lisp.Value) (lisp.Value, error) {
		return lisp.Nil, in.Errorf("HEADED", lisp.T, "because %w", failure)
	})
	define(in, "RELAY", func(args []lisp.Value) (lisp.Value, error) { return in.Eval(args[0]) })
	define(in, "WRAP", func(args []lisp.Value) (lisp.Value, error) {
		_, err := in.Eval(args[0])
		return lisp.Nil, fmt.Errorf("%w: %w", extra, err)
	})
	define(in, "LATE", func(args []lisp.Value) (lisp.Value, error) {
		_, err := in.Eval(args[0])
		_, _ = in.Call("ADD1", lisp.T) // another error comes between
		return lisp.Nil, err
	})
	for _, source := range []string{
		"(FAIL)", "(HEADED)", "(MAPC '(1) 'FAIL)", "(RELAY '(RELAY '(FAIL)))", "(RELAY '(WRAP '(HEADED)))",
		"(LATE '(FAIL))", "(UNWIND-PROTECT (FAIL) (NLSETQ (RELAY '(ADD1 T))))",
	} {
		_, err := in.EvalString(t.Context(), source)
		_, isLisp := err.(*lisp.Error)
		found, _ := errors.AsType[*fs.PathError](err)
		if !isLisp || found != failure || errors.Is(err, extra) != strings.Contains(source, "WRAP") {
			t.Errorf("%s gave %v", source, err)
		}
	}
	if _, err := in.EvalString(t.Context(), "(NLSETQ (FAIL)) (ADD1 T)"); errors.Is(err, failure) {
		t.Errorf("%v is taken for an earlier error", err)
	}
}

func TestWhatABuiltinHoldsBackIsNotUsedOnceCollected(t *testing.T) {
	in := start(t, lisp.Options{CollectAlways: true})
	define(in, "DAWDLE", func(args []lisp.Value) (lisp.Value, error) {
		_, err := in.Eval(args[0])
		return lisp.Nil, errors.Join(err, in.Poll())
	})
	define(in, "REFUSE", func([]lisp.Value) (lisp.Value, error) {
		err := in.Errorf("REFUSED", in.NewString("culprit"), "no")
		return lisp.Nil, errors.Join(err, in.Poll())
	})
	expect(t, in, "(CATCH 'A (DAWDLE '(THROW 'A (CONCAT 1))))", "SYSTEM ERROR")
	expect(t, in, "(NLSETQ (REFUSE)) (ERRORN)", `("REFUSED" NIL "no")`)
	if v, err := in.EvalString(t.Context(), "(CONCAT 1) (ADD1 T)"); v != lisp.Nil || err == nil {
		t.Errorf("a failed evaluation gave %s, %v", in.Format(v), err)
	}
}

func TestErrorPositions(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f.lsp")
	for source, want := range map[string]string{
		"(DE F (X)\n  (LIST 1 (ADD1 X)))\n(F T)": "2:11",
		"1\n  UNSET":                             "2:3",
		"1\n2 )":                                 "2:3",
	} {
		if err := os.WriteFile(path, []byte(source), 0o666); err != nil {
			t.Fatal(err)
		}
		e, ok := errors.AsType[*lisp.Error](start(t, lisp.Options{}).Load(t.Context(), path))
		if !ok {
			t.Fatalf("%q loaded", source)
		}
		file, line, column := e.Position()
		if got := fmt.Sprintf("%d:%d", line, column); file != path || got != want {
			t.Errorf("%q failed at %s:%s, want %s", source, file, got, want)
		}
	}
	_, err := start(t, lisp.Options{}).Call("ADD1", lisp.T)
	if file, line, column := err.(*lisp.Error).Position(); file != "" || line != 0 || column != 0 {
		t.Errorf("a call from Go failed at %s:%d:%d", file, line, column)
	}
}

func TestHotCodeCallsTheHostsBuiltinOfAKernelName(t *testing.T) {
	in := start(t, lisp.Options{})
	in.Define(lisp.Builtin{Name: "LENGTH", Params: "L", Fn: func(*lisp.Interp, []lisp.Value) (lisp.Value, error) { return lisp.T, nil }})
	expect(t, in, "(DE F (L) (LENGTH L)) (SETQ N 0) (WHILE (AND (LESSP N 5000) (EQ (F '(A)) T)) (SETQ N (ADD1 N))) N", "5000")
}
