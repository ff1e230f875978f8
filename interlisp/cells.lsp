;;; In Interlisp-10 a symbol is a cell: its CAR is its global value, and its CDR is
;;; its property list. On a list, these functions are still the kernel's own code.

(MODULE INTERLISP.CELLS
  "CAR, CDR, RPLACA and RPLACD, which take symbols too."
  (USES SYS.DIALECTS)
  (EXPORTS /RPLACA /RPLACD)
  (REPLACES CAR CDR CAAR CADR CDAR CDDR CAAAR CAADR CADAR CADDR CDAAR CDADR
            CDDAR CDDDR CAAAAR CAAADR CAADAR CAADDR CADAAR CADADR CADDAR CADDDR
            CDAAAR CDAADR CDADAR CDADDR CDDAAR CDDADR CDDDAR CDDDDR RPLACA
            RPLACD FRPLACA FRPLACD))

(DE SYMBOLP (X)
  "True if X is a symbol other than NIL."
  (AND X (LITATOM X)))

(VARIANT CAR
         (FUNCTION (LAMBDA (X)
           "The first element of a list, or the global value of a symbol."
           (COND ((SYMBOLP X) (GETTOPVAL X)) (T (CAR X))))))

(VARIANT CDR
         (FUNCTION (LAMBDA (X)
           "The rest of a list, or the property list of a symbol."
           (COND ((SYMBOLP X) (GETPROPLIST X)) (T (CDR X))))))

(DE DEFINE-PATHS (PATH)
  "Defines each function like CADR that has more As and Ds in front of PATH."
  (MAPC '(A D)
        (FUNCTION (LAMBDA (STEP)
          (LET ((OUTER (PACK* 'OWN.C STEP 'R))
                (INNER (PACK* 'OWN.C PATH 'R)))
            (EVAL-IN (MODULE-OF (FUNCTION DEFINE-PATHS))
                     `(VARIANT ,(PACK* 'C STEP PATH 'R)
                               (FUNCTION (LAMBDA (X)
                                 ,(CONCAT "(C" STEP "R (C" PATH "R X)).")
                                 (,OUTER (,INNER X)))))))
          (AND (LESSP (NCHARS PATH) 3) (DEFINE-PATHS (PACK* STEP PATH)))))))

(MAPC '(A D) (FUNCTION DEFINE-PATHS))

(VARIANT RPLACA
         (FUNCTION (LAMBDA (CELL X)
           "Makes X the CAR of a CELL, or the global value of a symbol."
           (COND ((SYMBOLP CELL) (SETTOPVAL CELL X) CELL)
                 (T (RPLACA CELL X))))))

(VARIANT RPLACD
         (FUNCTION (LAMBDA (CELL X)
           "Makes X the CDR of a CELL, or the property list of a symbol."
           (COND ((SYMBOLP CELL) (SETPROPLIST CELL X) CELL)
                 (T (RPLACD CELL X))))))

(ALIASES (FRPLACA OWN.RPLACA) (/RPLACA OWN.RPLACA)
         (FRPLACD OWN.RPLACD) (/RPLACD OWN.RPLACD))
