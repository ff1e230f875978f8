;;; The predicates that are written in Lisp. horn.lsp says how such a one works.

(IN-MODULE LOGIC.HORN)

(DEFVAR *PRIMITIVES*
  '(("true" 0 (LAMBDA () T))
    ("fail" 0 NILL TEST)
    ("false" 0 NILL TEST)
    ("findall" 3 FINDALL)
    ("forall" 2 FORALL)
    ("between" 3 BETWEEN)
    ;; Comparing terms
    ("=" 2 (LAMBDA (X Y) (UNIFY X Y)) SINGLE)
    ("\=" 2 (LAMBDA (X Y) (NOT (TENTATIVELY (UNIFY X Y)))) TEST)
    ("==" 2 IDENTICAL-P TEST)
    ("\==" 2 (LAMBDA (X Y) (NOT (IDENTICAL-P X Y))) TEST)
    ("@<" 2 (LAMBDA (X Y) (EQ (ORDER X Y) '<)) TEST)
    ("@>" 2 (LAMBDA (X Y) (EQ (ORDER X Y) '>)) TEST)
    ("@=<" 2 (LAMBDA (X Y) (NEQ (ORDER X Y) '>)) TEST)
    ("@>=" 2 (LAMBDA (X Y) (NEQ (ORDER X Y) '<)) TEST)
    ("compare" 3 (LAMBDA (ORDER X Y) (UNIFY ORDER (ORDER X Y))) SINGLE)
    ("=@=" 2 VARIANTS-P TEST)
    ("dif" 2 DIF)
    ;; Arithmetic
    ("is" 2 (LAMBDA (X Y) (UNIFY X (EVALUATE Y))) SINGLE)
    ("=:=" 2 (LAMBDA (X Y) (EQP (EVALUATE X) (EVALUATE Y))) TEST)
    ("=\=" 2 (LAMBDA (X Y) (NOT (EQP (EVALUATE X) (EVALUATE Y)))) TEST)
    ("<" 2 (LAMBDA (X Y) (LESSP (EVALUATE X) (EVALUATE Y))) TEST)
    (">" 2 (LAMBDA (X Y) (GREATERP (EVALUATE X) (EVALUATE Y))) TEST)
    ("=<" 2 (LAMBDA (X Y) (LEQ (EVALUATE X) (EVALUATE Y))) TEST)
    (">=" 2 (LAMBDA (X Y) (GEQ (EVALUATE X) (EVALUATE Y))) TEST)
    ;; Types
    ("var" 1 (LAMBDA (X) (CELL-P X)) TEST)
    ("nonvar" 1 (LAMBDA (X) (NOT (CELL-P X))) TEST)
    ("atom" 1 (LAMBDA (X) (AND X (LITATOM X))) TEST)
    ("number" 1 NUMBERP TEST)
    ("integer" 1 FIXP TEST)
    ("float" 1 FLOATP TEST)
    ("string" 1 STRINGP TEST)
    ("atomic" 1 NLISTP TEST)
    ("compound" 1 COMPOUND-P TEST)
    ("callable" 1 (LAMBDA (X) (OR (AND X (LITATOM X)) (COMPOUND-P X))) TEST)
    ("is_list" 1 (LAMBDA (X) (NULL (FETCH TAIL OF (SPINE X)))) TEST)
    ("ground" 1 (LAMBDA (X) (NULL (VARIABLES X))) TEST)
    ("cyclic_term" 1 CIRCULARP)
    ;; Terms and lists
    ("functor" 3 FUNCTOR/3 SINGLE)
    ("arg" 3 ARG/3)
    ("=.." 2 UNIV SINGLE)
    ("copy_term" 2 (LAMBDA (X Y) (UNIFY Y (COPY-TERM X))) SINGLE)
    ("term_variables" 2 (LAMBDA (X L) (UNIFY L (LIST-TERM (VARIABLES X)))))
    ("length" 2 LENGTH/2)
    ("msort" 2 (LAMBDA (L S) (SORT-TERMS L S (FUNCTION DEREFERENCE))))
    ("sort" 2 (LAMBDA (L S) (SORT-TERMS L S (FUNCTION DEREFERENCE) T)))
    ("sort" 4 SORT/4)
    ("keysort" 2 (LAMBDA (L S) (SORT-TERMS L S (FUNCTION KEY))))
    ;; The database
    ("assert" 1 ASSERT-TERM)
    ("assertz" 1 ASSERT-TERM)
    ("asserta" 1 (LAMBDA (X) (ASSERT-TERM X T)))
    ("retract" 1 RETRACT)
    ("retractall" 1 RETRACTALL)
    ("clause" 2 LOOK-UP)
    ("dynamic" 1 DYNAMIC)
    ("op" 3 OP)
    ("nb_setval" 2 SET-GLOBAL)
    ("b_setval" 2 BIND-GLOBAL)
    ;; Atoms
    ("atom_codes" 2
     (LAMBDA (X L) (SPELL X L (FUNCTION CODE) (FUNCTION ATOM-NAMED))))
    ("atom_chars" 2
     (LAMBDA (X L) (SPELL X L (FUNCTION CHAR) (FUNCTION ATOM-NAMED))))
    ("number_codes" 2
     (LAMBDA (X L) (SPELL X L (FUNCTION CODE) (FUNCTION NUMERAL))))
    ("number_chars" 2
     (LAMBDA (X L) (SPELL X L (FUNCTION CHAR) (FUNCTION NUMERAL))))
    ("string_codes" 2
     (LAMBDA (X L) (SPELL X L (FUNCTION CODE) (FUNCTION MKSTRING))))
    ("string_chars" 2
     (LAMBDA (X L) (SPELL X L (FUNCTION CHAR) (FUNCTION MKSTRING))))
    ("atom_length" 2 (LAMBDA (X N) (UNIFY N (NCHARS (TEXT-OF X)))))
    ("upcase_atom" 2 (LAMBDA (X Y) (UNIFY Y (ATOM-NAMED (U-CASE (TEXT-OF X))))))
    ("downcase_atom" 2
     (LAMBDA (X Y) (UNIFY Y (ATOM-NAMED (L-CASE (TEXT-OF X))))))
    ("atomic_list_concat" 3 JOIN)
    ("atom_to_term" 3 TEXT-TO-TERM)
    ("text_to_string" 2 (LAMBDA (X S) (UNIFY S (ANY-TEXT X))))
    ;; The world outside
    ("write" 1 (LAMBDA (X) (SAY (WRITTEN X NIL T))))
    ("writeq" 1 (LAMBDA (X) (SAY (WRITTEN X T T))))
    ("nl" 0 (LAMBDA () (SAY (CHARACTER 10))))
    ("current_input" 1 (LAMBDA (S) (UNIFY S (STREAM-OF (INPUT) "user_input"))))
    ("current_output" 1
     (LAMBDA (S) (UNIFY S (STREAM-OF (OUTPUT) "user_output"))))
    ("listing" 1 LISTING)
    ("trace" 0 (LAMBDA () (SETQ TRACING T)))
    ("notrace" 0 (LAMBDA () (SETQ TRACING NIL) T))
    ("halt" 0 HALT)
    ("halt" 1 HALT)
    ("lisp" 1 LISP)
    ("lisp" 2
     (LAMBDA (FORM RESULT) (UNIFY RESULT (FROM-LISP (FINITE (LISP FORM)))))))
  "Rows of a name, an arity, a function and perhaps a trait. There is also call/N.")

;; A row of *PRIMITIVES* or *FUNCTIONS*, as it is filed under its name. Being
;; quoted, its SOURCE belongs to no module. FN is that as a function of this one,
;; once it has been needed: a program uses few of the rows. A primitive's TRAIT
;; lets it be compiled inline: SINGLE if it leaves no choice and adds no goal, and
;; TEST if it binds nothing either.
(RECORD ROW (ARITY FN SOURCE TRAIT))

(DE PRIMITIVE (NAME ARITY)
  "The function for NAME/ARITY, or NIL."
  (COND ((AND (EQ NAME '%c%a%l%l) (GREATERP ARITY 0)) (FUNCTION CALL-WITH))
        (T (LET ((ROW (PRIMITIVE-ROW NAME ARITY)))
             (AND ROW (OR (FETCH FN OF ROW) (PREPARE ROW)))))))

(DE PRIMITIVE-ROW (NAME ARITY)
  "The row for NAME/ARITY, or NIL."
  (ASSOC ARITY
         (GETHASH NAME (CONSTANT (TABLE (APPEND *LANGUAGE* *PRIMITIVES*))))))

(DE TABLE (ROWS)
  "A hash table from a name to its ROWS."
  (LET ((TABLE (HASHARRAY)))
    (EACH (ROW ROWS)
      (FILE-UNDER (MKSYMBOL (CAR ROW)) (LIST* (CADR ROW) NIL (CDDR ROW)) TABLE))
    TABLE))

(DE PREPARE (ROW)
  "Makes ROW's function, and gives it."
  (REPLACE FN OF ROW
    WITH (EVAL-IN (MODULE-OF (FUNCTION PREPARE))
                  `(FUNCTION ,(FETCH SOURCE OF ROW)))))

(DE INTEGER (TERM)
  "TERM, which must be an integer."
  (OR (FIXP TERM) (WRONG "an integer" TERM)))

;;; Control

(DE DESCEND ()
  "Counts the running primitive as a level of nesting, as a call of clauses is."
  ;; Its limit is higher, so that the error names the program's predicate if it can.
  (AND (GREATERP (ADD *DEPTH* 1) (TIMES 2 MAX-DEPTH)) (RUNAWAY *CALLED*)))

(DE AGAIN (ARGUMENTS)
  "Makes the running primitive the next goal, for when more has been bound."
  (SETQ *GOALS* (FRAME *CALLED* ARGUMENTS *GOALS*)))

(DE CALL-WITH ()
  "call/N, which takes its arguments, however many, from the running call."
  (LET ((GOAL (UNQUALIFIED (CAR *ARGUMENTS*))) (MORE (CDR *ARGUMENTS*)))
    (DESCEND)
    (CALL (COND ((NULL MORE) GOAL)
                ((LITATOM GOAL) (CONS GOAL MORE))
                ((COMPOUND-P GOAL) (APPEND GOAL MORE))
                (T GOAL)))))

(DE FORALL (TEST ACTION)
  "forall/2. BUP needs it, and nothing from library/, so it spares reading a file."
  (DESCEND)
  (CALL `(\+ (%, (%c%a%l%l ,TEST) (\+ (%c%a%l%l ,ACTION))))))

;; What findall/3 has FOUND, latest first, and its first and last arguments.
(RECORD BAG (FOUND TEMPLATE . RESULT))

(DE FINDALL (TEMPLATE GOAL RESULT)
  "findall/3, as (GOAL, collect, fail ; deliver)."
  (LET ((BAG (CREATE BAG TEMPLATE ← TEMPLATE RESULT ← RESULT)))
    (OTHERWISE (FUNCTION DELIVER) BAG)
    (SETQ *GOALS* (STEP COLLECT BAG *GOALS*)) ; in which catch/3 is looked for
    (DESCEND)
    (CALL GOAL)))

(DE COLLECT (BAG)
  "Adds to BAG a copy of its template, which backtracking leaves alone; fails."
  (PUSH (FETCH FOUND OF BAG) (COPY-TERM (FETCH TEMPLATE OF BAG)))
  NIL)

(DE DELIVER (BAG)
  "Unifies BAG's result with the list of what it has found."
  (UNIFY (FETCH RESULT OF BAG) (LIST-TERM (REVERSE (FETCH FOUND OF BAG)))))

;; The integers that a VARIABLE has yet to take. HIGH is NIL if they never end.
(RECORD RANGE (LOW HIGH VARIABLE))

(DE BETWEEN (LOW HIGH N)
  "between/3. HIGH may be inf."
  (INTEGER LOW)
  (SETQ HIGH (AND (NOT (MEMB HIGH '(%i%n%f %i%n%f%i%n%i%t%e))) (INTEGER HIGH)))
  (COND ((VARIABLE-P N)
         (AND (LEQ LOW (OR HIGH LOW))
              (COUNT-UP (CREATE RANGE LOW ← LOW HIGH ← HIGH VARIABLE ← N))))
        (T (AND (LEQ LOW (INTEGER N)) (LEQ N (OR HIGH N))))))

(DE COUNT-UP (RANGE)
  "Binds RANGE's variable to its lowest integer, and offers the rest."
  (LET ((LOW (FETCH LOW OF RANGE)))
    (OR (EQP LOW (FETCH HIGH OF RANGE))
        (OTHERWISE (FUNCTION COUNT-UP)
                   (CREATE RANGE LOW ← (ADD1 LOW) USING RANGE)))
    (BIND (FETCH VARIABLE OF RANGE) LOW)))

;;; Terms

(DE FRESH-LIST (N)
  "A Lisp list of N new variables."
  (LET (VARIABLES)
    (WHILE (GEQ (ADD N -1) 0) (PUSH VARIABLES (FRESH)))
    (DREVERSE VARIABLES)))

(DE VARIANTS-P (X Y)
  "=@=/2. EQUAL takes 1 for 1.0, which unification does not."
  (AND (EQUAL (FREEZE X) (FREEZE Y)) (UNIFY (COPY-TERM X) (COPY-TERM Y))))

(DE ASSEMBLE (NAME ARGUMENTS)
  "The term NAME(ARGUMENTS), where NAME must be fit for it."
  (AND (OR (LISTP NAME) (AND ARGUMENTS (NOT (LITATOM NAME))))
       (WRONG "an atom" NAME))
  (COMPOUND NAME ARGUMENTS))

(DE FUNCTOR/3 (TERM NAME ARITY)
  "Relates TERM to its NAME and ARITY, either way round."
  (COND ((NOT (VARIABLE-P TERM))
         (AND (UNIFY NAME (FUNCTOR TERM))
              (UNIFY ARITY (LENGTH (ARGUMENTS TERM)))))
        ((MINUSP (INTEGER ARITY)) (WRONG "an arity" ARITY))
        (T (BIND TERM (ASSEMBLE NAME (FRESH-LIST ARITY))))))

(DE ARG/3 (N TERM ARGUMENT)
  "Relates TERM to its N-th ARGUMENT. If N is unbound, each is tried."
  (OR (COMPOUND-P TERM) (WRONG "a compound" TERM))
  (COND ((VARIABLE-P N)
         (AGAIN (LIST N TERM ARGUMENT))
         (BETWEEN 1 (LENGTH (CDR TERM)) N))
        (T (AND (GREATERP (INTEGER N) 0)
                (LESSP N (LENGTH TERM))
                (UNIFY ARGUMENT (CAR (NTH (CDR TERM) N)))))))

(DE UNIV (TERM PARTS)
  "=../2."
  (COND ((VARIABLE-P TERM)
         (SETQ PARTS (OR (ITEMS PARTS) (WRONG "a name and arguments" NIL)))
         (BIND TERM (ASSEMBLE (CAR PARTS) (CDR PARTS))))
        (T (UNIFY PARTS (LIST-TERM (OR (LISTP TERM) (LIST TERM)))))))

;;; Lists

;; The term [ITEM, ...|TAIL], taken apart. A proper list's TAIL is [].
(RECORD SPINE (TAIL . ITEMS))

(DE SPINE (TERM)
  "The spine of the live TERM."
  (LET (ITEMS (DEPTH 0))
    (WHILE (PL-IS (SETQ TERM (DEREFERENCE TERM)) '%[|%] 2)
      (DEEPER DEPTH TERM)
      (PUSH ITEMS (DEREFERENCE (CADR TERM)))
      (SETQ TERM (CADDR TERM)))
    (CREATE SPINE TAIL ← TERM ITEMS ← (DREVERSE ITEMS))))

(DE ITEMS (TERM)
  "The items of the live TERM, which must be a list."
  (LET ((SPINE (SPINE TERM)))
    (AND (FETCH TAIL OF SPINE) (WRONG "a list" (FETCH TAIL OF SPINE)))
    (FETCH ITEMS OF SPINE)))

(DE LENGTH/2 (TERM N)
  "Relates a list to its length. If both are open, ever longer lists are tried."
  (LET* ((SPINE (SPINE TERM))
         (TAIL (FETCH TAIL OF SPINE))
         (KNOWN (LENGTH (FETCH ITEMS OF SPINE))))
    (OR (VARIABLE-P N) (INTEGER N))
    (COND ((NULL TAIL) (UNIFY N KNOWN))
          ((OR (EQ TAIL N) (NOT (VARIABLE-P TAIL))) (WRONG "a list" TERM))
          ((VARIABLE-P N)
           (AGAIN (LIST TERM N))
           (COUNT-UP (CREATE RANGE LOW ← KNOWN VARIABLE ← N)))
          ((GEQ N KNOWN)
           (BIND TAIL (LIST-TERM (FRESH-LIST (DIFFERENCE N KNOWN))))))))

(DE KEY (PAIR)
  "The K of K-V."
  (COND ((PL-IS PAIR '- 2) (CADR PAIR))
        (T (WRONG "Key-Value" PAIR))))

(DE SORT-TERMS (TERM RESULT KEY UNIQUE DESCENDING)
  "Unifies RESULT with the list TERM, sorted by KEY; if UNIQUE, with no key twice."
  (LET ((PAIRS (MAPCAR (ITEMS TERM)
                       (FUNCTION (LAMBDA (ITEM)
                         (CONS (APPLY* KEY ITEM) ITEM)))))
        (BEFORE (COND (DESCENDING '>) (T '<)))
        KEPT)
    (EACH (PAIR (SORT PAIRS
                      (FUNCTION (LAMBDA (X Y)
                        (EQ (ORDER (CAR X) (CAR Y)) BEFORE)))))
      (OR (AND UNIQUE KEPT (EQ (ORDER (CAR PAIR) (CAAR KEPT)) '=))
          (PUSH KEPT PAIR)))
    (UNIFY RESULT (LIST-TERM (MAPCAR (DREVERSE KEPT) (FUNCTION CDR))))))

(DE SORT/4 (N ORDER TERM RESULT)
  "Sorts by the N-th argument, or the whole for 0. @< and @> drop repeats."
  (INTEGER N)
  (OR (MEMB ORDER '(@< @=< @> @>=)) (WRONG "an order" ORDER))
  (SORT-TERMS TERM RESULT
              (FUNCTION (LAMBDA (ITEM)
                (COND ((ZEROP N) ITEM)
                      ((AND (COMPOUND-P ITEM)
                            (LESSP 0 N)
                            (LESSP N (LENGTH ITEM)))
                       (CAR (NTH (CDR ITEM) N)))
                      (T (WRONG "a compound" ITEM)))))
              (MEMB ORDER '(@< @>))
              (MEMB ORDER '(@> @>=))))
