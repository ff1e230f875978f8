package prettyprint_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mattn/go-runewidth"

	"lisp38/lisp"
	"lisp38/prettyprint"
)

var (
	options = lisp.Options{Libraries: []lisp.Library{prettyprint.Library}}

	heads = strings.Fields(`DE defmacro COND cond PROG prog LET SELECTQ WHILE LAMBDA FUNCTION DEFINEQ
		QUOTE BQUOTE \%, \%,@ SETQ mapcar * T A-RATHER-LONG-NAME`)
	shortAtoms = append(strings.Fields(`X y NIL () 12 -1.50 . %. @A A%,B%,C %,D %a%( 日本語 "s;%"" "" LOOP`), `A% `)
	// No layout can keep these within a width.
	awkwardAtoms = []string{"\"two\n  lines\"", strings.Repeat("LONG", 25), "A%\nB"}
	comment      = regexp.MustCompile(`; note \d+ \( "`)
)

// An author writes random source.
type author struct {
	*rand.Rand
	atoms    []string
	untidy   bool // adds comments, line breaks and square brackets
	comments int
}

func (a *author) pick(from ...string) string { return from[a.IntN(len(from))] }

func (a *author) gap(usual string) string {
	if !a.untidy || a.IntN(5) > 0 {
		return usual
	}
	if a.IntN(2) == 0 {
		return a.pick("\n", "\n\n\n", "  \t")
	}
	a.comments++
	return fmt.Sprintf("%s; note %d ( \"\n%s", a.pick("", " ", "\n", "\n\n"), a.comments, a.gap(""))
}

func (a *author) form(depth, backquotes int) string {
	switch n := a.IntN(16); {
	case depth == 0 || n < 5:
		return a.pick(a.atoms...)
	case n == 5:
		return "'" + a.gap("") + a.form(depth-1, backquotes)
	case n == 6:
		return "`" + a.gap("") + a.form(depth-1, backquotes+1)
	case n < 9 && backquotes > 0:
		return a.pick(", ", ",@") + a.gap("") + a.form(depth-1, backquotes-1)
	case n == 9 && depth > 3:
		return "(FUNCTION" + a.gap(" ") + a.list("LAMBDA ", depth-3, backquotes) + ")"
	case n < 13:
		return a.list(a.pick(heads...)+a.gap(" "), depth, backquotes)
	}
	return a.list("", depth, backquotes)
}

func (a *author) list(head string, depth, backquotes int) string {
	text := a.gap("") + head
	for range a.IntN(6) {
		text += a.form(depth-1, backquotes) + a.gap(" ")
	}
	if a.untidy && a.IntN(10) == 0 {
		return "[" + text + "]"
	}
	return "(" + text + ")"
}

type session struct {
	*lisp.Interp
	t testing.TB
}

func start(t testing.TB) session {
	in, err := lisp.New(options)
	if err != nil {
		t.Fatal(err)
	}
	return session{in, t}
}

func (s session) eval(format string, args ...any) lisp.Value {
	s.t.Helper()
	v, err := s.EvalString(context.Background(), fmt.Sprintf(format, args...))
	if err != nil {
		s.t.Fatalf(format+": %v", append(args, err)...)
	}
	return v
}

func (s session) format(source string) string {
	s.t.Helper()
	v, err := s.Apply(s.Symbol("FORMAT-TEXT"), s.NewString(source))
	if err != nil {
		s.t.Fatalf("%v in:\n%s", err, source)
	}
	return s.Text(v)
}

func widest(text string) (columns int) {
	for line := range strings.SplitSeq(text, "\n") {
		columns = max(columns, runewidth.StringWidth(line))
	}
	return columns
}

func TestValuesReadBackAndFit(t *testing.T) {
	s := start(t)
	for seed := range uint64(1500) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 1)), atoms: shortAtoms}
		awkward := seed%4 == 0
		if awkward {
			a.atoms = slices.Concat(shortAtoms, awkwardAtoms)
		}
		column := a.IntN(20)
		width := column + 45 + a.IntN(40)
		s.eval("(SETQ X '%s)", a.list(a.pick(heads...)+" ", 5, 0))
		text := s.Text(s.eval("(PP.TEXT X %d %d %s)", column, width, a.pick("T", "NIL")))
		if s.eval("(EQUAL X '%s)", text) == lisp.Nil {
			t.Fatalf("seed %d: %s does not read back from:\n%s", seed, s.Format(s.eval("X")), text)
		}
		if text = strings.Repeat(" ", column) + text; !awkward && widest(text) > width {
			t.Fatalf("seed %d: wider than %d:\n%s", seed, width, text)
		}
	}
}

// ownLines tells, for each comment, its text and whether it starts its line.
func ownLines(source string) (comments []string) {
	for _, at := range comment.FindAllStringIndex(source, -1) {
		before := source[strings.LastIndex(source[:at[0]], "\n")+1 : at[0]]
		comments = append(comments, fmt.Sprint(source[at[0]:at[1]], strings.TrimSpace(before) == ""))
	}
	return comments
}

func TestFormattingKeepsTheSourceAndSettles(t *testing.T) {
	s := start(t)
	ink := func(text string) string { return strings.Join(strings.Fields(text), "") }
	for seed := range uint64(600) {
		a := &author{Rand: rand.New(rand.NewPCG(seed, 2)), atoms: shortAtoms, untidy: true}
		awkward := seed%4 == 0
		if awkward {
			a.atoms = slices.Concat(shortAtoms, awkwardAtoms)
		}
		source := a.gap("") + a.list(a.pick(heads...)+" ", 5, 0) + a.gap(" ") + a.form(4, 0) + a.gap("")
		once := s.format(source)
		for law, holds := range map[string]bool{
			"reads the same":        s.eval("(EQUAL '(NIL %s NIL NIL) '(NIL %s NIL NIL))", source, once) != lisp.Nil,
			"changes only spaces":   ink(once) == ink(source),
			"keeps comments' lines": slices.Equal(ownLines(once), ownLines(source)),
			"is settled":            s.format(once) == once,
			"fits":                  awkward || widest(regexp.MustCompile(` *`+comment.String()).ReplaceAllString(once, "")) <= 80,
		} {
			if !holds {
				t.Fatalf("seed %d: it is false that this %s:\n%s\nfrom:\n%s", seed, law, once, source)
			}
		}
	}
}
