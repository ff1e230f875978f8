package stroke

import (
	"strings"
	"unicode/utf8"
)

type column int

const (
	sampleColumn column = iota
	labelColumn
	strokeColumn
	xColumn
	yColumn
	columnCount
)

var columnNames = [columnCount]string{"sample", "label", "stroke", "x", "y"}

// headerSearch is how many lines of titles and empty rows may precede the header.
const headerSearch = 100

// A header is the row that names a table's columns.
type header struct {
	cells []string
	index [columnCount]int // -1 for an absent column
	twice string           // a column that is named more than once
	line  int
	rows  rowScanner // at the row after the header
}

func (h header) complete() bool {
	return h.index[sampleColumn] >= 0 && h.index[xColumn] >= 0 && h.index[yColumn] >= 0
}

// findHeader returns the first complete header, or else the first row that
// names two columns, so that the missing ones can be reported.
func findHeader(text string) (best header, found bool) {
	separators := []string{",", ";", "\t"}
	for line := 1; line <= headerSearch && text != ""; line++ {
		row, rest, _ := strings.Cut(text, "\n")
		if separator, ok := declaredSeparator(row); ok {
			separators = append([]string{separator}, separators...)
		}
		for _, separator := range separators {
			h, named := headerAt(rowScanner{rest: text, line: line, separator: separator})
			if named < 2 || isKeyword(row) || row[0] == ';' && startsList(text) {
				continue
			}
			if h.complete() {
				return h, true
			}
			if !found {
				best, found = h, true
			}
		}
		text = rest
	}
	return best, found
}

// declaredSeparator reads Excel's sep=; line.
func declaredSeparator(row string) (string, bool) {
	rest, ok := strings.CutPrefix(strings.ToLower(strings.Trim(row, `" `)), "sep=")
	_, size := utf8.DecodeRuneInString(rest)
	return rest[:size], ok && size > 0
}

func headerAt(rows rowScanner) (h header, named int) {
	h = header{line: rows.line, index: [columnCount]int{-1, -1, -1, -1, -1}}
	cells, err := rows.next(nil)
	if err != nil {
		return h, 0
	}
	h.cells, h.rows = cells, rows
	for i, cell := range cells {
		c, ok := columnNamed(cell)
		switch {
		case ok && h.index[c] >= 0:
			h.twice = columnNames[c]
		case ok:
			h.index[c] = i
			named++
		}
	}
	return h, named
}

// columnNamed also knows the likes of "Sample ID", "stroke_no" and "X (mm)".
func columnNamed(cell string) (column, bool) {
	cell, _, _ = strings.Cut(strings.ToLower(cell), "(")
	for c, name := range columnNames {
		if rest, ok := strings.CutPrefix(cell, name); ok {
			switch strings.Trim(rest, " _-.#") {
			case "":
				return column(c), true
			case "id", "no", "number", "index":
				return column(c), column(c) == sampleColumn || column(c) == strokeColumn
			}
		}
	}
	return 0, false
}
