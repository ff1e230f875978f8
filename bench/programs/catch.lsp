; CATCH and THROW: looks for each number in a tree, and leaves the recursion
; as soon as it is found. The answer is the sum of the depths of those found.

(DE BUILD (LOW HIGH)
  (COND ((EQ LOW HIGH) LOW)
        (T (LET ((CUT (PLUS LOW (QUOTIENT (DIFFERENCE HIGH LOW) 3))))
             (CONS (BUILD LOW CUT) (BUILD (ADD1 CUT) HIGH))))))

(DE SEEK (X DEPTH)
  (COND ((LISTP X) (SEEK (CAR X) (ADD1 DEPTH)) (SEEK (CDR X) (ADD1 DEPTH)))
        ((EQ X GOAL) (THROW 'FOUND DEPTH))))

(DE DEPTH-OF (GOAL TREE)
  (CATCH 'FOUND (SEEK TREE 0) 0))

(DE RUN (N TREE)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (DEPTH-OF (REMAINDER N 13) TREE)))
      (SETQ N (SUB1 N)))
    SUM))

(PRINTLN (RUN 4000000 (BUILD 1 12)))
