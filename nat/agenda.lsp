;;; The agenda, and the paper's main loop: take the first item, apply it, and add
;;; the items that its result allows.
;;;
;;; New items gather in *INCOMING*, and go into the heap *AGENDA* between steps.
;;; A search ends at its limit of steps, or when it has done so much matching that
;;; *WORK* runs out.

(IN-MODULE NAT)

(TREERECORD ITEM
  (PRODUCTION
   TOP ; the node at the top of its match
   BOUND ; the places of its variables, the last first
   MARKS ; the other members that the match went through, each (MEMBER . UPWARD)
   ESTIMATE ; the cost of getting to its result
   NUMBER
   PINS ; the exact forms that it took; see plan.lsp
   RESULT)) ; a member, once it has been applied

(DE SITE (ITEM)
  "The place that ITEM rewrites."
  (FETCH HOME OF (FETCH TOP OF ITEM)))

(DE RULE-OF (ITEM) "ITEM's rule." (FETCH RULE OF (FETCH PRODUCTION OF ITEM)))

(DE TEMPLATE-OF (ITEM)
  "What ITEM builds."
  (FETCH TEMPLATE OF (FETCH PRODUCTION OF ITEM)))

(DE SEARCH (PROBLEM MOST-STEPS)
  "The place of PROBLEM in the working memory, after all steps or the most allowed."
  (LET ((ROOT (ENTER PROBLEM)))
    (WHILE (AND (OR (CATCH-UP) (AND *FORMS-LOST* (MEET) (CATCH-UP)))
                (LESSP *STEPS* MOST-STEPS)
                (GREATERP *WORK* 0)
                (NOT (AND *WATCHING* (ENOUGH-P ROOT))))
      (COND ((NULL *AGENDA*) (OR *NEWS* (AND *LATER* (RESUME))))
            ;; A final step waits for all news, which may bring a rule that comes before it.
            ((AND *NEWS* (FETCH FINAL OF (RULE-OF (CAR *AGENDA*)))))
            ((LESSP *STEPS* MOST-STEPS) (TAKE-FIRST))))
    (AND *GOAL* *WATCHING* (NOT *PROVED*) (CUT-SHORT-P) (LOOK ROOT))
    ROOT))

(DE ENTER (PROBLEM)
  "Puts PROBLEM in the working memory, matches all its parts, and gives its place."
  (LET ((ROOT (PLACE PROBLEM T)))
    (ADD *WORK* (TIMES *WORK-A-STEP* (FETCH SIZE OF ROOT)))
    (SETQ *COMPARING* *WORK*)
    (SETQ *MEETING* *WORK*)
    (USE ROOT)
    ROOT))

(DE CATCH-UP ()
  "Brings the agenda up to date, and tells one place's news. True if anything is left to do."
  (AND *NEWS* (TELL-NEWS))
  (AND *CALLS* (MAKE-CALLS))
  (EACH (ITEM (DREVERSE *INCOMING*))
    (SETQ *AGENDA* (MELD (LIST ITEM) *AGENDA* *PRIORITY*)))
  (SETQ *INCOMING* NIL)
  (OR *AGENDA* *NEWS* *LATER*))

(DE TAKE-FIRST ()
  "Takes the first item off the agenda."
  (LET ((ITEM (CAR *AGENDA*)))
    (SETQ *AGENDA* (HEAP-REST *AGENDA* *PRIORITY*))
    (OR (AND (FETCH REARRANGING OF (FETCH PRODUCTION OF ITEM))
             (MAY-POSTPONE-P)
             (POSTPONED ITEM))
        (TAKE ITEM))))

(DE TAKE (ITEM)
  "Applies ITEM, unless a final step has overtaken it."
  (COND ((AND *DROPPING* (OR (STALE-P ITEM) (PARK ITEM)))
         (AND *TRACING* (TRACE-ITEM ITEM "dropped")))
        (T (LET ((NEW (APPLY-ITEM ITEM)))
             (AND (FETCH FINAL OF (RULE-OF ITEM)) (NOT *KEEPING*) (DROP ITEM))
             (AND *TRACING*
                  (TRACE-ITEM ITEM
                              (COND (NEW (CONCAT "step " *STEPS*))
                                    (T "again"))))))))

