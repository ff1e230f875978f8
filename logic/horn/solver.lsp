;;; The Horn engine: depth-first search, as one loop that takes no Lisp stack.
;;;
;;; *GOALS* is what remains to be proved: NIL, or a chain of frames. To call a
;;; predicate is to put a clause's body in front of it. A step of the engine's own,
;;; such as a cut, is a frame too, whose predicate is of the kind STEP.
;;;
;;; *CHOICES* is what to try on failure: NIL, or a chain of choices. A frame is
;;; never changed, so a choice can keep the goals by pointing at them. To cut is to
;;; go back to an earlier value of *CHOICES*.
;;;
;;; These are the machine's registers, and PROVE binds them. They are variables,
;;; and not a record, because every call touches them.

(IN-MODULE LOGIC.HORN)

(DEFVAR *GOALS* NIL "What remains to be proved.")
(DEFVAR *CHOICES* NIL "What to try on failure.")
(DEFVAR *DEPTH* 0 "How deeply the running call is nested.")
(DEFVAR *ARGUMENTS* NIL "The running call's arguments.")
(DEFVAR *OTHERS* NIL "The clauses that it has yet to try.")
(DEFVAR *CALLEE*
  NIL
  "What compiled code calls next, on *ARGUMENTS*, to save a frame.")
(DEFVAR *BARRIER*
  NIL
  "What a cut in the running remainder (body.lsp) goes back to.")
(DEFVAR *DATABASE* NIL "The program, in which call/N and assert/1 work.")

;;; Frames and choices

;; A call that is waiting. Its ARGUMENTS are live, and NEXT is the goals after it.
(RECORD FRAME (CALLEE ARGUMENTS DEPTH . NEXT))

;; Other GOALS to prove, once the trail has been undone as far as MARK.
(RECORD CHOICE (GOALS MARK FENCE . EARLIER))

(DEFMACRO FRAME (CALLEE ARGUMENTS NEXT)
  "A frame at the present depth."
  `(CREATE FRAME CALLEE ← ,CALLEE ARGUMENTS ← ,ARGUMENTS DEPTH ← *DEPTH*
     NEXT ← ,NEXT))

(DEFMACRO STEP (FN DATA NEXT)
  "A frame that calls the function named FN on DATA, and fails if that is NIL."
  `(FRAME (CONSTANT (STEPPER (FUNCTION ,FN))) ,DATA ,NEXT))

