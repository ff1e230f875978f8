# derive.lsp in PicoLisp.

(de makeSum (A B)
   (cond
      ((=0 A) B)
      ((=0 B) A)
      (T (list 'ADD A B)) ) )

(de makeProduct (A B)
   (cond
      ((or (=0 A) (=0 B)) 0)
      ((=1 A) B)
      ((=1 B) A)
      (T (list 'MUL A B)) ) )

(de derive (E)
   (if (atom E)
      (if (== E 'X) 1 0)
      (casq (car E)
         (ADD (makeSum (derive (cadr E)) (derive (caddr E))))
         (MUL
            (makeSum
               (makeProduct (derive (cadr E)) (caddr E))
               (makeProduct (cadr E) (derive (caddr E))) ) ) ) ) )

(de deriveTimes (E K)
   (if (=0 K) E (deriveTimes (derive E) (dec K))) )

(de valueAt (E V)
   (cond
      ((num? E) E)
      ((atom E) V)
      ((== (car E) 'ADD) (+ (valueAt (cadr E) V) (valueAt (caddr E) V)))
      (T (* (valueAt (cadr E) V) (valueAt (caddr E) V))) ) )

(de main (N E)
   (let Sum 0
      (while (gt0 N)
         (inc 'Sum (valueAt (deriveTimes E 5) N))
         (dec 'N) )
      Sum ) )

(println
   (main 10000
      '(MUL
         (MUL (ADD (MUL X X) 1) (ADD (MUL 3 X) 2))
         (MUL (ADD X 5) (ADD (MUL X (MUL X X)) X)) ) ) )
