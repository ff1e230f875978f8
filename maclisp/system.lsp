;;; What a program asks of the system. STATUS and SSTATUS look at only the first five
;;; letters of their first word.

(MODULE MACLISP.SYSTEM
  "STATUS, time, and what only spoke to the PDP-10."
  (USES SYS.DIALECTS SYS.COMMON MACLISP-SWITCHES MACLISP.SYNTAX
        MACLISP.SHARP MACLISP.NAMES MACLISP.FILES MACLISP.FUNCTIONS)
  (EXPORTS FEATUREP STATUS SSTATUS IOC IOG RUNTIME GC QUIT MAKNUM MUNKAM PURCOPY
           ALLOC GCTWA PURIFY NORET SUSPEND VALRET NOUUO *RSET NOINTERRUPT SLEEP
           ALARMCLOCK CLEAR-INPUT CLEAR-OUTPUT PAGEL ENDPAGEFN SPECIAL UNSPECIAL
           *EXPR *FEXPR *LEXPR HERALD WITHOUT-INTERRUPTS WITH-INTERRUPTS
           WITHOUT-TTY-INTERRUPTS GETSP PAGEBPORG)
  (REPLACES TIME))

(NO-OPS "the PDP-10's storage" ALLOC 'GCTWA PURIFY NORET GETSP PAGEBPORG)
(NO-OPS "the operating system, ITS" SUSPEND VALRET NOINTERRUPT SLEEP ALARMCLOCK)
(NO-OPS "the terminal" CLEAR-INPUT CLEAR-OUTPUT PAGEL ENDPAGEFN)
(NO-OPS "the compiler and its code" 'SPECIAL 'UNSPECIAL '*EXPR '*FEXPR
        '*LEXPR 'HERALD)

(ALIASES (PURCOPY PROG1) (FEATUREP FEATURE?))

(DEFMACRO WITHOUT-INTERRUPTS FORMS
  "Runs the forms. A program's interrupts never come here, and control-C is not put off."
  `(PROGN ,@FORMS))

(ALIASES (WITH-INTERRUPTS WITHOUT-INTERRUPTS)
         (WITHOUT-TTY-INTERRUPTS WITHOUT-INTERRUPTS))

(DE *RSET (ON)
  "Sets the switch *RSET to T or NIL, and does nothing else: the checks that it chose are always made."
  (SETQ *RSET (AND ON T)))

(DE NOUUO (ON)
  "Sets the switch NOUUO to T or NIL, and does nothing else: it spoke to compiled code."
  (SETQ NOUUO (AND ON T)))

(DE RUNTIME ()
  "The time spent computing, in microseconds."
  (TIMES 1000 (CLOCK 2)))
(DE TIME () "The time since the start, in seconds." (QUOTIENT (CLOCK) 1000.0))
(DE GC () "Collects garbage." (RECLAIM) NIL)
(DE QUIT () "Ends the run." (EXIT))

;;; What MAKNUM has numbered, in both directions.
(SETQ NUMBERS (HASHARRAY))
(SETQ NUMBERED (HASHARRAY))

(DE MAKNUM (X)
  "A number that is X's alone, as its address was."
  (OR (GETHASH X NUMBERS)
      (LET ((N (ADD1 (HARRAYCOUNT NUMBERS))))
        (PUTHASH N X NUMBERED)
        (PUTHASH X N NUMBERS))))

(DE MUNKAM (N) "What MAKNUM gave the number N for." (GETHASH N NUMBERED))

(DF IOC (LETTERS)
  "Does what typing each letter with the control key did: Q and S, R and T, W and V, D and C, or G."
  (EACH (LETTER (AND LETTERS (UNPACK LETTERS)))
    (SELECTQ LETTER
      ((Q S) (SETQ ^Q (EQ LETTER 'Q)))
      ((R T) (SETQ ^R (EQ LETTER 'R)))
      ((W V) (SETQ ^W (EQ LETTER 'W)))
      ((D C) (SETQ ^D (EQ LETTER 'D)))
      (G (SYS.ABANDON))
      (ERROR "ILLEGAL ARG" LETTER "IOC knows no such letter")))
  T)

(DEFMACRO IOG (LETTERS . FORMS)
  "Runs the forms at the terminal, after an IOC that lasts only so long."
  `(LET (^Q ^R ^W) (IOC ,LETTERS) ,@FORMS))

;;; STATUS

;;; The settings that only spoke to the old machine. SSTATUS keeps them for STATUS.
(SETQ SETTINGS
      (MAPCAR '((TTY 0 0 0) (TTYIN) (TTYRE . T) (TTYSC) (TTYCO) (LINMO) (TOPLE)
                (BREAK) (TERPR . T) (PAGEP)
                (+) (_ . T) (DIVOV) (UUOLI) (GCMAX) (GCMIN) (GCSIZ) (GCWHO)
                (WHO1) (WHO2) (WHO3) (FLUSH)
                (CHARM . T) (PUNT) (INTER) (ABBRE) (NOLDM) (JCL) (FILEM)
                (TTYTY . 0))
              (FUNCTION COPY)))

