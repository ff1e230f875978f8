package nat_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"testing"

	"lisp38/internal/lisptest"
	"lisp38/internal/transcript"
	"lisp38/lisp"
	"lisp38/nat"
)

var seeds = flag.Int("seeds", 1200, "how many random rule sets to draw")

var libraries = []lisp.Library{nat.Library}

type lispSession struct {
	lisptest.Session
	warnings *bytes.Buffer
}

func open(t testing.TB) lispSession {
	warnings := &bytes.Buffer{}
	return lispSession{lisptest.New(t, lisp.Options{Libraries: libraries, Stdout: io.Discard, Stderr: warnings}), warnings}
}

func (s lispSession) number(text string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		s.Fatal(err)
	}
	return n
}

// result gives the property list that a call of NAT-SOLVE gives.
func (s lispSession) result(call string) map[string]string {
	s.Helper()
	properties := map[string]string{}
	for list := parse(s.Eval(call)).elements(); len(list) > 0; list = list[2:] {
		properties[list[0].atom] = list[1].String()
	}
	return properties
}

func TestTranscripts(t *testing.T) {
	transcript.Files(t, "testdata/*.txt", lisp.Options{Libraries: libraries})
}

const sharedCases = "../../shared/cases/nat/"

func sharedFile(t *testing.T, name string) []byte {
	data, err := os.ReadFile(sharedCases + name)
	if err != nil {
		t.Skip("the shared cases are not beside the project")
	}
	return data
}

func TestSharedCases(t *testing.T) {
	s := open(t)
	for line := range bytes.Lines(sharedFile(t, "cases.jsonl")) {
		var c struct {
			Rules, Problem, Goal, Answer string
			Cost, Steps, Derivations     json.Number
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		if c.Goal != "" {
			c.Goal = "'(GOAL " + c.Goal + ")"
		}
		got := s.result(fmt.Sprintf(`(NAT-SOLVE "%s" '%s %s)`, sharedCases+c.Rules, c.Problem, c.Goal))
		same := strings.EqualFold(got["ANSWER"], c.Answer)
		for name, want := range map[string]json.Number{"COST": c.Cost, "STEPS": c.Steps, "DERIVATIONS": c.Derivations} {
			same = same && (want == "" || got[name] == want.String())
		}
		if !same {
			t.Errorf("%s gives %v", line, got)
		}
	}
}

func TestSharedLearningExample(t *testing.T) {
	sharedFile(t, "learn.nat")
	s := open(t)
	sides := s.Eval(`(SETQ L (NAT-LEARN "` + sharedCases + `learn.nat" '((((A * 1) + (B * 0)) A)))) (MAPCAR L 'CDDR)`)
	if strings.Contains(sides, "*Y") || !strings.Contains(sides, "((*X * 1) => *X)") {
		t.Errorf("learned %s", sides)
	}
	if got := s.result("(NAT-SOLVE L '(((P * 1) * 1) + (Q * 0)))"); got["ANSWER"] != "P" || got["STEPS"] != "4" {
		t.Errorf("the unseen problem gives %v", got)
	}
	if got := s.result("(NAT-SOLVE L '(0 * Q))"); got["STEPS"] != "0" {
		t.Errorf("(0 * Q) gives %v", got)
	}
}

func TestSharedCasesOfTheModesAndOfLearning(t *testing.T) {
	const folder = "../../shared/cases/nat-more/"
	type modeCase struct {
		Name, Rules, Pairs, Problem, Goal, Answer, Mode string
		Cost                                            json.Number
		Quiet, Warns                                    bool
	}
	for _, c := range lisptest.SharedCases[modeCase](t, folder+"cases.jsonl") {
		s, rules, options := open(t), strconv.Quote(folder+c.Rules), "MODE "+cmp.Or(c.Mode, "least")
		if c.Pairs != "" {
			s.Eval(fmt.Sprintf("(SETQ LEARNED (NAT-LEARN %s %q))", rules, folder+c.Pairs))
			rules = "LEARNED"
		}
		if c.Goal != "" {
			options += " GOAL " + c.Goal
		}
		got := s.result(fmt.Sprintf("(NAT-SOLVE %s '%s '(%s))", rules, c.Problem, options))
		if c.Answer != "" && !strings.EqualFold(got["ANSWER"], c.Answer) || c.Cost != "" && got["COST"] != c.Cost.String() {
			t.Errorf("%s gives %.300v", c.Name, got)
		}
		if warned := s.warnings.Len() > 0; c.Quiet && warned || c.Warns && !warned {
			t.Errorf("%s has the warnings %q", c.Name, s.warnings)
		}
	}
}
