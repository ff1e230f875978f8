;;; The part of CLISP that only the dialect has. The prelude's macros take prefix
;;; forms and words in upper case, so most of the work is to hand them those. The
;;; program's own text is never changed.
;;;
;;; Read on in this order: operators, tokens, infix, statements, loops; and then
;;; patterns and match, which are loaded only when a program has a pattern.
;;;
;;; Interlisp came upon CLISP when an atom was unbound or a function undefined.
;;; The same holds here, since a form is compiled only when it is reached: what is
;;; a variable or a function by then is never taken apart.

(MODULE INTERLISP.CLISP
  "Translates the forms that are CLISP's."
  (USES CLISP.WORDS CLISP.TRANSLATION INTERLISP.MATCH INTERLISP.FAULTS)
  (EXPORTS EVERY-FORM UNBOUND-ATOM CLDISABLE CLISPDEC CLISP: I.S.OPR I.S.TYPE
           GETDUMMYVAR)
  (FILES OPERATORS TOKENS INFIX STATEMENTS LOOPS))

(DEFMACRO EVERY-FORM (FORM)
  "A list of what CLISP makes of a form, or NIL."
  (LET ((HEAD (CAR FORM)))
    (COND ((NOT (LITATOM HEAD)) (UNNAMED FORM))
          ((NOT (DEFINITION HEAD)) (UNDEFINED FORM))
          ((AND (GETHASH HEAD *STATEMENTS*) (NOT (USERSP HEAD)))
           (STATEMENT HEAD FORM))
          (T (CALL-OF HEAD FORM)))))

(DEFMACRO UNBOUND-ATOM (ATOM)
  "A list of the form that an atom such as X+1 stands for, or NIL."
  (OR (SPELT-OUT ATOM) (USERS-ATOM ATOM)))

(DE DEFINITION (NAME)
  "The definition that NAME has for the program, or NIL."
  (GETD (FUNCTION-NAME NAME (CALLING-MODULE))))

(DE USERSP (NAME)
  "True if the program has defined NAME."
  (AND (GETD NAME) (NOT (SYSTEMFNP NAME))))

(DE WORD (X)
  "X in upper case, if it is a symbol."
  (AND (LITATOM X) (U-CASE X)))

(DE UNDEFINED (FORM)
  "EVERY-FORM, for a FORM whose first word has no definition."
  (LET ((WORD (WORD (CAR FORM))))
    (COND ((MACRO-OF (CAR FORM)) (TRANSLATED FORM))
          ((AND (VARIABLEP (CAR FORM)) (INFIX-FORM FORM)))
          ((AND (GETHASH WORD *STATEMENTS*) (STATEMENT WORD FORM)))
          ((AND (LOOP-WORD WORD) (STATEMENT 'FOR FORM)))
          ((DEFINITION WORD) (CALL-OF WORD FORM))
          (T (INFIX-FORM FORM)))))

(DE UNNAMED (FORM)
  "EVERY-FORM, for a FORM that starts with a list or a constant."
  (COND ((FNTYP (CAR FORM)) (CALL-OF (CAR FORM) FORM))
        (T (INFIX-FORM FORM))))

(DE CALL-OF (FN FORM)
  "EVERY-FORM, for a FORM that calls FN."
  (AND (ANY-OPENP (CDR FORM))
       (EVALUATESP FN)
       (OR (AND (VARIABLEP (CAR FORM)) (INFIX-FORM FORM))
           (INFIX-CALL (LIST (CAR FORM)) (CDR FORM)))))

(DE EVALUATESP (FN)
  "True if all of FN's arguments are forms."
  (OR (MEMB (FNTYP (COND ((LITATOM FN) (DEFINITION FN)) (T FN)))
            '(EXPR EXPR* SUBR SUBR* FUNARG))
      (AND (LITATOM FN) (MEMB 'EVAL (MKLIST (GETPROP FN 'INFO))))
      (AND (MEMB FN '(AND OR NLSETQ ERSETQ RPTQ FRPTQ RESETLST RESETFORM))
           (NOT (USERSP FN)))))

;;; WITH and CHANGE look for their variables in code, so they need it in prefix form.

(DE IN-PREFIX (FORM *BOUND*)
  "FORM, one step nearer to plain Lisp, where *BOUND* names more variables."
  (COND ((LISTP FORM) (MACROEXPAND FORM (CALLING-MODULE)))
        (T (CAR (OR (AND (LITATOM FORM) (SPELT-OUT FORM)) (LIST FORM))))))

(PUTHASH ':INTERLISP (FUNCTION IN-PREFIX) *REWRITERS*)
