# queens.lsp in PicoLisp.

(de safe (Column Placed Gap)
   (or
      (not Placed)
      (and
         (n== (car Placed) Column)
         (n== (abs (- (car Placed) Column)) Gap)
         (safe Column (cdr Placed) (inc Gap)) ) ) )

(de placings (Rows Placed)
   (if (=0 Rows)
      1
      (let Sum 0
         (for C *Size
            (and
               (safe C Placed 1)
               (inc 'Sum (placings (dec Rows) (cons C Placed))) ) )
         Sum ) ) )

(setq *Size 12)
(println (placings *Size NIL))
