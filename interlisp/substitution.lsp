;;; Substituting and copying. A list is never taken for an element of itself. With
;;; FRESH, a function puts in a copy of what is new, and not the thing itself.

(MODULE INTERLISP.SUBSTITUTION
  "Substituting and copying."
  (USES SYS.DIALECTS)
  (EXPORTS ESUBST /DSUBST)
  (REPLACES SUBST DSUBST LSUBST SUBLIS DSUBLIS SUBPAIR DSUBPAIR COPYALL))

(DE SUBST (NEW OLD X)
  "A copy of X with NEW for each element that is EQUAL to OLD, and each such atom."
  (COND ((NULL X) NIL)
        ((AND (LISTP OLD) (EQUAL OLD X)) (COPY X))
        (T (SUBST NEW OLD X))))

(DE DSUBST (NEW OLD X)
  "SUBST, changing X itself."
  (COND ((AND (LISTP OLD) (EQUAL OLD X)) X) (T (DSUBST NEW OLD X))))

(ALIASES (/DSUBST OWN.DSUBST))

(DE LSUBST (NEWS OLD X)
  "A copy of X with the elements of NEWS spliced in for each OLD."
  (COND ((NULL X) NIL)
        ((NLISTP X) (COND ((EQ X OLD) NEWS) (T X)))
        (T (NCONC (MAPCONC X
                           (FUNCTION (LAMBDA (PART)
                             (COND ((EQUAL PART OLD) (COPY NEWS))
                                   (T (LIST (OWN.LSUBST NEWS OLD
                                                        PART)))))))
                  (OWN.LSUBST NEWS OLD (CDR (LAST X)))))))

(DE ESUBST (NEW OLD X SHOW-ERROR CHARACTERS)
  "DSUBST, but an error if X has no OLD. CHARACTERS must be NIL."
  (AND CHARACTERS
       (ERROR "ILLEGAL ARG" CHARACTERS "parts of names cannot be replaced"))
  (AND (EQUAL X (SUBST (GENSYM) OLD X))
       (ERROR "NOT FOUND" OLD "there is nothing to replace"))
  (DSUBST NEW OLD X))

(DE SUBLIS (ALIST X FRESH)
  "X with each atom that ALIST has replaced by its CDR there. With FRESH, all is copied."
  (COND (FRESH (COPY (SUBLIS ALIST X))) (T (SUBLIS ALIST X))))

(OPEN-CODE SUBLIS (ALIST X . MORE) (AND (NULL MORE) `(SUBLIS ,ALIST ,X)))

(DE SUBPAIR (OLDS NEWS X FRESH)
  "SUBLIS: X with each atom of OLDS replaced by its partner in NEWS."
  (COND (FRESH (COPY (SUBPAIR OLDS NEWS X))) (T (SUBPAIR OLDS NEWS X))))

(DE DSUBLIS (ALIST X FRESH)
  "SUBLIS, changing X itself."
  (CHANGE-ATOMS X
                (FUNCTION (LAMBDA (ATOM) (OWN.SUBLIS ALIST ATOM FRESH)))))

(DE DSUBPAIR (OLDS NEWS X FRESH)
  "SUBPAIR, changing X itself."
  (CHANGE-ATOMS X
                (FUNCTION (LAMBDA (ATOM)
                  (OWN.SUBPAIR OLDS NEWS ATOM FRESH)))))

(DE CHANGE-ATOMS (X REVISE)
  "X, in whose own cells each atom but a final NIL gives way to what REVISE makes of it."
  (COND ((NLISTP X) (APPLY* REVISE X))
        (T (LET ((END (LAST X)))
             (MAP X
                  (FUNCTION (LAMBDA (TAIL)
                    (RPLACA TAIL (CHANGE-ATOMS (CAR TAIL) REVISE)))))
             (AND (CDR END) (RPLACD END (APPLY* REVISE (CDR END))))
             X))))

(DE COPYALL (X)
  "COPY, which copies strings, arrays and hash arrays too."
  (CHANGE-ATOMS (COPY X) (FUNCTION COPY-ATOM)))

(DE COPY-ATOM (X)
  "COPYALL, for what is no list."
  (COND ((STRINGP X) (CONCAT X))
        ((ARRAYP X)
         (LET ((NEW (COPYARRAY X)))
           (RPTQ (ARRAYSIZE X)
             (LET ((I (PLUS RPTN (ARRAYORIG X) -1)))
               (SETA NEW I (OWN.COPYALL (ELT X I)))))
           NEW))
        ((HARRAYP X)
         (LET ((NEW (SYS.EMPTY-LIKE X)))
           (MAPHASH X
                    (FUNCTION (LAMBDA (VALUE KEY)
                      (PUTHASH KEY (OWN.COPYALL VALUE) NEW))))
           NEW))
        (T X)))
