;;; The primitives that change and inspect the running database.

(IN-MODULE LOGIC.HORN)

(DE ASSERT-TERM (TERM FRONT)
  "assertz/1, or in FRONT asserta/1."
  (ADD-CLAUSE (FREEZE TERM) *DATABASE* FRONT))

(DE RETRACT (TERM)
  "retract/1."
  (COND ((PL-IS TERM ':- 2) (LOOK-UP (DEREFERENCE (CADR TERM)) (CADDR TERM) T))
        (T (LOOK-UP TERM '%t%r%u%e T))))

(DE RETRACTALL (HEAD)
  "retractall/1, which also declares HEAD's predicate."
  (LET ((PREDICATE (PREDICATE-OF HEAD *DATABASE*)))
    (EACH (CLAUSE (CANDIDATES (OWN PREDICATE) (ARGUMENTS HEAD)))
      (AND (NOT (FETCH DIED OF CLAUSE))
           (TENTATIVELY (HEAD-FITS CLAUSE (ARGUMENTS HEAD)))
           (ERASE CLAUSE PREDICATE)))
    T))

;; A search through CLAUSES for a live head and body, that began in
;; GENERATION. What it finds is erased from the predicate ERASING, if there is one.
(RECORD SEARCH (CLAUSES GENERATION SOUGHT-HEAD SOUGHT-BODY . ERASING))

(DE LOOK-UP (HEAD BODY ERASE)
  "clause/2. With ERASE, each clause is erased as it is found."
  (LET ((PREDICATE (PREDICATE-OF HEAD *DATABASE*)))
    (AND (CLAUSES-OF PREDICATE)
         (LOOK-ON (CREATE SEARCH
                    CLAUSES ← (CANDIDATES (FETCH DEFINITION OF PREDICATE)
                                          (ARGUMENTS HEAD))
                    GENERATION ← *GENERATION*
                    SOUGHT-HEAD ← HEAD
                    SOUGHT-BODY ← BODY
                    ERASING ← (AND ERASE PREDICATE))))))

(DE LOOK-ON (SEARCH)
  "Tries SEARCH's next clause, and offers the rest."
  (LET ((CLAUSE (CAR (FETCH CLAUSES OF SEARCH)))
        (REST (CDR (FETCH CLAUSES OF SEARCH)))
        (PREDICATE (FETCH ERASING OF SEARCH)))
    (SKIP-UNSEEN REST (FETCH GENERATION OF SEARCH))
    (AND REST
         (OTHERWISE (FUNCTION LOOK-ON)
                    (CREATE SEARCH CLAUSES ← REST USING SEARCH)))
    (COND ((AND CLAUSE
                (NOT (FETCH DIED OF CLAUSE))
                (HEAD-FITS CLAUSE (ARGUMENTS (FETCH SOUGHT-HEAD OF SEARCH)))
                (FITS (CONJOINED (FETCH (TERM BODY) OF CLAUSE))
                      (FETCH SOUGHT-BODY OF SEARCH)))
           (AND PREDICATE (ERASE CLAUSE PREDICATE))
           T))))

(DE INDICATED (TERM)
  "The predicates that the frozen TERM names: name/2, name//0, or several such."
  (COND ((NULL TERM) NIL)
        ((OR (PL-IS TERM '%, 2) (PL-IS TERM '%[|%] 2))
         (MAPCONC (CDR TERM) (FUNCTION INDICATED)))
        ((PL-IS TERM ': 2) (INDICATED (CADDR TERM)))
        ((AND (OR (PL-IS TERM '/ 2) (PL-IS TERM '// 2))
              (LITATOM (CADR TERM))
              (SMALLP (CADDR TERM)))
         ;; A nonterminal has two more arguments, for its words.
         (LIST (PREDICATE (CADR TERM)
                          (PLUS (CADDR TERM)
                                (COND ((EQ (CAR TERM) '//) 2) (T 0)))
                          *DATABASE*)))
        (T (WRONG "name/arity" (LIVE TERM)))))

(DE DYNAMIC (TERM)
  "dynamic/1: with no clauses, these predicates fail instead of being undefined."
  (EACH (PREDICATE (INDICATED (FREEZE TERM)))
    (OWN PREDICATE)
    (REPLACE SHARED OF PREDICATE WITH T))
  T)

(DE LISTING (TERM)
  "listing/1, of name/arity or of a name."
  (EACH (PREDICATE (COND ((LITATOM TERM) (REVERSE (GETHASH TERM *DATABASE*)))
                         (T (INDICATED (FREEZE TERM)))))
    (EACH (CLAUSE (CLAUSES-OF PREDICATE))
      (OR (FETCH DIED OF CLAUSE) (SHOW (FETCH TERM OF CLAUSE)))))
  T)

(DE SHOW (RULE)
  "Prints RULE as it would be typed."
  (PRINTLN (WRITE (IMPLICATION (FETCH HEAD OF RULE) (FETCH BODY OF RULE)) T)
           "."))

(DE OP (PRIORITY TYPE NAMES)
  "op/3."
  (LET ((FAULT (DECLARE-OPERATORS PRIORITY TYPE (FREEZE NAMES))))
    (OR (NULL FAULT)
        (PROLOG-ERROR "TYPE ERROR" "op/3" FAULT
                      (FILLED "domain_error(operator, op(_, _, _))" PRIORITY
                              TYPE NAMES)))))
