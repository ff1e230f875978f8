; Every binary tree over a row of leaves, measured with TIME.
;
; This is in the spirit of Bit-A, the LISP38 paper's second benchmark, which
; the paper names but does not list. A tree is a leaf or (LEFT RIGHT). To make
; all the trees, cut the row in two at each place in turn, and pair every tree
; of the front part with every tree of the back. Their number is a Catalan
; number, so the work grows quickly with each leaf.

(DE TREES (LEAVES)
  "All binary trees whose leaves, from left to right, are LEAVES."
  (COND ((NULL (CDR LEAVES)) (LIST (CAR LEAVES)))
        (T (TREES-CUT-FROM (LIST (CAR LEAVES)) (CDR LEAVES)))))

(DE TREES-CUT-FROM (FRONT BACK)
  "The trees whose root cuts the row between FRONT and BACK, or further on."
  (AND BACK
       (NCONC (PAIRINGS (TREES FRONT) (TREES BACK))
              (TREES-CUT-FROM (APPEND FRONT (LIST (CAR BACK))) (CDR BACK)))))

(DE PAIRINGS (LEFTS RIGHTS)
  "Each tree made of one of LEFTS and one of RIGHTS."
  (MAPCONC LEFTS
           (FUNCTION (LAMBDA (LEFT)
             (MAPCAR RIGHTS (FUNCTION (LAMBDA (RIGHT) (LIST LEFT RIGHT))))))))

(DE TIME-TREES (LEAVES)
  "Prints how many trees there are over LEAVES, and what making them costs."
  (PRINTLN (LENGTH LEAVES) " leaves make " (LENGTH (TREES LEAVES)) " trees")
  (TIME (TREES LEAVES) 10))

(PRINTLN "The trees over A B C D:")
(MAPC (TREES '(A B C D)) (FUNCTION (LAMBDA (TREE) (PRINTLN "  " TREE))))
(TERPRI)
(MAPC '((A B C D E) (A B C D E F G) (A B C D E F G H I))
      (FUNCTION TIME-TREES))
