package editor

import (
	"fmt"
	"slices"
	"strings"
)

func helpingCommands() []command {
	return []command{
		{name: "HELP", onlyWord: true, syntax: "HELP", help: "Lists the commands.",
			example: "(A) HELP => " + helpOnHelp, run: (*session).listCommands},
		{name: "HELP", shape: listed, onlyWord: true, least: 1, most: 1, syntax: "(HELP name)", help: "Explains a command, with an example.",
			example: "(A) (HELP UP) =>   On (A B C), 2 UP P prints ... B C)", run: (*session).explain},
	}
}

const (
	helpOnHelp = "HELP F explains F; HELP 1, the numbers. @ means a location."
	helpIndent = 18
)

func (s *session) listCommands(call) error {
	var lines, macros []string
	for _, t := range topics() {
		lines = append(lines, s.wrap(fmt.Sprintf("%-*s", helpIndent-1, t.title), t.names(), helpIndent)...)
	}
	for key := range s.macros {
		macros = append(macros, key.name)
	}
	if slices.Sort(macros); len(macros) > 0 {
		lines = append(lines, s.wrap(fmt.Sprintf("%-*s", helpIndent-1, "Macros"), slices.Compact(macros), helpIndent)...)
	}
	return s.printLines(append(lines, helpOnHelp))
}

// names returns each of the topic's names once, and the syntax of those with none.
func (t topic) names() (names []string) {
	for _, c := range t.commands {
		name := c.name
		if name == "" {
			name = strings.ReplaceAll(c.syntax, ",", "")
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// wrap puts words after start, on as many lines as they need.
func (s *session) wrap(start string, words []string, indent int) (lines []string) {
	width := s.lineLength()
	for _, word := range words {
		if len(start)+1+len(word) >= width {
			lines, start = append(lines, start), strings.Repeat(" ", indent-1)
		}
		start += " " + word
	}
	return append(lines, start)
}

func (s *session) explain(c call) error {
	name, shapes := s.in.FormatTo(unquoted(s.in, c.args[0]), 1), []shape{bare, prefix, listed, infix}
	if c.args[0].IsNumber() {
		name, shapes = "", []shape{number, numberList}
	}
	var lines []string
	for _, shape := range shapes {
		if entry := s.table.find(name, shape); entry != nil {
			lines = append(lines, s.explanation(entry)...)
		}
	}
	if len(lines) == 0 {
		return failure("no command has this name")
	}
	return s.printLines(lines)
}

func (s *session) explanation(c *command) []string {
	lines := append([]string{c.syntax}, s.wrap(" ", strings.Fields(c.help), 2)...)
	if input, output, ok := strings.Cut(c.example, " => "); ok {
		end := listEnd(input)
		lines = append(lines, fmt.Sprintf("  On %s,%s prints %s", input[:end], input[end:], strings.TrimSpace(output)))
	}
	return lines
}

// listEnd returns the length of the list that text starts with.
func listEnd(text string) int {
	end := 1
	for strings.Count(text[:end], "(") > strings.Count(text[:end], ")") {
		end++
	}
	return end
}
