;;; Lists, properties, arrays and hash arrays.

(MODULE INTERLISP.LISTS
  "Lists, properties, arrays and hash arrays."
  (USES SYS.DIALECTS)
  (EXPORTS EQUALN COUNTDOWN REHASH /RPLNODE /RPLNODE2 /NCONC /NCONC1
           /TCONC /LCONC /ATTACH /DREMOVE /DREVERSE /MAPCON /MAPCONC
           /LISTPUT /LISTPUT1 /PUTASSOC /PUT /PUTPROP /ADDPROP /REMPROP /DEFLIST
           /SETPROPLIST /SET /SETTOPVAL /SETATOMVAL /SETA /PUTHASH /PUTD /MOVD)
  (REPLACES REVERSE DREVERSE TAILP MERGE MERGEINSERT LISTPUT REMPROP DEFLIST GET
            ARRAY HARRAY HASHARRAY GETHASH PUTHASH CLRHASH
            MAPHASH))

(ALIASES (REVERSE SYS.REVERSE) (DREVERSE SYS.DREVERSE))

(DE TAILP (TAIL L)
  "TAIL if some number of CDRs of L lead to it."
  (WHILE (AND (LISTP L) (NEQ L TAIL)) (SETQ L (CDR L)))
  (AND (EQ L TAIL) TAIL))

