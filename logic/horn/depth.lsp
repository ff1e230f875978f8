;;; Telling a loop from runaway recursion, and running the loop in constant space.
;;;
;;; A clause's last call leaves no frame behind. But it adds to *DEPTH*, and what a
;;; cut has made needless stays on the trail. To put these right at each call would
;;; slow all programs, so it is done whenever *DEPTH* passes a checkpoint.
;;;
;;; Last calls are forgiven if they get somewhere: if a primitive is called among
;;; them, or a list grows shorter. Those of p :- p are not, and so they run away.

(IN-MODULE LOGIC.HORN)

(DEFVAR *STRIDE* 10000 "The fewest levels between two checkpoints.")
(DEFVAR *CHECKPOINT* 0 "The depth beyond which TAKE-STOCK is called.")
(DEFVAR *LENGTHS* NIL "Those of the call's arguments, when last at MAX-DEPTH.")

(DE TAKE-STOCK (CALLEE)
  "Forgets the levels that are over, and signals if a call of CALLEE is still too deep."
  (LET* ((HALF (QUOTIENT *DEPTH* 2))
         (AT-LIMIT (GREATERP *DEPTH* MAX-DEPTH))
         (HELD (AND (OR *CALLED* AT-LIMIT) (LEVELS-HELD HALF))))
    (COND ((AND HELD (LESSP HELD HALF) (OR *CALLED* (SHORTER-P *ARGUMENTS*)))
           (SETQ *DEPTH* HELD))
          (AT-LIMIT (RUNAWAY CALLEE)))
    (AND *CALLED* (SETQ *LENGTHS* NIL))
    (SETQ *CALLED* NIL)
    ;; The more there was to look through, the longer until the next look.
    (SETQ *CHECKPOINT*
          (MIN MAX-DEPTH
               (PLUS *STRIDE* (TIMES 2 *DEPTH*)
                     (COND (HELD (TIMES 8 (TIDY-TRAIL))) (T 0)))))))

(DE LEVELS-HELD (MOST)
  "How many levels have a goal waiting, or how many choices there are; up to MOST."
  (LET ((GOALS *GOALS*) (CHOICES *CHOICES*) (LEVELS 0) (COUNT 0) DEPTH)
    (WHILE (AND GOALS (LESSP LEVELS MOST))
      (OR (EQ DEPTH (SETQ DEPTH (FETCH DEPTH OF GOALS))) (ADD LEVELS 1))
      (SETQ GOALS (FETCH NEXT OF GOALS)))
    (WHILE (AND CHOICES (LESSP COUNT MOST))
      (ADD COUNT 1)
      (SETQ CHOICES (FETCH EARLIER OF CHOICES)))
    (MAX LEVELS COUNT)))

(DE SHORTER-P (ARGUMENTS)
  "True if a list among the ARGUMENTS is shorter than last time; at first, if one has items."
  (LET ((BEFORE *LENGTHS*) SHORTER)
    (SETQ *LENGTHS*
          (MAPCAR ARGUMENTS
                  (FUNCTION (LAMBDA (TERM)
                    (LENGTH (FETCH ITEMS OF (SPINE TERM)))))))
    (EACH (NOW *LENGTHS*)
      (LET ((THEN (POP BEFORE)))
        (AND (COND (THEN (LESSP NOW THEN)) (T (GREATERP NOW 0)))
             (SETQ SHORTER T))))
    SHORTER))

(DE TIDY-TRAIL ()
  "Drops from the trail what is younger than the latest choice; counts what it keeps."
  (LET ((MARK (FETCH MARK OF *CHOICES*))
        (FENCE (LATEST-FENCE))
        KEPT)
    (WHILE (NEQ *TRAIL* MARK)
      (OR (GREATERP (FETCH AGE OF (CAR *TRAIL*)) FENCE)
          (PUSH KEPT (CAR *TRAIL*)))
      (POP *TRAIL*))
    (PROG1 (LENGTH KEPT) (SETQ *TRAIL* (NCONC KEPT MARK)))))
