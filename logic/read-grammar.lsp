;;; Reading a grammar: the choice of notation, the start term, and what the
;;; readers of all notations share. The result is as in grammar.lsp.

(DE READ-GRAMMAR (FILE)
  "The grammar in a .pl, .pamps, .cfg or .lsp file. Nothing in it is run."
  (SETQ FILE (MKSTRING FILE))
  (SELECTQ (LOGIC.EXTENSION FILE)
    ((PL PRO DCG) (LOGIC.READ-PL (FILE-TEXT FILE) FILE))
    (PAMPS (LOGIC.READ-PAMPS (FILE-TEXT FILE) FILE))
    ((CFG PCFG) (LOGIC.READ-CFG (FILE-TEXT FILE) FILE))
    (LSP (LOGIC.READ-LSP FILE))
    (LOGIC.BAD-GRAMMAR
      FILE NIL
      "the name of a grammar's file must end in .pl, .pamps, .cfg or .lsp")))

(DE LOGIC.EXTENSION (FILE)
  "What follows the last dot in FILE's name, as a symbol in upper case."
  (LET ((AT (NCHARS FILE)))
    (WHILE (AND (GREATERP AT 0) (NEQ (NTHCHARCODE FILE AT) 46)) (ADD AT -1))
    (AND (LESSP 0 AT)
         (LESSP AT (NCHARS FILE))
         (MKSYMBOL (U-CASE (SUBSTRING FILE (ADD1 AT)))))))

(DE LOGIC.NEW-GRAMMAR (FILE NOTATION START RULES CLAUSES)
  "A grammar whose start is START, or else any instance of the first head."
  (OR RULES (LOGIC.BAD-GRAMMAR FILE NIL "there is no grammar rule"))
  (LOGIC.GRAMMAR FILE NOTATION
                 (OR START (LOGIC.MOST-GENERAL (LOGIC.HEAD (CAR RULES))))
                 RULES CLAUSES))

(DE LOGIC.MOST-GENERAL (TERM FROM)
  "TERM with a new variable for each argument, numbered FROM a number or 0."
  (COND ((NLISTP TERM) TERM)
        (T (CONS (LOGIC.FUNCTOR TERM)
                 (LOGIC.NEW-VARIABLES (OR FROM 0)
                                      (LENGTH (LOGIC.ARGUMENTS TERM)))))))

(DE LOGIC.NEW-VARIABLES (FROM COUNT)
  "COUNT variables without names, numbered from FROM."
  (LET (VARIABLES)
    (RPTQ COUNT (PUSH VARIABLES (LOGIC.VARIABLE (PLUS FROM RPTN -1) NIL)))
    VARIABLES))

;;; The start term

(DE LOGIC.READ-START (TEXT GRAMMAR)
  "The start term that TEXT spells in GRAMMAR's notation. A name is enough."
  (LET* ((NOTATION (LOGIC.NOTATION GRAMMAR))
         (START (SELECTQ NOTATION
                  (CFG (LOGIC.CFG-START TEXT))
                  (PAMPS (LOGIC.PAMPS-START TEXT))
                  (LISP (LOGIC.LSP-START TEXT))
                  (LOGIC.READ-TERM TEXT)))
         (HEADS (LOGIC.HEADS-NAMED (LOGIC.FUNCTOR START) GRAMMAR)))
    (COND ((LOGIC.VARIABLE-P START)
           (LOGIC.BAD-START TEXT GRAMMAR "a variable is not a nonterminal"))
          ((MEMBER (LOGIC.MOST-GENERAL START) HEADS) START)
          ((AND (NLISTP START) HEADS (NULL (CDR HEADS))) (CAR HEADS))
          (T (LOGIC.BAD-START TEXT GRAMMAR (LOGIC.NO-RULE START GRAMMAR))))))

(DE LOGIC.HEADS-NAMED (NAME GRAMMAR)
  "The most general term for each nonterminal called NAME that has a rule."
  (LET (HEADS)
    (MAPC (LOGIC.RULES GRAMMAR)
          (FUNCTION (LAMBDA (RULE)
            (COND ((EQ (LOGIC.FUNCTOR (LOGIC.HEAD RULE)) NAME)
                   (SETQ HEADS
                         (UNION (LIST (LOGIC.MOST-GENERAL (LOGIC.HEAD RULE)))
                                HEADS)))))))
    (DREVERSE HEADS)))

