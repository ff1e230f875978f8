;;; A translated grammar, printed as a file that SWI-Prolog can load.

(DE LOGIC.LIST-PROGRAM (PROGRAM)
  "Prints how to call PROGRAM, the declarations that it needs, and its clauses."
  (PRINTLN ":- encoding(utf8).")
  (PRINTLN ":- style_check(-singleton).")
  (MAPC '(PREFIX INFIX POSTFIX) (FUNCTION LOGIC.LIST-OPERATORS))
  (PRINTLN "%% To parse a list of Words: ?- "
           (LOGIC.WRITE (LOGIC.PROGRAM-QUERY PROGRAM) T)
           ".")
  (LET (LAST)
    (MAPC (LOGIC.BY-PREDICATE (LOGIC.PROGRAM-CLAUSES PROGRAM))
          (FUNCTION (LAMBDA (CLAUSE)
            (OR (EQ LAST (SETQ LAST (LOGIC.DEFINED-BY CLAUSE))) (TERPRI))
            (LOGIC.LIST-CLAUSE (CDR CLAUSE)))))))

(DE LOGIC.DEFINED-BY (CLAUSE)
  "The name/arity that CLAUSE, (LINE . TERM), belongs to."
  (LET ((TERM (CDR CLAUSE)))
    (LOGIC.CATEGORY (COND ((LOGIC.PL-IS TERM ':- 2)
                           (CAR (LOGIC.ARGUMENTS TERM)))
                          (T TERM)))))

(DE LOGIC.BY-PREDICATE (CLAUSES)
  "CLAUSES with directives first, and each predicate's together and in order."
  (LET ((GROUPS (HASHARRAY)) (ALL (LIST NIL)))
    (PUTHASH ':-/1 (LIST NIL) GROUPS)
    (MAPC CLAUSES
          (FUNCTION (LAMBDA (CLAUSE)
            (LET ((KEY (LOGIC.DEFINED-BY CLAUSE)))
              (PUTHASH KEY (TCONC (GETHASH KEY GROUPS) CLAUSE) GROUPS)))))
    (MAPHASH GROUPS (FUNCTION (LAMBDA (GROUP) (LCONC ALL (CAR GROUP)))))
    (CAR ALL)))

(DE LOGIC.LIST-OPERATORS (PLACE)
  "Prints a declaration of each operator for PLACE that is not standard."
  (MAPHASH (LOGIC.OPERATOR-TABLE PLACE)
           (FUNCTION (LAMBDA (ENTRY NAME)
             (LET ((PRIORITY (LOGIC.OPERATOR-PRIORITY ENTRY))
                   (TYPE (LOGIC.OPERATOR-TYPE ENTRY PLACE)))
               (OR (SOME LOGIC.STANDARD-OPERATORS
                         (FUNCTION (LAMBDA (ROW)
                           (AND (EQ (CAR ROW) PRIORITY) (EQUAL (CADR ROW) TYPE)
                                (MEMBER (MKSTRING NAME) (CDDR ROW))))))
                   (PRINTLN ":- op("
                            PRIORITY
                            ", "
                            TYPE
                            ", ("
                            (LOGIC.WRITE NAME)
                            ")).")))))))

(DE LOGIC.OPERATOR-TYPE (ENTRY PLACE)
  "An operator's type, such as xfy, as a string."
  (LET ((PRIORITY (LOGIC.OPERATOR-PRIORITY ENTRY)))
    (CONCAT (COND ((EQ PLACE 'PREFIX) "")
                  ((EQ (LOGIC.OPERATOR-LEFT ENTRY) PRIORITY) "y")
                  (T "x"))
            "f"
            (COND ((EQ PLACE 'POSTFIX) "")
                  ((EQ (LOGIC.OPERATOR-RIGHT ENTRY) PRIORITY) "y")
                  (T "x")))))

(DE LOGIC.LIST-CLAUSE (TERM)
  "Prints a clause on one line if it fits, and else with a goal to a line."
  (LET* ((TERM (LOGIC.WITH-NAMES TERM (LOGIC.WRITE-NAMING TERM)))
         (RULE (LOGIC.PL-IS TERM ':- 2))
         (HEAD (LOGIC.WRITE (COND (RULE (CADR TERM)) (T TERM)) T))
         (GOALS (AND RULE
                     (MAPCAR (LOGIC.CONJUNCTS (CADDR TERM))
                             (FUNCTION LOGIC.GOAL-TEXT))))
         (LONG (GREATERP (PLUS (NCOLUMNS HEAD)
                               (NCOLUMNS (CONCATLIST GOALS))
                               (TIMES 2 (LENGTH GOALS)))
                         77))
         (MARK " :-"))
    (PRIN1 HEAD)
    (MAPC GOALS
          (FUNCTION (LAMBDA (GOAL)
            (PRIN1 MARK)
            (COND (LONG (TERPRI) (SPACES 4)) (T (SPACES 1)))
            (PRIN1 GOAL)
            (SETQ MARK ","))))
    (AND (EQ (LOGIC.CHARACTER-CLASS (NTHCHARCODE (OR (CAR (LAST GOALS)) HEAD)
                                                 -1))
             'SYMBOL)
         (SPACES 1))
    (PRINTLN ".")))

(DE LOGIC.WITH-NAMES (TERM NAMES)
  "TERM with each variable named as the alist NAMES has it."
  (COND ((NLISTP TERM) TERM)
        ((LOGIC.VARIABLE-P TERM) (ASSOC (LOGIC.NUMBER-OF TERM) NAMES))
        (T (CONS (LOGIC.FUNCTOR TERM)
                 (MAPCAR (LOGIC.ARGUMENTS TERM)
                         (FUNCTION (LAMBDA (PART)
                           (LOGIC.WITH-NAMES PART NAMES))))))))

(DE LOGIC.CONJUNCTS (GOAL)
  "The goals that commas join in GOAL."
  (COND ((LOGIC.PL-IS GOAL '%, 2)
         (MAPCONC (LOGIC.ARGUMENTS GOAL) (FUNCTION LOGIC.CONJUNCTS)))
        (T (LIST GOAL))))

(DE LOGIC.GOAL-TEXT (GOAL)
  "GOAL as it is written between commas."
  (LET ((ENTRY (AND (LOGIC.COMPOUND-P GOAL) (LOGIC.WRITE-OPERATOR-OF GOAL))))
    (COND ((AND ENTRY (GREATERP (LOGIC.OPERATOR-PRIORITY ENTRY) 999))
           (CONCAT "(" (LOGIC.WRITE GOAL T) ")"))
          (T (LOGIC.WRITE GOAL T)))))
