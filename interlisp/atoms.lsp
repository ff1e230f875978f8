;;; Names, numbers and types. With ESCAPED, a function takes the
;;; characters that PRIN2 would write by a read table.

(MODULE INTERLISP.ATOMS
  "Names, numbers and types."
  (USES SYS.DIALECTS INTERLISP.TABLES)
  (EXPORTS DUNPACK DCHCON UALPHORDER FGTP
           TYPENAMEP)
  (REPLACES MKSTRING NCHARS NTHCHAR NTHCHARCODE UNPACK CHCON ALPHORDER ADD1 SUB1
            POWEROFTWOP RAND RANDSET TYPENAME))

(DEFMACRO SPELT (X ESCAPED TABLE)
  "What has the characters of X."
  `(COND (,ESCAPED (MKSTRING ,X T (GETREADTABLE ,TABLE))) (T ,X)))

(DE MKSTRING (X ESCAPED TABLE)
  "A string of the characters of X."
  (MKSTRING (SPELT X ESCAPED TABLE)))

(DE NCHARS (X ESCAPED TABLE)
  "The number of characters in X."
  (NCHARS (SPELT X ESCAPED TABLE)))

(DE NTHCHAR (X N ESCAPED TABLE)
  "The Nth character of X, from the end if N is negative; or NIL."
  (NTHCHAR (SPELT X ESCAPED TABLE) N))

(DE NTHCHARCODE (X N ESCAPED TABLE)
  "The code of the NTHCHAR."
  (NTHCHARCODE (SPELT X ESCAPED TABLE) N))

(DE UNPACK (X ESCAPED TABLE)
  "A list of the characters of X."
  (UNPACK (SPELT X ESCAPED TABLE)))

(DE CHCON (X ESCAPED TABLE)
  "A list of the codes of the characters of X."
  (CHCON (SPELT X ESCAPED TABLE)))

;; Most calls have no ESCAPED, and are then the kernel's.

(OPEN-CODE MKSTRING (X . MORE) (AND (NULL MORE) `(MKSTRING ,X)))

(OPEN-CODE NCHARS (X . MORE) (AND (NULL MORE) `(NCHARS ,X)))

(OPEN-CODE NTHCHAR (X N . MORE) (AND (NULL MORE) `(NTHCHAR ,X ,N)))

(OPEN-CODE NTHCHARCODE (X N . MORE) (AND (NULL MORE) `(NTHCHARCODE ,X ,N)))

(OPEN-CODE UNPACK (X . MORE) (AND (NULL MORE) `(UNPACK ,X)))

(OPEN-CODE CHCON (X . MORE) (AND (NULL MORE) `(CHCON ,X)))

(DE DUNPACK (X SCRATCH ESCAPED TABLE)
  "UNPACK, with the result put in the first cell of a SCRATCH list."
  (OVERWRITE SCRATCH (UNPACK (SPELT X ESCAPED TABLE))))

(DE DCHCON (X SCRATCH ESCAPED TABLE)
  "CHCON, in the manner of DUNPACK."
  (OVERWRITE SCRATCH (CHCON (SPELT X ESCAPED TABLE))))

(DE OVERWRITE (OLD NEW)
  "The list NEW, in the first cell of OLD if that is a list."
  (COND ((AND (LISTP OLD) NEW) (RPLNODE2 OLD NEW)) (T NEW)))

(ALIASES (ALPHORDER SYS.ALPHORDER))

(DE UALPHORDER (X Y)
  "ALPHORDER, taking no notice of case."
  (SYS.ALPHORDER (U-CASE X) (U-CASE Y)))

;;; Numbers

(ALIASES (FGTP FGREATERP) (ADD1 SYS.INTEGER-ADD1) (SUB1 SYS.INTEGER-SUB1))

(DE POWEROFTWOP (N)
  "T if the integer part of N is 1, 2, 4, 8 or another power of two."
  (POWEROFTWOP (FIX N)))

(DE RAND (LOW HIGH)
  "A random number between two bounds, in either order; a float if either is one."
  (COND ((AND LOW HIGH (LESSP HIGH LOW)) (RAND HIGH LOW)) (T (RAND LOW HIGH))))

(DE RANDSET (STATE)
  "Gives the state of RAND. First sets it to a STATE so given, or unpredictably for T."
  (AND (EQ STATE T) (RANDSET T))
  ;; The generator's own state is out of reach, so it starts afresh from a seed.
  (LET ((SEED (COND ((MEMB STATE '(NIL T)) (RAND 0 (EXPT 2 53)))
                    (T (CAR (MKLIST STATE))))))
    (RANDSET SEED)
    (LIST SEED)))

;;; Types

(DE TYPENAME (X)
  "The name of X's DATATYPE, or of the predicate that is true of its type."
  (OR (CLISP.DATATYPE-OF X) (TYPENAME X)))

(DE TYPENAMEP (X NAME)
  "T if NAME is the TYPENAME of X."
  (EQ (OWN.TYPENAME X) NAME))
