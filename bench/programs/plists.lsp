; Property lists: a breadth-first search from every node of a graph whose
; nodes are symbols. The answer is the sum of all shortest distances.

(DE NODE (I)
  (PACK (LIST 'N (REMAINDER I SIZE))))

(DE MAKE-GRAPH (SIZE)
  (LET ((I 0) (NODES NIL))
    (WHILE (LESSP I SIZE)
      (PUTPROP (NODE I)
               'EDGES
               (LIST (NODE (ADD1 I))
                     (NODE (TIMES I 2))
                     (NODE (PLUS (TIMES I 7) 3))))
      (SETQ NODES (CONS (NODE I) NODES))
      (SETQ I (ADD1 I)))
    NODES))

(DE VISIT (V DISTANCE)
  (COND ((NEQ (GETPROP V 'SEEN) START)
         (PUTPROP V 'SEEN START)
         (PUTPROP V 'DISTANCE DISTANCE)
         (SETQ FRONTIER (CONS V FRONTIER)))))

(DE EXPAND (U)
  (LET ((L (GETPROP U 'EDGES)))
    (SETQ SUM (PLUS SUM (GETPROP U 'DISTANCE)))
    (WHILE L
      (VISIT (CAR L) (ADD1 (GETPROP U 'DISTANCE)))
      (SETQ L (CDR L)))))

(DE SEARCH-FROM (START)
  (LET ((FRONTIER NIL) (LEVEL NIL))
    (VISIT START 0)
    (WHILE (SETQ LEVEL FRONTIER)
      (SETQ FRONTIER NIL)
      (MAPC LEVEL (FUNCTION EXPAND)))))

(SETQ SUM 0)
(MAPC (MAKE-GRAPH 1900) (FUNCTION SEARCH-FROM))
(PRINTLN SUM)
