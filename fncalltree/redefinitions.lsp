;;; Functions that a file defines twice.
;;;
;;; A script may define a function, try it, and define it anew. So a second
;;; definition is a sure mistake only if nothing could have used the first. The
;;; table UNUSED has the place of each definition since the last form that
;;; could call anything.

(DE CALLS.REDEFINITIONS (FORMS)
  "A mistake for each definition in a file's FORMS that replaces an unused one."
  (LET ((UNUSED (HASHARRAY)))
    (MAPCONC FORMS
             (FUNCTION (LAMBDA (FORM)
               (COND ((CALLS.INERT-P FORM) NIL)
                     ((CALLS.DECLARATION-P FORM)
                      (MAPCONC (CALLS.DEFINITIONS-IN FORM)
                               (FUNCTION CALLS.REDEFINITION)))
                     (T (SETQ UNUSED (HASHARRAY)) NIL)))))))

(DE CALLS.INERT-P (FORM)
  "True if FORM is an atom or a comment, or sets a variable to a constant."
  (OR (NLISTP FORM)
      (CALLS.COMMENT-P FORM)
      (AND (MEMB (CAR FORM) '(SETQ DEFVAR))
           (LET ((VALUE (CALLS.SECOND (CDR FORM))))
             (OR (NLISTP VALUE) (CALLS.QUOTED-P VALUE))))))

(DE CALLS.DECLARATION-P (FORM)
  "True if FORM does nothing but define functions."
  (MEMB (CAR FORM) '(DE DF DEFMACRO DEFINE DEFINEQ)))

(DE CALLS.DEFINITIONS-IN (FORM)
  "An item for each definition that FORM itself makes."
  (CALLS.FACTS-ABOUT 'DEFINITION
                     (CALLS.ITEMS (CALLS.DEFINER-PARTS FORM) FORM NIL)))

(DE CALLS.REDEFINITION (ITEM)
  "Notes a definition, and gives a list of the mistake that it is, or NIL."
  (LET* ((NAME (CAR (CALLS.SUBJECT ITEM)))
         (DEF (CDR (CALLS.SUBJECT ITEM)))
         (PLACE (COND ((SOURCE-POSITION DEF) DEF) (T (CALLS.PLACE ITEM))))
         (EARLIER (GETHASH NAME UNUSED)))
    (PUTHASH NAME PLACE UNUSED)
    (AND EARLIER
         (LIST (CONS PLACE
                     (CONCAT (CALLS.SPELT NAME) " is already defined, on line "
                             (CALLS.LINE EARLIER)))))))
