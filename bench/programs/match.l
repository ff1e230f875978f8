# match.lsp in PicoLisp.

(de ways (P L)
   (cond
      ((atom P) (if (or (== P L) (== P 'ONE)) 1 0))
      ((== (car P) 'ANY)
         (+ (ways (cdr P) L) (if (pair L) (ways P (cdr L)) 0)) )
      ((atom L) 0)
      (T
         (let K (ways (car P) (car L))
            (if (=0 K) 0 (* K (ways (cdr P) (cdr L)))) ) ) ) )

(de repeated (L N)
   (unless (=0 N) (append L (repeated L (dec N)))) )

(println
   (ways
      '(ANY A ANY (F ANY B ANY) ONE ANY C ANY (G ONE) ANY)
      (repeated '(A (F B A B) C (G A) B (F C) A) 46) ) )
