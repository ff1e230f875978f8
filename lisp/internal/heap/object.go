package heap

import (
	"math/big"
	"unicode/utf8"
)

// A table gives the objects of one type the numbers that Values name them by.
type table[E float64 | *big.Int | *Text | []Value | *Table | *Symbol] struct {
	items []E
	free  []int
	marks bitset
}

func (t *table[E]) add(item E) int {
	if n := len(t.free); n > 0 {
		slot := t.free[n-1]
		t.free, t.items[slot] = t.free[:n-1], item
		return slot
	}
	t.items = append(t.items, item)
	return len(t.items) - 1
}

func (t *table[E]) unmark() {
	t.marks = t.marks.extend(len(t.items))
	clear(t.marks)
}

// sweep frees the unmarked slots and returns the bytes that the rest take.
func (t *table[E]) sweep(size func(E) int) (bytes int) {
	var none E
	t.free = t.free[:0]
	for slot := len(t.items) - 1; slot >= 0; slot-- {
		switch {
		case t.marks.has(slot):
			bytes += size(t.items[slot])
		case slot == len(t.items)-1:
			t.items[slot], t.items = none, t.items[:slot]
		default:
			t.items[slot], t.free = none, append(t.free, slot)
		}
	}
	return bytes
}

// FloatSize is the room that a float takes, in bytes.
const FloatSize = 16

func floatSize(float64) int   { return FloatSize }
func bigSize(n *big.Int) int  { return 48 + 8*cap(n.Bits()) }
func arraySize(a []Value) int { return 32 + 8*len(a) }

// NewFloat returns f as a Value.
func (h *Heap) NewFloat(f float64) Value {
	h.Charge(floatSize(f))
	return object(kindFloat, h.floats.add(f))
}

// Float returns the number in v, which must be a float.
func (h *Heap) Float(v Value) float64 { return h.floats.items[v.slot()] }

// NewInt returns n as a Value, small if it fits.
func (h *Heap) NewInt(n int) Value {
	if n < MinSmall || n > MaxSmall {
		return h.NewBig(big.NewInt(int64(n)))
	}
	return Small(n)
}

// NewBig returns n as a Value, small if it fits. Nobody may change n after.
func (h *Heap) NewBig(n *big.Int) Value {
	if n.IsInt64() && n.Int64() >= MinSmall && n.Int64() <= MaxSmall {
		return Small(int(n.Int64()))
	}
	h.Charge(bigSize(n))
	return object(kindBig, h.bigs.add(n))
}

// Big returns the integer v, small or not, which the caller must not change.
func (h *Heap) Big(v Value) *big.Int {
	if v.IsSmall() {
		return big.NewInt(int64(v.Int()))
	}
	return h.bigs.items[v.slot()]
}

// A Text is an immutable string that can be indexed by character.
type Text struct {
	text   string
	length int
	starts []int32 // byte offset of every stride-th character; made on demand
}

const stride = 32

// TextOf wraps s.
func TextOf(s string) *Text { return &Text{text: s, length: utf8.RuneCountInString(s)} }

func textSize(t *Text) int { return 56 + len(t.text) }

func (t *Text) String() string { return t.text }

// Len returns the number of characters.
func (t *Text) Len() int { return t.length }

// Slice returns the characters from index i up to j.
func (t *Text) Slice(i, j int) string { return t.text[t.offset(i):t.offset(j)] }

func (t *Text) offset(i int) int {
	if t.length == len(t.text) {
		return i
	}
	if i == t.length {
		return len(t.text)
	}
	if t.starts == nil {
		n := 0
		for at := range t.text {
			if n%stride == 0 {
				t.starts = append(t.starts, int32(at))
			}
			n++
		}
	}
	at := int(t.starts[i/stride])
	for range i % stride {
		_, size := utf8.DecodeRuneInString(t.text[at:])
		at += size
	}
	return at
}

// MaxString is the most bytes in a string or a symbol's name.
const MaxString = 1 << 28

// CheckLength refuses to let a string grow past MaxString.
func CheckLength(bytes int) {
	if bytes > MaxString {
		panic(StorageFull.Because(Unbound, "a string may hold at most 256 MB"))
	}
}

// NewString returns s as a Value.
func (h *Heap) NewString(s string) Value {
	CheckLength(len(s))
	t := TextOf(s)
	h.Charge(textSize(t))
	return object(kindString, h.strings.add(t))
}

// Text returns the characters of v, which must be a string.
func (h *Heap) Text(v Value) *Text { return h.strings.items[v.slot()] }

// NewArray returns an array of n NILs.
func (h *Heap) NewArray(n int) Value {
	h.Charge(arraySize(nil) + 8*min(n, h.limit))
	return object(kindArray, h.arrays.add(make([]Value, n)))
}

// Array returns the elements of v, which must be an array.
func (h *Heap) Array(v Value) []Value { return h.arrays.items[v.slot()] }
