;;; Arithmetic for is/2 and the comparisons. Integers have any size.

(IN-MODULE LOGIC.HORN)

(DEFVAR *FUNCTIONS*
  '(("+" 2 PLUS) ("-" 2 DIFFERENCE) ("*" 2 TIMES) ("/" 2 DIVIDE)
    ("-" 1 MINUS) ("+" 1 PLUS) ("abs" 1 ABS) ("min" 2 MIN) ("max" 2 MAX)
    ("//" 2 QUOTIENT INTEGERS) ("mod" 2 IMOD INTEGERS)
    ("rem" 2 REMAINDER INTEGERS)
    ("div" 2 (LAMBDA (M N) (QUOTIENT (DIFFERENCE M (IMOD M N)) N)) INTEGERS)
    ("gcd" 2 GCD INTEGERS) ("<<" 2 LSH INTEGERS) (">>" 2 RSH INTEGERS)
    ("/\" 2 LOGAND INTEGERS) ("\/" 2 LOGOR INTEGERS) ("xor" 2 LOGXOR INTEGERS)
    ("\" 1 LOGNOT INTEGERS) ("**" 2 POWER) ("^" 2 POWER) ("sqrt" 1 ROOT)
    ("exp" 1 ANTILOG) ("log" 1 NATURAL-LOG) ("sin" 1 (LAMBDA (X) (SIN X T)))
    ("cos" 1 (LAMBDA (X) (COS X T))) ("tan" 1 (LAMBDA (X) (TAN X T)))
    ("atan" 1 (LAMBDA (X) (ARCTAN X T))) ("pi" 0 (LAMBDA () (ARCCOS -1 T)))
    ("e" 0 (LAMBDA () (ANTILOG 1))) ("float" 1 FLOAT) ("truncate" 1 FIX)
    ("integer" 1 ROUND) ("round" 1 ROUND) ("floor" 1 FLOOR)
    ("ceiling" 1 (LAMBDA (X) (MINUS (FLOOR (MINUS X)))))
    ("asin" 1 (LAMBDA (X) (ARCSIN (RATIO "asin" X) T)))
    ("acos" 1 (LAMBDA (X) (ARCCOS (RATIO "acos" X) T)))
    ("atan" 2 ANGLE) ("atan2" 2 ANGLE) ("log" 2 LOGARITHM)
    ("log2" 1 (LAMBDA (X) (LOGARITHM 2 X)))
    ("log10" 1 (LAMBDA (X) (LOGARITHM 10 X)))
    ("sinh" 1
     (LAMBDA (X) (QUOTIENT (DIFFERENCE (ANTILOG X) (ANTILOG (MINUS X))) 2)))
    ("cosh" 1 (LAMBDA (X) (QUOTIENT (PLUS (ANTILOG X) (ANTILOG (MINUS X))) 2)))
    ("float_integer_part" 1 (LAMBDA (X) (FLOAT (FIX X))))
    ("float_fractional_part" 1 (LAMBDA (X) (DIFFERENCE X (FIX X))))
    ("msb" 1 (LAMBDA (N) (SUB1 (INTEGERLENGTH (POSITIVE "msb" N)))) INTEGERS)
    ("succ" 1 ADD1 INTEGERS) ("plus" 2 PLUS)
    ("epsilon" 0 (LAMBDA () (EXPT 2.0 -52)))
    ("random" 1 (LAMBDA (N) (RAND 0 (SUB1 (POSITIVE "random" N)))) INTEGERS)
    ("random_float" 0 RAND)
    ("cputime" 0 (LAMBDA () (FQUOTIENT (CLOCK 2) 1000)))
    ("sign" 1 (LAMBDA (X) (COND ((ZEROP X) X) (T (QUOTIENT X (ABS X)))))))
  "Rows of a name, an arity, a Lisp function, and whether it takes only INTEGERS.")

(DE EVALUATE (TERM)
  "The value of the live arithmetic expression TERM."
  (FOLLOW TERM)
  (COND ((SMALLP TERM) TERM) (T (EVALUATE-AT TERM 0))))

(DE EVALUATE-AT (TERM DEPTH)
  "Evaluates TERM. Sums and differences skip the table, being most of the work."
  (FOLLOW TERM)
  (COND ((SMALLP TERM) TERM)
        ((AND (LISTP TERM)
              (OR (EQ (CAR TERM) '+) (EQ (CAR TERM) '-))
              (CDDR TERM)
              (NULL (CDDDR TERM)))
         (DEEPER DEPTH TERM)
         (LET ((M (EVALUATE-AT (CADR TERM) DEPTH))
               (N (EVALUATE-AT (CADDR TERM) DEPTH)))
           (COND ((EQ (CAR TERM) '+) (PLUS M N)) (T (DIFFERENCE M N)))))
        ((NUMBERP TERM) TERM)
        ;; [X] and "x" are how older programs write a character's code.
        ((AND (STRINGP TERM) (EQ (NCHARS TERM) 1)) (CHCON1 TERM))
        ((AND (EQ (FUNCTOR TERM) '%[|%]) (NULL (DEREFERENCE (CADDR TERM))))
         (DEEPER DEPTH TERM)
         (EVALUATE-AT (CADR TERM) DEPTH))
        (T (DEEPER DEPTH TERM) (COMPUTE TERM DEPTH))))

(DE COMPUTE (TERM DEPTH)
  "Evaluates TERM by its row of *FUNCTIONS*."
  (LET ((ROW (OR (FUNCTION-ROW TERM) (WRONG "a number" TERM)))
        (VALUES (MAPCAR (ARGUMENTS TERM)
                        (FUNCTION (LAMBDA (PART) (EVALUATE-AT PART DEPTH))))))
    (AND (EQ (FETCH TRAIT OF ROW) 'INTEGERS) (MAPC VALUES (FUNCTION INTEGER)))
    (AND (DIVISION-P TERM) (ZEROP (CADR VALUES)) (DIVIDED-BY-ZERO TERM))
    (APPLY (OR (FETCH FN OF ROW) (PREPARE ROW)) VALUES)))

(DE FUNCTION-ROW (TERM)
  "The row of *FUNCTIONS* for TERM's name and arity, or NIL."
  (ASSOC (LENGTH (ARGUMENTS TERM))
         (GETHASH (FUNCTOR TERM) (CONSTANT (TABLE *FUNCTIONS*)))))

(DE DIVISION-P (TERM)
  "True if TERM divides by its second argument."
  (MEMB (FUNCTOR TERM) '(/ // %m%o%d %r%e%m %d%i%v)))

(DE DIVIDED-BY-ZERO (TERM)
  "Signals that the live TERM divides by zero."
  (PROLOG-ERROR "DIVISION BY ZERO" NIL (BRIEF TERM)))

(DE DIVIDE (M N)
  "M / N, which is an integer only if both are and it comes out exactly."
  (COND ((AND (FIXP M) (FIXP N) (ZEROP (REMAINDER M N))) (QUOTIENT M N))
        (T (FQUOTIENT M N))))

(DE FLOOR (X)
  "The greatest integer that is not above X."
  (COND ((LESSP X (FIX X)) (SUB1 (FIX X))) (T (FIX X))))

(DE ROUND (X)
  "The integer nearest to X; a half goes away from zero."
  (PLUS (FIX X) (FIX (TIMES 2 (DIFFERENCE X (FIX X))))))

(DE ANGLE (Y X)
  "The direction of the point (X, Y), in radians."
  (ARCTAN2 Y X T))

(DE LOGARITHM (BASE X)
  "The logarithm of X to a BASE, which is exact if X is a power of it."
  (LET* ((POWER (QUOTIENT (NATURAL-LOG X) (NATURAL-LOG BASE)))
         (NEAREST (FLOAT (ROUND POWER))))
    (COND ((EQP (EXPT BASE NEAREST) X) NEAREST) (T POWER))))

(DE ROOT (X) "sqrt/1." (COND ((MINUSP X) (NO-VALUE "sqrt" X)) (T (SQRT X))))

(DE NATURAL-LOG (X) "log/1." (LOG (POSITIVE "log" X)))

(DE POWER (X Y)
  "X to the power Y. A negative number has no roots."
  (COND ((AND (MINUSP X) (NOT (EQP Y (FIX Y))))
         (NO-VALUE "**" (CONCAT X "," Y)))
        (T (EXPT X Y))))

(DE POSITIVE (NAME X)
  "X, which the function NAME needs to be above 0."
  (COND ((GREATERP X 0) X) (T (NO-VALUE NAME X))))

(DE RATIO (NAME X)
  "X, which the function NAME needs to be from -1 to 1."
  (COND ((LEQ (ABS X) 1) X) (T (NO-VALUE NAME X))))

(DE NO-VALUE (NAME X)
  "Signals that the function NAME is undefined for X."
  (PROLOG-ERROR "ILLEGAL ARG" (CONCAT NAME "(" X ")") "it has no value"
                (FILLED "evaluation_error(undefined)")))
