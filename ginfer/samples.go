package ginfer

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"lisp38/ginfer/internal/coding"
	"lisp38/ginfer/internal/stroke"
	"lisp38/lisp"
)

func readSamples(b *bridge, args []lisp.Value) lisp.Value {
	text, err := b.Call("FILE-TEXT", args[0])
	if b.fail(err); err != nil {
		return lisp.Nil
	}
	name := b.Text(args[0])
	samples, err := stroke.Read(name, b.Text(text))
	if err != nil {
		b.fail(b.Errorf("BAD SAMPLES", args[0], "%v", err))
	}
	list := make([]lisp.Value, len(samples))
	for i, s := range samples {
		label, place := lisp.Nil, b.NewString(fmt.Sprintf("%s:%d", name, s.Line))
		if s.Label != "" {
			label = b.NewString(s.Label)
		}
		if strings.ContainsFunc(s.Label, unicode.IsControl) {
			b.fail(b.Errorf("BAD SAMPLES", place, "the label %q has a control character", s.Label))
		}
		if args[1] != lisp.Nil {
			flip(s.Strokes)
		}
		list[i] = b.List(label, place, b.fromStrokes(s.Strokes), b.fromTree(s.Tree))
	}
	return b.List(list...)
}

func flip(strokes [][]stroke.Point) {
	for _, points := range strokes {
		for i := range points {
			points[i].Y = -points[i].Y
		}
	}
}

// structure codes, groups and brackets samples. One that came bracketed stays so.
func structure(b *bridge, args []lisp.Value) lisp.Value {
	samples, settings := b.elements(args[0]), b.settings(args[1])
	sizes := map[string]int{}
	for _, v := range samples {
		sizes[b.Text(b.Car(v))]++
	}
	var coded [][]string
	var labels, trees []lisp.Value
	settings.Groups = nil
	for _, v := range samples {
		if b.fail(b.Poll()); b.err != nil {
			return lisp.Nil
		}
		s := b.sample(v)
		copies, given := args[2].Int()
		if !given {
			copies = coding.CopiesFor(sizes[b.Text(b.Car(v))])
		}
		if s.Tree == nil {
			for _, strokes := range append(coding.Copies(s.Strokes, min(max(copies, 0), 100)), s.Strokes) {
				coded, labels = append(coded, settings.Code(strokes)), append(labels, b.Car(v))
			}
		}
	}
	groups := group(b, settings, coded)
	company := coding.CompanyIn(coded)
	for i, symbols := range coded {
		trees = append(trees, b.Cons(labels[i], b.fromTree(company.Bracket(symbols))))
	}
	for _, v := range samples {
		if b.nth(v, 2) == lisp.Nil {
			trees = append(trees, b.Cons(b.Car(v), b.nth(v, 3)))
		}
	}
	return b.Cons(groups, b.List(trees...))
}

// group replaces each of the paper's symbols by its group, and returns the
// groups. In the other alphabet, the grid has done the grouping.
func group(b *bridge, settings coding.Settings, coded [][]string) lisp.Value {
	if !settings.Pairs {
		return lisp.Nil
	}
	groups := coding.CompanyIn(coded).Groups()
	for _, symbols := range coded {
		for i, symbol := range symbols {
			if leader, ok := groups[symbol]; ok {
				symbols[i] = leader
			}
		}
	}
	var pairs []lisp.Value
	for _, symbol := range slices.Sorted(maps.Keys(groups)) {
		pairs = append(pairs, b.Cons(b.Symbol(symbol), b.Symbol(groups[symbol])))
	}
	return b.List(pairs...)
}
