;;; The ways to solve a problem by the same rules.

(IN-MODULE NAT)

(RECORD MODE (WORD SOLVER . CHOICES)) ; the options that it has, besides the common ones

(DEFVAR *MODES*
  (LIST `(LEAST ,(FUNCTION AT-LEAST-COST) PRIORITY APART SHARED DOT)
        `(NORMAL ,(FUNCTION IN-NORMAL-FORM))
        `(EQUAL ,(FUNCTION BY-EQUALITY) COST)))

(DEFVAR *OPTIONS*
  '(GOAL LIMIT PRIORITY APART TRACE EXPLAIN SHARED DOT MODE COST))
(DEFVAR *COMMON-OPTIONS* '(GOAL LIMIT TRACE EXPLAIN MODE))

(DE NAT-SOLVE (RULES PROBLEM OPTIONS)
  "Gives the ANSWER, COST, STEPS and DERIVATIONS as a property list. OPTIONS: GOAL, LIMIT, PRIORITY, APART, TRACE, EXPLAIN, SHARED, DOT, MODE, COST."
  (CHECK-OPTIONS OPTIONS *OPTIONS*)
  (CHECK-GOAL (FINITE (LISTGET OPTIONS 'GOAL)) (FINITE PROBLEM))
  (APPLY* (FETCH SOLVER OF (MODE-IN OPTIONS))
          (NAT-RULES RULES) PROBLEM OPTIONS))

(DE CHECK-GOAL (GOAL PROBLEM)
  "Warns if GOAL has what looks like a variable, unless PROBLEM has that atom too."
  (LET* ((ALL (VARIABLES GOAL))
         (STRAYS (AND ALL (LDIFFERENCE ALL (VARIABLES PROBLEM)))))
    (AND STRAYS
         (CAUTION "a goal is a form and not a pattern, so "
                  (TEXT (CAR STRAYS))
                  " in it is no variable and stands only for itself"))))

(DE MODE-IN (OPTIONS)
  "The mode that OPTIONS name, which must have all the others of them."
  (LET* ((WORD (OR (LISTGET OPTIONS 'MODE) 'LEAST)) (MODE (ASSOC WORD *MODES*)))
    (OR MODE
        (ERROR "ILLEGAL ARG" WORD "the mode must be least, normal or equal"))
    (EACH (NAME (LDIFFERENCE *OPTIONS*
                             (APPEND *COMMON-OPTIONS* (FETCH CHOICES OF MODE))))
      (AND (LISTGET OPTIONS NAME)
           (ERROR "ILLEGAL ARG" NAME
                  (CONCAT "the mode " (L-CASE WORD) " has no such option"))))
    MODE))
