;;; Saying why an answer may not be the best, and what to try.

(IN-MODULE NAT)

(DE WARN-OF-LIMITS (COST)
  "Warns if the search has left untried what may matter. COST is that of the answer, or NIL."
  (COND (*PROVED* (WARN-OF-TIES COST))
        ((AND (CUT-SHORT-P) *ONLY-COUNTING* (NOT *FORMS-LOST*))
         (CAUTION
           "stopped at the limit, after " *STEPS* " steps, with "
           "only other orders left to try; there may be more derivations; "
           (OTHER-MODE)))
        ((CUT-SHORT-P)
         (CAUTION "stopped at the limit, after " *STEPS* " steps; "
                  "the answer is the best so far, and --limit allows more; "
                  (OTHER-MODE)))
        ((NOT *FORMS-LOST*))
        ((OR *DOUBT* *DROPPING*)
         (CAUTION "a variable that is compared, copied or given to a "
                  "function had too many forms to try them all; "
                  "a better answer may exist, and --limit allows more; "
                  (OTHER-MODE)))
        (T (WARN-OF-TIES COST))))

(DE WARN-OF-TIES (COST)
  "Warns if an answer of COST may have derivations that were not counted."
  (AND
    COST (NOT (ABOVE-P *TIE* COST))
    (CAUTION
      "a variable that is compared had too many forms to try "
      "them all; the cost is the least, but there may be more derivations")))

(DE OTHER-MODE ()
  "Advice on the mode that suits the rules that have been applied."
  (COND ((SOME *APPLIED* (FUNCTION EQUATION-P))
         "for rules that reorder or grow, try --mode equal")
        (T "for rules that compute, try --mode normal")))

(DE EQUATION-P (ITEM)
  "True if ITEM's rule can always be applied again, or ITEM came back to where it began."
  (LET ((RULE (RULE-OF ITEM)) (RESULT (FETCH RESULT OF ITEM)))
    (OR (FETCH FEEDING OF (FETCH PRODUCTION OF ITEM))
        (AND (NOT (FINAL-P RULE))
             (OR (FIRST-P RESULT) (VARIABLE-P (FETCH LEFT OF RULE)))))))

;;; A step is never repeated, so final rules that go in a circle come to a stop, at a
;;; form that is no more finished than any other on the circle.

(DE WARN-OF-CIRCLE ()
  "Warns if final steps have come back to a form that they dropped, in a place still in use."
  (LET ((CIRCLE (AND *RETURNS* (FIRST-CIRCLE))))
    (AND CIRCLE
         (CAUTION "the final rules go in a circle, from "
                  (BRIEF (FORM-OF (FETCH TOP OF (CAR CIRCLE))))
                  " back to it by "
                  (CIRCLE-TEXT CIRCLE) "; the answer is where they stopped"))))

(DE FIRST-CIRCLE ()
  "The items of a circle, in order. *RETURNS* has those whose result had been rewritten before."
  (LET ((*ONWARD* (HASHARRAY)) (RETURNS (REVERSE *RETURNS*)) CIRCLE)
    (EACH (ITEM *APPLIED*)
      (AND (ALL-FINAL-P ITEM) (FILE-UNDER (FETCH TOP OF ITEM) ITEM *ONWARD*)))
    (WHILE (AND RETURNS (NULL CIRCLE))
      (LET* ((ITEM (POP RETURNS)) (START (FETCH RESULT OF ITEM)))
        (AND (GREATERP (FETCH USES OF (SITE ITEM)) 0)
             (SETQ CIRCLE (WAY-BACK START START (HASHARRAY))))))
    CIRCLE))

(DE ALL-FINAL-P (ITEM)
  "True if ITEM is a final step, and so are those inside it that it needed."
  (AND (FINAL-P (RULE-OF ITEM))
       (EVERY (RESULTS-MATCHED ITEM)
              (FUNCTION (LAMBDA (MEMBER)
                (FINAL-P (RULE-OF (FIRST-ITEM MEMBER))))))))

(DE WAY-BACK (MEMBER START PASSED)
  "The final items that lead from MEMBER to START, by members that are not in the table PASSED."
  (LET ((ITEMS (AND (NOT (GETHASH MEMBER PASSED)) (GETHASH MEMBER *ONWARD*)))
        WAY)
    (PUTHASH MEMBER T PASSED)
    (WHILE (AND ITEMS (NULL WAY))
      (LET* ((ITEM (POP ITEMS)) (NEXT (FETCH RESULT OF ITEM)))
        (COND ((EQ NEXT START) (SETQ WAY (LIST ITEM)))
              ((SETQ WAY (WAY-BACK NEXT START PASSED)) (PUSH WAY ITEM)))))
    WAY))

(DE CIRCLE-TEXT (ITEMS)
  "The names of the rules of ITEMS, each once."
  (LET (NAMES)
    (EACH (ITEM ITEMS)
      (LET ((NAME (RULE-NAME (RULE-OF ITEM))))
        (OR (MEMBER NAME NAMES) (PUSH NAMES NAME))))
    (CONCATLIST (CDR (MAPCONC (DREVERSE NAMES)
                              (FUNCTION (LAMBDA (NAME) (LIST ", " NAME))))))))
