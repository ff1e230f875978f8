;;; The ways to make one step of a path more specific, the most general first.
;;;
;;; The paper has only the first, composition with a neighbour. Each function BY-... gives
;;; a list of refinements. A USE is the subgraph of the step by itself.

(IN-MODULE NAT.LEARNING)

(DE REFINEMENTS (TAIL EXAMPLE WITNESS)
  "The most general ways to refine the first step of a TAIL of EXAMPLE's, whose rule misleads WITNESS."
  (LET* ((STEPS (FETCH STEPS OF EXAMPLE))
         (ALL (PAIRS-WITH TAIL STEPS))
         (PAIRS (WORDLESS ALL (CAR TAIL)))
         (JOINED (SUBSET PAIRS (FUNCTION JOINED-P)))
         (USE (ALONE TAIL STEPS))
         ;; A word shows its kind only after it has been looked up.
         (LATE (AFTER-ITS-PARTS USE))
         (KINDS (BY-KINDS LATE EXAMPLE)))
    ;; Two swaps composed are only a longer swap, unless another rule is served by them.
    (OR (AND KINDS (OR (NULL JOINED) (ALOOF-P (CAR TAIL) STEPS)) KINDS)
        (BY-COMPOSING JOINED EXAMPLE)
        (BY-COMPOSING (SUBSET PAIRS (FUNCTION COMMON-PATH)) EXAMPLE)
        (FITTING (BY-ITS-LIST LATE EXAMPLE) WITNESS)
        (WIDEST (BY-CONSTANTS LATE EXAMPLE) WITNESS)
        (BY-COMPOSING (SUBSET ALL (FUNCTION COMMON-PATH)) EXAMPLE)
        (BY-SURROUNDINGS USE EXAMPLE))))

(DE WORDLESS (PAIRS STEP)
  "Those of the PAIRS with STEP whose other step is not by a word rule."
  (LET ((OWN (COND ((WORD-RULE-P (FETCH USED OF STEP)) 1) (T 0))))
    (SUBSET PAIRS
            (FUNCTION (LAMBDA (PAIR)
              (EQLENGTH (SUBSET (RULES-USED (FETCH GROUP OF PAIR))
                                (FUNCTION WORD-RULE-P))
                        OWN))))))

(DE ALOOF-P (STEP STEPS)
  "True if the STEPS of one family with STEP have no neighbours but each other and word rules."
  (EVERY STEPS
         (FUNCTION (LAMBDA (OTHER TAIL)
           (OR (NOT (KINDRED-P (LIST STEP OTHER)))
               (EVERY (NEIGHBOURS TAIL STEPS)
                      (FUNCTION (LAMBDA (PAIR)
                        (KINDRED-P (FETCH GROUP OF PAIR))))))))))

(DE NEIGHBOURS (TAIL STEPS)
  "The pairs in which an arc joins TAIL's first step to one that is not by a word rule."
  (SUBSET (WORDLESS (PAIRS-WITH TAIL STEPS) (CAR TAIL)) (FUNCTION JOINED-P)))

(DE KINDRED-P (STEPS)
  "True if the STEPS are of one family: all made of one and the same given rule."
  (NULL (CDR (DISTINCT (MAPCONC (RULES-USED STEPS) (FUNCTION ANCESTORS))))))

(DE STEP-OF (USE) "The one step of USE." (CAR (FETCH GROUP OF USE)))

(DE BY-COMPOSING (PAIRS EXAMPLE)
  "One rule for the two steps, for each of the PAIRS."
  (MAPCAR PAIRS
          (FUNCTION (LAMBDA (PAIR)
            (REFINEMENT PAIR EXAMPLE (CAR (COMMON-PATH PAIR)) NIL)))))

(DE BY-KINDS (USE EXAMPLE)
  "The rule whose variables take only the kinds that they took in EXAMPLE, if any has a kind."
  (LET* ((STEP (STEP-OF USE))
         (PATH (FETCH PATH OF STEP))
         (PART (AT PATH (FORM-BEFORE USE EXAMPLE)))
         (KINDS (MAPCONC (OCCURRENCES (FETCH LEFT OF (FETCH USED OF STEP)))
                         (FUNCTION (LAMBDA (OCCURRENCE)
                           (AND (ELEMENT-P OCCURRENCE)
                                (KIND-AT (PATH-TO OCCURRENCE) PART)))))))
    (AND KINDS (LIST (REFINEMENT USE EXAMPLE PATH KINDS)))))

