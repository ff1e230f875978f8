package coding

import (
	"math"

	"lisp38/ginfer/internal/stroke"
)

// Strokes returns strokes that would be coded much as symbols are, or false if
// some symbol has no direction.
func (s Settings) Strokes(symbols []string) (strokes [][]stroke.Point, ok bool) {
	features := make([]Features, len(symbols))
	for i, name := range symbols {
		if features[i] = s.Features(name); features[i].kind == 0 || features[i].kind != features[0].kind {
			return nil, false
		}
	}
	if features[0].kind == 'P' {
		points := []stroke.Point{{}}
		for _, f := range features {
			points = append(points, moved(points[len(points)-1], f.first, 1))
			points = append(points, moved(points[len(points)-1], f.second, 1))
		}
		return [][]stroke.Point{points}, true
	}
	points := place(features)
	for i, f := range features {
		if !f.lifted && (i == 0 || features[i-1].lifted) {
			strokes = append(strokes, []stroke.Point{points[i]})
		}
		if last := len(strokes) - 1; !f.lifted {
			strokes[last] = append(strokes[last], points[i+1])
		}
	}
	if strokes == nil { // the pen was never down for a whole step
		strokes = [][]stroke.Point{points[:1], points[len(points)-1:]}
	}
	return strokes, true
}

func moved(p stroke.Point, direction int, distance float64) stroke.Point {
	sin, cos := math.Sincos(float64(direction) * math.Pi / 4)
	return stroke.Point{X: p.X + distance*cos, Y: p.Y + distance*sin}
}

// place finds the ends of the steps by relaxation. Each step is pulled toward
// its direction, and less strongly toward the middle of its cell.
func place(features []Features) []stroke.Point {
	const rounds, cellPull = 60, 0.3
	centre := func(f Features) stroke.Point { return stroke.Point{X: f.x * boxWidth, Y: f.y * boxHeight} }
	points, step := make([]stroke.Point, len(features)+1), 0.0
	for i := 2; i < len(features); i++ {
		a, b := centre(features[i-2]), centre(features[i])
		step += math.Hypot(b.X-a.X, b.Y-a.Y) / 2 / float64(len(features)-2)
	}
	for range rounds {
		for i := range points {
			var wishes []stroke.Point
			if i > 0 {
				f := features[i-1]
				wishes = append(wishes, between(moved(points[i-1], f.first, step), moved(centre(f), f.first, step/2), cellPull))
			}
			if i < len(features) {
				f := features[i]
				wishes = append(wishes, between(moved(points[i+1], f.first, -step), moved(centre(f), f.first, -step/2), cellPull))
			}
			points[i] = between(wishes[0], wishes[len(wishes)-1], 0.5)
		}
	}
	return points
}
