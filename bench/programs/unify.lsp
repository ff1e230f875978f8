; Unification: a Horn-clause prover counts permutations of lists.
; A variable is a number, renamed by adding an offset. Bindings are an
; association list, or FAIL. A clause is (HEAD . GOALS).

(SETQ CLAUSES
      '(((PICK 1 (1 . 2) 2))
        ((PICK 1 (2 . 3) (2 . 4)) (PICK 1 3 4))
        ((PERM NIL NIL))
        ((PERM 1 (2 . 3)) (PICK 2 1 4) (PERM 4 3))))

(DE WALK (X ENV)
  (LET ((PAIR (AND (NUMBERP X) (ASSOC X ENV))))
    (COND (PAIR (WALK (CDR PAIR) ENV))
          (T X))))

(DE UNIFY-TERMS (X Y ENV)
  (SETQ X (WALK X ENV))
  (SETQ Y (WALK Y ENV))
  (COND ((EQ X Y) ENV)
        ((NUMBERP X) (CONS (CONS X Y) ENV))
        ((NUMBERP Y) (CONS (CONS Y X) ENV))
        ((OR (ATOM X) (ATOM Y)) 'FAIL)
        ((EQ (SETQ ENV (UNIFY-TERMS (CAR X) (CAR Y) ENV)) 'FAIL) 'FAIL)
        (T (UNIFY-TERMS (CDR X) (CDR Y) ENV))))

(DE RENAMED (X OFFSET)
  (COND ((NUMBERP X) (PLUS X OFFSET))
        ((ATOM X) X)
        (T (CONS (RENAMED (CAR X) OFFSET) (RENAMED (CDR X) OFFSET)))))

(DE PROOFS (GOALS ENV OFFSET)
  (COND (GOALS (TRY-CLAUSES CLAUSES GOALS ENV OFFSET))
        (T 1)))

(DE TRY-CLAUSES (L GOALS ENV OFFSET)
  (COND (L (PLUS (TRY-CLAUSE (CAR L) GOALS ENV OFFSET)
                 (TRY-CLAUSES (CDR L) GOALS ENV OFFSET)))
        (T 0)))

(DE TRY-CLAUSE (C GOALS ENV OFFSET)
  (SETQ ENV (UNIFY-TERMS (RENAMED (CAR C) OFFSET) (CAR GOALS) ENV))
  (COND ((EQ ENV 'FAIL) 0)
        (T (PROOFS (APPEND (RENAMED (CDR C) OFFSET) (CDR GOALS))
                   ENV
                   (PLUS OFFSET 4)))))

(PRINTLN (PROOFS '((PICK 1 (U V W X Y) 2) (PERM (1 A B C D E F) 3))
                 NIL
                 3))
