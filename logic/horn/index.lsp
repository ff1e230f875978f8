;;; Clauses, and finding the few that may match a call.
;;;
;;; A call sees the clauses that lived when it began, whatever is asserted or
;;; retracted later. So each change starts a new generation, and a clause knows in
;;; which it was born and in which it died.
;;;
;;; A predicate's clauses are in a bucket. An index splits a bucket into smaller
;;; ones by the key, a constant or a functor, at one place in the head; and these
;;; may have indexes in turn. Place 2i is argument i, from 0, and 2i+1 the first
;;; element of that argument, where a DCG keeps its word:
;;;
;;;   noun(child, [child|S], S)      place 0: child    2: [|]    3: child
;;;
;;; An index is made when a call first has use for it.

(IN-MODULE LOGIC.HORN)

(DEFVAR *GENERATION* 0 "Counts the changes to all databases.")

;; CODE is a count of tries, until it is the clause's function (compiler.lsp), made
;; in an EDITION. TERM is a RULE with SIZE variables. ORIGIN is the file whose load
;; added it. That, DIED and LINE may be NIL.
(RECORD CLAUSE (EDITION CODE BORN DIED TERM SIZE LINE . ORIGIN))

;; (:- HEAD GOAL ...), which is one term, so that it can be thawed in one go.
(RECORD RULE (NECK HEAD . BODY))

;; MEMBERS are clauses in order, and END is that list's last cell. COUNT is how
;; many the bucket has been given.
(RECORD BUCKET (MEMBERS END COUNT . INDEXES))

;; TABLE has a bucket for each key at PLACE. OPEN is the bucket for any other key:
;; the clauses with a variable there, which are in each of TABLE's too.
(RECORD INDEX (PLACE TABLE . OPEN))

