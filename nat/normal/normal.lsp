;;; Nat's normal mode: computing with rules. It rewrites the innermost part that a
;;; rule matches, by the first such rule, until none matches.
;;;
;;; The parts of a match are in normal form already, so a step has only to make the
;;; normal form of its right side. That is what a Lisp function does with its body,
;;; and so the rules are compiled. After this file, read
;;;
;;;   shapes     the outlines of lists, such as (ADD *2 *1), and the rules for each
;;;   compiler   a function for each shape
;;;   run        calling those to any depth, and noticing a circle

(MODULE NAT.NORMAL
  "Rewriting innermost first, to a normal form, by rules compiled to functions."
  (USES SYS.COMMON NAT.RULES)
  (EXPORTS IN-NORMAL-FORM)
  (FILES SHAPES COMPILER RUN))

(DE IN-NORMAL-FORM (SET PROBLEM OPTIONS)
  "NAT-SOLVE, in normal mode."
  (LET* ((*PROGRAM* (PROGRAM-OF SET))
         (LIMIT (AND (LISTGET OPTIONS 'LIMIT) (LIMIT-IN OPTIONS)))
         (GOAL (OPTION 'GOAL OPTIONS))
         (*WIDTH* (AND (LISTGET OPTIONS 'EXPLAIN) (NAME-WIDTH (RULES-OF SET))))
         (*TRACING* (LISTGET OPTIONS 'TRACE)))
    (AND *WIDTH* (EXPLAIN-LINE "cost" "rule" *WIDTH* PROBLEM))
    (RESULT (RUN PROBLEM
                 LIMIT
                 (AND (OR *WIDTH* *TRACING*) (FUNCTION SHOW-STEP)))
            GOAL)))

(DE SHOW-STEP (OLD NEW)
  "Prints the step just taken, which made NEW of the part OLD."
  (AND *TRACING*
       (PRINTLN "step " *STEPS* ", cost " *COST* ", " (RULE-NAME *RULE*) ": "
                (BRIEF OLD) " => " (BRIEF NEW)))
  (AND *WIDTH* (EXPLAIN-LINE *COST* (RULE-NAME *RULE*) *WIDTH* (WHOLE-FORM))))

(DE RESULT (OUTCOME GOAL)
  "What NAT-SOLVE gives for the OUTCOME of a run. GOAL is a list of it, if there is one."
  (LET* ((FORM (FETCH REACHED OF OUTCOME))
         (STEPS (FETCH STEPS OF OUTCOME))
         (MISSED (AND GOAL (NOT (SAME-P FORM (CAR GOAL))))))
    (COND ((FETCH CUT-SHORT OF OUTCOME)
           (CAUTION "stopped at the limit, after " (COUNTED STEPS "step")
                    "; the form is not yet normal, and --limit allows more"))
          (MISSED (CAUTION "the normal form is " (BRIEF FORM)
                           ", which is not the goal")))
    (COND (MISSED (LIST 'STEPS STEPS 'DERIVATIONS 0))
          (T (LIST 'ANSWER FORM
                   'COST (FETCH SPENT OF OUTCOME)
                   'STEPS STEPS
                   'DERIVATIONS 1)))))
