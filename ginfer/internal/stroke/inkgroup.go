package stroke

import (
	"slices"
	"strconv"
	"strings"
)

// An inkReader finds the samples of one <ink> element.
type inkReader struct {
	byID     map[string]*element
	traces   map[*element][]Point
	formatOf map[*element]*element // the traceFormat that an element chooses
	formats  int                   // how many the ink declares
	// budget is the elements and points that may yet be gathered: views of
	// views could otherwise make a small file exponentially large.
	budget int
}

// reuse is how many times over the samples may use a file's ink.
const reuse = 16

func samplesOfInk(ink *element) ([]Sample, *Error) {
	r := inkReader{byID: map[string]*element{}, traces: map[*element][]Point{}, formatOf: map[*element]*element{}}
	r.index(ink)
	if _, err := r.decode(ink, plainFormat); err != nil {
		return nil, err
	}
	var samples []Sample
	for _, group := range r.groups(ink) {
		label, _ := group.truth()
		strokes, err := r.gather(group, 0)
		if err != nil {
			return nil, err
		}
		if strokes == nil {
			return nil, noPoints(group.line, label)
		}
		samples = append(samples, Sample{Label: label, Line: group.line, Strokes: strokes})
	}
	return samples, nil
}

func (r *inkReader) index(e *element) {
	r.budget += reuse * (1 + len(e.text))
	if e.name == "traceFormat" {
		r.formats++
	}
	if id := e.attribute("id"); id != "" && (r.byID[id] == nil || e.name == "trace") {
		r.byID[id] = e
	}
	for _, child := range e.children {
		r.index(child)
	}
}

func (r *inkReader) referent(e *element, attribute string) *element {
	return r.byID[strings.TrimPrefix(e.attribute(attribute), "#")]
}

func isGroup(e *element) bool { return e.name == "traceGroup" || e.name == "traceView" }

// groups returns the elements that are samples: the innermost labelled groups
// and the unlabelled ones beside them, or else the whole ink.
func (r *inkReader) groups(ink *element) []*element {
	groups, labelled := groupsUnder(ink)
	if _, whole := ink.truth(); labelled || !whole && groups != nil {
		return groups
	} else if whole || len(r.traces) > 0 {
		return []*element{ink}
	}
	return nil
}

func groupsUnder(e *element) (groups []*element, labelled bool) {
	viewed := false
	for _, child := range e.children {
		if !isGroup(child) {
			continue
		}
		inner, innerLabelled := groupsUnder(child)
		_, own := child.truth()
		switch {
		case innerLabelled:
			groups = append(groups, inner...)
		case own || child.name == "traceGroup":
			groups = append(groups, child)
		}
		viewed = viewed || child.name == "traceView" && (own || innerLabelled)
		labelled = labelled || own || innerLabelled
	}
	if viewed {
		// Labelled views make the bare groups beside them mere stores of ink.
		groups = slices.DeleteFunc(groups, func(g *element) bool { _, own := g.truth(); return !own })
	}
	return groups, labelled
}

func (r *inkReader) gather(e *element, depth int) (strokes [][]Point, err *Error) {
	points := r.traces[e]
	if r.budget -= 1 + len(points) + len(e.children); r.budget < 0 || depth > 2*maxNesting {
		return nil, errorAt(e.line, "traceView references form a loop, or repeat the same ink too often")
	}
	if len(points) > 0 {
		return [][]Point{slices.Clone(points)}, nil
	}
	if e.attribute("traceDataRef") != "" {
		return r.view(e, depth)
	}
	// Views beside the traces that they show would draw them twice.
	skipViews := e.name == "ink" && slices.ContainsFunc(e.children, func(c *element) bool { return c.name == "trace" })
	for _, child := range e.children {
		if child.name == "trace" || isGroup(child) && !(skipViews && child.onlyViews()) {
			more, err := r.gather(child, depth+1)
			if err != nil {
				return nil, err
			}
			strokes = append(strokes, more...)
		}
	}
	return strokes, nil
}

func (e *element) onlyViews() bool {
	return e.name != "trace" && !slices.ContainsFunc(e.children, func(c *element) bool { return !c.onlyViews() })
}

func (r *inkReader) view(e *element, depth int) ([][]Point, *Error) {
	target := r.referent(e, "traceDataRef")
	if target == nil {
		return nil, errorAt(e.line, "no trace in this file has the id %s", excerpt(e.attribute("traceDataRef")))
	}
	strokes, err := r.gather(target, depth+1)
	if err != nil || strokes == nil || e.attribute("from")+e.attribute("to") == "" {
		return strokes, err
	}
	if target.name != "trace" {
		return viewed(e, strokes)
	}
	strokes[0], err = viewed(e, strokes[0])
	return strokes, err
}

// viewed applies a view's from and to, which count from 1 and are included.
func viewed[T Point | []Point](view *element, all []T) ([]T, *Error) {
	bound := func(name string, absent int) int {
		if view.attribute(name) == "" {
			return absent
		}
		n, _ := strconv.Atoi(view.attribute(name)) // 0, which is refused, if unreadable
		return n
	}
	from, to := bound("from", 1), bound("to", len(all))
	if from < 1 || to < from || to > len(all) {
		return nil, errorAt(view.line, "the traceView's from and to must be plain numbers from 1 to %d, in order", len(all))
	}
	return all[from-1 : to], nil
}
