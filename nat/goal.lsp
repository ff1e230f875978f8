;;; Watching for the goal.
;;;
;;; Steps are taken cheapest first. So once the goal is reached, and every step that is
;;; left would cost more than it did, its cost and its derivations are *PROVED*.
;;;
;;; Even then a search goes on, as in the paper, whose count of steps is of all that the
;;; rules can do. It stops only if it is *UNBOUNDED*, which means that it cannot do all:
;;; a rule that feeds itself has been applied, or a crowd has kept out some form.
;;;
;;; Working out a cost takes as long as many steps. So it is done when the steps have
;;; doubled, at *NEXT-LOOK*, and when the agenda passes the cost last seen, *GOAL-COST*.

(IN-MODULE NAT)

(DE ENOUGH-P (ROOT)
  "Looks at the search from ROOT, if it is time to. True if it need go no further."
  (COND ((AND (NOT *UNBOUNDED*) (OR *FORMS-LOST* (JUST-FED-P)))
         (SETQ *UNBOUNDED* T)
         (SETQ *NEXT-LOOK* *STEPS*)))
  (COND (*PROVED*)
        ((OR (GEQ *STEPS* *NEXT-LOOK*)
             (AND *GOAL-COST* (ABOVE-P (NEXT-COST) *GOAL-COST*)))
         (SETQ *NEXT-LOOK* (ADD1 (TIMES 2 *STEPS*)))
         (AND (OR *FORMS-LOST* (AND *UNBOUNDED* *GOAL* *NEWS*))
              (MEET)
              (CATCH-UP))
         (LOOK ROOT)))
  (AND *PROVED* *UNBOUNDED*))

(DE JUST-FED-P ()
  "True if the last step was by a rule that feeds itself, and no final rule can stop it."
  (AND *APPLIED* (NOT *FINAL-RULES*)
       (FETCH FEEDING OF (FETCH PRODUCTION OF (CAR *APPLIED*)))))

(DE LOOK (ROOT)
  "Works out the cost of the goal so far, and whether it is proved."
  (LET* ((FACT (AND *GOAL* (BY-COST-P) (REACHING-GOAL ROOT)))
         (COST (AND FACT (FETCH VALUE OF FACT))))
    (SETQ *GOAL-COST* NIL)
    (COND ((NULL COST))
          ((NOT (ABOVE-P (NEXT-COST) COST)) (SETQ *GOAL-COST* COST))
          ((AND *UNBOUNDED* (RESUME-UP-TO COST)) (SETQ *GOAL-COST* COST))
          (T (SETQ *PROVED*
                   (AND (GREATERP *WORK* 0) (ABOVE-P *OVERRATED* COST)
                        (NONE-LATER-P COST)
                        (NONE-HIDDEN-P COST)))))))

(DE BY-COST-P ()
  "True if the steps so far, and the next, are in the order of their costs."
  (AND (MAY-POSTPONE-P)
       (NOT (AND *AGENDA* (FINAL-P (RULE-OF (CAR *AGENDA*)))))))

