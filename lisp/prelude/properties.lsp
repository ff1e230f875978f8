;;; Property lists, (NAME VALUE NAME VALUE ...), and association lists.

(DE LISTGET (PLIST PROPERTY)
  "The value of PROPERTY in a list of names and values."
  (CADR (SYS.PROPERTY-TAIL PLIST PROPERTY)))

(DE LISTPUT (PLIST PROPERTY X)
  "Sets PROPERTY in a list of names and values, in place, and gives X."
  (LET ((TAIL (SYS.PROPERTY-TAIL PLIST PROPERTY)))
    (COND (TAIL (RPLACA (CDR TAIL) X))
          (T (RPLACD (LAST PLIST) (LIST PROPERTY X))))
    X))

(DE SYS.PROPERTY-TAIL (PLIST PROPERTY)
  "The tail of PLIST that starts with PROPERTY."
  (SOME PLIST (FUNCTION (LAMBDA (NAME) (EQ NAME PROPERTY))) (FUNCTION CDDR)))

(DE PROPNAMES (SYMBOL)
  "The names of SYMBOL's properties."
  (MAPLIST (GETPROPLIST SYMBOL) (FUNCTION CAR) (FUNCTION CDDR)))

(DE ADDPROP (SYMBOL PROPERTY X FRONT)
  "Adds X to the end, or the FRONT, of the list under a property."
  (LET ((OLD (LISTP (GETPROP SYMBOL PROPERTY))))
    (PUTPROP SYMBOL PROPERTY (COND (FRONT (CONS X OLD)) (T (NCONC1 OLD X))))))

(DE REMPROPLIST (SYMBOL PROPERTIES)
  "Removes each of the PROPERTIES."
  (MAPC PROPERTIES (FUNCTION (LAMBDA (PROPERTY) (REMPROP SYMBOL PROPERTY)))))

(DF PUTPROPS ARGS
  "(PUTPROPS SYMBOL PROPERTY VALUE ...) sets properties; nothing is evaluated."
  (MAP (CDR ARGS)
       (FUNCTION (LAMBDA (TAIL) (PUTPROP (CAR ARGS) (CAR TAIL) (CADR TAIL))))
       (FUNCTION CDDR))
  (CAR ARGS))

(DE DEFLIST (ENTRIES PROPERTY)
  "Sets PROPERTY for each (SYMBOL VALUE) of ENTRIES, and gives the symbols."
  (MAPCAR ENTRIES
          (FUNCTION (LAMBDA (ENTRY)
            (PUTPROP (CAR ENTRY) PROPERTY (CADR ENTRY))
            (CAR ENTRY)))))

(DE PUTASSOC (KEY X ALIST)
  "Makes X the value of KEY in ALIST, in place, and gives X."
  (LET ((PAIR (ASSOC KEY ALIST)))
    (COND (PAIR (RPLACD PAIR X))
          (T (RPLACD (LAST ALIST) (LIST (CONS KEY X)))))
    X))

(DE REMHASH (KEY TABLE)
  "Removes KEY from a hash table; T if it was there."
  (PROG1 (AND (GETHASH KEY TABLE) T) (PUTHASH KEY NIL TABLE)))
