package ginfer

import (
	"math"
	"runtime"
	"slices"
	"sync"

	"lisp38/ginfer/internal/coding"
	"lisp38/ginfer/internal/recogniser"
	"lisp38/ginfer/internal/stroke"
	"lisp38/lisp"
)

// batch is how many samples are recognised between looks at Ctrl-C.
const batch = 256

// A classifier is the automata of a model's grammars.
type classifier struct {
	settings   coding.Settings
	categories []lisp.Value
	automata   []*recogniser.Automaton
	numbers    map[lisp.Value]int32 // of the grammars' symbols
	features   []coding.Features    // by number
	rows       map[string][]float32 // each input symbol's distance to those
}

func recognise(b *bridge, args []lisp.Value) lisp.Value {
	c := &classifier{settings: b.settings(args[2]), numbers: map[lisp.Value]int32{}, rows: map[string][]float32{}}
	for _, p := range b.elements(args[0]) {
		c.categories = append(c.categories, b.Car(p))
		c.automata = append(c.automata, recogniser.NewAutomaton(recogniser.Projection{
			Prefixes: c.grams(b, b.nth(p, 1)), Core: c.grams(b, b.nth(p, 2)), Suffixes: c.grams(b, b.nth(p, 3)),
		}))
	}
	if len(c.automata) == 0 {
		b.refuse(args[0], "a list of projections")
	}
	samples, task := b.elements(args[1]), b.Symbol("recognising")
	var costs [][]float64
	for len(costs) < len(samples) && b.err == nil {
		costs = append(costs, c.costs(b, samples[len(costs):min(len(costs)+batch, len(samples))])...)
		_, err := b.Call("PROGRESS", task, b.NewInt(len(costs)), b.NewInt(len(samples)))
		b.fail(err)
	}
	verdicts := make([]lisp.Value, len(costs))
	for i := range costs {
		verdicts[i] = b.Cons(samples[i], c.verdict(b, costs[i]))
	}
	return b.List(verdicts...)
}

func (c *classifier) grams(b *bridge, entries lisp.Value) (grams []recogniser.Gram) {
	for _, entry := range b.elements(entries) {
		var g recogniser.Gram
		for _, symbol := range b.elements(b.Car(entry)) {
			n, ok := c.numbers[symbol]
			if !ok {
				n = int32(len(c.features))
				c.numbers[symbol], c.features = n, append(c.features, c.settings.Features(b.Text(symbol)))
			}
			g.Symbols = append(g.Symbols, n)
		}
		var counted bool
		if g.Count, counted = b.Cdr(entry).Int(); !counted || g.Count < 1 || g.Symbols == nil {
			b.refuse(entry, "a string with its count")
			return nil
		}
		grams = append(grams, g)
	}
	return grams
}

// distances returns a row for each symbol of a sample's string.
func (c *classifier) distances(s stroke.Sample) (rows [][]float32) {
	var symbols []string
	if s.Tree != nil {
		symbols = coding.Leaves(s.Tree, nil)
	} else {
		symbols = c.settings.Code(s.Strokes)
	}
	for _, symbol := range symbols {
		if c.rows[symbol] == nil {
			f, row := c.settings.Features(symbol), make([]float32, len(c.features))
			for i := range row {
				row[i] = float32(f.Distance(&c.features[i]))
			}
			c.rows[symbol] = row
		}
		rows = append(rows, c.rows[symbol])
	}
	return rows
}

// costs aligns each sample with each automaton, on all cores.
func (c *classifier) costs(b *bridge, samples []lisp.Value) [][]float64 {
	inputs, costs := make([][][]float32, len(samples)), make([][]float64, len(samples))
	for i, v := range samples {
		s := b.sample(v)
		if s.Tree == nil && !slices.ContainsFunc(c.features, coding.Features.HasShape) {
			b.fail(b.Errorf("BAD SAMPLES", b.nth(v, 1), "the model was learned from bracketed strings, and cannot classify pen strokes"))
		}
		inputs[i] = c.distances(s)
	}
	var workers sync.WaitGroup
	cores := runtime.GOMAXPROCS(0)
	for first := range cores {
		workers.Go(func() {
			var aligner recogniser.Aligner
			for i := first; i < len(samples); i += cores {
				for _, a := range c.automata {
					costs[i] = append(costs[i], aligner.Cost(a, inputs[i]))
				}
			}
		})
	}
	workers.Wait()
	return costs
}

// verdict returns the cheapest category, the next, and the margin between them.
func (c *classifier) verdict(b *bridge, costs []float64) lisp.Value {
	best, next := 0, -1
	for i := 1; i < len(costs); i++ {
		if costs[i] < costs[best] {
			best, next = i, best
		} else if next < 0 || costs[i] < costs[next] {
			next = i
		}
	}
	if next < 0 || math.IsInf(costs[next], 0) {
		return b.List(c.categories[best], lisp.Nil, lisp.Nil)
	}
	return b.List(c.categories[best], c.categories[next], b.NewFloat(costs[next]-costs[best]))
}
