;;; A function for each shape. With the rules
;;;
;;;   (ADD O *B) => *B        (ADD (S *A) *B) => (S (ADD *A *B))
;;;
;;; that for (ADD *2 *1) is as follows, where {SHAPE} is a call of that shape's function.
;;;
;;;   (LAMBDA (*2 *1)
;;;     (COND (the slice is over          a call that waits; see run.lsp)
;;;           ((EQ *2 'O)                 count a step, and give *1)
;;;           (*2 is a list of S and one  count a step, and give
;;;                                       ({S *1} ({ADD *2 *1} (CADR *2) *1)))
;;;           (T                          (LIST 'ADD *2 *1))))
;;;
;;; So a list is built only when no rule matches it.

(IN-MODULE NAT.NORMAL)

(DE COMPILED (SHAPE)
  "SHAPE's function, compiled if it is not yet."
  (LET ((HOLES (FETCH HOLES OF SHAPE)))
    (COND ((NEQ (FETCH STAGE OF (STUDIED SHAPE)) 'COMPILED)
           (REPLACE DEFINITION OF SHAPE WITH
             `(LAMBDA ,HOLES
                (COND ((LESSP *STEPS* *SLICE-END*) ,(BY-KEY SHAPE))
                      (T (WAITING ',SHAPE (LIST ,@HOLES))))))
           (REPLACE STAGE OF SHAPE WITH 'COMPILED)))
    (FETCH DEFINITION OF SHAPE)))

(DE BY-KEY (SHAPE)
  "SHAPE's body. If its first hole turns out to hold a key, a narrower shape takes over."
  (LET* ((OUTLINE (FETCH OUTLINE OF SHAPE))
         (HOLE (START OUTLINE))
         (OTHERS (CDR (FETCH HOLES OF SHAPE)))
         (CASES (FOR KEY IN (FETCH KEYS OF SHAPE)
                  COLLECT `((,KEY)
                            ,(CALL-OF (SHAPE (SUBST KEY HOLE OUTLINE))
                                      OTHERS)))))
    (COND (CASES `(SELECTQ ,HOLE ,@CASES ,(BY-RULES SHAPE)))
          (T (BY-RULES SHAPE)))))

(DE BY-RULES (SHAPE)
  "Code that tries SHAPE's tails, then its rules in order, and else builds the form."
  (LET* ((CODE (AS-CODE (FETCH OUTLINE OF SHAPE)))
         (RULES (FETCH RULES OF SHAPE))
         (CHOICE `(COND ,@(TAIL-CLAUSES SHAPE CODE)
                        ,@(FOR RULE IN RULES COLLECT (RULE-CLAUSE RULE CODE))
                        (T ,CODE))))
    (COND ((SOME RULES (FUNCTION HAS-FUNCTIONS-P)) `(LET (ALLOWED) ,CHOICE))
          (T CHOICE))))

;;; A tail is a part too, and lies further in than its list: (ADD *2 *1) has the tail
;;; (FAC O) if *2 is FAC. That is rare, so it is tested for, and only then built.

(DE TAIL-CLAUSES (SHAPE CODE)
  "A list of the clause that rewrites a tail of SHAPE first, if one may be needed."
  (LET ((TESTS (TAIL-TESTS SHAPE)))
    (AND TESTS
         `(((OR ,@TESTS)
            ,(CALL `(CONS ,(HEAD-CODE CODE) ,(CALL (TAIL-CODE CODE)))))))))

(DE TAIL-TESTS (SHAPE)
  "Tests, of which one is true if a rule matches a tail of SHAPE."
  (FOR TAIL ON (LISTP (CDR (LISTP (FETCH OUTLINE OF SHAPE))))
    JOIN (OWN-TESTS (STUDIED (SHAPE TAIL)))))

(DE OWN-TESTS (SHAPE)
  "Tests, of which one is true if a rule matches the whole of SHAPE."
  (LET ((CODE (AS-CODE (FETCH OUTLINE OF SHAPE)))
        (HOLE (START (FETCH OUTLINE OF SHAPE)))
        (KEYS (FETCH KEYS OF SHAPE)))
    (NCONC (AND KEYS (LIST `(AND (LITATOM ,HOLE) (MEMB ,HOLE ',KEYS))))
           (FOR RULE IN (FETCH RULES OF SHAPE)
             COLLECT `(AND ,@(FETCH TESTS OF (MATCH (FROM RULE) CODE)))))))

;;; One rule.

(DE RULE-CLAUSE (RULE CODE)
  "The clause of a COND that applies RULE to what CODE would make."
  (LET* ((MATCH (MATCH (FROM RULE) CODE)) (PARTS (FETCH PARTS OF MATCH)))
    `((AND ,@(FETCH TESTS OF MATCH)
           ,@(AND (HAS-FUNCTIONS-P RULE) (LIST (ASKING RULE PARTS))))
      (SETQ *STEPS* (ADD1 *STEPS*))
      (SETQ *COST* (PLUS *COST* ,(FETCH PRICE OF RULE)))
      (SETQ *RULE* ',RULE)
      ,(NORMALISING (TO RULE) PARTS))))

(DE NORMALISING (PATTERN PARTS)
  "Code for the normal form of a right side. PARTS has code for the matched variables."
  (COND ((LISTP PATTERN) (CALL (ELEMENTS PATTERN PARTS)))
        ((NOT (VARIABLE-P PATTERN)) (CALL `',PATTERN))
        ((CDR (ASSOC PATTERN PARTS)))
        (T `(FRESH (CDR (ASSOC ',PATTERN (CAR ALLOWED)))))))

(DE ELEMENTS (PATTERN PARTS)
  "Code for a list of the normal forms of PATTERN's elements."
  (LET ((TAIL (CDR PATTERN)))
    ;; In (*X APPEND *Y *Z), rewriting the tail is not rare: it gets a call of its own.
    `(CONS ,(NORMALISING (CAR PATTERN) PARTS)
           ,(COND ((OR (NLISTP TAIL) (KEYED-RULES TAIL))
                   (NORMALISING TAIL PARTS))
                  (T (ELEMENTS TAIL PARTS))))))

(DE CALL (CODE)
  "Code for the normal form of what CODE makes, whose elements are in normal form."
  (LET* (*FILLERS* (SHAPE (SHAPE (OUTLINE CODE))))
    (COND ((AND (NOT (MAY-WAIT-P CODE)) (INERT-P SHAPE)) CODE)
          (T (CALL-OF SHAPE *FILLERS*)))))

(DE INERT-P (SHAPE)
  "True if it is quickly seen that no rule can match SHAPE or a tail of it."
  ;; A list that starts with a hole would have to be matched with every rule.
  (NOT (OR (VARIABLE-P (CAR (LISTP (FETCH OUTLINE OF SHAPE))))
           (FETCH RULES OF (STUDIED SHAPE))
           (FETCH KEYS OF SHAPE)
           (TAIL-TESTS SHAPE))))

(DE CALL-OF (SHAPE ARGUMENTS)
  "A call of SHAPE's function, which needs no name: it is the record's CAR."
  `(APPLY* (CAR ',SHAPE) ,@ARGUMENTS))

(DE MAY-WAIT-P (CODE)
  "True if a part of what CODE makes may be a waiting call, which no form may hold."
  (COND ((CELL-P CODE)
         (OR (MAY-WAIT-P (HEAD-CODE CODE)) (MAY-WAIT-P (TAIL-CODE CODE))))
        (T (MEMB (CAR (LISTP CODE)) '(APPLY* FRESH)))))

;;; restrict: and undefined:.

(DE HAS-FUNCTIONS-P (RULE)
  "True if RULE calls any of the user's functions."
  (OR (FETCH RESTRICTIONS OF RULE) (DEFAULTS RULE)))

(DE ASKING (RULE PARTS)
  "A test that calls RULE's functions, and keeps the variables' values in ALLOWED."
  (LET ((PAIRS (FOR PART IN PARTS COLLECT `(CONS ',(CAR PART) ,(CDR PART)))))
    `(SETQ ALLOWED (WITH-FUNCTIONS ',RULE NIL (LIST ,@PAIRS)))))
