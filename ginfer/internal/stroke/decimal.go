package stroke

import "strings"

// A decimalStyle follows how a table writes its numbers. A lone comma or point
// is read as the decimal mark, and check refuses the tables in which one may
// have grouped thousands instead.
type decimalStyle struct {
	comma, point markUse
	integers     bool // some number has no mark
}

// A markUse is what the numbers so far show about one mark.
type markUse struct {
	decimal  bool   // it was surely a decimal mark, as in 1,5
	doubtful string // the first number like 1,234
	line     int
}

// Spaces and apostrophes only ever group digits.
var plainDigits = strings.NewReplacer("\u00a0", "", "\u202f", "", "\u2019", "", "'", "", "\u2212", "-")

func (d *decimalStyle) number(cell string, line int) (float64, *Error) {
	text := plainDigits.Replace(cell)
	comma, point := strings.LastIndexByte(text, ','), strings.LastIndexByte(text, '.')
	use, at, grouping := &d.point, point, ","
	if comma > point {
		use, at, grouping = &d.comma, comma, "."
	}
	if at < 0 {
		d.integers = true
		return coordinate(text, line)
	}
	whole, fraction := text[:at], text[at+1:]
	if mayGroup(whole, fraction) {
		if use.doubtful == "" {
			use.doubtful, use.line = cell, line
		}
	} else {
		use.decimal = true
	}
	value, err := coordinate(ungroup(whole, grouping)+"."+fraction, line)
	if err != nil {
		return 0, errorAt(line, "%s is not a finite number", excerpt(cell))
	}
	return value, nil
}

// mayGroup reports whether a mark between these parts could group thousands.
func mayGroup(before, after string) bool {
	before = strings.TrimLeft(before, "+-")
	return len(after) == 3 && 1 <= len(before) && len(before) <= 3 && before[0] != '0' &&
		strings.Trim(before+after, "0123456789") == ""
}

// ungroup removes the mark if it stands before every three digits.
func ungroup(whole, mark string) string {
	_, groups, grouped := strings.Cut(whole, mark)
	if !grouped {
		return whole
	}
	for group := range strings.SplitSeq(groups, mark) {
		if len(group) != 3 {
			return whole
		}
	}
	return strings.ReplaceAll(whole, mark, "")
}

func (d *decimalStyle) check() *Error {
	switch {
	case d.comma.doubtful != "" && !d.comma.decimal && (d.integers || d.point.decimal || d.point.doubtful != ""):
		return d.comma.ambiguous()
	case d.point.doubtful != "" && !d.point.decimal && d.comma.decimal:
		return d.point.ambiguous()
	}
	return nil
}

func (u markUse) ambiguous() *Error {
	return errorAt(u.line, "%s is ambiguous: it may have decimals or thousands; save the table without thousands separators",
		excerpt(u.doubtful))
}
