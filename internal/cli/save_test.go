package cli

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lisp38/lisp"
)

const (
	beforeEdited = "; a header\n(de keep (x)   'x) ; odd  spacing\n\n"
	edited       = `(de walk (tree depth) ; c1
  "Doc; not a comment."
  ;; c2
  (cond [(null tree) ; c3
         'none]
        ;; c4
        ((atom tree) (list tree . ; c5
                           depth))
        (t (prog (a b) ; c6
            again (setq a ` + "`" + `(x ,tree ; c7
                            ,@depth))
                  (walk (car tree) ; c8
                        (add1 depth) ; c9
                        )
                  (go again]`
	afterEdited = " ; c10\n(print   'done)"
)

var comment = regexp.MustCompile(`; c\d+`)

// Whatever is done to a definition, saving keeps every comment once, touches
// nothing round it, and writes what reads back as the definition.
func TestSavingAfterRandomEdits(t *testing.T) {
	t.Chdir(t.TempDir())
	commands := []string{
		"1", "2", "3", "-1", "-1", "0", "NX", "(1)", "(2)", "(3)", "(2 NEW)", "(-2 (NEW 1.0))", "(N (A (B)) 'C)", "(SW 2 3)", "(SW 1 -1)",
		"(MBD NOT)", "(MBD (COND (P &) (T 1)))", "(XTR 2)", "(XTR -1)", "(BI 2 3)", "(BO 2)", "(LI 2)", "(RO 2)", "(R TREE NODE)",
		"(MOVE 2 TO AFTER -1)", "(MOVE -1 TO N 2)", "DELETE", "(: X Y)", "(A (PRINT \"%%;\"))", "F WALK", "F PROG", "F BQUOTE",
	}
	saves := 0
	for seed := range uint64(600) {
		random := rand.New(rand.NewPCG(seed, 1))
		script := "4"
		for range 1 + random.IntN(8) {
			script += fmt.Sprintf(" (ORR (%s) NIL)", commands[random.IntN(len(commands))])
		}
		if err := os.WriteFile("f.lsp", []byte(beforeEdited+edited+afterEdited), 0o600); err != nil {
			t.Fatal(err)
		}
		in, _ := lisp.New(lisp.Options{Libraries: libraries, CollectAlways: seed%100 == 0})
		v, err := in.EvalString(t.Context(), "(LOAD 'F) (EDITF WALK "+script+") (AND (EXPRP 'WALK) (SAVEFNS F))")
		if err != nil {
			t.Fatalf("%s: %v", script, err)
		}
		if v == lisp.Nil {
			continue
		}
		saves++
		data, _ := os.ReadFile("f.lsp")
		text := string(data)
		kept, want := comment.FindAllString(text, -1), comment.FindAllString(edited+afterEdited, -1)
		slices.Sort(kept)
		slices.Sort(want)
		v, err = in.EvalString(t.Context(), "(SETQ OLD (GETD 'WALK)) (LOADFNS F) (AND (EQUAL OLD (GETD 'WALK)) (NULL (SAVEFNS F)))")
		if v != lisp.T || !slices.Equal(kept, want) || !strings.HasPrefix(text, beforeEdited) || !strings.HasSuffix(text, afterEdited) {
			t.Fatalf("after %s (%v):\n%s", script, err, text)
		}
	}
	if saves < 300 {
		t.Errorf("only %d scripts changed anything", saves)
	}
}
