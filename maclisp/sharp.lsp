;;; What follows a #. The syntax came in 1979, and older programs have names such
;;; as #BLOCK, so a # that starts none of these forms is a letter.

(MODULE MACLISP.SHARP
  "The # macro character."
  (USES MACLISP-SWITCHES MACLISP.TEXT MACLISP.SYNTAX)
  (VARIABLES FEATURES)
  (EXPORTS AFTER-SHARP FEATURE?))

(SETQ FEATURES (LIST 'MACLISP 'PDP10 'ITS 'BIGNUM 'NEWIO 'SORT 'LISP38))

(SETQ CHARACTER-NAMES
      '((NULL . 0) (ALPHA . 2) (BETA . 3) (EPSILON . 6) (BELL . 7)
        (BACKSPACE . 8) (BS . 8)
        (TAB . 9) (LINEFEED . 10) (LF . 10) (VT . 11) (FORM . 12)
        (FORMFEED . 12) (FF . 12)
        (RETURN . 13) (NEWLINE . 13) (CR . 13) (NL . 13) (ALTMODE . 27)
        (ALT . 27)
        (BACK-NEXT . 31) (SPACE . 32) (SP . 32) (DELETE . 127) (RUBOUT . 127)
        (HELP . 2120)))

;;; True while a form is read only to be dropped. It may be in another Lisp's syntax.
(SETQ SKIPPING NIL)

;;; The loaded files in which #M, #Q or #N has stood alone. There #QLISTP is no name.
(SETQ CONDITIONAL-FILES NIL)

(DE AFTER-SHARP (FILE)
  "A list of the form that a # starts, or NIL if it hides one."
  (LET ((NEXT (U-CASE (MKSYMBOL (PEEKC FILE)))))
    (COND ((MEMB NEXT '(%' / \ ^ + - %. %, %%))
           (READC FILE)
           (AFTER-MARK NEXT FILE))
          ((AND (MEMB NEXT '(M Q N)) (MEMB FILE CONDITIONAL-FILES))
           (READC FILE)
           (FORM-IF (EQ NEXT 'M) FILE))
          ((AND SKIPPING (MEMB NEXT '(%( %"))) (LIST (NEXT-FORM FILE)))
          ((ENDS-NAME? NEXT) (LIST '#))
          (T (AFTER-WORD (CONCAT (NEXT-FORM FILE)) FILE)))))

(DE NEXT-FORM (FILE) "The next form in FILE." (READ FILE READTABLE))

(DE ENDS-NAME? (CHARACTER)
  "True if a name cannot go on with this character."
  (NOT (MEMB (CLASS-IN READTABLE CHARACTER) '(LETTER LEADING-SPLICE))))

(DE AFTER-MARK (MARK FILE)
  "AFTER-SHARP, when a mark has followed the #."
  (SELECTQ MARK
    (%' (LIST (LIST 'FUNCTION (NEXT-FORM FILE))))
    (/ (LIST (NEXT-CODE FILE)))
    (^ (LIST (LOGAND (NEXT-CODE FILE) 31)))
    (\ (LIST (COND ((AND SKIPPING (ENDS-NAME? (MKSYMBOL (PEEKC FILE))))
                    (NEXT-CODE FILE))
                   (T (NAMED-CODE (NEXT-FORM FILE))))))
    (+ (FORM-IF (FEATURE? (NEXT-FORM FILE)) FILE))
    (- (FORM-IF (NOT (FEATURE? (NEXT-FORM FILE))) FILE))
    (%% (LIST (OWN.MACROEXPAND (CODE-TO-RUN FILE))))
    (LIST (EVAL (CODE-TO-RUN FILE)))))

(DE AFTER-WORD (WORD FILE)
  "AFTER-SHARP, when letters or digits have followed the #."
  (LET* ((R (STRPOS "R" WORD))
         (RADIX (SELECTQ (NTHCHAR WORD 1) (O 8) (X 16) (B 2) NIL))
         (NUMBER (COND (RADIX (IN-RADIX (SUBSTRING WORD 2) RADIX))
                       ((AND R (FIXP (SUBATOM WORD 1 (SUB1 R))))
                        (IN-RADIX (SUBSTRING WORD (ADD1 R))
                                  (SUBATOM WORD 1 (SUB1 R)))))))
    (COND (NUMBER (LIST NUMBER))
          ((MEMBER WORD '("M" "Q" "N"))
           (AND (EQ FILE (LOADING-FILE)) (PUSH CONDITIONAL-FILES FILE))
           (FORM-IF (EQUAL WORD "M") FILE))
          ((AND RADIX (EQ (NCHARS WORD) 1))
           (LET ((IBASE RADIX)) (LIST (NEXT-FORM FILE))))
          (T (LIST (MKSYMBOL (CONCAT "#" WORD)))))))

(DE IN-RADIX (DIGITS RADIX)
  "The integer that a string of DIGITS, perhaps with a minus sign, spells; or NIL."
  (COND
    ((NULL DIGITS) NIL)
    ((EQ (NTHCHAR DIGITS 1) '-)
     (LET ((N (IN-RADIX (SUBSTRING DIGITS 2) RADIX))) (AND N (MINUS N))))
    (T
     (LET ((N 0))
       (AND
         (EVERY (UNPACK DIGITS)
                (FUNCTION (LAMBDA (DIGIT)
                  (LET ((PLACE (STRPOS DIGIT
                                       "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ")))
                    (AND PLACE (LEQ PLACE RADIX)
                         (SETQ N (PLUS (TIMES N RADIX) PLACE -1)))))))
         N)))))

(DE NEXT-CODE (FILE)
  "The code of the next character in FILE."
  (CODE-OF (MKSYMBOL (READC FILE))))

(DE NAMED-CODE (NAME)
  "The code of the character that has a NAME."
  (COND ((CDR (ASSOC NAME CHARACTER-NAMES)))
        ((EQ (NCHARS NAME) 1) (CHCON1 NAME))
        (SKIPPING NIL)
        (T (ERROR "READ ERROR" NAME "no character has this name"))))

(DE FORM-IF (WANTED FILE)
  "A list of the next form if it is WANTED, and else NIL."
  (COND (WANTED (LIST (NEXT-FORM FILE)))
        (T (LET ((SKIPPING T)) (NEXT-FORM FILE) NIL))))

(DE CODE-TO-RUN (FILE)
  "The next form, which is to be evaluated. Only a program's own text may ask for that."
  (LET ((FORM (NEXT-FORM FILE)))
    (COND (SKIPPING NIL)
          ((EQ FILE (LOADING-FILE)) FORM)
          (T (ERROR "READ ERROR" FORM
                    "#. is evaluated only in a file that is being loaded")))))

(DE FEATURE? (FEATURE)
  "True if this MacLisp has a feature, which may be an AND, OR or NOT of others."
  (SELECTQ (CAR (LISTP FEATURE))
    (AND (EVERY (CDR FEATURE) (FUNCTION FEATURE?)))
    (OR (AND (SOME (CDR FEATURE) (FUNCTION FEATURE?)) T))
    (NOT (NOT (FEATURE? (CADR FEATURE))))
    (AND (MEMB FEATURE FEATURES) T)))
