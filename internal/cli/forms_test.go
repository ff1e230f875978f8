package cli

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

// A reader is a command, and the one file, or standard input, that is varied.
// WORD stands for a word beyond ASCII, which must come out as it went in.
type reader struct {
	command, file, text string
}

const stdin = "stdin"

var readers = []reader{
	{"f.lsp", "f.lsp", "; a comment\n(DE F (X)\n  (LIST X \"WORD\"))\n(PRINT (F 1))\n"},
	{"", stdin, "; a comment\n(DE F (X)\n  (LIST X \"WORD\"))\n(F 1)\n"},
	{"fmt f.lsp", "f.lsp", ";comment\n(DE F (X)\n  (LIST X \"WORD\"))\n"},
	{"parse g.pl", "g.pl", "% a comment\ns(X) --> [a], n(X).\nn(WORD) --> [WORD].\n"},
	{"parse g.pamps", "g.pamps", "% a comment\nS(*x) -> [a], N(*x).\nN(WORD) -> [WORD].\n"},
	{"parse g.cfg --tree", "g.cfg", "# a comment\n%start S\nS -> 'a' \\ \n  N\nN -> 'WORD' | 'b'\n"},
	{"parse g.lsp", "g.lsp", "; a comment\n(GRAMMAR\n ((S ?X) --> '?Y '?X))\n"},
	{"parse g.pl", stdin, "a WORD\na b\n"},
	{"dcgo parse g.dcgo", "g.dcgo", "% a comment\ns --> \"a\", t | t;\nt --> \"WORD\" | \"x\".\nwith_priority \"a\".\n"},
	{"dcgo parse g.dcgo", stdin, "x + WORD\nx\n"},
	{"dcgo unparse g.dcgo", stdin, "[\"+\", \"x\", \"WORD\"]\n \"x\"\n"},
	{"nat solve r.nat (a)", "r.nat", "; a comment\n(rule one (a) => \"WORD\")\n(rule two (*x + 0) => *x)\n"},
	{"nat solve r.nat -", stdin, "(\"WORD\"\n + 0)\n"},
	{"nat learn r.nat r.pairs -o new.nat --explain", "r.pairs", "; a comment\n((\"WORD\" + 0)\n \"WORD\")\n"},
	{"nat eval r.nat r.pairs", "r.pairs", "; a comment\n((\"WORD\" + 0)\n (\"WORD\"))\n"},
	{"ginfer classify m.model s.sexp", "s.sexp", "; a comment\n(\"WORD\" 6 6 0)\n(I 6 6 6)\n"},
	{"ginfer classify m.model s.csv", "s.csv", "sample, label, stroke, x, y\n1, WORD, 1, 0, 9\n1, WORD, 1, 0, 0\n"},
	{"ginfer classify m.model s.unipen", "s.unipen", ".SEGMENT CHARACTER ? ? \"WORD\"\n.PEN_DOWN\n0 9\n0 0\n.PEN_UP\n"},
	{"ginfer classify m.model s.inkml", "s.inkml",
		"<ink>\n<traceGroup>\n <annotation\ntype=\"truth\">WORD</annotation>\n <trace>0 9, 0 0</trace>\n</traceGroup>\n</ink>\n"},
	{"ginfer show m.model", "m.model", model},
}

const model = `(GINFER-MODEL 1)
(SETTINGS K 2 ALPHABET POSITION STEPS 4)
(CATEGORY "WORD" (1 C1))
(S1 (D6X2Y0T4) (1 "D6X2Y0T4"))
(S2 (D6X2Y2T3) (1 "D6X2Y2T3"))
(C1 ((D6X2Y2T3) (D6X2Y0T4)) (1 S2 S1))
(END)
`

// companions are what the commands need besides the file that is varied.
var companions = map[string]string{
	stdin:     "a WORD\n",
	"g.pl":    "s(X) --> [a, X].\n",
	"g.dcgo":  `s --> s, "+", t | t; t --> "WORD" | "x". with_priority "+".`,
	"r.nat":   "(rule two (*x + 0) => *x)\n",
	"m.model": model,
}

// A form is a way to save a text.
type form struct {
	name, word string
	change     func(string) string
	encoding   encoding.Encoding
	flag       string
}

const western, eastern = "café", "表示する"

