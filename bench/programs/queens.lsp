; Backtracking search: counts the ways to place queens that do not attack.
; PLACED lists the columns of the queens so far, nearest row first.

(DE SAFE (COLUMN PLACED GAP)
  (OR (NULL PLACED)
      (AND (NEQ (CAR PLACED) COLUMN)
           (NEQ (ABS (DIFFERENCE (CAR PLACED) COLUMN)) GAP)
           (SAFE COLUMN (CDR PLACED) (ADD1 GAP)))))

(DE PLACINGS (ROWS PLACED)
  (COND ((ZEROP ROWS) 1)
        (T (LET ((SUM 0) (C 1))
             (WHILE (LEQ C SIZE)
               (AND (SAFE C PLACED 1)
                    (SETQ SUM
                          (PLUS SUM (PLACINGS (SUB1 ROWS) (CONS C PLACED)))))
               (SETQ C (ADD1 C)))
             SUM))))

(SETQ SIZE 12)
(PRINTLN (PLACINGS SIZE NIL))
