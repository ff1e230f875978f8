;;; The parser of infix CLISP, which climbs the operators' levels. It takes its
;;; tokens from the front of *TOKENS*. Words that it cannot parse are left as they
;;; were written, and so fail as any other unbound atom does.
;;;
;;; Forms are built from quoted names, not by backquote, so that CAR and the rest
;;; mean what they do in the program.

(IN-MODULE INTERLISP.CLISP)

(DE PARSE (WORDS PARSER)
  "A list of what the function PARSER makes of all the WORDS, or NIL."
  (CATCH 'UNPARSED
    (LET* ((*TOKENS* (TOKENS WORDS))
           (RESULT (AND (SOME *TOKENS* (FUNCTION NLISTP))
                        (LIST (APPLY* PARSER)))))
      (AND (NULL *TOKENS*) RESULT))))

(DE GIVE-UP () "Ends the PARSE in progress." (THROW 'UNPARSED NIL))

(DE SPELT-OUT (ATOM)
  "A list of the form that ATOM stands for, or NIL."
  (PARSE (LIST ATOM) (FUNCTION (LAMBDA () (EXPRESSION 0)))))

(DE INFIX-FORM (FORM)
  "A list of the form that (A + B) or (X←1 Y←2) stands for, or NIL."
  (LET ((FORMS (AND (LENGTH FORM) (CAR (PARSE FORM (FUNCTION SEQUENCE))))))
    (COND ((NULL FORMS) NIL)
          ((NULL (CDR FORMS)) FORMS)
          ((ASSIGNSP (CAR FORM) (CADR FORM)) (LIST (CONS 'PROGN FORMS))))))

(DE ASSIGNSP (X NEXT)
  "True if the word X, before NEXT, starts an assignment."
  (AND (LITATOM X) (OR (ARROWP (NTHCHAR (WORD NEXT) 1)) (CDR (SPLIT X)))))

(DE INFIX-CALL (START WORDS)
  "A list of the form for a call that has the elements of START, and then WORDS."
  (PARSE WORDS
         (FUNCTION (LAMBDA () (OPERATIONS (APPEND START (ARGUMENTS)) 0)))))

(DE FORMS (WORDS)
  "The forms that WORDS stand for."
  (COND ((ANY-OPENP WORDS) (ALL-SPELT-OUT WORDS)) (T WORDS)))

(DE ALL-SPELT-OUT (WORDS)
  "FORMS, with atoms such as X:1 translated even if no word is open."
  (OR (CAR (PARSE WORDS (FUNCTION SEQUENCE))) WORDS))

(DE SEGMENT (WORDS)
  "FORMS, for WORDS that may start with a call that lacks its parentheses."
  (COND ((AND (CDR WORDS)
              (FUNCTIONP (CAR WORDS))
              (NOT (ASSIGNSP (CAR WORDS) (CADR WORDS))))
         (LIST WORDS))
        (T (FORMS WORDS))))

;;; The grammar

(DE SEQUENCE ()
  "The forms that the rest of the tokens make."
  (LET (FORMS)
    (WHILE *TOKENS* (SETQ FORMS (CONS (OPERATIONS (TERM) 0) FORMS)))
    (DREVERSE FORMS)))

(DE ARGUMENTS ()
  "The forms up to the end, or to an operator such as GT that is looser than a call."
  (LET (FORMS)
    (WHILE (TERM-AHEADP) (SETQ FORMS (CONS (EXPRESSION 4) FORMS)))
    (DREVERSE FORMS)))

(DE EXPRESSION (LEVEL)
  "A form whose operators are all tighter than LEVEL."
  (OPERATIONS (COND ((LESSP LEVEL 4) (CALL-OR-TERM)) (T (TERM))) LEVEL))

(DE OPERATIONS (LEFT LEVEL)
  "The form LEFT, with the operators after it that are tighter than LEVEL."
  (WHILE (GREATERP (OR (LEVEL (OPERATOR-AHEAD)) 0) LEVEL)
    (SETQ LEFT
          (COND ((TAKE '~) (LIST 'NOT (OPERATION LEFT (NEXT))))
                (T (OPERATION LEFT (NEXT))))))
  LEFT)

(DE OPERATION (LEFT OPERATOR)
  "The form for a binary OPERATOR, whose right operand comes next."
  (SELECTQ OPERATOR
    ((← _) (ASSIGNMENT LEFT (EXPRESSION 6)))
    (: (SELECTION LEFT (TERM)))
    (:: (NTH-TAIL LEFT (OR (FIXP (TERM)) (GIVE-UP))))
    (LIST (MEANING OPERATOR) LEFT (EXPRESSION (LEVEL OPERATOR)))))

(DE CALL-OR-TERM ()
  "A term; but a function's name takes what follows as its arguments."
  (COND ((AND (LISTP (CAR *TOKENS*)) (FUNCTIONP (CAAR *TOKENS*)))
         (LET* ((NAME (TERM)) (ARGS (ARGUMENTS)))
           (CONS NAME ARGS)))
        (T (TERM))))

(DE TERM ()
  "An operand, with its prefix operators."
  (LET ((TOKEN (NEXT)))
    (SELECTQ TOKEN
      (- (LIST 'MINUS (EXPRESSION 10)))
      (~ (LIST 'NOT (OPERATIONS (CALL-OR-TERM) 10)))
      (%' (LIST 'QUOTE (TERM)))
      (< (BRACKETED))
      (CAR (OR (LISTP TOKEN) (GIVE-UP))))))

(DE NEXT ()
  "Takes the next token."
  (PROG1 (OR (CAR *TOKENS*) (GIVE-UP)) (SETQ *TOKENS* (CDR *TOKENS*))))

(DE TAKE (OPERATOR)
  "Takes the next token if it is OPERATOR."
  (AND (EQ (CAR *TOKENS*) OPERATOR) (NEXT)))

(DE OPERATOR-AHEAD ()
  "The next token; but in ~= and ~GT, the operator that is negated."
  (COND ((AND (EQ (CAR *TOKENS*) '~) (LESSP (OR (LEVEL (CADR *TOKENS*)) 6) 6))
         (CADR *TOKENS*))
        (T (CAR *TOKENS*))))

(DE TERM-AHEADP ()
  "True if the next token can start a term."
  (OR (LISTP (OPERATOR-AHEAD)) (MEMB (OPERATOR-AHEAD) '(- ~ %' <))))

;;; Colons and arrows

(DE SELECTION (FORM KEY)
  "The form for FORM:KEY, where KEY is a position, a field or a pattern."
  (COND ((LISTP KEY)
         (LET ((ARROW (OR (TAKE '=>) (TAKE '->))))
           (MATCHER FORM KEY ARROW (AND ARROW (EXPRESSION 4)))))
        ((AND (LITATOM KEY) (FIELD-PATH KEY))
         (CALL 'FETCH (LIST (FIELD-PATH KEY) 'OF FORM)))
        ((OR (NOT (FIXP KEY)) (ZEROP KEY)) (GIVE-UP))
        ((MINUSP KEY) (LIST 'CAR (NTH-TAIL FORM KEY)))
        (T (LIST 'CAR (NTH-TAIL FORM (SUB1 KEY))))))

(DE NTH-TAIL (FORM N)
  "The form for FORM without its first N elements, or for its last -N."
  (COND ((ZEROP N) FORM)
        ((EQ N -1) (LIST 'LAST FORM))
        ((MINUSP N) (LIST 'NLEFT FORM (MINUS N)))
        ((GREATERP N 8) (LIST 'CDR (LIST 'NTH FORM N)))
        (T (LIST 'CDR (NTH-TAIL FORM (SUB1 N))))))

(DE ASSIGNMENT (PLACE VALUE)
  "The form for PLACE←VALUE. As in Interlisp, X:1←Y gives the cell."
  (COND ((CONSTANTP PLACE) (GIVE-UP))
        ((NLISTP PLACE) (LIST 'SETQ PLACE VALUE))
        (T (SELECTQ (CAR PLACE)
             (CAR (LIST 'RPLACA (CADR PLACE) VALUE))
             (CDR (LIST 'RPLACD (CADR PLACE) VALUE))
             (LAST (LIST 'RPLACD (LIST 'NLEFT (CADR PLACE) 2) VALUE))
             (NLEFT (LIST 'RPLACD
                          (LIST 'NLEFT (CADR PLACE) (LIST 'ADD1 (CADDR PLACE)))
                          VALUE))
             (CLISP.UPDATE PLACE (FUNCTION (LAMBDA (OLD) VALUE)))))))

;;; Angle brackets

(DE BRACKETED ()
  "The form that builds the list up to the next >."
  (COND ((TAKE '>) NIL)
        (T (LET* ((MARK (OR (TAKE '!) (TAKE '!!)))
                  (FORM (OPERATIONS (TERM) 0))
                  (REST (BRACKETED)))
             (COND ((AND MARK (NULL REST)) FORM)
                   ((EQ MARK '!) (LIST 'APPEND FORM REST))
                   ((EQ MARK '!!) (LIST 'NCONC FORM REST))
                   (T (LIST 'CONS FORM REST)))))))
