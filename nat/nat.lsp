;;; Nat's transform mode: the cheapest way to rewrite a problem into its answer.
;;;
;;; A search applies rules to a shared form, which holds every form reached at once.
;;; Each result is marked with the steps that gave it, and the answer and its cost
;;; are worked out from those marks at the end. examples/plain-nat.lsp does the same
;;; with whole forms, and is the place to start. After this file, read
;;;
;;;   rules/                     patterns, and how a rule is written
;;;   productions, net           rules made ready to match
;;;   memory, places, members    the shared form
;;;   agenda, match, plan        the search
;;;   forms, drop, postpone      exact forms, final rules, and rules that only reorder
;;;   facts, answer, steps       the answer, its cost, and its derivation
;;;   common, goal, warnings     searches that cannot try everything
;;;   learning/                  the other mode, which is what the exports are for

(MODULE NAT
  "Numao and Shimura's production system: rewriting at the least cost."
  (USES SYS.COMMON NAT.RULES NAT.NORMAL NAT.EQUAL)
  (PUBLIC NAT-SOLVE NAT-SOLVE-TEXT NAT-ITEM NAT-CHEAPEST-FIRST)
  (EXPORTS SOLVING EXPLAIN OPTIONS-AMONG CHECK-COMMAND READ-OPTION-TEXTS
           NET FINALS-P PINNED WITH-MEMORY IN-ONE-SERIES KEY WORK-DONE
           PLACE OWN-MEMBERS FIRST-MEMBER LINK-P FIRST-P FORM-OF
           APPLY-ITEM OLD-RESULT
           SEARCH ENTER GATHERED APPLIED-ITEMS CUT-SHORT-P FRONTIER FORMS-LOST-P
           BY-COST RULE-OF SITE MATCHED-FORM SUPPORTS FIRST-ITEM
           SETTLED FACT-FOR GIVEN WAY MEMBER-FACT BECOMES REACHING SMALLEST
           STEP REWRITES FORWARD-STEPS BACKWARD-STEPS STEP-BINDINGS TAKEN)
  (RECORDS PLACE MEMBER ITEM FACT WAY STEP)
  (FILES PRODUCTIONS NET MEMORY PLACES MEMBERS HEAP AGENDA MATCH PLAN FORMS DROP
         POSTPONE FACTS ANSWER COMMON GOAL WARNINGS STEPS SUPPORTS SHOW GRAPHVIZ
         OPTIONS MODES
         COMMAND))

(DEFVAR *USUAL-LIMIT* 50000 "The steps that any search may take.")
(DEFVAR *STEPS-A-CELL* 2 "How many more, for each cell of its problem.")

(DE AT-LEAST-COST (SET PROBLEM OPTIONS)
  "NAT-SOLVE, in its usual mode."
  (SOLVING SET PROBLEM (LIST* 'WATCH T OPTIONS) (FUNCTION RESULT)))

(DE SOLVING (SET PROBLEM OPTIONS READER)
  "Searches from PROBLEM. While the memory lasts, READER is given its place and the OPTIONS."
  (LET* ((USUAL (PLUS *USUAL-LIMIT* (TIMES *STEPS-A-CELL* (COUNT PROBLEM))))
         (LIMIT (LIMIT-IN OPTIONS USUAL)))
    (IN-ONE-SERIES
      (WITH-MEMORY (NET SET) LIMIT OPTIONS
                   (APPLY* READER (SEARCH PROBLEM LIMIT) OPTIONS)))))

(DE RESULT (ROOT OPTIONS)
  "The result of the search from ROOT, which is shown as OPTIONS ask."
  (LET* ((GOAL (OPTION 'GOAL OPTIONS))
         (ANSWER (COND (GOAL (PLACE (CAR GOAL)))
                       (T (OR (SMALLEST ROOT) (SMALLEST-ON-THE-WAY ROOT)))))
         (FACT (SETTLED NIL (BECOMES ROOT ANSWER))))
    (WARN-OF-LIMITS (AND FACT (FETCH VALUE OF FACT)))
    (OR (AND GOAL FACT) (WARN-OF-CIRCLE))
    (AND (LISTGET OPTIONS 'SHARED) (PRINT-SHARED ROOT))
    (AND (LISTGET OPTIONS 'EXPLAIN) FACT
         (EXPLAIN (FORWARD-STEPS FACT) (FETCH FORM OF ROOT)))
    (AND (LISTGET OPTIONS 'DOT) (PRINT-GRAPH FACT))
    (COND (FACT (LIST 'ANSWER (COPY (FETCH FORM OF ANSWER))
                      'COST (FETCH VALUE OF FACT)
                      'STEPS *STEPS*
                      'DERIVATIONS (COUNT-WAYS FACT)))
          (T (LIST 'STEPS *STEPS* 'DERIVATIONS 0)))))

(DE SMALLEST-ON-THE-WAY (ROOT)
  "The place for ROOT's smallest form, dropped or not, when final steps have left it none."
  (CAUTION "the final rules never end, or make a form of more than "
           LARGEST " cells; the answer is the smallest on the way")
  (LET ((*DROPPING* NIL)) (OR (SMALLEST ROOT) ROOT)))
