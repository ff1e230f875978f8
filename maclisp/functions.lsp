;;; Defining functions and macros, and calling them. definitions.lsp has what a DEFUN becomes.

(MODULE MACLISP.FUNCTIONS
  "DEFUN, and calling functions."
  (USES SYS.DIALECTS SYS.COMMON MACLISP.DEFINITIONS)
  (EXPORTS DEFUN MACRO &LET LISTIFY FUNCALL LEXPR-FUNCALL SUBRCALL LSUBRCALL
           *FUNCTION MACROEXPAND-1 FBOUNDP ARGS SYSP UNDEFINED-FORM
           EXPANDS-ANEW *APPLY *EVAL DEFINITION-IN DEFINING-FORM)
  (REPLACES DEFMACRO ARG SETARG MACROEXPAND)
  (FILES SOURCES))

(SETQ KINDS '(EXPR FEXPR MACRO))

(DF DEFUN WORDS
  "(DEFUN NAME KIND PARAMS FORM ...) defines an EXPR, FEXPR or MACRO. KIND may be left out."
  (APPLY (FUNCTION DEFINE-AS) (DEFUN-PARTS WORDS)))

(DE DEFUN-PARTS (WORDS)
  "(NAME PROPERTY TEXT) for the WORDS after DEFUN."
  (LET ((NAME (CAR WORDS)) (SECOND (CADR WORDS)))
    (COND ((LISTP NAME) (LIST (CAR NAME) (CADR NAME) (CDR WORDS)))
          ((MEMB SECOND KINDS) (LIST NAME SECOND (CDDR WORDS)))
          ((AND (MEMB NAME KINDS) SECOND (LITATOM SECOND))
           (LIST SECOND NAME (CDDR WORDS)))
          (T (LIST NAME 'EXPR (CDR WORDS))))))

(DF MACRO WORDS
  "(MACRO NAME (FORM) ...) is (DEFUN NAME MACRO (FORM) ...)."
  (DEFINE-AS (CAR WORDS) 'MACRO (CDR WORDS)))

(DE DEFINE-AS (NAME PROPERTY TEXT)
  "Puts the function whose parameters and body are TEXT under a PROPERTY, and gives NAME."
  (OR (LISTP TEXT)
      (ERROR "ILLEGAL FORM" NAME "the parameters must follow the name"))
  (OWN.PUTPROP NAME (LAMBDA-OF TEXT) PROPERTY)
  NAME)

(DE LAMBDA-OF (TEXT)
  "The LAMBDA list whose parameters and body are TEXT."
  (COND ((KEYWORDS? (CAR TEXT)) (LIST 'LAMBDA '&N (CONS '&LET TEXT)))
        (T (CONS 'LAMBDA TEXT))))

(DE KEYWORDS? (PARAMS)
  "True if PARAMS has more than plain variables."
  (SOME (LISTP PARAMS)
        (FUNCTION (LAMBDA (PARAM)
          (OR (NULL PARAM)
              (LISTP PARAM)
              (MEMB PARAM '(&OPTIONAL &REST &AUX)))))))

(DF DEFMACRO WORDS
  "(DEFMACRO NAME PATTERN FORM ...) defines a macro that takes its call apart."
  (LET ((NAME (CAR (MKLIST (CAR WORDS)))))
    (PUTD NAME (MACRO-FOR (CADR WORDS) (CDDR WORDS)))
    NAME))

(DE MACRO-FOR (PATTERN BODY)
  "The definition that DEFMACRO makes."
  (COND ((BEYOND-KERNEL? PATTERN)
         (LIST 'MACRO
               '&ARGS
               (LIST* 'LET* (PARAMETER-BINDINGS PATTERN '&ARGS) BODY)))
        (T (LIST* 'MACRO PATTERN BODY))))

(DE BEYOND-KERNEL? (PATTERN)
  "True if PATTERN has &AUX, or an optional part that says whether it was given."
  (AND (LISTP PATTERN)
       (OR (MEMB '&AUX PATTERN)
           (SOME (MEMB '&OPTIONAL PATTERN)
                 (FUNCTION (LAMBDA (PARAM) (CDDR (LISTP PARAM))))))))

(DEFMACRO &LET (PARAMS . BODY)
  "Runs the forms with PARAMS, which may have &OPTIONAL, &REST and &AUX, bound to the arguments."
  (COND ((OR (INTERSECTION PARAMS '(&REST &BODY)) (CDR (LAST PARAMS)))
         `(LET ((,'&ARGS (SYS.ARGUMENTS)))
            (OWN.LET* ,(PARAMETER-BINDINGS PARAMS '&ARGS) ,@BODY)))
        (T `(OWN.LET* ,(COUNTED-BINDINGS PARAMS) ,@BODY))))

(DE COUNTED-BINDINGS (PARAMS)
  "The bindings that take PARAMS from the &N arguments one by one, which needs no list of them."
  (LET ((I 0) MODE MADE)
    (EACH (PARAM PARAMS)
      (COND ((MEMB PARAM '(&OPTIONAL &AUX)) (SETQ MODE PARAM))
            ((EQ MODE '&AUX) (PUSH MADE PARAM))
            (T (SETQ I (ADD1 I))
               (LET ((PARTS (COND (MODE (MKLIST PARAM)) (T (LIST PARAM))))
                     (GIVEN `(GEQ ,'&N ,I)))
                 (PUSH MADE
                       `(,(CAR PARTS)
                         (COND (,GIVEN (ARG ,'&N ,I)) (T ,(CADR PARTS)))))
                 (AND (CADDR PARTS) (PUSH MADE (LIST (CADDR PARTS) GIVEN)))))))
    (DREVERSE MADE)))

(SETQ ARG-COUNTS (HASHARRAY))

(DE ARGS (NAME COUNT)
  "(NIL . N) for a function of N parameters, and NIL for any other; or the COUNT that was once given."
  (LET ((FULL (FUNCTION-NAME NAME ':MACLISP)))
    (COND (COUNT (PUTHASH NAME COUNT ARG-COUNTS) NAME)
          ((GETHASH NAME ARG-COUNTS))
          ((MEMB (FNTYP FULL) '(EXPR SUBR)) (CONS NIL (NARGS FULL))))))

;;; Calling

(ALIASES (FUNCALL APPLY*)
         (*APPLY APPLY)
         (*EVAL EVAL)
         (FBOUNDP KIND-OF)
         (SYSP SYSTEM-KIND))

(DE ARG (I)
  "The I-th argument of the innermost (LAMBDA N ...), or for NIL their number."
  (COND (I (ARG NIL I)) (T (LENGTH (SYS.ARGUMENTS)))))

(OPEN-CODE ARG (I) (AND I `(ARG NIL ,I)))

(DE SETARG (I X) "Changes what (ARG I) gives." (SETARG NIL I X))

(DE LISTIFY (N)
  "A list of the first N arguments that ARG has, or if N is negative of the last."
  (LET ((ALL (SYS.ARGUMENTS)))
    (AND (GREATERP (ABS N) (LENGTH ALL))
         (ERROR "ILLEGAL ARG" N "there are not so many arguments"))
    (COND ((MINUSP N) (NLEFT ALL (MINUS N)))
          (T (LDIFF ALL (NTH ALL (ADD1 N)))))))

(DE LEXPR-FUNCALL N
  "(LEXPR-FUNCALL FN ARG ... LIST) is FUNCALL, with a LIST of further arguments."
  (LET ((ARGS (ARG N N)))
    (RPTQ (DIFFERENCE N 2) (SETQ ARGS (CONS (ARG N (ADD1 RPTN)) ARGS)))
    (APPLY (ARG N 1) ARGS)))

(DEFMACRO SUBRCALL (TYPE . CALL)
  "FUNCALL, after a word for the type of the value."
  `(APPLY* ,@CALL))
(DEFMACRO LSUBRCALL (TYPE . CALL) "Another name for SUBRCALL." `(APPLY* ,@CALL))

(DF *FUNCTION (FN)
  "A funarg of FN, which keeps the present values of the variables that FN names and does not set."
  (LET (NAMED SET)
    (NOTE-VARIABLES (COND ((LITATOM FN) (AND (OWN? FN) (GETD FN))) (T FN)))
    (EVAL (LIST 'FUNCTION
                FN
                (LDIFFERENCE (DISTINCT NAMED) (LIST* NIL T SET))))))

(DE NOTE-VARIABLES (X)
  "Notes, for *FUNCTION, the variables that are NAMED in X and those that are SET."
  (COND ((NLISTP X) (AND (BOUNDP X) (PUSH NAMED X)))
        ((NEQ (CAR X) 'QUOTE)
         (AND (EQ (CAR X) 'SETQ)
              (SETQ SET
                    (APPEND (MAPCAR (CDR X) (FUNCTION PROG1) (FUNCTION CDDR))
                            SET)))
         (MAPC X (FUNCTION NOTE-VARIABLES)))))

(DE MACRO-CALL? (FORM)
  "True if FORM calls a macro of the user's. MacLisp's own forms count as special."
  (AND (LISTP FORM) (LITATOM (CAR FORM)) (EQ (KIND-OF (CAR FORM)) 'MACRO)))

(DE MACROEXPAND-1 (FORM)
  "What a call of a macro stands for; any other FORM as it is."
  (COND ((MACRO-CALL? FORM) (MACROEXPAND FORM ':MACLISP)) (T FORM)))

(DE MACROEXPAND (FORM)
  "FORM, expanded until it calls no macro."
  (WHILE (MACRO-CALL? FORM) (SETQ FORM (MACROEXPAND-1 FORM)))
  FORM)

(DEFMACRO EXPANDS-ANEW (FORM)
  "A call of a macro of the user's is expanded again when a variable that it read has changed."
  (MACRO-CALL? FORM))

(DEFMACRO UNDEFINED-FORM (FORM)
  "A first element that is no function is loaded by its AUTOLOAD property, or else evaluated."
  (LET ((HEAD (CAR FORM)))
    (COND ((GETPROP HEAD 'AUTOLOAD) (LIST `(CALL-LOADED ',FORM)))
          ((AND (LITATOM HEAD) (BOUNDP HEAD) (ARRAYP (EVAL HEAD)))
           (LIST `(OWN.ARRAYCALL T ,@FORM)))
          ((OR (LISTP HEAD) (AND (BOUNDP HEAD) (CALLABLE? (EVAL HEAD))))
           (LIST `(LET ((FN ,HEAD))
                    (COND ((QUOTES? FN) (APPLY FN ',(CDR FORM)))
                          (T (APPLY* FN ,@(CDR FORM))))))))))

(DE CALLABLE? (X)
  "True if X is a function or the name of one."
  (COND ((LITATOM X) (AND X (KIND-OF X))) (T (FNTYP X))))

(DE CALL-LOADED (FORM)
  "Evaluates FORM, after loading the file that its function's AUTOLOAD property names."
  (LET ((NAME (CAR FORM)))
    (OR (GETD NAME) (OWN.LOAD (GETPROP NAME 'AUTOLOAD)))
    (OR (GETD NAME) (ERROR "U.D.F." NAME "its AUTOLOAD file did not define it"))
    (EVAL (CONS NAME (CDR FORM)))))