(DE EQUALN (X Y DEPTH)
  "EQUAL, but ? if that cannot be told within DEPTH CARs and CDRs."
  (COND ((OR (NLISTP X) (NLISTP Y) (EQ X Y)) (EQUAL X Y))
        ((LESSP DEPTH 1) '?)
        (T (LET ((HEADS (EQUALN (CAR X) (CAR Y) (SUB1 DEPTH)))
                 (TAILS (EQUALN (CDR X) (CDR Y) (SUB1 DEPTH))))
             (AND HEADS TAILS (COND ((EQ HEADS T) TAILS) (T '?)))))))

(DE COUNTDOWN (X N)
  "N less the number of cells in X, but at least 0. X may be circular."
  (WHILE (AND (LISTP X) (GREATERP N 0))
    (SETQ N (COUNTDOWN (CAR X) (SUB1 N)))
    (SETQ X (CDR X)))
  N)

(DE MERGE (XS YS BEFORE)
  "Two sorted lists as one, which each of them becomes. The test is as for SORT."
  (LET ((BOTH (MERGE XS (APPEND YS) BEFORE)))
    (AND YS (RPLNODE2 YS BOTH))
    BOTH))

(DE MERGEINSERT (X L ONCE)
  "Puts X into L, in order among the elements that start most like it; with ONCE, not again."
  (COND ((NLISTP L) (LIST X))
        ((AND ONCE (MEMBER X L)) L)
        (T (LET ((TAIL (MOST-LIKE X L)))
             (WHILE (AND (CDR TAIL)
                         (ALPHORDER (CAR TAIL) (CADR TAIL))
                         (ALPHORDER (CADR TAIL) X))
               (SETQ TAIL (CDR TAIL)))
             (COND ((ALPHORDER X (CAR TAIL)) (ATTACH X TAIL))
                   (T (RPLACD TAIL (CONS X (CDR TAIL)))))
             L))))

(DE MOST-LIKE (X L)
  "The first tail of L whose element starts with the most of X's characters."
  (LET ((BEST L) (LENGTH 0))
    (MAP L
         (FUNCTION (LAMBDA (TAIL)
           (WHILE (AND (LESSP LENGTH (NCHARS X))
                       (STRPOS (SUBSTRING X 1 (ADD1 LENGTH))
                               (CAR TAIL)
                               1
                               NIL
                               T))
             (SETQ BEST TAIL)
             (SETQ LENGTH (ADD1 LENGTH))))))
    BEST))

;;; Properties

(DE LISTPUT (PLIST PROPERTY X)
  "Sets PROPERTY in a list of names and values; a new one goes first if the list is odd."
  (LET ((TAIL PLIST))
    (WHILE (AND (LISTP TAIL) (LISTP (CDR TAIL)) (NEQ (CAR TAIL) PROPERTY))
      (SETQ TAIL (CDDR TAIL)))
    (COND ((NULL TAIL) (RPLACD (LAST PLIST) (LIST PROPERTY X)))
          ((AND (LISTP TAIL) (LISTP (CDR TAIL))) (RPLACA (CDR TAIL) X))
          (T (ATTACH PROPERTY (ATTACH X PLIST))))
    X))

(ALIASES (REMPROP SYS.REMPROP))

(DE DEFLIST (ENTRIES PROPERTY)
  "Sets PROPERTY for each (SYMBOL VALUE) of ENTRIES, and gives NIL."
  (DEFLIST ENTRIES PROPERTY)
  NIL)

(VARIANT
  GET
  (LAMBDA (X PROPERTY)
    "What follows PROPERTY in the list X, or that property of the symbol X."
    (COND ((LISTP X) (CADR (MEMB PROPERTY X))) (T (GETPROP X PROPERTY)))))

;;; Arrays

(DE ARRAY (SIZE TYPE INITIAL ORIGIN)
  "A new array. A number as the TYPE is how many of the first elements hold numbers."
  (LET ((NEW (ARRAY SIZE NIL (OR INITIAL (ZERO-OF TYPE)) ORIGIN)))
    (AND (FIXP TYPE)
         (RPTQ (MIN TYPE SIZE) (SETA NEW (PLUS RPTN (ARRAYORIG NEW) -1) 0)))
    NEW))

(OPEN-CODE ARRAY (SIZE TYPE . MORE) (AND (NULL TYPE) `(ARRAY ,SIZE NIL ,@MORE)))

(DE ZERO-OF (TYPE)
  "What the elements of an array of this TYPE start as."
  (SELECTQ (CAR (MKLIST TYPE))
    ((FIXP SMALLP SMALLPOSP WORD BYTE BIT BITS) 0)
    (FLOATP 0.0)
    NIL))

;;; Hash arrays grow by themselves, so what Interlisp is told of that is not used.

(DE HARRAY (SIZE TEST)
  "A new hash array. Its keys are told apart by EQ, unless TEST is EQUAL."
  (HARRAY SIZE (AND (EQ TEST 'EQUAL) TEST)))

(DE HASHARRAY (SIZE OVERFLOW HASH EQUIVALENT)
  "A new hash array. Its keys are told apart by EQUIVALENT, which is EQ or EQUAL."
  (HASHARRAY SIZE (OR EQUIVALENT (AND (EQ OVERFLOW 'EQUAL) OVERFLOW))))

(SETTOPVAL 'SYSHASHARRAY (LIST (HARRAY)))

(DEFMACRO TABLE-OF (X)
  "The hash array that the variable X holds: one, a list that starts with one, or NIL."
  `(COND ((LISTP ,X) (CAR ,X)) (,X) (T (CAR (MKLIST (EVALV 'SYSHASHARRAY))))))

(DE GETHASH (KEY TABLE)
  "The value of KEY in a hash array, by default SYSHASHARRAY."
  (GETHASH KEY (TABLE-OF TABLE)))

(DE PUTHASH (KEY X TABLE)
  "Makes X the value of KEY in a hash array; NIL removes it."
  (PUTHASH KEY X (TABLE-OF TABLE)))

;; A variable that holds a plain hash array is the usual case, and needs no call.

(OPEN-CODE GETHASH (KEY TABLE)
           (AND TABLE (LITATOM TABLE) `(GETHASH ,KEY (TABLE-OF ,TABLE))))

(OPEN-CODE PUTHASH (KEY X TABLE)
           (AND TABLE (LITATOM TABLE) `(PUTHASH ,KEY ,X (TABLE-OF ,TABLE))))

(DE CLRHASH (TABLE)
  "Empties a hash array."
  (CLRHASH (TABLE-OF TABLE))
  TABLE)

(DE MAPHASH (TABLE FN)
  "Calls a function on each value and its key."
  (MAPHASH (TABLE-OF TABLE) FN)
  TABLE)

(DE REHASH (OLD NEW)
  "Puts all that one hash array holds into a NEW one, and gives that."
  (MAPHASH (TABLE-OF OLD)
           (FUNCTION (LAMBDA (X KEY) (PUTHASH KEY X (TABLE-OF NEW)))))
  NEW)

;;; A slash let the history list undo a change. There is no such list here.

(ALIASES (/RPLNODE RPLNODE) (/RPLNODE2 RPLNODE2) (/NCONC NCONC) (/NCONC1 NCONC1)
         (/TCONC TCONC) (/LCONC LCONC) (/ATTACH ATTACH) (/DREMOVE DREMOVE)
         (/DREVERSE SYS.DREVERSE) (/MAPCON MAPCON)
         (/MAPCONC MAPCONC) (/LISTPUT OWN.LISTPUT) (/LISTPUT1 LISTPUT1)
         (/PUTASSOC PUTASSOC) (/PUT PUT) (/PUTPROP PUTPROP) (/ADDPROP ADDPROP)
         (/REMPROP SYS.REMPROP) (/DEFLIST OWN.DEFLIST)
         (/SETPROPLIST SETPROPLIST)
         (/SET SET) (/SETTOPVAL SETTOPVAL) (/SETATOMVAL SETATOMVAL) (/SETA SETA)
         (/PUTHASH OWN.PUTHASH) (/PUTD PUTD) (/MOVD MOVD))
