package editor

import (
	"testing"

	"lisp38/lisp"
)

const largeLists = `(SETQ LONG (LIST 'END)) (SETQ DEEP (LIST 'END))
	(RPTQ 100000 (PROGN (SETQ LONG (CONS 'A LONG)) (SETQ DEEP (LIST DEEP))))`

func BenchmarkLargeExpressions(b *testing.B) {
	for _, bench := range []struct{ name, commands string }{
		{"search/long", "LONG (F END N)"},
		{"search/deep", "DEEP F END"},
		{"backward/deep", "DEEP BF END"},
		{"replace-and-undo/long", "LONG (R A B) UNDO"},
		{"replace-and-undo/deep", "DEEP (R END B) UNDO"},
		{"loop-and-undo/long", "LONG (LPQ F A (1 B)) UNDO"},
	} {
		b.Run(bench.name, func(b *testing.B) {
			r := newRig(b, lisp.Options{})
			r.eval(largeLists)
			for b.Loop() {
				r.eval("(EDITV " + bench.commands + ")")
			}
			r.expect("(COUNT LONG)", "100001")
			r.expect("(MEMB 'B LONG)", "NIL")
		})
	}
}

// These would not end in any reasonable time if the work were quadratic.
func TestLargeExpressions(t *testing.T) {
	r := newRig(t, lisp.Options{})
	r.eval(largeLists)
	r.expect("(EDITV LONG F END (1 Z) ^ (F A 100000) (1 Y)) (NTH LONG 99999)", "(A Y Z)")
	r.expect("(NLSETQ (EDITV LONG F (... -- A -- A -- A -- B)))", "NIL")
	r.expect("(EDITV DEEP F END (1 Z) ^ F (Z) UNDO ^ F (END))", "DEEP")
	r.expect("(NLSETQ (EDITV DEEP F END F NOTHING))", "NIL")
	r.expect("(NLSETQ (EDITE (LIST DEEP) (LIST 'F DEEP)))", "NIL")
	r.expect("(LET ((DOWN '(P))) (RPTQ 100000 (SETQ DOWN (CONS 1 DOWN))) (EQ DEEP (EDITE DEEP DOWN)))", "T")
}

func TestEditingInALoopPinsNoMemory(t *testing.T) {
	r := newRig(t, lisp.Options{HeapLimit: 1 << 20})
	r.expect(`(SETQ L (LIST 1))
		(RPTQ 20000 (PROGN
			(EDITE (LIST 1 2) '((1 (A B C D))))
			(EDITV L (1 (A B C D)))
			(LET ((NAME (GENSYM)))
				(SET NAME (LIST 1))
				(APPLY 'EDITV (LIST NAME '(1 (A B C D))))
				(SETTOPVAL NAME 'NOBIND))))
		L`, "((A B C D))")
}