(DE LOGIC.BAD-START (TEXT GRAMMAR REASON)
  "Signals that parsing cannot start from TEXT."
  (ERROR "BAD START" TEXT
         (CONCAT (LOGIC.SOURCE-PLACE (LOGIC.FILE GRAMMAR)) REASON)))

;;; Rules

(DE LOGIC.NUMBERED-RULE (HEAD LINE BODY)
  "A rule with its variables numbered in order of appearance, names kept."
  (LET* (LOGIC.MET
         (HEAD (LOGIC.NUMBERED HEAD))
         (BODY (MAPCAR BODY
                       (FUNCTION (LAMBDA (ITEM)
                         (CONS (LOGIC.KIND ITEM)
                               (LOGIC.NUMBERED (LOGIC.TERM ITEM))))))))
    (LOGIC.RULE HEAD (LENGTH LOGIC.MET) LINE BODY)))

(DE LOGIC.NUMBERED (TERM)
  "TERM with the variables that LOGIC.MET has for its own, adding new ones."
  (COND ((NLISTP TERM) TERM)
        ((LOGIC.VARIABLE-P TERM)
         (LOGIC.MET-VARIABLE (LOGIC.NUMBER-OF TERM) (LOGIC.NAME-OF TERM)))
        (T (CONS (LOGIC.FUNCTOR TERM)
                 (MAPCAR (LOGIC.ARGUMENTS TERM) (FUNCTION LOGIC.NUMBERED))))))

(DE LOGIC.MET-VARIABLE (KEY NAME)
  "The variable for KEY in the alist LOGIC.MET; for NIL, always a new one."
  (OR (AND KEY (CDR (ASSOC KEY LOGIC.MET)))
      (CDAR (PUSH LOGIC.MET
                  (CONS KEY (LOGIC.VARIABLE (LENGTH LOGIC.MET) NAME))))))

(DE LOGIC.NAMED-VARIABLE (SPELLING)
  "The variable that LOGIC.MET has for SPELLING, under a name that Prolog takes."
  (COND ((EQ SPELLING '_) (LOGIC.MET-VARIABLE NIL NIL))
        (T (LOGIC.MET-VARIABLE (OR SPELLING 'LOGIC.NIL)
                               (AND (LOGIC.WRITE-BARE-P (L-CASE SPELLING))
                                    (EQ (LOGIC.CHARACTER-CLASS
                                          (CHCON1 (U-CASE SPELLING)))
                                        'UPPER)
                                    (L-CASE SPELLING T))))))

(DE LOGIC.CONJOINED (GOALS)
  "The term (GOAL, ...), or true."
  (LET* ((BACKWARD (REVERSE GOALS))
         (TERM (COND (GOALS (POP BACKWARD)) (T '%t%r%u%e))))
    (WHILE BACKWARD (SETQ TERM (LIST '%, (POP BACKWARD) TERM)))
    TERM))

(DE LOGIC.IMPLICATION (HEAD GOALS)
  "The term HEAD :- GOAL, ..., or the fact HEAD."
  (COND (GOALS (LIST ':- HEAD (LOGIC.CONJOINED GOALS))) (T HEAD)))

;;; Messages

(DE LOGIC.SOURCE-PLACE (FILE LINE COLUMN)
  "The start of a message, FILE:LINE:COLUMN:, with as much as is known."
  (COND ((AND FILE COLUMN) (CONCAT FILE ":" LINE ":" COLUMN ": "))
        ((AND FILE LINE) (CONCAT FILE ":" LINE ": "))
        (FILE (CONCAT FILE ": "))
        (LINE (CONCAT "line " LINE ": "))
        (T "")))

(DE LOGIC.BAD-GRAMMAR (FILE LINE REASON)
  "Signals a fault of the grammar in FILE."
  (ERROR "BAD GRAMMAR" NIL (CONCAT (LOGIC.SOURCE-PLACE FILE LINE) REASON)))

(DE LOGIC.BAD-NOTATION (FILE LINE COLUMN REASON)
  "Signals a syntax error in FILE."
  (ERROR "SYNTAX ERROR" NIL
         (CONCAT (LOGIC.SOURCE-PLACE FILE LINE COLUMN) REASON)))

(DE LOGIC.GRAMMAR-WARNING (FILE LINE REASON)
  "Warns of something doubtful in FILE."
  (WARN (LOGIC.SOURCE-PLACE FILE LINE) "warning: " REASON))
