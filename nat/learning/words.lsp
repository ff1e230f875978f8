;;; What a dictionary is, and which atoms a learned rule should be free of.
;;;
;;; A word rule rewrites one atom, as CAT => (N CHAT) does. It says nothing of other words,
;;; so a rule that is composed with it is good for that word alone. What does carry
;;; over is the word's kind, here N.
;;;
;;; A keyword is an atom that marks a kind of form, such as N or +. *KEYWORDS* has them.

(IN-MODULE NAT.LEARNING)

(DE WORD-RULE-P (RULE)
  "True if RULE's left side is one constant."
  (LET ((LEFT (FETCH LEFT OF RULE)))
    (AND (NLISTP LEFT) (NOT (VARIABLE-P LEFT)))))

(DE ATOMS-IN (PATTERN FOUND)
  "The constants in PATTERN but for NIL, in order, in front of those FOUND."
  (COND ((LISTP PATTERN)
         (ATOMS-IN (CAR PATTERN) (ATOMS-IN (CDR PATTERN) FOUND)))
        ((OR (NULL PATTERN) (VARIABLE-P PATTERN)) FOUND)
        (T (CONS PATTERN FOUND))))

(DE ATOMS-OF (RULE)
  "The constants in RULE's two sides."
  (ATOMS-IN (FETCH LEFT OF RULE) (ATOMS-IN (FETCH RIGHT OF RULE))))

(DE MAKERS (RULES)
  "A table from each atom to those of the RULES whose right side has it."
  (LET ((TABLE (HASHARRAY NIL 'EQUAL)))
    (EACH (RULE RULES)
      (EACH (ATOM (DISTINCT (ATOMS-IN (FETCH RIGHT OF RULE))))
        (FILE-UNDER ATOM RULE TABLE)))
    TABLE))

;;; Kinds

(DE KEYWORDS (RULES)
  "A table of the symbols that word rules give as kinds, or that other RULES mention."
  (LET ((TABLE (HASHARRAY)) (MAKERS (MAKERS RULES)))
    (EACH (RULE RULES)
      (EACH (ATOM (COND ((WORD-RULE-P RULE) (KINDS-GIVEN RULE MAKERS))
                        (T (ATOMS-OF RULE))))
        (AND (LITATOM ATOM) (PUTHASH ATOM T TABLE))))
    TABLE))

(DE KINDS-GIVEN (RULE MAKERS)
  "The atoms of a word RULE's result that other rules make too; or else the first of several."
  (LET ((ATOMS (ATOMS-IN (FETCH RIGHT OF RULE))))
    (OR (SUBSET ATOMS (FUNCTION (LAMBDA (ATOM) (CDR (GETHASH ATOM MAKERS)))))
        (AND (CDR ATOMS) (LIST (CAR ATOMS))))))

(DE KEYWORD-P (X) "True of a keyword." (AND (LITATOM X) (GETHASH X *KEYWORDS*)))

(DE KIND-AT (PATH FORM)
  "A list of the path to the keyword that FORM's part at PATH is, or first has as an element."
  (LET ((PART (AT PATH FORM)))
    (COND ((KEYWORD-P PART) (LIST PATH))
          (T (WHILE (AND (LISTP PART) (NOT (KEYWORD-P (CAR PART))))
               (POP PART)
               (SETQ PATH (APPEND PATH '(CDR))))
             (AND (LISTP PART) (LIST (APPEND PATH '(CAR))))))))

(DE CONSTANTS-KEPT (RULE)
  "The atoms that RULE has only because its example had them."
  (LET* ((ANCESTORS (ANCESTORS RULE))
         (KNOWN (MAPCONC ANCESTORS
                         (FUNCTION (LAMBDA (OLD)
                           (AND (NOT (WORD-RULE-P OLD)) (ATOMS-OF OLD)))))))
    ;; Rules with no variables had no generality to lose.
    (AND (SOME ANCESTORS
               (FUNCTION (LAMBDA (OLD)
                 (VARIABLES (LIST (FETCH LEFT OF OLD) (FETCH RIGHT OF OLD))))))
         (SUBSET (DISTINCT (ATOMS-OF RULE))
                 (FUNCTION (LAMBDA (ATOM)
                   (NOT (OR (KEYWORD-P ATOM) (MEMBER ATOM KNOWN)))))))))

;;; The dictionary. Its entries are the word rules, and also those for a phrase or a call,
;;; such as (ZEROP *X) => (EQ *X 0). They are told by what makes it safe to make them final.

(DE DICTIONARY (RULES)
  "Those of the RULES that each do away with a word for good, and have no rival."
  (LET ((*MAKERS* (MAKERS RULES))
        (*ENDING* (HASHARRAY))
        (SENSES (HASHARRAY NIL 'EQUAL)))
    (EACH (RULE RULES) (FILE-UNDER (FETCH LEFT OF RULE) RULE SENSES))
    (SUBSET RULES
            (FUNCTION (LAMBDA (RULE)
              (AND (NULL (CDR (GETHASH (FETCH LEFT OF RULE) SENSES)))
                   (ENDING-P RULE)))))))

(DE ENDING-P (RULE)
  "True if RULE's left side is or starts with a word, which no chain of rules can bring back."
  (LET* ((LEFT (FETCH LEFT OF RULE))
         (WORD (COND ((LISTP LEFT) (CAR LEFT)) (T LEFT))))
    (COND ((NULL (GETHASH RULE *ENDING*))
           (PUTHASH RULE 'NO *ENDING*) ; which is what a circle finds
           (AND WORD (NLISTP WORD) (NOT (VARIABLE-P WORD))
                (EVERY (GETHASH WORD *MAKERS*) (FUNCTION ENDING-P))
                (PUTHASH RULE 'YES *ENDING*))))
    (EQ (GETHASH RULE *ENDING*) 'YES)))
