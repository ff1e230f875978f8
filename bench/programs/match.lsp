; Pattern matching with backtracking: counts the ways in which a pattern
; fits a list. ONE stands for any element, ANY for any segment.

(DE WAYS (P L)
  (COND ((ATOM P) (COND ((OR (EQ P L) (EQ P 'ONE)) 1) (T 0)))
        ((EQ (CAR P) 'ANY)
         (PLUS (WAYS (CDR P) L) (COND ((LISTP L) (WAYS P (CDR L))) (T 0))))
        ((ATOM L) 0)
        (T (LET ((K (WAYS (CAR P) (CAR L))))
             (COND ((ZEROP K) 0)
                   (T (TIMES K (WAYS (CDR P) (CDR L)))))))))

(DE REPEATED (L N)
  (COND ((ZEROP N) NIL)
        (T (APPEND L (REPEATED L (SUB1 N))))))

(PRINTLN (WAYS '(ANY A ANY (F ANY B ANY) ONE ANY C ANY (G ONE) ANY)
               (REPEATED '(A (F B A B) C (G A) B (F C) A) 46)))
