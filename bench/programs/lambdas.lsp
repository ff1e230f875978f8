; Fresh LAMBDAs: functions are built as lists at run time, and each is applied
; three times and dropped.

(DE LINEAR (A B)
  (LIST 'LAMBDA '(X) (LIST 'PLUS (LIST 'TIMES A 'X) B)))

(DE THRICE (FN X)
  (APPLY* FN (APPLY* FN (APPLY* FN X))))

(DE RUN (N)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (THRICE (LINEAR (REMAINDER N 7) N) 1)))
      (SETQ N (SUB1 N)))
    SUM))

(PRINTLN (RUN 125000))
