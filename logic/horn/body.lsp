;;; Compiling a clause's goals.
;;;
;;; Cuts, and the primitives of inline.lsp, are proved on the spot. The first other
;;; goal ends the function: it is called next, and the rest are frames. Where more
;;; could be done on the spot, one frame stands for all the goals that are left. Its
;;; callee is a REMAINDER, a clause of those goals, whose head takes the variables
;;; that they need:
;;;
;;;   len([_|T], N) :- len(T, M), N is M+1.
;;;
;;;   len([_|T], N) :- len(T, M), remainder(N, M).
;;;   remainder(N, M) :- N is M+1.
;;;
;;; Like any clause, a remainder is interpreted until it is hot, and while the proof
;;; is traced. Its cuts go back to *BARRIER*, which its frame has kept.

(IN-MODULE LOGIC.HORN)

(DE GOALS-OF (BODY)
  "The goals that BODY joins with commas, but for true."
  (REMOVE '%t%r%u%e (CONJUNCTS BODY)))

(DE NECK-P (SCOPE)
  "True in the code that TRY runs, before it has made the choice of other clauses."
  (EQ (FETCH CUT-TO OF SCOPE) '*CHOICES*))

(DE PROVING (GOALS SCOPE)
  "Tests that prove the GOALS, or leave them in front of *GOALS*."
  (LET ((GOAL (CAR GOALS)) (REST (CDR GOALS)))
    (COND ((NULL GOALS) NIL)
          ((EQ GOAL '!)
           `(,(COND ((NECK-P SCOPE) '(COMMIT)) (T '(CUT *BARRIER*)))
             ,@(PROVING REST SCOPE)))
          ((INLINE-ROW GOAL SCOPE)
           `(,@(INLINE GOAL SCOPE) ,@(PROVING REST SCOPE)))
          ((OPEN-P GOAL SCOPE)
           `(,@(SHARING (LIST GOAL) REST SCOPE)
             ,@(POSTPONING REST (FORK SCOPE))
             ,@(OPENING GOAL SCOPE)))
          (T (CALLING GOALS SCOPE)))))

(DE SHARING (GOALS OTHERS SCOPE)
  "Forms that make the new variables that both GOALS and OTHERS have."
  (LET ((THEIRS (OCCURRENCES (CONJOINED OTHERS))))
    (BUILD-EACH (SUBSET (VARIABLES-OF (CONJOINED GOALS))
                        (FUNCTION (LAMBDA (VARIABLE)
                          (AND (MEMB (NUMBER-OF VARIABLE) THEIRS)
                               (NOT (SEEN-P VARIABLE SCOPE))))))
                SCOPE)))

;;; Frames

;; A form that makes a frame.
(RECORD FRAME-FORM (MAKER CALLEE-FORM ARGUMENTS-FORM DEPTH-FORM NEXT-FORM))

(DE POSTPONING (GOALS SCOPE)
  "Tests that put the GOALS in front of *GOALS*."
  (AND GOALS `((SETQ *GOALS* ,(BUILD-BODY GOALS SCOPE)))))

(DE CALLING (GOALS SCOPE)
  "Tests that have the first of the GOALS called next, with no frame, and then the rest."
  (LET ((FORM (BUILD-BODY GOALS SCOPE)))
    `((PROGN (SETQ *ARGUMENTS* ,(FETCH ARGUMENTS-FORM OF FORM))
             ,@(AND (LISTP (FETCH NEXT-FORM OF FORM))
                    `((SETQ *GOALS* ,(FETCH NEXT-FORM OF FORM))))
             (SETQ *CALLEE* ,(FETCH CALLEE-FORM OF FORM))))))

(DE BUILD-BODY (GOALS SCOPE)
  "A form that makes the frames for GOALS, in front of the present ones."
  (LET ((GOAL (CAR GOALS))
        (REST (CDR GOALS))
        (BARRIER (FETCH CUT-TO OF SCOPE))
        (DATABASE (FETCH HOME-DATABASE OF SCOPE)))
    (COND ((NULL GOALS) '*GOALS*)
          ((EQ GOAL '!)
           (BUILD-FRAME (STEPPER (FUNCTION CUT)) BARRIER REST SCOPE))
          ((OR (INLINE-ROW GOAL SCOPE) (COMPILABLE-P GOAL))
           (BUILD-REMAINDER GOALS SCOPE))
          ((CONTROL-P GOAL)
           (BUILD-FRAME (STEPPER (FUNCTION CONTROL))
                        `(LIST* ,(BUILD GOAL SCOPE) ,BARRIER ',DATABASE)
                        REST SCOPE))
          (T (BUILD-FRAME (PREDICATE-OF GOAL DATABASE)
                          `(LIST ,@(BUILD-EACH (ARGUMENTS GOAL) SCOPE))
                          REST SCOPE)))))

(DE BUILD-REMAINDER (GOALS SCOPE)
  "A form that makes one frame for all the GOALS."
  (LET ((KEPT (SUBSET (VARIABLES-OF (CONJOINED GOALS))
                      (FUNCTION (LAMBDA (VARIABLE) (SEEN-P VARIABLE SCOPE))))))
    (BUILD-FRAME (CREATE PREDICATE
                   KIND ← 'REMAINDER
                   DEFINITION ← (CLAUSE (COMPOUND 'REMAINDER KEPT) GOALS)
                   HOME ← (FETCH HOME-DATABASE OF SCOPE))
                 `(LIST ,(FETCH CUT-TO OF SCOPE) ,@(BUILD-EACH KEPT SCOPE))
                 NIL SCOPE)))

(DE BUILD-FRAME (CALLEE ARGUMENTS GOALS SCOPE)
  "A form that makes a frame, in front of those for GOALS."
  ;; This is FRAME, spelt out. A macro's call is compiled again whenever data in
  ;; it change, and a predicate changes with each assert.
  `(LIST* ',CALLEE ,ARGUMENTS *DEPTH* ,(BUILD-BODY GOALS SCOPE)))

;;; Control constructs

;; A construct as (TEST -> THEN ; ELSE), with a list of goals for each part.
(RECORD CONDITIONAL (TEST THEN ELSE))

(DE CONDITIONAL (GOAL)
  "The construct GOAL as a conditional, or NIL if it has no -> or \+."
  (LET ((LEFT (CADR GOAL)) (RIGHT (CADDR GOAL)))
    (SELECTQ (FUNCTOR GOAL)
      (-> (MAPCAR (LIST LEFT RIGHT '%f%a%i%l) (FUNCTION GOALS-OF)))
      (\+ (MAPCAR (LIST LEFT '%f%a%i%l '%t%r%u%e) (FUNCTION GOALS-OF)))
      (AND (PL-IS LEFT '-> 2)
           (MAPCAR (LIST (CADR LEFT) (CADDR LEFT) RIGHT)
                   (FUNCTION GOALS-OF))))))

(DE COMPILABLE-P (GOAL)
  "True of a construct, unless it has *-> or an odd test. CONTROL runs those."
  (AND (CONTROL-P GOAL)
       (NEQ (FUNCTOR GOAL) '*->)
       (NOT (PL-IS (CADR GOAL) '*-> 2))
       (EVERY (FETCH TEST OF (CONDITIONAL GOAL)) (FUNCTION PLAIN-P))))

(DE PLAIN-P (GOAL)
  "True if no part of GOAL is a cut, a variable, or no goal at all."
  (COND ((CONTROL-P GOAL) (EVERY (ARGUMENTS GOAL) (FUNCTION PLAIN-P)))
        (T (AND (LITATOM (FUNCTOR GOAL)) (NEQ GOAL '!)))))

(DE OPEN-P (GOAL SCOPE)
  "True of a construct that can start here. At the neck, it must leave no choice."
  (AND (COMPILABLE-P GOAL)
       (OR (NOT (NECK-P SCOPE)) (DECIDED-P (CONDITIONAL GOAL) SCOPE))))

(DE DECIDED-P (CONDITIONAL SCOPE)
  "True if there is a CONDITIONAL, and its test is inline and binds nothing."
  (AND CONDITIONAL
       (EVERY (FETCH TEST OF CONDITIONAL)
              (FUNCTION (LAMBDA (GOAL)
                (EQ (FETCH TRAIT OF (INLINE-ROW GOAL SCOPE)) 'TEST))))))

(DE OPENING (GOAL SCOPE)
  "Tests that start on the construct GOAL."
  (LET ((CONDITIONAL (CONDITIONAL GOAL)))
    (COND ((NULL CONDITIONAL)
           `((OFFER ,(BUILD-BODY (GOALS-OF (CADDR GOAL)) (FORK SCOPE)))
             ,@(PROVING (GOALS-OF (CADR GOAL)) SCOPE)))
          ((DECIDED-P CONDITIONAL SCOPE) (DECIDING CONDITIONAL SCOPE))
          (T (SEARCHING CONDITIONAL SCOPE)))))

(DE DECIDING (CONDITIONAL SCOPE)
  "Tests that prove a CONDITIONAL with no choice."
  (LET ((ELSE (PROVING (FETCH ELSE OF CONDITIONAL) (FORK SCOPE))))
    `((COND ((AND ,@(PROVING (FETCH TEST OF CONDITIONAL) SCOPE))
             (AND ,@(PROVING (FETCH THEN OF CONDITIONAL) SCOPE)))
            (T (AND ,@ELSE))))))

(DE SEARCHING (CONDITIONAL SCOPE)
  "Tests that leave a CONDITIONAL's else as a choice, which its test then cuts."
  (LET ((TEST (FETCH TEST OF CONDITIONAL))
        (THEN (FETCH THEN OF CONDITIONAL))
        (BEFORE '(FETCH EARLIER OF *CHOICES*)))
    `((OFFER ,(BUILD-BODY (FETCH ELSE OF CONDITIONAL) (FORK SCOPE)))
      ,@(COND ((EVERY TEST (FUNCTION (LAMBDA (GOAL) (INLINE-ROW GOAL SCOPE))))
               `(,@(PROVING TEST SCOPE) (CUT ,BEFORE) ,@(PROVING THEN SCOPE)))
              (T `(,@(SHARING TEST THEN SCOPE)
                   (SETQ *GOALS*
                         ,(BUILD-FRAME (STEPPER (FUNCTION CUT)) BEFORE THEN
                                       (FORK SCOPE)))
                   ,@(PROVING TEST SCOPE)))))))
