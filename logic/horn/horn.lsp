;;; The Horn engine's interface. dcgo, PAMPS and the translators reach the engine
;;; through these operations, and see none of its registers or records:
;;;
;;;   programs     DATABASE  LOAD-PROLOG  DEFINE-PREDICATE  PROVIDED-P
;;;   proofs       SOLVE  PROVE  OTHERWISE
;;;   looking on   AFTERWARDS  AWAITED  DEFINES-P  CONTENTS
;;;   live terms   LIVE  FREEZE  DEREFERENCE  UNIFY  TENTATIVELY
;;;
;;; Outside a proof terms are frozen, as in terms/terms.lsp. Inside they are live:
;;; their variables can be bound, and backtracking unbinds them.
;;;
;;; A predicate in Lisp is a function of a call's live arguments, and is true if
;;; the call succeeds. It gives results by UNIFY, and need undo nothing when
;;; it fails. The arguments come with their bindings followed, but a part of one
;;; must be taken through DEREFERENCE. To have more solutions, it says what to do
;;; OTHERWISE before it binds anything. This is side(Pair,X), for each side of A-B:
;;;
;;;   (DE SIDE (PAIR X)
;;;     (OTHERWISE (FUNCTION SAME) (CONS X (CADDR PAIR)))
;;;     (UNIFY X (CADR PAIR)))
;;;   (DE SAME (BOTH) (UNIFY (CAR BOTH) (CDR BOTH)))
;;;
;;;   (SETQ DB (DATABASE NIL))
;;;   (DEFINE-PREDICATE '%s%i%d%e 2 (FUNCTION SIDE) DB)
;;;   (SOLVE (READ-TERM "side(1-2, X)") DB)    side(1-2,1), side(1-2,2)
;;;
;;; Read the other files in this order:
;;;
;;;   bindings.lsp     live terms, and unification
;;;   solver.lsp       the search
;;;   control.lsp      commas, ;, -> and \+
;;;   database.lsp     predicates
;;;   index.lsp        clauses, and finding those that may match
;;;   interpreter.lsp  using a clause as it stands
;;;   compiler.lsp     a clause as a Lisp function: its head,
;;;   body.lsp         its goals,
;;;   inline.lsp       and its arithmetic and other primitives
;;;   procedure.lsp    a whole predicate as one function
;;;   depth.lsp        loops in constant space, and runaway recursion
;;;   errors.lsp       what goes wrong, and how a predicate in Lisp says so
;;;   catch.lsp        catch/3 and throw/1
;;;   rules.lsp        grammar rules as clauses
;;;   loader.lsp       LOAD-PROLOG: reading a file into a database
;;;   directives.lsp   other files, and declarations
;;;   primitives.lsp   the predicates that are written in Lisp
;;;   arithmetic.lsp   is/2 and the comparisons
;;;   atoms.lsp        taking atoms apart
;;;   streams.lsp      input and output
;;;   constraints.lsp  dif/2, and global variables
;;;   dynamic.lsp      assert, retract and their kin
;;;   library.lsp      the predicates that are written in Prolog
;;;   watch.lsp        looking on at a proof, and into a database
;;;   toplevel.lsp     calls from Lisp and to it, and the ?- prompt

(MODULE LOGIC.HORN
  "The Horn engine."
  (USES SYS.COMMON LOGIC.TERMS LOGIC.PROLOG)
  (PUBLIC CONSULT ASSERT QUERY PROLOG)
  (EXPORTS DATABASE LOAD-PROLOG DEFINE-PREDICATE PROVIDED-P SOLVE PROVE LIVE
           FREEZE DEREFERENCE UNIFY TENTATIVELY OTHERWISE AFTERWARDS AWAITED
           DEFINES-P CONTENTS)
  (VARIABLES CALLS MAX-DEPTH TRACING)
  (FILES "bindings.lsp" "solver.lsp" "control.lsp" "database.lsp" "index.lsp"
         "depth.lsp" "catch.lsp" "rules.lsp" "loader.lsp" "directives.lsp"
         "interpreter.lsp" "errors.lsp" "primitives.lsp" "compiler.lsp"
         "body.lsp" "inline.lsp" "procedure.lsp" "arithmetic.lsp"
         "atoms.lsp" "streams.lsp" "constraints.lsp" "dynamic.lsp"
         "library.lsp" "watch.lsp" "toplevel.lsp"))

(DEFVAR TRACING NIL "If true, the Horn engine prints each call.")
(DEFVAR CALLS 0 "How many calls the Horn engine has made.")
(DEFVAR MAX-DEPTH 2000000 "How deep calls may nest.")

;;; Programs

(DE DATABASE (CLAUSES)
  "A database of the CLAUSES, each (LINE . TERM). Directives are run in turn."
  (LET ((DATABASE (HASHARRAY)))
    (EACH (CLAUSE CLAUSES) (ENTER (CDR CLAUSE) (CAR CLAUSE) DATABASE))
    DATABASE))

(DE DEFINE-PREDICATE (NAME ARITY FN DATABASE)
  "Makes the Lisp function FN the predicate NAME/ARITY of DATABASE, and gives NAME."
  (SET-DEFINITION (PREDICATE NAME ARITY DATABASE) 'PRIMITIVE FN)
  NAME)

(DE PROVIDED-P (NAME ARITY IN-LISP)
  "True if NAME/ARITY is a primitive or, unless IN-LISP, is in the library."
  (OR (EQ NAME '!)
      (PRIMITIVE NAME ARITY)
      (AND (NOT IN-LISP) (STOCK NAME ARITY))))

;;; Proofs

(DE SOLVE (GOAL DATABASE TEMPLATE LIMIT INTERPRET)
  "The instance of TEMPLATE, or GOAL, for each of GOAL's first LIMIT solutions."
  ;; With INTERPRET, no clause is compiled, however often it is tried.
  (LET ((*HOT* (AND (NOT INTERPRET) *HOT*)) FOUND)
    (OR (EQ LIMIT 0)
        (PROVE GOAL DATABASE (OR TEMPLATE GOAL)
               (FUNCTION (LAMBDA (INSTANCE)
                 (PUSH FOUND INSTANCE)
                 (AND LIMIT (LEQ (ADD LIMIT -1) 0))))))
    (DREVERSE FOUND)))

(DE PROVE (GOAL *DATABASE* TEMPLATE RECEIVER *ONLOOKER*)
  "Gives the RECEIVER the TEMPLATE's instance for each solution, until it is true."
  (LET ((*AGE* 0) (*FENCE* 0) (*DEPTH* 0) *TRAIL* *GOALS* *CHOICES* *CALLED*
        *CATCHING* *WATCHERS* (*CHECKPOINT* (MIN MAX-DEPTH *STRIDE*)) *LENGTHS*
        *MADE* (*ROOM* 0) *BARRIER*)
    ;; The two are made live as one term, so that they share their variables.
    (LET ((BOTH (LIVE (LIST '- (GUARDED GOAL) TEMPLATE))))
      (SETQ TEMPLATE (CADDR BOTH))
      (CALL (CADR BOTH)))
    (WHILE (AND (COND (*CATCHING* (RUN-CATCHING)) (T (RUN)))
                (NOT (APPLY* RECEIVER (FREEZE TEMPLATE)))
                (BACKTRACK)))))

(DE OTHERWISE (FN DATA)
  "Leaves a choice: on backtracking, FN of DATA answers for the running predicate."
  (OFFER (FRAME (STEPPER FN) DATA *GOALS*)))

;;; Live terms

(DE LIVE (TERM)
  "The frozen TERM made live, with new variables."
  (THAW TERM (VARIABLE-COUNT TERM)))

(DE FREEZE (TERM)
  "The live TERM as it now stands, with its variables numbered as met."
  (LET (*MET* *MANY*) (FREEZE-PART TERM 0)))

(DE DEREFERENCE (TERM)
  "What TERM stands for: an unbound variable, or no variable at all."
  (FOLLOW TERM)
  TERM)

(DEFMACRO UNIFY (X Y)
  "True if X and Y can be made the same, which they then are."
  `(UNIFY-AT ,X ,Y 0))

(DEFMACRO TENTATIVELY FORMS
  "The value of the FORMS, whose bindings are then undone. It needs no proof."
  ;; With the fence here, every variable that there is so far will be trailed. One
  ;; that the FORMS make must not outlive them, unless it is frozen.
  `(LET ((*AGE* *AGE*) (*FENCE* *AGE*) *TRAIL*)
     (PROG1 (PROGN ,@FORMS) (UNDO NIL))))
