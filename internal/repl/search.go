package repl

import (
	"strings"

	"github.com/chzyer/readline"
)

// A search mirrors readline's search of history, whose state is private.
type search struct {
	query  []rune
	before draft
}

func (e *editor) startSearch(key rune) {
	e.search = &search{before: e.buffer.draft}
	e.buffer.press(key)
}

// continueSearch reports whether the keystroke belonged to the search. Any
// other ends it, keeping the entry found.
func (e *editor) continueSearch(stroke keystroke) bool {
	s, b := e.search, e.buffer
	switch stroke.key {
	case keyText:
		s.query = append(s.query, stroke.text...)
		for _, r := range stroke.text {
			b.press(r)
		}
	case readline.CharBackspace, readline.CharCtrlH:
		s.query = s.query[:max(len(s.query)-1, 0)]
		b.press(stroke.key)
	case readline.CharBckSearch:
		b.press(stroke.key)
	case readline.CharBell:
		b.press(stroke.key)
		b.set(s.before)
		e.search = nil
	default:
		b.set(b.draft)
		e.search = nil
		return false
	}
	return true
}

func (s *search) status(found []rune) string {
	query := string(s.query)
	if !strings.Contains(strings.ToUpper(string(found)), strings.ToUpper(query)) {
		return "not found: " + query
	}
	return "search: " + query
}
