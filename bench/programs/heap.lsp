; The collector under a large live heap: a forest of four million cells, whose
; trees are replaced one by one and then counted.

(DE GROW (DEPTH)
  (COND ((ZEROP DEPTH) NIL)
        (T (CONS (GROW (SUB1 DEPTH)) (GROW (SUB1 DEPTH))))))

(DE CELLS (X)
  (COND (X (PLUS 1 (CELLS (CAR X)) (CELLS (CDR X))))
        (T 0)))

(DE FOREST (N)
  (COND ((ZEROP N) NIL)
        (T (CONS (GROW 15) (FOREST (SUB1 N))))))

(DE REPLANT (L)
  (WHILE L
    (RPLACA L (GROW 15))
    (SETQ L (CDR L))))

(SETQ TREES (FOREST 128))
(REPLANT TREES)
(PRINTLN (CELLS TREES))
