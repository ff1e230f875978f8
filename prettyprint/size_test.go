package prettyprint_test

import (
	"fmt"
	"testing"

	"lisp38/lisp"
)

// Each step adds a few cells to X.
var shapes = []struct {
	name, step string
	cells      int
}{
	{"flat", "(CONS RPTN X)", 1},
	{"heads", "(LIST X)", 1},
	{"calls", "(LIST 'F X)", 2},
	{"clauses", "(LIST 'COND (LIST X 1) '(T 2))", 7},
}

func (s session) grow(step string, times int) {
	s.eval("(SETQ X NIL) (RPTQ %d (SETQ X %s))", times, step)
}

func TestLargeValuesGiveLinearTextThatFits(t *testing.T) {
	const cells = 100_000
	for _, shape := range shapes {
		t.Run(shape.name, func(t *testing.T) {
			s := start(t)
			s.grow(shape.step, cells/shape.cells)
			text := s.Text(s.eval("(PP.TEXT X 0 80)"))
			if len(text) > 50*cells || widest(text) > 80 {
				t.Errorf("%d bytes, %d columns", len(text), widest(text))
			}
			if s.eval("(EQUAL X '%s)", text) == lisp.Nil {
				t.Error("it does not read back")
			}
		})
	}
}

// The time for a cell should not grow with their number.
func BenchmarkLayout(b *testing.B) {
	for _, shape := range shapes {
		for _, cells := range []int{1000, 10_000, 100_000} {
			b.Run(fmt.Sprintf("%s/%d", shape.name, cells), func(b *testing.B) {
				s := start(b)
				s.grow(shape.step, cells/shape.cells)
				s.eval("(REQUIRE 'PRETTYPRINT)")
				for b.Loop() {
					s.eval("(PP.TEXT X 0 80)")
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*cells), "ns/cell")
			})
		}
	}
}
