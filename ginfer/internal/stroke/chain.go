package stroke

import (
	"slices"
	"strings"
)

// steps are the moves of a chain code: 0 is east, then anticlockwise, y upward.
var steps = [8]Point{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}

// sampleOfForm reads (LABEL . BODY), or ((BODY)) with no label.
func sampleOfForm(f form) (Sample, *Error) {
	sample := Sample{Line: f.line}
	if f.kind != listForm {
		return sample, errorAt(f.line, "expected a sample such as (L 6 6 0), found %s", excerpt(f.text))
	}
	body := f.elements
	if len(body) > 0 && body[0].kind != listForm {
		sample.Label, body = body[0].text, body[1:]
	}
	if len(body) == 1 && body[0].kind == listForm {
		body = body[0].elements
	}
	code, isChain := chainCode(body)
	var err *Error
	switch {
	case !isChain:
		sample.Tree, err = bracketed(form{kind: listForm, line: f.line, elements: body})
	case code == "":
		err = noPoints(f.line, sample.Label)
	case strings.Trim(code, "01234567") != "":
		err = errorAt(f.line, "a chain code has only the digits 0 to 7, found %s", excerpt(code))
	default:
		sample.Strokes = [][]Point{walk(code)}
	}
	return sample, err
}

// chainCode returns the text of a lone string, or of a flat list of directions.
func chainCode(body []form) (code string, ok bool) {
	if len(body) == 1 && body[0].kind == stringForm {
		return strings.Join(strings.Fields(body[0].text), ""), true
	}
	var digits []byte
	for _, f := range body {
		if f.kind != atomForm || len(f.text) != 1 || f.text < "0" || f.text > "7" {
			return "", false
		}
		digits = append(digits, f.text[0])
	}
	return string(digits), true
}

func walk(code string) []Point {
	points := make([]Point, len(code)+1)
	for i := range len(code) {
		step := steps[code[i]-'0']
		points[i+1] = Point{points[i].X + step.X, points[i].Y + step.Y}
	}
	return points
}

func bracketed(f form) (*Tree, *Error) {
	if count := f.symbols(); count > maxSymbols {
		return nil, errorAt(f.line, "the bracketed string has %d symbols; the limit is %d", count, maxSymbols)
	}
	return f.tree()
}

func (f form) symbols() int {
	if f.kind != listForm {
		return 1
	}
	count := 0
	for _, element := range f.elements {
		count += element.symbols()
	}
	return count
}

// tree brackets a long list from the left.
func (f form) tree() (*Tree, *Error) {
	if f.symbol != "" {
		return &Tree{Symbol: f.symbol}, nil
	}
	if len(f.elements) == 0 {
		return nil, errorAt(f.line, "a bracketed string cannot hold an empty list or string")
	}
	if slices.ContainsFunc(f.elements, func(e form) bool { return e.kind == atomForm && e.text == "." }) {
		return nil, errorAt(f.line, "a bracketed string cannot hold a dotted pair: write (A B) for (A . B)")
	}
	tree, err := f.elements[0].tree()
	for i := 1; i < len(f.elements) && err == nil; i++ {
		tree = &Tree{Left: tree}
		tree.Right, err = f.elements[i].tree()
	}
	return tree, err
}