(DE KEY-OF (WORD)
  "The part of a WORD that counts."
  (OR (SUBATOM WORD 1 5) WORD))

(DE CHARACTER-IN (WORD)
  "The character that an argument of STATUS gives: an atom is not evaluated."
  (COND ((LISTP WORD) (EVAL WORD)) (T WORD)))

(DE SETTING (WORD)
  "The pair in SETTINGS for a WORD."
  (OR (ASSOC (KEY-OF WORD) SETTINGS)
      (ERROR "ILLEGAL ARG" WORD "STATUS and SSTATUS know no such word")))

(DF STATUS (WORD X)
  "Tells of the system: its FEATURES, a character's SYNTAX, the DATE and so on."
  (SELECTQ (KEY-OF WORD)
    (FEATU (COND (X (FEATUREP X)) (T (APPEND FEATURES))))
    (NOFEA (NOT (FEATUREP X)))
    (SYNTA (SYNTAX-OF (CHARACTER-IN X)))
    (CHTRA (TRANSLATION-OF (CHARACTER-IN X)))
    (MACRO (MACRO-OF (CHARACTER-IN X)))
    (RANDO (LET ((HALVES (EXCHANGE-SEED)))
             (PLUS (LSH (CAR HALVES) 32) (CDR HALVES))))
    (GCTIM (TIMES 1000 (CLOCK 3)))
    (DATE (TODAY))
    (DAYTI (LIST (DATE-PART 13 14) (DATE-PART 16 17) (DATE-PART 19 20)))
    (DOW (WEEKDAY))
    (UREAD (AND UREAD
                (LET ((NAME (NAMELIST UREAD)))
                  (APPEND (CDR NAME) (CAR NAME)))))
    (UWRIT (AND UWRITE (CRUNIT)))
    (CRUNI (CRUNIT))
    (CRFIL (APPEND (CDR DEFAULTF)))
    (NEWLI 13)
    (LISPV 'LISP38)
    ((OPSYS FILES) 'ITS)
    ((UNAME XUNAM USERI UDIR HOMED HSNAM) 'USER)
    ((JNAME XJNAM SUBSY) 'LISP)
    (TTYSI (CONS 24 (LINELENGTH)))
    (SYSTE (LET ((KIND (SYSP (EVAL X)))) (AND KIND (LIST KIND))))
    (CDR (SETTING WORD))))

(DF SSTATUS WORDS
  "(SSTATUS WORD ARG ...) changes what STATUS tells."
  (LET ((WORD (CAR WORDS)) (X (CADR WORDS)) (Y (CADDR WORDS)))
    (SELECTQ (KEY-OF WORD)
      (FEATU (PUSHNEW FEATURES X) X)
      (NOFEA (SETQ FEATURES (REMOVE X FEATURES)) X)
      (SYNTA (CHANGE-SYNTAX (CHARACTER-IN X) (EVAL Y) NIL))
      (CHTRA (CHANGE-SYNTAX (CHARACTER-IN X) NIL (CHARACTER-IN Y)))
      (MACRO (CHANGE-SYNTAX (CHARACTER-IN X)
                            (COND ((CADDDR WORDS) 'SPLICING) (T 'MACRO))
                            (EVAL Y)))
      (RANDO (LET ((SEED (FIX (EVAL X))))
               (EXCHANGE-SEED (LOGAND (RSH SEED 32) 37777777777Q)
                              (LOGAND SEED 37777777777Q))
               SEED))
      ((UREAD UWRIT CRUNI)
       (EVAL (CONS (SELECTQ (KEY-OF WORD)
                     (UREAD (FUNCTION UREAD))
                     (UWRIT (FUNCTION UWRITE))
                     (FUNCTION CRUNIT))
                   (CDR WORDS))))
      (CRFIL (CDR (DEFAULTF (LIST X Y))))
      ((TTY TTYIN TTYSC TTYCO GCMAX GCMIN GCSIZ WHO1) T)
      (CDR (RPLACD (SETTING WORD) (EVAL X))))))

(DE DATE-PART (FROM TO)
  "The number in these columns of the date."
  (SUBATOM (DATE) FROM TO))

(DE TODAY ()
  "A list of the year in its century, the month and the day."
  (LIST (DATE-PART 10 11)
        (ADD1 (QUOTIENT (STRPOS (U-CASE (SUBSTRING (DATE) 4 6))
                                "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC")
                        3))
        (MKATOM (CAR (WORDS (SUBSTRING (DATE) 1 2))))))

(DE WEEKDAY ()
  "The day of the week, by Zeller's rule, in which the year starts in March."
  (LET* ((DATE (TODAY))
         (MONTH (IMOD (DIFFERENCE (CADR DATE) 3) 12))
         (YEAR (DIFFERENCE (DATE-PART 8 11) (QUOTIENT MONTH 10)))
         (DAYS (PLUS (CADDR DATE) (QUOTIENT (PLUS (TIMES 13 MONTH) 2) 5) YEAR
                     (QUOTIENT YEAR 4) (QUOTIENT YEAR -100)
                     (QUOTIENT YEAR 400))))
    (CAR (NTH '(TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY MONDAY)
              (ADD1 (REMAINDER DAYS 7))))))
