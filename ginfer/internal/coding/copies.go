package coding

import (
	"math"
	"math/rand/v2"
	"slices"

	"lisp38/ginfer/internal/stroke"
)

const (
	enoughStrings = 400 // for a category
	fewestCopies  = 2   // one of them reordered
	mostCopies    = 15
	mostSlant     = 0.3
	mostRotation  = 0.15 // radians
	reorderEvery  = 4
)

// CopiesFor returns how many copies to make of each of a category's samples.
func CopiesFor(samples int) int { return min(mostCopies, max(fewestCopies, enoughStrings/samples)) }

// Copies returns n versions of a sample as another hand might write it: slanted
// and turned a little, and now and then backward or in another order. They
// depend on the sample alone.
func Copies(strokes [][]stroke.Point, n int) [][][]stroke.Point {
	if n == 0 {
		return nil
	}
	points := slices.Concat(strokes...)
	seed := uint64(len(points))
	for _, p := range points {
		seed = seed*31 + math.Float64bits(math.Abs(p.X)) ^ math.Float64bits(math.Abs(p.Y))>>20
	}
	toUnit(points)
	random, copies := rand.New(rand.NewPCG(seed, 38)), make([][][]stroke.Point, n)
	for i := range copies {
		slant := mostSlant * (2*random.Float64() - 1)
		sin, cos := math.Sincos(mostRotation * (2*random.Float64() - 1))
		all := make([]stroke.Point, len(points))
		for j, p := range points {
			x := p.X + slant*p.Y
			all[j] = stroke.Point{X: x*cos - p.Y*sin, Y: x*sin + p.Y*cos}
		}
		for _, s := range strokes {
			copies[i], all = append(copies[i], all[:len(s)]), all[len(s):]
		}
		if i%reorderEvery == 1 {
			reorder(copies[i], random)
		}
	}
	return copies
}

func reorder(strokes [][]stroke.Point, random *rand.Rand) {
	random.Shuffle(len(strokes), func(i, j int) { strokes[i], strokes[j] = strokes[j], strokes[i] })
	for _, s := range strokes {
		if len(strokes) == 1 || random.IntN(3) == 0 {
			slices.Reverse(s)
		}
	}
}
