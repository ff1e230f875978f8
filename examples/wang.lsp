; Wang's algorithm, which proves or refutes any formula of propositional logic.
;
; A formula is an atom, (NOT P), or (OP P Q) with OP one of AND, OR, IMPLIES
; and IFF. A sequent has formulas on a left and a right side, and claims that
; if all on the left are true, one on the right is. Each rule removes one
; connective, leaving one or two simpler sequents. When only atoms remain, the
; sequent holds if some atom is on both sides. If none is, then making the left
; ones true and the right ones false is a counterexample.

(SETQ WANG-RULES
      ; (CONNECTIVE WHEN-ON-THE-LEFT WHEN-ON-THE-RIGHT). Each lists the sequents
      ; that remain, by what they add: (TO-THE-LEFT TO-THE-RIGHT).
      '((NOT ((() (P)))
             (((P) ())))
        (AND (((P Q) ()))
             ((() (P)) (() (Q))))
        (OR (((P) ()) ((Q) ()))
            ((() (P Q))))
        (IMPLIES ((() (P)) ((Q) ()))
                 (((P) (Q))))
        (IFF (((P Q) ()) (() (P Q)))
             (((P) (Q)) ((Q) (P))))))

(DE MAKE-SEQUENT (LEFT RIGHT)
  "The claim that the formulas LEFT together imply one of the formulas RIGHT."
  (LIST LEFT RIGHT))

(DE LEFT-SIDE (SEQUENT)
  "The formulas that SEQUENT assumes."
  (CAR SEQUENT))

(DE RIGHT-SIDE (SEQUENT)
  "The formulas of which SEQUENT claims one."
  (CADR SEQUENT))

(DE LEFT-BRANCHES (FORMULA)
  "What must be proved in place of FORMULA on the left."
  (CADR (RULE-FOR FORMULA)))

(DE RIGHT-BRANCHES (FORMULA)
  "What must be proved in place of FORMULA on the right."
  (CADDR (RULE-FOR FORMULA)))

(DE RULE-FOR (FORMULA)
  "The rule for the connective of FORMULA, with its operands for P and Q."
  (SUBPAIR '(P Q)
           (CDR FORMULA)
           (OR (ASSOC (CAR FORMULA) WANG-RULES)
               (ERROR "unknown connective in" FORMULA))))

(DE REFUTE (LEFT RIGHT)
  "A sequent of atoms that shows LEFT need not imply RIGHT, or NIL if it must."
  (LET ((ASSUMED (FIRST-COMPOUND LEFT))
        (CLAIMED (FIRST-COMPOUND RIGHT)))
    (COND ((INTERSECTION LEFT RIGHT) NIL)
          (ASSUMED
           (REFUTE-ANY (LEFT-BRANCHES ASSUMED) (REMOVE ASSUMED LEFT) RIGHT))
          (CLAIMED
           (REFUTE-ANY (RIGHT-BRANCHES CLAIMED) LEFT (REMOVE CLAIMED RIGHT)))
          (T (MAKE-SEQUENT LEFT RIGHT)))))

(DE REFUTE-ANY (BRANCHES LEFT RIGHT)
  "The first refutation of one of BRANCHES, added to LEFT and RIGHT, or NIL."
  (AND BRANCHES
       (OR (REFUTE (UNION (LEFT-SIDE (CAR BRANCHES)) LEFT)
                   (UNION (RIGHT-SIDE (CAR BRANCHES)) RIGHT))
           (REFUTE-ANY (CDR BRANCHES) LEFT RIGHT))))

(DE FIRST-COMPOUND (FORMULAS)
  "The first of FORMULAS that has a connective, or NIL."
  (CAR (SOME FORMULAS (FUNCTION LISTP))))

(DE JUDGE (FORMULA)
  "Prints FORMULA, and that it is a theorem or when it is false."
  (LET ((COUNTEREXAMPLE (REFUTE NIL (LIST FORMULA))))
    (PRINT FORMULA)
    (COND (COUNTEREXAMPLE
           (PRINTLN "    fails when "
                    (APPEND (ASSIGNING (LEFT-SIDE COUNTEREXAMPLE) 'TRUE)
                            (ASSIGNING (RIGHT-SIDE COUNTEREXAMPLE) 'FALSE))))
          (T (PRINTLN "    is a theorem")))))

(DE ASSIGNING (ATOMS TRUTH)
  "A list that pairs each of ATOMS with TRUTH."
  (MAPCAR ATOMS (FUNCTION (LAMBDA (NAME) (LIST NAME TRUTH)))))

(MAPC '((OR A (NOT A))
        (IMPLIES (AND (IMPLIES A B) (IMPLIES B C)) (IMPLIES A C))
        (IFF (NOT (AND A B)) (OR (NOT A) (NOT B)))
        (IMPLIES (IMPLIES (IMPLIES A B) A) A)
        (IMPLIES (AND (IMPLIES RAIN WET) WET) RAIN)
        (IFF (AND A (OR B C)) (OR (AND A B) C)))
      (FUNCTION JUDGE))
