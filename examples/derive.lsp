; Symbolic differentiation, with simplification by rewriting.
;
; A formula is a number, a variable, (FN U) or (OP U V), written with Lisp's
; own names: (PLUS (EXPT X 2) 1). What the program knows of mathematics is in
; two tables of rules. A rule is (PATTERN RESULT); in it U, V and W stand for
; any formula, M and N for numbers, and (D U) for the derivative of U.

(SETQ DERIVATIVE-RULES
      '(((PLUS U V) (PLUS (D U) (D V)))
        ((DIFFERENCE U V) (DIFFERENCE (D U) (D V)))
        ((MINUS U) (MINUS (D U)))
        ((TIMES U V) (PLUS (TIMES (D U) V) (TIMES U (D V))))
        ((QUOTIENT U V)
         (QUOTIENT (DIFFERENCE (TIMES (D U) V) (TIMES U (D V))) (EXPT V 2)))
        ((EXPT U N) (TIMES (D U) (TIMES N (EXPT U (DIFFERENCE N 1)))))
        ((SIN U) (TIMES (D U) (COS U)))
        ((COS U) (MINUS (TIMES (D U) (SIN U))))
        ((EXP U) (TIMES (D U) (EXP U)))
        ((LOG U) (QUOTIENT (D U) U))))

(SETQ SIMPLIFYING-RULES
      '(((PLUS 0 U) U)
        ((PLUS U 0) U)
        ((PLUS U U) (TIMES 2 U))
        ((PLUS U (MINUS V)) (DIFFERENCE U V))
        ((DIFFERENCE U 0) U)
        ((DIFFERENCE 0 U) (MINUS U))
        ((DIFFERENCE U U) 0)
        ((DIFFERENCE (PLUS U V) U) V)
        ((DIFFERENCE (PLUS U V) V) U)
        ((MINUS (MINUS U)) U)
        ((TIMES 0 U) 0)
        ((TIMES 1 U) U)
        ((TIMES U N) (TIMES N U))
        ((TIMES M (TIMES N U)) (TIMES (TIMES M N) U))
        ((TIMES (MINUS U) V) (MINUS (TIMES U V)))
        ((TIMES U (MINUS V)) (MINUS (TIMES U V)))
        ((TIMES U (QUOTIENT V W)) (QUOTIENT (TIMES U V) W))
        ((TIMES U U) (EXPT U 2))
        ((QUOTIENT 0 U) 0)
        ((QUOTIENT U 1) U)
        ((QUOTIENT U U) 1)
        ((EXPT U 0) 1)
        ((EXPT U 1) U)))

(DE OPERATOR (E)
  "The function or operator of the formula E."
  (CAR E))

(DE OPERANDS (E)
  "The formulas that the operator of E applies to."
  (CDR E))

(DE LEFT (E)
  "The first operand of E."
  (CADR E))

(DE RIGHT (E)
  "The second operand of E."
  (CADDR E))

(DE RULE-PATTERN (RULE)
  "What RULE applies to."
  (CAR RULE))

(DE RULE-RESULT (RULE)
  "What RULE puts in its place."
  (CADR RULE))

; Differentiating and simplifying.

(DE DERIVE (E VAR)
  "The simplified derivative of the formula E with respect to VAR."
  (COND ((EQ E VAR) 1)
        ((ATOM E) 0)
        (T (SIMPLIFY (DERIVE-PARTS (OR (REWRITE E DERIVATIVE-RULES)
                                       (ERROR "no rule for" E))
                                   VAR)))))