(DE STEPPER (FN)
  "The predicate of a step that calls FN."
  (CREATE PREDICATE KIND ← 'STEP DEFINITION ← FN))

(DE OFFER (GOALS)
  "Leaves a choice: to undo what is bound from now on, and prove GOALS."
  (SETQ *FENCE* *AGE*)
  (SETQ *CHOICES*
        (CREATE CHOICE
          GOALS ← GOALS MARK ← *TRAIL* FENCE ← *AGE* EARLIER ← *CHOICES*)))

(DE OFFER-SINCE (MARK AGE GOALS)
  "OFFER, as if it had been done when *TRAIL* was MARK and *AGE* was AGE."
  (SETQ *CHOICES*
        (CREATE CHOICE
          GOALS ← GOALS
          MARK ← MARK
          FENCE ← AGE
          EARLIER ← *CHOICES*)))

(DEFMACRO LATEST-FENCE ()
  "What *FENCE* should be for the choices that there are."
  `(COND (*CHOICES* (FETCH FENCE OF *CHOICES*)) (T 0)))

(DE CUT (CHOICES)
  "Drops the choices made since CHOICES, and is true."
  (SETQ *CHOICES* CHOICES)
  (SETQ *FENCE* (LATEST-FENCE))
  ;; What was trailed just for them would keep its value from the collector.
  (WHILE (AND *TRAIL* (GREATERP (FETCH AGE OF (CAR *TRAIL*)) *FENCE*))
    (SETQ *TRAIL* (CDR *TRAIL*)))
  T)

(DE COMMIT ()
  "A cut that comes before the choice of other clauses has been made. It is true."
  (SETQ *OTHERS* NIL)
  (CUT *CHOICES*))

(DE BACKTRACK ()
  "Takes up the latest choice; NIL if there is none."
  (COND (*CHOICES*
         (SETQ *GOALS* (FETCH GOALS OF *CHOICES*))
         (UNDO (FETCH MARK OF *CHOICES*))
         (SETQ *CHOICES* (FETCH EARLIER OF *CHOICES*))
         (SETQ *FENCE* (LATEST-FENCE)))))

;;; The loop

(DEFMACRO WATCHED-P ()
  "True if every call must be seen, which compiled code does not allow."
  `(OR TRACING *ONLOOKER*))

(DEFMACRO CURRENT-P (EDITION)
  "True if code that was made in EDITION may be run."
  `(AND (EQ ,EDITION *EDITION*) (NOT (WATCHED-P))))

(DEFMACRO USE (CLAUSE ARGUMENTS BARRIER PREDICATE)
  "Unifies CLAUSE's head with ARGUMENTS, and starts on its body. BARRIER names a register."
  `(COND ((OR (CURRENT-P (FETCH EDITION OF ,CLAUSE))
              (AND (NOT (WATCHED-P)) (WARM ,CLAUSE ',BARRIER ,PREDICATE)))
          (APPLY* (FETCH CODE OF ,CLAUSE) ,ARGUMENTS))
         (T (INTERPRET ,CLAUSE
                       ,ARGUMENTS
                       ,BARRIER
                       (FETCH HOME OF ,PREDICATE)))))

(DE RUN ()
  "Proves the goals, backtracking as need be. True if it reaches their end."
  (PROG (CALLEE *CALLEE* *ARGUMENTS*)
        (WHILE T
          (COND (*CALLEE* (SETQ CALLEE *CALLEE*) (SETQ *CALLEE* NIL))
                (*GOALS* (SETQ CALLEE (FETCH CALLEE OF *GOALS*))
                         (SETQ *ARGUMENTS* (FETCH ARGUMENTS OF *GOALS*))
                         (SETQ *DEPTH* (FETCH DEPTH OF *GOALS*))
                         (SETQ *GOALS* (FETCH NEXT OF *GOALS*)))
                (T (RETURN T)))
          (OR (SELECTQ (FETCH KIND OF CALLEE)
                (STEP (APPLY* (FETCH DEFINITION OF CALLEE) *ARGUMENTS*))
                (REMAINDER (SETQ *BARRIER* (CAR *ARGUMENTS*))
                           (USE (FETCH DEFINITION OF CALLEE) (CDR *ARGUMENTS*)
                                *BARRIER* CALLEE))
                (PROGN (SETQ CALLS (ADD1 CALLS))
                       (AND (WATCHED-P) (SHOW-CALL CALLEE))
                       (INVOKE CALLEE)))
              (BACKTRACK)
              (RETURN NIL)))))

(DE INVOKE (CALLEE)
  "Calls a predicate on *ARGUMENTS*. True unless it fails at once."
  (SELECTQ (FETCH KIND OF CALLEE)
    (CLAUSES (AND (GREATERP *DEPTH* *CHECKPOINT*) (TAKE-STOCK CALLEE))
             (SETQ *DEPTH* (ADD1 *DEPTH*))
             (COND ((OR (CURRENT-P (FETCH VINTAGE
                                     OF (LISTP (FETCH WHOLE OF CALLEE))))
                        (AND (NOT (WATCHED-P)) (WARM-PREDICATE CALLEE)))
                    (APPLY* (FETCH (WHOLE ENTRY) OF CALLEE) *ARGUMENTS* NIL))
                   (T (CALL-CLAUSES CALLEE))))
    (PRIMITIVE (SETQ *CALLED* CALLEE)
               (APPLY-PRIMITIVE (FETCH DEFINITION OF CALLEE) *ARGUMENTS*))
    (LIBRARY (INVOKE (FETCH DEFINITION OF CALLEE)))
    (INVOKE (RESOLVE CALLEE))))

(DE CALL-CLAUSES (CALLEE)
  "Calls a predicate that has no procedure, a clause at a time."
  (LET ((CLAUSES (CANDIDATES (FETCH DEFINITION OF CALLEE) *ARGUMENTS*)))
    (COND ((CDR CLAUSES) (TRY CLAUSES *ARGUMENTS* *GENERATION* CALLEE))
          (CLAUSES (USE (CAR CLAUSES) *ARGUMENTS* *CHOICES* CALLEE)))))

(DE APPLY-PRIMITIVE (FN TERMS)
  "Calls FN on the live TERMS, with their bindings followed."
  ;; APPLY* stays in machine code, which APPLY leaves.
  (SELECTQ (LENGTH TERMS)
    (1 (APPLY* FN (DEREFERENCE (CAR TERMS))))
    (2 (APPLY* FN (DEREFERENCE (CAR TERMS)) (DEREFERENCE (CADR TERMS))))
    (3 (APPLY* FN (DEREFERENCE (CAR TERMS)) (DEREFERENCE (CADR TERMS))
               (DEREFERENCE (CADDR TERMS))))
    (APPLY FN (MAPCAR TERMS (FUNCTION DEREFERENCE)))))

(DEFMACRO START-OVER (MARK GOALS)
  "Takes back what a clause has done before failing, and before any choice was made."
  `(PROGN (UNDO ,MARK)
          (SETQ *GOALS* ,GOALS)
          (SETQ *FENCE* (LATEST-FENCE))))

;; A call that has UNTRIED clauses: the arguments of TRY.
(RECORD ATTEMPT (UNTRIED GIVEN BEGUN . TRIED))

(DE TRY (*OTHERS* ARGUMENTS GENERATION PREDICATE)
  "Enters the first of some clauses that matches, and leaves the rest as a choice."
  ;; The choice is made only once a head has matched, and the tests after it, as
  ;; most do not; and then a cut may have made it needless. So what it will need is
  ;; noted first.
  (PROG (CLAUSE (MARK *TRAIL*) (AGE *AGE*) (NEXT *GOALS*))
   MORE (SETQ CLAUSE (CAR *OTHERS*))
        (SETQ *OTHERS* (CDR *OTHERS*))
        (SKIP-UNSEEN *OTHERS* GENERATION)
        ;; While other clauses wait, bindings are trailed as if it had been made.
        (AND *OTHERS* (SETQ *FENCE* AGE))
        (COND ((NOT (USE CLAUSE ARGUMENTS *CHOICES* PREDICATE))
               (OR *OTHERS* (RETURN NIL))
               (START-OVER MARK NEXT)
               (GO MORE))
              (*OTHERS*
               (OFFER-SINCE MARK AGE
                            (STEP RETRY
                                  (CREATE ATTEMPT
                                    UNTRIED ← *OTHERS* GIVEN ← ARGUMENTS
                                    BEGUN ← GENERATION TRIED ← PREDICATE)
                                  NEXT))))
        (RETURN T)))

(DE RETRY (ATTEMPT)
  "Goes on to a call's remaining clauses."
  (TRY (FETCH UNTRIED OF ATTEMPT) (FETCH GIVEN OF ATTEMPT)
       (FETCH BEGUN OF ATTEMPT) (FETCH TRIED OF ATTEMPT)))

(DE SHOW-CALL (CALLEE)
  "Shows the running call to the trace and to the onlooker."
  (AND TRACING (TRACE-CALL CALLEE *ARGUMENTS*))
  (AND *ONLOOKER* (APPLY* *ONLOOKER* (FETCH NAME OF CALLEE) *ARGUMENTS*)))

(DE TRACE-CALL (PREDICATE ARGUMENTS)
  "Prints a call, indented by its depth."
  (FRESHLINE)
  (SPACES (TIMES 2 (MIN *DEPTH* 20)))
  (AND (GREATERP *DEPTH* 20) (PRIN1 (CONCAT "[" *DEPTH* "] ")))
  (PRINTLN (BRIEF (COMPOUND (FETCH NAME OF PREDICATE) ARGUMENTS))))
