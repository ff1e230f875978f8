package lisp_test

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"lisp38/internal/fuzzing"
	"lisp38/lisp"
)

// No program can tell machine code from closures. So the same text is typed at
// each tier, and all that they print is compared.

// FuzzTiers has two kinds of input: text to type, and any text as the seed of a random program.
func FuzzTiers(f *testing.F) {
	in := start(f, lisp.Options{})
	seeds := typedInTranscripts(f)
	for _, forms := range examples(f, in) {
		seeds = append(seeds, "(DE TRY ()\n"+forms+")\n(TRY)\n(TRY)\n(BT)\n(TRY)\n")
	}
	for seed := range 40 {
		seeds = append(seeds, unrulyProgram(fmt.Sprint(seed)))
	}
	random := fuzzing.Language{Seeds: []string{"any text"}, Try: tryUnrulyProgram}
	fuzzing.Run(f, fuzzing.Language{Seeds: seeds, Words: vocabulary(in), Try: compareTiers}, random, random)
}

func TestTiersAgreeOnRandomPrograms(t *testing.T) {
	for seed := range 100 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { tryUnrulyProgram(t, t.Name()) })
	}
}

func tryUnrulyProgram(t *testing.T, seed string) {
	text := unrulyProgram(seed)
	defer func() {
		if t.Failed() {
			t.Logf("the program:\n%s", text)
		}
	}()
	compareTiers(t, text)
}

var (
	// incomparable names what shows the clock, the collector or the tier itself.
	incomparable = regexp.MustCompile(`(?i)CLOCK|DATE|RECLAIM|RANDSET|LAST-PROFILE|OBLIST|DISASSEMBLE`)
	// exhaustion comes at a point that depends on how much has been compiled.
	exhaustion = regexp.MustCompile(`STORAGE FULL|STACK OVERFLOW`)
	cellCounts = regexp.MustCompile(`\(CELLS \d+\)`)
	timing     = regexp.MustCompile(`[\d.]+ ms| +\d+\.\d{3} `)
)

// counting is a form whose value cellCounts matches.
const counting = "(CONS 'CELLS (CONS (CONSCOUNT)))"

func compareTiers(t *testing.T, text string) {
	if incomparable.MatchString(text) {
		t.Skip("its output may differ")
	}
	// Either of the limits sends every call the slow way, so most runs have neither.
	opts := lisp.Options{NoFiles: true, HeapLimit: 4 << 20}
	opts.CollectAlways = len(text)%16 == 0 && !strings.Contains(text, warming)
	want, ended := typeAt(t, "never", text, opts, 300*time.Millisecond)
	if !ended || exhaustion.MatchString(want) {
		t.Skip("it takes too much time or room")
	}
	for _, tier := range []string{"always", "when hot"} {
		got, ended := typeAt(t, tier, text, opts, 8*time.Second)
		if !ended {
			t.Fatalf("native %s, it does not end", tier)
		}
		want := want
		if tier == "always" {
			// What is compiled ahead is watched too, so a change there has the macros round it expanded again.
			got, want = cellCounts.ReplaceAllString(got, ""), cellCounts.ReplaceAllString(want, "")
		}
		if got != want && !strings.Contains(got, "STORAGE FULL") {
			t.Fatalf("native %s, %s", tier, firstDifference(got, want))
		}
	}
}

// typeAt returns what is printed for text, and then the count of cells. It reports whether that was all in time.
func typeAt(t *testing.T, tier, text string, opts lisp.Options, patience time.Duration) (printed string, ended bool) {
	t.Setenv("LISP38_NATIVE", tier)
	var out strings.Builder
	opts.Stdin, opts.Stdout, opts.Stderr = strings.NewReader("(RANDSET 1)\n"+text+"\n(BT)\n"+counting+"\n"), &out, &out
	opts.Report = func(e *lisp.Error) {
		fuzzing.RefuseFault(t, e)
		fmt.Fprintln(&out, e)
	}
	in := fuzzing.New(t, opts)
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	done := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		for { // the REPL goes on after each
			in.Interrupt()
			select {
			case <-done:
				return
			case <-time.After(time.Millisecond):
			}
		}
	})
	err := in.REPL()
	ended = stop()
	close(done)
	fuzzing.RefuseFault(t, err)
	fmt.Fprintln(&out, err, in.Close(false))
	lines := strings.SplitAfter(timing.ReplaceAllString(out.String(), " "), "\n")
	if strings.Contains(strings.ToUpper(text), "PROFILE") { // its rows are in the order of their times
		slices.Sort(lines)
	}
	return strings.Join(lines, ""), ended
}

func firstDifference(got, want string) string {
	a, b := strings.Split(got+"\nno more", "\n"), strings.Split(want+"\nno more", "\n")
	i := 0
	for i < min(len(a), len(b))-1 && a[i] == b[i] {
		i++
	}
	return fmt.Sprintf("line %d is\n%.2000s\nand by the closures\n%.2000s\nafter\n%.2000s", i+1, a[i], b[i], strings.Join(b[max(0, i-3):i], "\n"))
}

// warming starts a form that runs a call often enough to make it hot.
const warming = "(RPTQ 450"

