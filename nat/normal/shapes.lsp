;;; Shapes, and which rules may match each.
;;;
;;; A shape is the outline of an atom or a list: its symbols are kept, and every other
;;; element is a hole. So (ADD *B (MUL *A *B)) has the shape (ADD *2 *1). Holes are
;;; numbered from the end, so that the tail of an outline is an outline too.
;;;
;;; Forms are spoken of here by the code that would make them. (CONS X Y) and (QUOTE A)
;;; can be matched at once. Of any other code, only a test can tell.

(IN-MODULE NAT.NORMAL)

(RECORD SHAPE
  (DEFINITION ; a function, from the normal forms for the holes to that of the whole
   OUTLINE HOLES
   STAGE ; NIL, then STUDIED when it has the next two, then COMPILED
   RULES ; those that may match it, but for any that need one of the KEYS
   KEYS)) ; if it starts with a hole, the symbols there that have rules of their own

;;; The key of a pattern is the symbol that it is or starts with, if there is one.

(RECORD PROGRAM
  (SHAPES ; a table, by outline
   KEYED ; a table of the rules to try for each key, in order
   UNKEYED ; the rules that have no key, which are in all those lists too
   FORWARD)) ; all the rules

(DEFVAR *PROGRAM* NIL "The rules in use.")

(DE PROGRAM-OF (SET)
  "The program for a rule SET, which keeps it, and so all that has been compiled."
  (OR (GETHASH ':NORMAL SET)
      (PUTHASH ':NORMAL
               (NEW-PROGRAM (SUBSET (RULES-OF SET) (FUNCTION RUNS-P)))
               SET)))

(DE NEW-PROGRAM (RULES)
  "A program of the RULES, with no shapes yet."
  (LET ((KEYED (HASHARRAY)) KEYS UNKEYED)
    (EACH (RULE (REVERSE RULES))
      (LET ((KEY (KEY (FROM RULE))))
        (COND ((NULL KEY)
               (PUSH UNKEYED RULE)
               (EACH (OTHER KEYS) (FILE-UNDER OTHER RULE KEYED)))
              ((GETHASH KEY KEYED) (FILE-UNDER KEY RULE KEYED))
              (T (PUSH KEYS KEY) (PUTHASH KEY (CONS RULE UNKEYED) KEYED)))))
    (CREATE PROGRAM
      SHAPES ← (HASHARRAY NIL 'EQUAL)
      KEYED ← KEYED
      UNKEYED ← UNKEYED
      FORWARD ← RULES)))

(DE START (PATTERN)
  "PATTERN's first element, or itself if it is an atom."
  (COND ((LISTP PATTERN) (CAR PATTERN)) (T PATTERN)))

(DE KEY (PATTERN)
  "PATTERN's key, or NIL."
  (LET ((START (START PATTERN)))
    (AND (LITATOM START) (NOT (VARIABLE-P START)) START)))

(DE KEYED-RULES (PATTERN)
  "The rules to try for PATTERN's key, if any rule has that key."
  (GETHASH (KEY PATTERN) (FETCH KEYED OF *PROGRAM*)))

(DE SHAPE (OUTLINE)
  "The one shape that has that OUTLINE."
  (LET ((SHAPES (FETCH SHAPES OF *PROGRAM*)))
    (OR (GETHASH OUTLINE SHAPES) (PUTHASH OUTLINE (NEW-SHAPE OUTLINE) SHAPES))))

(DE NEW-SHAPE (OUTLINE)
  "A shape, whose function compiles itself when it is first called."
  (LET* ((HOLES (VARIABLES OUTLINE))
         (SHAPE (CREATE SHAPE OUTLINE ← OUTLINE HOLES ← HOLES)))
    (REPLACE DEFINITION OF SHAPE WITH
      `(LAMBDA ,HOLES (APPLY* (COMPILED ',SHAPE) ,@HOLES)))
    SHAPE))

(DE STUDIED (SHAPE)
  "SHAPE, with its RULES and KEYS. A large rule set has many shapes that never need them."
  (LET ((OUTLINE (FETCH OUTLINE OF SHAPE)))
    (COND ((NULL (FETCH STAGE OF SHAPE))
           (REPLACE RULES OF SHAPE WITH
             (THOSE-FOR OUTLINE
                        (OR (KEYED-RULES OUTLINE)
                            (FETCH UNKEYED OF *PROGRAM*))))
           (REPLACE KEYS OF SHAPE WITH
             (AND (VARIABLE-P (START OUTLINE)) (KEYS-FOR OUTLINE)))
           (REPLACE STAGE OF SHAPE WITH 'STUDIED)))
    SHAPE))

(DE THOSE-FOR (OUTLINE RULES)
  "Those of the RULES that may match a form with that OUTLINE."
  (LET ((CODE (AS-CODE OUTLINE)))
    (SUBSET RULES (FUNCTION (LAMBDA (RULE) (MATCH (FROM RULE) CODE))))))

(DE KEYS-FOR (OUTLINE)
  "The keys of all the rules that may match a form with that OUTLINE."
  (REMOVE NIL
          (DISTINCT (MAPCAR (THOSE-FOR OUTLINE (FETCH FORWARD OF *PROGRAM*))
                            (FUNCTION (LAMBDA (RULE) (KEY (FROM RULE))))))))

;;; From outlines to code, and back.

(DE AS-CODE (OUTLINE)
  "Code that makes a form with that OUTLINE, from the variables that are its holes."
  (COND ((LISTP OUTLINE)
         `(CONS ,(AS-CODE (CAR OUTLINE)) ,(AS-CODE (CDR OUTLINE))))
        ((VARIABLE-P OUTLINE) OUTLINE)
        (T `',OUTLINE)))

(DE CELL-P (CODE) "True of (CONS X Y)." (EQ (CAR (LISTP CODE)) 'CONS))

(DE QUOTED-P (CODE) "True of (QUOTE A)." (EQ (CAR (LISTP CODE)) 'QUOTE))

(DE HEAD-CODE (CODE)
  "Code for the CAR of what CODE makes."
  (COND ((CELL-P CODE) (CADR CODE)) (T `(CAR ,CODE))))

(DE TAIL-CODE (CODE)
  "Code for the CDR of what CODE makes."
  (COND ((CELL-P CODE) (CADDR CODE)) (T `(CDR ,CODE))))

(DE OUTLINE (CODE)
  "The outline of what CODE makes. The code for each hole is put in front of *FILLERS*."
  (COND ((CELL-P CODE)
         (LET ((TAIL (OUTLINE (TAIL-CODE CODE))))
           (CONS (SYMBOL-OR-HOLE (HEAD-CODE CODE)) TAIL)))
        (T (SYMBOL-OR-HOLE CODE))))

(DE SYMBOL-OR-HOLE (CODE)
  "What stands in an outline for the element that CODE makes."
  (COND ((AND (QUOTED-P CODE) (LITATOM (CADR CODE))) (CADR CODE))
        (T (PUSH *FILLERS* CODE) (PACK* '* (LENGTH *FILLERS*)))))

;;; Matching, as far as it can be done before the forms are there.

(RECORD MATCH (TESTS . PARTS)) ; what is left to test, and an alist of code for each variable

(DE MATCH (PATTERN CODE)
  "How PATTERN matches what CODE makes; NIL if it never can."
  (LET (*TESTS* *PARTS*)
    (AND (MAY-MATCH-P PATTERN CODE)
         (CREATE MATCH TESTS ← (DREVERSE *TESTS*) PARTS ← *PARTS*))))

(DE MAY-MATCH-P (PATTERN CODE)
  "True if PATTERN may match what CODE makes. It adds to *TESTS* and *PARTS*."
  (COND ((VARIABLE-P PATTERN)
         (LET ((EARLIER (CDR (ASSOC PATTERN *PARTS*))))
           (COND (EARLIER (PUSH *TESTS* `(SAME-P ,EARLIER ,CODE)))
                 (T (PUSH *PARTS* (CONS PATTERN CODE))))))
        ((QUOTED-P CODE) (EQ PATTERN (CADR CODE)))
        ((LISTP PATTERN)
         (OR (CELL-P CODE) (PUSH *TESTS* `(LISTP ,CODE)))
         (AND (MAY-MATCH-P (CAR PATTERN) (HEAD-CODE CODE))
              (MAY-MATCH-P (CDR PATTERN) (TAIL-CODE CODE))))
        ((CELL-P CODE) NIL)
        ((OR (LITATOM PATTERN) (SMALLP PATTERN))
         (PUSH *TESTS* `(EQ ,CODE ',PATTERN)))
        (T (PUSH *TESTS* `(SAME-P ,CODE ',PATTERN)))))
