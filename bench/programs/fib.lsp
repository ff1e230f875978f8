; Function calls and small integers: the doubly recursive Fibonacci.

(DE FIB (N)
  (COND ((LESSP N 2) N)
        (T (PLUS (FIB (SUB1 N)) (FIB (DIFFERENCE N 2))))))

(PRINTLN (FIB 37))
