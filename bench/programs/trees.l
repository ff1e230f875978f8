# trees.lsp in PicoLisp.

(de pairings (Lefts Rights)
   (mapcan
      '((A) (mapcar '((B) (cons A B)) Rights))
      Lefts ) )

(de splits (Front Back)
   (and
      Back
      (conc
         (pairings (trees Front) (trees Back))
         (splits (append Front (list (car Back))) (cdr Back)) ) ) )

(de trees (L)
   (if (cdr L)
      (splits (list (car L)) (cdr L))
      (list (car L)) ) )

(de main (N L)
   (let Sum 0
      (do N (inc 'Sum (length (trees L)))) ) )

(println (main 330 '(A B C D E F G H I J)))
