;;; Symbols and their properties. A property list may also stand alone, as the CDR
;;; of any cell. The properties that hold a function lead to its definition.

(MODULE MACLISP.SYMBOLS
  "Property lists, and the symbol table."
  (USES SYS.DIALECTS SYS.COMMON MACLISP.DEFINITIONS MACLISP.FORMS MACLISP.CELLS
        MACLISP.TEXT)
  (EXPORTS GETL DEFPROP PLIST SETPLIST COPYSYMBOL INTERN REMOB GENTEMP)
  (REPLACES GET GETPROP PUTPROP REMPROP GENSYM MAPATOMS))

(SETQ FUNCTION-PROPERTIES '(EXPR FEXPR MACRO SUBR LSUBR FSUBR))

;;; Those that are more than an entry in a list.
(SETQ ACTIVE-PROPERTIES (CONS 'ARRAY FUNCTION-PROPERTIES))

(DE STORED (X)
  "The property list of a symbol or a cell, without any function."
  (COND ((LITATOM X) (GETPROPLIST X)) (T (CDR (LISTP X)))))

(DE OWNER (X)
  "X, which is to be given a property."
  (OR (LITATOM X)
      (LISTP X)
      (ERROR "ARG NOT LITATOM" X "only a symbol or a cell has properties"))
  X)

(DE SET-STORED (X PLIST)
  "Changes what STORED gives."
  (AND (GETPROP X 'ARRAY) (FORGET-CELLS))
  (COND ((LISTP (OWNER X)) (RPLACD X PLIST)) (T (SETPROPLIST X PLIST))))

(DE TAIL-AT (PLIST PROPERTY)
  "The tail of PLIST that starts with PROPERTY, or NIL."
  (WHILE (AND (LISTP PLIST) (NEQ (CAR PLIST) PROPERTY))
    (SETQ PLIST (CDDR PLIST)))
  (LISTP PLIST))

(DE DEFINES? (X PROPERTY)
  "True if X is the name of a function that is under PROPERTY."
  (AND (MEMB PROPERTY FUNCTION-PROPERTIES)
       (LITATOM X)
       (EQ (KIND-OF X) PROPERTY)))

(DE BY-PROPERTY (PLAIN ACTIVE FORMS)
  "A form that calls one of two functions on FORMS, by whether the last gives an active property; or NIL."
  (LET* ((PROPERTY (CAR (LAST FORMS))) (OTHERS (LDIFF FORMS (LAST FORMS))))
    (COND ((EQ (CAR (LISTP PROPERTY)) 'QUOTE)
           (AND (NOT (MEMB (CADR PROPERTY) ACTIVE-PROPERTIES))
                (CONS PLAIN FORMS)))
          ((EVERY FORMS (FUNCTION REPEATABLE?))
           `(SELECTQ ,PROPERTY
              (,ACTIVE-PROPERTIES (APPLY* ',ACTIVE ,@FORMS))
              (,PLAIN ,@FORMS)))
          ((LITATOM PROPERTY)
           (LET ((VARS (MAPCAR OTHERS
                               (FUNCTION (LAMBDA (FORM)
                                 (SYS.UNINTERNED "X"))))))
             `(LET ,(MAP2CAR VARS OTHERS (FUNCTION LIST))
                ,(BY-PROPERTY PLAIN ACTIVE (APPEND VARS (LIST PROPERTY)))))))))

(DE STORED-VALUE (X PROPERTY)
  "GET, for a property that holds no function."
  (CADR (TAIL-AT (STORED X) PROPERTY)))

(VARIANT GETPROP (FUNCTION STORED-VALUE))

(DE GET (X PROPERTY)
  "The value of a property of a symbol or a cell, or NIL."
  (COND ((DEFINES? X PROPERTY) (PROPERTY-OF X))
        (T (OWN.GETPROP X PROPERTY))))

(OPEN-CODE GET
           (X PROPERTY)
           (BY-PROPERTY (FUNCTION OWN.GETPROP)
                        (FUNCTION OWN.GET)
                        (LIST X PROPERTY)))

(DE PLIST (X)
  "X's property list. A function of the user's is put in front, in cells of its own."
  (COND ((AND (LITATOM X) (OWN? X))
         (LIST* (KIND-OF X) (PROPERTY-OF X) (STORED X)))
        (T (STORED X))))

(DE SETPLIST (X PLIST)
  "Makes PLIST the property list of X. A function at its front becomes X's definition."
  (COND ((AND (LITATOM X) (MEMB (CAR PLIST) FUNCTION-PROPERTIES))
         (SET-STORED X (CDDR PLIST))
         (OWN.PUTPROP X (CADR PLIST) (CAR PLIST)))
        (T (SET-STORED X PLIST)))
  PLIST)

(DE GETL (X PROPERTIES)
  "The tail of X's property list that starts with one of the PROPERTIES."
  (LET ((KIND (AND (LITATOM X)
                   (INTERSECTION PROPERTIES FUNCTION-PROPERTIES)
                   (KIND-OF X)))
        (PLIST (STORED X)))
    (COND ((AND KIND (MEMB KIND PROPERTIES))
           (LIST* KIND (OWN.GET X KIND) PLIST))
          (T (WHILE (AND PLIST (NOT (MEMB (CAR PLIST) PROPERTIES)))
               (SETQ PLIST (CDDR PLIST)))
             PLIST))))

(DE PUTPROP (X VALUE PROPERTY)
  "Sets a property of a symbol or a cell, and gives VALUE."
  (COND ((AND (MEMB PROPERTY FUNCTION-PROPERTIES) (LITATOM X) (FUNCTION? VALUE))
         (INSTALL X VALUE PROPERTY)
         VALUE)
        ((AND (EQ PROPERTY 'ARRAY) (LITATOM X)) (NAME-ARRAY X VALUE))
        (T (SYS.PUT-IN-FRONT (OWNER X) VALUE PROPERTY))))

(OPEN-CODE PUTPROP
           (X VALUE PROPERTY)
           (BY-PROPERTY 'SYS.PUT-IN-FRONT
                        (FUNCTION OWN.PUTPROP)
                        (LIST X VALUE PROPERTY)))

(DF DEFPROP (X VALUE PROPERTY)
  "PUTPROP, with nothing evaluated. Gives X."
  (OWN.PUTPROP X VALUE PROPERTY)
  X)

(DE REMPROP (X PROPERTY)
  "Removes a property. Gives the tail that started with its value, or NIL if there was none."
  (COND ((AND (DEFINES? X PROPERTY) (OWN? X))
         (PROG1 (CDR (PLIST X)) (PUTD X NIL)))
        (T (AND (EQ PROPERTY 'ARRAY) (FORGET-CELLS))
           (SYS.TAKE-PROPERTY X PROPERTY))))

(OPEN-CODE REMPROP
           (X PROPERTY)
           (BY-PROPERTY 'SYS.TAKE-PROPERTY
                        (FUNCTION OWN.REMPROP)
                        (LIST X PROPERTY)))

;;; The symbol table

(SETQ GENSYM-LETTER "G")
(SETQ GENSYM-COUNT 0)

(DE GENSYM (START)
  "A new symbol, not interned. START is a number to count from, or a letter to begin with."
  (SETQ GENSYM-COUNT (OR (FIXP START) (ADD1 GENSYM-COUNT)))
  (AND START (NOT (FIXP START)) (SETQ GENSYM-LETTER (SUBSTRING START 1 1)))
  (SYS.UNINTERNED (CONCAT GENSYM-LETTER
                          (SUBSTRING (PLUS 10000 GENSYM-COUNT) -4))))

(DE GENTEMP ()
  "A new symbol for a macro to bind, not interned."
  (OWN.GENSYM))

(DE COPYSYMBOL (SYMBOL WHOLLY)
  "A new symbol of the same name, not interned; WHOLLY, with the value and properties too."
  (LET ((NEW (SYS.UNINTERNED SYMBOL)))
    (COND (WHOLLY (SETPLIST NEW (APPEND (PLIST SYMBOL)))
                  (AND (BOUNDP SYMBOL) (SET NEW (EVAL SYMBOL)))))
    NEW))

(DE INTERN (SYMBOL)
  "The symbol that READ finds by SYMBOL's name, which is SYMBOL from now on if there was none."
  (COND ((STRINGP SYMBOL) (SYMBOL-OF SYMBOL))
        ((LITATOM SYMBOL) (SYS.INTERN SYMBOL))
        (T (ERROR "ARG NOT LITATOM" SYMBOL "not a symbol"))))

(ALIASES (REMOB SYS.UNINTERN))

(DE MAPATOMS (FN)
  "Calls FN on every symbol that is interned."
  (MAPC (SUBSET (OBLIST) (FUNCTION SYS.INTERNEDP)) FN))
