;;; Advice. As in Interlisp, an advised function is defined as
;;;
;;;   (LAMBDA PARAMS
;;;     (PROG (!VALUE)
;;;           (SETQ !VALUE (PROG NIL BEFORE ... (RETURN BODY)))
;;;           AFTER ...
;;;           (RETURN !VALUE)))
;;;
;;; so advice can change the arguments or the value, or RETURN by itself. The
;;; definition is built afresh from the original whenever the advice changes.

(MODULE INTERLISP.ADVICE
  "ADVISE and its kin."
  (EXPORTS ADVISE UNADVISE READVISE VIRGINFN))

;; ORIGINAL is what GETD gave before, and ADVISED what it gives with the advice.
;; PIECES are (WHEN WHERE WHAT), oldest first.
(RECORD ADVICE (ORIGINAL ADVISED PIECES))

(DEFVAR *ADVICE* (HASHARRAY) "The ADVICE of each function that has had any.")

(DEFVAR *UNADVISED*
  NIL
  "The functions that UNADVISE has restored, latest first.")

(SETTOPVAL 'ADVISEDFNS NIL)

(DE ADVISE ARGS
  "(ADVISE FN WHEN WHERE WHAT) runs the form WHAT BEFORE, AFTER or AROUND FN, FIRST or LAST."
  (LET ((FNS (MKLIST (ARG ARGS 1)))
        (PIECE (LIST (COND ((GREATERP ARGS 2) (ARG ARGS 2)))
                     (COND ((GREATERP ARGS 3) (ARG ARGS 3)))
                     (COND ((GREATERP ARGS 1) (ARG ARGS (MIN ARGS 4)))))))
    (OR (MEMB (CAR PIECE) '(NIL BEFORE AFTER AROUND))
        (ERROR "ILLEGAL ARG" (CAR PIECE) "advice goes BEFORE, AFTER or AROUND"))
    (OR (MEMB (CADR PIECE) '(NIL FIRST TOP LAST BOTTOM END))
        (ERROR "ILLEGAL ARG" (CADR PIECE) "advice goes FIRST or LAST"))
    (AND (MEMB 'IN FNS)
         (ERROR "ILLEGAL ARG" FNS "a function cannot be advised IN another"))
    (MAPC FNS
          (FUNCTION (LAMBDA (FN)
            (ADD-PIECE FN (COND ((CDR FNS) (COPY PIECE)) (T PIECE))))))
    (ARG ARGS 1)))

(DE ADD-PIECE (FN PIECE)
  "Gives FN one more PIECE of advice."
  (INSTALL FN
           (APPEND (AND (ADVISEDP FN) (FETCH PIECES OF (GETHASH FN *ADVICE*)))
                   (LIST PIECE))))

(DE ADVISEDP (FN)
  "True if FN has advice, and has not been defined again since."
  (AND (GETD FN) (EQ (GETD FN) (FETCH ADVISED OF (GETHASH FN *ADVICE*)))))

(DE INSTALL (FN PIECES)
  "Defines FN with just these PIECES of advice, and gives FN."
  (UNADVISED FN)
  (LET ((ORIGINAL (GETD FN)) (MEANT (GETD (FUNCTION-NAME FN ':INTERLISP))))
    (COND ((NULL MEANT)
           (WARN FN " is not defined, so it has not been advised")
           NIL)
          (T (PUTD FN (ADVISED FN MEANT PIECES))
             (PUTHASH FN
                      (CREATE ADVICE ORIGINAL ← ORIGINAL ADVISED ← (GETD FN)
                        PIECES ← PIECES)
                      *ADVICE*)
             (SETTOPVAL 'ADVISEDFNS (CONS FN (GETTOPVAL 'ADVISEDFNS)))
             FN))))

(DE ADVISED (FN DEFINITION PIECES)
  "FN's DEFINITION with the PIECES of advice."
  (OR (ARGTYPE DEFINITION)
      (ERROR "ILLEGAL ARG" FN
             "only a LAMBDA, an NLAMBDA or a builtin can be advised"))
  (LET* ((USERS (AND (LISTP DEFINITION) (GETD FN) (NOT (SYSTEMFNP FN))))
         (OPEN (COND (USERS DEFINITION) (T (CALLER-OF DEFINITION)))))
    (EVAL-IN (COND (USERS (MODULE-OF DEFINITION)) (T ':INTERLISP))
             (LIST 'FUNCTION
                   (LIST (CAR OPEN)
                         (CADR OPEN)
                         (WRAPPED (CDDR OPEN) PIECES))))))

(DE CALLER-OF (DEFINITION)
  "A definition that only calls one of lisp38's, whose text means nothing elsewhere."
  (LET* ((TYPE (ARGTYPE DEFINITION))
         (PARAMS (COND ((LESSP TYPE 2) (ARGLIST DEFINITION)) (T '!ARGS))))
    (LIST (COND ((ODDP TYPE) 'NLAMBDA) (T 'LAMBDA))
          PARAMS
          (LIST (FUNCTION APPLY) ; the builtins themselves, since any may be advised
                (KWOTE DEFINITION)
                (SELECTQ TYPE
                  (2 `(LET (!ALL)
                        (RPTQ !ARGS
                          (SETQ !ALL (,(FUNCTION CONS) (ARG !ARGS RPTN) !ALL)))
                        !ALL))
                  (3 PARAMS)
                  (CONS (FUNCTION LIST) PARAMS))))))

(DE WRAPPED (FORMS PIECES)
  "The PROG that runs a body of FORMS among the PIECES of advice."
  (LET ((BODY (CONS 'PROGN FORMS)))
    (MAPC (FORMS-FOR '(AROUND) PIECES)
          (FUNCTION (LAMBDA (FORM)
            (SETQ BODY (SUBLIS (LIST (CONS '* BODY)) FORM)))))
    `(PROG (!VALUE)
           (SETQ !VALUE
                 (PROG NIL ,@(FORMS-FOR '(NIL BEFORE) PIECES) (RETURN ,BODY)))
           ,@(FORMS-FOR '(AFTER) PIECES)
           (RETURN !VALUE))))

(DE FORMS-FOR (WHENS PIECES)
  "The forms of the PIECES that have one of the WHENS, in order."
  (LET (FORMS)
    (MAPC PIECES
          (FUNCTION (LAMBDA (PIECE)
            (COND ((NOT (MEMB (CAR PIECE) WHENS)))
                  ((AND (MEMB (CADR PIECE) '(FIRST TOP))
                        (NEQ (CAR PIECE) 'AROUND))
                   (PUSH FORMS (CADDR PIECE)))
                  (T (SETQ FORMS (NCONC1 FORMS (CADDR PIECE))))))))
    FORMS))

(DF UNADVISE FNS
  "Takes the advice off the FNS, off all, or for T off the latest; gives those that had any."
  (OR FNS (SETQ *UNADVISED* NIL))
  (LET ((DONE (SUBSET (MEANT-BY FNS (GETTOPVAL 'ADVISEDFNS))
                      (FUNCTION UNADVISED))))
    (SETQ *UNADVISED* (APPEND DONE (LDIFFERENCE *UNADVISED* DONE)))
    DONE))

(DE MEANT-BY (FNS ALL)
  "The FNS, where none means ALL, and T the first of ALL."
  (COND (FNS (SUBST (CAR ALL) T FNS)) (T ALL)))

(DE UNADVISED (FN)
  "Gives FN its original definition again; true if it had advice."
  (SETTOPVAL 'ADVISEDFNS (REMOVE FN (GETTOPVAL 'ADVISEDFNS)))
  (AND (ADVISEDP FN)
       (PROGN (PUTD FN (FETCH ORIGINAL OF (GETHASH FN *ADVICE*))) T)))

(DE VIRGINFN (FN RESTORE)
  "FN's definition without its advice. With RESTORE, FN is defined so again."
  (AND RESTORE (UNADVISED FN))
  (COND ((ADVISEDP FN) (FETCH ORIGINAL OF (GETHASH FN *ADVICE*)))
        (T (GETD FN))))

(DF READVISE FNS
  "Undoes UNADVISE for the FNS, all, or for T the latest; or uses what a file left under READVICE."
  (MAPCAR (REMOVE NIL (MEANT-BY FNS *UNADVISED*))
          (FUNCTION (LAMBDA (FN)
            (LET ((PIECES (OR (FETCH PIECES OF (GETHASH FN *ADVICE*))
                              (CDR (GETPROP FN 'READVICE)))))
              (OR (AND PIECES (INSTALL FN PIECES))
                  (CONS FN '(- NO ADVICE SAVED))))))))
