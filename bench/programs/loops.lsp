; Loops and arithmetic, with PROG and GO where the dialect has them: the
; start below a limit with the longest Collatz sequence, and its steps.

(DE STEPS (N)
  (PROG ((K 0))
   LOOP (COND ((EQ N 1) (RETURN K))
              ((ZEROP (REMAINDER N 2)) (SETQ N (QUOTIENT N 2)))
              (T (SETQ N (ADD1 (TIMES N 3)))))
        (SETQ K (ADD1 K))
        (GO LOOP)))

(DE LONGEST (LIMIT)
  (PROG ((I 1) (BEST 1) (MOST 0) K)
   LOOP (COND ((GEQ I LIMIT) (RETURN (LIST BEST MOST))))
        (SETQ K (STEPS I))
        (COND ((GREATERP K MOST) (SETQ BEST I) (SETQ MOST K)))
        (SETQ I (ADD1 I))
        (GO LOOP)))

(PRINTLN (LONGEST 320000))
