;;; Searching the stack. Its frames are the calls of the program's own functions,
;;; as in compiled Interlisp. A stack pointer is (PLACE . NAME), and is good only
;;; until that call ends, since the stack is no spaghetti stack.
;;;
;;; A POS is a stack pointer, the name of a function, a number for STKNTH, T for
;;; the top level, or NIL for the stack function's own call. A search puts what it
;;; finds in the stack pointer OLD, if it is given one.

(MODULE INTERLISP.STACK
  "Searching the stack."
  (USES SYS.DIALECTS)
  (EXPORTS STACKP STKPOS STKNTH STKNAME STKNTHNAME STKNARGS STKARG STKARGNAME
           STKARGS VARIABLES STKSCAN FRAMESCAN MAPDL SEARCHPDL STKEVAL STKAPPLY
           RETEVAL RETAPPLY RELSTK REALSTKNTH SETSTKNAME)
  (REPLACES EVALV RETFROM))

(RECORD POINTER (PLACE . NAME))

(DE STACKP (X)
  "X if it is a stack pointer whose call is still in progress."
  (AND (LISTP X)
       (SMALLP (FETCH PLACE OF X))
       (EQUAL X (SYS.CALL-BELOW (ADD1 (FETCH PLACE OF X))))
       X))

(DE RELSTK (POS)
  "Gives POS. A stack pointer holds on to nothing that needs releasing."
  POS)

(DE POINTER-TO (POS)
  "The stack pointer that POS stands for; NIL is the innermost call."
  (OR (COND ((NULL POS) (SYS.CALL-BELOW))
            ((FIXP POS) (STKNTH POS))
            ((LITATOM POS) (STKPOS POS))
            (T (STACKP POS)))
      (ERROR "ILLEGAL STACK ARG" POS "no such call is in progress")))

(DE PLACE-OF (POS)
  "The place on the stack of the call at POS."
  (FETCH PLACE OF (POINTER-TO POS)))

(DE OUTWARD (POINTER)
  "The call that made the one at POINTER, or NIL."
  (SYS.CALL-BELOW (FETCH PLACE OF POINTER)))

(DE SEARCH (POS TEST OLD)
  "The first call that passes a TEST, from POS outward; or NIL. It reuses a pointer OLD."
  (LET ((POINTER (COND (POS (POINTER-TO POS)) (T (SYS.CALL-BELOW)))))
    (WHILE (AND POINTER (NOT (APPLY* TEST POINTER)))
      (SETQ POINTER (OUTWARD POINTER)))
    (COND ((NULL POINTER) NIL)
          ((LISTP OLD) (RPLNODE2 OLD POINTER))
          (T (COPY POINTER))))) ; it may be POS itself, which may yet be reused

(DE STKPOS (FN N POS OLD)
  "The innermost call of FN from POS outward, or the Nth; or NIL."
  (LET ((LEFT (ABS (OR N 1))))
    (SEARCH POS
            (FUNCTION (LAMBDA (POINTER)
              (AND (EQ (FETCH NAME OF POINTER) FN)
                   (LEQ (SETQ LEFT (SUB1 LEFT)) 0))))
            OLD)))

(DE STKNTH (N POS OLD)
  "The call that is N further out than POS, or NIL. The sign of N does not matter."
  (LET ((LEFT (DIFFERENCE (ABS (OR N 1)) (COND (POS 0) (T 1)))))
    (SEARCH POS (FUNCTION (LAMBDA () (MINUSP (SETQ LEFT (SUB1 LEFT))))) OLD)))

(DE REALSTKNTH (N POS INTERPRETED OLD)
  "STKNTH, since no call here is the system's own."
  (STKNTH N POS OLD))

(DE SETSTKNAME (POS NAME)
  "Gives NAME, which the call at POS must have already: no call can be renamed."
  (OR (EQ (STKNAME POS) NAME)
      (ERROR "ILLEGAL ARG" NAME "a call cannot be given another name"))
  NAME)

(DE STKNAME (POS)
  "The name of the function that is called at POS."
  (FETCH NAME OF (POINTER-TO POS)))

(DE STKNTHNAME (N POS)
  "The STKNAME of the STKNTH, or NIL."
  (FETCH NAME OF (STKNTH N POS)))

