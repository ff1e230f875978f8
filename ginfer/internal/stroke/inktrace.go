package stroke

import (
	"math"
	"strings"
)

// A traceFormat says where X and Y stand among a point's values.
type traceFormat struct{ x, y int }

var plainFormat = traceFormat{0, 1}

// decode reads every trace under e, and returns the format in force after e.
func (r *inkReader) decode(e *element, current traceFormat) (traceFormat, *Error) {
	format := current
	if declared := r.formatElement(e, 0); declared != nil {
		var err *Error
		if format, err = channelsOf(declared); err != nil {
			return current, err
		}
	}
	switch e.name {
	case "traceFormat", "context":
		return format, nil
	case "trace":
		var err *Error
		if e.attribute("type") != "penUp" {
			r.traces[e], err = format.points(string(e.text), e.line)
		}
		return current, err
	}
	for _, child := range e.children {
		var err *Error
		if format, err = r.decode(child, format); err != nil {
			return current, err
		}
	}
	if e.name == "definitions" && r.formats == 1 {
		// Many writers define their one format and never refer to it.
		return format, nil
	}
	return current, nil
}

// formatElement follows contexts and ink sources to the traceFormat that e chooses, if any.
func (r *inkReader) formatElement(e *element, depth int) *element {
	if e == nil || e.name == "traceFormat" {
		return e
	}
	if known, seen := r.formatOf[e]; seen || depth > maxNesting {
		return known
	}
	var leads []*element
	if e.name == "context" || e.name == "inkSource" {
		r.formatOf[e] = nil // ends a loop of references
		leads = append(leads, e.children...)
	}
	leads = append(leads, r.referent(e, "traceFormatRef"), r.referent(e, "inkSourceRef"), r.referent(e, "contextRef"))
	for _, lead := range leads {
		if lead == nil || lead.name != "traceFormat" && lead.name != "context" && lead.name != "inkSource" {
			continue
		}
		if format := r.formatElement(lead, depth+1); format != nil {
			r.formatOf[e] = format
			return format
		}
	}
	return nil
}

func channelsOf(declared *element) (traceFormat, *Error) {
	format, count := traceFormat{-1, -1}, 0
	for _, channel := range declared.children {
		if channel.name != "channel" {
			continue
		}
		switch strings.ToUpper(channel.attribute("name")) {
		case "X":
			format.x = count
		case "Y":
			format.y = count
		}
		if count++; format.x >= 0 && format.y >= 0 {
			return format, nil
		}
	}
	return format, errorAt(declared.line, "the traceFormat must have channels X and Y")
}

// points reads a trace's text, which begins on the given line.
func (f traceFormat) points(text string, line int) ([]Point, *Error) {
	var points []Point
	var x, y channel
	var values []string
	for part := range strings.SplitSeq(text, ",") {
		start := len(part) - len(strings.TrimLeft(part, xmlSpace))
		at := line + strings.Count(part[:start], "\n")
		line += strings.Count(part, "\n")
		if values = appendValues(values[:0], part); len(values) == 0 {
			continue
		}
		if len(values) <= max(f.x, f.y) {
			return nil, errorAt(at, "a point needs both X and Y, found %s", excerpt(strings.TrimSpace(part)))
		}
		if err := x.advance(values[f.x], at); err != nil {
			return nil, err
		}
		if err := y.advance(values[f.y], at); err != nil {
			return nil, err
		}
		points = append(points, Point{x.value, y.value})
	}
	return points, nil
}

const (
	xmlSpace = " \t\r\n"
	prefixes = `!'"`
)

// appendValues splits a point. Values need no space between them where a
// prefix or a sign shows the start of the next, as in '23'43 and 3-5.
func appendValues(values []string, text string) []string {
	for text = strings.Trim(text, xmlSpace); text != ""; text = strings.TrimLeft(text, xmlSpace) {
		end := len(text) - len(strings.TrimLeft(text, prefixes+xmlSpace))
		end = min(end+1, len(text))
		for end < len(text) && !startsValue(text[end-1], text[end]) {
			end++
		}
		values, text = append(values, text[:end]), text[end:]
	}
	return values
}

func startsValue(previous, c byte) bool {
	if c == '-' || c == '+' {
		return previous != 'e' && previous != 'E'
	}
	return strings.IndexByte(xmlSpace+prefixes+"*?", c) >= 0 || (previous == '*' || previous == '?') && isDigit(c)
}

// A channel decodes one coordinate. A prefix holds until the next: ! for
// values, ' for their differences, " for differences of those.
type channel struct {
	prefix                        byte
	value, velocity, acceleration float64
}

func (c *channel) advance(text string, line int) *Error {
	if strings.IndexByte(prefixes, text[0]) >= 0 {
		c.prefix, text = text[0], strings.TrimSpace(text[1:])
	}
	given, err := c.given(text, line)
	if err != nil {
		return err
	}
	value, velocity := given, given-c.value
	switch c.prefix {
	case '\'':
		value, velocity = c.value+given, given
	case '"':
		value, velocity = c.value+c.velocity+given, c.velocity+given
	}
	c.value, c.velocity, c.acceleration = value, velocity, velocity-c.velocity
	if math.IsInf(value, 0) || math.IsNaN(value) {
		return errorAt(line, "the differences do not add up to a finite number")
	}
	return nil
}

// given reads a number, or the * that repeats the last one.
func (c *channel) given(text string, line int) (float64, *Error) {
	switch {
	case text != "*":
		return coordinate(text, line)
	case c.prefix == '\'':
		return c.velocity, nil
	case c.prefix == '"':
		return c.acceleration, nil
	}
	return c.value, nil
}
