;;; Reading. READ and its kin take a file and a value for its end, in either order.
;;; With no file they read INFILE while ^Q is true, and else the terminal.

(MODULE MACLISP.INPUT
  "READ, TYI and their kin."
  (USES MACLISP-SWITCHES MACLISP.CHARACTERS MACLISP.SYNTAX MACLISP.TEXT
        MACLISP.FORMS SYS.DIALECTS MACLISP.LISTS MACLISP.FORMATS)
  (VARIABLES IN-LOAD)
  (EXPORTS Y-OR-N-P YES-OR-NO-P SETSYNTAX MAKREADTABLE READCH TYI TYIPEEK
           READLIST LISTEN EOFFN INPUSH *READ *READCH *TYI +TYI)
  (REPLACES READ READLINE))

;;; True within MacLisp's own LOAD, which binds ^Q.
(SETQ IN-LOAD NIL)

(DE PRESENT-INPUT ()
  "The file to read when none is given."
  (COND (MACRO-FILE)
        ((AND ^Q (OPENP (OR (STREAMP INFILE) ""))))
        ((NULL (LOADING-FILE)) T)
        ((AND IN-LOAD (NOT ^Q)) T)
        ;; A file that ends by starting its program leaves the terminal to it.
        ((SKIPSEPRS (LOADING-FILE) READTABLE) (LOADING-FILE))
        (T T)))

(DE FILE? (X)
  "True if X is a file, or T for the terminal."
  (OR (EQ X T) (STREAMP X)))

(DE READING (ARGS ENDED? FN)
  "FN's value for the file among the ARGS, or the other of them if that has ENDED?."
  (LET* ((GIVEN (CAR (SOME ARGS (FUNCTION FILE?))))
         (AT-END (COND (GIVEN (DELQ GIVEN ARGS 1)) (T ARGS)))
         (FILE (OR GIVEN (PRESENT-INPUT))))
    (COND ((NOT (APPLY* ENDED? FILE)) (APPLY* FN FILE))
          ((AND (EQ FILE T) (NOT AT-END)) (SYS.ABANDON T))
          ((EOF-FUNCTION FILE) (AFTER-EOF FILE AT-END ENDED? FN))
          ((OR GIVEN MACRO-FILE (EQ FILE T))
           (COND (AT-END (CAR AT-END)) (T (APPLY* FN FILE))))
          ((AND (NOT AT-END) (EQ FILE INFILE) (STREAMP (CAR INSTACK)))
           (LEAVE FILE)
           (READING NIL ENDED? FN))
          ;; The default file gives way to the terminal.
          (T (SETQ ^Q NIL)
             (COND (AT-END (CAR AT-END)) (T (READING (LIST T) ENDED? FN)))))))

;;; For a file, its function for the end. Under NIL is that of all the others.
(SETQ EOF-FUNCTIONS (HASHARRAY))

;;; What takes its place in TYIPEEK, which calls none.
(SETQ NO-FUNCTIONS (HASHARRAY))

(DE EOF-FUNCTION (FILE)
  "The function to call at the end of FILE, or NIL."
  (AND (STREAMP FILE)
       (CAR (OR (GETHASH FILE EOF-FUNCTIONS) (GETHASH NIL EOF-FUNCTIONS)))))

(DE EOFFN N
  "(EOFFN FILE FN) gives, or sets, the function that gets FILE and READ's value for its end. NIL stands for any file."
  (LET ((FILE (ARG N 1)))
    (AND (GREATERP N 1) (PUTHASH FILE (LIST (ARG N 2)) EOF-FUNCTIONS))
    (OR (EOF-FUNCTION FILE) (CAR (GETHASH FILE EOF-FUNCTIONS)))))

