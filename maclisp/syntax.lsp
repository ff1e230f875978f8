;;; The read table, and how a program changes it. MacLisp gave each character a
;;; word of syntax bits, which are turned into the classes of lisp38's tables here.

(MODULE MACLISP.SYNTAX
  "The read table."
  (USES SYS.DIALECTS MACLISP-SWITCHES MACLISP.TEXT)
  (VARIABLES MACRO-FILE STANDARD-TABLE)
  (EXPORTS CHANGE-SYNTAX CLASS-IN SYNTAX-OF TRANSLATION-OF MACRO-OF FRESHLY))

;;; The file that a macro character was met in, while its function runs.
(SETQ MACRO-FILE NIL)

(SETQ STANDARD-TABLE
      (NEW-TABLE '(FOLD T RADIX IBASE PRINT-RADIX BASE POINT T NO-POINT *NOPOINT
                   DOT T ESCAPE 47 BARS 124 LAX T)
                 `((ESCAPE "/") (LETTER "%%[]") (COMMENT ";") (BARS "|")
                   (QUOTE "'")
                   (BACKQUOTE "`") (COMMA ",")
                   ((LEADING-SPLICE ,(FUNCTION OWN.AFTER-SHARP)) "#"))))

;;; Most control characters were letters, as in the name of the altmode, 27.
(SET-CLASS '(1 2 4 5 6 7 8 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30
             31)
           'LETTER STANDARD-TABLE)

(SETQ READTABLE (COPY-TABLE STANDARD-TABLE))

;;; Each is (CLASS BIT WORD): the bit that marks it, and a usual word that has it.
(SETQ CLASS-BITS
      '((SINGLE 200000Q 600500Q) (BLANK 100000Q 500500Q) (OPEN 40000Q 440500Q)
        (CLOSE 10000Q 410500Q) (ESCAPE 2000Q 402500Q)))

(DE KEY-OF (CHARACTER)
  "The number that a read table has a character under."
  (EXCHANGED (CODE-OF CHARACTER)))

(DE CLASS-IN (TABLE CHARACTER)
  "The class of a character, without its function or translation."
  (LET ((KEY (KEY-OF CHARACTER)))
    (OR (CAR (MKLIST (GETHASH KEY TABLE)))
        (SELECTQ KEY (40 'OPEN) (41 'CLOSE) (34 'STRING)
          (COND ((LEQ KEY 32) 'BLANK) (T 'LETTER))))))

(DE CHANGE-SYNTAX (CHARACTER SYNTAX MORE)
  "Makes a character a MACRO or SPLICING one that calls MORE, or SINGLE, or like another."
  (LET ((KEY (KEY-OF CHARACTER)))
    (AND (EQ KEY (CHCON1 ".")) SYNTAX (PUTHASH 'DOT NIL READTABLE))
    (PUTHASH KEY
             (SELECTQ SYNTAX
               (MACRO (MACRO-ENTRY 'MACRO MORE))
               (SPLICING (MACRO-ENTRY 'SPLICE MORE))
               (TRANSLATED (CLASS-FOR SYNTAX CHARACTER) MORE KEY))
             READTABLE)
    T))

(DE CLASS-FOR (SYNTAX CHARACTER)
  "The class that SYNTAX asks for: bits, SINGLE, a character, or NIL for no change."
  (COND ((NULL SYNTAX)
         (OR (GETHASH (KEY-OF CHARACTER) READTABLE)
             (CLASS-IN READTABLE CHARACTER)))
        ((EQ SYNTAX 'SINGLE) 'SINGLE)
        ((FIXP SYNTAX)
         (OR (CAAR (SOME CLASS-BITS
                         (FUNCTION (LAMBDA (ROW) (BITTEST SYNTAX (CADR ROW))))))
             'LETTER))
        (T (OR (GETHASH (KEY-OF SYNTAX) STANDARD-TABLE)
               (CLASS-IN STANDARD-TABLE SYNTAX)))))

(DE TRANSLATED (CLASS TRANSLATION KEY)
  "The entry for a character of CLASS that is read as TRANSLATION, if there is one."
  (LET ((NAME (CAR (MKLIST CLASS))))
    (COND ((AND TRANSLATION (MEMB NAME '(LETTER SINGLE)))
           (LIST NAME (KEY-OF TRANSLATION)))
          (T CLASS))))

(DE MACRO-ENTRY (CLASS FN)
  "The entry for a macro character, or for a letter if there is no FN."
  (COND (FN (LIST CLASS `(LAMBDA (MACRO-FILE) (APPLY* ',FN)) FN))
        (T 'LETTER)))

(DE FRESHLY (FN)
  "Calls FN with the standard read table, and then keeps the changes that it made."
  (LET ((OUTER READTABLE) (READTABLE (COPY-TABLE STANDARD-TABLE)))
    (PROG1 (APPLY* FN)
           (MAPHASH READTABLE
                    (FUNCTION (LAMBDA (ENTRY KEY)
                      (OR (EQ ENTRY (GETHASH KEY STANDARD-TABLE))
                          (PUTHASH KEY ENTRY OUTER))))))))

;;; For STATUS

(DE SYNTAX-OF (CHARACTER)
  "A character's syntax bits."
  (LET ((CLASS (CLASS-IN READTABLE CHARACTER)))
    (SELECTQ CLASS
      (LETTER (LET ((CODE (TRANSLATION-OF CHARACTER)))
                (COND ((AND (LEQ 65 CODE) (LEQ CODE 90)) 1)
                      ((AND (LEQ 48 CODE) (LEQ CODE 57)) 4)
                      (T 2))))
      ((SPLICE LEADING-SPLICE COMMENT) 404540Q)
      (OR (CADDR (ASSOC CLASS CLASS-BITS)) 404500Q))))

(DE TRANSLATION-OF (CHARACTER)
  "The code of the character that this one is read as."
  (LET ((KEY (KEY-OF CHARACTER)))
    (OR (FIXP (CADR (LISTP (GETHASH KEY READTABLE))))
        (CHCON1 (U-CASE (CONCAT (CHARACTER KEY)))))))

(DE MACRO-OF (CHARACTER)
  "(FN NIL) for a program's macro character, (FN SPLICING) for a splicing one, else NIL."
  (LET ((ENTRY (LISTP (GETHASH (KEY-OF CHARACTER) READTABLE))))
    (AND (CDDR ENTRY)
         (LIST (CADDR ENTRY) (AND (EQ (CAR ENTRY) 'SPLICE) 'SPLICING)))))
