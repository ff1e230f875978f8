# mapping.lsp in PicoLisp.

(de countdown (N)
   (unless (=0 N) (cons N (countdown (dec N)))) )

(de foldList (Fn Acc L)
   (for E L (setq Acc (Fn Acc E)))
   Acc )

(de score (K)
   (foldList
      '((A X) (+ A (* X X)))
      0
      (filter
         '((X) (gt0 (% X 3)))
         (mapcar '((X) (+ X K)) *Numbers) ) ) )

(setq *Numbers (countdown 4100))
(println (foldList + 0 (mapcar score *Numbers)))
