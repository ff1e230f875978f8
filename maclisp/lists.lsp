;;; Lists, and the predicates on types, which give T where lisp38's give their argument.

(MODULE MACLISP.LISTS
  "Lists and types."
  (USES SYS.DIALECTS SYS.COMMON MACLISP.FORMS)
  (EXPORTS SYMBOLP PAIRP FIXNUMP FLONUMP BIGP HUNKP TYPEP NCONS XCONS NTHCDR
           MAKE-LIST NREVERSE NRECONC *APPEND *NCONC MEMQ ASSQ SASSQ DELETE DELQ
           *DELETE *DELQ DELASSQ SXHASH DISPLACE)
  (REPLACES ATOM SUBRP LISTP NUMBERP FIXP FLOATP STRINGP RPLACD NTH SASSOC SUBST
            CDR CADR CDAR CDDR CAADR CADAR CADDR CDAAR CDADR CDDAR CDDDR
            CAAADR CAADAR CAADDR CADAAR CADADR CADDAR CADDDR
            CDAAAR CDAADR CDADAR CDADDR CDDAAR CDDADR CDDDAR CDDDDR))

(ALIASES (ATOM NLISTP) (SYMBOLP LITATOM) (MEMQ MEMB) (ASSQ ASSOC)
         (NREVERSE DREVERSE) (*APPEND APPEND) (*NCONC NCONC)
         (NTHCDR SYS.NTHCDR) (DELETE SYS.DELETE) (*DELETE SYS.DELETE)
         (DELQ SYS.DELQ) (*DELQ SYS.DELQ))

;;; Types

(DE PAIRP (X) "T if X is a cell." (AND (LISTP X) T))
(DE LISTP (X) "T if X is a cell or NIL." (OR (NULL X) (PAIRP X)))
(DE NUMBERP (X) "T if X is a number." (AND (NUMBERP X) T))
(DE FIXP (X) "T if X is an integer." (AND (FIXP X) T))
(DE FLOATP (X) "T if X is a float." (AND (FLOATP X) T))
(DE STRINGP (X) "T if X is a string." (AND (STRINGP X) T))
(DE FLONUMP (X) "T if X is a float." (AND (FLOATP X) T))
(DE SUBRP (X)
  "T if X is what a system function has under SUBR, and is written in Go."
  (AND (NOT (LITATOM X)) (SUBRP X) T))
(DE HUNKP (X) "T if X is a hunk, which nothing here is." NIL)

(OPEN-CODE PAIRP (X) `(AND (LISTP ,X) T))
(OPEN-CODE LISTP (X) (AND (LITATOM X) `(OR (NULL ,X) (AND (LISTP ,X) T))))
(OPEN-CODE NUMBERP (X) `(AND (NUMBERP ,X) T))
(OPEN-CODE FIXP (X) `(AND (FIXP ,X) T))
(OPEN-CODE FLOATP (X) `(AND (FLOATP ,X) T))

(DE FIXNUMP (X)
  "T if X is an integer that fits the PDP-10's word."
  (AND (FIXP X) (LEQ -400000000000Q X) (LEQ X 377777777777Q)))

(DE BIGP (X)
  "T if X is an integer too large for a word."
  (AND (FIXP X) (NOT (FIXNUMP X))))

(DE TYPEP (X)
  "LIST, SYMBOL, FIXNUM, BIGNUM, FLONUM, STRING, ARRAY or RANDOM."
  (COND ((LISTP X) 'LIST)
        ((LITATOM X) 'SYMBOL)
        ((FIXNUMP X) 'FIXNUM)
        ((FIXP X) 'BIGNUM)
        ((FLOATP X) 'FLONUM)
        ((STRINGP X) 'STRING)
        ((OR (ARRAYP X) (STREAMP X) (HARRAYP X)) 'ARRAY)
        (T 'RANDOM)))

;;; Cells

;;; The functions of these variants have no names, and call none, so that an error shows
;;; only what the program wrote.

(DEFMACRO TAIL-OR-PLIST (VAR)
  "A list without its first element. The CDR of a symbol is its property list."
  `(COND ((AND ,VAR (LITATOM ,VAR)) (GETPROPLIST ,VAR)) (T (CDR ,VAR))))

(VARIANT
  CDR
  (FUNCTION (LAMBDA (X)
    "X without its first element. The CDR of a symbol is its property list."
    (TAIL-OR-PLIST X))))

(DEFMACRO FOLLOW (STEPS VAR)
  "The part of a variable that a list of STEPS leads to: A for a CAR, and D for a CDR."
  `(PROGN ,@(MAPCAR STEPS
                    (FUNCTION (LAMBDA (STEP)
                      (COND ((EQ STEP 'A) `(SETQ ,VAR (CAR ,VAR)))
                            (T `(SETQ ,VAR (TAIL-OR-PLIST ,VAR)))))))))

(DEFMACRO PATHS NAMES
  "Makes CADR and its like take the CDR of a symbol, as CDR does."
  `(PROGN ,@(MAPCAR NAMES (FUNCTION PATH-VARIANT))))

