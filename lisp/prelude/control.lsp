;;; Control. Scope is dynamic, so a variable that is bound while the user's
;;; code runs has the prefix SYS.

(DF SETQQ (SYS.VAR SYS.VALUE)
  "SETQ, with the value not evaluated either."
  (SET SYS.VAR SYS.VALUE))

(DF DEFVAR (SYS.VAR SYS.FORM)
  "Gives a variable a global value, unless it has one. A string may follow."
  (AND (EQ (GETTOPVAL SYS.VAR) 'NOBIND) (SETTOPVAL SYS.VAR (EVAL SYS.FORM)))
  SYS.VAR)

(DE NILL SYS.ARGS
  "NIL, whatever the arguments."
  NIL)

(DE KWOTE (X)
  "A form whose value is X."
  (COND ((OR (NULL X) (EQ X T) (NUMBERP X) (STRINGP X)) X)
        (T (LIST 'QUOTE X))))

(DE RPT (RPTN SYS.FORM)
  "Evaluates a form so many times, with RPTN counting down to 1."
  (RPTQ RPTN (EVAL SYS.FORM)))

;;; Cleaning up

(DEFMACRO RESETVAR (VAR VALUE . FORMS)
  "Runs the forms with VAR's global value changed, and then restores it."
  `(RESETLST (RESETSAVE ,VAR ,VALUE) ,@FORMS))

(DEFMACRO RESETVARS (VARS . FORMS)
  "A PROG whose variables' global values are changed, and then restored."
  `(RESETLST
     ,@(MAPCAR VARS
               (FUNCTION (LAMBDA (VAR) `(RESETSAVE ,@(MKLIST VAR)))))
     (PROG NIL ,@FORMS)))

(DEFMACRO RESETFORM (CHANGE . FORMS)
  "Runs CHANGE, then the forms, then CHANGE's function on the value it gave."
  `(RESETLST (RESETSAVE ,CHANGE) ,@FORMS))

(DEFMACRO RESETLST FORMS
  "Runs the forms, and however they end undoes each RESETSAVE among them."
  `(LET (SYS.RESETS) (UNWIND-PROTECT (PROGN ,@FORMS) (SYS.RESET))))

(DEFVAR SYS.RESETS NIL "The calls, (FN ARG ...), that end this RESETLST.")

(DF RESETSAVE (SYS.CHANGE SYS.VALUE)
  "Sets a variable, or runs a form like (OUTPUT FILE), until RESETLST ends."
  (COND ((AND SYS.CHANGE (LITATOM SYS.CHANGE))
         (SYS.AT-RESET (LIST 'SETTOPVAL SYS.CHANGE (GETTOPVAL SYS.CHANGE)))
         (SETTOPVAL SYS.CHANGE (EVAL SYS.VALUE)))
        (T (LET ((OLDVALUE (EVAL SYS.CHANGE)))
             (SYS.AT-RESET (COND (SYS.VALUE (EVAL SYS.VALUE))
                                 (T (LIST (CAR SYS.CHANGE) OLDVALUE)))
                           OLDVALUE)
             OLDVALUE))))

(DE SYS.AT-RESET (CALL OLDVALUE)
  "Has CALL made when RESETLST ends, with OLDVALUE bound."
  (SETQ SYS.RESETS (CONS (CONS CALL OLDVALUE) SYS.RESETS)))

(DE SYS.RESET ()
  "Makes the calls that RESETSAVE has noted, latest first."
  (MAPC SYS.RESETS
        (FUNCTION (LAMBDA (SYS.NOTE)
          (LET ((OLDVALUE (CDR SYS.NOTE)))
            (APPLY (CAAR SYS.NOTE) (CDAR SYS.NOTE)))))))

;;; Mapping

(DE NOTANY (SYS.L SYS.FN SYS.NEXT)
  "T if the function is NIL for every element of the list."
  (NOT (SOME SYS.L SYS.FN SYS.NEXT)))

(DE NOTEVERY (SYS.L SYS.FN SYS.NEXT)
  "T if the function is NIL for some element of the list."
  (NOT (EVERY SYS.L SYS.FN SYS.NEXT)))

(DE MAP2CAR (SYS.XS SYS.YS SYS.FN)
  "MAPCAR over two lists at once, as far as the shorter goes."
  (LET (SYS.VALUES)
    (WHILE (AND (LISTP SYS.XS) (LISTP SYS.YS))
      (SETQ SYS.VALUES
            (CONS (APPLY* SYS.FN (CAR SYS.XS) (CAR SYS.YS)) SYS.VALUES))
      (SETQ SYS.XS (CDR SYS.XS))
      (SETQ SYS.YS (CDR SYS.YS)))
    (DREVERSE SYS.VALUES)))

(DE MAP2C (SYS.XS SYS.YS SYS.FN)
  "MAPC over two lists at once."
  (MAP2CAR SYS.XS SYS.YS SYS.FN)
  NIL)

(DE MAPATOMS (SYS.FN)
  "Calls a function on every symbol."
  (MAPC (OBLIST) SYS.FN))

(DE MERGE (SYS.XS SYS.YS SYS.BEFORE)
  "Two sorted lists joined into one, in place. The test is as for SORT."
  (SORT (NCONC SYS.XS SYS.YS) SYS.BEFORE))

;;; Functions

(DE MOVD (FROM TO COPIED)
  "Gives TO the definition of FROM, or a copy of it."
  (PUTD TO (COND (COPIED (COPY (GETD FROM))) (T (GETD FROM))))
  TO)

(DE EXPRP (FN)
  "T if FN is defined by a LAMBDA or NLAMBDA list."
  (EQMEMB (FNTYP FN) '(EXPR EXPR* FEXPR FEXPR*)))

(DE SUBRP (FN)
  "T if FN is written in Go."
  (EQMEMB (FNTYP FN) '(SUBR SUBR* FSUBR FSUBR*)))

(DE NARGS (FN)
  "The number of FN's parameters; 1 if it takes any number."
  (AND (FNTYP FN) (LENGTH (MKLIST (ARGLIST FN)))))
