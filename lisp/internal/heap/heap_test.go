package heap

import (
	"testing"
	"unsafe"

	"pgregory.net/rapid"
)

func TestACellIsSixteenBytes(t *testing.T) {
	if size := unsafe.Sizeof(cell{}); size != CellSize || CellSize != 16 {
		t.Errorf("a cell takes %d bytes", size)
	}
}

func TestCollectionKeepsJustWhatIsReachable(t *testing.T) {
	for _, mapped := range []bool{true, false} {
		var h Heap
		if h.Init(1 << 26); !mapped { // as on a system without mmap
			h.cells, h.mapped = h.cells[:len(h.cells):len(h.cells)], false
		}
		const n = 100_000
		kept := Nil
		for round := range 3 {
			for i := range n {
				h.Cons(h.NewString("garbage"), Nil)
				kept = h.Cons(h.NewFloat(float64(round*n+i)), kept)
			}
			h.Collect(func() { h.Mark(kept) }, 0)
			h.Poison()
		}
		if cells, strings := h.marks.count(), len(h.strings.items); cells != 3*n || strings != 0 || h.ConsCount() != 6*n {
			t.Errorf("%d cells and %d strings live, %d made", cells, strings, h.ConsCount())
		}
		if h.Size() > 4*n+growth {
			t.Errorf("the heap grew to %d cells", h.Size())
		}
		want := 3 * n
		for v := range h.Elements(kept) {
			if want--; h.Float(v) != float64(want) {
				t.Fatalf("element %d is %v", want, h.Float(v))
			}
		}
	}
}

func TestHashTableAgreesWithAMap(t *testing.T) {
	var h Heap
	h.Init(1 << 26)
	rapid.Check(t, func(t *rapid.T) {
		table, model := h.Table(h.NewTable(true)), map[int]Value{}
		key := func(n int) Value { return h.List(Small(n%4), h.NewFloat(float64(n/4))) }
		for _, n := range rapid.SliceOfN(rapid.IntRange(-40, 40), 0, 300).Draw(t, "operations") {
			if n < 0 {
				h.PutHash(table, key(-n), Nil)
				delete(model, -n)
			} else {
				model[n] = Small(len(model))
				h.PutHash(table, key(n), model[n])
			}
		}
		for n := range 41 {
			if got := h.GetHash(table, key(n)); got != model[n] || table.Len() != len(model) {
				t.Fatalf("key %d has %v of %d keys, want %v of %d", n, got, table.Len(), model[n], len(model))
			}
		}
	})
}

func TestTextIsIndexedByCharacter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		runes := []rune(rapid.StringN(0, 200, -1).Draw(t, "text"))
		j := rapid.IntRange(0, len(runes)).Draw(t, "to")
		i := rapid.IntRange(0, j).Draw(t, "from")
		if got := TextOf(string(runes)).Slice(i, j); got != string(runes[i:j]) {
			t.Fatalf("got %q", got)
		}
	})
}
