;;; The forms whose arguments are not simply forms: those that start with one of
;;; CLISP's words, and COND and its like. Each is respelt with its words in upper
;;; case and its infix parts in prefix form.

(IN-MODULE INTERLISP.CLISP)

(DEFVAR *STATEMENTS*
  (HASHARRAY)
  "For each first word, a function from that and a form to the new form, or to NIL.")

(DE SET-STATEMENTS (WORDS RESPELL)
  "Has the function RESPELL take the forms that start with any of the WORDS."
  (MAPC WORDS (FUNCTION (LAMBDA (WORD) (PUTHASH WORD RESPELL *STATEMENTS*)))))

(SET-STATEMENTS '(FOR WHILE COUNT) (FUNCTION ITERATION))

(SET-STATEMENTS '(MATCH) (FUNCTION RESPELL-MATCH))

(SET-STATEMENTS '(SETQ SETN) (FUNCTION RESPELL-SETQ))

(SET-STATEMENTS '(PROGN SELECTQ) (FUNCTION RESPELL-PROGN))

(SET-STATEMENTS '(PROG) (FUNCTION RESPELL-PROG))

(SET-STATEMENTS '(COND) (FUNCTION RESPELL-COND))

(SET-STATEMENTS '(IF) (FUNCTION RESPELL-IF))

(SET-STATEMENTS '(FETCH FFETCH REPLACE FREPLACE) (FUNCTION RESPELL-ACCESS))

(SET-STATEMENTS '(CREATE) (FUNCTION RESPELL-CREATE))

(SET-STATEMENTS '(TYPE? WITH) (FUNCTION RESPELL-NAMED))

(SET-STATEMENTS '(PUSH PUSHNEW PUSHLIST POP ADD SWAP CHANGE)
                (FUNCTION RESPELL-CHANGE))

(SET-STATEMENTS '(/REPLACE /PUSH /PUSHNEW /PUSHLIST /POP /ADD /SWAP /CHANGE)
                (FUNCTION RESPELL-UNDOABLE))

(SET-STATEMENTS '(PRINTOUT) (FUNCTION RESPELL-PRINTOUT))

(SET-STATEMENTS '(RECORD TYPERECORD DATATYPE ARRAYRECORD PROPRECORD ASSOCRECORD
                  ATOMRECORD ACCESSFNS)
                (FUNCTION RESPELL-DECLARATION))

(DE STATEMENT (WORD FORM)
  "A list of FORM as WORD takes it; NIL if it needs no change or is no CLISP."
  (LET ((NEW (APPLY* (GETHASH WORD *STATEMENTS*) WORD FORM)))
    (AND NEW (NOT (SAME-ELEMENTSP NEW FORM)) (LIST NEW))))

(DE SAME-ELEMENTSP (ONE OTHER)
  "True if two lists have the very same elements."
  (WHILE (AND (LISTP ONE) (LISTP OTHER) (EQ (CAR ONE) (CAR OTHER)))
    (SETQ ONE (CDR ONE))
    (SETQ OTHER (CDR OTHER)))
  (AND (NLISTP ONE) (NLISTP OTHER)))

(DE CALL (WORD ARGS)
  "A call of the prelude's macro WORD, even if the program has a WORD of its own."
  (CONS (COND ((USERSP WORD) (PACK* 'CLISP. WORD)) (T WORD)) ARGS))

(DE RESPELT (WORDS KEYWORDS TRANSLATE)
  "WORDS, with the KEYWORDS in upper case, and what a function makes of the rest."
  (LET ((NEXT (KEYWORD-TAIL WORDS KEYWORDS)))
    (APPEND (APPLY* TRANSLATE (UNCOMMENTED (LDIFF WORDS NEXT)))
            (AND NEXT
                 (CONS (WORD (CAR NEXT))
                       (RESPELT (CDR NEXT) KEYWORDS TRANSLATE))))))

(DE KEYWORD-TAIL (WORDS KEYWORDS)
  "The tail of WORDS that starts with one of the KEYWORDS, in any case."
  (SOME WORDS (FUNCTION (LAMBDA (X) (MEMB (WORD X) KEYWORDS)))))

;;; Lisp's own special forms

(DE RESPELL-SETQ (WORD FORM)
  "SETQ VARIABLE FORM"
  (AND (ANY-OPENP (CDDR FORM))
       (CAR (INFIX-CALL (LIST (CAR FORM) (CADR FORM)) (CDDR FORM)))))

(DE RESPELL-PROGN (WORD FORM)
  "PROGN FORM ..., which is also how the compiler offers any other body."
  (AND (ANY-OPENP (CDR FORM)) (CONS (CAR FORM) (ALL-SPELT-OUT (CDR FORM)))))

(DE RESPELL-PROG (WORD FORM)
  "PROG VARIABLES STATEMENT ... An assignment is no label, unless a GO names it."
  (AND (OR (ANY-OPENP (CDDR FORM)) (SOME (CDDR FORM) (FUNCTION ASSIGNSP)))
       (LET ((*BOUND* (APPEND (NAMES (CADR FORM)) (LABELS FORM) *BOUND*)))
         (LIST* (CAR FORM) (CADR FORM) (ALL-SPELT-OUT (CDDR FORM))))))

(DE NAMES (VARIABLES)
  "The names in a list of VARIABLES, each X or (X FORM)."
  (MAPCAR VARIABLES (FUNCTION (LAMBDA (X) (CAR (MKLIST X))))))

(DE LABELS (X)
  "The labels that the GOs within X name."
  (COND ((NLISTP X) NIL)
        ((EQ (WORD (CAR X)) 'GO) (LIST (CAR (LISTP (CDR X)))))
        ((EQ (CAR X) 'QUOTE) NIL)
        (T (MAPCONC X (FUNCTION LABELS)))))

(DE RESPELL-COND (WORD FORM)
  "COND CLAUSE ..."
  (AND (SOME (CDR FORM) (FUNCTION ANY-OPENP))
       (CONS (CAR FORM)
             (MAPCAR (CDR FORM)
                     (FUNCTION (LAMBDA (CLAUSE)
                       (COND ((UNCOMMENTED (LIST CLAUSE)) (FORMS CLAUSE))
                             (T CLAUSE))))))))

;;; CLISP's words

(DE RESPELL-IF (WORD FORM)
  "IF TEST THEN FORM ..."
  (CALL WORD
        (COND ((KEYWORD-TAIL (CDR FORM) '(THEN ELSE ELSEIF))
               (RESPELT (CDR FORM) '(IF THEN ELSE ELSEIF) (FUNCTION SEGMENT)))
              (T (FORMS (CDR FORM))))))

(DE RESPELL-MATCH (WORD FORM)
  "MATCH FORM WITH PATTERN, and perhaps an arrow and a form."
  (LET* ((WITH (KEYWORD-TAIL (CDR FORM) '(WITH)))
         (REST (UNCOMMENTED (CDDR WITH))))
    (AND WITH
         (OR (MEMB (CAR REST) '(NIL => ->))
             (FAIL REST "only => or -> may follow the pattern"))
         (MATCHER
           (OPERAND WORD (SEGMENT (UNCOMMENTED (LDIFF (CDR FORM) WITH))))
           (CADR WITH)
           (CAR REST)
           (AND REST (ONE-FORM (SEGMENT (CDR REST))))))))

(DE RESPELL-ACCESS (WORD FORM)
  "FETCH FIELD OF X, or REPLACE FIELD OF X WITH Y."
  (AND (OR (NOT (USERSP WORD)) (KEYWORD-TAIL (CDDR FORM) '(OF WITH)))
       (CALL WORD
             (CONS (CADR FORM)
                   (RESPELT (CDDR FORM) '(OF WITH) (FUNCTION SEGMENT))))))

(DE RESPELL-CREATE (WORD FORM)
  "CREATE NAME FIELD ← X ... USING OLD"
  (CALL WORD
        (CONS (CADR FORM)
              (RESPELT (CDDR FORM) '(USING COPYING REUSING SMASHING)
                       (FUNCTION ASSIGNMENTS)))))

(DE ASSIGNMENTS (WORDS)
  "WORDS, with one form after each arrow. The arrows themselves stay."
  (COND ((NOT (ANY-OPENP WORDS)) WORDS)
        ((ARROWP (CADR WORDS))
         (LET ((END (ASSIGNMENT-TAIL (CDDDR WORDS))))
           (APPEND (LIST (CAR WORDS) (CADR WORDS))
                   (FORMS (LDIFF (CDDR WORDS) END))
                   (ASSIGNMENTS END))))
        ((ARROWP (NTHCHAR (WORD (CADR WORDS)) 1))
         (ASSIGNMENTS (CONS (CAR WORDS)
                            (APPEND (SPLIT (CADR WORDS)) (CDDR WORDS)))))
        ((AND (CDR (SPLIT (CAR WORDS)))
              (NOT (ARROWP (CAR (SPLIT (CAR WORDS)))))
              (OR (OPENP (CAR WORDS)) (JOINSP (CADR WORDS))))
         (ASSIGNMENTS (APPEND (SPLIT (CAR WORDS)) (CDR WORDS))))
        (T (LET ((END (ASSIGNMENT-TAIL (CDR WORDS))))
             (APPEND (COND ((ASSIGNSP (CAR WORDS)) (LDIFF WORDS END))
                           (T (FORMS (LDIFF WORDS END))))
                     (ASSIGNMENTS END))))))

(DE ASSIGNMENT-TAIL (WORDS)
  "The tail of WORDS at which the first assignment starts."
  (WHILE (AND WORDS (NOT (ASSIGNSP (CAR WORDS) (CADR WORDS))))
    (SETQ WORDS (CDR WORDS)))
  WORDS)

(DE JOINSP (X)
  "True if the word X starts with a binary operator."
  (AND (OPENP X) (OR (LEVEL (WORD X)) (LEVEL (NTHCHAR X 1)))))

(DE RESPELL-NAMED (WORD FORM)
  "A word, the name of a record, and forms."
  (CALL WORD (CONS (CADR FORM) (FORMS (CDDR FORM)))))

(DE RESPELL-CHANGE (WORD FORM)
  "A word, a place, and forms. With a constant for a place, it is the program's own."
  (AND (OR (NOT (USERSP WORD)) (NOT (CONSTANTP (CADR FORM))))
       (CALL WORD
             (LET ((*BOUND* (CONS 'DATUM *BOUND*)))
               (COND ((SOME (CDR FORM) (FUNCTION SELECTSP))
                      (ALL-SPELT-OUT (CDR FORM)))
                     (T (FORMS (CDR FORM))))))))

(DE RESPELL-UNDOABLE (WORD FORM)
  "The statement without its slash, which let the history list undo it."
  (LET ((PLAIN (SUBATOM WORD 2)))
    (APPLY* (GETHASH PLAIN *STATEMENTS*) PLAIN FORM)))

(DE SELECTSP (X)
  "True if X is an atom with a colon, such as L:1, which may be a place."
  (AND (LITATOM X) (STRPOS ":" X)))

(DE CONSTANTP (FORM)
  "True if FORM is quoted, or is its own value."
  (COND ((LISTP FORM) (EQ (CAR FORM) 'QUOTE))
        (T (OR (NOT (LITATOM FORM)) (MEMB FORM '(NIL T))))))

(DE RESPELL-PRINTOUT (WORD FORM)
  "PRINTOUT FILE COMMAND ..."
  (CALL WORD
        (MAPCAR (FORMS (CDR FORM))
                (FUNCTION (LAMBDA (X)
                  (COND ((EQ (NTHCHAR (WORD X) 1) '%.) (WORD X)) (T X)))))))

(DE RESPELL-DECLARATION (WORD FORM)
  "A record's name and fields, and lists such as (TYPE? FORM)."
  (AND (CDDR FORM)
       (CALL WORD
             (LIST* (CADR FORM) (CADDR FORM)
                    (MAPCAR (CDDDR FORM) (FUNCTION RESPELL-CLAUSE))))))

(DE RESPELL-CLAUSE (X)
  "Part of the tail of a record's declaration. A call of CREATE names a record first."
  (COND ((AND (EQLENGTH (LISTP X) 2) (MEMB (WORD (CAR X)) '(TYPE? CREATE))
              (NEQ (CAR X) (WORD (CAR X)))
              (NOT (AND (EQ (WORD (CAR X)) 'CREATE) (LITATOM (CADR X)))))
         (CONS (WORD (CAR X)) (CDR X)))
        (T X)))
