;;; Databases of Horn clauses.
;;;
;;; A database is a hash table from a name to a list of predicates, one for each
;;; arity. A predicate is made when it is first mentioned, so that compiled code
;;; can point to it before it is defined. Its KIND says what its DEFINITION is:
;;;
;;;   CLAUSES     a bucket of clauses (index.lsp)
;;;   PRIMITIVE   a Lisp function of the arguments, true on success
;;;   LIBRARY     a predicate of the library (library.lsp)
;;;   NIL         nothing: it has not yet been defined or looked for
;;;
;;; A database's own clauses replace a primitive or a library predicate, for
;;; that database alone.

(IN-MODULE LOGIC.HORN)

;; ARITY comes first, for ASSOC to find. ERASED counts the dead clauses that are
;; still in the bucket, and HOME is the database. One that is dynamic or multifile
;; is SHARED: several files may give it clauses. WHOLE counts its calls, until it is
;; the predicate's procedure (procedure.lsp).
(RECORD PREDICATE (ARITY KIND WHOLE DEFINITION ERASED NAME HOME . SHARED))

(DEFVAR *EDITION*
  0
  "Counts the primitives replaced, which code may have inline.")

;;; Predicates

(DE PREDICATE (NAME ARITY DATABASE)
  "DATABASE's predicate NAME/ARITY, which is made if need be."
  (OR (ASSOC ARITY (GETHASH NAME DATABASE))
      (CAR (FILE-UNDER NAME
                       (CREATE PREDICATE
                         ARITY ← ARITY
                         NAME ← NAME
                         HOME ← DATABASE)
                       DATABASE))))

(DE PREDICATE-OF (GOAL DATABASE)
  "The predicate that GOAL, which must be an atom or a compound, calls."
  (COND ((AND (LISTP GOAL) (LITATOM (CAR GOAL)))
         (PREDICATE (CAR GOAL) (LENGTH (CDR GOAL)) DATABASE))
        ((LITATOM GOAL) (PREDICATE GOAL 0 DATABASE))
        (T (WRONG "an atom or a compound" GOAL))))

(DE INDICATOR (PREDICATE)
  "The string name/arity."
  (CONCAT (WRITE (FETCH NAME OF PREDICATE)) "/" (FETCH ARITY OF PREDICATE)))

