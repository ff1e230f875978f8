package machine

// A table maps keys to indices. It is measurably quicker than a Go map here,
// and is emptied in constant time. The zero table is empty.
type table struct {
	slots []slot
	used  int
	era   int32 // that of the slots in use
}

type slot struct {
	key        key
	index, era int32
}

func (t *table) empty() {
	if t.used, t.era = 0, t.era+1; t.era < 0 {
		*t = table{}
	}
}

// probe returns the slot that has k, or the free one where it belongs.
func (t *table) probe(k key) *slot {
	mixed := (uint64(uint32(k.place))<<32 | uint64(k.start)) * golden
	mixed = (mixed ^ mixed>>32 + (uint64(k.request)<<32 | uint64(k.term))) * golden
	for i := int(mixed >> 33); ; i++ {
		if s := &t.slots[i&(len(t.slots)-1)]; s.era != t.era || s.key == k {
			return s
		}
	}
}

// find returns the index for k, or 0.
func (t *table) find(k key) int32 {
	if t.used > 0 {
		if s := t.probe(k); s.era == t.era {
			return s.index
		}
	}
	return 0
}

// enter returns the index for k. If there was none, it is now the one given.
func (t *table) enter(k key, index int32) int32 {
	if 2*t.used >= len(t.slots) {
		t.grow()
	}
	s := t.probe(k)
	if s.era != t.era {
		*s = slot{k, index, t.era}
		t.used++
	}
	return s.index
}

func (t *table) grow() {
	old := *t
	*t = table{slots: make([]slot, max(64, 2*len(old.slots))), era: 1}
	for _, s := range old.slots {
		if s.era == old.era {
			t.enter(s.key, s.index)
		}
	}
}
