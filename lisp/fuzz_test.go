package lisp_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"lisp38/internal/fuzzing"
	"lisp38/lisp"
)

// interlispFiles has one for each read table.
var interlispFiles = []string{
	"(FILECREATED \" 1-Jan-80\" {DSK}DEMO.;1 90)\r(RPAQQ L (1 ' 2))\r(DECLARE: DONTCOPY (RECORD PAIR (A . B)) (PUTPROPS TWICE MACRO ((X) (BQUOTE (PLUS , X ,@ L)))))\r" +
		"(DEFINEQ (\x06\x02F\x06\x01 [LAMBDA (X) (* a; b) (if X then (fetch A of (create PAIR A _ (CHARCODE a))) else X+1]))\r(F L)\rSTOP\r(",
	"(DEFINE-FILE-INFO \x1ePACKAGE \"INTERLISP\" \x1eREADTABLE \"INTERLISP\")\n(RPAQ? |a b| `(IL:X ,(for I from 1 to 3 as C in '(A B) collect C)))\n(ADDTOVAR FNS #'CAR CL\x1eIF)\nSTOP\n",
	"(DEFINE-FILE-INFO PACKAGE \"XCL\" READTABLE \"XCL\") ; why\n(IL:RPAQQ \\x (\"a\\\"%\" [ ] IL:|if| 100%))\nIL:STOP\n",
}

// FuzzReader reads a file. Its error must have a line, and each of its forms
// must print as text that reads back the same.
func FuzzReader(f *testing.F) {
	s := fuzzing.NewSession(f)
	fuzzing.Run(f, fuzzing.Language{
		Seeds: append([]string{
			"#!/usr/bin/env lisp38\n(DE F (X . Y) ; why\n  [COND ((NULL X) 'a%b) (T \"100%% %\"sure%\"\"])\n",
			"(1 -2 +3 17Q 8Q 1. .5 -1.5e-7 1E21 1E 1+ %1 123456789012345678901234567890 4611686018427387904)",
			"`(A ,B ,@C . ,D) ``(,,A ,'B) (A, B) ''A (QUOTE . A) (QUOTE A B) (BQUOTE A)",
			"((A . B) (A . B C) (. A) (A .) (A %. B) (A . (B . NIL)) . .)",
			"\uFEFF(straße 日本語\u3000É\u00a0don't ǆ ı)\r\n\"two\r\nlines\" #<A> |x|",
		}, interlispFiles...),
		Words: []string{"|", `\`, "#'", "\x06", "\x1e", "IL:", "%", `"`, "]", "[", "“", "’", "1e999", "-0.0", "%\n", "%\r", "% ", "\x00", "\x1a", "\f", "\u2028", "\xff", "\xe3\x81", "#!"},
		Try: func(t *testing.T, text string) {
			s.Write(t, "f.lsp", text)
			if !s.Read(t, `(SETQ FORMS (READFILE "f.lsp" T))`, "f.lsp", "NUL") {
				return
			}
			// Each goes in a list, lest its text be taken for a file's heading.
			const changed = `(SUBSET (MAPCAR FORMS 'LIST) '(LAMBDA (X) (NOT (EQUAL X (READ (OPENSTRINGSTREAM (MKSTRING X T)))))))`
			if forms, _ := s.Use(t, changed); forms != "NIL" {
				t.Fatalf("these do not read back: %s", forms)
			}
			s.Read(t, `(SOURCE-TREE (FILE-TEXT "f.lsp") "f.lsp")`, "f.lsp")
		},
	})
}

// FuzzEvaluator types at the REPL, with no files and little time or room. Any
// error will do but an internal fault.
func FuzzEvaluator(f *testing.F) {
	in, err := lisp.New(lisp.Options{})
	if err != nil {
		f.Fatal(err)
	}
	seeds := slices.Concat(examples(f, in), typedInTranscripts(f), interlispFiles)
	fuzzing.Run(f, fuzzing.Language{Seeds: seeds, Words: vocabulary(in), Try: func(t *testing.T, text string) {
		opts := lisp.Options{Stdin: strings.NewReader(text), NoFiles: true, StepLimit: 20_000, HeapLimit: 2 << 20}
		if len(text)%8 == 0 { // a value that is not rooted is then soon spoilt
			opts.CollectAlways, opts.StepLimit = true, 200
		}
		in := fuzzing.New(t, opts)
		if strings.HasPrefix(text, "(FILECREATED") || strings.HasPrefix(text, "(DEFINE-FILE-INFO") {
			_, err := in.EvalString(t.Context(), text) // as a file, for its read table
			fuzzing.RefuseFault(t, err)
		}
		fuzzing.RefuseFault(t, in.REPL())
		fuzzing.RefuseFault(t, in.Close(false))
	}})
}

// vocabulary returns the names, and the odd values, that are worth trying in a form.
func vocabulary(in *lisp.Interp) []string {
	return slices.Concat(in.Symbols(), strings.Fields(`NIL T () . 0 -1 1000000 4611686018427387903 -4611686018427387904 99999999999999999999
		1.5 1E308 "" "text" ' , ,@ ] LAMBDA NLAMBDA MACRO FUNARG (HASHARRAY) (GENSYM)`),
		[]string{"`", "(ARRAY 2)", "(GETD 'CAR)", "(LET ((L (LIST 1))) (NCONC L L))", "(LET ((L (LIST 1))) (RPLACA L L))"})
}

// examples returns the forms that HELP shows, a few functions' to a seed.
func examples(f *testing.F, in *lisp.Interp) (seeds []string) {
	var all []string
	for _, name := range slices.Sorted(slices.Values(in.Symbols())) {
		help, err := in.EvalString(f.Context(), "(OUTPUT-OF (NLSETQ (HELP "+name+")))")
		if err != nil {
			f.Fatal(err)
		}
		for line := range strings.Lines(in.Text(help)) {
			if forms, _, ok := strings.Cut(line, " => "); ok {
				all = append(all, strings.TrimSpace(forms))
			}
		}
	}
	return joined(all, 3)
}

// typedInTranscripts returns what is typed at any prompt, in short runs.
func typedInTranscripts(f *testing.F) (seeds []string) {
	for _, transcript := range fuzzing.Files(f, "testdata/*.txt") {
		var inputs []string
		for _, typed := range input.FindAllStringSubmatch(transcript, -1) {
			inputs = append(inputs, strings.ReplaceAll(typed[1], "\n...", "\n"))
		}
		seeds = append(seeds, joined(inputs, 8)...)
	}
	return seeds
}

var input = regexp.MustCompile(`(?m)^(?:<-|\d+:)(.*(?:\n\.\.\..*)*)`)

func joined(lines []string, n int) (texts []string) {
	for some := range slices.Chunk(lines, n) {
		texts = append(texts, strings.Join(some, "\n")+"\n")
	}
	return texts
}
