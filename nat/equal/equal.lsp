;;; Equality saturation: Nat's mode that takes each rule as an equation.
;;;
;;; An e-graph holds a great many forms at once, sorted into classes of those that
;;; are known to be equal. Each round finds where the rules match, adds their other
;;; sides, and merges each with what it matched. Nothing is ever taken away, so the
;;; order of the rules does not matter. After this file, read
;;;
;;;   graph       nodes, classes, merging and rebuilding
;;;   matching    finding and applying the rules
;;;   choosing    the smallest or cheapest form of a class
;;;   proofs      why two forms are equal

(MODULE NAT.EQUAL
  "Proves forms equal, on an e-graph."
  (USES SYS.COMMON NAT.RULES)
  (EXPORTS BY-EQUALITY)
  (FILES GRAPH MATCHING CHOOSING PROOFS))

(DEFVAR *USUAL-LIMIT* 100000 "The merges that the rules may make.")
(DEFVAR *MOVES-A-STEP*
  300
  "The nodes that may be looked at, for each of those.")

(DE BY-EQUALITY (SET PROBLEM OPTIONS)
  "NAT-SOLVE, in the mode EQUAL."
  (LET* ((GOAL (FINITE (OPTION 'GOAL OPTIONS)))
         (COST (COST-IN OPTIONS))
         (*LIMIT* (LIMIT-IN OPTIONS
                            (PLUS *USUAL-LIMIT* (TIMES 2 (COUNT PROBLEM)))))
         (*MOVES* (TIMES *MOVES-A-STEP* (MAX *LIMIT* *USUAL-LIMIT*)))
         (*STEPS* 0)
         (*TRACING* (LISTGET OPTIONS 'TRACE))
         (*PROVING* (LISTGET OPTIONS 'EXPLAIN))
         (*OPERATORS* (OPERATORS (RULES-OF SET) (LIST PROBLEM (CAR GOAL)))))
    (WITH-GRAPH
      ;; The goal grows too, so the two need only meet half-way.
      (LET* ((START (WHOLE (NODE PROBLEM)))
             (END (AND GOAL (WHOLE (NODE (CAR GOAL))))))
        (REBUILD)
        (OR (SATURATE (EQUATIONS SET) START END)
            (WARN-OF-LIMIT))
        (RESULT START
                (COND (GOAL (CAR GOAL)) (T (BEST-FORM START COST)))
                COST)))))

(DE SATURATE (EQUATIONS START END)
  "Runs rounds until START and END are equal, or nothing is new. NIL if the limit comes first."
  (LET ((ROUND 0) (GREW T) SATURATED)
    (CATCH ':LIMIT
      (WHILE (NOT (OR SATURATED (AND END (SAME-CLASS-P START END))))
        (ADD ROUND 1)
        (LET ((*THOROUGH* (OR (NOT GREW) (ZEROP (REMAINDER ROUND 16)))))
          (SETQ GREW (RUN-ROUND EQUATIONS ROUND))
          (SETQ SATURATED
                (AND (NOT GREW) (NOT (WAKE EQUATIONS ROUND)) *THOROUGH*))))
      T)))

(DE RUN-ROUND (EQUATIONS ROUND)
  "Finds all matches, then applies them, and then rebuilds. True if that has taken any step."
  (LET ((BEFORE *STEPS*) (CLASSES (CLASSES)))
    (SPEND (TIMES 20 (LENGTH *NODES*))) ; each is gone over several times
    (CHOOSE-FORMS)
    (MAPC (MAPCONC EQUATIONS
                   (FUNCTION (LAMBDA (EQUATION)
                     (USES-OF EQUATION CLASSES ROUND))))
          (FUNCTION APPLY-USE))
    (REBUILD)
    (AND *TRACING*
         (PRINTLN "round " ROUND ": "
                  (COUNTED (DIFFERENCE *STEPS* BEFORE) "step")
                  ", " (COUNTED (LENGTH *NODES*) "node")))
    (GREATERP *STEPS* BEFORE)))

(DE SPEND (MOVES)
  "Counts some work, and ends the search if there has been too much."
  (AND (MINUSP (ADD *MOVES* (MINUS MOVES))) (THROW ':LIMIT NIL)))

(DE WARN-OF-LIMIT ()
  "Says that the search was cut short. If its moves ran out, a small rise of the limit gives no more."
  (CAUTION "stopped at the limit, after " (COUNTED *STEPS* "step")
           "; more may be equal, and "
           (COND ((MINUSP *MOVES*)
                  (CONCAT "a --limit above " (MAX *LIMIT* *USUAL-LIMIT*)))
                 (T "--limit"))
           " allows more"))

(DE RESULT (START FORM COST)
  "The result, in which FORM is the answer if it is equal to START's."
  (REBUILD)
  (COND ((NOT (SAME-CLASS-P START (NODE FORM))) (LIST 'STEPS *STEPS*))
        (T (AND *PROVING* (EXPLAIN START (NODE FORM)))
           `(ANSWER ,(COPY FORM) ,@(AND COST (LIST 'COST (PRICE-BY COST FORM)))
                    STEPS ,*STEPS*))))
