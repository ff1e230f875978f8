package editor

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"lisp38/lisp"
)

func anyList(depth int) *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		elements := rapid.SliceOfN(anyExpression(depth-1), 1, 4).Draw(t, "elements")
		return "(" + strings.Join(elements, " ") + rapid.SampledFrom([]string{")", ")", ")", " . C)"}).Draw(t, "end")
	})
}

func anyExpression(depth int) *rapid.Generator[string] {
	atom := rapid.SampledFrom([]string{"A", "B", "C", "NIL", "&", "--", "1", "2", "-1", `"s"`})
	if depth == 0 {
		return atom
	}
	return rapid.OneOf(atom, anyList(depth))
}

// anyCommand draws from the table, so it covers every command there is.
func anyCommand() *rapid.Generator[string] {
	return rapid.Custom(func(t *rapid.T) string {
		c := rapid.SampledFrom(commands()).Draw(t, "command")
		head := c.name
		if head == "" {
			head = fmt.Sprint(rapid.IntRange(-3, 3).Draw(t, "n"))
		}
		switch c.shape {
		case prefix:
			return head + " " + anyExpression(1).Draw(t, "argument")
		case listed, numberList:
			return "(" + head + " " + strings.Join(rapid.SliceOfN(anyExpression(1), 0, 3).Draw(t, "arguments"), " ") + ")"
		}
		return head
	})
}

func snapshot(in *lisp.Interp, v lisp.Value, into map[lisp.Value]contents) map[lisp.Value]contents {
	if _, seen := into[v]; v.IsCons() && !seen {
		into[v] = contentsOf(in, v)
		snapshot(in, in.Car(v), into)
		snapshot(in, in.Cdr(v), into)
	}
	return into
}

// seed makes the properties repeatable, unless -rapid.seed is given.
func seed(t *testing.T) {
	if f := flag.Lookup("rapid.seed"); f.Value.String() == "0" {
		if err := f.Value.Set("38"); err != nil {
			t.Fatal(err)
		}
	}
}

func TestUndoingAllRestoresTheVerySameCells(t *testing.T) {
	seed(t)
	r := newRig(t, lisp.Options{CollectAlways: true})
	rapid.Check(t, func(t *rapid.T) {
		list := r.eval("(SETQ L '" + anyList(3).Draw(t, "list") + ")")
		before := snapshot(r.Interp, list, map[lisp.Value]contents{})
		for _, batch := range rapid.SliceOfN(rapid.SliceOfN(anyCommand(), 1, 5), 5, 30).Draw(t, "batches") {
			_, err := r.EvalString(context.Background(), "(EDITV L "+strings.Join(batch, " ")+")")
			if err != nil && !strings.HasPrefix(err.Error(), "EDIT ") {
				t.Fatal(err)
			}
		}
		r.eval("(EDITV L !UNDO)")
		if !maps.Equal(before, snapshot(r.Interp, list, map[lisp.Value]contents{})) {
			t.Fatalf("the cells differ in %s", r.Format(list))
		}
	})
}

func TestFailureTakesBackCellsAndChain(t *testing.T) {
	r := newRig(t, lisp.Options{Stdin: strings.NewReader("SPOIL\nP UNDO OK\n"), CollectAlways: true})
	spoil := command{name: "SPOIL", run: func(s *session, _ call) error {
		s.chain, _ = s.nth(s.chain, 2)
		s.smash(s.chain.cell, contents{})
		s.smash(s.chain.up.expr, contents{})
		if _, err := s.in.Call("RECLAIM"); err != nil {
			return err
		}
		return failure("too late")
	}}
	e := &editor{in: r.Interp, table: newTable(append(commands(), spoil))}
	r.Keep(e.markRoots)
	r.Define(lisp.Builtin{Name: "SPOILER", Params: "L COMMANDS", Fn: e.editList})
	r.eval("(SPOILER '((A) (B) C))")
	if got, want := r.out.String(), "EDIT\nSPOIL ? too late\n((A) (B) C)\nnothing to undo\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
