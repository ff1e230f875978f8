# reverse.lsp in PicoLisp.

(de join (X Y)
   (if X (cons (car X) (join (cdr X) Y)) Y) )

(de naiveReverse (X)
   (and X (join (naiveReverse (cdr X)) (cons (car X)))) )

(de countdown (N)
   (unless (=0 N) (cons N (countdown (dec N)))) )

(de main (N L)
   (let Sum 0
      (do N
         (setq L (naiveReverse L))
         (inc 'Sum (car L)) )
      (list Sum (length L)) ) )

(println (main 2401 (countdown 200)))
