;;; The dependency graph of a path, the paper's construction graph.
;;;
;;; The steps are kept in a list, and the arcs are found by trying to change their
;;; order: a step depends on the one before it just if the two cannot change places.
;;; They can if they rewrite different parts, or if one works inside a variable that
;;; the other only carries along.

(IN-MODULE NAT.LEARNING)

(DE SWAPPED (FIRST SECOND)
  "A list of two steps that do the same in the other order, or NIL if SECOND depends on FIRST."
  (SPEND (PLUS 2 (LENGTH (FETCH PATH OF FIRST))))
  (LET ((INSIDE (BELOW (FETCH PATH OF FIRST) (FETCH PATH OF SECOND)))
        (AROUND (BELOW (FETCH PATH OF SECOND) (FETCH PATH OF FIRST)))
        MOVED)
    (COND ((AND INSIDE (SETQ MOVED (CARRIED SECOND FIRST (CAR INSIDE) T)))
           (LIST MOVED FIRST))
          ((AND AROUND (SETQ MOVED (CARRIED FIRST SECOND (CAR AROUND) NIL)))
           (LIST SECOND MOVED))
          ((NOT (OR INSIDE AROUND)) (LIST SECOND FIRST)))))

(DE CARRIED (INNER OUTER PATH BACKWARD)
  "The step INNER, at PATH within OUTER, as it is on the other side of OUTER; or NIL."
  (LET* ((RULE (FETCH USED OF OUTER)) (FROM (FROM RULE BACKWARD)))
    (SPEND (COUNT FROM))
    (WHILE (AND PATH (LISTP FROM)) (SETQ FROM (AT (LIST (POP PATH)) FROM)))
    (LET ((PATHS (AND (VARIABLE-P FROM)
                      (NOT (MEMB FROM (PINNED RULE)))
                      (PATHS-OF FROM (TO RULE BACKWARD)))))
      (AND PATHS
           (CREATE STEP
             USED ← (FETCH USED OF INNER)
             PATH ← (APPEND (FETCH PATH OF OUTER) (CAR PATHS) PATH)
             GIVEN ← (FETCH GIVEN OF INNER))))))

(DE AHEAD-OF (STEP GROUP)
  "STEP, which follows the steps GROUP, moved in front of them: (STEP . GROUP), or NIL."
  (LET (PASSED PAIR)
    (SETQ GROUP (REVERSE GROUP))
    (WHILE (AND GROUP (SETQ PAIR (SWAPPED (CAR GROUP) STEP)))
      (SETQ STEP (CAR PAIR))
      (PUSH PASSED (CADR PAIR))
      (POP GROUP))
    (AND (NULL GROUP) (CONS STEP PASSED))))

(DE BEHIND (STEP GROUP)
  "STEP, which precedes the steps GROUP, moved behind them: (STEP . GROUP), or NIL."
  (LET (PASSED PAIR)
    (WHILE (AND GROUP (SETQ PAIR (SWAPPED STEP (CAR GROUP))))
      (SETQ STEP (CADR PAIR))
      (PUSH PASSED (CAR PAIR))
      (POP GROUP))
    (AND (NULL GROUP) (CONS STEP (DREVERSE PASSED)))))

;;; A subgraph is a path, in an order that has the steps of a GROUP together.

(RECORD SUBGRAPH (BEFORE GROUP . AFTER))

(DE ALONE (TAIL STEPS)
  "The subgraph of the first step of a TAIL of STEPS, by itself."
  (CREATE SUBGRAPH BEFORE ← (LDIFF STEPS TAIL) GROUP ← (LIST (CAR TAIL))
    AFTER ← (CDR TAIL)))

(DE AFTER-ITS-PARTS (USE)
  "The subgraph USE, of one step, with the later steps inside its variables moved in front."
  (LET ((PATH (FETCH PATH OF (CAR (FETCH GROUP OF USE))))
        (BEFORE (REVERSE (FETCH BEFORE OF USE)))
        (REST (FETCH GROUP OF USE)))
    (EACH (STEP (FETCH AFTER OF USE))
      (LET* ((MOVED (AHEAD-OF STEP REST))
             (INSIDE (AND MOVED (BELOW PATH (FETCH PATH OF (CAR MOVED))))))
        (COND ((CAR INSIDE) (PUSH BEFORE (CAR MOVED)) (SETQ REST (CDR MOVED)))
              (T (SETQ REST (APPEND REST (LIST STEP)))))))
    (CREATE SUBGRAPH BEFORE ← (DREVERSE BEFORE) GROUP ← (LIST (CAR REST))
      AFTER ← (CDR REST))))

(DE SUBGRAPH (STEPS FROM TO)
  "The least subgraph that has the first steps of the tails FROM and TO, and all that links them."
  (SPEND (LENGTH STEPS))
  (LET ((BEFORE (REVERSE (LDIFF STEPS FROM)))
        (GROUP (LIST (CAR FROM)))
        (END (LIST (CAR TO)))
        (AFTER (CDR TO))
        MOVED)
    ;; Of the steps between, move out in front those that can go, and then behind.
    (EACH (STEP (LDIFF (CDR FROM) TO))
      (COND ((SETQ MOVED (AHEAD-OF STEP GROUP))
             (PUSH BEFORE (CAR MOVED))
             (SETQ GROUP (CDR MOVED)))
            (T (SETQ GROUP (NCONC1 GROUP STEP)))))
    (EACH (STEP (REVERSE (CDR GROUP)))
      (COND ((SETQ MOVED (BEHIND STEP END))
             (PUSH AFTER (CAR MOVED))
             (SETQ END (CDR MOVED)))
            (T (PUSH END STEP))))
    (CREATE SUBGRAPH BEFORE ← (DREVERSE BEFORE) GROUP ← (CONS (CAR GROUP) END)
      AFTER ← AFTER)))

(DE PAIRS-WITH (TAIL STEPS)
  "The subgraphs of TAIL's first step and one other that can be next to it. Later ones come first."
  (LET ((LATER (MAPLIST (CDR TAIL)
                        (FUNCTION (LAMBDA (TO) (SUBGRAPH STEPS TAIL TO)))))
        (FROM STEPS)
        EARLIER)
    (WHILE (NEQ FROM TAIL) (PUSH EARLIER (SUBGRAPH STEPS FROM TAIL)) (POP FROM))
    (SUBSET (NCONC LATER EARLIER)
            (FUNCTION (LAMBDA (SUBGRAPH)
              (EQLENGTH (FETCH GROUP OF SUBGRAPH) 2))))))

(DE JOINED-P (PAIR)
  "True if an arc joins the two steps of the subgraph PAIR."
  (NULL (APPLY (FUNCTION SWAPPED) (FETCH GROUP OF PAIR))))

(DE COMMON-PATH (PAIR)
  "A list of the path to the outer of PAIR's two steps, if one works inside the other."
  (LET* ((STEPS (FETCH GROUP OF PAIR))
         (A (FETCH PATH OF (CAR STEPS)))
         (B (FETCH PATH OF (CADR STEPS))))
    (COND ((BELOW A B) (LIST A)) ((BELOW B A) (LIST B)))))

(DE RULES-USED (STEPS)
  "The rule of each of the STEPS."
  (MAPCAR STEPS (FUNCTION (LAMBDA (STEP) (FETCH USED OF STEP)))))
