;;; Figure 6: from examples to rules that solve them without search.
;;;
;;; While some rule can take a step away from an example's path, that rule goes. If
;;; the paths use it, each use is first composed with a neighbour in its graph, and
;;; the new rule takes the place of the two. Should that rule still lead away, its
;;; turn comes next; so a subgraph grows only as far as it must.
;;;
;;; The paper does not say what to do when a use has no neighbour. Then the step that
;;; made the tempting form is composed instead, so that the form never appears; and
;;; failing that, the rule is narrowed toward the example, as narrow.lsp says.
;;;
;;; *KEPT* has the rules so far, and *CHANGES* each (RULE . WHY) that has been added
;;; or deleted. *STUBBORN* are the rules that lead away and cannot be helped.

(IN-MODULE NAT.LEARNING)

(DE DECOMPOSE ()
  "Refines the rules until no example has a step that leads away, and is true."
  (LET (CHANGED STRAY)
    (REPEAT (SETQ CHANGED NIL)
      (EACH (EXAMPLE *EXAMPLES*)
        (WHILE (SETQ STRAY (FIRST-STRAY EXAMPLE))
          (SETQ CHANGED T)
          (LET ((RULE (CULPRIT STRAY)))
            (RETIRE RULE (CHARGE RULE STRAY EXAMPLE) EXAMPLE))))
      (NOT CHANGED))
    T))

(DE FIRST-STRAY (EXAMPLE)
  "The first stray that leads away from EXAMPLE's path, may be helped, and does harm."
  (LET ((STRAY (CAR (SOME (ALL-STRAYS EXAMPLE) (FUNCTION CURABLE-P)))))
    ;; Final rules may drop a stray before it is taken. An example that they solve with
    ;; no step wasted needs no search as it is, and so costs them no generality.
    (AND STRAY
         (NOT (AND (FINALS-P (KEPT-SET))
                   (JUDGED (KEPT-SET) EXAMPLE (FUNCTION STRAIGHT-P))))
         STRAY)))

(DE ALL-STRAYS (EXAMPLE)
  "EXAMPLE's strays. Rules that match every form come first, since they would swamp the rest."
  (OR (MAPCAR (SUBSET *KEPT* (FUNCTION BOUNDLESS-P))
              (FUNCTION (LAMBDA (RULE)
                (CREATE STRAY
                  OFFENDER ← RULE
                  TEMPTING ← (FETCH PROBLEM OF EXAMPLE)))))
      (STRAYS (KEPT-SET) EXAMPLE)))

(DE BOUNDLESS-P (RULE)
  "True if RULE matches every form, and so cannot but lead away."
  (AND (VARIABLE-P (FETCH LEFT OF RULE)) (RUNS-P RULE) (NULL (PINNED RULE))
       (NOT (MEMB RULE *STUBBORN*))))

(DE CURABLE-P (STRAY)
  "True unless STRAY's rule is known to be needed as it is."
  (NOT (MEMB (FETCH OFFENDER OF STRAY) *STUBBORN*)))

(DE STRAIGHT-P (ROOT EXAMPLE)
  "True if the search from ROOT went to EXAMPLE's answer with no step wasted, as cheaply as its path."
  (AND (NOT (CUT-SHORT-P)) (EQ (GRADE ROOT EXAMPLE) 2)
       (LET* ((FACT (REACHING ROOT (FETCH ANSWER OF EXAMPLE)))
              (REWRITES (REWRITES (PAID-FOR FACT)))
              (COST 0))
         (EACH (RULE (RULES-IN EXAMPLE)) (ADD COST (FETCH PRICE OF RULE)))
         (AND (LEQ (FETCH VALUE OF FACT) COST)
              (EVERY (APPLIED-ITEMS)
                     (FUNCTION (LAMBDA (ITEM) (ASSOC ITEM REWRITES))))))))

(DE RULES-IN (EXAMPLE)
  "The rule of each of EXAMPLE's steps."
  (RULES-USED (FETCH STEPS OF EXAMPLE)))

(DE CULPRIT (STRAY)
  "The rule to retire on account of STRAY. A word is not to blame for what is done with it."
  (LET ((RULE (FETCH OFFENDER OF STRAY))
        (CAUSES (SUBSET (FETCH CAUSES OF STRAY)
                        (FUNCTION (LAMBDA (CAUSE) (NOT (WORD-RULE-P CAUSE)))))))
    (OR (CAR (SOME (CONS RULE CAUSES) (FUNCTION COMPOSABLE-P))) RULE)))

(DE COMPOSABLE-P (RULE)
  "True if every use of RULE has a neighbour in its graph, other than a word rule."
  (AND (NOT (MEMB RULE *STUBBORN*))
       (EVERY *EXAMPLES*
              (FUNCTION (LAMBDA (EXAMPLE)
                (LET ((STEPS (FETCH STEPS OF EXAMPLE)))
                  (EVERY STEPS
                         (FUNCTION (LAMBDA (STEP TAIL)
                           (OR (NEQ (FETCH USED OF STEP) RULE)
                               (NEIGHBOURS TAIL STEPS)))))))))))

