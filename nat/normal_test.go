package nat_test

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"lisp38/lisp"
)

// innermostStep is the reference for normal mode. It searches the whole of t for the
// leftmost innermost part that a rule matches, and returns nil if there is none.
func innermostStep(rules []rule, t *term) (next *term, used int) {
	if t.car != nil {
		if car, used := innermostStep(rules, t.car); car != nil {
			return &term{car: car, cdr: t.cdr}, used
		}
		if cdr, used := innermostStep(rules, t.cdr); cdr != nil {
			return &term{car: t.car, cdr: cdr}, used
		}
	}
	for i, r := range rules {
		if b := (bindings{}); b.match(r.left, t) && (r.atomic == "" || b[r.atomic].car == nil) {
			return b.fill(r.right), i
		}
	}
	return nil, 0
}

// A derivation is the start of what innermostStep does, again and again.
type derivation struct {
	last        *term
	steps, cost int
	lines       []string // as EXPLAIN prints them, but for the spacing
	isCircle    bool
}

func derive(rules []rule, problem *term, limit int) derivation {
	d := derivation{last: problem, lines: []string{"cost rule " + problem.String()}}
	seen := map[string]bool{}
	for d.steps < limit && d.last.size() < 200 {
		next, used := innermostStep(rules, d.last)
		if next == nil {
			break
		}
		seen[d.last.String()] = true
		d.isCircle = d.isCircle || seen[next.String()]
		d.last, d.steps, d.cost = next, d.steps+1, d.cost+rules[used].cost
		d.lines = append(d.lines, fmt.Sprintf("%d R%d %v", d.cost, used, next))
	}
	return d
}

// normalRules adds the kinds of rule that match operators, ends of lists, and everything.
func (d dice) normalRules() []rule {
	rules := d.rules(true)
	odd := [][2]string{
		{"(*X B *Y)", "(*Y C *X A)"}, {"(A *X *Y)", "(*X . *Y)"}, {"(*X . *T)", "*T"},
		{"(C (*X . *T) *Y)", "(*X C *T *Y)"}, {"NIL", "C"}, {"*X", "B"}, {"(*X *X)", "(1 *X)"}, {"1", "(2 . A)"},
	}
	for range d.IntN(3) {
		sides := odd[d.IntN(len(odd))]
		rules[d.IntN(len(rules))] = rule{left: parse(sides[0]), right: parse(sides[1]), operator: "!=>", cost: d.IntN(3)}
	}
	return rules
}

func TestNormalModeAgreesWithTheReference(t *testing.T) {
	s, ended, circles := open(t), 0, 0
	s.Eval("(NAT-SOLVE NIL 'A '(MODE NORMAL))")
	for seed := range *seeds {
		d := seeded(seed)
		rules, problem := d.normalRules(), d.term(4, constants, nil)
		// Short slices end at every kind of moment.
		s.Eval(fmt.Sprintf("(SETQ NAT.NORMAL.*SLICE* %d) (SETQ R (NAT-RULES %s))", []int{1, 2, 5, 1000}[seed%4], written(rules)))
		want := derive(rules, problem, 1+d.IntN(40))
		call := fmt.Sprintf("(NAT-SOLVE R '%v '(MODE NORMAL", problem)
		about := fmt.Sprintf("with %s, %s", written(rules), call)
		further, _ := innermostStep(rules, want.last)
		if want.isCircle {
			circles++
			got := s.Eval("(OR (NLSETQ " + call + "))) (CADDR (ERRORN)))")
			if !strings.Contains(got, "the rules go in a circle") {
				t.Fatalf("%s)) gives %s, want a circle", about, got)
			}
			continue
		}
		if further != nil || seed%3 == 0 && want.steps > 0 {
			call += fmt.Sprint(" LIMIT ", want.steps)
		}
		if further == nil && want.steps > 1 {
			ended++
		}
		s.warnings.Reset()
		result := fmt.Sprintf("(ANSWER %v COST %d STEPS %d DERIVATIONS 1)", want.last, want.cost, want.steps)
		if got := s.Eval(call + "))"); got != result || (s.warnings.Len() > 0) != (further != nil) {
			t.Fatalf("%s)) gives %s, want %s; %s", about, got, result, s.warnings)
		}
		listing := strings.Fields(s.Eval("(OUTPUT-OF " + call + " EXPLAIN T)))"))
		if got := strings.Join(listing, " "); got != strings.Join(want.lines, " ") {
			t.Fatalf("%s)) explains %s, want %s", about, got, want.lines)
		}
	}
	if ended < *seeds/10 || circles < *seeds/50 {
		t.Errorf("only %d normal forms and %d circles were compared", ended, circles)
	}
}

func TestAnEndlessRunCanBeInterrupted(t *testing.T) {
	in, err := lisp.New(lisp.Options{Libraries: libraries, Stdout: io.Discard})
	if err != nil {
		t.Fatal(err)
	}
	const counting = `(SETQ R (NAT-RULES '((RULE DONE (UP 0) => DONE)
		(RULE UP (UP *N) => (UP *M) UNDEFINED: ((*M (LAMBDA () (ADD1 *N))))))))`
	const ending = "(NAT-SOLVE R '(UP -3) '(MODE NORMAL))"
	if _, err := in.EvalString(t.Context(), counting+ending); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	_, err = in.EvalString(ctx, "(NAT-SOLVE R '(UP 1) '(MODE NORMAL))")
	if err == nil || ctx.Err() == nil || strings.Contains(err.Error(), "RULE FAILED") {
		t.Fatalf("the run ends with %v", err)
	}
	got, err := in.EvalString(t.Context(), "(LISTGET "+ending+" 'STEPS)")
	if steps, _ := got.Int(); err != nil || steps != 4 {
		t.Errorf("the next run gives %v, %v", got, err)
	}
}
