package main

import (
	"math"
	"slices"
)

type point struct{ x, y float64 }

// An outline is one way to write a letter: its strokes, in a box 20 wide and
// 30 high with y upward.
type outline [][]point

// A letter has its commonest outline first.
type letter struct {
	name     string
	outlines []outline
}

var letters = []letter{
	{"C", []outline{{arc(11, 15, 11, 15, 50, 315)}}},
	{"D", []outline{
		{line(2, 30, 2, 0), arc(1, 15, 18, 15, 90, -90)},
		{slices.Concat(line(2, 30, 2, 0), arc(3, 15, 16, 15, 90, -95))},
	}},
	{"G", []outline{
		{slices.Concat(arc(10, 15, 10, 15, 55, 350), line(10, 13))},
		{arc(10, 15, 10, 15, 55, 335), line(10, 13, 20, 13, 20, 1)},
	}},
	{"I", []outline{
		{line(10, 30, 10, 0)},
		{line(10, 30, 10, 0), line(5, 30, 15, 30), line(5, 0, 15, 0)},
	}},
	{"J", []outline{
		{slices.Concat(line(15, 30), arc(8, 8, 7, 8, 0, -175))},
		{line(7, 30, 21, 30), slices.Concat(line(15, 30), arc(8, 8, 7, 8, 0, -175))},
	}},
	{"L", []outline{{line(2, 30, 2, 0, 19, 0)}}},
	{"M", []outline{
		{line(-1, 0, 1, 30, 10, 9, 19, 30, 21, 0)},
		{line(0, 30, 0, 0), line(0, 30, 10, 9, 20, 30, 21, 0)},
	}},
	{"N", []outline{
		{line(1, 0, 1, 30, 19, 0, 19, 30)},
		{line(1, 30, 1, 0), line(1, 30, 19, 0, 19, 30)},
	}},
	{"O", []outline{{arc(10, 15, 11, 15, 85, 450)}}},
	{"S", []outline{{slices.Concat(arc(10, 22.5, 8, 7.5, 30, 250), arc(10, 7.5, 9, 7.5, 70, -155))}}},
	{"U", []outline{{slices.Concat(line(1, 30), arc(10, 10, 9, 10, 180, 360), line(19, 30))}}},
	{"V", []outline{{line(0, 30, 10, 0, 20, 30)}}},
	{"W", []outline{{line(-4, 30, 3, 0, 10, 21, 17, 0, 24, 30)}}},
	{"Z", []outline{{line(1, 30, 19, 30, 1, 0, 20, 0)}}},
}

func line(xy ...float64) []point {
	var points []point
	for pair := range slices.Chunk(xy, 2) {
		points = append(points, point{pair[0], pair[1]})
	}
	return points
}

// arc follows an ellipse between two angles, in degrees anticlockwise from east.
func arc(x, y, radiusX, radiusY, from, to float64) []point {
	const pieces = 24
	points := make([]point, pieces+1)
	for i := range points {
		sin, cos := math.Sincos((from + (to-from)*float64(i)/pieces) * math.Pi / 180)
		points[i] = point{x + radiusX*cos, y + radiusY*sin}
	}
	return points
}
