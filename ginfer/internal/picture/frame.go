// Package picture draws strokes, as SVG sheets and in the terminal.
// In all that it is given, y grows upward.
package picture

import (
	"math"

	"lisp38/ginfer/internal/stroke"
)

// A frame centres points in a box whose y grows downward, keeping their proportions.
type frame struct {
	low           stroke.Point
	halfX, halfY  float64 // half the extents: the whole ones could overflow
	width, height float64
}

func finite(p stroke.Point) bool { return !math.IsNaN(p.X*0 + p.Y*0) }

func frameOf(strokes [][]stroke.Point, width, height float64) frame {
	low, high := stroke.Point{X: math.Inf(1), Y: math.Inf(1)}, stroke.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, points := range strokes {
		for _, p := range points {
			if finite(p) {
				low.X, low.Y = min(low.X, p.X), min(low.Y, p.Y)
				high.X, high.Y = max(high.X, p.X), max(high.Y, p.Y)
			}
		}
	}
	return frame{low, high.X/2 - low.X/2, high.Y/2 - low.Y/2, width, height}
}

// place maps the finite points into the box, and drops the others.
func (f frame) place(points []stroke.Point) []stroke.Point {
	// Dividing by the longer side first keeps huge and tiny figures in range.
	longer := max(f.halfX, f.halfY, math.SmallestNonzeroFloat64)
	across, up := f.halfX/longer, f.halfY/longer
	const thin = 1e-9
	scale := min(f.width/max(across, thin), f.height/max(up, thin))
	var placed []stroke.Point
	for _, p := range points {
		if finite(p) {
			x, y := (p.X/2-f.low.X/2)/longer, (p.Y/2-f.low.Y/2)/longer
			placed = append(placed, stroke.Point{X: f.width/2 + (x-across/2)*scale, Y: f.height/2 - (y-up/2)*scale})
		}
	}
	return placed
}
