# tak.lsp in PicoLisp.

(de tak (X Y Z)
   (if (< Y X)
      (tak (tak (dec X) Y Z) (tak (dec Y) Z X) (tak (dec Z) X Y))
      Z ) )

(println (tak 30 19 10))
