; LISP in LISP: an evaluator that is small enough to run itself.
;
; The language has QUOTE, COND, LAMBDA and a few primitives. An environment is
; a list of (NAME . VALUE), newest first, that holds functions and variables
; alike. A function's body runs in its caller's environment, so scope is
; dynamic, as in LISP 1.5. The evaluator keeps to the language that it defines;
; that is why it does without LET and MAPCAR.

(DE EVALUATE (FORM ENV)
  "The value of FORM in the environment ENV."
  (COND ((LITATOM FORM) (LOOK-UP FORM ENV))
        ((NLISTP FORM) FORM)
        ((EQ (CAR FORM) 'QUOTE) (SECOND-OF FORM))
        ((EQ (CAR FORM) 'COND) (EVALUATE-CLAUSES (CDR FORM) ENV))
        ((EQ (CAR FORM) 'LAMBDA) FORM)
        (T (INVOKE (EVALUATE (CAR FORM) ENV)
                   (EVALUATE-EACH (CDR FORM) ENV)
                   ENV))))

(DE INVOKE (FN VALUES ENV)
  "The result of FN, a primitive's name or a LAMBDA form, given VALUES."
  (COND ((LITATOM FN) (APPLY FN VALUES))
        (T (EVALUATE-BODY (BODY-OF FN)
                          (BIND-ALL (PARAMETERS-OF FN) VALUES ENV)))))

(DE EVALUATE-CLAUSES (CLAUSES ENV)
  "The value of the first of the COND clauses whose test is true."
  (COND ((NULL CLAUSES) NIL)
        ((EVALUATE (TEST-OF (CAR CLAUSES)) ENV)
         (EVALUATE-BODY (ACTIONS-OF (CAR CLAUSES)) ENV))
        (T (EVALUATE-CLAUSES (CDR CLAUSES) ENV))))

(DE EVALUATE-BODY (FORMS ENV)
  "Evaluates FORMS in turn, and returns the value of the last."
  (COND ((NULL (CDR FORMS)) (EVALUATE (CAR FORMS) ENV))
        (T (EVALUATE (CAR FORMS) ENV)
           (EVALUATE-BODY (CDR FORMS) ENV))))

(DE EVALUATE-EACH (FORMS ENV)
  "The list of the values of FORMS."
  (COND ((NULL FORMS) NIL)
        (T (CONS (EVALUATE (CAR FORMS) ENV) (EVALUATE-EACH (CDR FORMS) ENV)))))

(DE LOOK-UP (NAME ENV)
  "The newest value of NAME in ENV."
  (COND ((ASSOC NAME ENV) (CDR (ASSOC NAME ENV)))
        (T (ERROR "unbound in the inner Lisp:" NAME))))

(DE BIND-ALL (NAMES VALUES ENV)
  "ENV with each of NAMES bound to the matching one of VALUES."
  (COND ((NULL NAMES) ENV)
        (T (CONS (CONS (CAR NAMES) (CAR VALUES))
                 (BIND-ALL (CDR NAMES) (CDR VALUES) ENV)))))

(DE SECOND-OF (FORM)
  "The element after the first in FORM."
  (CAR (CDR FORM)))

(DE PARAMETERS-OF (FN)
  "The variables of the LAMBDA form FN."
  (SECOND-OF FN))

(DE BODY-OF (FN)
  "The forms that the LAMBDA form FN evaluates."
  (CDR (CDR FN)))

(DE TEST-OF (CLAUSE)
  "The form that decides whether the COND clause is taken."
  (CAR CLAUSE))

(DE ACTIONS-OF (CLAUSE)
  "The forms, one or more, that the COND clause evaluates when it is taken."
  (CDR CLAUSE))

; The global environment binds each constant and primitive to its own name, and
; holds the definitions above, which are lists like any other.

(SETQ PRIMITIVES
      '(T NIL CAR CDR CONS EQ NULL LITATOM NLISTP ASSOC APPLY ERROR ZEROP SUB1
        TIMES))

(SETQ EVALUATOR
      '(EVALUATE INVOKE EVALUATE-CLAUSES EVALUATE-BODY EVALUATE-EACH LOOK-UP
        BIND-ALL SECOND-OF PARAMETERS-OF BODY-OF TEST-OF ACTIONS-OF))

(SETQ GLOBALS
      (BIND-ALL PRIMITIVES
                PRIMITIVES
                (BIND-ALL EVALUATOR (MAPCAR EVALUATOR (FUNCTION GETD)) NIL)))

(DE ONE-LEVEL-DOWN (FORM)
  "A form that has the evaluator evaluate FORM."
  `(EVALUATE ',FORM ',GLOBALS))

(DE SHOW-VALUE (TITLE FORM)
  "Prints TITLE and the value that the evaluator gives FORM."
  (PRIN1 TITLE)
  (TAB 44)
  (PRINT (EVALUATE FORM GLOBALS)))

(SETQ FACTORIAL-OF-10
      '((LAMBDA (FACT) (FACT 10))
        (LAMBDA (N) (COND ((ZEROP N) 1) (T (TIMES N (FACT (SUB1 N))))))))

(SHOW-VALUE "(CONS 'A '(B C))" '(CONS 'A '(B C)))
(SHOW-VALUE "CDR twice, passed as an argument"
            '((LAMBDA (F X) (F (F X))) CDR '(A B C D)))
(SHOW-VALUE "A free variable, under dynamic scope"
            '((LAMBDA (X SEE) ((LAMBDA (X) (SEE)) 'INNER))
              'OUTER
              (LAMBDA () X)))
(SHOW-VALUE "10! in Lisp in Lisp" FACTORIAL-OF-10)
(SHOW-VALUE "10! in Lisp in Lisp in Lisp" (ONE-LEVEL-DOWN FACTORIAL-OF-10))
