package nat_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"
)

// plain gives the form and the cost that examples/plain-nat.lsp finds. The goal may be NIL.
func (s lispSession) plain(rules []rule, problem *term, goal string) (form *term, cost string) {
	route := parse(s.Eval(fmt.Sprintf("(SOLVE %s '%v '%s)", written(rules), problem, goal))).elements()
	return route[0], route[1].String()
}

func TestPlainNatAgrees(t *testing.T) {
	s, compared := open(t), 0
	s.Eval(`(LOAD "../examples/plain-nat.lsp")`)
	for seed := range *seeds / 2 {
		d := seeded(seed)
		rules, problem := d.rules(false), d.term(4, constants, nil)
		costs, complete := reach(rules, problem, 100)
		if !complete || len(costs) < 3 {
			continue
		}
		compared++
		call := fmt.Sprintf("(NAT-SOLVE %s '%v", written(rules), problem)
		got := s.result(call + ")")
		if form, cost := s.plain(rules, problem, "NIL"); form.size() != parse(got["ANSWER"]).size() || cost != got["COST"] {
			t.Fatalf("%s) gives %v, and the plain Nat %v at cost %s", call, got, form, cost)
		}
		goal := d.pick(slices.Sorted(maps.Keys(costs)))
		got = s.result(call + " '(GOAL " + goal + "))")
		if _, cost := s.plain(rules, problem, goal); goal != "NIL" && cost != got["COST"] {
			t.Fatalf("%s '(GOAL %s)) gives %v, and the plain Nat cost %s", call, goal, got, cost)
		}
	}
	if compared < *seeds/40 {
		t.Errorf("only %d rule sets were compared", compared)
	}
}

// A search that cannot try everything must warn, or else be right.
func TestQuietGoalsHaveTheLeastCost(t *testing.T) {
	s, compared := open(t), 0
	s.Eval(`(LOAD "../examples/plain-nat.lsp")`)
	for seed := range *seeds / 2 {
		d := seeded(seed)
		rules, problem := d.rules(false), d.term(3, constants, nil)
		costs, complete := reach(rules, problem, 12)
		goal := d.pick(slices.Sorted(maps.Keys(costs)))
		if complete || goal == "NIL" || costs[goal] > 5 {
			continue
		}
		s.warnings.Reset()
		call := fmt.Sprintf("(NAT-SOLVE %s '%v '(LIMIT 300 GOAL %s))", written(rules), problem, goal)
		got := s.result(call)
		if s.warnings.Len() > 0 {
			continue
		}
		compared++
		if _, cost := s.plain(rules, problem, goal); cost != got["COST"] {
			t.Fatalf("%s gives %v, and the plain Nat cost %s", call, got, cost)
		}
	}
	if compared < *seeds/100 {
		t.Errorf("only %d rule sets were compared", compared)
	}
}
