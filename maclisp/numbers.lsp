;;; Arithmetic. MacLisp had three sets of functions, such as PLUS for any numbers,
;;; + for integers of one word and +$ for floats. Here all three take any numbers.
;;; Only the functions on bits keep to the PDP-10's word of 36.

(MODULE MACLISP.NUMBERS
  "Arithmetic."
  (USES SYS.DIALECTS SYS.COMMON MACLISP.FORMS)
  (EXPORTS LOAD-BYTE DEPOSIT-BYTE + +$ *$ - -$ / /$ 1+ 1+$ 1- 1-$ \ \\ ^ ^$ = <
           > <= >= *DIF *QUO *PLUS
           *TIMES PLUSP SIGNP IFIX EXP ATAN RANDOM HAULONG HAIPART BOOLE LOGIOR
           *GREAT *LESS FSC BIT-SET BIT-CLEAR ROT ASH BIT-TEST LDB DPB
           FIXNUM-IDENTITY FLONUM-IDENTITY)
  (REPLACES * DIFFERENCE QUOTIENT LESSP GREATERP MAX MIN EXPT FIX SIN COS LSH))

(DE NUMERIC (X)
  "X, which must be a number. The error then names what the program called."
  (OR (NUMBERP X) (ERROR "NON-NUMERIC ARG" X "not a number")))

(DE FOLDED (FN NUMBERS UNIT)
  "The NUMBERS joined by FN from the left, or UNIT if there are none."
  (LET ((RESULT (COND (NUMBERS (NUMERIC (CAR NUMBERS))) (T UNIT))))
    (EACH (NUMBER (CDR NUMBERS))
      (SETQ RESULT (APPLY* FN RESULT (NUMERIC NUMBER))))
    RESULT))

(DE ORDERED? (FN NUMBERS)
  "T if FN holds between each of the NUMBERS and the next."
  (OR (NULL (CDR NUMBERS))
      (AND (APPLY* FN (NUMERIC (CAR NUMBERS)) (NUMERIC (CADR NUMBERS)))
           (ORDERED? FN (CDR NUMBERS)))))

(DE DIFFERENCE N
  "(DIFFERENCE X Y ...) is X less the others."
  (FOLDED (FUNCTION DIFFERENCE) (ARGS-AFTER N 0) 0))
(DE QUOTIENT N
  "(QUOTIENT X Y ...) is X divided by the others."
  (FOLDED (FUNCTION QUOTIENT) (ARGS-AFTER N 0) 1))

(DE - N
  "(- X Y ...) is DIFFERENCE, but one argument is negated."
  (COND ((EQ N 1) (MINUS (ARG N 1)))
        (T (FOLDED (FUNCTION DIFFERENCE) (ARGS-AFTER N 0) 0))))

(DE / N
  "(// X Y ...) is QUOTIENT, but one argument is divided into 1."
  (COND ((EQ N 1) (QUOTIENT 1 (ARG N 1)))
        (T (FOLDED (FUNCTION QUOTIENT) (ARGS-AFTER N 0) 1))))

;;; With no arguments these give floats.
(DE +$ N
  "(+$ X ...) is PLUS, for floats."
  (FOLDED (FUNCTION PLUS) (ARGS-AFTER N 0) 0.0))
(DE *$ N
  "(*$ X ...) is TIMES, for floats."
  (FOLDED (FUNCTION TIMES) (ARGS-AFTER N 0) 1.0))
