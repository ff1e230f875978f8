;;; Scoring rules on pairs, which should be ones that learning was not shown.
;;;
;;; Each problem is solved with no goal, since a new problem comes without its answer.

(IN-MODULE NAT.LEARNING)

(DEFVAR *EVAL-OPTIONS* '(MODE LIMIT))

(DE NAT-EVAL (RULES PAIRS OPTIONS)
  "Gives how many PAIRS there are and are SOLVED, their SHARE, the STEPS of all, and those MISSED. OPTIONS: MODE, LIMIT."
  (CHECK-OPTIONS OPTIONS *EVAL-OPTIONS*)
  (LET ((SET (NAT-RULES RULES))
        (EXAMPLES (READ-EXAMPLES PAIRS))
        (STEPS 0)
        MISSED)
    (OR EXAMPLES
        (ERROR "BAD PAIR" NIL
               (CONCAT (SOURCE-PLACE (AND (NLISTP PAIRS) PAIRS))
                       "there are no pairs to score")))
    (EACH (EXAMPLE EXAMPLES)
      (LET* ((PROBLEM (FETCH PROBLEM OF EXAMPLE))
             (ANSWER (FETCH ANSWER OF EXAMPLE))
             (RESULT (ATTEMPT EXAMPLE SET OPTIONS))
             (GOT (OPTION 'ANSWER RESULT)))
        (ADD STEPS (LISTGET RESULT 'STEPS))
        (COND ((NULL GOT) (PUSH MISSED (LIST PROBLEM ANSWER)))
              ((NOT (SAME-P (CAR GOT) ANSWER))
               (PUSH MISSED (LIST PROBLEM ANSWER (CAR GOT)))))))
    (LET* ((ALL (LENGTH EXAMPLES)) (SOLVED (DIFFERENCE ALL (LENGTH MISSED))))
      (LIST 'PAIRS ALL
            'SOLVED SOLVED
            'SHARE (QUOTIENT (FLOAT SOLVED) ALL)
            'STEPS STEPS
            'MISSED (DREVERSE MISSED)))))

(DE ATTEMPT (EXAMPLE SET OPTIONS)
  "NAT-SOLVE's result for EXAMPLE, which any warning names. Rules that never end give no answer."
  (LET ((*SUBJECT* (LIST (FETCH ORIGIN OF EXAMPLE) (FETCH LABEL OF EXAMPLE))))
    (CAR (OR (NLSETQ (NAT-SOLVE SET (FETCH PROBLEM OF EXAMPLE) OPTIONS))
             (LIST (APPLY (FUNCTION AFTER-FAULT) (ERRORN)))))))

(DE AFTER-FAULT (KIND CULPRIT REASON)
  "The result for a problem that has no normal form. Any other error is signalled again."
  (OR (EQUAL KIND "NO NORMAL FORM") (ERROR KIND CULPRIT REASON))
  (CAUTION REASON)
  (LIST 'STEPS 0))

(RECORD MISS (ASKED EXPECTED . GOT)) ; a list of the answer, if there was one

(DE NAT-EVAL-FILE (RULES PAIRS OPTIONS)
  "Prints the pairs that are missed and the score, as lisp38 nat eval."
  (CHECK-COMMAND OPTIONS (APPEND *EVAL-OPTIONS* '(JSON)))
  (LET ((SCORE (NAT-EVAL RULES PAIRS
                         (READ-OPTION-TEXTS (OPTIONS-AMONG *EVAL-OPTIONS*
                                                           OPTIONS)))))
    (COND ((LISTGET OPTIONS 'JSON) (PRINT-SCORE-AS-JSON SCORE))
          (T (PRINT-SCORE SCORE)))
    T))

(DE PRINT-SCORE (SCORE)
  "Prints a line for each miss in what NAT-EVAL gave, and one for the figures."
  (EACH (MISS (LISTGET SCORE 'MISSED))
    (PRINTLN "missed " (BRIEF (FETCH ASKED OF MISS))
             ": got "
             (COND ((FETCH GOT OF MISS) (BRIEF (CAR (FETCH GOT OF MISS))))
                   (T "no answer"))
             ", expected " (BRIEF (FETCH EXPECTED OF MISS))))
  (LET ((SOLVED (LISTGET SCORE 'SOLVED)) (ALL (LISTGET SCORE 'PAIRS)))
    ;; The share is rounded down, so that 100% means all.
    (PRINTLN "solved " SOLVED " of " (COUNTED ALL "pair")
             " (" (IQUOTIENT (TIMES 100 SOLVED) ALL) "%%) in "
             (COUNTED (LISTGET SCORE 'STEPS) "step"))))

(DE PRINT-SCORE-AS-JSON (SCORE)
  "Prints what NAT-EVAL gave as one object."
  (PRINTLN (JSON (LIST 'OBJECT
                       "pairs" (LISTGET SCORE 'PAIRS)
                       "solved" (LISTGET SCORE 'SOLVED)
                       "share" (LISTGET SCORE 'SHARE)
                       "steps" (LISTGET SCORE 'STEPS)
                       "missed"
                       (MAPCAR (LISTGET SCORE 'MISSED)
                               (FUNCTION MISS-OBJECT))))))

(DE MISS-OBJECT (MISS)
  "MISS, for JSON."
  (LIST 'OBJECT
        "problem" (MKSTRING (FETCH ASKED OF MISS) T)
        "expected" (MKSTRING (FETCH EXPECTED OF MISS) T)
        "got"
        (COND ((FETCH GOT OF MISS) (MKSTRING (CAR (FETCH GOT OF MISS)) T))
              (T 'NULL))))
