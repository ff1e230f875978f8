; Tree enumeration, in the spirit of the paper's Bit-A: every binary tree with
; the given leaves in order. The answer is a multiple of a Catalan number.

(DE PAIRINGS (LEFTS RIGHTS)
  (MAPCONC LEFTS
           (FUNCTION (LAMBDA (A)
             (MAPCAR RIGHTS (FUNCTION (LAMBDA (B) (CONS A B))))))))

(DE SPLITS (FRONT BACK)
  (AND BACK
       (NCONC (PAIRINGS (TREES FRONT) (TREES BACK))
              (SPLITS (APPEND FRONT (LIST (CAR BACK))) (CDR BACK)))))

(DE TREES (L)
  (COND ((CDR L) (SPLITS (LIST (CAR L)) (CDR L)))
        (T (LIST (CAR L)))))

(DE RUN (N L)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (LENGTH (TREES L))))
      (SETQ N (SUB1 N)))
    SUM))

(PRINTLN (RUN 330 '(A B C D E F G H I J)))
