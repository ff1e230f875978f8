# catch.lsp in PicoLisp.

(de build (Low High)
   (if (== Low High)
      Low
      (let Cut (+ Low (/ (- High Low) 3))
         (cons (build Low Cut) (build (inc Cut) High)) ) ) )

(de seekIn (X Depth)
   (cond
      ((pair X) (seekIn (car X) (inc Depth)) (seekIn (cdr X) (inc Depth)))
      ((== X Goal) (throw 'found Depth)) ) )

(de depthOf (Goal Tree)
   (catch 'found (seekIn Tree 0) 0) )

(de main (N Tree)
   (let Sum 0
      (while (gt0 N)
         (inc 'Sum (depthOf (% N 13) Tree))
         (dec 'N) )
      Sum ) )

(println (main 4000000 (build 1 12)))
