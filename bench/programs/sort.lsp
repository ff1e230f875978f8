; Sorting: a recursive merge sort of pseudo-random numbers. The answer is
; the sum of each number times its place.

(SETQ SEED 1)

(DE RANDOM-LIST (N)
  (COND ((ZEROP N) NIL)
        (T (SETQ SEED (REMAINDER (TIMES SEED 16807) 2147483647))
           (CONS (REMAINDER SEED 10000) (RANDOM-LIST (SUB1 N))))))

(DE ALTERNATE (L)
  (AND L (CONS (CAR L) (ALTERNATE (CDDR L)))))

(DE MERGE-LISTS (X Y)
  (COND ((NULL X) Y)
        ((NULL Y) X)
        ((LESSP (CAR Y) (CAR X)) (CONS (CAR Y) (MERGE-LISTS X (CDR Y))))
        (T (CONS (CAR X) (MERGE-LISTS (CDR X) Y)))))

(DE MERGE-SORT (L)
  (COND ((CDR L)
         (MERGE-LISTS (MERGE-SORT (ALTERNATE L))
                      (MERGE-SORT (ALTERNATE (CDR L)))))
        (T L)))

(DE WEIGH (L PLACE)
  (COND (L (PLUS (TIMES PLACE (CAR L)) (WEIGH (CDR L) (ADD1 PLACE))))
        (T 0)))

(DE RUN (N)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (WEIGH (MERGE-SORT (RANDOM-LIST 1000)) 1)))
      (SETQ N (SUB1 N)))
    SUM))

(PRINTLN (RUN 1400))
