;;; Taking names apart into characters, and putting them together.

(MODULE MACLISP.CHARACTERS
  "EXPLODE and its kin."
  (USES MACLISP.FORMS SYS.DIALECTS SYS.COMMON MACLISP-SWITCHES MACLISP.TEXT)
  (EXPORTS SYMBOLCONC ASCII EXPLODE EXPLODEC EXPLODEN FLATSIZE FLATC GETCHAR
           GETCHARN
           IMPLODE MAKNAM ALPHALESSP SAMEPNAMEP GET_PNAME CATENATE STRINGLENGTH
           SUBSTR INDEX MAKE_ATOM PNGET PNPUT))

(DE ASCII (CODE)
  "The symbol of the one character that has CODE."
  (MKSYMBOL (CHARACTER (EXCHANGED CODE))))

(DE EXPLODEN (X)
  "The codes of the characters that PRINC prints for X."
  (MAPCAR (CHCON (NAME-OF X)) (FUNCTION EXCHANGED)))

(DE EXPLODEC (X)
  "The characters that PRINC prints for X."
  (SYS.EXPLODE (NAME-OF X)))

(OPEN-CODE EXPLODEC (X) (AND (REPEATABLE? X) `(SYS.EXPLODE (NAME-OF ,X))))

(DE EXPLODE (X)
  "The characters that PRIN1 prints for X."
  (SYS.EXPLODE (MKSTRING X T READTABLE)))

(DE FLATC (X)
  "The number of characters that PRINC prints for X."
  (NCHARS (NAME-OF X)))

(DE FLATSIZE (X)
  "The number of characters that PRIN1 prints for X."
  (NCHARS (MKSTRING X T READTABLE)))

(DE GETCHARN (X N)
  "The code of the N-th character of X, counting from 1; or 0."
  (EXCHANGED (OR (AND (GREATERP N 0) (NTHCHARCODE (NAME-OF X) N)) 0)))

(DE GETCHAR (X N)
  "The N-th character of X, counting from 1; or NIL."
  (CHARACTER-AT (NAME-OF X) N))

(DE IMPLODE (CHARACTERS)
  "The symbol that the characters spell."
  (OR (SYS.IMPLODE CHARACTERS) (SYMBOL-OF (SPELT CHARACTERS))))

(DE MAKNAM (CHARACTERS)
  "IMPLODE, but the symbol is a new one that is not interned."
  (COND (CHARACTERS (SYS.UNINTERNED (SPELT CHARACTERS))) (T EMPTY)))

(DE SYMBOLCONC N
  "(SYMBOLCONC X ...) is the symbol whose name joins those of the arguments."
  (SYMBOL-OF (CONCATLIST (MAPCAR (ARGS-AFTER N 0) (FUNCTION TEXT-OF)))))

(DE SAMEPNAMEP (X Y)
  "T if X and Y have the same name."
  (EQUAL (TEXT-OF X) (TEXT-OF Y)))

(DE ALPHALESSP (X Y)
  "T if X's name comes before Y's."
  (NOT (ALPHORDER (NAME-OF Y) (NAME-OF X))))

(OPEN-CODE ALPHALESSP
           (X Y)
           (AND (REPEATABLE? X)
                (REPEATABLE? Y)
                `(NOT (ALPHORDER (NAME-OF ,Y) (NAME-OF ,X)))))

;;; A name was kept in words of 36 bits, from the left: five characters of 7 bits, or six
;;; of SIXBIT, which has the codes from the space on.

(DE PNGET (SYMBOL BITS)
  "A list of the words that hold a name, in characters of 7 BITS or of 6."
  (OR (MEMB BITS '(6 7))
      (ERROR "ILLEGAL ARG" BITS "a character has 6 bits or 7"))
  (LET ((CODES (EXPLODEN SYMBOL)) PACKED)
    (AND (EQ BITS 6)
         (SETQ CODES
               (MAPCAR (CHCON (U-CASE (TEXT-OF SYMBOL))) (FUNCTION SIXBIT))))
    (WHILE CODES
      (LET ((WORD 0))
        (RPTQ (QUOTIENT 36 BITS)
          (SETQ WORD (PLUS (LSH WORD BITS) (OR (POP CODES) 0))))
        (PUSH PACKED (OWN.LSH WORD (REMAINDER 36 BITS)))))
    (DREVERSE PACKED)))

(DE SIXBIT (CODE)
  "A character's code in SIXBIT."
  (LOGAND (DIFFERENCE CODE 32) 63))

(DE PNPUT (PACKED INTERNED)
  "The symbol, INTERNED or not, whose name PNGET gives as these words of 7-bit characters."
  (LET (CODES)
    (EACH (WORD (MKLIST PACKED))
      (EACH (PLACE '(29 22 15 8 1)) (PUSH CODES (LOGAND (RSH WORD PLACE) 127))))
    (SETQ CODES (DREVERSE (REMOVE 0 CODES)))
    (COND (INTERNED (IMPLODE CODES)) (T (MAKNAM CODES)))))

;;; Strings, as MacLisp had them on Multics

(ALIASES (GET_PNAME TEXT-OF) (CATENATE CONCAT) (STRINGLENGTH FLATC))

(DE SUBSTR (TEXT START N)
  "The N characters of TEXT from START on, or all of those."
  (OR (AND (NEQ N 0) (SUBSTRING TEXT START (AND N (PLUS START N -1)))) ""))

(DE INDEX (TEXT PART)
  "Where PART first stands in TEXT, counting from 1; or 0."
  (OR (STRPOS (TEXT-OF PART) (TEXT-OF TEXT)) 0))

(DE MAKE_ATOM (TEXT)
  "A new symbol that a string spells, not interned."
  (MAKNAM (EXPLODEC TEXT)))
