;;; Less common functions of the Interlisp manual.

(DF RPAQ (SYS.VAR SYS.FORM)
  "Gives a variable a global value."
  (SETTOPVAL SYS.VAR (EVAL SYS.FORM)))

(DF RPAQQ (SYS.VAR SYS.VALUE)
  "RPAQ, with the value not evaluated."
  (SETTOPVAL SYS.VAR SYS.VALUE))

(DF RPAQ? (SYS.VAR SYS.FORM)
  "RPAQ, unless the variable has a global value."
  (APPLY* (FUNCTION DEFVAR) SYS.VAR SYS.FORM))

(DF ADDTOVAR SYS.ARGS
  "(ADDTOVAR VAR X ...) puts each X that is new in front of VAR's global value."
  (SETTOPVAL (CAR SYS.ARGS)
             (UNION (CDR SYS.ARGS) (LISTP (GETTOPVAL (CAR SYS.ARGS)))))
  (CAR SYS.ARGS))

(DE EVALV (SYS.VAR)
  "A variable's value, or NOBIND."
  (COND ((BOUNDP SYS.VAR) (EVAL SYS.VAR)) (T 'NOBIND)))

(DEFMACRO CONSTANT (FORM)
  "The value that FORM had when this call was first reached."
  (KWOTE (EVAL FORM)))

(DEFMACRO SELECTC (SYS.X . SYS.CLAUSES)
  "SELECTQ, with the keys evaluated when the call is first reached."
  `(SELECTQ ,SYS.X
     ,@(MAPLIST SYS.CLAUSES
                (FUNCTION (LAMBDA (SYS.TAIL)
                  (COND ((CDR SYS.TAIL)
                         (CONS (EVAL (CAAR SYS.TAIL)) (CDAR SYS.TAIL)))
                        (T (CAR SYS.TAIL))))))))

(DEFMACRO PUSH (VAR . ITEMS)
  "Puts the items in front of a variable's value."
  `(SETQ ,VAR (LIST* ,@ITEMS ,VAR)))

(DEFMACRO POP (VAR)
  "Takes the first element off a variable's value, and gives it."
  `(PROG1 (CAR ,VAR) (SETQ ,VAR (CDR ,VAR))))

(DEFMACRO ADD (VAR . NUMBERS)
  "Adds to a variable's value."
  `(SETQ ,VAR (PLUS ,VAR ,@NUMBERS)))

(DE ERROR! ()
  "Signals an error that says nothing."
  (ERROR))

;;; Functions

(DF PUTDQ (NAME DEFINITION)
  "PUTD, with neither argument evaluated."
  (PUTD NAME DEFINITION)
  NAME)

(DE DEFINEDP (NAME)
  "T if NAME has a definition."
  (AND (GETD NAME) T))

(DE MOVD? (FROM TO COPIED)
  "MOVD, unless TO has a definition."
  (AND (NOT (GETD TO)) (MOVD FROM TO COPIED)))

(DE ARGTYPE (FN)
  "0 for an expr, 1 for an fexpr, 2 for an expr*, 3 for an fexpr*; or NIL."
  (SELECTQ (FNTYP FN)
    ((EXPR SUBR) 0)
    ((FEXPR FSUBR) 1)
    ((EXPR* SUBR*) 2)
    ((FEXPR* FSUBR*) 3)
    NIL))

(DE SAVEDEF (NAME)
  "Keeps a copy of NAME's definition under the property EXPR."
  (PUTPROP NAME 'EXPR (COPY (GETD NAME)))
  'EXPR)

(DE UNSAVEDEF (NAME)
  "Exchanges NAME's definition with the one that SAVEDEF kept."
  (LET ((KEPT (OR (GETPROP NAME 'EXPR) (ERROR "NOT FOUND" NAME))))
    (PUTPROP NAME 'EXPR (GETD NAME))
    (PUTD NAME KEPT)
    'EXPR))

;;; Lists and properties

(DE GETLIS (SYMBOL PROPERTIES)
  "The tail of SYMBOL's property list that starts with one of the PROPERTIES."
  (SOME (GETPROPLIST SYMBOL)
        (FUNCTION (LAMBDA (NAME) (MEMB NAME PROPERTIES)))
        (FUNCTION CDDR)))

(DE CHANGEPROP (SYMBOL OLD NEW)
  "Renames a property, and gives SYMBOL; NIL if it has none such."
  (LET ((TAIL (GETLIS SYMBOL (LIST OLD))))
    (AND TAIL (RPLACA TAIL NEW) SYMBOL)))

(DE LISTGET1 (L KEY)
  "The element after KEY in L."
  (CADR (MEMB KEY L)))

(DE LISTPUT1 (L KEY X)
  "Makes X the element after KEY in L, in place, and gives L."
  (LET ((TAIL (MEMB KEY L)))
    (COND (TAIL (RPLACD TAIL (CONS X (CDDR TAIL))) L)
          (T (NCONC L (LIST KEY X))))))

(DE DSUBLIS (ALIST X)
  "SUBLIS, with the result put in X's first cell."
  (SYS.OVERWRITE X (SUBLIS ALIST X)))

(DE DSUBPAIR (OLDS NEWS X)
  "SUBPAIR, with the result put in X's first cell."
  (SYS.OVERWRITE X (SUBPAIR OLDS NEWS X)))

(DE SYS.OVERWRITE (OLD NEW)
  "NEW, in the first cell of OLD if both are lists."
  (COND ((AND (LISTP OLD) (LISTP NEW)) (RPLNODE2 OLD NEW)) (T NEW)))

(DE MERGEINSERT (X L ONCE)
  "Puts X into the sorted list L, in place; with ONCE, not if it is there."
  (COND ((AND ONCE (MEMBER X L)) L) (T (MERGE L (LIST X)))))

(DE MAPRINT (SYS.L SYS.FILE SYS.LEFT SYS.RIGHT SYS.BETWEEN SYS.FN)
  "Prints the elements of a list by a function or PRIN1, with punctuation."
  (PRIN1 (OR SYS.LEFT "") SYS.FILE)
  (MAP SYS.L
       (FUNCTION (LAMBDA (SYS.TAIL)
         (APPLY* (OR SYS.FN (FUNCTION PRIN1)) (CAR SYS.TAIL) SYS.FILE)
         (AND (CDR SYS.TAIL) (PRIN1 (OR SYS.BETWEEN " ") SYS.FILE)))))
  (PRIN1 (OR SYS.RIGHT "") SYS.FILE)
  NIL)

;;; Characters

(DF CHARCODE (CHARACTER)
  "The Unicode number of a character, which is not evaluated."
  (SELECTQ CHARACTER
    (SPACE 32)
    (TAB 9)
    ((LF EOL) 10)
    (CR 13)
    (CHCON1 CHARACTER)))

(DE STRPOSL (CHARACTERS X START NOT)
  "Where X first has one of the CHARACTERS, or with NOT any other, from START."
  (LET ((AT (OR START 1)))
    (WHILE (AND (NTHCHAR X AT)
                (EQ (NULL NOT)
                    (NOT (OR (MEMB (NTHCHAR X AT) CHARACTERS)
                             (MEMB (NTHCHARCODE X AT) CHARACTERS)))))
      (SETQ AT (ADD1 AT)))
    (AND (NTHCHAR X AT) AT)))

(DE RATOM (FILE)
  "The next atom; a bracket is one."
  (COND ((MEMB (SKIPSEPRS FILE) '(%( %) %[ %])) (READC FILE))
        (T (READ FILE))))
