;;; Putting a more specific rule in a path, so that the old one can go.
;;;
;;; *ANCESTORS* gives the given rules that a learned one is made of, and *PARENTS* the
;;; rule that it is a case of, if it was made by narrowing. *TAKEN-NAMES* has the name
;;; of every rule that has been kept.

(IN-MODULE NAT.LEARNING)

;;; A refinement OFFERS a rule that can stand, at the path SCOPE, for a subgraph's group.

(RECORD REFINEMENT (OFFERS SCOPE SUBGRAPH WHY))

(DE REFINEMENT (SUBGRAPH EXAMPLE PATH FIXED)
  "The refinement that composes SUBGRAPH's group, seen from PATH, with the parts FIXED."
  (LET* ((STEPS (FETCH GROUP OF SUBGRAPH))
         (SIDES (COMPOSED STEPS PATH (FORM-BEFORE SUBGRAPH EXAMPLE) FIXED))
         (ANCESTORS (MAPCONC (RULES-USED STEPS) (FUNCTION ANCESTORS)))
         (PARTS (MAPCAR ANCESTORS
                        (FUNCTION (LAMBDA (OLD) (FETCH NAME OF OLD)))))
         (ARROW (COND ((SOME (RULES-USED STEPS) (FUNCTION FINAL-P)) '!=>)
                      (T '=>)))
         (RULE (RULE `(RULE ,(UNUSED-NAME PARTS)
                            ,(CAR SIDES)
                            ,ARROW
                            ,@(CDR SIDES))
                     "")))
    (PUTHASH RULE ANCESTORS *ANCESTORS*)
    (OR (CDR STEPS) (PUTHASH RULE (FETCH USED OF (CAR STEPS)) *PARENTS*))
    (CREATE REFINEMENT
      OFFERS ← RULE SCOPE ← PATH SUBGRAPH ← SUBGRAPH
      WHY ← (CONCAT (COND ((CDR PARTS) "composed of ") (T "a case of "))
                    (CONCAT-WITH ", " PARTS) ", for "
                    (FETCH LABEL OF EXAMPLE)))))

(DE FORM-BEFORE (SUBGRAPH EXAMPLE)
  "What EXAMPLE's problem has become when SUBGRAPH's group is reached."
  (SPEND-ON-STEPS (FETCH BEFORE OF SUBGRAPH))
  (TAKEN (FETCH BEFORE OF SUBGRAPH) (FETCH PROBLEM OF EXAMPLE)))

(DE SAFEST (CHOICES WITNESS)
  "The first of the CHOICES whose rule applies least often along WITNESS's path."
  (LET ((BEST (CAR CHOICES)) FEWEST)
    (EACH (CHOICE (AND (CDR CHOICES) CHOICES)) ; one alone need not be tried
      (LET ((N (APPLICATIONS (FETCH OFFERS OF CHOICE) WITNESS)))
        (COND ((OR (NULL FEWEST) (LESSP N FEWEST))
               (SETQ BEST CHOICE)
               (SETQ FEWEST N)))))
    BEST))

(DE APPLICATIONS (RULE EXAMPLE)
  "How often RULE applies along EXAMPLE's path, besides any steps of the path itself."
  (LET ((USED (DISTINCT (CONS RULE (RULES-IN EXAMPLE)))))
    (COND ((BOUNDLESS-P RULE) *LIMIT*)
          ((SOME USED (FUNCTION BOUNDLESS-P)) 0)
          (T (LENGTH (SUBSET (STRAYS (RULE-SET USED) EXAMPLE)
                             (FUNCTION (LAMBDA (STRAY)
                               (EQ (FETCH OFFENDER OF STRAY) RULE)))))))))

(DE ADOPT (REFINEMENT EXAMPLE RETIRING)
  "Replaces a group of EXAMPLE's steps by one of the REFINEMENT's rule, as another is RETIRING."
  (LET* ((PATH (FETCH SCOPE OF REFINEMENT))
         (SUBGRAPH (FETCH SUBGRAPH OF REFINEMENT))
         (BEFORE (FETCH BEFORE OF SUBGRAPH))
         (FORM (TAKEN (APPEND BEFORE (FETCH GROUP OF SUBGRAPH))
                      (FETCH PROBLEM OF EXAMPLE)))
         (RULE (ADD-RULE (FETCH OFFERS OF REFINEMENT) (FETCH WHY OF REFINEMENT)
                         RETIRING)))
    (REPLACE STEPS OF EXAMPLE
      WITH `(,@BEFORE
             ,(STEP RULE PATH (AT PATH FORM))
             ,@(FETCH AFTER OF SUBGRAPH)))))

;;; Names

(DE ANCESTORS (RULE)
  "A new list of the given rules that RULE is made of."
  (APPEND (OR (GETHASH RULE *ANCESTORS*) (LIST RULE))))

(DE UNUSED-NAME (PARTS)
  "A name for a rule that is made of the rules named PARTS."
  (AND (CDDDR PARTS) (SETQ PARTS (LIST (CAR PARTS) "..." (CAR (LAST PARTS)))))
  (LET* ((STEM (MKSYMBOL (CONCAT-WITH "+" PARTS))) (NAME STEM) (N 1))
    (WHILE (GETHASH NAME *TAKEN-NAMES*)
      (SETQ NAME (MKSYMBOL (CONCAT STEM "-" (ADD N 1)))))
    NAME))

(DE TAKE-NAME (RULE)
  "Lets no later rule have RULE's name."
  (PUTHASH (FETCH NAME OF RULE) T *TAKEN-NAMES*))
