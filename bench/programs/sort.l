# sort.lsp in PicoLisp.

(setq *Seed 1)

(de randomList (N)
   (unless (=0 N)
      (setq *Seed (% (* *Seed 16807) 2147483647))
      (cons (% *Seed 10000) (randomList (dec N))) ) )

(de alternate (L)
   (and L (cons (car L) (alternate (cddr L)))) )

(de mergeLists (X Y)
   (cond
      ((not X) Y)
      ((not Y) X)
      ((< (car Y) (car X)) (cons (car Y) (mergeLists X (cdr Y))))
      (T (cons (car X) (mergeLists (cdr X) Y))) ) )

(de mergeSort (L)
   (if (cdr L)
      (mergeLists (mergeSort (alternate L)) (mergeSort (alternate (cdr L))))
      L ) )

(de weigh (L Place)
   (if L (+ (* Place (car L)) (weigh (cdr L) (inc Place))) 0) )

(de main (N)
   (let Sum 0
      (do N (inc 'Sum (weigh (mergeSort (randomList 1000)) 1))) ) )

(println (main 1400))
