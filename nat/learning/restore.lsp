;;; Bringing back general rules, where the pairs do not rule them out.
;;;
;;; Decomposition retires a rule as soon as it can take a step off any path, though that
;;; step may do no harm. So a law that one pair taught can be narrowed, on account of
;;; another, until it fits the first pair alone. Here each such rule is tried again as
;;; the last rule. Final rules are taken in order, so it is then the default, and the
;;; special rules before it are its exceptions.

(IN-MODULE NAT.LEARNING)

;;; *RETIRED* has a retirement for each deleted rule that some path used, the last first.

(RECORD RETIREMENT
  (RETIREE GROUNDS
   WITNESS ; the example in which it led away
   CONTENTED)) ; one that used it and was not led away, if there was any

(DE RESTORED (OLD RETIREMENT)
  "The score with RETIREMENT's rule back in place of its cases, if that is to be preferred; else OLD."
  (LET* ((RULE (FETCH RETIREE OF RETIREMENT))
         (CASES (SUBSET (FETCH SCORED OF OLD)
                        (FUNCTION (LAMBDA (KEPT) (CASE-OF-P KEPT RULE)))))
         (NARROW (AND (SOME CASES (FUNCTION CONSTANTS-KEPT))
                      (NOT (CONSTANTS-KEPT RULE))))
         (NEW (AND (OR NARROW (FETCH CONTENTED OF RETIREMENT))
                   (NOT (COVERED-P RULE (FETCH SCORED OF OLD)))
                   (SCORE-WITH RETIREMENT CASES OLD NARROW))))
    (AND NEW
         (FETCH WASTEFUL OF NEW)
         (WARN-OF-NEED RULE (FETCH GROUNDS OF RETIREMENT)))
    (OR NEW OLD)))

(DE CASE-OF-P (RULE GENERAL)
  "True if RULE was made by narrowing the rule GENERAL, at once or by degrees."
  (LET ((PARENT (GETHASH RULE *PARENTS*)))
    (AND PARENT (OR (EQ PARENT GENERAL) (CASE-OF-P PARENT GENERAL)))))

(DE COVERED-P (RULE RULES)
  "True if one of the RULES is the same as RULE, or has it as a case."
  (SOME RULES
        (FUNCTION (LAMBDA (KEPT)
          (OR (CASE-OF-P RULE KEPT) (SAME-RULE-P KEPT RULE))))))

(DE SCORE-WITH (RETIREMENT CASES OLD MAY-WASTE)
  "A score that fits the pairs as well as OLD does, with RETIREMENT's rule for its CASES; or NIL."
  (LET ((RULES (APPEND (LDIFFERENCE (FETCH SCORED OF OLD) CASES)
                       (LIST (FETCH RETIREE OF RETIREMENT))))
        (CHOICES (FINALS-TO-TRY RETIREMENT CASES (FETCH MADE-FINAL OF OLD)))
        FOUND)
    (WHILE (AND CHOICES (NOT FOUND))
      (LET ((NEW (SCORE RULES (POP CHOICES))))
        (AND (NO-WORSE-P NEW OLD)
             (NOT (FETCH ENDLESS OF NEW))
             (NOT (MEMB (FETCH WITNESS OF RETIREMENT) (UNSOLVED NEW)))
             (OR MAY-WASTE (NOT (FETCH WASTEFUL OF NEW)))
             (SETQ FOUND NEW))))
    FOUND))

(DE FINALS-TO-TRY (RETIREMENT CASES FINALS)
  "The lists of rules that might be made final. The retired one is, if those that did its work are."
  (LET* ((RULE (FETCH RETIREE OF RETIREMENT))
         (CONTENTED (FETCH CONTENTED OF RETIREMENT))
         (HEIRS (APPEND CASES (AND CONTENTED (RULES-IN CONTENTED))))
         ;; An exception goes before a final default only if it is final too.
         (EXCEPTIONS (RULES-IN (FETCH WITNESS OF RETIREMENT))))
    (COND ((SOME HEIRS
                 (FUNCTION (LAMBDA (HEIR)
                   (OR (FINAL-P HEIR) (MEMB HEIR FINALS)))))
           (LIST (WITH-FINALS (LIST RULE) FINALS)
                 (WITH-FINALS (CONS RULE EXCEPTIONS) FINALS)))
          (T (LIST FINALS)))))
