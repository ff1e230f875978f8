;;; Functions and variables.

(MODULE INTERLISP.FUNCTIONS
  "Functions and variables."
  (USES SYS.DIALECTS SYS.CONTROL)
  (EXPORTS PUTDEF PUTDQ? TRUE ZERO EVQ CCODEP CHANGENAME SAVESET
           SAVESETQ
           SAVESETQQ LISPXEVAL NEGATE)
  (REPLACES HELP APROPOS KWOTE RPAQ? EDITE))

(DF HELP ARGS
  "Signals an error, with two messages. Typed at the prompt with a name or none, it helps."
  (LET ((TYPED (NOT (OR (SYS.CALL-BELOW) (LOADING-FILE))))
        (TOPIC (CAR ARGS)))
    (COND ((AND TYPED (NULL (CDR ARGS)) (NOT (STRINGP TOPIC)))
           (EXPLAIN (COND ((LISTP TOPIC) (AS-WRITTEN TOPIC)) (T TOPIC))))
          (T (ERROR (OR (AS-WRITTEN TOPIC) "Help!")
                    (AS-WRITTEN (CADR ARGS))
                    "the program called HELP")))))

(DE EXPLAIN (NAME)
  "The kernel's HELP for NAME, in upper case if it is no function as it stands."
  (AS-WRITTEN (LIST (FUNCTION HELP)
                    (KWOTE (COND ((GETD NAME) NAME) (T (U-CASE NAME)))))))

(DE APROPOS (WORD ALL QUIETLY FILE)
  "Searches names and help. With more arguments, prints or QUIETLY gives the names with WORD."
  (COND ((NOT (OR ALL QUIETLY FILE)) (APROPOS WORD))
        (QUIETLY (NAMES-WITH WORD ALL))
        (T (MAPC (NAMES-WITH WORD ALL)
                 (FUNCTION (LAMBDA (NAME)
                   (OWN.PRINT NAME (OR FILE T))))))))

(DE NAMES-WITH (WORD ALL)
  "The symbols that have WORD in them: those in use, ALL, or those that a function ALL takes."
  (SUBSET (OBLIST)
          (FUNCTION (LAMBDA (NAME)
            (AND (STRPOS WORD NAME) (EQ NAME (PLAIN-NAME NAME))
                 (COND ((FNTYP ALL) (APPLY* ALL NAME))
                       (T (OR ALL
                              (GETD NAME)
                              (BOUNDP NAME)
                              (GETPROPLIST NAME)))))))))

(DE TRUE ARGS "T, whatever the arguments." T)

(DE ZERO ARGS "0, whatever the arguments." 0)

(DE EVQ (X) "X itself." X)

(DE CCODEP (FN)
  "NIL: no function has been through Interlisp's compiler."
  NIL)

(ALIASES (LISPXEVAL EVAL) (SAVESETQ SETQ) (SAVESETQQ SETQQ))

(DE SAVESET (VAR X TOP)
  "SET, or with TOP, SETTOPVAL."
  (COND (TOP (SETTOPVAL VAR X)) (T (SET VAR X))))

(DF RPAQ? (VAR FORM)
  "RPAQ, but only NIL if the variable has a global value."
  (AND (EQ (GETTOPVAL VAR) 'NOBIND) (SETTOPVAL VAR (AS-WRITTEN FORM))))

(DE KWOTE (X)
  "A form whose value is X."
  (COND ((OR (NULL X) (NUMBERP X)) X) (T (LIST 'QUOTE X))))

(DE EDITE (L COMMANDS NAME TYPE IF-CHANGED)
  "Edits the list L in place. If it has changed, calls (IF-CHANGED NAME L TYPE FINISHED)."
  (LET ((BEFORE (AND IF-CHANGED (COPY L))) FINISHED)
    (UNWIND-PROTECT (PROGN (EDITE L COMMANDS) (SETQ FINISHED T))
      (AND IF-CHANGED
           (NOT (EQUAL L BEFORE))
           (APPLY* IF-CHANGED NAME L TYPE FINISHED)))
    L))

(DF PUTDQ? (NAME DEFINITION)
  "PUTDQ, unless NAME has a definition."
  (AND (NOT (GETD (FUNCTION-NAME NAME (CALLING-MODULE))))
       (PUTD NAME DEFINITION)
       NAME))

(DE PUTDEF (NAME TYPE DEFINITION)
  "Defines NAME among the FNS or VARS. FILEPKGCOMS only spoke to the file package."
  (SELECTQ TYPE
    ((FNS NIL) (PUTD NAME DEFINITION))
    (VARS (SETTOPVAL NAME DEFINITION))
    (FILEPKGCOMS NIL)
    (ERROR "ILLEGAL ARG" TYPE "only FNS, VARS and FILEPKGCOMS can be defined"))
  NAME)

(DE CHANGENAME (FN OLD NEW)
  "Puts NEW for each OLD in FN's definition. Gives FN, or NIL if it has none."
  (LET ((BEFORE (COPY (GETD FN))))
    (AND (NOT (EQUAL (DSUBST NEW OLD (GETD FN)) BEFORE)) FN)))

(DE NEGATE (FORM)
  "A form that is true when FORM is not."
  (SELECTQ (CAR (LISTP FORM))
    ((NOT NULL) (CADR FORM))
    (AND (CONS 'OR (MAPCAR (CDR FORM) (FUNCTION NEGATE))))
    (OR (CONS 'AND (MAPCAR (CDR FORM) (FUNCTION NEGATE))))
    (EQ (CONS 'NEQ (CDR FORM)))
    (NEQ (CONS 'EQ (CDR FORM)))
    (LISTP (CONS 'NLISTP (CDR FORM)))
    (NLISTP (CONS 'LISTP (CDR FORM)))
    (COND ((MEMB FORM '(NIL T)) (NOT FORM))
          ((NLISTP FORM) (LIST 'NULL FORM))
          (T (LIST 'NOT FORM)))))
