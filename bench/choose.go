package main

import (
	"fmt"
	"slices"
	"strings"
)

// choose returns the items with the given names, in their own order, or all of
// them if there are no names.
func choose[T fmt.Stringer](items []T, names []string) ([]T, error) {
	var (
		known  []string
		chosen []T
	)
	for _, item := range items {
		known = append(known, item.String())
		if len(names) == 0 || containsFold(names, item.String()) {
			chosen = append(chosen, item)
		}
	}
	for _, name := range names {
		if !containsFold(known, name) {
			return nil, fmt.Errorf("%q is not one of %s", name, strings.Join(known, ", "))
		}
	}
	return chosen, nil
}

func containsFold(names []string, name string) bool {
	return slices.ContainsFunc(names, func(n string) bool { return strings.EqualFold(n, name) })
}