(DE MAPDL (FN POS)
  "Calls FN on the name and pointer of each call from POS outward, with MAPDLPOS bound to that."
  (SEARCHPDL (FUNCTION (LAMBDA (NAME POINTER)
               (EVALA (LIST 'APPLY* (KWOTE FN) (KWOTE NAME) 'MAPDLPOS)
                      (LIST (CONS 'MAPDLPOS POINTER)))
               NIL))
             POS))

(DE SEARCHPDL (PREDICATE POS)
  "(NAME . POINTER) for the first call from POS outward of which PREDICATE is true; or NIL."
  (LET ((FOUND (SEARCH POS
                       (FUNCTION (LAMBDA (POINTER)
                         (APPLY* PREDICATE (FETCH NAME OF POINTER) POINTER))))))
    (AND FOUND (CONS (FETCH NAME OF FOUND) FOUND))))

;;; Arguments

(DE VARIABLES (POS)
  "The parameters of the call at POS."
  (CAR (SYS.CALL-ARGUMENTS (PLACE-OF POS))))

(DE STKARGS (POS)
  "The values that the arguments of the call at POS have now."
  (CADR (SYS.CALL-ARGUMENTS (PLACE-OF POS))))

(DE STKNARGS (POS)
  "The number of arguments of the call at POS."
  (LENGTH (STKARGS POS)))

(DE FRAMESCAN (VAR POS)
  "Which parameter VAR is in the call at POS, counting from 1; or NIL."
  (LET ((VARS (VARIABLES POS)))
    (AND (MEMB VAR VARS)
         (ADD1 (DIFFERENCE (LENGTH VARS) (LENGTH (MEMB VAR VARS)))))))

(DE STKSCAN (VAR POS OLD)
  "The first call from POS outward that has VAR as a parameter, or NIL."
  (SEARCH POS (FUNCTION (LAMBDA (POINTER) (FRAMESCAN VAR POINTER))) OLD))

(DE STKARG (N POS)
  "The Nth argument of the call at POS. N may be its name."
  (CAR (NTH (STKARGS POS) (ARGUMENT-NUMBER N POS))))

(DE STKARGNAME (N POS)
  "The name of the Nth argument of the call at POS."
  (CAR (NTH (VARIABLES POS) (ARGUMENT-NUMBER N POS))))

(DE ARGUMENT-NUMBER (N POS)
  "The number of the argument that N numbers or names in the call at POS."
  (OR (COND ((FIXP N) (AND (GEQ N 1) (LEQ N (STKNARGS POS)) N))
            (T (FRAMESCAN N POS)))
      (ERROR "ILLEGAL ARG" N "the call has no such argument")))

;;; Evaluating and returning

(DE STKEVAL (POS FORM)
  "The value of FORM, with the variables as they were when the call at POS had begun."
  (COND ((NULL POS) (EVAL FORM))
        ((EQ POS T) (SYS.EVAL-AT NIL FORM))
        (T (SYS.EVAL-AT (PLACE-OF POS) FORM))))

(DE STKAPPLY (POS FN ARGS)
  "APPLY, in the manner of STKEVAL."
  (STKEVAL POS (LIST 'APPLY (KWOTE FN) (KWOTE ARGS))))

(DE EVALV (VAR POS)
  "A variable's value, in the manner of STKEVAL; or NOBIND."
  (COND (POS (STKAPPLY POS (FUNCTION EVALV) (LIST VAR))) (T (EVALV VAR))))

(OPEN-CODE EVALV (VAR . MORE) (AND (NULL MORE) `(EVALV ,VAR)))

(DE RETFROM (POS X)
  "Makes the call at POS give X at once."
  (SYS.RETURN-AT (PLACE-OF POS) X))

(DE RETEVAL (POS FORM)
  "Makes the call at POS give the value that STKEVAL finds for FORM."
  (OWN.RETFROM POS (STKEVAL POS FORM)))

(DE RETAPPLY (POS FN ARGS)
  "Makes the call at POS give the value that STKAPPLY finds."
  ;; FAULTAPPLY has no frame, but UNDEFINED-CALL waits under that name for a call to make.
  (COND ((EQ POS 'FAULTAPPLY) (THROW 'FAULTAPPLY (CONS FN ARGS)))
        (T (OWN.RETFROM POS (STKAPPLY POS FN ARGS)))))
