;;; Reading and printing. They go by a read table, and so keep case. While a file
;;; is being loaded, it is the primary input.

(MODULE INTERLISP.IO
  "Reading and printing."
  (USES SYS.DIALECTS INTERLISP.TABLES)
  (EXPORTS READ%' RATOMS RSTRING SKREAD READP RAISE RADIX PRIN3 PRIN4 LISPXPRIN2
           LISPXSPACES
           LISPXTAB PRINTDEF PRETTYPRINT)
  (REPLACES INPUT READ RATOM READC PEEKC READLINE SKIPSEPRS EOFP PRINT PRIN2
            LISPXPRINT FRESHLINE LINELENGTH))

(DEFVAR *RAISED* NIL "True if what is typed is read in upper case.")

(DE INPUT (FILE)
  "The primary input: T for the terminal, or the file being loaded. FILE becomes the new one."
  (PROG1 (SOURCE NIL)
         (AND FILE (INPUT (OR (EQ FILE (LOADING-FILE)) FILE)))))

(DE SOURCE (FILE)
  "The file that an input function reads when it is given FILE."
  (COND (FILE) ((NEQ (INPUT) T) (INPUT)) ((LOADING-FILE)) (T T)))

(DE INPUT-TABLE (FILE TABLE)
  "The table that an input function goes by when it is given FILE and TABLE."
  (COND ((AND *RAISED* (EQ (SOURCE FILE) T))
         (LET ((FOLDING (COPYREADTABLE TABLE)))
           (PUTHASH 'FOLD T FOLDING)
           FOLDING))
        (T (GETREADTABLE TABLE))))

(DE RAISE (ON)
  "Has what is typed read in upper case, or for NIL as it is; gives the old setting."
  (PUTHASH 'FOLD (AND ON T) (GETREADTABLE T))
  (PROG1 *RAISED* (SETQ *RAISED* ON)))

(DE READ (FILE TABLE)
  "The next form."
  (READ (OR FILE (SOURCE))
        (COND (*RAISED* (INPUT-TABLE FILE TABLE)) (T (GETREADTABLE TABLE)))))

(DE READ%' (FILE TABLE)
  "The read macro for a quotation mark, which is an atom if no form starts right after it."
  (COND ((OR (EOFP FILE)
             (MEMB (GETSYNTAX (CHCON1 (PEEKC FILE)) TABLE)
                   '(SEPRCHAR RIGHTPAREN RIGHTBRACKET)))
         '%')
        (T (LIST 'QUOTE (OWN.READ FILE TABLE)))))

(DE SKREAD (FILE ALREADY-READ TABLE)
  "Skips the next form and gives NIL, or a closing bracket and gives that."
  (AND ALREADY-READ
       (ERROR "ILLEGAL ARG" ALREADY-READ "only a whole form can be skipped"))
  (OR TABLE (SETQ TABLE (EVALV 'FILERDTBL)))
  (COND ((MEMB (OWN.SKIPSEPRS FILE TABLE) '(%) %]))
         (OWN.READC FILE))
        (T (OWN.READ FILE TABLE) NIL)))

(DE RATOM (FILE TABLE)
  "The next atom. A break character is one by itself."
  (LET ((FILE (OR FILE (SOURCE)))
        (TABLE (COND (*RAISED* (INPUT-TABLE FILE TABLE))
                     (T (GETREADTABLE TABLE)))))
    (COND ((EQ (SKIPSEPRS FILE TABLE) '%") (READC FILE))
          (T (READ-TOKEN FILE TABLE)))))

(DE RATOMS (END FILE TABLE)
  "A list of the atoms that come before the atom END."
  (LET (ATOMS NEXT)
    (WHILE (NEQ (SETQ NEXT (OWN.RATOM FILE TABLE)) END)
      (SETQ ATOMS (CONS NEXT ATOMS)))
    (DREVERSE ATOMS)))

(DE RSTRING (FILE TABLE)
  "A string of the characters up to the next break character or separator."
  (LET ((FILE (SOURCE FILE)) CHARACTERS)
    (WHILE (NOT (AT-END-OF-ATOM FILE TABLE))
      (AND (SYNTAXP (CHCON1 (PEEKC FILE)) 'ESCAPE TABLE) (READC FILE))
      (SETQ CHARACTERS (CONS (READC FILE) CHARACTERS)))
    (CONCATLIST (DREVERSE CHARACTERS))))

(DE READC (FILE)
  "The next character, as an atom."
  (READC (OR FILE (SOURCE))))

(DE PEEKC (FILE)
  "READC, leaving the character to be read again."
  (PEEKC (OR FILE (SOURCE))))

(DE READLINE (FILE TABLE)
  "A list of the forms on the rest of the line, by default the terminal's."
  (COND ((READTABLEP FILE) (OWN.READLINE T FILE)) ; the manual's order
        (T (READLINE (OR FILE (INPUT)) (INPUT-TABLE FILE TABLE)))))

(DE SKIPSEPRS (FILE TABLE)
  "Skips separators. Gives the next character, or NIL if there is none."
  (SKIPSEPRS (SOURCE FILE) (GETREADTABLE TABLE)))

(DE EOFP (FILE)
  "T if no character is left."
  (EOFP (SOURCE FILE)))

(DE READP (FILE)
  "T if a file has more to read. For the terminal it is NIL: typing ahead is not seen."
  (AND (NEQ (SOURCE FILE) T) (NOT (EOFP (SOURCE FILE)))))

;;; Printing

(DE PRINT (X FILE TABLE)
  "Writes X so that READ reads it back, then ends the line. Gives X."
  (PRINT X FILE (GETREADTABLE TABLE)))

(DE PRIN2 (X FILE TABLE)
  "PRINT, without ending the line."
  (PRIN2 X FILE (GETREADTABLE TABLE)))

(DE PRIN3 (X FILE)
  "PRIN1, leaving the POSITION as it was."
  (LET ((COLUMN (POSITION FILE)))
    (PROG1 (PRIN1 X FILE) (POSITION FILE COLUMN))))

(DE PRIN4 (X FILE TABLE)
  "PRIN2, leaving the POSITION as it was."
  (PRIN3 (MKSTRING X T (GETREADTABLE TABLE)) FILE)
  X)

(DE FRESHLINE (FILE)
  "Ends the line and gives T, unless nothing is on it."
  (PROG1 (NOT (ZEROP (POSITION FILE))) (FRESHLINE FILE)))

(DE LINELENGTH (N FILE)
  "The width that output is laid out to. N changes it, but not for one FILE alone."
  (OR (MEMB FILE (LIST NIL T (OUTPUT)))
      (MEMB N (LIST NIL (LINELENGTH)))
      (ERROR "ILLEGAL ARG" FILE "a file cannot have a line length of its own"))
  (LINELENGTH N))

(DE RADIX (N)
  "Gives 10, the radix in which numbers are printed. Any other N is an error."
  (OR (MEMB N '(NIL 10))
      (ERROR "ILLEGAL ARG" N "numbers are only printed in radix 10"))
  10)

(ALIASES (LISPXPRINT OWN.PRINT)
         (LISPXPRIN2 OWN.PRIN2) (LISPXSPACES SPACES) (LISPXTAB TAB))

(DE PRINTDEF (EXPR LEFT DEF TAILFLG FNSLST FILE)
  "Lays EXPR out from the column LEFT; with TAILFLG, each of its elements."
  (MAPC (COND (TAILFLG EXPR) (T (LIST EXPR)))
        (FUNCTION (LAMBDA (FORM)
          (AND (FIXP LEFT) (TAB LEFT (COND (TAILFLG 0) (T T)) FILE))
          (PRIN1 (PP.TEXT FORM (POSITION FILE) NIL NIL (GETREADTABLE)) FILE)))))

(DE PRETTYPRINT (FNS)
  "Lays out the definition of each of the FNS, and gives them."
  (MAPC FNS
        (FUNCTION (LAMBDA (FN)
          (PRINTDEF (LIST FN (OR (GETD FN) (ERROR "NOT PRINTABLE" FN))))
          (TERPRI))))
  FNS)
