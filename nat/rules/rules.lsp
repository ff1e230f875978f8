;;; Reading rules (figures 1 and 2).
;;;
;;;   (rule NAME LEFT OPERATOR RIGHT
;;;         restrict: ((PATTERN ... FN) ...) undefined: ((VARIABLE FN) ...) cost: N)
;;;
;;; A rule set is a table with the rules in order, and the nets made from them.

(MODULE NAT.RULES
  "Nat's rules and patterns."
  (USES SYS.COMMON)
  (PUBLIC NAT-RULES)
  (EXPORTS RULE-SET RULES-OF FORMS-IN RULE RULE-NAME ABOUT
           FINAL-P FROM TO RUNS-P DEFAULTS RESTRICTED FUNCTION-OF PATTERNS-OF
           VARIABLE-P VARIABLES OCCURRENCES PATH-TO PATHS-OF BINDINGS INSTANCE
           AT REPLACED BELOW SAME-P TEXT BRIEF FINITE
           WITH-FUNCTIONS ALLOWS-P MADE-BY OPTION LIMIT-IN NAME-WIDTH
           EXPLAIN-LINE CAUTION)
  (VARIABLES *SUBJECT*)
  (RECORDS RULE)
  (FILES PATTERNS DIRECTIONS FUNCTIONS OPTIONS EXPLAINING))

(TREERECORD RULE
  (NAME LEFT
   OPERATOR ; =, => or <=
   FINAL ; true if that had a !
   RIGHT
   RESTRICTIONS DEFAULTS PRICE ; from restrict:, undefined: and cost:
   FORWARD-CALLS BACKWARD-CALLS ; see functions.lsp
   WHERE ; its file and line, for messages
   SOURCE)) ; as it was written

(DEFVAR *OPERATORS*
  '((= = NIL) (=> => NIL) (<= <= NIL) (!= = T) (!=> => T) (<=! <= T))
  "Each operator, its direction, and whether it is final.")

