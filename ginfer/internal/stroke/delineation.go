package stroke

import "slices"

// divide shares the set's strokes among its segments. Files that were split
// or joined keep their old component numbers, so delineations are believed
// only if they fit; otherwise a segment owns the strokes next to it.
func (set unipenSet) divide() ([]Sample, *Error) {
	segments, components := characters(set.segments), set.components
	if len(segments) == 0 {
		if strokes := inkOf(components); strokes != nil {
			return []Sample{{Line: components[0].line, Strokes: strokes}}, nil
		}
		return nil, nil
	}
	// Joined files may have numbers that fit by accident, so strokes that each
	// follow a segment of just their number are that segment's.
	if samples, err := byPosition(segments, components); err == nil && sizesAgree(segments, samples) {
		return samples, nil
	}
	// Some writers number the pen-up components and some do not.
	down := slices.DeleteFunc(slices.Clone(components), func(c component) bool { return !c.down })
	for _, numbered := range [][]component{components, down} {
		if samples, unused, ok := byDelineation(segments, numbered); ok && unused == 0 {
			return samples, nil
		}
	}
	samples, err := byPosition(segments, components)
	if err != nil {
		if samples, _, ok := byDelineation(segments, components); ok {
			return samples, nil
		}
	}
	return samples, err
}

func sizesAgree(segments []segment, samples []Sample) bool {
	for i, s := range segments {
		partial := slices.ContainsFunc(s.spans, func(s span) bool { return s.from.point != wholeComponent || s.to.point != wholeComponent })
		if partial || len(samples[i].Strokes) != s.size() {
			return false
		}
	}
	return true
}

// byDelineation fails if a segment names ink that is absent or already taken.
func byDelineation(segments []segment, components []component) (samples []Sample, unused int, ok bool) {
	taken := make([]int, len(components)) // how many points of each, from its start
	for _, s := range segments {
		sample := Sample{Label: s.label, Line: s.line}
		for _, span := range s.spans {
			strokes, ok := span.take(components, taken)
			if !ok {
				return nil, 0, false
			}
			sample.Strokes = append(sample.Strokes, strokes...)
		}
		if sample.Strokes == nil {
			return nil, 0, false
		}
		samples = append(samples, sample)
	}
	for i, c := range components {
		if c.down && taken[i] == 0 {
			unused++
		}
	}
	return samples, unused, true
}

func (s span) take(components []component, taken []int) (strokes [][]Point, ok bool) {
	if s.to.component >= len(components) {
		return nil, false
	}
	for i := s.from.component; i <= s.to.component; i++ {
		points := components[i].points
		from, to := 0, len(points)
		if i == s.from.component && s.from.point != wholeComponent {
			from = s.from.point
		}
		if i == s.to.component && s.to.point != wholeComponent {
			to = s.to.point + 1
		}
		if !components[i].down {
			continue
		}
		// Joined letters may share the point where they meet, and no more.
		if from >= to || to > len(points) || from < taken[i]-1 || to <= taken[i] {
			return nil, false
		}
		taken[i] = to
		strokes = append(strokes, slices.Clone(points[from:to]))
	}
	return strokes, true
}

// byPosition gives each segment the strokes after it, or those before it if
// the set begins with a stroke and ends with a segment.
func byPosition(segments []segment, components []component) ([]Sample, *Error) {
	var bounds []int
	for _, s := range segments {
		bounds = append(bounds, s.position)
	}
	switch {
	case inkOf(components[:bounds[0]]) == nil:
		bounds = append(bounds, len(components))
	case inkOf(components[bounds[len(bounds)-1]:]) == nil:
		bounds = slices.Insert(bounds, 0, 0)
	default:
		return nil, errorAt(components[0].line, "this stroke belongs to no .SEGMENT")
	}
	samples := make([]Sample, len(segments))
	sizesHold := len(segments) > 1
	for i, s := range segments {
		own := components[bounds[i]:bounds[i+1]]
		samples[i] = Sample{Label: s.label, Line: s.line, Strokes: inkOf(own)}
		last := i == len(segments)-1
		switch {
		case samples[i].Strokes == nil:
			return nil, noPoints(s.line, s.label)
		case last && sizesHold && len(own) < s.size():
			return nil, cutOff(s.line, "the last sample has fewer strokes than its .SEGMENT names")
		}
		sizesHold = sizesHold && len(own) == s.size()
	}
	return samples, nil
}

func inkOf(components []component) (strokes [][]Point) {
	for _, c := range components {
		if c.down {
			strokes = append(strokes, c.points)
		}
	}
	return strokes
}
