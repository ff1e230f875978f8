# varargs.lsp in PicoLisp.

(de largest (Best . @)
   (while (args)
      (let Y (next)
         (and (> Y Best) (setq Best Y)) ) )
   Best )

(de horner (X . @)
   (let Total 0
      (while (args)
         (setq Total (+ (* Total X) (next))) )
      Total ) )

(de score (K)
   (largest (horner K 7 300) (horner K 1 -20 5) (horner K -1 40 3 -9) 500) )

(de main (N)
   (let Sum 0
      (while (gt0 N)
         (inc 'Sum (score (% N 100)))
         (dec 'N) )
      Sum ) )

(println (main 2400000))
