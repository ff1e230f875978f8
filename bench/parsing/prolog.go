package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// Words are facts between positions, which is what tabling does best with.
const driver = `
:- dynamic word/3.
main :- read_line_to_string(user_input, Line), Line \== end_of_file, !,
    split_string(Line, " ", "", Words), length(Words, End),
    retractall(word(_, _, _)), abolish_all_tables,
    forall(nth0(I, Words, Text), (atom_string(W, Text), J is I + 1, assertz(word(I, W, J)))),
    (start(0, End) -> writeln(1) ; writeln(0)), main.
main.
`

var token = regexp.MustCompile(`"[^"]*"|'[^']*'|[^\s]+`)

// toProlog turns a .cfg grammar into a tabled recogniser for SWI-Prolog.
func toProlog(cfg string) string {
	quote := func(name string) string {
		return "'" + strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace(name) + "'"
	}
	clauses, start := map[string][]string{}, ""
	for line := range strings.Lines(cfg) {
		parts := token.FindAllString(line, -1)
		if len(parts) < 2 || parts[0][0] == '#' {
			continue
		}
		if parts[0] == "%start" {
			start = quote("n" + parts[1])
			continue
		}
		head, body := quote("n"+parts[0]), []string{"true"}
		if start == "" {
			start = head
		}
		for _, part := range append(parts[2:], "|") {
			switch i := len(body) - 1; {
			case part == "|":
				clauses[head] = append(clauses[head], fmt.Sprintf("%s(P0, P%d) :- %s.\n", head, i, strings.Join(body, ", ")))
				body = body[:1]
			case part[0] == '"' || part[0] == '\'':
				body = append(body, fmt.Sprintf("word(P%d, %s, P%d)", i, quote(part[1:len(part)-1]), i+1))
			default:
				body = append(body, fmt.Sprintf("%s(P%d, P%d)", quote("n"+part), i, i+1))
			}
		}
	}
	var program strings.Builder
	fmt.Fprintf(&program, "%sstart(I, End) :- %s(I, J), J = End.\n", driver, start)
	for _, head := range slices.Sorted(maps.Keys(clauses)) {
		fmt.Fprintf(&program, ":- table %s/2.\n%s", head, strings.Join(clauses[head], ""))
	}
	return program.String()
}
