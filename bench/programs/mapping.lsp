; Functional arguments: the built-in map and filter, and a fold written here,
; with functions that use a free variable.

(DE COUNTDOWN (N)
  (COND ((ZEROP N) NIL)
        (T (CONS N (COUNTDOWN (SUB1 N))))))

(DE FOLD (FN ACC L)
  (WHILE L
    (SETQ ACC (APPLY* FN ACC (CAR L)))
    (SETQ L (CDR L)))
  ACC)

(DE SCORE (K)
  (FOLD (FUNCTION (LAMBDA (A X) (PLUS A (TIMES X X))))
        0
        (SUBSET (MAPCAR NUMBERS (FUNCTION (LAMBDA (X) (PLUS X K))))
                (FUNCTION (LAMBDA (X) (GREATERP (REMAINDER X 3) 0))))))

(SETQ NUMBERS (COUNTDOWN 4100))
(PRINTLN (FOLD (FUNCTION PLUS) 0 (MAPCAR NUMBERS (FUNCTION SCORE))))
