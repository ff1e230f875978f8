package editor

import (
	"slices"
	"strings"

	"lisp38/lisp"
)

// The margins of DIFF's lines.
const (
	kept    = "  "
	dropped = "- "
	added   = "+ "
)

const (
	contextLines = 2
	// largestComparison bounds the pairs of lines that are compared. Beyond it,
	// all between the first and last difference counts as changed.
	largestComparison = 4_000_000
)

func (s *session) showChanges(call) error {
	old, current := s.listOnEntry(), s.history.top.expr
	if s.in.Equal(old, current) && s.in.Format(old) == s.in.Format(current) {
		return s.in.Println("nothing has changed")
	}
	before, err := s.layOut(old, len(kept))
	if err != nil {
		return err
	}
	after, err := s.layOut(current, len(kept))
	if err != nil {
		return err
	}
	return s.printLines(nearChanges(compare(strings.Split(before, "\n"), strings.Split(after, "\n"))))
}

// listOnEntry returns the list as it was, in new cells shared as the old were.
func (s *session) listOnEntry() lisp.Value {
	twins := map[lisp.Value]lisp.Value{}
	var pending []lisp.Value
	twin := func(v lisp.Value) lisp.Value {
		if !v.IsCons() {
			return v
		}
		if twins[v] == lisp.Nil {
			twins[v], pending = s.in.Cons(lisp.Nil, lisp.Nil), append(pending, v)
		}
		return twins[v]
	}
	list := twin(s.history.top.expr)
	for len(pending) > 0 {
		cell := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		was, changed := s.original[cell]
		if !changed {
			was = contentsOf(s.in, cell)
		}
		s.in.SetCar(twins[cell], twin(was.car))
		s.in.SetCdr(twins[cell], twin(was.cdr))
	}
	return list
}

// compare returns the lines of both texts, each with its margin.
func compare(old, current []string) []string {
	head, tail, shorter := 0, 0, min(len(old), len(current))
	for head < shorter && old[head] == current[head] {
		head++
	}
	for head+tail < shorter && old[len(old)-1-tail] == current[len(current)-1-tail] {
		tail++
	}
	return slices.Concat(withMargin(kept, old[:head]),
		align(old[head:len(old)-tail], current[head:len(current)-tail]), withMargin(kept, old[len(old)-tail:]))
}

func withMargin(margin string, lines []string) (marked []string) {
	for _, line := range lines {
		marked = append(marked, margin+line)
	}
	return marked
}

// align keeps a longest common subsequence of the lines.
func align(old, current []string) (lines []string) {
	i, j := 0, 0
	if len(old)*len(current) <= largestComparison {
		for common := commonLengths(old, current); i < len(old) && j < len(current); {
			switch {
			case old[i] == current[j]:
				lines, i, j = append(lines, kept+old[i]), i+1, j+1
			case common[i+1][j] >= common[i][j+1]:
				lines, i = append(lines, dropped+old[i]), i+1
			default:
				lines, j = append(lines, added+current[j]), j+1
			}
		}
	}
	return slices.Concat(lines, withMargin(dropped, old[i:]), withMargin(added, current[j:]))
}

// commonLengths returns, for each i and j, how many lines a[i:] and b[j:] can keep.
func commonLengths(a, b []string) [][]int32 {
	common := make([][]int32, len(a)+1)
	common[len(a)] = make([]int32, len(b)+1)
	for i := range slices.Backward(a) {
		common[i] = make([]int32, len(b)+1)
		for j := range slices.Backward(b) {
			if common[i][j] = max(common[i+1][j], common[i][j+1]); a[i] == b[j] {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	return common
}

// nearChanges puts "..." for each run of lines that are far from any change.
func nearChanges(lines []string) (shown []string) {
	isChange := func(line string) bool { return !strings.HasPrefix(line, kept) }
	for i, line := range lines {
		if slices.ContainsFunc(lines[max(0, i-contextLines):min(len(lines), i+contextLines+1)], isChange) {
			shown = append(shown, line)
		} else if len(shown) == 0 || shown[len(shown)-1] != "..." {
			shown = append(shown, "...")
		}
	}
	return shown
}
