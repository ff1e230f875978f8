;;; Composition: the most general rule that does what some steps do.
;;;
;;; It starts from a variable for the form. Each step unifies the part at its path
;;; with its own left side, and puts its right side there. What the variable has then
;;; become is the new left side, and the last form is the new right side.
;;;
;;; A term is a form with variables in it. A variable is a cell (*FREE*), which becomes
;;; (*BOUND* . TERM). The steps' restrictions gather in *TESTS*, each (FN . TERMS), and
;;; their defaults in *MAKINGS*, each (VARIABLE . CALL).

(IN-MODULE NAT.LEARNING)

;;; A call of a default's FN, which sees the TERMS as the Lisp variables NAMES.

(RECORD CALL (FN NAMES . TERMS))

(DE COMPOSED (STEPS PATH FORM FIXED)
  "(LEFT RIGHT OPTION ...) for STEPS, seen from PATH in the whole FORM. The parts at the paths FIXED keep their values."
  (OR (TRY-COMPOSING STEPS PATH FORM FIXED NIL)
      (TRY-COMPOSING STEPS PATH FORM FIXED T)))

(DE TRY-COMPOSING (STEPS PATH FORM FIXED SETTLING)
  "COMPOSED, but NIL if a value that a function makes is matched. When SETTLING, none is made."
  (LET* ((LEFT (FRESH)) (RIGHT LEFT) (PART (AT PATH FORM)) *TESTS* *MAKINGS*)
    (EACH (STEP STEPS)
      (LET ((RULE (FETCH USED OF STEP))
            (WITHIN (CAR (BELOW PATH (FETCH PATH OF STEP))))
            (TERMS (STEP-TERMS STEP FORM SETTLING)))
        (SETQ RIGHT
              (REWRITTEN RIGHT WITHIN (INSTANCE (FETCH LEFT OF RULE) TERMS)
                         (INSTANCE (FETCH RIGHT OF RULE) TERMS)))
        (SETQ FORM (TAKEN (LIST STEP) FORM))))
    (EACH (WHERE FIXED) (REWRITTEN LEFT WHERE (AT WHERE PART) NIL))
    (SPELT-OUT LEFT RIGHT (DREVERSE *TESTS*) (DREVERSE *MAKINGS*))))

(DE STEP-TERMS (STEP FORM SETTLING)
  "An alist of terms for the variables of STEP, taken on FORM. Notes the calls that it needs."
  (LET ((RULE (FETCH USED OF STEP)) (GIVEN (FETCH GIVEN OF STEP)))
    (COND ((AND GIVEN (NOT (RUNS-P RULE))) ; no function can make these values
           (NOTE-TESTS RULE (APPEND GIVEN (FRESH-TERMS RULE))))
          ((AND GIVEN SETTLING) (STEP-BINDINGS STEP FORM)) ; just as in the example
          (T (NOTE-MAKINGS RULE (NOTE-TESTS RULE (FRESH-TERMS RULE)))))))

(DE FRESH-TERMS (RULE)
  "An alist with a new variable for each of RULE's."
  (MAPCAR (VARIABLES (LIST (FETCH LEFT OF RULE) (FETCH RIGHT OF RULE)
                           (MAPCAR (FETCH DEFAULTS OF RULE) (FUNCTION CAR))))
          (FUNCTION (LAMBDA (VARIABLE) (CONS VARIABLE (FRESH))))))

(DE NOTE-TESTS (RULE TERMS)
  "Notes RULE's restrictions on the alist TERMS, which it gives."
  (EACH (RESTRICTION (FETCH RESTRICTIONS OF RULE))
    (PUSH *TESTS*
          (CONS (FUNCTION-OF RESTRICTION)
                (INSTANCE (PATTERNS-OF RESTRICTION) TERMS))))
  TERMS)

(DE NOTE-MAKINGS (RULE TERMS)
  "NOTE-TESTS, for RULE's defaults. Each sees the matched variables and the earlier defaults."
  (LET ((KNOWN (VARIABLES (FETCH LEFT OF RULE))))
    (EACH (DEFAULT (DEFAULTS RULE))
      (LET* ((FN (FUNCTION-OF DEFAULT))
             (CALL (OR (GETHASH FN *WRAPPERS*)
                       (CREATE CALL FN ← FN NAMES ← KNOWN TERMS ← KNOWN))))
        (PUSH *MAKINGS*
              (CONS (INSTANCE (CAR DEFAULT) TERMS)
                    (CREATE CALL TERMS ← (INSTANCE (FETCH TERMS OF CALL) TERMS)
                      USING CALL)))
        (SETQ KNOWN (APPEND KNOWN (LIST (CAR DEFAULT))))))
    TERMS))

