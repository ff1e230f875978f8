package nat_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

type dice struct{ *rand.Rand }

func seeded(seed int) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 38))} }

func (d dice) pick(words []string) string { return words[d.IntN(len(words))] }

// term draws an atom or a short list, whose tail may be one of the tails.
func (d dice) term(depth int, atoms, tails []string) *term {
	if depth == 0 || d.IntN(4) == 0 {
		return &term{atom: d.pick(atoms)}
	}
	list := null
	if len(tails) > 0 && d.IntN(4) == 0 {
		list = &term{atom: d.pick(tails)}
	}
	for range 1 + d.IntN(2) {
		list = &term{car: d.term(depth-1-d.IntN(depth), atoms, tails), cdr: list}
	}
	return list
}

var constants = []string{"A", "B", "C"}

// rules draws rules that may compare, copy, drop and restrict their variables.
func (d dice) rules(restricted bool) (rules []rule) {
	for range 2 + d.IntN(5) {
		r := rule{left: &term{atom: "*X"}, operator: d.pick([]string{"=", "=>"}), cost: 1 + d.IntN(3)}
		for r.left.isVariable() {
			r.left = d.term(2, []string{"A", "B", "C", "*X", "*X", "*Y"}, []string{"*T"})
		}
		variables := slices.DeleteFunc([]string{"*X", "*Y", "*T"}, func(v string) bool { return !strings.Contains(r.left.String(), v) })
		r.right = d.term(d.IntN(3), slices.Concat(constants, variables, variables), variables)
		if restricted && len(variables) > 0 && d.IntN(5) == 0 {
			r.atomic = d.pick(variables)
		}
		rules = append(rules, r)
	}
	if d.IntN(8) == 0 {
		rules = append(rules, rule{left: parse("(*X *Y . *T)"), right: parse("(*Y *X . *T)"), operator: "=", cost: 1})
	}
	return rules
}

func written(rules []rule) string {
	var text strings.Builder
	for i, r := range rules {
		fmt.Fprintf(&text, "(RULE R%d %v %s %v COST: %d", i, r.left, r.operator, r.right, r.cost)
		if r.atomic != "" {
			fmt.Fprintf(&text, " RESTRICT: ((%s NLISTP))", r.atomic)
		}
		text.WriteString(")")
	}
	return "'(" + text.String() + ")"
}

func TestAnswerAndCostAreTheReferences(t *testing.T) {
	s, compared := open(t), 0
	for seed := range *seeds {
		d := seeded(seed)
		rules, problem := d.rules(true), d.term(4, constants, nil)
		costs, complete := reach(rules, problem, 300)
		if !complete || len(costs) < 3 {
			continue
		}
		compared++
		call := fmt.Sprintf("(NAT-SOLVE %s '%v", written(rules), problem)
		size, cost := smallest(costs)
		got := s.result(call + ")")
		if answer := got["ANSWER"]; parse(answer).size() != size || got["COST"] != fmt.Sprint(cost) || costs[answer] != cost {
			t.Fatalf("%s) gives %v, want a form of %d cells at cost %d", call, got, size, cost)
		}
		goal := d.pick(slices.Sorted(maps.Keys(costs)))
		if got := s.result(call + " '(GOAL " + goal + "))"); got["COST"] != fmt.Sprint(costs[goal]) {
			t.Fatalf("%s '(GOAL %s)) gives %v, want cost %d", call, goal, got, costs[goal])
		}
		s.checkExplanation(call+" '(EXPLAIN T GOAL "+goal+"))", rules, goal)
		s.checkExplanation(call+" '(EXPLAIN T APART T LIMIT 2000 GOAL "+goal+"))", rules, goal)
		if got := s.result(call + " '(APART T LIMIT 2000 GOAL " + goal + "))"); got["COST"] != fmt.Sprint(costs[goal]) {
			t.Fatalf("%s '(APART T GOAL %s)) gives %v, want cost %d", call, goal, got, costs[goal])
		}
		other := d.term(2, constants, nil).String()
		if _, reached := costs[other]; reached != (s.result(call + " '(GOAL " + other + "))")["COST"] != "") {
			t.Fatalf("%s '(GOAL %s)): the reference's answer is %v", call, other, reached)
		}
	}
	if compared < *seeds/20 {
		t.Errorf("only %d rule sets were compared", compared)
	}
}

// checkExplanation checks that each line follows from the last by its rule.
func (s lispSession) checkExplanation(call string, rules []rule, goal string) {
	var last *term
	for line := range strings.Lines(s.Eval("(OUTPUT-OF " + call + ")")) {
		fields := strings.Fields(line)
		form, follows := parse(strings.Join(fields[2:], " ")), last == nil
		var number int
		if _, err := fmt.Sscanf(fields[1], "R%d", &number); err == nil {
			rules[number].rewrites(last, func(t *term) { follows = follows || t.String() == form.String() })
		}
		if !follows {
			s.Fatalf("%s: %q does not follow from %v", call, line, last)
		}
		last = form
	}
	if last.String() != goal {
		s.Fatalf("%s ends in %v", call, last)
	}
}

