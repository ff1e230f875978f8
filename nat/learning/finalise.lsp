;;; Making learned rules final. An answer that is not the smallest form on its path is
;;; found without a goal only if the steps drop what they rewrite.
;;;
;;; A set of rules has a grade for each example: 2 if it gives the answer by itself, 1 if
;;; only as the goal, and 0 if not at all.

(IN-MODULE NAT.LEARNING)

;;; A score is of the rules SCORED, when some are MADE-FINAL.

(RECORD SCORE
  (SCORED MADE-FINAL GRADES
   WASTEFUL ; true if some example took a step that it did not need
   ENDLESS)) ; or ran into the limit

(DE FINALISE ()
  "Improves the score *BEST*: for all the unsolved examples together, and then for each that is left."
  (SETQ *BEST* (SCORE *KEPT* NIL))
  (FINALISE-FOR (UNSOLVED *BEST*))
  (EACH (EXAMPLE (UNSOLVED *BEST*)) (FINALISE-FOR (LIST EXAMPLE))))

(DE FINALISE-FOR (EXAMPLES)
  "Makes the EXAMPLES' rules final, if that raises a grade and lowers none."
  (LET ((NEW (SCORE-IF-FINAL (MAPCONC EXAMPLES (FUNCTION RULES-IN)))))
    (AND (NO-WORSE-P NEW *BEST*)
         (NOT (NO-WORSE-P *BEST* NEW))
         (SETQ *BEST* NEW))))

(DE FINALISE-DICTIONARY (GIVEN)
  "Makes all the dictionary among the GIVEN rules final, if a part is and no grade is lowered."
  ;; Else a word that no pair had would stay as it is, being smaller than its translation.
  (LET* ((RULES (SUBSET (FETCH SCORED OF *BEST*)
                        (FUNCTION (LAMBDA (RULE) (RUNS-P RULE)))))
         (ENTRIES (AMONG GIVEN (DICTIONARY RULES))))
    (COND ((AMONG ENTRIES (FETCH MADE-FINAL OF *BEST*))
           (LET ((NEW (SCORE-IF-FINAL ENTRIES)))
             (AND (NO-WORSE-P NEW *BEST*) (SETQ *BEST* NEW)))
           (WARN-OF-WORDS (SUBSET (AMONG GIVEN RULES)
                                  (FUNCTION WORD-RULE-P)))))))

(DE AMONG (RULES CANDIDATES)
  "Those of the CANDIDATES that are among the RULES. Two rules that are written alike are not the same."
  (SUBSET CANDIDATES (FUNCTION (LAMBDA (RULE) (MEMB RULE RULES)))))

(DE WARN-OF-WORDS (RULES)
  "Warns of the word RULES that *BEST* leaves as they were, not final."
  (LET* ((FINALS (FETCH MADE-FINAL OF *BEST*))
         (LEFT (LDIFF (WITH-FINALS RULES FINALS) FINALS)))
    (AND LEFT
         (WARN "warning: these word rules cannot be made final, so their words may stay as they are: "
               (NAMES (DREVERSE LEFT))))))

(DE SCORE-IF-FINAL (RULES)
  "What *BEST* would be with the RULES final too."
  (LET* ((OLD (FETCH MADE-FINAL OF *BEST*)) (NEW (WITH-FINALS RULES OLD)))
    (COND ((EQ NEW OLD) *BEST*) (T (SCORE (FETCH SCORED OF *BEST*) NEW)))))

(DE WITH-FINALS (RULES FINALS)
  "The list FINALS, with those of the RULES that can be made final and are not."
  (EACH (RULE RULES)
    (OR (FINAL-P RULE)
        (MEMB RULE FINALS)
        (NOT (RUNS-P RULE))
        (PUSH FINALS RULE)))
  FINALS)

(DE UNSOLVED (SCORE)
  "The examples whose answer the rules of SCORE do not give by themselves."
  (LET ((GRADES (FETCH GRADES OF SCORE)))
    (SUBSET *EXAMPLES* (FUNCTION (LAMBDA () (LESSP (POP GRADES) 2))))))

(DE NO-WORSE-P (NEW OLD)
  "True if no grade of the score NEW is lower than that of the OLD."
  (NOT (MEMB NIL
             (MAP2CAR (FETCH GRADES OF NEW)
                      (FETCH GRADES OF OLD)
                      (FUNCTION GEQ)))))

(DE SCORE (RULES FINALS)
  "The score of the RULES, with the FINALS made final."
  (LET ((SET (RULE-SET (MAPCAR RULES
                               (FUNCTION (LAMBDA (RULE)
                                 (RULE (FINAL-FORM RULE FINALS)
                                       (FETCH WHERE OF RULE)))))))
        (*SCORE* (CREATE SCORE SCORED ← RULES MADE-FINAL ← FINALS)))
    (REPLACE GRADES OF *SCORE*
      WITH (MAPCAR *EXAMPLES*
                   (FUNCTION (LAMBDA (EXAMPLE)
                     (JUDGED SET EXAMPLE (FUNCTION NOTED-GRADE))))))
    *SCORE*))

(DE NOTED-GRADE (ROOT EXAMPLE)
  "GRADE, which also notes in *SCORE* how the search went."
  (AND (CUT-SHORT-P) (REPLACE ENDLESS OF *SCORE* WITH T))
  (OR (STRAIGHT-P ROOT EXAMPLE) (REPLACE WASTEFUL OF *SCORE* WITH T))
  (GRADE ROOT EXAMPLE))

(DE JUDGED (SET EXAMPLE JUDGE)
  "Solves EXAMPLE's problem, and gives what the function JUDGE says of its place and EXAMPLE."
  (SOLVING SET (FETCH PROBLEM OF EXAMPLE)
           (LIST 'LIMIT (PLUS (LENGTH (FETCH STEPS OF EXAMPLE)) *LIMIT*))
           (FUNCTION (LAMBDA (ROOT)
             (SPEND (WORK-DONE))
             (SPEND-ON-STEPS (APPLIED-ITEMS))
             (APPLY* JUDGE ROOT EXAMPLE)))))

(DE GRADE (ROOT EXAMPLE)
  "The grade of the search from ROOT for EXAMPLE."
  (LET ((SMALLEST (SMALLEST ROOT)) (ANSWER (FETCH ANSWER OF EXAMPLE)))
    (COND ((AND SMALLEST (SAME-P (FETCH FORM OF SMALLEST) ANSWER)) 2)
          ((REACHING ROOT ANSWER) 1)
          (T 0))))

(DE WARN-OF-GRADE (EXAMPLE GRADE)
  "Warns unless the rules give EXAMPLE's answer by themselves."
  (SELECTQ GRADE
    (0 (WARN "warning: the learned rules do not solve "
             (FETCH LABEL OF EXAMPLE)))
    (1 (WARN "warning: the learned rules solve " (FETCH LABEL OF EXAMPLE)
             " only with its answer as the goal"))
    NIL))

(DE FINAL-FORM (RULE FINALS)
  "RULE as it is written, with a ! if it is one of the FINALS."
  (LET ((FORM (FETCH SOURCE OF RULE)))
    (COND ((MEMB RULE FINALS)
           (REPLACED '(CDR CDR CDR CAR)
                     (PACK* '! (FETCH OPERATOR OF RULE))
                     FORM))
          (T FORM))))
