;;; Productions: rules made ready to run in one direction.
;;;
;;; Most variables are bound to a place, with all that it may yet become, and that
;;; is why one step serves many forms. But a variable must be pinned to one exact
;;; form at a time if it is compared, copied, or seen by a function. The plan says
;;; what to do about that after a match.
;;;
;;; A match lists its places last first, and an index counts in that list.

(IN-MODULE NAT)

(TREERECORD PRODUCTION
  (RULE
   TEMPLATE ; of its result: an index, (NIL . ATOM), or a cell of two templates
   PLAN ; a list of stages
   RANK ; its place among the rules
   REARRANGING ; true if it only reorders; see postpone.lsp
   FEEDING ; true if it feeds itself; see goal.lsp
   COMPARED ; (VARIABLE . INDEXES) for each that is matched twice; see common.lsp
   ONLY-COMPARES)) ; true if it has no other use for the forms that it pins

;;; A stage's ACTION is to PIN the VARIABLE that is at INDEX and at the path UPWARD, to
;;; MAKE it by the default CLAUSE, or to TEST the restriction CLAUSE.

(RECORD STAGE (ACTION VARIABLE CLAUSE INDEX . UPWARD))

(DE PRODUCTION (RULE BACKWARD RANK)
  "The production for RULE."
  (LET* ((OCCURRENCES (OCCURRENCES (FROM RULE BACKWARD)))
         (DEFAULTS (DEFAULTS RULE BACKWARD))
         (VARIABLES (MAPCAR (APPEND OCCURRENCES DEFAULTS) (FUNCTION CAR)))
         (STAGES (NCONC (PIN-STAGES OCCURRENCES (PINNED RULE BACKWARD))
                        (MAPCAR DEFAULTS (FUNCTION MAKE-STAGE)))))
    (CREATE PRODUCTION
      RULE ← RULE
      TEMPLATE ← (TEMPLATE (TO RULE BACKWARD) VARIABLES)
      PLAN ← (WITH-TESTS STAGES (FETCH RESTRICTIONS OF RULE) NIL)
      RANK ← RANK
      REARRANGING ← (REARRANGES-P RULE)
      FEEDING ← (FEEDS-ITSELF-P RULE)
      COMPARED ← (COMPARISONS STAGES)
      ONLY-COMPARES ← (AND STAGES (ONLY-COMPARES-P RULE BACKWARD)))))

(DE COMPARISONS (STAGES)
  "Each variable that several of the STAGES pin, in front of its indexes."
  (LET (ALL)
    (EACH (STAGE STAGES)
      (LET ((VARIABLE (FETCH VARIABLE OF STAGE)))
        (OR (ASSOC VARIABLE ALL) (PUSH ALL (LIST VARIABLE)))
        (NCONC1 (ASSOC VARIABLE ALL) (FETCH INDEX OF STAGE))))
    (SUBSET ALL (FUNCTION CDDR))))

(DE ONLY-COMPARES-P (RULE BACKWARD)
  "True if no pinned variable of RULE is in its result, or is seen by a function."
  (AND (NULL (DEFAULTS RULE BACKWARD))
       (NULL (INTERSECTION (PINNED RULE BACKWARD)
                           (VARIABLES (CONS (TO RULE BACKWARD)
                                            (RESTRICTED RULE)))))))

(DE TEMPLATE (PATTERN VARIABLES)
  "The template for PATTERN, where the places will be those of VARIABLES."
  (COND ((LISTP PATTERN)
         (CONS (TEMPLATE (CAR PATTERN) VARIABLES)
               (TEMPLATE (CDR PATTERN) VARIABLES)))
        ((VARIABLE-P PATTERN)
         (ADD1 (DIFFERENCE (LENGTH VARIABLES)
                           (LENGTH (MEMB PATTERN VARIABLES)))))
        (T (CONS NIL PATTERN))))

(DE PINNED (RULE BACKWARD)
  "The variables of RULE that must be pinned. A default's function may look at any."
  (LET ((SEEN (VARIABLES (RESTRICTED RULE))))
    (SUBSET (VARIABLES (FROM RULE BACKWARD))
            (FUNCTION (LAMBDA (VARIABLE)
              (OR (MEMB VARIABLE SEEN)
                  (DEFAULTS RULE BACKWARD)
                  (CDR (PATHS-OF VARIABLE (FETCH LEFT OF RULE)))
                  (CDR (PATHS-OF VARIABLE (FETCH RIGHT OF RULE)))))))))

(DE PIN-STAGES (OCCURRENCES PINNED)
  "A stage for each of the OCCURRENCES whose variable is PINNED, from left to right."
  (LET ((INDEX 0) STAGES)
    (EACH (OCCURRENCE OCCURRENCES)
      (ADD INDEX 1)
      (AND (MEMB (CAR OCCURRENCE) PINNED)
           (PUSH STAGES
                 (CREATE STAGE ACTION ← 'PIN VARIABLE ← (CAR OCCURRENCE)
                   INDEX ← INDEX UPWARD ← (CDR OCCURRENCE)))))
    STAGES))

(DE MAKE-STAGE (DEFAULT)
  "The stage that gives DEFAULT's variable a value."
  (CREATE STAGE ACTION ← 'MAKE VARIABLE ← (CAR DEFAULT) CLAUSE ← DEFAULT))

(DE WITH-TESTS (STAGES RESTRICTIONS KNOWN)
  "STAGES with the RESTRICTIONS in their order, each as soon as its variables are KNOWN."
  (COND ((AND RESTRICTIONS
              (NULL (LDIFFERENCE (VARIABLES (PATTERNS-OF (CAR RESTRICTIONS)))
                                 KNOWN)))
         (CONS (CREATE STAGE ACTION ← 'TEST CLAUSE ← (CAR RESTRICTIONS))
               (WITH-TESTS STAGES (CDR RESTRICTIONS) KNOWN)))
        (STAGES (PUSH KNOWN (FETCH VARIABLE OF (CAR STAGES)))
                (CONS (CAR STAGES)
                      (WITH-TESTS (CDR STAGES) RESTRICTIONS KNOWN)))))
