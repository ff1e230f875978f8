;;; Live terms: binding, unifying, comparing and copying them.
;;;
;;; While the Horn engine runs, a variable is a cell that can be given a value. All
;;; else is as in terms/terms.lsp, so a ground term is live as it stands. LIVE
;;; makes a term live, and FREEZE goes back. The unifier needs no proof around it:
;;;
;;;   (IN-MODULE LOGIC.HORN)
;;;   (SETQ BOTH (LIVE (READ-TERM "f(X, b) = f(a, Y)")))
;;;   (UNIFY (CADR BOTH) (CADDR BOTH))
;;;   (WRITE (FREEZE BOTH))                     "f(a,b)=f(a,b)"
;;;
;;; Backtracking has to unbind the variables that are older than the latest choice,
;;; so binding one of those puts it on the trail. The younger ones are just dropped.
;;;
;;; There is no occurs check. Instead each walk counts its depth, and looks once
;;; for a cycle when it is suspiciously deep.

(IN-MODULE LOGIC.HORN)

;; A live variable. Its AGE is when it was made, so the youngest has the highest.
;; Its VALUE is a term, or :UNBOUND.
(RECORD CELL (AGE . VALUE))

(DEFVAR *AGE* 0 "The age of the youngest variable.")
(DEFVAR *FENCE* 0 "What *AGE* was when the latest choice was made.")
(DEFVAR *TRAIL* NIL "The variables that backtracking must unbind.")

;; The next two spell out a CELL's layout. They expand afresh in each clause that is
;; compiled, where CREATE slowed a program of a hundred hot clauses by a twentieth.

