# lambdas.lsp in PicoLisp.

(de linear (A B)
   (list '(X) (list '+ (list '* A 'X) B)) )

(de thrice (Fn X)
   (Fn (Fn (Fn X))) )

(de main (N)
   (let Sum 0
      (while (gt0 N)
         (inc 'Sum (thrice (linear (% N 7) N) 1))
         (dec 'N) )
      Sum ) )

(println (main 125000))
