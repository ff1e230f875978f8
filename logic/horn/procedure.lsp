;;; A small predicate that is called often becomes one function, a procedure.
;;;
;;; That is TRY (solver.lsp) written out for the clauses that the predicate has now:
;;; a SELECTQ on the first argument stands for the index, and another has each
;;; clause's code, under the generation in which it was born. A call of itself is a
;;; loop. Any change to the predicate drops the procedure, and TRY takes over the
;;; calls that have clauses left.

(IN-MODULE LOGIC.HORN)

;; The function ENTRY, made in the edition VINTAGE from the clauses that the
;; predicate OWNER had in the generation AS-OF.
(RECORD PROCEDURE (VINTAGE ENTRY AS-OF . OWNER))

(DE WARM-PREDICATE (PREDICATE)
  "Counts a call of PREDICATE, and makes its procedure if it is hot. True if it has."
  (LET ((CALLED (ADD1 (OR (SMALLP (FETCH WHOLE OF PREDICATE)) 0))))
    (REPLACE WHOLE OF PREDICATE WITH CALLED)
    (AND (EQ CALLED *HOT*)
         (SMALL-P PREDICATE)
         (REPLACE WHOLE OF PREDICATE WITH (PROCEDURE PREDICATE)))))

(DE COOL (PREDICATE)
  "Notes a change to PREDICATE. If that wastes a procedure, the next is long in coming."
  (LET ((WHOLE (FETCH WHOLE OF PREDICATE)))
    (REPLACE WHOLE OF PREDICATE
      WITH (COND ((LISTP WHOLE) -100000) (WHOLE (MIN WHOLE 0))))))

(DE SMALL-P (PREDICATE)
  "True if PREDICATE has only living clauses, and those are few and short."
  (AND (ZEROP (FETCH ERASED OF PREDICATE))
       (LESSP (FETCH (DEFINITION COUNT) OF PREDICATE) 25)
       (LESSP (COUNT (MAPCAR (CLAUSES-OF PREDICATE)
                             (FUNCTION (LAMBDA (CLAUSE)
                               (FETCH TERM OF CLAUSE)))))
              600)))

(DE PROCEDURE (PREDICATE)
  "The procedure for PREDICATE."
  (LET ((PROCEDURE (CREATE PROCEDURE
                     VINTAGE ← *EDITION* AS-OF ← *GENERATION*
                     OWNER ← PREDICATE)))
    (REPLACE ENTRY OF PROCEDURE WITH (ENTRY-CODE PREDICATE PROCEDURE))
    PROCEDURE))

(DE ENTRY-CODE (PREDICATE PROCEDURE)
  "A function of a call's arguments, and of the clauses left if it is being resumed."
  (LET* ((*REGISTERS* (LIST 'P0))
         (CASES (MAPCAR (CLAUSES-OF PREDICATE)
                        (FUNCTION (LAMBDA (CLAUSE)
                          `(,(FETCH BORN OF CLAUSE)
                            ,(RULE-CODE (FETCH TERM OF CLAUSE)
                                        (FETCH HOME OF PREDICATE)
                                        '*CHOICES*)))))))
    `(LAMBDA (ARGUMENTS *OTHERS*)
       (PROG (CLAUSE MARK AGE NEXT ,@(REVERSE *REGISTERS*))
        CALL (OR *OTHERS* (SETQ *OTHERS* ,(SWITCH PREDICATE)) (RETURN NIL))
             (SETQ MARK *TRAIL*)
             (SETQ AGE *AGE*)
             (SETQ NEXT *GOALS*)
        MORE (SETQ CLAUSE (CAR *OTHERS*))
             (AND (SETQ *OTHERS* (CDR *OTHERS*)) (SETQ *FENCE* AGE))
             (SETQ P0 ARGUMENTS)
             (COND ((NOT (SELECTQ (FETCH BORN OF CLAUSE) ,@CASES NIL))
                    (OR *OTHERS* (RETURN NIL))
                    (START-OVER MARK NEXT)
                    (GO MORE))
                   (*OTHERS*
                    (OFFER-SINCE MARK AGE
                                 (LIST* ',(STEPPER (FUNCTION RESUME))
                                        (LIST* ',PROCEDURE *OTHERS* ARGUMENTS)
                                        *DEPTH* NEXT))))
             (COND ((AND (EQ *CALLEE* ',PREDICATE) (LEQ *DEPTH* *CHECKPOINT*))
                    (SETQ CALLS (ADD1 CALLS))
                    (SETQ *DEPTH* (ADD1 *DEPTH*))
                    (SETQ ARGUMENTS *ARGUMENTS*)
                    (SETQ *OTHERS* (SETQ *CALLEE* NIL))
                    (GO CALL)))
             (RETURN T)))))

;; A call of a procedure that has clauses LEFT-OVER.
(RECORD SUSPENSION (SUSPENDED LEFT-OVER . PASSED))

(DE RESUME (SUSPENSION)
  "Goes on to a call's remaining clauses, in its procedure if that may still be used."
  (LET ((PROCEDURE (FETCH SUSPENDED OF SUSPENSION)))
    (COND ((AND (EQ (FETCH (OWNER WHOLE) OF PROCEDURE) PROCEDURE)
                (CURRENT-P (FETCH VINTAGE OF PROCEDURE)))
           (APPLY* (FETCH ENTRY OF PROCEDURE) (FETCH PASSED OF SUSPENSION)
                   (FETCH LEFT-OVER OF SUSPENSION)))
          (T (TRY (FETCH LEFT-OVER OF SUSPENSION) (FETCH PASSED OF SUSPENSION)
                  (FETCH AS-OF OF PROCEDURE) (FETCH OWNER OF PROCEDURE))))))

;;; The index

(DE SWITCH (PREDICATE)
  "A form for the clauses of PREDICATE that may match the ARGUMENTS."
  (LET* ((BUCKET (FETCH DEFINITION OF PREDICATE))
         (INDEX (AND (GREATERP (FETCH ARITY OF PREDICATE) 0)
                     (GREATERP (FETCH COUNT OF BUCKET) 1)
                     (INDEX-AT BUCKET 0)))
         CASES)
    (AND INDEX
         (MAPHASH (FETCH TABLE OF INDEX)
                  (FUNCTION (LAMBDA (PART KEY)
                    (PUSH CASES `((,KEY) ,(SELECTION PART)))))))
    (COND ((NULL CASES) (SELECTION BUCKET))
          ;; SELECTQ would take 1 for 1.0.
          ((SOME CASES (FUNCTION (LAMBDA (CASE) (FLOATP (CAAR CASE)))))
           `(CANDIDATES ',BUCKET ARGUMENTS))
          (T `(PROGN (SETQ P0 (CAR ARGUMENTS))
                     (FOLLOW P0)
                     (COND ((CELL-P P0) ,(SELECTION BUCKET))
                           (T (SELECTQ (COND ((LISTP P0) (CAR P0)) (T P0))
                                ,@CASES
                                ,(SELECTION (FETCH OPEN OF INDEX))))))))))

(DE SELECTION (PART)
  "A form for the clauses in the bucket PART. If they are many, other indexes help."
  ;; The list is copied, since a bucket's own grows with the predicate.
  (COND ((GREATERP (FETCH COUNT OF PART) *FEW*)
         `(CANDIDATES ',(BUCKET (FETCH MEMBERS OF PART)) ARGUMENTS))
        (T `',(APPEND (FETCH MEMBERS OF PART) NIL))))