(DE NAT-RULES (SOURCE)
  "A rule set, from a file's name or a list of (RULE ...) forms. Nothing in it is run."
  (COND ((AND (HARRAYP SOURCE) (GETHASH ':RULE-SET SOURCE)) SOURCE)
        (T (RULE-SET (MAPCAR (FORMS-IN SOURCE)
                             (FUNCTION (LAMBDA (ENTRY)
                               (RULE (CDR ENTRY) (CAR ENTRY)))))))))

(DE RULE-SET (RULES)
  "The rule set of RULES."
  (LET ((SET (HASHARRAY))) (PUTHASH ':RULE-SET (LIST RULES) SET) SET))

(DE RULES-OF (SET) "The rules of a rule SET." (CAR (GETHASH ':RULE-SET SET)))

(DE FINAL-P (RULE) "True if RULE drops the old form." (FETCH FINAL OF RULE))

(DE FORMS-IN (SOURCE)
  "The forms of a file or a list, but for (* comments), each (WHERE . FORM)."
  (AND (LISTP SOURCE) (CDR (LAST (FINITE SOURCE)))
       (ERROR "ILLEGAL ARG" NIL
              "a list of rules or pairs must not end in a dot"))
  (LET* ((FILE (AND SOURCE (NLISTP SOURCE) (MKSTRING SOURCE)))
         (WHERE (SOURCE-PLACE FILE)))
    (MAPCON (COND (FILE (READFILE FILE T)) (T SOURCE))
            (FUNCTION (LAMBDA (TAIL)
              ;; An atom has no position, but in a file the cell that holds it has.
              (LET* ((FORM (CAR TAIL))
                     (AT (SOURCE-POSITION (COND (FILE TAIL) (T FORM)))))
                (AND AT (SETQ WHERE (SOURCE-PLACE (CAR AT) (CADR AT))))
                (AND (NEQ (CAR (LISTP FORM)) '*) (LIST (CONS WHERE FORM)))))))))

(DE RULE (FORM WHERE)
  "The rule that FORM spells."
  (OR (AND (LISTP FORM) (EQ (CAR FORM) 'RULE) (LISTP (CDR FORM))
           (CADR FORM) (NLISTP (CADR FORM)))
      (ERROR "BAD RULE" NIL
             (CONCAT WHERE "expected (RULE NAME LEFT => RIGHT), but found "
                     (BRIEF FORM))))
  (LET ((RULE (CREATE RULE
                NAME ← (CADR FORM)
                PRICE ← 1
                WHERE ← WHERE
                SOURCE ← FORM))
        (PARTS (CDDR FORM)))
    (AND (CDR (LAST FORM))
         (MALFORMED RULE
                    "it ends in a dot; a pattern needs parentheses of its own"))
    (OR (CDDR PARTS)
        (MALFORMED RULE "it needs a left side, an operator and a right side"))
    (REPLACE LEFT OF RULE WITH (POP PARTS))
    (READ-OPERATOR RULE (POP PARTS))
    (REPLACE RIGHT OF RULE WITH (POP PARTS))
    (READ-OPTIONS RULE PARTS NIL)
    (CHECK-VARIABLES RULE)
    (REPLACE FORWARD-CALLS OF RULE WITH (CALLS-FOR RULE NIL))
    (REPLACE BACKWARD-CALLS OF RULE WITH (CALLS-FOR RULE T))
    RULE))

(DE CHECK-VARIABLES (RULE)
  "Refuses RULE if, run as it is written, it would need a variable that has no value."
  (LET ((LACKING (LACKING RULE (EQ (FETCH OPERATOR OF RULE) '<=))))
    (AND LACKING
         (MALFORMED RULE (CONCAT (CAR LACKING) " has no value: ")
                    "it is not matched, and undefined: gives it none"))))

(DE MALFORMED (RULE TEXT MORE)
  "Signals that RULE is not well formed. The reason is TEXT, and perhaps MORE."
  (ERROR "BAD RULE"
         (FETCH NAME OF RULE)
         (CONCAT (ABOUT RULE) TEXT (OR MORE ""))))

(DE RULE-NAME (RULE) "RULE's name, for printing." (TEXT (FETCH NAME OF RULE)))

(DE ABOUT (RULE)
  "The start of a message about RULE."
  (CONCAT (FETCH WHERE OF RULE) "rule " (FETCH NAME OF RULE) ": "))

(DE READ-OPERATOR (RULE OPERATOR)
  "Gives RULE its direction."
  (LET ((ROW (ASSOC OPERATOR *OPERATORS*)))
    (OR ROW
        (MALFORMED RULE (BRIEF OPERATOR)
                   (CONCAT " is none of the operators "
                           (CONCAT-WITH " "
                                        (MAPCAR *OPERATORS* (FUNCTION CAR))))))
    (REPLACE OPERATOR OF RULE WITH (CADR ROW))
    (REPLACE FINAL OF RULE WITH (CADDR ROW))))

(DE READ-OPTIONS (RULE OPTIONS SEEN)
  "Gives RULE the OPTIONS that follow those SEEN."
  (LET ((OPTION (CAR OPTIONS)))
    (COND ((NULL OPTIONS))
          ((NOT (MEMB OPTION '(RESTRICT: UNDEFINED: COST:)))
           (MALFORMED RULE (BRIEF OPTION)
                      " is none of the options restrict: undefined: cost:"))
          ((MEMB OPTION SEEN) (MALFORMED RULE OPTION " is given twice"))
          ((NULL (CDR OPTIONS)) (MALFORMED RULE OPTION " has no value"))
          (T (SELECTQ OPTION
               (COST: (READ-COST RULE (CADR OPTIONS)))
               (RESTRICT: (READ-RESTRICTIONS RULE (CADR OPTIONS)))
               (READ-DEFAULTS RULE (CADR OPTIONS)))
             (READ-OPTIONS RULE (CDDR OPTIONS) (CONS OPTION SEEN))))))

(DE READ-COST (RULE COST)
  "Gives RULE what follows cost:."
  (OR (AND (NUMBERP COST) (NOT (MINUSP COST)) (LEQ COST 1000000000000))
      (MALFORMED RULE "cost: needs a number from 0 to 1000000000000"))
  (REPLACE PRICE OF RULE WITH COST))

(DE READ-RESTRICTIONS (RULE CLAUSES)
  "Gives RULE what follows restrict:."
  (OR (CLAUSES-P CLAUSES)
      (MALFORMED RULE "restrict: needs a list of (PATTERN ... FUNCTION)"))
  (REPLACE RESTRICTIONS OF RULE WITH CLAUSES))

(DE READ-DEFAULTS (RULE CLAUSES)
  "Gives RULE what follows undefined:."
  (OR (AND (CLAUSES-P CLAUSES)
           (EVERY CLAUSES
                  (FUNCTION (LAMBDA (CLAUSE)
                    (AND (EQLENGTH CLAUSE 2) (VARIABLE-P (CAR CLAUSE)))))))
      (MALFORMED RULE "undefined: needs a list of (VARIABLE FUNCTION)"))
  (AND (SOME CLAUSES (FUNCTION WANTS-ARGUMENTS-P))
       (MALFORMED RULE "a function under undefined: is given no arguments; "
                  "write (LAMBDA () ...), and use the variables by name"))
  (REPLACE DEFAULTS OF RULE WITH CLAUSES))

;;; A clause is a restriction or a default: a list that ends in a function.

(DE CLAUSES-P (CLAUSES)
  "True of a list of clauses."
  (OR (NULL CLAUSES)
      (AND (LISTP CLAUSES) (LISTP (CAR CLAUSES))
           (NULL (CDR (LAST (CAR CLAUSES))))
           (LET ((FN (FUNCTION-OF (CAR CLAUSES))))
             (COND ((LISTP FN) (EQ (CAR FN) 'LAMBDA))
                   (T (AND FN (LITATOM FN) (NOT (VARIABLE-P FN))))))
           (CLAUSES-P (CDR CLAUSES)))))

(DE FUNCTION-OF (CLAUSE)
  "CLAUSE's function, which may have been quoted."
  (LET ((FN (CAR (LAST CLAUSE))))
    (COND ((MEMB (CAR (LISTP FN)) '(FUNCTION QUOTE)) (CAR (LISTP (CDR FN))))
          (T FN))))

(DE WANTS-ARGUMENTS-P (CLAUSE)
  "True if CLAUSE's function is a LAMBDA with a list of parameters."
  (LET ((FN (FUNCTION-OF CLAUSE)))
    (AND (LISTP FN) (LISTP (CDR FN)) (LISTP (CADR FN)))))

(DE PATTERNS-OF (RESTRICTION)
  "What RESTRICTION's function is given."
  (LDIFF RESTRICTION (LAST RESTRICTION)))

(DE RESTRICTED (RULE)
  "The patterns of all RULE's restrictions."
  (MAPCAR (FETCH RESTRICTIONS OF RULE) (FUNCTION PATTERNS-OF)))
