;;; Faults: forms and calls that have no meaning until the program gives them one.
;;; The forms on DWIMUSERFORMS are asked, and learn of the fault from FAULTX and its
;;; kin. They may keep a translation in CLISPARRAY, which is then used unasked. That
;;; is how a program adds a word like LAMBDA.

(MODULE INTERLISP.FAULTS
  "Lets a program give a meaning to what has none."
  (EXPORTS UNDEFINED-FORM UNDEFINED-CALL CLISPTRAN USERS-ATOM AS-LAMBDA))

(MAPC `((DWIMUSERFORMS)
        (LAMBDASPLST LAMBDA NLAMBDA)
        (CLISPARRAY . ,(HASHARRAY)))
      (FUNCTION (LAMBDA (PAIR)
        (OR (BOUNDP (CAR PAIR)) (SETTOPVAL (CAR PAIR) (CDR PAIR))))))

(DEFVAR ASKER
  '(LAMBDA (!FORMS FAULTX FAULTAPPLYFLG FAULTARGS FAULTFN TYPE-IN? EXPR
            DWIMIFYFLG CLISPCHANGE !ANSWER)
     (AND (SOME !FORMS (FUNCTION (LAMBDA (!FORM) (SETQ !ANSWER (EVAL !FORM)))))
          (LIST !ANSWER FAULTAPPLYFLG FAULTARGS)))
  "What runs DWIMUSERFORMS. It is code of the dialect, so that they see its variables.")

(DEFMACRO UNDEFINED-FORM (FORM)
  "A list of what the program makes of a FORM that cannot be called, or NIL."
  (OR (AS-TRANSLATED FORM)
      (AND (EVALV 'DWIMUSERFORMS)
           (NOT (FNTYP (OWN.GETD (U-CASE (CAR FORM))))) ; the other case comes first
           (LET* ((BEFORE (COPY FORM)) (ANSWER (CAR (ASK FORM NIL NIL))))
             ;; The answer may be FORM itself: changed, translated, or now defined.
             (COND ((AS-TRANSLATED FORM))
                   ((AND ANSWER (NOT (EQUAL ANSWER BEFORE))) (LIST ANSWER)))))))

(DE USERS-ATOM (ATOM)
  "A list of the form that the program makes of an unbound ATOM, or NIL."
  (LET ((ANSWER (CAR (ASK ATOM NIL NIL))))
    (COND ((NULL ANSWER) NIL)
          ((EQ ANSWER ATOM) NIL) ; it may have a value now
          (T (LIST ANSWER)))))

(DE AS-TRANSLATED (FORM)
  "A list of the form to use, if FORM or its function has a translation; or NIL."
  (LET ((WHOLE (TRANSLATION-OF FORM))
        (TYPE (FNTYP (TRANSLATION-OF (DEFINITION-OF (CAR FORM))))))
    (COND (WHOLE (LIST WHOLE))
          ((MEMB TYPE '(FEXPR FEXPR*))
           (LIST (LIST 'APPLY (KWOTE (CAR FORM)) (KWOTE (CDR FORM)))))
          (TYPE (LIST (LIST* 'APPLY* (KWOTE (CAR FORM)) (CDR FORM)))))))

(DE UNDEFINED-CALL (FN ARGS)
  "(OTHER . ARGS) to apply in place of an FN that cannot be, or NIL."
  (LET ((TRANSLATION (TRANSLATION-OF (DEFINITION-OF FN))))
    (COND (TRANSLATION (CONS TRANSLATION ARGS))
          ((CATCH 'FAULTAPPLY (CALL-INSTEAD FN ARGS)))
          ((AND (LITATOM FN) (GETD FN))
           (ERROR "U.D.F." FN
                  (CONCAT "its definition starts with " (CAR (GETD FN))
                          ", which nothing on DWIMUSERFORMS translates"))))))

(DE CALL-INSTEAD (FN ARGS)
  "UNDEFINED-CALL, by asking DWIMUSERFORMS."
  (LET ((REPLY (ASK FN T ARGS)))
    (COND ((NULL REPLY) NIL)
          ((CADR REPLY) (CONS (CAR REPLY) (CADDR REPLY)))
          (T (LIST 'EVAL (CAR REPLY))))))

(DE ASK (FAULT APPLYING ARGS)
  "(ANSWER FAULTAPPLYFLG FAULTARGS) from the first of DWIMUSERFORMS to answer, or NIL."
  (LET ((FORMS (LISTP (EVALV 'DWIMUSERFORMS))) (CALLER (CDR (SYS.CALL-BELOW))))
    (AND FORMS
         (APPLY* (EVAL-IN ':INTERLISP (LIST 'FUNCTION ASKER))
                 FORMS
                 FAULT
                 APPLYING
                 ARGS
                 (OR CALLER 'TYPE-IN)
                 (NULL CALLER)
                 (OR (GETD CALLER) FAULT)))))

(DE DEFINITION-OF (FN)
  "The definition of a name, or FN itself."
  (COND ((LITATOM FN) (GETD FN)) (T FN)))

(DE AS-LAMBDA (FN)
  "FN, or a LAMBDA like it if it is defined by another word of LAMBDASPLST."
  (LET ((DEFINITION (LISTP (DEFINITION-OF FN))))
    (COND ((OR (NULL DEFINITION) (FNTYP DEFINITION)) FN)
          ((TRANSLATION-OF DEFINITION))
          ((MEMB (CAR DEFINITION) (EVALV 'LAMBDASPLST))
           (CONS 'LAMBDA (CDR DEFINITION)))
          (T FN))))

;;; Translations

(DEFVAR *TRANSLATED*
  (HASHARRAY)
  "A copy of each list as it was when translated.")

(DE CLISPTRAN (X TRANSLATION)
  "Makes TRANSLATION stand for the list X, until X is changed."
  (PUTHASH X (AND TRANSLATION (COPY X)) *TRANSLATED*)
  (OWN.PUTHASH X TRANSLATION (EVALV 'CLISPARRAY)))

(DE TRANSLATION-OF (X)
  "What CLISPARRAY has for X, unless X has been edited since; or NIL."
  (LET ((TRANSLATION (AND (LISTP X) (OWN.GETHASH X (EVALV 'CLISPARRAY))))
        (BEFORE (GETHASH X *TRANSLATED*)))
    (COND ((NULL TRANSLATION) NIL)
          ((NULL BEFORE) (CLISPTRAN X TRANSLATION)) ; the program put it there itself
          ((EQUAL X BEFORE) TRANSLATION)
          (T (CLISPTRAN X NIL)))))
