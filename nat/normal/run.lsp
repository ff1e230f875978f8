;;; Running the compiled rules, a slice of steps at a time.
;;;
;;; Each step is a call within the last, so a long run would fill Lisp's stack. But when
;;; a slice is over, a shape's function does nothing but give a record of its call, which
;;; waits. So does each of its callers, and the stack empties into a tree of waiting calls.
;;; RUN resumes those, innermost first. That tree is also the whole form as it stands,
;;; so slices of one step give the trace, and a slice that ends at the limit, its answer.

(IN-MODULE NAT.NORMAL)

(DEFVAR *SLICE* 50000 "The steps that one resumed call may take.")
(DEFVAR *DEEPEST* 2000000 "The most calls that may wait within one another.")
(DEFVAR *WAITING* (LIST 'WAITING) "A waiting call's mark, which no form has.")

;;; A call with no CALLEE has one argument, a list that no rule has looked at yet.
(RECORD CALL (MARK CALLEE . ARGUMENTS))

;;; A place is a cell whose CAR is a waiting call. EARLIER is a form that it has had,
;;; and TURNS counts the calls that have been resumed there.
(RECORD PLACE (CELL TURNS . EARLIER))

;;; How a run ended: its form, its steps, their cost, and whether the limit stopped it.
(RECORD OUTCOME (REACHED STEPS SPENT CUT-SHORT))

(DE WAITING (SHAPE ARGUMENTS)
  "A waiting call of SHAPE's function."
  (CREATE CALL MARK ← *WAITING* CALLEE ← SHAPE ARGUMENTS ← ARGUMENTS))

(DE WAITING-P (X)
  "True of a waiting call."
  (AND (LISTP X) (EQ (FETCH MARK OF X) *WAITING*)))

(DE UNSEEN (FORM)
  "A waiting call for the normal form of any FORM."
  (WAITING (AND (NLISTP FORM) *ANY-ATOM*) (LIST FORM)))

(DE FRESH (FORM)
  "The normal form of what a user's function gave. A list is for RUN, so it ends the slice."
  (COND ((LISTP FORM) (SETQ *SLICE-END* 0) (UNSEEN FORM))
        (T (APPLY* (FETCH DEFINITION OF *ANY-ATOM*) FORM))))

(DE FORM-OF (X)
  "The form that X stands for, with its waiting calls as they were written."
  (COND ((NOT (WAITING-P X)) X)
        ((NULL (FETCH CALLEE OF X)) (CAR (FETCH ARGUMENTS OF X)))
        (T (LET ((SHAPE (FETCH CALLEE OF X))
                 (PARTS (MAPCAR (FETCH ARGUMENTS OF X) (FUNCTION FORM-OF))))
             (INSTANCE (FETCH OUTLINE OF SHAPE)
                       (MAPCAR (FETCH HOLES OF SHAPE)
                               (FUNCTION (LAMBDA (HOLE)
                                 (CONS HOLE (POP PARTS))))))))))

(DE WHOLE-FORM () "What the problem has become so far." (FORM-OF (CAR *ROOT*)))

(DE RUN (FORM *LIMIT* *WATCHER*)
  "The outcome of rewriting FORM. A *WATCHER* is given each step's old part and its new."
  (LET* ((*ANY-ATOM* (SHAPE '*1))
         (*ANY-CELL* (SHAPE '(*2 . *1)))
         (*ROOT* (LIST (UNSEEN FORM)))
         (*STEPS* 0) (*COST* 0)
         *RULE* ; that of the latest step
         *CUT-SHORT*)
    (FINISH *ROOT*)
    (CREATE OUTCOME
      REACHED ← (CAR *ROOT*)
      STEPS ← *STEPS*
      SPENT ← *COST*
      CUT-SHORT ← *CUT-SHORT*)))

(DE FINISH (CELL)
  "Replaces the waiting call in CELL by its value."
  (LET ((PATH (LIST (CREATE PLACE CELL ← CELL TURNS ← 0))) (DEPTH 1) CALL)
    (WHILE PATH
      (SETQ CALL (CAR (FETCH CELL OF (CAR PATH))))
      (COND ((NOT (WAITING-P CALL)) (POP PATH) (ADD DEPTH -1))
            ((SETQ CELL (SOME (FETCH ARGUMENTS OF CALL) (FUNCTION WAITING-P)))
             (PUSH PATH (CREATE PLACE CELL ← CELL TURNS ← 0))
             (AND (GREATERP (ADD DEPTH 1) *DEEPEST*) (TOO-DEEP)))
            (T (RESUME CALL (CAR PATH)))))))

(DE RESUME (CALL PLACE)
  "Goes on with the CALL at PLACE, none of whose arguments is waiting."
  (LET ((CELL (FETCH CELL OF PLACE)) (STEPS *STEPS*))
    (COND (*CUT-SHORT* (RPLACA CELL (FORM-OF CALL)))
          ((NULL (FETCH CALLEE OF CALL)) (RPLACA CELL (OPENED (FORM-OF CALL))))
          ((EQ STEPS *LIMIT*) (RPLACA CELL (AT-THE-LIMIT CALL)))
          (T (CHECK-FOR-CIRCLE CALL PLACE)
             (RPLACA CELL (CALLED CALL (SLICE-END)))
             (AND *WATCHER* (NEQ STEPS *STEPS*)
                  (APPLY* *WATCHER* (FORM-OF CALL) (FORM-OF (CAR CELL))))))))

(DE OPENED (FORM)
  "A waiting call that joins the normal forms of FORM's CAR and CDR."
  (WAITING *ANY-CELL* (LIST (UNSEEN (CAR FORM)) (UNSEEN (CDR FORM)))))

(DE SLICE-END ()
  "The count of steps at which a slice that starts now ends."
  (LET ((END (PLUS *STEPS* (COND (*WATCHER* 1) (T *SLICE*)))))
    (COND (*LIMIT* (MIN END *LIMIT*)) (T END))))

(DE CALLED (CALL *SLICE-END*)
  "What CALL gives, in one slice."
  (APPLY (FETCH DEFINITION OF (FETCH CALLEE OF CALL))
         (FETCH ARGUMENTS OF CALL)))

(DE AT-THE-LIMIT (CALL)
  "CALL's form. One more step is tried and not kept, to see if the run is cut short."
  (LET ((*STEPS* 0) (*COST* 0))
    (CALLED CALL 1)
    (SETQ *CUT-SHORT* (NEQ *STEPS* 0))
    (FORM-OF CALL)))

(DE TOO-DEEP ()
  "Signals that the form has grown inward too far."
  (ERROR "NO NORMAL FORM" (AND *RULE* (FETCH NAME OF *RULE*))
         (CONCAT (COND (*RULE* (ABOUT *RULE*)) (T ""))
                 "the part to rewrite is more than " *DEEPEST* " deep, after "
                 (COUNTED *STEPS* "step") "; the rules may never end")))

;;; Circles. The next step depends only on the form, so a place that gets a form back
;;; will do so for ever. As in Brent's method, a place keeps the form of every turn that is
;;; 2, 4, 8 and so on, and compares each later one with it.

(DEFVAR *NAMING* NIL "True while a circle is gone round, to name its rules.")

(DE CHECK-FOR-CIRCLE (CALL PLACE)
  "Counts a turn at PLACE, and signals if CALL's form is one that it has had."
  (LET ((TURNS (ADD (FETCH TURNS OF PLACE) 1)))
    (COND ((OR (EQ TURNS 1) *NAMING*)) ; most places have only one turn
          ;; Long tallies differ only at their ends, and comparing them whole took
          ;; longer than the rewriting. The room grows, so no circle escapes.
          ((AND (GREATERP TURNS 2)
                (SOON-SAME-P (FORM-OF CALL)
                             (FETCH EARLIER OF PLACE)
                             (TIMES 100 TURNS)))
           (NAME-CIRCLE (FORM-OF CALL)))
          ((ZEROP (LOGAND TURNS (SUB1 TURNS)))
           (REPLACE EARLIER OF PLACE WITH (FORM-OF CALL))))))

(DE SOON-SAME-P (X Y ROOM)
  "True if X and Y are seen to be the same form, by comparing at most ROOM pairs of parts."
  (LET ((XS (LIST X)) (YS (LIST Y)))
    (WHILE (AND XS (GREATERP ROOM 0))
      (SETQ X (POP XS))
      (SETQ Y (POP YS))
      (ADD ROOM -1)
      (COND ((AND (NEQ X Y) (LISTP X) (LISTP Y))
             (SETQ XS (LIST* (CAR X) (CDR X) XS))
             (SETQ YS (LIST* (CAR Y) (CDR Y) YS)))
            ((NOT (SAME-P X Y)) (SETQ ROOM -1))))
    (AND (NULL XS) (NOT (MINUSP ROOM)))))

(DE NAME-CIRCLE (FORM)
  "Signals that rewriting FORM leads back to it."
  (LET ((RULES (DISTINCT (RULES-ROUND FORM))))
    (ERROR "NO NORMAL FORM" (AND RULES (FETCH NAME OF (CAR RULES)))
           (CONCAT (COND (RULES (FETCH WHERE OF (CAR RULES))) (T ""))
                   "the rules go in a circle: " (BRIEF FORM) " comes back, by "
                   (CONCAT-WITH ", " (MAPCAR RULES (FUNCTION RULE-NAME)))))))

(DE RULES-ROUND (*START*)
  "The rules of the steps from *START* back to it, or of the first thousand."
  (LET ((*NAMING* T) *USED*)
    (CATCH 'ROUND
      (RUN *START* 1000
           (FUNCTION (LAMBDA ()
             (PUSH *USED* *RULE*)
             (AND (SAME-P (WHOLE-FORM) *START*) (THROW 'ROUND))))))
    (DREVERSE *USED*)))
