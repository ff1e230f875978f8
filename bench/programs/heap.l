# heap.lsp in PicoLisp.

# PicoLisp collects after each megabyte unless it is told to reserve more.
(gc 96)

(de grow (Depth)
   (unless (=0 Depth)
      (cons (grow (dec Depth)) (grow (dec Depth))) ) )

(de cells (X)
   (if X (+ 1 (cells (car X)) (cells (cdr X))) 0) )

(de forest (N)
   (unless (=0 N) (cons (grow 15) (forest (dec N)))) )

(de replant (L)
   (while L
      (set L (grow 15))
      (shift 'L) ) )

(setq *Trees (forest 128))
(replant *Trees)
(println (cells *Trees))
