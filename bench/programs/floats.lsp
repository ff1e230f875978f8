; Floating-point arithmetic: the steps that the points of a grid take to leave
; the Mandelbrot set, summed. PicoLisp has no floats, and so no version.

(DE ESCAPE (CX CY)
  (LET ((X 0.0) (Y 0.0) (K 0))
    (WHILE (AND (LESSP K 100) (LESSP (PLUS (TIMES X X) (TIMES Y Y)) 4.0))
      (LET ((NEXT (PLUS (DIFFERENCE (TIMES X X) (TIMES Y Y)) CX)))
        (SETQ Y (PLUS (TIMES 2.0 X Y) CY))
        (SETQ X NEXT))
      (SETQ K (ADD1 K)))
    K))

(DE RUN (SIZE)
  (LET ((SUM 0) (I 0) (GAP (QUOTIENT 3.0 SIZE)))
    (WHILE (LESSP I (TIMES SIZE SIZE))
      (LET ((CX (DIFFERENCE (TIMES GAP (REMAINDER I SIZE)) 2.0))
            (CY (DIFFERENCE (TIMES GAP (QUOTIENT I SIZE)) 1.5)))
        (SETQ SUM (PLUS SUM (ESCAPE CX CY))))
      (SETQ I (ADD1 I)))
    SUM))

(PRINTLN (RUN 450))
