package heap

import "math/bits"

// A bitset holds one bit for each cell or object.
type bitset []uint64

func newBitset(n int) bitset { return make(bitset, (n+63)/64) }

func (b bitset) has(i int) bool { return b[uint(i)/64]&(1<<(uint(i)%64)) != 0 }
func (b bitset) set(i int)      { b[uint(i)/64] |= 1 << (uint(i) % 64) }
func (b bitset) unset(i int)    { b[uint(i)/64] &^= 1 << (uint(i) % 64) }

// add sets bit i and reports whether it was clear.
func (b bitset) add(i int) bool {
	word, bit := &b[uint(i)/64], uint64(1)<<(uint(i)%64)
	was := *word
	*word = was | bit
	return was&bit == 0
}

// extend returns b with room for n bits.
func (b bitset) extend(n int) bitset {
	return append(b, make(bitset, max(0, (n+63)/64-len(b)))...)
}

// seek returns the first index in [from, to) whose bit is as wanted, or to.
func (b bitset) seek(from, to int, want bool) int {
	flip := ^uint64(0)
	if want {
		flip = 0
	}
	for i := from; i < to; i = i&^63 + 64 {
		if word := (b[i/64] ^ flip) >> (uint(i) % 64); word != 0 {
			return min(to, i+bits.TrailingZeros64(word))
		}
	}
	return to
}

func (b bitset) count() (n int) {
	for _, word := range b {
		n += bits.OnesCount64(word)
	}
	return n
}
