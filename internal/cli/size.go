package cli

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// A size is a flag that counts bytes. Without a unit it is in megabytes.
type size int

func (s *size) String() string { return fmt.Sprintf("%gG", float64(*s)/(1<<30)) }

func (*size) Type() string { return "SIZE" }

func (s *size) Set(text string) error {
	text, unit := strings.TrimSuffix(strings.ToUpper(text), "B"), 1<<20
	if digits, ok := strings.CutSuffix(text, "G"); ok {
		text, unit = digits, 1<<30
	}
	n, err := strconv.ParseFloat(strings.TrimSuffix(text, "M"), 64)
	if n *= float64(unit); err != nil || !(n >= 1<<20 && n <= 1<<40) {
		return errors.New("give a size from 1M to 1024G")
	}
	*s = size(n)
	return nil
}
