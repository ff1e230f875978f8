# wide.lsp in PicoLisp.

(de paths (X Y Z Axis Turns)
   (if (and (=0 X) (=0 Y) (=0 Z))
      1
      (+
         (advance (dec X) Y Z Axis 'EAST Turns)
         (advance X (dec Y) Z Axis 'NORTH Turns)
         (advance X Y (dec Z) Axis 'UP Turns) ) ) )

(de advance (X Y Z Old New Turns)
   (cond
      ((or (lt0 X) (lt0 Y) (lt0 Z)) 0)
      ((== Old New) (paths X Y Z New Turns))
      ((=0 Turns) 0)
      (T (paths X Y Z New (dec Turns))) ) )

(println (paths 6 6 5 'EAST 9))
