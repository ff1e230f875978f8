package nat_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// replay checks that each line of an explanation follows from the one before by one use
// of its rule, and returns the first form and the last.
func replay(t *testing.T, rules []rule, explanation string) (first, last string) {
	t.Helper()
	for line := range strings.Lines(explanation) {
		words := strings.Fields(line)
		isReversed := words[2] == "<"
		if isReversed {
			words = slices.Delete(words, 2, 3)
		}
		form := strings.Join(words[2:], " ")
		if words[0] == "cost" {
			first, last = form, form
			continue
		}
		from, to := last, form
		if isReversed {
			from, to = to, from
		}
		n, _ := strconv.Atoi(strings.TrimPrefix(words[1], "R"))
		follows := false
		rules[n].rewrites(parse(from), func(made *term) { follows = follows || made.String() == to })
		if !follows {
			t.Fatalf("%s does not give %s from %s, in\n%s\n%s", words[1], to, from, written(rules), explanation)
		}
		last = form
	}
	return first, last
}

// Whatever a search over whole terms reaches must be proved equal, and each proof must hold.
func TestEqualAgreesWithTheReference(t *testing.T) {
	s, proved, unproved := open(t), 0, 0
	for seed := range *seeds / 3 {
		d := seeded(seed)
		rules, problem := d.rules(false), d.term(3, constants, nil)
		costs, complete := reach(rules, problem, 60)
		solve := func(options string) (answer string, isSure bool) {
			s.warnings.Reset()
			explanation := s.Eval(fmt.Sprintf("(OUTPUT-OF (SETQ R (NAT-SOLVE %s '%v '(MODE EQUAL EXPLAIN T LIMIT 150 %s))))", written(rules), problem, options))
			answer = s.result("R")["ANSWER"]
			if first, last := replay(t, rules, explanation); answer != "" && (first != problem.String() || last != answer) {
				t.Fatalf("seed %d: this does not lead from %v to %s:\n%s", seed, problem, answer, explanation)
			}
			return answer, s.warnings.Len() == 0
		}
		size, _ := smallest(costs)
		if answer, isSure := solve(""); isSure && parse(answer).size() > size {
			t.Errorf("seed %d: %s is not the smallest form of %v, by %s", seed, answer, problem, written(rules))
		}
		if answer := s.result("R")["ANSWER"]; s.result(fmt.Sprintf("(NAT-SOLVE %s '%v '(MODE EQUAL LIMIT 150))", written(rules), problem))["ANSWER"] != answer {
			t.Errorf("seed %d: without EXPLAIN, the answer is not %s", seed, answer)
		}
		goals := []string{d.term(2, constants, nil).String()}
		for goal := range costs {
			goals = append(goals, goal)
		}
		slices.Sort(goals[1:])
		for _, goal := range []string{goals[0], goals[1], goals[len(goals)-1]} {
			_, isReached := costs[goal]
			switch answer, isSure := solve("GOAL " + goal); {
			case answer == "" && isSure && isReached:
				t.Errorf("seed %d: %v is not proved equal to %s, by %s", seed, problem, goal, written(rules))
			case answer == "" && complete:
				unproved++
			case answer != "" && goal != problem.String():
				proved++
			}
		}
	}
	if proved < *seeds/12 || unproved < *seeds/24 {
		t.Errorf("only %d goals were proved, and %d were not", proved, unproved)
	}
}