// unrulyProgram returns definitions, and calls of them, with changes both between the calls and during them.
func unrulyProgram(seed string) string {
	w := &writer{Rand: rand.New(rand.NewChaCha8(sha256.Sum256([]byte(seed)))), isUnruly: true}
	names, defs := []atom{"F", "G", "H"}, map[atom]term{}
	for _, name := range names {
		defs[name] = [...]func() term{
			func() term { return w.lambda(3+w.IntN(2), "LAMBDA") },
			func() term { return w.lambda(4, "LAMBDA") },
			func() term { return w.recursion(name) },
			func() term { return list(atom("LAMBDA"), atom("K"), w.tick(), car(cdr(cdr(w.nospread(4))))) },
		}[w.IntN(4)]()
	}
	for _, cell := range w.edits {
		cell.car = w.changeLater(defs)
	}
	var text strings.Builder
	text.WriteString(setting + "(SETQ A NIL) (SETQ TABLE (HASHARRAY)) (SETQ RPTN 1) (SETQ FUEL 0) (DEFMACRO TWICE (FORM) (LIST 'PROGN FORM FORM))\n")
	for _, name := range names {
		fmt.Fprintf(&text, "(PUTD '%s '%s)\n", name, defs[name])
	}
	isHot := w.IntN(3) == 0
	for range 6 {
		call := fmt.Sprintf("(PROG () (SETQ FUEL 40) (RETURN %s) A)", w.forms(2, w.IntN(3), w.function(), w.data(1)))
		if isHot {
			fmt.Fprintf(&text, "%s (SETQ X 1) (SETQ Y (LIST 1)) (SETQ Z NIL) (NLSETQ %s))\n", warming, call)
		}
		fmt.Fprintf(&text, "%s\n(BT)\n%[1]s\n(LIST L N X Y Z (ELT V 2) FUEL)\n%[2]s\n", call, counting)
		if w.IntN(3) == 0 {
			fmt.Fprintln(&text, w.change(defs))
		}
	}
	return text.String()
}

// changeLater is change, but leaves the definitions as they are.
func (w *writer) changeLater(defs map[atom]term) term {
	holder := w.holders[w.IntN(len(w.holders))]
	for _, name := range []atom{"F", "G", "H"} {
		if path := pathTo(holder, defs[name], list(atom("GETD"), quoted(name))); path != nil && w.IntN(4) > 0 {
			if w.IntN(4) == 0 {
				return list(atom("RPLACD"), path, quoted(w.forms(2, w.IntN(3))))
			}
			return list(atom("RPLACA"), path, quoted(w.form(2)))
		}
	}
	name := pick(w, w.function(), w.function(), "CAR", "ADD1", "EQ", "CONS", "LENGTH", "MAPC", "TWICE")
	return list(atom("PUTD"), quoted(name), quoted(w.lambda(2, pick[atom](w, "LAMBDA", "LAMBDA", "NLAMBDA"))))
}

// tick returns a form that keeps an unruly program from running for ever.
func (w *writer) tick() term {
	if !w.isUnruly {
		return truth
	}
	return atom("(OR (GEQ (SETQ FUEL (SUB1 FUEL)) 0) (ERROR 'SPENT))")
}

// unruly returns a form that the reference has no meaning for.
func (w *writer) unruly(depth int) term {
	switch w.IntN(17) {
	case 0, 1, 2, 3: // a change in the middle of a call, perhaps only once that is hot
		edit := &pair{null, null}
		w.edits = append(w.edits, edit)
		when := list(atom("ZEROP"), list(atom("REMAINDER"), atom("(SUB1 RPTN)"), big.NewInt(pick[int64](w, 1, 7, 500, 500))))
		return w.forms(depth, 1, atom("PROGN"), &pair{atom("AND"), &pair{when, edit}})
	case 4:
		return w.forms(depth, 1, atom("RETFROM"), quoted(w.function()))
	case 5:
		return w.forms(depth, 2, pick[atom](w, "UNWIND-PROTECT", "APPEND", "EQP", "ELT", "GETPROP", "MEMB", "ASSOC"))
	case 6:
		return w.forms(depth, 1, pick[atom](w, "TWICE", "FIXP", "FLOATP", "STRINGP", "SMALLP", "ARRAYP", "CDDAR", "ERSETQ", "UNDEFINED"))
	case 7:
		return pick[atom](w, "1.5", "0.0", `"text"`, "V", "UNSET", "(SYS.UNBIND 'Z)", "(ARG K 1)", "(SETARG K 1 X)", "(CONSCOUNT)")
	case 8:
		return list(pick[atom](w, "MAPCAR", "MAPC", "SUBSET", "SOME", "EVERY", "MAPCONC", "APPLY*"), w.data(depth), quoted(w.function()))
	case 9:
		return w.forms(depth, w.IntN(6), atom("APPLY*"), list(atom("FUNCTION"), w.lambda(depth, "LAMBDA"), pick[atom](w, "", "(X)")))
	case 10:
		return list(atom("BQUOTE"), list(w.label(), w.forms(depth, 1, splice), list(w.forms(depth, 1, unquote))))
	case 11:
		return w.forms(depth, 1, atom("RPTQ"), big.NewInt(3))
	case 12:
		return w.forms(depth, 1, atom("SELECTQ"), w.form(2), w.forms(depth, 1, atom(`(A 1 1.5 "text" NIL)`)), w.forms(depth, 1, w.number()))
	case 13:
		return list(pick[atom](w, "MEMBER", "GETHASH"), w.form(1), [...]term{w.data(depth), atom("TABLE")}[w.IntN(2)])
	case 14:
		return list(pick[atom](w, "PUTHASH", "PUTPROP"), w.form(1), w.form(1), atom("TABLE"))
	case 15:
		return [...]term{list(atom("LAST"), w.data(depth)), list(pick[atom](w, "NTH", "NCONC"), w.data(depth), w.form(1))}[w.IntN(2)]
	}
	return w.forms(depth, 2+w.IntN(4), pick[atom](w, "PLUS", "TIMES", "MAX", "LOGXOR", "LESSP", "QUOTIENT"))
}

const splice = atom(`\,@`)
