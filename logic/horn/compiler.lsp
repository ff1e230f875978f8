;;; A clause that is tried often is turned into a Lisp function. This file has the
;;; head and the terms, body.lsp the goals, and inline.lsp the primitives.
;;;
;;; The function takes a call's arguments. It takes them apart as the head says,
;;; building only where it meets an unbound variable. It proves the goals that need
;;; no search, and leaves the rest to the solver. The clause's variable N is the
;;; Lisp variable VN, and PN holds a list of arguments N levels down. So
;;;
;;;   p(a, X) :- X > 0, !, q(X, _).
;;;
;;; becomes, with a predicate's record where its name stands here,
;;;
;;;   (LAMBDA (P0)
;;;     (LET (V0)
;;;       (AND (UNIFY-CONSTANT (CAR P0) 'a)
;;;            (SETQ P0 (CDR P0))
;;;            (PROGN (SETQ V0 (CAR P0)) T)
;;;            (SETQ CALLS (ADD1 CALLS))
;;;            (SETQ *CALLED* '>/2)
;;;            (GREATERP (OR (SMALLP V0) (EVALUATE V0)) '0)
;;;            (COMMIT)
;;;            (PROGN (SETQ *ARGUMENTS* (LIST V0 (FRESH)))
;;;                   (SETQ *CALLEE* 'q/2)))))
;;;
;;; A variable's first use needs no unifying. So code is made in the order in which
;;; it will run, and a scope keeps the variables that it has given values so far.

(IN-MODULE LOGIC.HORN)

(DEFVAR *HOT*
  300
  "The try on which a clause is compiled, or the call for a predicate.")
(DEFVAR *REGISTERS*
  NIL
  "The Lisp variables of the function that is being made.")

(DE WARM (CLAUSE BARRIER PREDICATE)
  "Counts a try of CLAUSE, and compiles it if it is hot. True if it has done so."
  (COND ((FETCH EDITION OF CLAUSE) ; its code is out of date
         (REPLACE EDITION OF CLAUSE WITH NIL)
         (REPLACE CODE OF CLAUSE WITH 0)))
  (AND (EQ (ADD (FETCH CODE OF CLAUSE) 1) *HOT*)
       (WORTH-COMPILING-P CLAUSE)
       (REPLACE CODE OF CLAUSE
         WITH (COMPILED (FETCH TERM OF CLAUSE)
                        (FETCH HOME OF PREDICATE)
                        BARRIER))
       (REPLACE EDITION OF CLAUSE WITH *EDITION*)))

(DE WORTH-COMPILING-P (CLAUSE)
  "True unless CLAUSE is very large, or a ground fact, which code matches no faster."
  (AND (OR (FETCH (TERM BODY) OF CLAUSE) (GREATERP (FETCH SIZE OF CLAUSE) 0))
       (LESSP (COUNT (FETCH TERM OF CLAUSE)) 1000)))

;; How things stand at a point in the code. KNOWN are the numbers of the variables that
;; have values, and VOID those that the clause mentions only once. CUT-TO is the
;; register that a cut goes back to, and HOME-DATABASE the clause's.
(RECORD SCOPE (KNOWN VOID CUT-TO . HOME-DATABASE))

(DE COMPILED (RULE DATABASE BARRIER)
  "The function for a RULE of DATABASE, whose cuts go back to BARRIER or *CHOICES*."
  (LET* ((*REGISTERS* (LIST 'P0))
         (CODE (RULE-CODE RULE DATABASE (OR BARRIER '*CHOICES*))))
    `(LAMBDA (P0) (LET ,(CDR (REVERSE *REGISTERS*)) ,CODE))))

(DE RULE-CODE (RULE DATABASE BARRIER)
  "A test that uses RULE on the arguments in P0."
  (LET ((SCOPE (CREATE SCOPE
                 VOID ← (SINGLES (OCCURRENCES RULE))
                 CUT-TO ← BARRIER
                 HOME-DATABASE ← DATABASE)))
    `(AND ,@(MATCH-EACH (ARGUMENTS (FETCH HEAD OF RULE)) 0 SCOPE)
          ,@(PROVING (GOALS-OF (CONJOINED (FETCH BODY OF RULE))) SCOPE))))

;;; Variables

(DE SINGLES (NUMBERS)
  "Those NUMBERS that occur only once."
  (SUBSET NUMBERS
          (FUNCTION (LAMBDA (N) (NOT (MEMB N (CDR (MEMB N NUMBERS))))))))

(DE REGISTER (VARIABLE)
  "VARIABLE's VN."
  (DECLARED (PACK* 'V (NUMBER-OF VARIABLE))))
(DE POINTER (LEVEL) "LEVEL's PN." (DECLARED (PACK* 'P LEVEL)))

(DE DECLARED (NAME)
  "NAME, which the function will bind."
  (OR (MEMB NAME *REGISTERS*) (PUSH *REGISTERS* NAME))
  NAME)

(DE GROUND-P (TERM)
  "True if TERM has no variable."
  (ZEROP (VARIABLE-COUNT TERM)))

(DE VOID-P (VARIABLE SCOPE)
  "True if nothing else mentions VARIABLE."
  (MEMB (NUMBER-OF VARIABLE) (FETCH VOID OF SCOPE)))

(DE SEEN-P (TERM SCOPE)
  "True if TERM is a variable that has a value."
  (AND (VARIABLE-P TERM) (MEMB (NUMBER-OF TERM) (FETCH KNOWN OF SCOPE))))

(DE FIRST-USE-P (VARIABLE SCOPE)
  "True if VARIABLE has not been seen, which from now on it has."
  (AND (NOT (SEEN-P VARIABLE SCOPE))
       (PUSH (FETCH KNOWN OF SCOPE) (NUMBER-OF VARIABLE))))

(DE FORK (SCOPE)
  "A copy of SCOPE, for code that may not be run."
  (CREATE SCOPE KNOWN ← (FETCH KNOWN OF SCOPE) USING SCOPE))

;;; Taking terms apart

(DE MATCH-EACH (PATTERNS LEVEL SCOPE)
  "Tests that unify the PATTERNS with the arguments in LEVEL's pointer."
  ;; A step to the next argument fails if there is none. That there are no more is
  ;; known at level 0, where the predicate was chosen by its arity.
  (LET ((P (POINTER LEVEL)))
    (AND PATTERNS
         `(,(MATCH (CAR PATTERNS) `(CAR ,P) (ADD1 LEVEL) SCOPE)
           ,@(COND ((CDR PATTERNS)
                    `((SETQ ,P (CDR ,P))
                      ,@(MATCH-EACH (CDR PATTERNS) LEVEL SCOPE)))
                   ((GREATERP LEVEL 0) `((NULL (CDR ,P)))))))))

(DE MATCH (PATTERN FORM LEVEL SCOPE)
  "A test that unifies PATTERN with the value of FORM."
  (COND ((NLISTP PATTERN) `(UNIFY-CONSTANT ,FORM ',PATTERN))
        ((GROUND-P PATTERN) `(UNIFY-AT ,FORM ',PATTERN 0))
        ((COMPOUND-P PATTERN) (MATCH-COMPOUND PATTERN FORM LEVEL SCOPE))
        ((VOID-P PATTERN SCOPE) `(PROGN ,FORM T))
        ((FIRST-USE-P PATTERN SCOPE)
         `(PROGN (SETQ ,(REGISTER PATTERN) ,FORM) T))
        (T `(UNIFY-AT ,FORM ,(REGISTER PATTERN) 0))))

(DE MATCH-COMPOUND (PATTERN FORM LEVEL SCOPE)
  "A test that takes FORM's value apart, or binds it to a new PATTERN."
  ;; Either branch may be the first to use a variable.
  (LET ((P (POINTER LEVEL)) (BUILT (BUILD PATTERN (FORK SCOPE))))
    `(PROGN (SETQ ,P ,FORM)
            (FOLLOW ,P)
            (COND ((NLISTP ,P) NIL)
                  ((EQ (CAR ,P) ',(FUNCTOR PATTERN))
                   (SETQ ,P (CDR ,P))
                   (AND ,@(MATCH-EACH (ARGUMENTS PATTERN) LEVEL SCOPE)))
                  ((SMALLP (CAR ,P)) (BIND ,P ,BUILT))))))

;;; Making terms

(DE BUILD (TERM SCOPE)
  "A form that makes TERM live."
  (COND ((GROUND-P TERM) `',TERM)
        ((COMPOUND-P TERM)
         `(LIST ',(FUNCTOR TERM) ,@(BUILD-EACH (ARGUMENTS TERM) SCOPE)))
        ((VOID-P TERM SCOPE) '(FRESH))
        ((FIRST-USE-P TERM SCOPE) `(SETQ ,(REGISTER TERM) (FRESH)))
        (T (REGISTER TERM))))

(DE BUILD-EACH (TERMS SCOPE)
  "Forms that make the TERMS live."
  (MAPCAR TERMS (FUNCTION (LAMBDA (TERM) (BUILD TERM SCOPE)))))