(DE INDICATOR-TERM (PREDICATE)
  "The term Name/Arity."
  (LIST '/ (FETCH NAME OF PREDICATE) (FETCH ARITY OF PREDICATE)))

(DE SET-DEFINITION (PREDICATE KIND DEFINITION)
  "Gives PREDICATE a new definition, and gives it."
  (AND (EQ (FETCH KIND OF PREDICATE) 'PRIMITIVE) (ADD *EDITION* 1))
  (COOL PREDICATE)
  (REPLACE KIND OF PREDICATE WITH KIND)
  (REPLACE DEFINITION OF PREDICATE WITH DEFINITION)
  (REPLACE ERASED OF PREDICATE WITH 0)
  PREDICATE)

(DE RESOLVE (PREDICATE)
  "Defines PREDICATE, which has no clauses, as a primitive or by the library."
  (LET* ((NAME (FETCH NAME OF PREDICATE))
         (ARITY (FETCH ARITY OF PREDICATE))
         (PRIMITIVE (PRIMITIVE NAME ARITY))
         (STOCK (AND (NOT PRIMITIVE) (STOCK NAME ARITY))))
    (COND (PRIMITIVE (SET-DEFINITION PREDICATE 'PRIMITIVE PRIMITIVE))
          (STOCK (SET-DEFINITION PREDICATE 'LIBRARY STOCK))
          (T (UNDEFINED PREDICATE)))))

(DE OWN (PREDICATE)
  "The bucket of PREDICATE, which from now on is defined by its own clauses."
  (COND ((EQ (FETCH KIND OF PREDICATE) 'CLAUSES) (COOL PREDICATE)) ; they may change
        ((MEMBER (INDICATOR PREDICATE)
                 '("','/2" ";/2" "'|'/2" "->/2" "*->/2" "\+/1" "!/0" "=/2"
                   "call/1"
                   "true/0" "fail/0"))
         (PROLOG-ERROR "CANNOT REDEFINE" (INDICATOR PREDICATE)
                       "it is part of the language"
                       (FILLED "permission_error(modify, static_procedure, _)"
                               (INDICATOR-TERM PREDICATE))))
        (T (SET-DEFINITION PREDICATE 'CLAUSES (BUCKET NIL))))
  (FETCH DEFINITION OF PREDICATE))

(DE CLAUSES-OF (PREDICATE)
  "PREDICATE's own clauses, some perhaps erased."
  (AND (EQ (FETCH KIND OF PREDICATE) 'CLAUSES)
       (FETCH (DEFINITION MEMBERS) OF PREDICATE)))

;;; Adding and erasing clauses

(DE ENTER (TERM *ENTRY-LINE* DATABASE)
  "Adds a clause or a grammar rule to DATABASE, or runs a directive there."
  (COND ((DIRECTIVE-P TERM) (OBEY (CADR TERM) DATABASE))
        (T (ADD-CLAUSE (EXPANDED TERM) DATABASE NIL *ENTRY-LINE*))))

(DE OBEY (GOAL DATABASE)
  "Runs the GOAL of a directive, and warns if it fails."
  (OR (SOLVE GOAL DATABASE '%t%r%u%e 1)
      (CAUTION (CONCAT "this directive failed: " (WRITE GOAL T)))))

(DE ADD-CLAUSE (TERM DATABASE FRONT LINE)
  "Adds the clause TERM after its predicate's others, or in FRONT; is true."
  (LET ((CLAUSE (CLAUSE-FOR TERM LINE)))
    (INSERT CLAUSE (OWN (PREDICATE-OF (FETCH (TERM HEAD) OF CLAUSE) DATABASE))
            FRONT)
    T))

(DE CLAUSE-FOR (TERM LINE ORIGIN)
  "The clause for the frozen TERM, less any Module: before it or its head."
  (LET* ((FACT (NOT (PL-IS TERM ':- 2)))
         (HEAD (COND (FACT TERM) (T (CADR TERM)))))
    (COND ((VARIABLE-P HEAD)
           (PROLOG-ERROR "INSTANTIATION ERROR" NIL
                         "a clause's head cannot be a variable"))
          ((AND (EQ (FUNCTOR HEAD) ':) (EQLENGTH HEAD 3))
           (CLAUSE-FOR (IMPLICATION (CADDR HEAD) (CLAUSE-GOALS TERM))
                       LINE
                       ORIGIN))
          (T (CLAUSE HEAD (AND (NOT FACT) (CONJUNCTS (GUARDED (CADDR TERM))))
                     LINE ORIGIN)))))

(DE GUARDED (BODY)
  "BODY with call(G) for each variable goal G, so that a cut in G stays there."
  (COND ((VARIABLE-P BODY) (LIST '%c%a%l%l BODY))
        ((AND (MEMB (FUNCTOR BODY) '(%, %; | -> *->)) (EQLENGTH BODY 3))
         (CONS (CAR BODY) (MAPCAR (CDR BODY) (FUNCTION GUARDED))))
        ((OR (LISTP BODY) (LITATOM BODY)) BODY)
        (T (WRONG "a goal" BODY))))

(DE ERASE (CLAUSE PREDICATE)
  "Hides CLAUSE from later calls. Once most of PREDICATE's are dead, they go."
  (REPLACE DIED OF CLAUSE WITH (ADD *GENERATION* 1))
  (ADD (FETCH ERASED OF PREDICATE) 1)
  (COOL PREDICATE)
  ;; A new bucket is made, since running calls may be part way through the old one.
  (AND (GREATERP (TIMES 2 (FETCH ERASED OF PREDICATE))
                 (PLUS 8 (FETCH (DEFINITION COUNT) OF PREDICATE)))
       (SET-DEFINITION PREDICATE 'CLAUSES (BUCKET (CLAUSES-OF PREDICATE)))))
