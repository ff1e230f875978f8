; The queens puzzle: N queens on an N by N board, none attacking another.
;
; A placement lists the column of the queen in each row filled so far, newest
; row first. The search tries each safe column of the next row. A dead end has
; no completions, so appending the lists of completions does the backtracking.

(DE QUEENS (SIZE)
  "All solutions on a board of SIZE rows."
  (COMPLETIONS NIL (NUMBERS-FROM 1 SIZE)))

(DE COMPLETIONS (PLACEMENT FREE)
  "All solutions that extend PLACEMENT with queens in the FREE columns."
  (COND ((NULL FREE) (LIST PLACEMENT))
        (T (MAPCONC FREE
                    (FUNCTION (LAMBDA (COLUMN)
                      (AND (SAFEP COLUMN PLACEMENT 1)
                           (COMPLETIONS (CONS COLUMN PLACEMENT)
                                        (REMOVE COLUMN FREE)))))))))

(DE SAFEP (COLUMN PLACEMENT DISTANCE)
  "True if COLUMN is on no diagonal of PLACEMENT, which is DISTANCE rows away."
  (OR (NULL PLACEMENT)
      (AND (NEQ (ABS (DIFFERENCE COLUMN (CAR PLACEMENT))) DISTANCE)
           (SAFEP COLUMN (CDR PLACEMENT) (ADD1 DISTANCE)))))

(DE NUMBERS-FROM (LOW HIGH)
  "The integers from LOW to HIGH."
  (AND (LEQ LOW HIGH) (CONS LOW (NUMBERS-FROM (ADD1 LOW) HIGH))))

(DE DRAW-BOARD (SOLUTION)
  "Prints SOLUTION as a board."
  (MAPC SOLUTION
        (FUNCTION (LAMBDA (QUEEN) (DRAW-ROW QUEEN (LENGTH SOLUTION))))))

(DE DRAW-ROW (QUEEN SIZE)
  "Prints a row of SIZE squares with a queen in the column QUEEN."
  (MAPC (NUMBERS-FROM 1 SIZE)
        (FUNCTION (LAMBDA (COLUMN)
          (PRIN1 (COND ((EQ COLUMN QUEEN) " Q") (T " ."))))))
  (TERPRI))

(DRAW-BOARD (CAR (QUEENS 8)))
(TERPRI)
(MAPC (NUMBERS-FROM 4 8)
      (FUNCTION (LAMBDA (SIZE)
        (PRINTLN SIZE " queens: " (LENGTH (QUEENS SIZE)) " solutions"))))
