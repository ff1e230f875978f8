package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

var (
	comment = regexp.MustCompile(`;.*`)
	token   = regexp.MustCompile(`[()]|[^()\s]+`)
)

// A translation turns rules of the form (rule NAME LEFT => RIGHT), whose lists all
// start with an operator, into Maude's equations over one sort.
type translation struct {
	tokens  []string
	arities map[string]int
}

// inMaude returns a program that reduces a form by the rules.
func inMaude(rules, form string) string {
	t := translation{arities: map[string]int{}}
	t.tokens = token.FindAllString(form+comment.ReplaceAllString(rules, ""), -1)
	subject := t.term()
	var equations, operators strings.Builder
	for len(t.tokens) > 0 {
		t.skip(3) // "(", "rule" and its name
		left := t.term()
		t.skip(1)
		fmt.Fprintf(&equations, "eq %s = %s .\n", left, t.term())
		t.skip(1)
	}
	for _, name := range slices.Sorted(maps.Keys(t.arities)) {
		fmt.Fprintf(&operators, "op %s : %s-> T .\n", name, strings.Repeat("T ", t.arities[name]))
	}
	return fmt.Sprintf("set include BOOL off .\nset show command off .\nfmod PROBLEM is\nsort T .\n%s%sendfm\nreduce %s .\nquit\n",
		&operators, &equations, subject)
}

func (t *translation) skip(n int) { t.tokens = t.tokens[n:] }

func (t *translation) next() string {
	defer t.skip(1)
	return t.tokens[0]
}

func (t *translation) term() string {
	word := t.next()
	if name, isVariable := strings.CutPrefix(word, "*"); isVariable {
		return strings.ToUpper(name) + ":T"
	}
	if word != "(" {
		t.arities[word] = 0
		return word
	}
	operator := t.next()
	var operands []string
	for t.tokens[0] != ")" {
		operands = append(operands, t.term())
	}
	t.skip(1)
	t.arities[operator] = len(operands)
	return operator + "(" + strings.Join(operands, ", ") + ")"
}