(DE -$ N
  "(-$ X Y ...) is -, for floats."
  (APPLY (FUNCTION -) (OR (ARGS-AFTER N 0) '(0.0 0.0))))
(DE /$ N
  "(//$ X Y ...) is //, for floats."
  (APPLY (FUNCTION /) (OR (ARGS-AFTER N 0) '(1.0))))

(DE LESSP N
  "(LESSP X Y ...) is T if each argument is less than the next."
  (ORDERED? (FUNCTION LESSP) (ARGS-AFTER N 0)))
(DE GREATERP N
  "(GREATERP X Y ...) is T if each argument is greater than the next."
  (ORDERED? (FUNCTION GREATERP) (ARGS-AFTER N 0)))
(DE <= N
  "(<= X Y ...) is T if no argument is greater than the next."
  (ORDERED? (FUNCTION LEQ) (ARGS-AFTER N 0)))
(DE >= N
  "(>= X Y ...) is T if no argument is less than the next."
  (ORDERED? (FUNCTION GEQ) (ARGS-AFTER N 0)))
(DE PLUSP (N) "T if N is above zero." (GREATERP N 0))

(DE MAX N
  "(MAX X ...) is the greatest argument, as a float if any is one."
  (EXTREME (FUNCTION MAX) (ARGS-AFTER N 0)))
(DE MIN N
  "(MIN X ...) is the least argument, as a float if any is one."
  (EXTREME (FUNCTION MIN) (ARGS-AFTER N 0)))

(DE EXTREME (FN NUMBERS)
  "The one of the NUMBERS that FN picks, as a float if any is one."
  (LET ((BEST (APPLY FN (MAPCAR (OR NUMBERS '(NIL)) (FUNCTION NUMERIC)))))
    (COND ((SOME NUMBERS (FUNCTION FLOATP)) (FLOAT BEST)) (T BEST))))

(DE EXPT (X POWER)
  "X to a POWER. If both are integers so is the value, which drops any fraction."
  (COND ((NOT (AND (LESSP POWER 0) (FIXP POWER) (FIXP X))) (EXPT X POWER))
        ((GREATERP (ABS X) 1) 0)
        (T (QUOTIENT 1 (EXPT X (MINUS POWER))))))

(ALIASES (+ PLUS) (*PLUS PLUS) (* TIMES) (*TIMES TIMES)
         (*DIF DIFFERENCE)
         (*GREAT GREATERP) (*LESS LESSP) (*QUO QUOTIENT) (1+ ADD1) (1+$ ADD1)
         (1- SUB1) (1-$ SUB1)
         (\ REMAINDER) (\\ GCD)
         (^ OWN.EXPT) (^$ EXPT) (= EQP) (< OWN.LESSP)
         (> OWN.GREATERP)
         (EXP ANTILOG)
         (LOGIOR LOGOR) (ASH LSH) (BIT-TEST BITTEST) (BIT-SET LOGOR)
         (FIXNUM-IDENTITY PROG1)
         (FLONUM-IDENTITY PROG1))

(DE BINARY (FN ARGS)
  "A call of FN if there are two ARGS, and else NIL."
  (AND (EQLENGTH ARGS 2) (CONS FN ARGS)))

(DE SUBTRACTION (ARGS)
  "A form for - on these ARGS, or NIL if there are none."
  (COND ((CDDR ARGS) (LIST* '- (LIST '- (CAR ARGS) (CADR ARGS)) (CDDR ARGS)))
        ((CDR ARGS) `(DIFFERENCE ,@ARGS))
        (ARGS `(MINUS ,@ARGS))))

(OPEN-CODE DIFFERENCE ARGS (BINARY (FUNCTION DIFFERENCE) ARGS))
(OPEN-CODE - ARGS (SUBTRACTION ARGS))
(OPEN-CODE -$ ARGS (SUBTRACTION ARGS))
(OPEN-CODE +$ ARGS (AND ARGS `(PLUS ,@ARGS)))
(OPEN-CODE *$ ARGS (AND ARGS `(TIMES ,@ARGS)))
(OPEN-CODE QUOTIENT ARGS (BINARY (FUNCTION QUOTIENT) ARGS))
(OPEN-CODE / ARGS (BINARY (FUNCTION QUOTIENT) ARGS))
(OPEN-CODE /$ ARGS (BINARY (FUNCTION QUOTIENT) ARGS))
(OPEN-CODE LESSP ARGS (BINARY (FUNCTION LESSP) ARGS))
(OPEN-CODE < ARGS (BINARY (FUNCTION LESSP) ARGS))
(OPEN-CODE GREATERP ARGS (BINARY (FUNCTION GREATERP) ARGS))
(OPEN-CODE > ARGS (BINARY (FUNCTION GREATERP) ARGS))
(OPEN-CODE <= ARGS (BINARY (FUNCTION LEQ) ARGS))
(OPEN-CODE >= ARGS (BINARY (FUNCTION GEQ) ARGS))
(OPEN-CODE PLUSP (N) `(GREATERP ,N 0))
(OPEN-CODE EXPT (X POWER) (AND (FIXP POWER) (GEQ POWER 0) `(EXPT ,X ,POWER)))
(OPEN-CODE ^ (X POWER) (AND (FIXP POWER) (GEQ POWER 0) `(EXPT ,X ,POWER)))
(OPEN-CODE MAX ARGS (PICKING (FUNCTION GEQ) ARGS))
(OPEN-CODE MIN ARGS (PICKING (FUNCTION LEQ) ARGS))

(DE PICKING (BETTER ARGS)
  "A form for the BETTER of two ARGS, as a float if either is one; or NIL."
  (LET ((X (CAR ARGS)) (Y (CADR ARGS)))
    (COND ((NOT (EQLENGTH ARGS 2)) NIL)
          ((AND (NLISTP X) (NLISTP Y))
           `(COND ((,BETTER ,X ,Y) (LIKE ,X ,Y)) (T (LIKE ,Y ,X))))
          (T (LET ((VARS (LIST (SYS.UNINTERNED "X") (SYS.UNINTERNED "Y"))))
               `(LET ,(MAP2CAR VARS ARGS (FUNCTION LIST))
                  ,(PICKING BETTER VARS)))))))

(DEFMACRO LIKE (X OTHER)
  "The variable X, as a float if OTHER is one."
  `(COND ((FLOATP ,OTHER) (FLOAT ,X)) (T ,X)))

(DEFMACRO SIGNP (TEST X)
  "T if X is a number that is L, LE, E, N, GE or G compared with zero."
  `(SIGN? ',TEST ,X))

(DE SIGN? (TEST X)
  "SIGNP, with its TEST evaluated."
  (AND (NUMBERP X)
       (MEMB TEST
             (COND ((MINUSP X) '(L LE N)) ((ZEROP X) '(LE E GE)) (T '(N GE G))))
       T))

(ALIASES (FIX SYS.FLOOR) (IFIX SYS.FLOOR))

(DE SIN (ANGLE) "The sine of an angle in radians." (SIN ANGLE T))
(DE COS (ANGLE) "The cosine of an angle in radians." (COS ANGLE T))

(DE ATAN (Y X)
  "The direction of the point (X, Y), from 0 to 2 pi."
  (LET ((ANGLE (ARCTAN2 Y X T)))
    (COND ((MINUSP ANGLE) (PLUS ANGLE (TIMES 2 (ARCCOS -1 T)))) (T ANGLE))))

;;; These two are in numbers.go.
(ALIASES (RANDOM DRAW) (LSH SHIFTED))

;;; Bits

(DE UNSIGNED (N)
  "The low 36 bits of an integer, or the word that a float was."
  (LOGAND (COND ((FLOATP N) (FLOAT-WORD N)) (T (NUMERIC N))) 777777777777Q))

(DE SIGNED (N)
  "The integer that the low 36 bits of N stand for."
  (DIFFERENCE (UNSIGNED (PLUS (UNSIGNED N) 400000000000Q)) 400000000000Q))

;;; A float had a sign, 8 bits for its power of two plus 128, and a fraction of 27 bits.
;;; A negative one was the negative of that word.

(DE FLOAT-WORD (X)
  "The word that the float X was."
  (COND ((ZEROP X) 0)
        ((MINUSP X) (MINUS (FLOAT-WORD (MINUS X))))
        (T (LET ((POWER 128))
             (WHILE (GEQ X 1) (SETQ X (QUOTIENT X 2)) (SETQ POWER (ADD1 POWER)))
             (WHILE (LESSP X 0.5)
               (SETQ X (TIMES X 2))
               (SETQ POWER (SUB1 POWER)))
             (PLUS (LSH POWER 27) (FIX (TIMES X (LSH 1 27))))))))

(DE WORD-FLOAT (WORD)
  "The float that a signed WORD stood for."
  (COND ((MINUSP WORD) (MINUS (WORD-FLOAT (MINUS WORD))))
        (T (TIMES (LOGAND WORD (ONES 27))
                  (EXPT 2.0 (DIFFERENCE (RSH WORD 27) 155))))))

(DE FSC (X POWER)
  "A float, or the one that the word X stood for, times 2 to a POWER. That is taken from the low 18 bits."
  (TIMES (OR (FLOATP X) (WORD-FLOAT (SIGNED X)))
         (EXPT 2.0 (RSH (SIGNED (LSH (UNSIGNED POWER) 18)) 18))))

(DE BIT-CLEAR (BITS N)
  "N without the BITS."
  (BITCLEAR (NUMERIC N) (NUMERIC BITS)))

(DE ROT (N PLACES)
  "N's word turned to the left."
  (LET ((LEFT (IMOD (NUMERIC PLACES) 36)))
    (SIGNED (LOGOR (LSH (UNSIGNED N) LEFT)
                   (RSH (UNSIGNED N) (DIFFERENCE 36 LEFT))))))

(DE BOOLE N
  "(BOOLE TABLE X Y ...) joins bits by a truth table: 1 is and, 7 or, 6 exclusive or."
  (LET ((TABLE (ARG N 1)))
    (FOLDED (FUNCTION (LAMBDA (X Y)
              (LOGOR (COND ((BITTEST TABLE 1) (LOGAND X Y)) (T 0))
                     (COND ((BITTEST TABLE 2) (LOGAND (LOGNOT X) Y)) (T 0))
                     (COND ((BITTEST TABLE 4) (LOGAND X (LOGNOT Y))) (T 0))
                     (COND ((BITTEST TABLE 8) (LOGNOT (LOGOR X Y))) (T 0)))))
            (ARGS-AFTER N 1) 0)))

(OPEN-CODE BOOLE (TABLE . ARGS)
           (SELECTQ TABLE
             (1 `(LOGAND ,@ARGS))
             (6 `(LOGXOR ,@ARGS))
             (7 `(LOGOR ,@ARGS))
             NIL))

(DE ONES (N) "The integer of N bits that are all set." (SUB1 (LSH 1 N)))

(DE LDB (BYTE N)
  "A byte of N. In octal, BYTE has two digits for its place and two for its size."
  (LOGAND (RSH N (RSH BYTE 6)) (ONES (LOGAND BYTE 63))))

(DE DPB (NEW BYTE N)
  "N with NEW in a byte, which is as for LDB."
  (LET ((MASK (LSH (ONES (LOGAND BYTE 63)) (RSH BYTE 6))))
    (SIGNED (LOGOR (BITCLEAR (NUMERIC N) MASK)
                   (LOGAND (LSH NEW (RSH BYTE 6)) MASK)))))

(DE LOAD-BYTE (N PLACE SIZE)
  "LDB, with the byte's PLACE and SIZE apart."
  (LDB (PLUS (LSH PLACE 6) SIZE) N))

(DE DEPOSIT-BYTE (N PLACE SIZE NEW)
  "DPB, with the byte's PLACE and SIZE apart."
  (DPB NEW (PLUS (LSH PLACE 6) SIZE) N))

(DE HAULONG (N)
  "The number of bits in N's absolute value."
  (INTEGERLENGTH (NUMERIC N)))

(DE HAIPART (N BITS)
  "So many of the leading BITS of N's absolute value, or if negative of its last."
  (COND ((MINUSP BITS) (LOGAND (ABS N) (ONES (MINUS BITS))))
        (T (RSH (ABS N) (MAX 0 (DIFFERENCE (HAULONG N) BITS))))))
