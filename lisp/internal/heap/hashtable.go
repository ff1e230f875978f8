package heap

import (
	"hash/maphash"
	"iter"
	"math"
	"math/bits"
)

// A Table is a hash table that remembers the order in which keys came, so that
// a program gives the same output on every run.
type Table struct {
	oddities uint32  // what a search cannot do by comparing words
	entries  []entry // a removed entry has the key Unbound
	buckets  []int32 // one more than the index of each chain's first entry
	count    int
	codes    [2]uint64 // a bit for each key from 0 to 127 that it has ever had
}

type entry struct {
	key, value Value
	hash       uint32
	next       int32
}

const entrySize = 32

const (
	byEqual   = 1 << iota // lists that are EQUAL are one key
	hasFloats             // it has had one as a key, which an integer may be equal to
)

func tableSize(t *Table) int { return 80 + entrySize*len(t.buckets) }

// NewTable returns an empty hash table. Numbers and strings are always keys by
// value; lists are so only if isByEqual is set.
func (h *Heap) NewTable(isByEqual bool) Value {
	t := &Table{buckets: make([]int32, 8)}
	if isByEqual {
		t.oddities = byEqual
	}
	h.Charge(tableSize(t))
	return object(kindTable, h.tables.add(t))
}

// Table returns the hash table v, which must be one.
func (h *Heap) Table(v Value) *Table { return h.tables.items[v.slot()] }

// Len returns the number of keys.
func (t *Table) Len() int { return t.count }

// Clear removes every key.
func (t *Table) Clear() { *t = Table{oddities: t.oddities & byEqual, buckets: make([]int32, 8)} }

// All yields the keys and values, oldest first.
func (t *Table) All() iter.Seq2[Value, Value] {
	return func(yield func(Value, Value) bool) {
		for _, e := range t.entries {
			if e.key != Unbound && !yield(e.key, e.value) {
				return
			}
		}
	}
}

// GetHash returns the value under key, or NIL.
func (h *Heap) GetHash(t *Table, key Value) Value {
	if link := h.find(t, key, h.hash(key, t.ByEqual())); *link != 0 {
		return t.entries[*link-1].value
	}
	return Nil
}

// PutHash stores value under key. As in Interlisp, storing NIL removes the key.
func (h *Heap) PutHash(t *Table, key, value Value) {
	hash := h.hash(key, t.ByEqual())
	link := h.find(t, key, hash)
	switch {
	case *link != 0 && value != Nil:
		t.entries[*link-1].value = value
	case *link != 0:
		e := &t.entries[*link-1]
		*link, *e = e.next, entry{key: Unbound}
		t.count--
	case value != Nil:
		if len(t.entries) == len(t.buckets) {
			h.rehash(t)
		}
		t.link(entry{key: key, value: value, hash: hash})
		t.count++
		if key.IsFloat() {
			t.oddities |= hasFloats
		}
		if code := uint(key.Int()); key.IsSmall() && code < 128 {
			t.codes[code/64] |= 1 << (code % 64)
		}
	}
}

// ByEqual reports whether lists that are EQUAL are one key.
func (t *Table) ByEqual() bool { return t.oddities&byEqual != 0 }

// LacksCode reports, without a search, whether a character's code is surely no
// key. A read table is asked of every character that is read.
func (t *Table) LacksCode(r rune) bool { return uint(r) < 128 && t.codes[r/64]&(1<<(r%64)) == 0 }

// find returns the link that leads to key's entry, or a link that holds zero.
func (h *Heap) find(t *Table, key Value, hash uint32) *int32 {
	link := &t.buckets[int(hash)&(len(t.buckets)-1)]
	for *link != 0 {
		e := &t.entries[*link-1]
		if e.key == key || e.hash == hash && (t.ByEqual() || !key.IsCons()) && h.Equal(e.key, key) {
			break
		}
		link = &e.next
	}
	return link
}

func (t *Table) link(e entry) {
	first := &t.buckets[int(e.hash)&(len(t.buckets)-1)]
	e.next = *first
	t.entries = append(t.entries, e)
	*first = int32(len(t.entries))
}

func (h *Heap) rehash(t *Table) {
	size, old := 8, t.entries
	for size < 2*t.count {
		size *= 2
	}
	h.Charge(entrySize * size)
	t.entries, t.buckets = make([]entry, 0, size), make([]int32, size)
	for _, e := range old {
		if e.key != Unbound {
			t.link(e)
		}
	}
}

// HashFactor spreads a word's bits upward. Machine code works out an atom's hash too.
const HashFactor = 0x9E3779B97F4A7C15

var hashSeed = maphash.MakeSeed()

func mix(a, b uint64) uint64 {
	x := (a ^ b) * HashFactor
	return x ^ x>>29
}

func (h *Heap) hash(v Value, isByEqual bool) uint32 {
	if !isByEqual || !v.IsCons() {
		// Neighbouring integers get neighbouring buckets, which share a cache line.
		word := h.hashAtom(v)
		return uint32(word&^0x1E*HashFactor>>32) + uint32(word&0x1E>>1)
	}
	fuel := 4096 // of cells, so that a circular key has a hash too
	return uint32(h.hashTree(v, &fuel) >> 32)
}

func (h *Heap) hashTree(v Value, fuel *int) uint64 {
	sum := uint64(1)
	for ; v.IsCons(); v = h.at(v).cdr {
		if *fuel--; *fuel < 0 {
			return sum
		}
		if car := h.at(v).car; car.IsCons() {
			sum = mix(sum*31, h.hashTree(car, fuel))
		} else if car.IsBoxed() {
			sum = mix(sum*31, h.hashAtom(car))
		} else {
			sum = mix(sum*31, uint64(car))
		}
	}
	return mix(sum*31, h.hashAtom(v))
}

// hashAtom gives an integer and the float that is EQUAL to it the same hash.
func (h *Heap) hashAtom(v Value) uint64 {
	switch {
	case !v.IsBoxed():
		return uint64(v)
	case v.IsString():
		return maphash.String(hashSeed, h.Text(v).text)
	case v.IsFloat():
		f := h.Float(v)
		if f == math.Trunc(f) && f >= MinSmall && f < -MinSmall {
			return uint64(Small(int(f)))
		}
		return hashFloat(f)
	case v.IsBig():
		if f, accuracy := h.Big(v).Float64(); accuracy == 0 {
			return hashFloat(f)
		}
		return maphash.Bytes(hashSeed, h.Big(v).Bytes())
	}
	return uint64(v)
}

// hashFloat turns the bits round, since the low ones are often all zero.
func hashFloat(f float64) uint64 { return mix(0, bits.Reverse64(math.Float64bits(f))) }
