;;; Taking apart the forms that define functions.
;;;
;;; Each comes down to parts (DEFINITION name . def), where def is a LAMBDA
;;; form or the like, or NIL if only running the code would tell.

(DEFVAR CALLS.DEFINERS
  '(DE DF DEFMACRO DEFINE DEFINEQ PUTD MOVD)
  "The functions that define others.")

(DE CALLS.DEFINER-PARTS (FORM)
  "The parts of a call of one of the definers."
  (LET ((ARGS (CALLS.ARGUMENTS FORM)))
    (SELECTQ (CAR FORM)
      (DE (CALLS.DEFINING (CAR ARGS) (CONS 'LAMBDA (CDR ARGS))))
      (DF (CALLS.DEFINING (CAR ARGS) (CONS 'NLAMBDA (CDR ARGS))))
      (DEFMACRO (CALLS.DEFINING (CAR ARGS) (CONS 'MACRO (CDR ARGS))))
      (DEFINEQ (CALLS.ENTRIES-PARTS ARGS))
      (DEFINE (CALLS.DEFINE-PARTS ARGS))
      (PUTD (CALLS.PUTD-PARTS (CAR ARGS) (CADR ARGS)))
      (CALLS.PUTD-PARTS (CADR ARGS) `(GETD ,(CAR ARGS))))))

(DE CALLS.DEFINING (NAME DEF)
  "The parts of a form that gives NAME the definition DEF."
  (COND ((CALLS.NAME-P NAME) (CALLS.ONLY 'DEFINITION (CONS NAME DEF)))
        (T (CALLS.ONLY 'MALFORMED "a function's name must be a symbol"))))

(DE CALLS.DEFINITION-PARTS (DEFINITION)
  "The parts of (name . def), which all have that name as their owner."
  `((DEFINES . ,DEFINITION) (FUNCTION . ,(CDR DEFINITION))))

(DE CALLS.DEFINE-PARTS (ARGS)
  "The parts of DEFINE's ARGS: entries, or a list of them, perhaps quoted."
  (LET ((X (CAR ARGS)))
    (COND ((CDR ARGS) (CALLS.ENTRIES-PARTS ARGS))
          ((OR (NULL X) (LISTP (CALLS.FIRST X))) (CALLS.ENTRIES-PARTS X))
          ((CALLS.QUOTED-P X) (CALLS.ENTRIES-PARTS (CALLS.SECOND X)))
          ((CALLS.COMPUTED-ENTRIES-P X) `((COMPUTED-NAME) (FORM . ,X)))
          (T (CALLS.ENTRIES-PARTS ARGS)))))

(DE CALLS.COMPUTED-ENTRIES-P (X)
  "T if DEFINE would evaluate X, its one argument, to get the entries."
  (OR (NLISTP X)
      (AND (CALLS.NAME-P (CAR X))
           (SYSTEMFNP (CAR X))
           (NOT (CALLS.DEFINITION-P (CALLS.SECOND X))))))

(DE CALLS.DEFINITION-P (X)
  "True if X is a LAMBDA form or the like."
  (AND (LISTP X) (FNTYP X)))

(DE CALLS.ENTRIES-PARTS (ENTRIES)
  "The parts of a list of entries, as DEFINEQ takes them."
  (MAPCONC (CALLS.ELEMENTS ENTRIES) (FUNCTION CALLS.ENTRY-PARTS)))

(DE CALLS.ENTRY-PARTS (ENTRY)
  "The parts of (NAME (LAMBDA ...)) or of (NAME PARAMETERS FORM ...)."
  (LET ((NAME (CALLS.FIRST ENTRY)) (BODY (CALLS.ARGUMENTS ENTRY)))
    (COND ((CALLS.DEFINITION-P (CAR BODY))
           (NCONC (CALLS.DEFINING NAME (CAR BODY))
                  (AND (CDR BODY)
                       (CALLS.ONLY 'MALFORMED
                                   "something follows a definition's end"))))
          ((CALLS.COMMENT-P ENTRY) NIL)
          (T (CALLS.DEFINING NAME (CONS 'LAMBDA BODY))))))

(DE CALLS.PUTD-PARTS (NAME-FORM DEF-FORM)
  "The parts of (PUTD NAME-FORM DEF-FORM)."
  (LET ((DEF (CALLS.LITERAL-DEFINITION DEF-FORM)))
    (COND ((NOT (CALLS.QUOTED-P NAME-FORM))
           `((COMPUTED-NAME) (FORM . ,NAME-FORM) (FORM . ,DEF-FORM)))
          (DEF (CALLS.DEFINING (CALLS.SECOND NAME-FORM) DEF))
          (T (CONS (CONS 'FORM DEF-FORM)
                   (CALLS.DEFINING (CALLS.SECOND NAME-FORM) NIL))))))

(DE CALLS.LITERAL-DEFINITION (FORM)
  "The definition that FORM is or quotes, or NIL."
  (LET ((X (COND ((MEMB (CALLS.FIRST FORM) '(QUOTE FUNCTION))
                  (CALLS.SECOND FORM))
                 (T FORM))))
    (AND (CALLS.DEFINITION-P X) X)))
