# loops.lsp in PicoLisp.

(de steps (N)
   (let K 0
      (until (=1 N)
         (setq N (if (=0 (% N 2)) (/ N 2) (inc (* N 3))))
         (inc 'K) )
      K ) )

(de longest (Limit)
   (let (Best 1  Most 0  K)
      (for I (dec Limit)
         (when (> (setq K (steps I)) Most)
            (setq Best I  Most K) ) )
      (list Best Most) ) )

(println (longest 320000))
