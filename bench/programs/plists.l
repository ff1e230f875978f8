# plists.lsp in PicoLisp.

(de node (I)
   (intern (pack 'N (% I Size))) )

(de makeGraph (Size)
   (let (I 0  Nodes)
      (while (< I Size)
         (put (node I) 'edges
            (list (node (inc I)) (node (* I 2)) (node (+ (* I 7) 3))) )
         (push 'Nodes (node I))
         (inc 'I) )
      Nodes ) )

(de visit (V Distance)
   (unless (== (; V seen) Start)
      (put V 'seen Start)
      (put V 'distance Distance)
      (push 'Frontier V) ) )

(de expand (U)
   (inc '*Sum (; U distance))
   (for W (; U edges)
      (visit W (inc (; U distance))) ) )

(de searchFrom (Start)
   (let (Frontier NIL  Level)
      (visit Start 0)
      (while (setq Level Frontier)
         (off Frontier)
         (mapc expand Level) ) ) )

(zero *Sum)
(mapc searchFrom (makeGraph 1900))
(println *Sum)