var forms = []form{
	{name: "UTF-8 with a mark", word: eastern, encoding: unicode.UTF8BOM},
	{name: "UTF-16LE with CRLF", word: eastern, change: replacing("\n", "\r\n"), encoding: unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	{name: "UTF-16BE", word: eastern, encoding: unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
	{name: "UTF-16 without a mark", word: eastern, encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{name: "Shift_JIS", word: eastern, encoding: japanese.ShiftJIS},
	{name: "EUC-JP", word: eastern, encoding: japanese.EUCJP},
	{name: "Windows-1252", word: western, encoding: charmap.Windows1252},
	{name: "a named encoding", word: western, encoding: charmap.Macintosh, flag: "--encoding=mac-roman"},
	{name: "CRLF", word: western, change: replacing("\n", "\r\n")},
	{name: "CR", word: western, change: replacing("\n", "\r")},
	{name: "no last newline", word: western, change: func(text string) string { return strings.TrimSuffix(text, "\n") }},
	{name: "tabs", word: western, change: replacing(" ", "\t")},
	{name: "form feeds", word: western, change: func(text string) string { return "\f" + strings.Replace(text, "\n", "\n\f", 1) }},
	{name: "no-break spaces", word: western, change: replacing(" ", "\u00a0"), encoding: charmap.Windows1252},
	{name: "full-width spaces", word: eastern, change: replacing(" ", "\u3000"), encoding: japanese.ShiftJIS},
}

func replacing(old, new string) func(string) string { return strings.NewReplacer(old, new).Replace }

func TestEveryReaderTakesEveryForm(t *testing.T) {
	for _, r := range readers {
		t.Run(r.file+" of "+r.command, func(t *testing.T) {
			t.Parallel()
			clean := map[string]string{}
			for _, word := range []string{western, eastern} {
				if clean[word] = r.run(t, form{name: "plain", word: word}); !strings.Contains(clean[word], word) {
					t.Fatalf("%s is not in the result: %s", word, clean[word])
				}
			}
			for _, f := range forms {
				if got := r.run(t, f); got != clean[f.word] {
					t.Errorf("%s gave\n%s\nwant\n%s", f.name, got, clean[f.word])
				}
			}
		})
	}
}

// run returns all that the command prints. The companions are in f's encoding
// too, since --encoding is for all of them.
func (r reader) run(t *testing.T, f form) string {
	files := map[string]string{}
	for name, text := range companions {
		files[name] = f.encode(t, text)
	}
	text := r.text
	if f.change != nil {
		text = f.change(text)
	}
	files[r.file] = f.encode(t, text)
	cmd := exec.CommandContext(t.Context(), "lisp38", strings.Fields(r.command+" "+f.flag)...)
	cmd.Dir, cmd.Stdin = folderWith(t, files), strings.NewReader(files[stdin])
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Errorf("%s: %v", f.name, err)
	}
	return string(out)
}

func (f form) encode(t *testing.T, text string) string {
	text = strings.ReplaceAll(text, "WORD", f.word)
	if f.encoding == nil {
		return text
	}
	text, err := f.encoding.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// folderWith returns a new folder of files that anyone may read and write.
func folderWith(t *testing.T, files map[string]string) string {
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.WriteFile(path, []byte(text), 0o666), os.Chmod(path, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestLispTakesStrayNULs(t *testing.T) {
	padded := reader{"f.lsp", "f.lsp", "(PRINT\x00 'WORD)\x00\r(PRINT (NCHARS \"a\x00\"))\r" + strings.Repeat("\x00", 99)}
	if got := padded.run(t, form{name: "NULs", word: "A"}); got != "A\n2\n" {
		t.Errorf("got %q", got)
	}
}

func TestAnotherCodePageIsWarnedOf(t *testing.T) {
	twice := reader{"f.lsp f.lsp", "f.lsp", "(PRINT 1)\n; WORD\n"}
	got := twice.run(t, form{name: "Windows-1251", word: "привет, мир", encoding: charmap.Windows1251})
	if !strings.HasPrefix(got, "f.lsp:2: warning: this is read as Windows-1252, but") || !strings.HasSuffix(got, "UTF-8\n1\n1\n") || strings.Count(got, "warning") != 1 {
		t.Errorf("got %q; want one warning", got)
	}
}