(DE AFTER-EOF (FILE AT-END ENDED? FN)
  "The value of FILE's function for its end. After T reading goes on, and after NIL it leaves FILE first."
  (LET ((VALUE (APPLY* (EOF-FUNCTION FILE) FILE (CAR AT-END))))
    (OR VALUE (LEAVE FILE))
    (COND ((MEMB VALUE '(T NIL)) (READING AT-END ENDED? FN)) (T VALUE))))

(DE LEAVE (FILE)
  "Closes a file that has ended, and if it is INFILE goes back to the one before."
  (AND (OPENP FILE) (CLOSEF FILE))
  (AND (EQ FILE INFILE) (INPUSH -1)))

(DE INPUSH (FILE)
  "Makes FILE the INFILE, and keeps the old one on INSTACK. A number -N goes back N files, and N keeps INFILE N times."
  (COND ((NOT (FIXP FILE))
         (PUSH INSTACK INFILE)
         (SETQ INFILE (OR (STREAMP FILE) T)))
        ((MINUSP FILE)
         (RPTQ (MINUS FILE) (SETQ INFILE (OR (POP INSTACK) T)))
         ;; During a LOAD, T stands for the file that is being loaded.
         (AND (EQ INFILE T) (NOT IN-LOAD) (SETQ ^Q NIL)))
        (T (RPTQ FILE (PUSH INSTACK INFILE))))
  INFILE)

(DE READ N
  "(READ FILE AT-END) gives the next form. Either argument may be left out."
  (READING (ARGS-AFTER N 0)
           (FUNCTION (LAMBDA (FILE) (NOT (SKIPSEPRS FILE READTABLE))))
           (FUNCTION (LAMBDA (FILE) (READ FILE READTABLE)))))

(DE NEXT-CHARACTER (FILE)
  "Takes the next character of FILE."
  (MKSYMBOL (READC FILE)))

(DE NEXT-CODE (FILE)
  "Takes the next character of FILE, as a code."
  (GETCHARN (NEXT-CHARACTER FILE) 1))

(DE CODE-AHEAD (FILE)
  "NEXT-CODE, leaving the character to be read."
  (GETCHARN (MKSYMBOL (PEEKC FILE)) 1))

(DE READCH N
  "(READCH FILE AT-END) gives the next character. Either argument may be left out."
  (READING (ARGS-AFTER N 0) (FUNCTION EOFP) (FUNCTION NEXT-CHARACTER)))

(DE TYI N
  "(TYI FILE AT-END) gives the next character's code. Either argument may be left out."
  (READING (ARGS-AFTER N 0) (FUNCTION EOFP) (FUNCTION NEXT-CODE)))

(DE READLINE N
  "(READLINE FILE AT-END) gives the rest of the line, as a symbol. Either argument may be left out."
  (READING (ARGS-AFTER N 0)
           (FUNCTION EOFP)
           (FUNCTION (LAMBDA (FILE) (SYMBOL-OF (READTEXT FILE))))))

(DE +TYI (FILE)
  "The code of FILE's next character, or -1 at its end."
  (COND ((EOFP FILE) -1) (T (NEXT-CODE FILE))))

(ALIASES (*READ OWN.READ) (*READCH READCH) (*TYI TYI))

(DE TYIPEEK (UNTIL FILE AT-END)
  "TYI, leaving the character to be read. It first skips UNTIL a code, or for T until a form."
  (LET ((EOF-FUNCTIONS NO-FUNCTIONS))
    (READING (COND ((OR AT-END (STREAMP (OR FILE (PRESENT-INPUT))))
                    (APPEND (AND FILE (LIST FILE)) (LIST (OR AT-END -1))))
                   (FILE (LIST FILE)))
             (FUNCTION (LAMBDA (FILE)
               (COND ((EQ UNTIL T) (SKIPSEPRS FILE READTABLE))
                     (UNTIL (WHILE (NOT (OR (EOFP FILE)
                                            (EQ (CODE-AHEAD FILE) UNTIL)))
                              (READC FILE))))
               (EOFP FILE)))
             (FUNCTION CODE-AHEAD))))

(DE LISTEN ()
  "The number of characters typed ahead, of which a program here is shown none."
  0)

(DE READLIST (CHARACTERS)
  "The form that a list of characters spells."
  (LET ((FILE (OPENSTRINGSTREAM (SPELT CHARACTERS))))
    (UNWIND-PROTECT (READ FILE READTABLE) (CLOSEF FILE))))

;;; Questions

(DE Y-OR-N-P N
  "(Y-OR-N-P STRING ARG ...) asks what FORMAT makes, until a line starts with Y or N."
  (ASKED (ARGS-AFTER N 0)
         " (Y or N) "
         (FUNCTION (LAMBDA (WORD) (NTHCHAR WORD 1)))
         'Y
         'N))

(DE YES-OR-NO-P N
  "(YES-OR-NO-P STRING ARG ...) is Y-OR-N-P, for which the whole word must be typed."
  (ASKED (ARGS-AFTER N 0) " (Yes or No) " (FUNCTION MKSYMBOL) 'YES 'NO))

(DE ASKED (QUESTION CHOICES PART YES NO)
  "T or NIL, as soon as that PART of the first word on a line is YES or NO."
  (LET (ANSWER)
    (WHILE (NOT (MEMB ANSWER (LIST YES NO)))
      (FRESHLINE)
      (AND QUESTION (APPLY (FUNCTION FORMAT) (CONS T QUESTION)))
      (PRIN1 CHOICES)
      (LET (TYPED)
        (WHILE (NULL TYPED) (SETQ TYPED (WORDS (TEXT-OF (OWN.READLINE T)))))
        (SETQ ANSWER (APPLY* PART (U-CASE (CAR TYPED))))))
    (EQ ANSWER YES)))

;;; The read table

(DE MAKREADTABLE (STANDARD)
  "A copy of the read table, or for T of the standard one."
  (COPY-TABLE (COND ((EQ STANDARD T) STANDARD-TABLE) (T READTABLE))))

(ALIASES (SETSYNTAX CHANGE-SYNTAX))
