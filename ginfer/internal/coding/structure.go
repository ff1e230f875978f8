package coding

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"lisp38/ginfer/internal/stroke"
)

// Company counts which symbols stand next to which.
type Company struct {
	alone map[string]int
	pairs map[[2]string]int
}

// CompanyIn counts the neighbours in some strings.
func CompanyIn(strings [][]string) Company {
	c := Company{map[string]int{}, map[[2]string]int{}}
	for _, s := range strings {
		for i, symbol := range s {
			if c.alone[symbol]++; i > 0 {
				c.pairs[[2]string{s[i-1], symbol}]++
			}
		}
	}
	return c
}

// alike is the cosine above which two symbols keep the same company.
const alike = 0.9

// Groups maps each symbol that keeps the same company as a commoner one to that
// one, which names their group.
func (c Company) Groups() map[string]string {
	symbols := slices.SortedFunc(maps.Keys(c.alone), func(a, b string) int {
		return cmp.Or(c.alone[b]-c.alone[a], cmp.Compare(a, b))
	})
	shared := func(a, b string) (sum float64) {
		for _, other := range symbols {
			sum += float64(c.pairs[[2]string{a, other}]*c.pairs[[2]string{b, other}] +
				c.pairs[[2]string{other, a}]*c.pairs[[2]string{other, b}])
		}
		return sum
	}
	groups := map[string]string{}
	var leaders []string
	for _, s := range symbols {
		i := slices.IndexFunc(leaders, func(leader string) bool {
			return shared(s, leader) > alike*math.Sqrt(shared(s, s)*shared(leader, leader))
		})
		if i < 0 {
			leaders = append(leaders, s)
		} else {
			groups[s] = leaders[i]
		}
	}
	return groups
}

// Bracket makes a tree of a string by joining the most strongly associated
// neighbours first, which is to cut at the weakest bond first. A bond is how
// much oftener two symbols meet than chance would have them.
func (c Company) Bracket(symbols []string) *stroke.Tree {
	bonds := make([]float64, len(symbols)-1)
	for i := range bonds {
		a, b := symbols[i], symbols[i+1]
		bonds[i] = float64(c.pairs[[2]string{a, b}]) / float64(c.alone[a]*c.alone[b])
	}
	return cut(symbols, bonds)
}

func cut(symbols []string, bonds []float64) *stroke.Tree {
	if len(symbols) == 1 {
		return &stroke.Tree{Symbol: symbols[0]}
	}
	i := slices.Index(bonds, slices.Min(bonds))
	return &stroke.Tree{Left: cut(symbols[:i+1], bonds[:i]), Right: cut(symbols[i+1:], bonds[i+1:])}
}

// Leaves returns the string under a tree.
func Leaves(t *stroke.Tree, before []string) []string {
	if t.Left == nil {
		return append(before, t.Symbol)
	}
	return Leaves(t.Right, Leaves(t.Left, before))
}
