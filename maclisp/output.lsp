;;; Printing. FILES is a file, T for the terminal, or a list of those. With none,
;;; output goes to the terminal unless ^W is true, and to OUTFILES if ^R is.

(MODULE MACLISP.OUTPUT
  "PRINT, TYO and their kin."
  (USES SYS.DIALECTS SYS.COMMON MACLISP-SWITCHES MACLISP.CHARACTERS
        MACLISP.TEXT)
  (EXPORTS PRINC TYO CHARPOS LINEL FORCE-OUTPUT CURSORPOS SPRINTER SPRINT
           GRINDEF CHRCT +TYO *PRINT *PRIN1 *PRINC *TERPRI *TYO)
  (REPLACES PRINT PRIN1 TERPRI))

(DE TARGETS (FILES)
  "The files that FILES means. The terminal is NIL, lisp38's primary output, and NUL is none."
  (MAPCONC (OR (MKLIST FILES) (CONS T (AND ^R OUTFILES)))
           (FUNCTION (LAMBDA (FILE)
             (COND ((EQ FILE 'NUL) NIL)
                   ((NOT (OR (MEMB FILE '(T NIL)) (OPENP FILE)))
                    (ERROR "FILE NOT OPEN" FILE "the file is not open"))
                   ((NEQ FILE T) (LIST FILE))
                   ((OR (NOT ^W) (EQ FILES T)) (LIST NIL)))))))

(SETQ CARRIAGE-RETURN (CONCAT (ASCII 13)))
(SETQ LINE-FEED (CONCAT (ASCII 10)))

;;; The files whose last text was a carriage return alone.
(SETQ RETURNED NIL)

(DE WRITE (TEXT FILES)
  "Writes a string. A line feed ends the line, unless a carriage return just has."
  (EACH (FILE (TARGETS FILES))
    (COND ((NOT (EQUAL TEXT LINE-FEED)) (PRIN1 TEXT FILE))
          ((NOT (AND (MEMB FILE RETURNED) (ZEROP (POSITION FILE))))
           (TERPRI FILE)))
    (AND RETURNED (SETQ RETURNED (REMOVE FILE RETURNED)))
    (AND (EQUAL TEXT CARRIAGE-RETURN) (PUSH RETURNED FILE)))
  T)

(DE WRITE-FORM (X SLASHED FILES)
  "Writes X, perhaps SLASHED. The terminal gets as much as PRINLEVEL and PRINLENGTH allow."
  (COND ((AND (LISTP X) (OR PRINLEVEL PRINLENGTH))
         (EACH (FILE (TARGETS FILES))
           (WRITE (COND (FILE (SHOWN X SLASHED)) (T (ABRIDGED X SLASHED 0)))
                  (OR FILE T))))
        (T (WRITE (SHOWN X SLASHED) FILES)))
  T)

(DE SHOWN (X SLASHED)
  "The text of X, as PRIN1 has it if SLASHED, and else as PRINC does."
  (COND (SLASHED (MKSTRING X T READTABLE)) (T (TEXT-OF X))))

(DE ABRIDGED (X SLASHED DEPTH)
  "SHOWN, with # for a list that lies too deep, and ... for the rest of one that is too long."
  (COND ((NLISTP X) (SHOWN X SLASHED))
        ((AND PRINLEVEL (GEQ DEPTH PRINLEVEL)) "#")
        (T (LET (PARTS (COUNT 0))
             (WHILE (AND (LISTP X) (NEQ COUNT PRINLENGTH))
               (PUSH PARTS (ABRIDGED (POP X) SLASHED (ADD1 DEPTH)))
               (SETQ COUNT (ADD1 COUNT)))
             (COND ((LISTP X) (PUSH PARTS "..."))
                   (X (PUSH PARTS (CONCAT ". " (SHOWN X SLASHED)))))
             (CONCAT "(" (CONCAT-WITH " " (DREVERSE PARTS)) ")")))))

(DE PRIN1 (X FILES)
  "Prints X so that READ reads it back."
  (WRITE-FORM X T FILES))

(DE PRINC (X FILES)
  "Prints X without slashes or quotation marks."
  (WRITE-FORM X NIL FILES))

(DE TYO (CODE FILES)
  "Prints the character that has CODE."
  (WRITE (CONCAT (ASCII CODE)) FILES))

(DE TERPRI (FILES)
  "Ends the line."
  (EACH (FILE (TARGETS FILES)) (TERPRI FILE))
  (SETQ RETURNED NIL))

(DE PRINT (X FILES)
  "Starts a new line, and prints X as PRIN1 does, and a space."
  (OWN.TERPRI FILES)
  (OWN.PRIN1 X FILES)
  (WRITE " " FILES))

(DE CHARPOS (FILE) "The column that FILE has got to." (POSITION (STREAMP FILE)))

(DE CHRCT (FILE)
  "The room that is left on FILE's line."
  (DIFFERENCE (LINELENGTH) (CHARPOS FILE)))

(ALIASES (*PRINT OWN.PRINT)
         (*PRIN1 OWN.PRIN1)
         (*PRINC PRINC)
         (*TERPRI OWN.TERPRI)
         (*TYO TYO)
         (+TYO TYO))

(DE LINEL (FILE WIDTH)
  "The width of a line, which WIDTH changes."
  (LINELENGTH (AND WIDTH (GREATERP WIDTH 0) WIDTH))
  (LINELENGTH))

(DE FORCE-OUTPUT (FILES)
  "Sends on what is waiting to be written."
  (MAPC (TARGETS FILES) (FUNCTION FORCEOUTPUT))
  T)

(DE CURSORPOS (CODE)
  "Starts a fresh line for A, or for C, which cleared the screen. Gives NIL, as on a printing terminal."
  (AND (MEMB CODE '(A C)) (NOT ^W) (FRESHLINE))
  NIL)

(DE SPRINT (X)
  "Prints X laid out from the present column."
  (MAPC (TARGETS) (FUNCTION (LAMBDA (FILE) (PPRINT X FILE)))))

(DE SPRINTER (X)
  "Prints X laid out, on a new line."
  (OWN.TERPRI)
  (SPRINT X))

(DEFMACRO GRINDEF NAMES "Prints definitions, as PP does." `(PP ,@NAMES))
