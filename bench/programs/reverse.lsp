; List building: naive reversal, which makes short-lived cells by recursion.

(DE JOIN (X Y)
  (COND (X (CONS (CAR X) (JOIN (CDR X) Y)))
        (T Y)))

(DE NAIVE-REVERSE (X)
  (AND X (JOIN (NAIVE-REVERSE (CDR X)) (CONS (CAR X) NIL))))

(DE COUNTDOWN (N)
  (COND ((ZEROP N) NIL)
        (T (CONS N (COUNTDOWN (SUB1 N))))))

(DE RUN (N L)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ L (NAIVE-REVERSE L))
      (SETQ SUM (PLUS SUM (CAR L)))
      (SETQ N (SUB1 N)))
    (LIST SUM (LENGTH L))))

(PRINTLN (RUN 2401 (COUNTDOWN 200)))