(DE REACHING-GOAL (ROOT)
  "REACHING, for the goal. Its places are kept apart, or results would come to share them."
  (OR *GOAL-PLACE*
      (LET ((*ATOMS* (HASHARRAY NIL 'EQUAL)) (*CELLS* (HASHARRAY)))
        (SETQ *GOAL-PLACE* (PLACE (CAR *GOAL*)))))
  (SETTLED NIL (BECOMES ROOT *GOAL-PLACE*)))

(DE NEXT-COST ()
  "The cost of the first item of the agenda, or NIL."
  (AND *AGENDA* (FETCH ESTIMATE OF (CAR *AGENDA*))))

(DE ABOVE-P (BOUND COST)
  "True if BOUND is NIL, or more than COST by more than the rounding of floats."
  (OR (NULL BOUND) (GREATERP BOUND (TIMES COST 1.000000000001))))

;;; An estimate rests on the first way to each member and place. That is nearly always
;;; the cheapest, but links and pins are taken out of turn. If a cheaper way comes later,
;;; at some cost, estimates say nothing of what can be done for that much or more.

(DE NOTE-ARRIVAL (COST FIRST)
  "Notes that something is reached at COST, whose FIRST estimate stands."
  (AND (ABOVE-P FIRST COST) (SETQ *OVERRATED* (LESSER *OVERRATED* COST))))

(DE NOTE-WEIGHT (MEMBER WEIGHT)
  "NOTE-ARRIVAL, for another way to MEMBER, of that WEIGHT."
  (LET ((BIRTH (BIRTH (FETCH HOME OF MEMBER))))
    (NOTE-ARRIVAL (PLUS BIRTH WEIGHT) (PLUS BIRTH (FETCH WEIGHT OF MEMBER)))))

(DE NONE-LATER-P (COST)
  "True if every item that has been put off costs more than COST."
  (EVERY (CAR *LATER*)
         (FUNCTION (LAMBDA (ITEM) (ABOVE-P (FETCH ESTIMATE OF ITEM) COST)))))

(DE NONE-HIDDEN-P (COST)
  "True if no form that is yet to be listed can lead to a step of COST or less."
  (OR (NOT (OR *FORMS-LOST* *NEWS*))
      (AND (EQ *MET* *APPLIED*) (ABOVE-P *DOUBT* COST))))

(DE RESUME-UP-TO (COST)
  "Applies the items of COST or less that have been put off. True if there were any."
  (LET ((ITEMS (CAR *LATER*)) (BEFORE *APPLIED*))
    (SETQ *LATER* NIL)
    (EACH (ITEM ITEMS)
      (COND ((OR (ABOVE-P (FETCH ESTIMATE OF ITEM) COST) (GEQ *STEPS* *LIMIT*))
             (SETQ *LATER* (TCONC *LATER* ITEM)))
            (T (TAKE ITEM))))
    (NEQ *APPLIED* BEFORE)))

;;; A rule feeds itself if its result has a part that it matches again, with more in
;;; some variable than before: (n *x) => (n (s *x)). Each result is then larger than the
;;; last, so none is ever an old one.

(DE FEEDS-ITSELF-P (RULE)
  "True if RULE, once it has been applied, can be applied without end."
  (LET ((LEFT (FETCH LEFT OF RULE)) (RIGHT (FETCH RIGHT OF RULE)))
    (AND (GREATERP (COUNT RIGHT) (COUNT LEFT))
         (NOT (FETCH RESTRICTIONS OF RULE))
         (NOT (FETCH DEFAULTS OF RULE))
         ;; A bare variable is matched once for a place, and not again on its own result.
         (COND ((LISTP LEFT) (GROWS-IN-P LEFT RIGHT))
               (T (OR (GROWS-IN-P LEFT (CAR RIGHT))
                      (GROWS-IN-P LEFT (CDR RIGHT))))))))

(DE GROWS-IN-P (LEFT PATTERN)
  "True if LEFT matches some part of PATTERN, with a variable bound to a list that has it."
  (AND (LISTP PATTERN)
       (OR (AND (FITS-P LEFT PATTERN)
                (LET ((BINDINGS (BINDINGS LEFT PATTERN)))
                  (AND (SAME-P (INSTANCE LEFT BINDINGS) PATTERN)
                       (SOME BINDINGS (FUNCTION GROWN-P)))))
           (GROWS-IN-P LEFT (CAR PATTERN))
           (GROWS-IN-P LEFT (CDR PATTERN)))))

(DE GROWN-P (BINDING)
  "True if BINDING gives its variable a list that contains the variable."
  (AND (LISTP (CDR BINDING)) (PATHS-OF (CAR BINDING) (CDR BINDING))))

(DE FITS-P (PATTERN FORM)
  "True if FORM has a cell wherever PATTERN has."
  (OR (NLISTP PATTERN)
      (AND (LISTP FORM)
           (FITS-P (CAR PATTERN) (CAR FORM))
           (FITS-P (CDR PATTERN) (CDR FORM)))))
