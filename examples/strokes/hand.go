package main

import (
	"math"
	"math/rand/v2"
)

// A dot is a point as a tablet reports it.
type dot struct{ x, y int }

type sample struct {
	label   string
	strokes [][]dot
}

// A hand is the way one sample departs from its outline.
type hand struct {
	random                   *rand.Rand
	size, width, slant, tilt float64
	phases                   [4]float64
}

// write returns count samples of each letter. Every third is in the letter's last outline.
func write(seed uint64, count int) []sample {
	random := rand.New(rand.NewPCG(seed, 38))
	var samples []sample
	for _, l := range letters {
		for i := range count {
			shape := l.outlines[0]
			if i%3 == 2 {
				shape = l.outlines[len(l.outlines)-1]
			}
			samples = append(samples, sample{l.name, newHand(random).draw(shape)})
		}
	}
	return samples
}

func newHand(random *rand.Rand) hand {
	h := hand{random: random}
	h.size, h.width = h.between(7, 12), h.between(0.8, 1.25)
	h.slant, h.tilt = h.between(-0.12, 0.28), h.between(-0.08, 0.08)
	for i := range h.phases {
		h.phases[i] = h.between(0, 2*math.Pi)
	}
	return h
}

func (h hand) between(low, high float64) float64 { return low + (high-low)*h.random.Float64() }

func (h hand) draw(shape outline) [][]dot {
	strokes := make([][]dot, len(shape))
	for i, points := range shape {
		for _, p := range spaced(points, h.between(2.2, 3.2)) {
			strokes[i] = append(strokes[i], h.place(p))
		}
	}
	return strokes
}

// place bends the plane by slow waves, adds a tremor, then slants and scales it.
func (h hand) place(p point) dot {
	const bend, tremor, origin = 0.9, 0.15, 150
	x := p.x + bend*(math.Sin(p.y/7+h.phases[0])+math.Sin(p.x/8+h.phases[1])) + h.between(-tremor, tremor)
	y := p.y + bend*(math.Sin(p.x/7+h.phases[2])+math.Sin(p.y/8+h.phases[3])) + h.between(-tremor, tremor)
	x, y = x*h.width+y*h.slant, y+x*h.tilt
	return dot{origin + int(math.Round(x*h.size)), origin + int(math.Round(y*h.size))}
}

// spaced returns points a step apart along a line, and its end.
func spaced(line []point, step float64) []point {
	var points []point
	along := 0.0
	for i, to := range line[1:] {
		from := line[i]
		length := math.Hypot(to.x-from.x, to.y-from.y)
		for ; along < length; along += step {
			points = append(points, point{from.x + (to.x-from.x)*along/length, from.y + (to.y-from.y)*along/length})
		}
		along -= length
	}
	return append(points, line[len(line)-1])
}
