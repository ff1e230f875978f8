package recogniser

import "math"

// What an alignment pays besides the distances between symbols.
const (
	stall      = 0.05 // for reading a symbol without moving on
	skip       = 0.05 // for passing one of the grammar's symbols
	skipShare  = 0.5  // of the distance to the symbol passed
	unfinished = 0.2  // for ending where no string ended
	// beam is about how many states are kept at each step, so that a larger
	// grammar takes no longer.
	beam = 100
)

var infinity = float32(math.Inf(1))

type hypothesis struct {
	state int32
	cost  float32
}

// An Aligner is the working space of one goroutine.
type Aligner struct {
	best    []float32 // by state; infinity between steps
	reached []int32
	alive   []hypothesis
}

// Cost returns the cheapest alignment that Viterbi's search finds. distances has
// a row for each symbol of the input, with its distance to every symbol.
func (w *Aligner) Cost(a *Automaton, distances [][]float32) float64 {
	for len(w.best) < len(a.states) {
		w.best = append(w.best, infinity)
	}
	w.alive = append(w.alive[:0], hypothesis{})
	for _, row := range distances {
		w.step(a, row)
		w.prune()
	}
	least := infinity
	for _, h := range w.alive {
		if !a.states[h.state].final {
			h.cost += unfinished
		}
		least = min(least, h.cost)
	}
	return float64(least)
}

// step reads one symbol: by staying, by one arc, or by two.
func (w *Aligner) step(a *Automaton, row []float32) {
	w.reached = w.reached[:0]
	for _, h := range w.alive {
		from := &a.states[h.state]
		for _, next := range a.arcs[from.first:from.end] {
			w.offer(next.to, h.cost+next.cost+row[next.symbol])
		}
	}
	moved := len(w.alive)
	limit := w.limit()
	for _, s := range w.reached {
		if cost := w.best[s]; cost <= limit {
			w.alive = append(w.alive, hypothesis{s, cost + skip - (1-skipShare)*row[a.states[s].symbol]})
		}
	}
	for _, h := range w.alive[moved:] {
		from := &a.states[h.state]
		for _, next := range a.arcs[from.first:from.end] {
			w.offer(next.to, h.cost+next.cost+row[next.symbol])
		}
	}
	for _, h := range w.alive[:moved] {
		if h.state != 0 {
			w.offer(h.state, h.cost+stall+row[a.states[h.state].symbol])
		}
	}
}

func (w *Aligner) offer(s int32, cost float32) {
	if old := w.best[s]; cost < old {
		if w.best[s] = cost; old == infinity {
			w.reached = append(w.reached, s)
		}
	}
}

// limit returns a cost that about beam of the states reached are within.
func (w *Aligner) limit() float32 {
	const buckets, perUnit = 256, 64
	if len(w.reached) <= beam {
		return infinity
	}
	least := infinity
	for _, s := range w.reached {
		if w.best[s] < least {
			least = w.best[s]
		}
	}
	var counts [buckets]int32
	for _, s := range w.reached {
		counts[min(int((w.best[s]-least)*perUnit), buckets-1)]++
	}
	kept, bucket := 0, 0
	for ; kept < beam && bucket < buckets-1; bucket++ {
		kept += int(counts[bucket])
	}
	return least + float32(bucket)/perUnit
}

func (w *Aligner) prune() {
	limit := w.limit()
	w.alive = w.alive[:0]
	for _, s := range w.reached {
		if w.best[s] <= limit {
			w.alive = append(w.alive, hypothesis{s, w.best[s]})
		}
		w.best[s] = infinity
	}
}