(DE CHARGE (RULE STRAY EXAMPLE)
  "Why RULE, the culprit of STRAY, must go."
  (LET ((OFFENDER (FETCH OFFENDER OF STRAY)))
    (CONCAT "in " (FETCH LABEL OF EXAMPLE)
            (COND ((EQ RULE OFFENDER) " it leads")
                  (T (CONCAT " its result lets "
                             (FETCH NAME OF OFFENDER)
                             " lead")))
            " away, on " (BRIEF (FETCH TEMPTING OF STRAY)))))

(DE RETIRE (RULE WHY WITNESS)
  "Deletes a RULE that leads away in the example WITNESS, after replacing each use of it."
  (LET* ((USERS (SUBSET *EXAMPLES*
                        (FUNCTION (LAMBDA (EXAMPLE) (USE-OF RULE EXAMPLE)))))
         (CONTENTED (CAR (SOME USERS
                               (FUNCTION (LAMBDA (USER)
                                 (AND (NEQ USER WITNESS)
                                      (ZEROP (APPLICATIONS RULE USER)))))))))
    (COND ((EVERY USERS (FUNCTION (LAMBDA (USER) (RID USER RULE WITNESS))))
           (AND USERS
                (PUSH *RETIRED*
                      (CREATE RETIREMENT RETIREE ← RULE GROUNDS ← WHY
                        WITNESS ← WITNESS CONTENTED ← CONTENTED)))
           (DELETE-RULE RULE WHY))
          (T (PUSH *STUBBORN* RULE) (WARN-OF-NEED RULE WHY)))))

(DE WARN-OF-NEED (RULE WHY)
  "Warns that RULE stays, though there is a reason WHY it should go."
  (WARN "warning: " (TEXT (FETCH SOURCE OF RULE)) " is needed, though " WHY))

(DE RID (EXAMPLE RULE WITNESS)
  "Replaces each use of RULE in EXAMPLE. NIL if one cannot be made more specific."
  (LET (USE CHOICES)
    (WHILE (AND (SETQ USE (USE-OF RULE EXAMPLE))
                (SETQ CHOICES (REFINEMENTS USE EXAMPLE WITNESS)))
      (ADOPT (SAFEST CHOICES WITNESS) EXAMPLE RULE))
    (NULL USE)))

(DE USE-OF (RULE EXAMPLE)
  "The tail of EXAMPLE's steps that starts with the first use of RULE."
  (SOME (FETCH STEPS OF EXAMPLE)
        (FUNCTION (LAMBDA (STEP) (EQ (FETCH USED OF STEP) RULE)))))

;;; The rules so far

(DE KEPT-SET ()
  "Their rule set, which is made anew only after a change."
  (OR *KEPT-SET* (SETQ *KEPT-SET* (RULE-SET *KEPT*))))

(DE ADD-RULE (NEW WHY RETIRING)
  "Adds the rule NEW and gives it; or gives one that is the same, and is not RETIRING."
  (COND ((CAR (SOME *KEPT*
                    (FUNCTION (LAMBDA (OLD)
                      (AND (NEQ OLD RETIRING) (SAME-RULE-P OLD NEW)))))))
        (T (TAKE-NAME NEW)
           (CHANGE-RULES (APPEND *KEPT* (LIST NEW)) NEW WHY)
           NEW)))

(DE DELETE-RULE (OLD WHY)
  "Deletes the rule OLD."
  (CHANGE-RULES (DREMOVE OLD (APPEND *KEPT*)) OLD WHY))

(DE CHANGE-RULES (RULES RULE WHY)
  "Keeps the RULES from now on, which differ by one RULE."
  (PUSH *CHANGES* (CONS RULE WHY))
  (SETQ *KEPT* RULES)
  (SETQ *KEPT-SET* NIL))

(DE SAME-RULE-P (OLD NEW)
  "True if the rule OLD runs forward and, but for its variables' names, is the learned rule NEW."
  ;; A default's function uses the variables by name, so then the names do matter.
  (LET* ((N -1)
         (NAMES (AND (NULL (FETCH DEFAULTS OF OLD))
                     (MAPCAR (VARIABLES (FETCH LEFT OF OLD))
                             (FUNCTION (LAMBDA (VARIABLE)
                               (CONS VARIABLE (NTH-NAME (ADD N 1)))))))))
    (AND (RUNS-P OLD)
         (SAME-P (INSTANCE (PATTERNS-IN OLD) NAMES) (PATTERNS-IN NEW))
         (SAME-P (FETCH DEFAULTS OF OLD) (FETCH DEFAULTS OF NEW)))))

(DE PATTERNS-IN (RULE)
  "RULE's sides and restrictions."
  (LIST (FETCH LEFT OF RULE)
        (FETCH RIGHT OF RULE)
        (FETCH RESTRICTIONS OF RULE)))
