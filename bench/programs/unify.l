# unify.lsp in PicoLisp.

(setq *Clauses
   (quote
      ((PICK 1 (1 . 2) 2))
      ((PICK 1 (2 . 3) (2 . 4)) (PICK 1 3 4))
      ((PERM NIL NIL))
      ((PERM 1 (2 . 3)) (PICK 2 1 4) (PERM 4 3)) ) )

(de walk (X Env)
   (if (and (num? X) (asoq X Env))
      (walk (cdr @) Env)
      X ) )

(de unifyTerms (X Y Env)
   (setq X (walk X Env)  Y (walk Y Env))
   (cond
      ((== X Y) Env)
      ((num? X) (cons (cons X Y) Env))
      ((num? Y) (cons (cons Y X) Env))
      ((or (atom X) (atom Y)) 'FAIL)
      ((== (setq Env (unifyTerms (car X) (car Y) Env)) 'FAIL) 'FAIL)
      (T (unifyTerms (cdr X) (cdr Y) Env)) ) )

(de renamed (X Offset)
   (cond
      ((num? X) (+ X Offset))
      ((atom X) X)
      (T (cons (renamed (car X) Offset) (renamed (cdr X) Offset))) ) )

(de proofs (Goals Env Offset)
   (if Goals (tryClauses *Clauses Goals Env Offset) 1) )

(de tryClauses (L Goals Env Offset)
   (if L
      (+
         (tryClause (car L) Goals Env Offset)
         (tryClauses (cdr L) Goals Env Offset) )
      0 ) )

(de tryClause (C Goals Env Offset)
   (setq Env (unifyTerms (renamed (car C) Offset) (car Goals) Env))
   (if (== Env 'FAIL)
      0
      (proofs
         (append (renamed (cdr C) Offset) (cdr Goals))
         Env
         (+ Offset 4) ) ) )

(println (proofs '((PICK 1 (U V W X Y) 2) (PERM (1 A B C D E F) 3)) NIL 3))
