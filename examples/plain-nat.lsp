; A plain Nat, which rewrites a form at the least cost.
;
; A rule is (RULE NAME LEFT => RIGHT), perhaps followed by COST: N, and a name
; that starts with * is a variable. Think of each form as a town, and of each
; use of a rule as a road to another. The cheapest derivation is then the
; shortest route, which Dijkstra's method finds: always extend the cheapest
; route that is known, and the first to arrive at a form is the best.
;
; The real Nat (docs/nat.md) finds the same costs, and also has final rules and
; rules that call functions. Its chief idea is what this one lacks. Here N parts
; that can each be rewritten make 2^N forms; there they make N steps.

; A route ends in FORM, at a total COST, by the rule named BY from the route BEFORE.
(RECORD ROUTE (FORM COST BY BEFORE))

(RECORD RULE (WORD NAME LEFT ARROW RIGHT . OPTIONS))

(DE SOLVE (RULES PROBLEM GOAL)
  "The cheapest route from PROBLEM to GOAL, or NIL; with no GOAL, to the smallest form."
  (LET ((AGENDA (LIST (CREATE ROUTE FORM ← PROBLEM COST ← 0)))
        (REACHED (HASHARRAY NIL 'EQUAL))
        BEST)
    (WHILE (AND AGENDA (NOT (AND GOAL BEST)))
      (LET* ((ROUTE (POP AGENDA)) (FORM (FETCH FORM OF ROUTE)))
        (COND ((NOT (GETHASH FORM REACHED))
               (PUTHASH FORM T REACHED)
               (AND (BETTER-P FORM BEST GOAL) (SETQ BEST ROUTE))
               (SETQ AGENDA
                     (MERGE AGENDA
                            (SORT (EXTENSIONS ROUTE RULES) 'CHEAPER-P)
                            'CHEAPER-P))))))
    BEST))

(DE BETTER-P (FORM BEST GOAL)
  "True if FORM is a better answer than that of the route BEST, which was no dearer."
  (COND (GOAL (EQUAL FORM GOAL))
        (BEST (LESSP (COUNT FORM) (COUNT (FETCH FORM OF BEST))))
        (T T)))

(DE CHEAPER-P (A B)
  "True if the route A costs no more than B."
  (LEQ (FETCH COST OF A) (FETCH COST OF B)))

(DE EXTENSIONS (ROUTE RULES)
  "The routes that go one step further than ROUTE."
  (FOR RULE IN RULES
    JOIN (FOR NEW IN (REWRITES (FETCH FORM OF ROUTE) RULE)
           COLLECT (CREATE ROUTE
                     FORM ← NEW
                     COST ← (PLUS (FETCH COST OF ROUTE) (PRICE RULE))
                     BY ← (FETCH NAME OF RULE)
                     BEFORE ← ROUTE))))

(DE PRICE (RULE)
  "What one use of RULE costs."
  (OR (LISTGET (FETCH OPTIONS OF RULE) 'COST:) 1))

(DE REWRITES (FORM RULE)
  "Each form that one use of RULE makes of FORM: on all of it, in its head, or in its tail."
  (LET ((BINDINGS (MATCH-FORM (FETCH LEFT OF RULE) FORM NIL)))
    (APPEND (AND (NEQ BINDINGS 'FAIL)
                 (LIST (FILL-IN (FETCH RIGHT OF RULE) BINDINGS)))
            (AND (LISTP FORM)
                 (FOR HEAD IN (REWRITES (CAR FORM) RULE)
                   COLLECT (CONS HEAD (CDR FORM))))
            (AND (LISTP FORM)
                 (FOR TAIL IN (REWRITES (CDR FORM) RULE)
                   COLLECT (CONS (CAR FORM) TAIL))))))

(DE MATCH-FORM (PATTERN FORM BINDINGS)
  "The alist BINDINGS, with what makes PATTERN equal to FORM added; or FAIL."
  (COND ((EQ BINDINGS 'FAIL) 'FAIL)
        ((AND (VARIABLE-P PATTERN) (NOT (ASSOC PATTERN BINDINGS)))
         (CONS (CONS PATTERN FORM) BINDINGS))
        ((AND (LISTP PATTERN) (LISTP FORM))
         (MATCH-FORM (CDR PATTERN) (CDR FORM)
                     (MATCH-FORM (CAR PATTERN) (CAR FORM) BINDINGS)))
        ((AND (NLISTP PATTERN) (EQUAL (FILL-IN PATTERN BINDINGS) FORM))
         BINDINGS)
        (T 'FAIL)))

(DE FILL-IN (PATTERN BINDINGS)
  "PATTERN with the values that BINDINGS has for its variables."
  (COND ((LISTP PATTERN)
         (CONS (FILL-IN (CAR PATTERN) BINDINGS)
               (FILL-IN (CDR PATTERN) BINDINGS)))
        ((VARIABLE-P PATTERN) (CDR (ASSOC PATTERN BINDINGS)))
        (T PATTERN)))

(DE VARIABLE-P (X)
  "True of a name that starts with *, but for * itself."
  (AND (LITATOM X) (EQ (NTHCHAR X 1) '*) (NEQ X '*)))

(DE EXPLAIN (ROUTE)
  "Prints each form on ROUTE, after the cost so far and the rule that gave it."
  (COND (ROUTE (EXPLAIN (FETCH BEFORE OF ROUTE))
               (PRINTLN (FETCH COST OF ROUTE) " "
                        (OR (FETCH BY OF ROUTE) "given")
                        " " (FETCH FORM OF ROUTE)))))

(SETQ ALGEBRA
      '((RULE PLUS-ZERO (*X + 0) => *X)
        (RULE TIMES-ONE (*X * 1) => *X)
        (RULE CANCEL (*X - *X) => 0)
        (RULE TURN (*X * *Y) => (*Y * *X) COST: 2)))

(EXPLAIN (SOLVE ALGEBRA '((1 * X) + (Y - Y))))
