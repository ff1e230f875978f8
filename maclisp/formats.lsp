;;; FORMAT. Its string is first read into a list of items: strings, and directives.
;;; The text is made whole before any of it is printed.

(MODULE MACLISP.FORMATS
  "FORMAT."
  (USES SYS.COMMON MACLISP-SWITCHES MACLISP.CHARACTERS MACLISP.TEXT
        MACLISP.FORMS MACLISP.OUTPUT)
  (EXPORTS FORMAT FERROR))

;;; MARKS has the : and @ that were given. The CLAUSES of ~[ and ~{ are lists of
;;; items, and DEFAULT is true if ~:; came before the last.
(RECORD DIRECTIVE (LETTER PARAMS MARKS CLAUSES DEFAULT))

(SETQ NEWLINE (CONCAT (ASCII 13)))

(DE FORMAT N
  "(FORMAT FILE STRING ARG ...) prints to FILE, or for T as PRINC does, or for NIL gives a string."
  (LET ((FILE (ARG N 1)) (ARGS (ARGS-AFTER N 2)))
    (COND (FILE (PRINC (FORMATTED (ARG N 2)
                                  ARGS
                                  (POSITION (STREAMP FILE)))
                       (AND (NEQ FILE T) FILE))
                NIL)
          (T (FORMATTED (ARG N 2) ARGS 0)))))

(DE FERROR N
  "(FERROR CONDITION STRING ARG ...) signals an error whose message FORMAT makes."
  (ERROR (FORMATTED (ARG N 2) (ARGS-AFTER N 2) 0)))

(DE FORMATTED (CONTROL ARGS COLUMN)
  "The text for a CONTROL string and its ARGS, which is to start in COLUMN."
  (LET ((ALL-ARGS ARGS) (REST (UNPACK (TEXT-OF CONTROL))) PIECES)
    (LET ((ITEMS (READ-ITEMS)))
      (AND REST (COMPLAIN "this closes nothing"))
      (CATCH ':CUT-SHORT (RUN ITEMS)))
    (CONCATLIST (DREVERSE PIECES))))

(DE COMPLAIN (WHY)
  "Signals an error in the string."
  (ERROR "FORMAT ERROR" CONTROL WHY))

;;; Reading the string, whose unread characters are REST

(DE READ-ITEMS ()
  "The items up to the end, or to a directive that ends a clause, which is left in REST."
  (LET (ITEMS ENDED)
    (WHILE (AND REST (NOT ENDED))
      (LET ((ITEM (COND ((EQ (CAR REST) '~) (POP REST) (READ-DIRECTIVE))
                        (T (CONCAT (POP REST))))))
        (COND ((AND (LISTP ITEM) (MEMB (FETCH LETTER OF ITEM) '(%; %] })))
               (PUSH REST ITEM)
               (SETQ ENDED T))
              (T (PUSH ITEMS ITEM)))))
    (DREVERSE ITEMS)))

(DE READ-DIRECTIVE ()
  "The directive that follows a tilde."
  (LET ((PARAMS (LIST (READ-PARAM))) MARKS)
    (WHILE (EQ (CAR REST) '%,) (POP REST) (NCONC1 PARAMS (READ-PARAM)))
    (WHILE (MEMB (CAR REST) '(: @)) (PUSH MARKS (POP REST)))
    (OR REST (COMPLAIN "it ends in a directive"))
    (LET ((NEW (CREATE DIRECTIVE
                 LETTER ← (U-CASE (POP REST))
                 PARAMS ← PARAMS
                 MARKS ← MARKS)))
      (COND ((MEMB (FETCH LETTER OF NEW) '(%[ {)) (READ-CLAUSES NEW))
            ((EQ (FETCH LETTER OF NEW) (ASCII 13))
             (WHILE (AND (NOT (MEMB ': MARKS))
                         REST
                         (MEMB (CHCON1 (CAR REST)) '(9 32)))
               (POP REST))
             (COND ((MEMB '@ MARKS) NEWLINE) (T "")))
            (T NEW)))))

(DE READ-PARAM ()
  "A number, V, # or NIL."
  (COND ((EQ (CAR REST) '%') (POP REST) (CHCON1 (POP REST)))
        ((MEMB (CAR REST) '(V %v #)) (U-CASE (POP REST)))
        (T (LET (N)
             (WHILE (FIXP (CAR REST))
               (SETQ N (PLUS (TIMES 10 (OR N 0)) (POP REST))))
             N))))

(DE READ-CLAUSES (OPENING)
  "OPENING, with the clauses up to its closing bracket."
  (LET ((CLAUSE (READ-ITEMS))
        (END (OR (POP REST) (COMPLAIN "a bracket is never closed"))))
    (REPLACE CLAUSES OF OPENING WITH (NCONC1 (FETCH CLAUSES OF OPENING) CLAUSE))
    (COND ((EQ (FETCH LETTER OF END) '%;)
           (REPLACE DEFAULT OF OPENING WITH (FETCH MARKS OF END))
           (READ-CLAUSES OPENING))
          (T OPENING))))

;;; Making the text, from the ARGS that are left

(DE RUN (ITEMS)
  "Adds the text of the ITEMS."
  (EACH (ITEM ITEMS) (COND ((STRINGP ITEM) (EMIT ITEM)) (T (OBEY ITEM)))))

(DE EMIT (TEXT)
  "Adds a string, and keeps count of the COLUMN."
  (PUSH PIECES TEXT)
  (EACH (CODE (CHCON TEXT))
    (SETQ COLUMN (COND ((EQ CODE 10) 0) (T (ADD1 COLUMN))))))

(DE NEXT-ARG ()
  "Takes the next argument."
  (OR ARGS (COMPLAIN "there are too few arguments"))
  (POP ARGS))

(DE OBEY (DIRECTIVE)
  "Adds the text of one directive."
  (LET* ((PARAMS (MAPCAR (FETCH PARAMS OF DIRECTIVE)
                         (FUNCTION (LAMBDA (PARAM)
                           (SELECTQ PARAM
                             (V (NEXT-ARG))
                             (# (LENGTH ARGS))
                             PARAM)))))
         (N (CAR PARAMS))
         (COLON (MEMB ': (FETCH MARKS OF DIRECTIVE)))
         (AT (MEMB '@ (FETCH MARKS OF DIRECTIVE))))
    (SELECTQ (FETCH LETTER OF DIRECTIVE)
      (A (PADDED (TEXT-OF (NEXT-ARG)) N (CADDDR PARAMS) AT))
      (S (PADDED (MKSTRING (NEXT-ARG) T READTABLE) N (CADDDR PARAMS) AT))
      (D (IN-RADIX 10 PARAMS))
      (O (IN-RADIX 8 PARAMS))
      (B (IN-RADIX 2 PARAMS))
      (R (IN-RADIX (OR N (COMPLAIN "~R needs a radix here")) (CDR PARAMS)))
      ((F E) (EMIT (CONCAT (ROUNDED (FLOAT (NEXT-ARG)) N))))
      ($ (EMIT (FIXED (NEXT-ARG) (OR N 2))))
      (C (EMIT (SPELT (LIST (NEXT-ARG)))))
      (P (AND COLON (BACK 1))
         (EMIT (COND ((EQ (NEXT-ARG) 1) (COND (AT "y") (T "")))
                     (AT "ies")
                     (T "s"))))
      (%% (RPTQ (OR N 1) (EMIT NEWLINE)))
      (& (RPTQ (DIFFERENCE (OR N 1) (COND ((ZEROP COLUMN) 1) (T 0)))
           (EMIT NEWLINE)))
      (| (EMIT (CONCAT (ASCII 12))))
      (~ (RPTQ (OR N 1) (EMIT "~")))
      (X (RPTQ (OR N 1) (EMIT " ")))
      (T (RPTQ (MAX (DIFFERENCE (OR N 1) COLUMN) (OR (CADR PARAMS) 1))
           (EMIT " ")))
      (* (COND (COLON (BACK (OR N 1))) (T (RPTQ (OR N 1) (NEXT-ARG)))))
      (G (SETQ ARGS (NTH ALL-ARGS (ADD1 (OR N 0)))))
      (^ (AND (COND (N (ZEROP N)) (T (NULL ARGS))) (THROW ':CUT-SHORT NIL)))
      (%[ (RUN (CHOSEN DIRECTIVE N COLON AT)))
      ({ (ITERATE (CAR (FETCH CLAUSES OF DIRECTIVE)) N COLON AT))
      (COMPLAIN (CONCAT "there is no directive ~"
                        (FETCH LETTER OF DIRECTIVE))))))

(DE BACK (N)
  "Goes back N arguments."
  (SETQ ARGS (NLEFT ALL-ARGS (PLUS N (LENGTH ARGS)))))

(DE PADDED (TEXT WIDTH PAD ON-LEFT)
  "Adds TEXT, filled out to WIDTH with spaces or the character PAD."
  (OR ON-LEFT (EMIT TEXT))
  (RPTQ (DIFFERENCE (OR WIDTH 0) (NCHARS TEXT))
    (EMIT (CONCAT (ASCII (OR PAD 32)))))
  (AND ON-LEFT (EMIT TEXT)))

(DE IN-RADIX (BASE PARAMS)
  "Adds the next argument in the radix BASE. The PARAMS are a width and a character to pad with."
  (LET ((*NOPOINT T))
    (PADDED (TEXT-OF (NEXT-ARG)) (CAR PARAMS) (CADR PARAMS) T)))

(DE ROUNDED (X DIGITS)
  "X to so many significant DIGITS, if they are given."
  (COND ((OR (NULL DIGITS) (ZEROP X)) X)
        (T (LET ((SHIFT (DIFFERENCE (SUB1 DIGITS)
                                    (OWN.FIX (QUOTIENT (LOG (ABS X))
                                                       (LOG 10))))))
             (MKATOM (CONCAT (FIXR (TIMES X (EXPT 10.0 SHIFT)))
                             "E"
                             (MINUS SHIFT)))))))

(DE CHOSEN (DIRECTIVE N COLON AT)
  "The clause of a ~[ that its parameter N or the next argument chooses."
  (LET ((CLAUSES (FETCH CLAUSES OF DIRECTIVE)))
    (COND (COLON (COND ((NEXT-ARG) (CADR CLAUSES)) (T (CAR CLAUSES))))
          (AT (COND ((CAR ARGS) (CAR CLAUSES)) (T (NEXT-ARG))))
          (T (LET ((I (OR N (NEXT-ARG))))
               (CAR (OR (AND (GEQ I 0) (NTH CLAUSES (ADD1 I)))
                        (AND (FETCH DEFAULT OF DIRECTIVE) (LAST CLAUSES)))))))))

(DE ITERATE (ITEMS MOST BY-LISTS ON-REST)
  "Runs the ITEMS of a ~{ over the next argument, or the rest of them, at MOST so often."
  (LET* ((ARGS (COND (ON-REST (PROG1 ARGS (SETQ ARGS NIL))) (T (NEXT-ARG))))
         (ALL-ARGS ARGS))
    (CATCH ':CUT-SHORT
      (WHILE (AND ARGS (NEQ MOST 0))
        (LET ((BEFORE ARGS))
          (COND (BY-LISTS (LET* ((ARGS (NEXT-ARG)) (ALL-ARGS ARGS))
                            (CATCH ':CUT-SHORT (RUN ITEMS))))
                (T (RUN ITEMS)))
          (COND (MOST (SETQ MOST (SUB1 MOST)))
                ((EQ ARGS BEFORE)
                 (COMPLAIN "a ~{ takes no argument, and would never end"))))))))
