;;; Definitions, and what programs asked of the compiler. lisp38 compiles whatever
;;; runs, so a definition or a source file stands in for compiled code.

(MODULE INTERLISP.DEFINITIONS
  "Definitions, and what stands in for compiled code."
  (USES SYS.DIALECTS INTERLISP.FAULTS)
  (EXPORTS CGETD SMARTARGLIST COMPILE1 UNBREAK0)
  (REPLACES GETD FGETD FNTYP ARGLIST NARGS ARGTYPE DEFINEDP MOVD MOVD?
            MACROEXPAND SAVEDEF UNSAVEDEF))

(DE MEANT (FN)
  "The full name of the dialect's function, if FN is its plain one; else FN."
  (COND ((LITATOM FN) (FUNCTION-NAME FN ':INTERLISP)) (T FN)))

(ALIASES (GETD SYS.GETD) (FGETD SYS.GETD))

(DE CGETD (FN)
  "FN's definition if it is a name, and otherwise FN."
  (COND ((LITATOM FN) (GETD (MEANT FN))) (T FN)))

(DE FNTYP (FN)
  "The type of FN's definition, such as EXPR; or NIL."
  (FNTYP (AS-LAMBDA (MEANT FN))))

(DE ARGLIST (FN) "FN's parameters." (ARGLIST (AS-LAMBDA (MEANT FN))))

(DE SMARTARGLIST (FN EXPLAIN)
  "FN's property ARGNAMES, or else ARGLIST. (NIL NAMES . VAR) there gives NAMES to EXPLAIN."
  (LET ((NAMES (GETPROP FN 'ARGNAMES)))
    (COND ((NULL NAMES) (ARGLIST (AS-LAMBDA (MEANT FN))))
          ((OR (NLISTP NAMES) (CAR NAMES)) NAMES)
          (EXPLAIN (CADR NAMES))
          (T (CDDR NAMES)))))

(DE NARGS (FN) "The number of FN's parameters." (NARGS (AS-LAMBDA (MEANT FN))))

(DE ARGTYPE (FN)
  "FN's type, as a number from 0 to 3."
  (ARGTYPE (AS-LAMBDA (MEANT FN))))

(DE DEFINEDP (FN) "T if FN has a definition." (DEFINEDP (MEANT FN)))

(DE MOVD? (FROM TO COPY)
  "MOVD, unless TO has a definition."
  (AND (NOT (GETD (MEANT TO))) (MOVD (MEANT FROM) TO COPY)))

(DE MOVD (FROM TO COPY)
  "Gives TO the definition that FROM has in the dialect; with COPY, a copy of it."
  (MOVD (MEANT FROM) TO COPY))

(DE MACROEXPAND (FORM MODULE)
  "What FORM, written in MODULE or else in the dialect, expands into, one step."
  (MACROEXPAND FORM (OR MODULE ':INTERLISP)))

(DE COMPILE1 (NAME DEFINITION)
  "Gives NAME the DEFINITION, which is compiled when it runs. If STRF is NIL, it does not."
  (AND (EVALV 'STRF) (PUTD NAME DEFINITION))
  NAME)

(DE UNBREAK0 (FN)
  "UNBREAK, for the value of FN. Gives FN, or (NOT BROKEN)."
  (OR (AND FN (LITATOM FN) (CAR (APPLY (FUNCTION UNBREAK) (LIST FN))))
      (LIST 'NOT 'BROKEN)))

(DE SAVEDEF (NAME TYPE DEFINITION)
  "Keeps a DEFINITION, or NAME's own, as a property: EXPR for FNS, or VALUE for VARS."
  (SELECTQ TYPE
    ((NIL FNS)
     (COND (DEFINITION (PUTPROP NAME 'EXPR DEFINITION) 'EXPR)
           (T (SAVEDEF NAME))))
    (VARS (PUTPROP NAME 'VALUE (OR DEFINITION (GETTOPVAL NAME))) 'VALUE)
    (ERROR "ILLEGAL ARG" TYPE "only FNS and VARS can be saved")))

(DE UNSAVEDEF (NAMES TYPE)
  "Exchanges a name's definition, or each one's, with one that was kept. TYPE is FNS, VARS or the property."
  (COND ((LISTP NAMES)
         (MAPCAR NAMES (FUNCTION (LAMBDA (NAME) (UNSAVE NAME TYPE)))))
        (T (UNSAVE NAMES TYPE))))

(DE UNSAVE (NAME TYPE)
  "UNSAVEDEF, for one NAME."
  (LET ((PROPERTY (SELECTQ TYPE
                    ((NIL FNS) (CAR (GETLIS NAME '(EXPR CODE SUBR))))
                    (VARS 'VALUE)
                    TYPE)))
    (COND ((AND PROPERTY (GETLIS NAME (LIST PROPERTY))) (RESTORE NAME PROPERTY))
          ((AND (MEMB TYPE '(NIL FNS VARS)) (SYS.BRING-BACK NAME))
           (OR PROPERTY 'EXPR))
          ((NOT (OR (GETD (MEANT NAME)) (EQ PROPERTY 'VALUE)))
           (ERROR "NOT A FUNCTION" NAME
                  "it has no definition, nor a saved one"))
          (PROPERTY (LIST PROPERTY 'NOT 'FOUND))
          (T (LIST 'NOTHING 'FOUND)))))

(DE RESTORE (NAME PROPERTY)
  "UNSAVEDEF, from a PROPERTY that NAME has."
  (LET ((KEPT (GETPROP NAME PROPERTY)))
    (COND ((EQ PROPERTY 'VALUE)
           (PUTPROP NAME 'VALUE (GETTOPVAL NAME))
           (SETTOPVAL NAME KEPT))
          (T (AND (GETD NAME) (PUTPROP NAME 'EXPR (GETD NAME)))
             (PUTD NAME KEPT)))
    PROPERTY))
