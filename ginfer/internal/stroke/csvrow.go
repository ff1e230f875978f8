package stroke

import "strings"

// A rowScanner splits a table into cells. Unlike encoding/csv it allows
// padding on both sides of a quoted cell, with tabs as separators too.
type rowScanner struct {
	rest      string
	line      int
	separator string
}

// next appends the next row's cells, without their padding, to cells.
func (s *rowScanner) next(cells []string) ([]string, *Error) {
	for {
		cell, err := s.cell()
		if err != nil {
			return nil, err
		}
		cells = append(cells, strings.TrimSpace(cell))
		rest, more := strings.CutPrefix(s.rest, s.separator)
		if !more {
			s.rest = strings.TrimPrefix(s.rest, "\n")
			s.line++
			return cells, nil
		}
		s.rest = rest
	}
}

func (s *rowScanner) cell() (string, *Error) {
	start := s.rest
	text := s.unquoted()
	if !strings.HasPrefix(strings.TrimSpace(text), `"`) {
		return text, nil
	}
	s.rest = start[strings.IndexByte(start, '"')+1:]
	text, err := s.quoted()
	if err == nil && strings.TrimSpace(s.unquoted()) != "" {
		err = errorAt(s.line, "text follows the closing quote of %s", excerpt(text))
	}
	return text, err
}

func (s *rowScanner) unquoted() string {
	end := 0
	for end < len(s.rest) && s.rest[end] != '\n' && !strings.HasPrefix(s.rest[end:], s.separator) {
		end++
	}
	text := s.rest[:end]
	s.rest = s.rest[end:]
	return text
}

func (s *rowScanner) quoted() (string, *Error) {
	for end := 0; ; end += 2 {
		i := strings.IndexByte(s.rest[end:], '"')
		if i < 0 {
			return "", cutOff(s.line, "this quote is never closed")
		}
		if end += i; !strings.HasPrefix(s.rest[end+1:], `"`) {
			text := s.rest[:end]
			s.rest = s.rest[end+1:]
			s.line += strings.Count(text, "\n")
			return strings.ReplaceAll(text, `""`, `"`), nil
		}
	}
}
