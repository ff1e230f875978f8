;;; Pretty-printing values and definitions.

(DE PRETTY_PRINT (FN)
  "Prints the definition of the function FN, laid out, and gives FN."
  (COND ((AND (LITATOM FN) (GETD FN)) (PP.SHOW-FUNCTION FN))
        (T (ERROR "NOT A FUNCTION" FN "it has no definition to print")))
  FN)

(DF PP PP.NAMES
  "Prints each function, or else variable, as a form that defines it again."
  (MAPC PP.NAMES (FUNCTION PP.SHOW))
  PP.NAMES)

(DE PPRINT (X FILE)
  "Prints X laid out from the current column, ends the line, and gives X."
  (PRIN1 (PP.TEXT X (POSITION FILE) (LINELENGTH)) FILE)
  (TERPRI FILE)
  X)

(DE PP.TEXT (X COLUMN WIDTH QUOTES)
  "X laid out from COLUMN to WIDTH, as a string; with QUOTES, as source code."
  (LET* ((COLUMN (OR COLUMN 0))
         (WIDTH (OR WIDTH (LINELENGTH)))
         (TALL (OR QUOTES (GREATERP (PLUS COLUMN (NCOLUMNS X T)) WIDTH)))
         (ROLE (COND ((OR QUOTES (PP.FORMP X)) 'CODE) (T 'DATA))))
    (SUBSTRING (OUTPUT-OF (SPACES COLUMN)
                          (PP.LAY-OUT (PP.VALUE-ITEM X QUOTES) ROLE WIDTH TALL))
               (ADD1 COLUMN))))

(DE PP.FORMP (X)
  "True if X looks like a call of a function, and not like a list of names."
  (AND (LISTP X)
       (LITATOM (CAR X))
       (GETD (CAR X))
       (NOT (CIRCULARP X))
       (SOME X (FUNCTION LISTP))))

(DE PP.SHOW (PP.NAME)
  "Prints the definition of a name, or else its value."
  (COND ((NOT (LITATOM PP.NAME))
         (ERROR "ARG NOT LITATOM" PP.NAME "PP takes names, without quotes"))
        ((GETD PP.NAME) (PP.SHOW-FUNCTION PP.NAME))
        ((BOUNDP PP.NAME)
         (PP.SHOW-FORM (LIST 'SETQ PP.NAME (KWOTE (EVAL PP.NAME)))))
        (T (ERROR "NOT PRINTABLE" PP.NAME
                  "it has no definition and no value"))))

(DE PP.SHOW-FUNCTION (NAME)
  "Prints a form that defines the function NAME, or a comment if it is in Go."
  (COND ((LISTP (GETD NAME)) (PP.SHOW-FORM (PP.DEFINING-FORM NAME (GETD NAME))))
        (T (FRESHLINE)
           (PRINTLN "; " NAME " is a builtin, of type " (FNTYP NAME) "."))))

(DE PP.SHOW-FORM (FORM)
  "Prints FORM as source code, on lines of its own."
  (FRESHLINE)
  (PRINTLN (PP.TEXT FORM 0 (LINELENGTH) T)))

(SETQ PP.DEFINERS '((LAMBDA . DE) (NLAMBDA . DF) (MACRO . DEFMACRO)))

(DE PP.DEFINING-FORM (NAME DEFINITION)
  "A form that gives NAME this DEFINITION."
  (LET ((DEFINER (CDR (ASSOC (CAR DEFINITION) PP.DEFINERS))))
    (COND ((AND DEFINER (LISTP (CDR DEFINITION)))
           (LIST* DEFINER NAME (CDR DEFINITION)))
          (T (LIST 'PUTD (KWOTE NAME) (KWOTE DEFINITION))))))