(DE DERIVE-PARTS (E VAR)
  "E with each (D U) replaced by the derivative of U."
  (COND ((ATOM E) E)
        ((EQ (OPERATOR E) 'D) (DERIVE (LEFT E) VAR))
        (T (MAPCAR E (FUNCTION (LAMBDA (PART) (DERIVE-PARTS PART VAR)))))))

(DE SIMPLIFY (E)
  "E rewritten, from the leaves up, until no rule applies."
  (COND ((ATOM E) E)
        (T (SIMPLIFY-TOP (MAPCAR E (FUNCTION SIMPLIFY))))))

(DE SIMPLIFY-TOP (E)
  "E simplified, given that its operands already are."
  (COND ((ARITHMETICP E) (EVAL E))
        (T (LET ((SIMPLER (REWRITE E SIMPLIFYING-RULES)))
             (COND (SIMPLER (SIMPLIFY SIMPLER))
                   (T E))))))

(DE ARITHMETICP (E)
  "True if Lisp can work E out exactly."
  (AND (MEMB (OPERATOR E) '(PLUS DIFFERENCE MINUS TIMES))
       (EVERY (OPERANDS E) (FUNCTION NUMBERP))))

; Rewriting. Bindings are a list of (VARIABLE . FORMULA), or FAIL.

(DE REWRITE (E RULES)
  "E as the first of RULES that fits it rewrites it, or NIL if none does."
  (AND RULES
       (LET ((BINDINGS (FIT (RULE-PATTERN (CAR RULES)) E NIL)))
         (COND ((EQ BINDINGS 'FAIL) (REWRITE E (CDR RULES)))
               (T (SUBLIS BINDINGS (RULE-RESULT (CAR RULES))))))))

(DE FIT (PATTERN E BINDINGS)
  "BINDINGS extended so that PATTERN stands for E, or FAIL."
  (COND ((EQ BINDINGS 'FAIL) 'FAIL)
        ((MEMB PATTERN '(U V W)) (FIT-VARIABLE PATTERN E BINDINGS))
        ((MEMB PATTERN '(M N))
         (COND ((NUMBERP E) (FIT-VARIABLE PATTERN E BINDINGS))
               (T 'FAIL)))
        ((AND (LISTP PATTERN) (LISTP E))
         (FIT (CDR PATTERN) (CDR E) (FIT (CAR PATTERN) (CAR E) BINDINGS)))
        ((EQUAL PATTERN E) BINDINGS)
        (T 'FAIL)))

(DE FIT-VARIABLE (NAME E BINDINGS)
  "BINDINGS with NAME bound to E, or FAIL if it is bound to something else."
  (LET ((OLD (ASSOC NAME BINDINGS)))
    (COND ((NULL OLD) (CONS (CONS NAME E) BINDINGS))
          ((EQUAL (CDR OLD) E) BINDINGS)
          (T 'FAIL))))

; Writing formulas as a textbook does. A notation is (OP SIGN OWN LEFT RIGHT):
; how tightly OP binds, and how tightly each operand must bind to go without
; parentheses.

(SETQ NOTATIONS
      '((PLUS " + " 1 1 1)
        (DIFFERENCE " - " 1 1 2)
        (TIMES " " 2 2 2)
        (QUOTIENT " / " 2 2 3)
        (EXPT "^" 3 4 4)))

(DE INFIX (E NEEDED)
  "E as a string, in parentheses if it binds less tightly than NEEDED."
  (COND ((ATOM E)
         (ENCLOSE-IF (AND (NUMBERP E) (MINUSP E) (GREATERP NEEDED 1))
                     (MKSTRING E)))
        ((ASSOC (OPERATOR E) NOTATIONS)
         (APPLY (FUNCTION INFIX-OPERATION)
                `(,E ,NEEDED ,@(CDR (ASSOC (OPERATOR E) NOTATIONS)))))
        ((EQ (OPERATOR E) 'MINUS)
         (ENCLOSE-IF (GREATERP NEEDED 1) (CONCAT "-" (INFIX (LEFT E) 2))))
        (T (CONCAT (OPERATOR E) "(" (INFIX (LEFT E) 0) ")"))))

(DE INFIX-OPERATION (E NEEDED SIGN OWN ON-LEFT ON-RIGHT)
  "The operands of E with SIGN between them, as a string."
  (ENCLOSE-IF (LESSP OWN NEEDED)
              (CONCAT (INFIX (LEFT E) ON-LEFT)
                      SIGN
                      (INFIX (RIGHT E) ON-RIGHT))))

(DE ENCLOSE-IF (TEST TEXT)
  "TEXT, in parentheses if TEST is true."
  (COND (TEST (CONCAT "(" TEXT ")"))
        (T TEXT)))

(DE SHOW-DERIVATIVE (E)
  "Prints E and its derivative with respect to X."
  (PRIN1 (CONCAT "d/dX  " (INFIX E 0)))
  (TAB 26)
  (PRINTLN "=  " (INFIX (DERIVE E 'X) 0)))

(MAPC '((PLUS (TIMES 3 (EXPT X 2)) (PLUS (TIMES A X) 5))
        (EXPT (PLUS (TIMES 2 X) 1) 3)
        (QUOTIENT X (PLUS X 1))
        (TIMES (SIN X) (COS X))
        (DIFFERENCE (TIMES X (LOG X)) X)
        (LOG (PLUS (EXPT X 2) 1))
        (EXP (MINUS (EXPT X 2))))
      (FUNCTION SHOW-DERIVATIVE))
