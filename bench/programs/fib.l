# fib.lsp in PicoLisp.

(de fib (N)
   (if (< N 2)
      N
      (+ (fib (dec N)) (fib (- N 2))) ) )

(println (fib 37))
