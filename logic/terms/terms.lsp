;;; Terms: one representation for clauses, grammars and every engine.
;;;
;;;   an atom       a symbol, with its letter case kept; [] is NIL
;;;   a number      a number
;;;   f(a, b)       (f a b)
;;;   [H|T]         (%[|%] H T)
;;;   a variable    (N . NAME), where N numbers it from 0 within its clause,
;;;                 rule or answer, and NAME is a symbol or NIL
;;;
;;; So (LOGIC.READ-TERM "f(X, [a], X)") is (f (0 . X) (%[|%] a NIL) (0 . X)),
;;; though Lisp prints a % before each lower-case letter, and this code has to
;;; write one: true is '%t%r%u%e.
;;;
;;; A term is never changed. Each engine binds variables in a way of its own.
;;;
;;; Read the other files in this order:
;;;
;;;   variants.lsp   a term's variables
;;;   places.lsp     messages about a place in a file

(MODULE LOGIC.TERMS
  "Terms, the data of every engine."
  (USES SYS.COMMON)
  (EXPORTS VARIABLE VARIABLE-P NUMBER-OF NAME-OF COMPOUND COMPOUND-P FUNCTOR
           ARGUMENTS PAIR LIST-TERM ELEMENTS PL-IS SAME-CONSTANT-P ATOM-NAMED
           CONTROL-P CUTS-P CONJUNCTS CONJOINED IMPLICATION CLAUSE-HEAD
           CLAUSE-GOALS DIRECTIVE-P OCCURRENCES SUBSTITUTED RENUMBERED
           VARIABLE-COUNT VARIABLES-OF MOST-GENERAL NEW-VARIABLES BAD-NOTATION
           GRAMMAR-WARNING COMPOSED)
  (VARIABLES *EMPTY-ATOM*)
  (FILES "variants.lsp" "places.lsp"))

;;; Variables, compounds and lists

(DE VARIABLE (N NAME) "The variable numbered N." (CONS N NAME))
(DE VARIABLE-P (TERM)
  "True of a variable."
  (AND (LISTP TERM) (SMALLP (CAR TERM))))
(DE NUMBER-OF (VARIABLE) "VARIABLE's number." (CAR VARIABLE))
(DE NAME-OF (VARIABLE) "VARIABLE's name as written, or NIL." (CDR VARIABLE))

(DE COMPOUND (NAME ARGUMENTS)
  "The term NAME(ARGUMENTS), or with none the atom."
  (COND (ARGUMENTS (CONS NAME ARGUMENTS)) (T NAME)))
(DE COMPOUND-P (TERM) "True of f(...)." (AND (LISTP TERM) (LITATOM (CAR TERM))))
(DE FUNCTOR (TERM)
  "An atom itself, or the f of f(...)."
  (COND ((LISTP TERM) (CAR TERM)) (T TERM)))
(DE ARGUMENTS (TERM) "The arguments of f(...), or NIL." (CDR (LISTP TERM)))

(DE PAIR (HEAD TAIL) "The term [HEAD|TAIL]." (LIST '%[|%] HEAD TAIL))

(DE LIST-TERM (ITEMS TAIL)
  "The term [ITEM, ...|TAIL]."
  (EACH (ITEM (REVERSE ITEMS)) (SETQ TAIL (PAIR ITEM TAIL)))
  TAIL)

(DE ELEMENTS (TERM)
  "The elements of the list TERM."
  (AND TERM (CONS (CADR TERM) (ELEMENTS (CADDR TERM)))))

(DE PL-IS (TERM FUNCTOR ARITY)
  "True if TERM is FUNCTOR with ARITY arguments."
  (AND (LISTP TERM) (EQ (CAR TERM) FUNCTOR) (EQ (LENGTH (CDR TERM)) ARITY)))

(DE SAME-CONSTANT-P (X Y)
  "EQUAL, except that 1 is not 1.0."
  (OR (EQ X Y) (AND (EQUAL X Y) (EQ (NOT (FLOATP X)) (NOT (FLOATP Y))))))

(DEFVAR *EMPTY-ATOM* (CHARACTER 65535)
  "Stands for '', since a symbol must have a name: Unicode's non-character.")

(DEFVAR *NIL-ATOM* (SYS.UNINTERNED "NIL")
  "The atom 'NIL': a second symbol of that name, since Lisp's is [].")

(DE ATOM-NAMED (TEXT)
  "The atom spelt by the string TEXT, which may be empty."
  (COND ((ZEROP (NCHARS TEXT)) *EMPTY-ATOM*) ((MKSYMBOL TEXT)) (T *NIL-ATOM*)))

;;; Goals

(DE CONTROL-P (GOAL)
  "True if GOAL is made of other goals, by a comma, ;, |, ->, *-> or \+."
  (AND (LISTP GOAL)
       (SELECTQ (CAR GOAL)
         ((%, %; | -> *->) (EQ (LENGTH GOAL) 3))
         (\+ (NULL (CDDR GOAL)))
         NIL)))

(DE CUTS-P (GOAL)
  "True if GOAL has a ! that in Prolog would cut the clause around it."
  (OR (EQ GOAL '!)
      (AND (LISTP GOAL)
           (MEMB (FUNCTOR GOAL) '(%, %; | -> *->))
           (SOME (ARGUMENTS GOAL) (FUNCTION CUTS-P)))))

(DE CONJUNCTS (BODY REST)
  "The goals that BODY joins with commas, in front of REST."
  (COND ((PL-IS BODY '%, 2)
         (CONJUNCTS (CADR BODY) (CONJUNCTS (CADDR BODY) REST)))
        (T (CONS BODY REST))))

(DE CONJOINED (GOALS)
  "The term (GOAL, ...), or true."
  (LET* ((BACKWARD (REVERSE GOALS))
         (TERM (COND (GOALS (POP BACKWARD)) (T '%t%r%u%e))))
    (WHILE BACKWARD (SETQ TERM (LIST '%, (POP BACKWARD) TERM)))
    TERM))

(DE IMPLICATION (HEAD GOALS)
  "The term HEAD :- GOAL, ..., or the fact HEAD."
  (COND (GOALS (LIST ':- HEAD (CONJOINED GOALS))) (T HEAD)))

(DE CLAUSE-HEAD (TERM)
  "The HEAD of HEAD :- GOAL, ..., or a fact itself."
  (COND ((PL-IS TERM ':- 2) (CADR TERM)) (T TERM)))

(DE CLAUSE-GOALS (TERM)
  "The GOALs of HEAD :- GOAL, ...; a fact has none."
  (AND (PL-IS TERM ':- 2) (CONJUNCTS (CADDR TERM))))

(DE DIRECTIVE-P (TERM)
  "True of :- Goal and ?- Goal."
  (AND (MEMB (FUNCTOR TERM) '(:- ?-)) (EQLENGTH TERM 2)))