(DE CLAUSE (HEAD BODY LINE ORIGIN)
  "A clause born now."
  (LET ((RULE (CREATE RULE NECK ← ':- HEAD ← HEAD BODY ← BODY)))
    (CREATE CLAUSE
      CODE ← 0 BORN ← (ADD *GENERATION* 1)
      TERM ← RULE SIZE ← (VARIABLE-COUNT RULE) LINE ← LINE
      ORIGIN ← ORIGIN)))

(DEFMACRO SKIP-UNSEEN (CLAUSES GENERATION)
  "Moves the variable CLAUSES on to the first that lived in GENERATION."
  `(WHILE (AND ,CLAUSES
               (OR (GREATERP (FETCH BORN OF (CAR ,CLAUSES)) ,GENERATION)
                   (AND (FETCH DIED OF (CAR ,CLAUSES))
                        (LEQ (FETCH DIED OF (CAR ,CLAUSES)) ,GENERATION))))
     (SETQ ,CLAUSES (CDR ,CLAUSES))))

;;; Filing clauses

(DE BUCKET (CLAUSES)
  "A bucket of those CLAUSES that have not been erased."
  (SETQ CLAUSES
        (SUBSET CLAUSES
                (FUNCTION (LAMBDA (CLAUSE) (NOT (FETCH DIED OF CLAUSE))))))
  (CREATE BUCKET
    MEMBERS ← CLAUSES END ← (LAST CLAUSES) COUNT ← (LENGTH CLAUSES)))

(DE INSERT (CLAUSE BUCKET FRONT)
  "Adds CLAUSE to the end or the FRONT of BUCKET, and to its indexes."
  (COND ((NULL (FETCH MEMBERS OF BUCKET))
         (REPLACE END OF BUCKET WITH (PUSH (FETCH MEMBERS OF BUCKET) CLAUSE)))
        (FRONT (PUSH (FETCH MEMBERS OF BUCKET) CLAUSE))
        (T (RPLACD (FETCH END OF BUCKET) (LIST CLAUSE))
           (REPLACE END OF BUCKET WITH (CDR (FETCH END OF BUCKET)))))
  (ADD (FETCH COUNT OF BUCKET) 1)
  (EACH (INDEX (FETCH INDEXES OF BUCKET)) (FILE CLAUSE INDEX FRONT)))

(DE FILE (CLAUSE INDEX FRONT)
  "Adds CLAUSE to the bucket of its key in INDEX; having none, to every one."
  (LET ((TERM (AT-PLACE (FETCH (TERM HEAD) OF CLAUSE) (FETCH PLACE OF INDEX))))
    (COND ((VARIABLE-P TERM)
           (INSERT CLAUSE (FETCH OPEN OF INDEX) FRONT)
           (MAPHASH (FETCH TABLE OF INDEX)
                    (FUNCTION (LAMBDA (BUCKET) (INSERT CLAUSE BUCKET FRONT)))))
          (T (INSERT CLAUSE (KEYED (FUNCTOR TERM) INDEX) FRONT)))))

(DE KEYED (KEY INDEX)
  "The bucket for KEY in INDEX. A new one starts with the clauses open to any key."
  (OR (GETHASH KEY (FETCH TABLE OF INDEX))
      (PUTHASH KEY (BUCKET (FETCH (OPEN MEMBERS) OF INDEX))
               (FETCH TABLE OF INDEX))))

(DE AT-PLACE (HEAD PLACE)
  "The part of HEAD at PLACE, or the argument that has no such part."
  (LET ((ARGUMENT (CAR (NTH (CDR HEAD) (ADD1 (QUOTIENT PLACE 2))))))
    (COND ((AND (EQ (REMAINDER PLACE 2) 1) (COMPOUND-P ARGUMENT))
           (CADR ARGUMENT))
          (T ARGUMENT))))

(DE NEW-INDEX (BUCKET PLACE)
  "Indexes BUCKET at PLACE, and gives the index."
  (LET ((INDEX (CREATE INDEX
                 PLACE ← PLACE TABLE ← (HASHARRAY) OPEN ← (BUCKET NIL))))
    (EACH (CLAUSE (FETCH MEMBERS OF BUCKET))
      (OR (FETCH DIED OF CLAUSE) (FILE CLAUSE INDEX)))
    (PUSH (FETCH INDEXES OF BUCKET) INDEX)
    INDEX))

;;; Finding them

(DEFVAR *FEW* 4 "So many clauses are sooner tried than looked up.")

(DEFMACRO INDEX-AT (BUCKET PLACE)
  "BUCKET's index at PLACE, which is made if need be."
  `(OR (ASSOC ,PLACE (FETCH INDEXES OF ,BUCKET)) (NEW-INDEX ,BUCKET ,PLACE)))

(DEFMACRO NARROWED (BUCKET PLACE TERM)
  "The part of BUCKET that may have TERM at PLACE. A macro, as most calls need it."
  `(LET ((INDEX (INDEX-AT ,BUCKET ,PLACE)))
     (OR (GETHASH (COND ((LISTP ,TERM) (CAR ,TERM)) (T ,TERM))
                  (FETCH TABLE OF INDEX))
         (FETCH OPEN OF INDEX))))

(DE CANDIDATES (BUCKET ARGUMENTS)
  "The clauses of BUCKET that may match the live ARGUMENTS."
  ;; Each argument that is bound narrows the bucket, until only a FEW are left. The
  ;; first is worth a look even for two clauses, since it often saves a choice.
  (LET ((PLACE 0) (FEW 1) TERM)
    (WHILE (AND ARGUMENTS (GREATERP (FETCH COUNT OF BUCKET) FEW))
      (SETQ TERM (CAR ARGUMENTS))
      (FOLLOW TERM)
      (OR (CELL-P TERM) (SETQ BUCKET (NARROWED BUCKET PLACE TERM)))
      (SETQ FEW *FEW*)
      (COND ((AND (GREATERP (FETCH COUNT OF BUCKET) FEW) (COMPOUND-P TERM))
             (SETQ TERM (DEREFERENCE (CADR TERM)))
             (OR (CELL-P TERM)
                 (SETQ BUCKET (NARROWED BUCKET (ADD1 PLACE) TERM)))))
      (SETQ PLACE (PLUS PLACE 2))
      (SETQ ARGUMENTS (CDR ARGUMENTS))))
  ;; TRY takes the first clause to be alive. No later call can want a dead one.
  (WHILE (FETCH DIED OF (CAR (FETCH MEMBERS OF BUCKET)))
    (POP (FETCH MEMBERS OF BUCKET)))
  (FETCH MEMBERS OF BUCKET))