(DE GATHERED ()
  "Every item that has been found, for a caller who applies them with no agenda."
  (WHILE (AND (OR *CALLS* *NEWS*) (GREATERP *WORK* 0))
    (COND (*CALLS* (MAKE-CALLS)) (T (TELL-NEWS))))
  *INCOMING*)

(DE CUT-SHORT-P ()
  "True if the search has stopped at its limit."
  (OR *AGENDA* *NEWS* *LATER* (LEQ *WORK* 0)))

(DE WORK-DONE ()
  "The moves of matching so far, beyond those that the size of the problem allows."
  (MAX 0 (DIFFERENCE (TIMES *WORK-A-STEP* *LIMIT*) *WORK*)))

(DE FRONTIER ()
  "After a search BY-COST, the least that an untried step could cost; NIL if none matters."
  (COND (*ONLY-COUNTING* NIL)
        ((OR *NEWS* (LEQ *WORK* 0)) 0)
        (*AGENDA* (FETCH ESTIMATE OF (CAR *AGENDA*)))))

;;; Priorities

(DEFMACRO SIZE-AT (ITEM)
  "The size of ITEM's site. It is a macro since a search compares items so often."
  `(FETCH SIZE OF (FETCH HOME OF (FETCH TOP OF ,ITEM))))

(DE NAT-CHEAPEST-FIRST (A B)
  "Nat's own priority for two agenda items: final rules first, then by cost, size, rule and age."
  (LET* ((P (FETCH PRODUCTION OF A)) (Q (FETCH PRODUCTION OF B))
         (FINAL (FETCH FINAL OF (FETCH RULE OF P)))
         (SAVING (COND (FINAL (DIFFERENCE (FETCH PRICE OF (FETCH RULE OF Q))
                                          (FETCH PRICE OF (FETCH RULE OF P))))
                       (T (DIFFERENCE (FETCH ESTIMATE OF B)
                                      (FETCH ESTIMATE OF A))))))
    (COND ((NEQ FINAL (FETCH FINAL OF (FETCH RULE OF Q))) FINAL)
          ((NOT (ZEROP SAVING)) (LESSP 0 SAVING))
          ((AND (NOT FINAL) (NEQ (SIZE-AT A) (SIZE-AT B)))
           (LESSP (SIZE-AT A) (SIZE-AT B)))
          ((NEQ P Q) (LESSP (FETCH RANK OF P) (FETCH RANK OF Q)))
          (T (LESSP (FETCH NUMBER OF A) (FETCH NUMBER OF B))))))

(DE BY-COST (A B)
  "True if the item A is cheaper than B, whether or not they are final."
  (LET ((X (FETCH ESTIMATE OF A)) (Y (FETCH ESTIMATE OF B)))
    (COND ((EQP X Y) (NAT-CHEAPEST-FIRST A B)) (T (LESSP X Y)))))

(DE NAT-ITEM (ITEM WHAT)
  "For a priority function, an agenda item's RULE, COST so far, NUMBER, or the FORM it matches."
  (SELECTQ WHAT
    (RULE (FETCH NAME OF (RULE-OF ITEM)))
    (COST (FETCH ESTIMATE OF ITEM))
    (NUMBER (FETCH NUMBER OF ITEM))
    (FORM (MATCHED-FORM ITEM))
    (ERROR "ILLEGAL ARG" WHAT
           "an agenda item has a RULE, a COST, a NUMBER and a FORM")))

(DE MATCHED-FORM (ITEM)
  "The form that ITEM rewrites: that of its top, with those of its marks and pins put in."
  (LET ((FORM (FORM-OF (FETCH TOP OF ITEM))))
    (EACH (MARK (REVERSE (FETCH MARKS OF ITEM)))
      (SETQ FORM (REPLACED (REVERSE (CDR MARK)) (FORM-OF (CAR MARK)) FORM)))
    (EACH (PIN (FETCH PINS OF ITEM))
      (SETQ FORM
            (REPLACED (REVERSE (FETCH (PIN UPWARD) OF PIN))
                      (FETCH FORM OF (FETCH EXACT OF PIN))
                      FORM)))
    FORM))