(DEFMACRO FRESH ()
  "A new unbound variable."
  `(CONS (SETQ *AGE* (ADD1 *AGE*)) ':UNBOUND))

(DEFMACRO FOLLOW (PLACE)
  "Moves the Lisp variable PLACE along bindings, to their end."
  `(WHILE (AND (LISTP ,PLACE)
               (SMALLP (CAR ,PLACE))
               (NEQ (CDR ,PLACE) ':UNBOUND))
     (SETQ ,PLACE (CDR ,PLACE))))

(DEFMACRO UNDO (MARK)
  "Unbinds what has been bound since the trail was MARK."
  `(WHILE (NEQ *TRAIL* ,MARK)
     (REPLACE VALUE OF (CAR *TRAIL*) WITH ':UNBOUND)
     (SETQ *TRAIL* (CDR *TRAIL*))))

(DEFMACRO CELL-P (TERM)
  "VARIABLE-P of the Lisp variable TERM, without the cost of a call."
  `(AND (LISTP ,TERM) (SMALLP (CAR ,TERM))))

(DEFMACRO DEEPER (DEPTH . TERMS)
  "Adds one to DEPTH, in a walk that is endless if all the TERMS are cyclic."
  `(AND (EQ (SETQ ,DEPTH (ADD1 ,DEPTH)) 5000) (FINITE ,@TERMS)))

(DE FINITE (TERM OTHER)
  "Gives TERM, but signals an error if it is cyclic, and so is any OTHER."
  (AND (CIRCULARP TERM)
       (OR (NULL OTHER) (CIRCULARP OTHER))
       (ERROR "CYCLIC TERM" NIL "a term contains itself, as after X = f(X)"))
  TERM)

;;; Unifying

(DE BIND (VARIABLE VALUE)
  "Binds VARIABLE. True, unless that breaks a dif/2 (constraints.lsp)."
  (REPLACE VALUE OF VARIABLE WITH VALUE)
  (COND ((GREATERP (FETCH AGE OF VARIABLE) *FENCE*) T)
        (T (SETQ *TRAIL* (CONS VARIABLE *TRAIL*))
           (COND (*WATCHERS* (WAKE VARIABLE)) (T T)))))

(DE UNIFY-CONSTANT (TERM CONSTANT)
  "Unifies TERM with an atom, a number or a string."
  (FOLLOW TERM)
  (COND ((EQ TERM CONSTANT))
        ((LISTP TERM) (AND (SMALLP (CAR TERM)) (BIND TERM CONSTANT)))
        ((OR (LITATOM TERM) (SMALLP TERM)) NIL)
        (T (SAME-CONSTANT-P TERM CONSTANT))))

(DE UNIFY-AT (X Y DEPTH)
  "Unifies two terms. It loops on last arguments, so a list takes no stack."
  (PROG ()
   NEXT (FOLLOW X)
        (FOLLOW Y)
        (COND ((EQ X Y) (RETURN T))
              ;; The younger of two is bound, as it is less often trailed.
              ((CELL-P X)
               (RETURN (COND ((AND (CELL-P Y)
                                   (GREATERP (FETCH AGE OF Y) (FETCH AGE OF X)))
                              (BIND Y X))
                             (T (BIND X Y)))))
              ((NLISTP Y)
               (RETURN (AND (NOT (LITATOM Y)) (UNIFY-CONSTANT X Y))))
              ((SMALLP (CAR Y)) (RETURN (BIND Y X)))
              ((OR (NLISTP X) (NEQ (CAR X) (CAR Y))) (RETURN NIL)))
        ;; Two compounds with one name. First come all arguments but the last.
        (DEEPER DEPTH X Y)
        (WHILE (PROGN (SETQ X (CDR X)) (SETQ Y (CDR Y)) (AND (CDR X) (CDR Y)))
          (OR (EQ (CAR X) (CAR Y))
              (UNIFY-AT (CAR X) (CAR Y) DEPTH)
              (RETURN NIL)))
        (AND (OR (CDR X) (CDR Y)) (RETURN NIL)) ; their arities differ
        (SETQ X (CAR X))
        (SETQ Y (CAR Y))
        (GO NEXT)))

;;; Copying

(DEFVAR *MADE*
  NIL
  "An array: what each variable of the term being thawed stands for.")
(DEFVAR *ROOM*
  0
  "Its size. One array serves for every thaw, as making it is slow.")
(DEFVAR *BASE* 0 "What *AGE* was when the thaw began.")

(DEFMACRO MADE (VARIABLE)
  "What the frozen VARIABLE stands for, or as yet :UNBOUND."
  `(ELT *MADE* (ADD1 (CAR ,VARIABLE))))

(DEFMACRO SET-MADE (VARIABLE TERM)
  "Has the frozen VARIABLE stand for the live TERM, and gives that."
  `(SETA *MADE* (ADD1 (CAR ,VARIABLE)) ,TERM))

(DE THAW (TERM SIZE)
  "TERM, which has SIZE variables, made live with new ones."
  (COND ((EQ SIZE 0) TERM) (T (START-THAW SIZE) (THAW-PART TERM))))

(DE START-THAW (SIZE)
  "Gets ready for SIZE variables. Their ages follow *BASE*, in the order of their numbers."
  (COND ((GREATERP SIZE *ROOM*)
         (SETQ *MADE* (ARRAY (PLUS SIZE 16)))
         (SETQ *ROOM* (PLUS SIZE 16))))
  (SETQ *BASE* *AGE*)
  (SETQ *AGE* (PLUS *AGE* SIZE))
  (WHILE (GREATERP SIZE 0)
    (SETA *MADE* SIZE ':UNBOUND)
    (SETQ SIZE (SUB1 SIZE))))

(DE THAW-PART (TERM)
  "TERM with the variables of *MADE*, which it fills."
  (COND ((NLISTP TERM) TERM)
        ((NOT (SMALLP (CAR TERM)))
         (CONS (CAR TERM) (MAPCAR (CDR TERM) (FUNCTION THAW-PART))))
        ((NEQ (MADE TERM) ':UNBOUND) (MADE TERM))
        (T (SET-MADE TERM
                     (CREATE CELL
                       AGE ← (PLUS *BASE* (CAR TERM) 1) VALUE ← ':UNBOUND)))))

(DEFVAR *MET*
  NIL
  "(LIVE . FROZEN) for each variable that a freeze has met, latest first.")
(DEFVAR *MANY* NIL "The same as a table, once there are too many to search.")

(DE FREEZE-PART (TERM DEPTH)
  "Freezes TERM, adding to *MET*."
  (FOLLOW TERM)
  (COND ((NLISTP TERM) TERM)
        ((SMALLP (CAR TERM))
         (OR (COND (*MANY* (GETHASH TERM *MANY*)) (T (CDR (ASSOC TERM *MET*))))
             (MEET TERM)))
        (T (DEEPER DEPTH TERM)
           (LET* ((FROZEN (LIST (CAR TERM))) (END FROZEN))
             (WHILE (SETQ TERM (CDR TERM))
               (RPLACD END (CONS (FREEZE-PART (CAR TERM) DEPTH) NIL))
               (SETQ END (CDR END)))
             FROZEN))))

(DE MET-COUNT ()
  "How many variables the freeze has met."
  (COND (*MET* (ADD1 (NUMBER-OF (CDAR *MET*)))) (T 0)))

(DE MEET (LIVE)
  "The next frozen variable, which from now on stands for the LIVE one."
  (LET ((FROZEN (VARIABLE (MET-COUNT) NIL)))
    (PUSH *MET* (CONS LIVE FROZEN))
    (COND (*MANY* (PUTHASH LIVE FROZEN *MANY*))
          ((EQ (NUMBER-OF FROZEN) 40)
           (SETQ *MANY* (HASHARRAY))
           (EACH (PAIR *MET*) (PUTHASH (CAR PAIR) (CDR PAIR) *MANY*))))
    FROZEN))

(DE COPY-TERM (TERM)
  "The live TERM with new variables."
  (LET (*MET* *MANY*)
    (SETQ TERM (FREEZE-PART TERM 0))
    (THAW TERM (MET-COUNT))))

(DE VARIABLES (TERM)
  "The unbound variables in the live TERM, in order of appearance."
  (LET (*MET* *MANY*)
    (FREEZE-PART TERM 0)
    (MAPCAR (REVERSE *MET*) (FUNCTION CAR))))

;;; The standard order

(DE RANK (TERM)
  "Where TERM's type comes in the standard order."
  (COND ((CELL-P TERM) 0)
        ((NUMBERP TERM) 1)
        ((STRINGP TERM) 2)
        ((LITATOM TERM) 3)
        (T 4)))

(DE ORDER (X Y)
  "<, = or >, as X comes before Y, is identical to it, or comes after."
  (ORDER-AT X Y 0))

(DE IDENTICAL-P (X Y)
  "==/2, of terms whose bindings have been followed. Most need not be put in order."
  (COND ((EQ X Y))
        ((OR (LITATOM X) (LITATOM Y) (SMALLP X) (CELL-P X) (CELL-P Y)) NIL)
        (T (EQ (ORDER-AT X Y 0) '=))))

(DE ORDER-AT (X Y DEPTH)
  "Orders two terms by type, and compounds by arity, name and arguments."
  (FOLLOW X)
  (FOLLOW Y)
  (COND ((EQ X Y) '=)
        ((AND (SMALLP X) (SMALLP Y)) (UNEQUAL X Y))
        ((UNEQUAL (RANK X) (RANK Y)))
        ((NLISTP X) (ORDER-CONSTANTS X Y))
        ((CELL-P X) (UNEQUAL (FETCH AGE OF X) (FETCH AGE OF Y)))
        ((UNEQUAL (LENGTH X) (LENGTH Y)))
        (T (DEEPER DEPTH X Y)
           (LET ((ORDER '=))
             (WHILE (AND X (EQ ORDER '=))
               (SETQ ORDER (ORDER-AT (POP X) (POP Y) DEPTH)))
             ORDER))))

(DE UNEQUAL (M N)
  "< or > for two numbers; NIL if they are equal."
  (COND ((LESSP M N) '<) ((GREATERP M N) '>)))

(DE ORDER-CONSTANTS (X Y)
  "Orders two numbers, a float before an equal integer, or two texts that are not EQ."
  (COND ((AND (NOT (LITATOM X)) (SAME-CONSTANT-P X Y)) '=)
        ((NUMBERP X)
         (OR (UNEQUAL X Y) (COND ((FLOATP X) '<) (T '>))))
        ;; [] is the first atom and '' the second, whatever Lisp calls them.
        ((OR (NULL X) (EQ X *EMPTY-ATOM*)) (COND (Y '<) (T '>)))
        ((OR (NULL Y) (EQ Y *EMPTY-ATOM*)) '>)
        ((ALPHORDER X Y) '<)
        (T '>)))
