package syntax

import (
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"lisp38/lisp/internal/heap"
)

func drawValue(t *rapid.T, h *heap.Heap, depth int) heap.Value {
	awkward := rapid.RuneFrom([]rune("aB1.+-E%\"';`,@()[] \n\t　“é日"))
	switch rapid.IntRange(0, 5+2*min(depth, 1)).Draw(t, "kind") {
	case 0:
		return h.Intern(rapid.StringOfN(awkward, 1, 4, -1).Draw(t, "name"))
	case 1:
		return h.Intern(rapid.StringN(1, 8, -1).Draw(t, "name"))
	case 2:
		return h.NewString(rapid.StringOf(awkward).Draw(t, "string"))
	case 3:
		return h.NewFloat(rapid.Float64().Draw(t, "float"))
	case 4:
		return h.NewBig(new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "digits")), rapid.UintRange(0, 9000).Draw(t, "shift")))
	case 5:
		return heap.Nil
	}
	return h.Cons(drawValue(t, h, depth-1), drawValue(t, h, depth-1))
}

func TestPrintThenReadIsTheIdentity(t *testing.T) {
	var h heap.Heap
	h.Init(1 << 28)
	rapid.Check(t, func(t *rapid.T) {
		v := drawValue(t, &h, 5)
		text := Readable.String(&h, v)
		back, _ := (&Reader{Heap: &h, Source: NewSource("", text)}).Read()
		if !h.Equal(v, back) || Readable.String(&h, back) != text {
			t.Fatalf("%s read back as %s", text, Readable.String(&h, back))
		}
	})
}

func TestUnbalancedSourceIsPlaced(t *testing.T) {
	for text, want := range map[string]struct {
		line, column int
		reason       string
	}{
		"(A)\n  (DE F (X)\n(G X)\n": {2, 3, "this ( is never closed"},
		"(A \"b)\n":                 {1, 4, "this string is never closed"},
		"(日本))":                     {1, 5, "this ) closes nothing"},
		"'":                         {1, 1, "nothing follows"},
		"A%":                        {1, 1, "nothing follows the escape"},
	} {
		func() {
			defer func() {
				got := recover().(*heap.Fault)
				if got.At.Line != want.line || got.At.Column != want.column || !strings.HasPrefix(got.Reason, want.reason) {
					t.Errorf("%q: got %v %s, want %v", text, got.At, got.Reason, want)
				}
			}()
			var h heap.Heap
			h.Init(1 << 20)
			for reader, more := (Reader{Heap: &h, Source: NewSource("f", text), Strict: true}), true; more; {
				_, more = reader.Read()
			}
		}()
	}
}