func TestLearnedRulesFollowAndSolveThePairs(t *testing.T) {
	s, learned := open(t), 0
	for seed := range *seeds / 2 {
		d := seeded(seed)
		rules := d.rules(false)
		var pairs [][2]string
		for range 3 {
			problem := d.term(3, constants, nil)
			if costs, complete := reach(rules, problem, 100); complete && len(costs) > 3 {
				pairs = append(pairs, [2]string{problem.String(), d.pick(slices.Sorted(maps.Keys(costs)))})
			}
		}
		if len(pairs) == 0 {
			continue
		}
		call := fmt.Sprintf("(NAT-LEARN %s '%s)", written(rules), strings.NewReplacer("[", "(", "]", ")").Replace(fmt.Sprint(pairs)))
		s.warnings.Reset()
		for _, form := range parse(s.Eval("(SETQ LEARNED " + call + ")")).elements() {
			parts := form.elements()
			if costs, complete := reach(rules, parts[2], 3000); costs[parts[4].String()] == 0 && parts[2].String() != parts[4].String() {
				t.Fatalf("%s gives %v, which does not follow (search complete: %v)", call, form, complete)
			}
			if len(parts) == 5 {
				learned++
			}
		}
		stubborn := strings.Contains(s.warnings.String(), "is needed")
		for _, pair := range pairs {
			solve := fmt.Sprintf("(NAT-SOLVE LEARNED '%s '(LIMIT 2000 GOAL %s", pair[0], pair[1])
			got := s.result(solve + "))")
			if got["ANSWER"] != pair[1] {
				t.Fatalf("after %s, %s)) gives %v", call, solve, got)
			}
			if stubborn {
				continue
			}
			rewrites := strings.Count(s.Eval("(OUTPUT-OF "+solve+" EXPLAIN T)))"), "\n") - 1
			if steps := s.number(got["STEPS"]); steps > rewrites {
				t.Fatalf("after %s, %s)) searches: %d steps for %d rewrites", call, solve, steps, rewrites)
			}
		}
	}
	if learned < *seeds/100 {
		t.Errorf("only %d rules were learned", learned)
	}
}

func TestFinalRulesEndInANormalForm(t *testing.T) {
	s, compared := open(t), 0
	for seed := range *seeds {
		d := seeded(seed)
		rules, problem := d.rules(true), d.term(4, constants, nil)
		for i := range rules {
			rules[i].operator = "!=>"
		}
		// Rules that only shrink must come to an end.
		rules = slices.DeleteFunc(rules, func(r rule) bool {
			return r.right.size() >= r.left.size() || r.right.car != nil && strings.Count(r.right.String(), "*") > 1
		})
		costs, complete := reach(rules, problem, 300)
		if !complete || len(costs) < 3 {
			continue
		}
		compared++
		call := fmt.Sprintf("(NAT-SOLVE %s '%v)", written(rules), problem)
		answer := s.result(call)["ANSWER"]
		further, _ := reach(rules, parse(answer), 2)
		if _, reached := costs[answer]; !reached || len(further) > 1 {
			t.Fatalf("%s gives %s, which is not reached or can be rewritten", call, answer)
		}
	}
	if compared < *seeds/50 {
		t.Errorf("only %d rule sets were compared", compared)
	}
}

// A low limit leaves room for few forms, so the cheapest common form must take their place.
func TestCommonFormsAgreeWithListing(t *testing.T) {
	s, compared := open(t), 0
	for seed := range *seeds / 3 {
		d := seeded(seed)
		rules := []rule{{left: parse("(*X - *X)"), right: parse("SAME"), operator: "=>", cost: 1}}
		for _, sides := range [][2]string{{"A", "B"}, {"B", "C"}, {"A", "C"}, {"C", "A"}, {"(*X)", "*X"}, {"(B *X)", "*X"}, {"(*X *Y)", "(*Y *X)"}} {
			if d.IntN(2) == 0 {
				rules = append(rules, rule{left: parse(sides[0]), right: parse(sides[1]), operator: "=>", cost: 1 + d.IntN(3)})
			}
		}
		side := func() string { return fmt.Sprintf("(%v + %v)", d.term(1, constants, nil), d.term(1, constants, nil)) }
		call := fmt.Sprintf("(NAT-SOLVE %s '(%s - %s)", written(rules), side(), side())
		s.warnings.Reset()
		got := s.result(call + " '(GOAL SAME LIMIT 100))")
		if s.warnings.Len() > 0 || got["COST"] == "" && seed%4 > 0 {
			continue
		}
		compared++
		if want := s.result(call + " '(GOAL SAME))"); got["COST"] != want["COST"] || got["DERIVATIONS"] != want["DERIVATIONS"] {
			t.Fatalf("%s) gives %v at a low limit, and else %v", call, got, want)
		}
	}
	if compared < *seeds/50 {
		t.Errorf("only %d rule sets were compared", compared)
	}
}
