package stroke

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

// maxNesting bounds recursion through elements and their references.
const maxNesting = 100

// An element is a node of an InkML document.
type element struct {
	name       string
	attributes []xml.Attr
	text       []byte
	line       int
	children   []*element
}

func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// truth returns the element's label.
func (e *element) truth() (label string, found bool) {
	for _, child := range e.children {
		kind := strings.ToLower(child.attribute("type"))
		if child.name == "annotation" && (kind == "truth" || kind == "label") {
			return strings.TrimSpace(string(child.text)), true
		}
	}
	return "", false
}

func readInkML(text string) ([]Sample, *Error) {
	root, err := parseXML(text)
	if err != nil {
		return nil, err
	}
	inks := inksUnder(root)
	if inks == nil {
		return nil, errorAt(0, "unknown format: XML with no InkML <ink> element")
	}
	var samples []Sample
	for _, ink := range inks {
		more, err := samplesOfInk(ink)
		if err != nil {
			return nil, err
		}
		samples = append(samples, more...)
	}
	return samples, nil
}

func inksUnder(e *element) (inks []*element) {
	if e.name == "ink" {
		return []*element{e}
	}
	for _, child := range e.children {
		inks = append(inks, inksUnder(child)...)
	}
	return inks
}

// parseXML returns a nameless element that holds the document.
func parseXML(text string) (*element, *Error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is decoded already, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	open := []*element{{}}
	for {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		if err == io.EOF {
			return open[0], nil
		} else if err != nil {
			return nil, xmlError(err, line)
		}
		parent := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > maxNesting {
				return nil, errorAt(line, "elements are nested more than %d deep", maxNesting)
			}
			e := &element{name: token.Name.Local, attributes: token.Attr, line: line}
			parent.children, open = append(parent.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.text = append(parent.text, token...)
		}
	}
}

func xmlError(err error, line int) *Error {
	cause := err.Error()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = syntax.Msg
	}
	if strings.HasPrefix(cause, "unexpected EOF") {
		return cutOff(line, "the XML is never closed")
	}
	return errorAt(line, "bad XML: %s", cause)
}
