;;; Definitions. MacLisp kept a function under the property EXPR, FEXPR or MACRO, as
;;; a LAMBDA list. Here it is lisp38's definition, round the very same body:
;;;
;;;   (DEFUN F (X) . BODY)        (LAMBDA (X) . BODY)
;;;   (DEFUN F N . BODY)          (LAMBDA N . BODY)
;;;   (DEFUN F FEXPR (L) . BODY)  (NLAMBDA L . BODY)
;;;   (DEFUN F MACRO (X) . BODY)  (MACRO (&WHOLE X) . BODY)
;;;   (DEFUN F (&REST L) . BODY)  (LAMBDA &N (&LET (&REST L) . BODY))

(MODULE MACLISP.DEFINITIONS
  "Definitions as properties."
  (EXPORTS KIND-OF OWN? SYSTEM-KIND QUOTES? PROPERTY-OF FUNCTION? INSTALL RELAY
           CONVERTED PARAMETER-BINDINGS))

;;; For a name whose definition does not show what was put under its property, a
;;; pair of the definition and that.
(SETQ AS-GIVEN (HASHARRAY))

(DE KIND-OF (NAME)
  "The property that the function NAME is under, or NIL."
  (COND ((OWN? NAME)
         (SELECTQ (FNTYP NAME) ((FEXPR FEXPR*) 'FEXPR) (MACRO 'MACRO) 'EXPR))
        (T (SYSTEM-KIND NAME))))

(DE OWN? (NAME)
  "True if the user has defined NAME."
  (AND (GETD NAME) (NOT (SYSTEMFNP NAME))))

(DE SYSTEM-KIND (NAME)
  "SUBR, LSUBR or FSUBR, if NAME is one of MacLisp's or lisp38's own functions."
  (AND (LITATOM NAME) NAME (NOT (OWN? NAME))
       (SELECTQ (FNTYP (FUNCTION-NAME NAME ':MACLISP))
         (NIL NIL) ((SUBR EXPR) 'SUBR) ((SUBR* EXPR*) 'LSUBR) 'FSUBR)))

(DE PROPERTY-OF (NAME)
  "The function NAME as MacLisp had it under its property."
  (LET* ((DEFINITION (GETD (FUNCTION-NAME NAME ':MACLISP)))
         (GIVEN (GETHASH NAME AS-GIVEN)))
    (COND ((EQ DEFINITION (CAR GIVEN)) (CDR GIVEN))
          ((NOT (OWN? NAME)) DEFINITION)
          (T (AS-LAMBDA DEFINITION (CADR (LISTP DEFINITION)))))))

(DE AS-LAMBDA (DEFINITION PARAMS)
  "A DEFINITION that has these PARAMS, as a LAMBDA list."
  (SELECTQ (CAR (LISTP DEFINITION))
    (NLAMBDA (LIST* 'LAMBDA (MKLIST PARAMS) (CDDR DEFINITION)))
    (MACRO (COND ((AND (EQ (CAR (LISTP PARAMS)) '&WHOLE) (NULL (CDDR PARAMS)))
                  (LIST* 'LAMBDA (CDR PARAMS) (CDDR DEFINITION)))
                 (T (LIST 'LAMBDA '(&FORM)
                          (LIST* 'LET*
                                 (PARAMETER-BINDINGS PARAMS '(CDR &FORM))
                                 (CDDR DEFINITION))))))
    DEFINITION))

(DE FUNCTION? (X)
  "True if X could be a definition: a name, a LAMBDA list or what SUBR had under it."
  (OR (AND X (LITATOM X)) (FNTYP X)))

(DE INSTALL (NAME FN KIND)
  "Defines NAME as putting FN under the property KIND does."
  (LET ((DEFINITION (COND ((LITATOM FN) (SYNONYM FN KIND))
                          ((NLISTP FN) FN)
                          (T (CONVERTED FN KIND)))))
    (PUTHASH NAME
             (AND (OR (LITATOM FN) (AND (EQ KIND 'FEXPR) (CDADR FN)))
                  (CONS DEFINITION FN))
             AS-GIVEN)
    (PUTD NAME DEFINITION)))

(DE SYNONYM (OTHER KIND)
  "A definition that calls the function OTHER, whatever that is by then."
  (SELECTQ KIND
    (MACRO (SUBST OTHER 'OTHER '(MACRO (&WHOLE &FORM) (OTHER &FORM))))
    ;; Not a backquote, which would make it this module's code, and not the program's.
    (FEXPR (LIST 'NLAMBDA
                 '&ARGS
                 (LIST (FUNCTION OWN.RELAY) (KWOTE OTHER) '&ARGS)))
    (COND ((QUOTES? OTHER) (SYNONYM OTHER 'FEXPR))
          (T (SUBST OTHER 'OTHER '(LAMBDA &N (APPLY 'OTHER (LISTIFY &N))))))))

(DE RELAY (FN ARGS)
  "Hands a FEXPR's ARGS on to FN, which gets them as one list."
  (COND ((QUOTES? FN) (APPLY FN ARGS)) (T (APPLY* FN ARGS))))

(DE CONVERTED (FN KIND)
  "lisp38's definition for a LAMBDA list under the property KIND."
  (LET ((PARAMS (CADR FN)) (BODY (CDDR FN)))
    (COND ((OR (NEQ (CAR FN) 'LAMBDA) (NOT (MEMB KIND '(FEXPR MACRO)))) FN)
          ((EQ KIND 'MACRO)
           (LIST* 'MACRO (AND PARAMS (CONS '&WHOLE PARAMS)) BODY))
          ;; The second variable held the caller's bindings, which EVAL here does not use.
          ((CDR PARAMS)
           (LIST 'NLAMBDA (CAR PARAMS) (LIST* 'LET (CDR PARAMS) BODY)))
          (T (LIST* 'NLAMBDA (CAR PARAMS) BODY)))))

(DE QUOTES? (FN)
  "True if FN does not evaluate its arguments."
  (AND (LITATOM FN) (MEMB (KIND-OF FN) '(FEXPR FSUBR MACRO))))

;;; Parameters

(DE PARAMETER-BINDINGS (PARAMS REST)
  "The bindings for a LET* that take PARAMS from the list that the form REST gives."
  (LET (MODE MADE)
    (WHILE (LISTP PARAMS)
      (LET ((PARAM (POP PARAMS)))
        (COND ((MEMB PARAM '(&OPTIONAL &REST &BODY &AUX)) (SETQ MODE PARAM))
              (T (SETQ MADE (APPEND MADE (BINDINGS-OF PARAM MODE REST)))
                 (SETQ REST (LIST (FUNCTION CDR) REST))))))
    (APPEND MADE (AND PARAMS (LIST (LIST PARAMS REST))))))

(DE BINDINGS-OF (PARAM MODE REST)
  "PARAMETER-BINDINGS, for one parameter that follows the keyword MODE."
  (LET ((FIRST (LIST (FUNCTION CAR) REST)) (PARTS (MKLIST PARAM)))
    (SELECTQ MODE
      (&AUX (LIST PARAM))
      ((&REST &BODY) (LIST (LIST PARAM REST)))
      (&OPTIONAL (LIST (LIST (CAR PARTS)
                             (LIST 'COND
                                   (LIST REST FIRST)
                                   (LIST T (CADR PARTS))))
                       (LIST (CADDR PARTS) (LIST 'AND REST T))))
      (LIST (LIST PARAM FIRST)))))
