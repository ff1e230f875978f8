;;; Using a clause as it stands, until it has been tried often enough to compile.
;;;
;;; The head is not copied. It is laid beside the call's arguments, and each of its
;;; variables simply stands for what it first meets: *MADE* (bindings.lsp) has
;;; these values. So a clause that does not match costs little.

(IN-MODULE LOGIC.HORN)

(DE INTERPRET (CLAUSE ARGUMENTS BARRIER DATABASE)
  "Unifies CLAUSE's head with ARGUMENTS, and adds its body to the goals."
  (LET ((BODY (FETCH (TERM BODY) OF CLAUSE)))
    (COND ((NOT (HEAD-FITS CLAUSE ARGUMENTS)) NIL)
          ((NULL BODY))
          ;; A cut that comes first saves making the choice that it would drop.
          (T (AND (EQ (CAR BODY) '!) (EQ BARRIER *CHOICES*) (COMMIT) (POP BODY))
             (SETQ *GOALS* (BODY-FRAMES BODY BARRIER DATABASE))
             T))))

(DE BODY-FRAMES (GOALS BARRIER DATABASE)
  "The frames for a clause's GOALS, in front of the present ones."
  (COND ((NULL GOALS) *GOALS*)
        (T (FRAMES (THAW-PART (CAR GOALS)) BARRIER DATABASE
                   (BODY-FRAMES (CDR GOALS) BARRIER DATABASE)))))

(DE HEAD-FITS (CLAUSE ARGUMENTS)
  "Unifies CLAUSE's head with ARGUMENTS. THAW-PART then makes its body live."
  (START-THAW (FETCH SIZE OF CLAUSE))
  (OR (NULL ARGUMENTS) (ALL-FIT (CDR (FETCH (TERM HEAD) OF CLAUSE)) ARGUMENTS)))

(DE ALL-FIT (PATTERNS TERMS)
  "Unifies frozen PATTERNS with as many live TERMS."
  (WHILE (AND PATTERNS TERMS
              (COND ((EQ (CAR PATTERNS) (CAR TERMS)))
                    ((LISTP (CAR PATTERNS)) (FITS (CAR PATTERNS) (CAR TERMS)))
                    (T (UNIFY-CONSTANT (CAR TERMS) (CAR PATTERNS)))))
    (SETQ PATTERNS (CDR PATTERNS))
    (SETQ TERMS (CDR TERMS)))
  (NOT (OR PATTERNS TERMS)))

(DE FITS (PATTERN TERM)
  "Unifies the frozen PATTERN with the live TERM."
  (FOLLOW TERM)
  (COND ((NLISTP PATTERN) (UNIFY-CONSTANT TERM PATTERN))
        ((SMALLP (CAR PATTERN))
         (COND ((NEQ (MADE PATTERN) ':UNBOUND) (UNIFY (MADE PATTERN) TERM))
               (T (SET-MADE PATTERN TERM) T)))
        ((NLISTP TERM) NIL)
        ((EQ (CAR PATTERN) (CAR TERM)) (ALL-FIT (CDR PATTERN) (CDR TERM)))
        ;; With no variable to stand for, the clause's own term can be shared.
        ((SMALLP (CAR TERM))
         (BIND TERM
               (COND ((EQ *BASE* *AGE*) PATTERN) (T (THAW-PART PATTERN)))))))