(DE ELEMENT-P (OCCURRENCE)
  "True unless OCCURRENCE stands for the rest of a list."
  (NEQ (CADR OCCURRENCE) 'CDR))

(DE BY-ITS-LIST (USE EXAMPLE)
  "The rule for the whole list that USE works in, which keeps its kind or else its length."
  (LET* ((INNER (FETCH PATH OF (STEP-OF USE)))
         (PATH (ENCLOSING INNER))
         (WHOLE (AT PATH (FORM-BEFORE USE EXAMPLE)))
         (END (AND (LISTP WHOLE) (NULL (CDR (LAST WHOLE)))
                   (LIST (MAPCAR WHOLE (FUNCTION (LAMBDA () 'CDR)))))))
    (AND INNER
         (LIST (REFINEMENT USE EXAMPLE PATH (OR (KIND-AT NIL WHOLE) END))))))

(DE ENCLOSING (PATH)
  "The path to the list that has the part at PATH as an element or a tail."
  (LET ((UPWARD (CDR (REVERSE PATH))))
    (WHILE (EQ (CAR UPWARD) 'CDR) (POP UPWARD))
    (DREVERSE UPWARD)))

(DE BY-CONSTANTS (USE EXAMPLE)
  "For each variable, the rule that keeps what it took; or of a list, the atom that starts it."
  (LET* ((STEP (STEP-OF USE))
         (PATH (FETCH PATH OF STEP))
         (PART (AT PATH (FORM-BEFORE USE EXAMPLE))))
    (MAPCAR (OCCURRENCES (FETCH LEFT OF (FETCH USED OF STEP)))
            (FUNCTION (LAMBDA (OCCURRENCE)
              (LET* ((WHERE (PATH-TO OCCURRENCE)) (TAKEN (AT WHERE PART)))
                (AND (ELEMENT-P OCCURRENCE) (LISTP TAKEN) (NLISTP (CAR TAKEN))
                     (SETQ WHERE (APPEND WHERE '(CAR))))
                (REFINEMENT USE EXAMPLE PATH (LIST WHERE))))))))

(DE WIDEST (CHOICES WITNESS)
  "A list of that one of the CHOICES which fits WITNESS and serves the most examples; or, if none fits, all."
  (LET ((MOST -1) BEST)
    (EACH (CHOICE (FITTING CHOICES WITNESS))
      (LET ((WIDTH (WIDTH (FETCH OFFERS OF CHOICE))))
        (COND ((GREATERP WIDTH MOST) (SETQ MOST WIDTH) (SETQ BEST CHOICE)))))
    (COND (BEST (LIST BEST)) (T CHOICES))))

(DE WIDTH (RULE)
  "In how many examples RULE applies where its like is used."
  (LENGTH (SUBSET *EXAMPLES*
                  (FUNCTION (LAMBDA (EXAMPLE)
                    (AND (LIKE-USES RULE EXAMPLE)
                         (LESSP 0 (APPLICATIONS RULE EXAMPLE))))))))

(DE FITTING (CHOICES WITNESS)
  "Those of the CHOICES whose rule applies along WITNESS's path no more often than its like is used."
  (SUBSET CHOICES
          (FUNCTION (LAMBDA (CHOICE)
            (LET ((RULE (FETCH OFFERS OF CHOICE)))
              (LEQ (APPLICATIONS RULE WITNESS)
                   (LENGTH (LIKE-USES RULE WITNESS))))))))

(DE LIKE-USES (RULE EXAMPLE)
  "The rule of each of EXAMPLE's steps that is made of the same given rules as RULE."
  (SUBSET (RULES-IN EXAMPLE)
          (FUNCTION (LAMBDA (USED) (EQUAL (ANCESTORS USED) (ANCESTORS RULE))))))

(DE BY-SURROUNDINGS (USE EXAMPLE)
  "The rule that takes in one more cell of what surrounds USE, if anything does."
  (LET ((PATH (FETCH PATH OF (STEP-OF USE))))
    (AND PATH (LIST (REFINEMENT USE EXAMPLE (LDIFF PATH (LAST PATH)) NIL)))))
