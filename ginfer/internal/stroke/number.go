package stroke

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// coordinate reads a finite decimal number.
func coordinate(text string, line int) (float64, *Error) {
	value, err := strconv.ParseFloat(text, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) || strings.ContainsAny(text, "_xX") {
		return 0, errorAt(line, "%s is not a number", excerpt(text))
	}
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return 0, errorAt(line, "%s is not a finite number", excerpt(text))
	}
	return value, nil
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
