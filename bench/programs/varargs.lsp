; Functions of any number of arguments, which they read with ARG: the largest
; of some numbers, and a polynomial's value from its coefficients.

(DE LARGEST N
  (LET ((BEST (ARG N 1)) (I 2))
    (WHILE (LEQ I N)
      (AND (GREATERP (ARG N I) BEST) (SETQ BEST (ARG N I)))
      (SETQ I (ADD1 I)))
    BEST))

(DE HORNER N
  (LET ((X (ARG N 1)) (TOTAL 0) (I 2))
    (WHILE (LEQ I N)
      (SETQ TOTAL (PLUS (TIMES TOTAL X) (ARG N I)))
      (SETQ I (ADD1 I)))
    TOTAL))

(DE SCORE (K)
  (LARGEST (HORNER K 7 300) (HORNER K 1 -20 5) (HORNER K -1 40 3 -9) 500))

(DE RUN (N)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (SCORE (REMAINDER N 100))))
      (SETQ N (SUB1 N)))
    SUM))

(PRINTLN (RUN 2400000))