(DE REWRITTEN (TERM PATH OLD NEW)
  "TERM with NEW at PATH, where it is made to unify with OLD."
  (COND ((NULL PATH) (UNIFY TERM OLD) NEW)
        (T (AND (FREE-P (VALUE TERM)) (UNIFY TERM (CONS (FRESH) (FRESH))))
           (SETQ TERM (VALUE TERM))
           (COND ((EQ (CAR PATH) 'CAR)
                  (CONS (REWRITTEN (CAR TERM) (CDR PATH) OLD NEW) (CDR TERM)))
                 (T (CONS (CAR TERM)
                          (REWRITTEN (CDR TERM) (CDR PATH) OLD NEW)))))))

;;; Unification. It cannot fail, since the example is an instance of both sides.

(DEFVAR *FREE* (LIST 'FREE) "Marks an unbound variable. No form has this cell.")
(DEFVAR *BOUND* (LIST 'BOUND) "Marks a bound one.")

(DE FRESH () "A new variable." (LIST *FREE*))
(DE FREE-P (TERM)
  "True of an unbound variable."
  (AND (LISTP TERM) (EQ (CAR TERM) *FREE*)))

(DE VALUE (TERM)
  "What TERM is bound to in the end."
  (WHILE (AND (LISTP TERM) (EQ (CAR TERM) *BOUND*)) (SETQ TERM (CDR TERM)))
  TERM)

(DE UNIFY (X Y)
  "Binds variables so that X and Y are the same."
  (SPEND 1)
  (SETQ X (VALUE X))
  (SETQ Y (VALUE Y))
  (COND ((EQ X Y))
        ((FREE-P X) (RPLNODE X *BOUND* Y))
        ((FREE-P Y) (RPLNODE Y *BOUND* X))
        ((LISTP X) (UNIFY (CAR X) (CAR Y)) (UNIFY (CDR X) (CDR Y)))))

;;; Writing the rule

(DE SPELT-OUT (LEFT RIGHT TESTS MAKINGS)
  "(LEFT RIGHT OPTION ...) with names for the variables, or NIL if a made one is not free."
  (LET* (*NAMES*
         (LEFT (NAMED LEFT))
         (DEFAULTS (MAPCAR MAKINGS (FUNCTION DEFAULT-FOR)))
         (RIGHT (NAMED RIGHT))
         (RESTRICTIONS (MAPCONC TESTS (FUNCTION RESTRICTION-FOR))))
    (AND (NOT (MEMB NIL DEFAULTS))
         (NCONC (LIST LEFT RIGHT)
                (AND RESTRICTIONS
                     (LIST 'RESTRICT: (INTERSECTION RESTRICTIONS RESTRICTIONS)))
                (AND DEFAULTS (LIST 'UNDEFINED: DEFAULTS))))))

(DE NAMED (TERM)
  "TERM as a pattern. *NAMES* pairs the variables that have been met with their names."
  (SPEND *EFFORT-OF-A-STEP*) ; each cell of a rule will be checked, and put in nets
  (SETQ TERM (VALUE TERM))
  (COND ((FREE-P TERM)
         (CDR (OR (ASSOC TERM *NAMES*)
                  (CAR (PUSH *NAMES*
                             (CONS TERM (NTH-NAME (LENGTH *NAMES*))))))))
        ((LISTP TERM) (CONS (NAMED (CAR TERM)) (NAMED (CDR TERM))))
        (T TERM)))

(DE NTH-NAME (N)
  "The name of a rule's variable after N others."
  (OR (CAR (NTH '(*X *Y *Z *U *V *W) (ADD1 N))) (PACK* '*X (ADD1 N))))

(DE RESTRICTION-FOR (TEST)
  "A list of the restriction for TEST, unless that has no variable and so has been passed."
  (LET ((PATTERNS (NAMED (CDR TEST))))
    (AND (OR (NULL PATTERNS) (VARIABLES PATTERNS))
         (LIST (NCONC1 PATTERNS (CAR TEST))))))

(DE DEFAULT-FOR (MAKING)
  "The default that calls MAKING's function with its variables as they were; or NIL."
  (LET* ((CALL (CDR MAKING))
         (PATTERNS (NAMED (FETCH TERMS OF CALL)))
         (MADE (VALUE (CAR MAKING))))
    (AND (FREE-P MADE) (NOT (ASSOC MADE *NAMES*))
         (LIST (NAMED MADE)
               (WRAPPER (FETCH FN OF CALL) (FETCH NAMES OF CALL) PATTERNS)))))

;;; *WRAPPERS* gives the call that each wrapper makes, so that composing its rule again
;;; wraps the user's function afresh, and not the wrapper.

(DE WRAPPER (FN NAMES PATTERNS)
  "A function that calls FN with the variables NAMES bound to the PATTERNS, filled in."
  (LET* ((BINDINGS (MAP2CAR NAMES
                            (MAPCAR PATTERNS (FUNCTION BUILDER))
                            (FUNCTION LIST)))
         ;; It is the user's code, which a backquoted LAMBDA would not be.
         (WRAPPER (LIST 'LAMBDA NIL `(LET ,BINDINGS (,FN)))))
    (COND ((EQUAL NAMES PATTERNS) FN)
          (T (PUTHASH WRAPPER
                      (CREATE CALL FN ← FN NAMES ← NAMES TERMS ← PATTERNS)
                      *WRAPPERS*)
             WRAPPER))))

(DE BUILDER (PATTERN)
  "The Lisp form whose value is PATTERN filled in."
  (COND ((VARIABLE-P PATTERN) PATTERN)
        ((NULL (VARIABLES PATTERN)) (KWOTE PATTERN))
        (T `(CONS ,(BUILDER (CAR PATTERN)) ,(BUILDER (CDR PATTERN))))))
