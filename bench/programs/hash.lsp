; Hash tables: tallies pseudo-random numbers. The answer is the number of keys,
; and of pairs of equal draws. PicoLisp has no hash tables, and so no version.

(SETQ SEED 1)

(DE DRAW ()
  (SETQ SEED (REMAINDER (TIMES SEED 16807) 2147483647))
  (REMAINDER SEED 50000))

(DE TALLY (KEY TABLE)
  (LET ((SEEN (OR (GETHASH KEY TABLE) 0)))
    (PUTHASH KEY (ADD1 SEEN) TABLE)
    SEEN))

(DE RUN (N)
  (LET ((TABLE (HASHARRAY)) (SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (TALLY (DRAW) TABLE)))
      (SETQ N (SUB1 N)))
    (LIST (HARRAYCOUNT TABLE) SUM)))

(PRINTLN (RUN 5000000))
