package stroke

import "strings"

// Read returns the samples in text, which is decoded and has LF line ends.
// The format is told from the content; name is only for Sample.File and for
// errors, which are all of type *Error.
func Read(name, text string) ([]Sample, error) {
	samples, err := readAnyFormat(strings.TrimPrefix(text, "\uFEFF"))
	if err == nil && len(samples) == 0 {
		err = errorAt(0, "the file has no samples")
	}
	if err != nil {
		err.File = name
		return nil, err
	}
	for i := range samples {
		samples[i].File = name
	}
	return samples, nil
}

func readAnyFormat(text string) ([]Sample, *Error) {
	start := strings.TrimSpace(text)
	if start == "" {
		return nil, errorAt(0, "the file is empty")
	}
	// A table's title may begin with any character, so its header is sought first.
	if header, found := findHeader(text); found && header.complete() {
		return readCSV(header)
	}
	switch {
	case start[0] == '<':
		return readInkML(text)
	case isKeyword(start):
		return readUNIPEN(text)
	case start[0] == '(' || startsWithLispComment(start):
		return readSexp(text)
	}
	if header, found := findHeader(text); found {
		return readCSV(header)
	}
	return nil, errorAt(0, "unknown format: expected UNIPEN, InkML, S-expressions, "+
		"or CSV with a header row of sample, label, stroke, x, y")
}

// startsWithLispComment tells comments from the empty cells of a table by what follows them.
func startsWithLispComment(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && line[0] != ';' {
			return line[0] == '('
		}
	}
	return true
}
