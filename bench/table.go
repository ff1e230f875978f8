package main

import (
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"time"
)

// A table prints each row as soon as it is measured, so its widths are fixed.
type table struct {
	lisps    []lisp
	baseline int // SBCL's index in lisps, else PicoLisp's, or -1
	out      io.Writer
}

// A cell is one Lisp's part of a line.
type cell struct{ time, memory, ratio string }

func newTable(lisps []lisp, out io.Writer) table {
	for _, peer := range []lisp{sbcl, picoLisp} {
		baseline := slices.IndexFunc(lisps, func(l lisp) bool { return l.name == peer.name })
		if baseline >= 0 {
			return table{lisps, baseline, out}
		}
	}
	return table{lisps, -1, out}
}

func (t table) printHeader(runs int) {
	peer := picoLisp
	if t.baseline >= 0 {
		peer = t.lisps[t.baseline]
	}
	fmt.Fprintf(t.out, "Best of %d on %s/%s. MB is peak memory; ratio is time over %s's.\n\n",
		runs, runtime.GOOS, runtime.GOARCH, peer)
	t.printLine("", func(i int) cell { return cell{time: t.lisps[i].name} })
	t.printLine("program", func(int) cell { return cell{"ms", "MB", "ratio"} })
}

func (t table) printRow(r row) {
	t.printLine(r.program.String(), func(i int) cell {
		res := r.results[i]
		if res.absent {
			return cell{"no version", "-", "-"}
		}
		if res.err != nil {
			return cell{"FAILED", "-", "-"}
		}
		milliseconds := float64(res.time) / float64(time.Millisecond)
		return cell{figure(milliseconds, 1), figure(float64(res.memory)/(1<<20), 0), figure(t.ratio(r, i), 2)}
	})
}

// printMeans adds a second line if a Lisp lacks a program: the means over those
// that every Lisp has. So the figures of one line are always of the same programs.
func (t table) printMeans(rows []row) {
	t.printMean("geometric mean", rows)
	shared := slices.DeleteFunc(slices.Clone(rows), row.lacksVersion)
	if len(shared) > 0 && len(shared) < len(rows) {
		t.printMean(fmt.Sprintf("of %d shared", len(shared)), shared)
	}
}

func (t table) printMean(label string, rows []row) {
	t.printLine(label, func(i int) cell {
		var ratios []float64
		for _, r := range rows {
			ratios = append(ratios, t.ratio(r, i))
		}
		return cell{ratio: figure(geometricMean(ratios), 2)}
	})
}

func (t table) printLine(label string, cellOf func(column int) cell) {
	line := fmt.Sprintf("%-14s", label)
	for i := range t.lisps {
		c := cellOf(i)
		line += fmt.Sprintf(" %10s %4s %5s", c.time, c.memory, c.ratio)
	}
	fmt.Fprintln(t.out, strings.TrimRight(line, " "))
}

// ratio is 0 if either time is missing. That makes the mean 0 too, so no mean
// is shown that leaves out a failed or absent program.
func (t table) ratio(r row, column int) float64 {
	if t.baseline < 0 || !r.results[t.baseline].timed() || !r.results[column].timed() {
		return 0
	}
	return float64(r.results[column].time) / float64(r.results[t.baseline].time)
}

func geometricMean(xs []float64) float64 {
	var sum float64
	for _, x := range xs {
		sum += math.Log(x)
	}
	return math.Exp(sum / float64(len(xs)))
}

// figure shows 0, which stands for unknown, as a dash.
func figure(x float64, decimals int) string {
	if x == 0 {
		return "-"
	}
	return fmt.Sprintf("%.*f", decimals, x)
}