(DE PATH-VARIANT (NAME)
  "The form that does so for one NAME."
  `(VARIANT ,NAME
            (FUNCTION (LAMBDA (X)
              "CARs and CDRs, as the name spells. The CDR of a symbol is its property list."
              (FOLLOW ,(CDR (DREVERSE (CDR (UNPACK NAME)))) X)))))

(PATHS CADR CDAR CDDR CAADR CADAR CADDR CDAAR CDADR CDDAR CDDDR CAAADR CAADAR
       CAADDR CADAAR CADADR CADDAR CADDDR CDAAAR CDAADR CDADAR CDADDR CDDAAR
       CDDADR CDDDAR CDDDDR)

(VARIANT
  RPLACD
  (FUNCTION (LAMBDA (X NEW)
    "Makes NEW the CDR of a cell, or the property list of a symbol. Gives X."
    (COND ((AND X (LITATOM X)) (SETPROPLIST X NEW) X) (T (RPLACD X NEW))))))

(DE NCONS (X) "A list of X." (LIST X))
(DE XCONS (L X) "CONS, with the arguments exchanged." (CONS X L))

(OPEN-CODE NCONS (X) `(LIST ,X))
(OPEN-CODE XCONS (L X) (AND (REPEATABLE? L) (REPEATABLE? X) `(CONS ,X ,L)))

(DE NTH (N L) "The N-th element of L, counting from 0." (CAR (NTHCDR N L)))

(OPEN-CODE NTH (N L) `(CAR (NTHCDR ,N ,L)))

(DE MAKE-LIST (N)
  "A list of N NILs."
  (LET (L) (RPTQ N (SETQ L (CONS NIL L))) L))

(DE NRECONC (L TAIL)
  "L reversed in place, in front of TAIL."
  (NCONC (DREVERSE L) TAIL))

(DE DISPLACE (OLD NEW)
  "Makes the form OLD into NEW, in place."
  (OR (LISTP OLD) (ERROR "ARG NOT LIST" OLD "not a list"))
  (RPLNODE2 OLD (OR (LISTP NEW) (LIST 'PROGN NEW))))

;;; Searching

(DE SASSQ (KEY ALIST FN)
  "ASSQ, or FN's value if KEY is not there."
  (OR (ASSOC KEY ALIST) (APPLY* FN)))

(DE SASSOC (KEY ALIST FN)
  "ASSOC, or FN's value if KEY is not there."
  (OR (OWN.ASSOC KEY ALIST) (APPLY* FN)))

(DE DELASSQ (KEY ALIST N)
  "Takes the pairs whose CAR is KEY out of ALIST, in place: all of them, or the first N."
  (WHILE (AND (NEQ N 0) (ASSOC KEY ALIST))
    (SETQ ALIST (DELQ (ASSOC KEY ALIST) ALIST 1))
    (AND N (SETQ N (SUB1 N))))
  ALIST)

(DE SUBST (NEW OLD X)
  "A copy of X with NEW for each part, be it a tail, that is EQUAL to OLD."
  (COND ((NULL OLD) (COND (NEW (SUBST-TAILS NEW OLD X)) (T (COPY X))))
        ((OR (LISTP OLD) (NUMBERP OLD)) (SUBST-TAILS NEW OLD X))
        ;; lisp38's SUBST would put in copies of NEW.
        ((AND (LISTP NEW) (LITATOM OLD)) (SUBLIS (LIST (CONS OLD NEW)) X T))
        ((LISTP NEW) (SUBST-TAILS NEW OLD X))
        (T (SUBST NEW OLD X))))

(OPEN-CODE SUBST (NEW OLD X) (AND (NULL NEW) (NULL OLD) `(COPY ,X)))

(DE SUBST-TAILS (NEW OLD X)
  "SUBST, for an OLD that may be the tail of a list, or is a number."
  (COND ((SYS.STRICT-EQUAL X OLD) NEW)
        ((NLISTP X) X)
        (T (CONS (SUBST-TAILS NEW OLD (CAR X)) (SUBST-TAILS NEW OLD (CDR X))))))

(DE SXHASH (X)
  "An integer that is the same for all that is EQUAL to X. That of a fixnum is itself."
  (SELECTQ (TYPEP X)
    (FIXNUM X)
    ((ARRAY RANDOM) 0)
    (LET ((HASH 0))
      (EACH (CODE (CHCON (MKSTRING X)))
        (SETQ HASH (REMAINDER (PLUS (TIMES HASH 31) CODE) 377777777741Q)))
      HASH)))
