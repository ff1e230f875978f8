;;; Files, and their names.

(MODULE INTERLISP.FILES
  "Files, and their names."
  (USES INTERLISP.TABLES)
  (EXPORTS LOAD? FINDFILE UNPACKFILENAME FILENAMEFIELD PACKFILENAME)
  (REPLACES OPENFILE OPENSTREAM OPENSTRINGSTREAM CLOSEF LOAD FILESLOAD READFILE
            WRITEFILE))

(OR (BOUNDP 'DIRECTORIES) (SETTOPVAL 'DIRECTORIES NIL))

(DE OPENFILE (NAME ACCESS AGE)
  "Opens a file for INPUT, OUTPUT or APPEND. If AGE is OLD it must exist; NEW starts afresh."
  (AND (EQ (U-CASE AGE) 'OLD)
       (NOT (INFILEP NAME))
       (ERROR "FILE NOT FOUND" NAME "there is no such file"))
  (OPENFILE NAME
            (COND ((EQUAL (U-CASE (LIST ACCESS AGE)) '(APPEND NEW)) 'OUTPUT)
                  (T (U-CASE ACCESS)))))

(DE OPENSTREAM (NAME ACCESS AGE)
  "Interlisp-D's name for OPENFILE."
  (OWN.OPENFILE NAME ACCESS AGE))

(DE OPENSTRINGSTREAM (STRING ACCESS)
  "A handle from which STRING can be read like a file. ACCESS must be NIL or INPUT."
  (OR (MEMB (U-CASE ACCESS) '(NIL INPUT))
      (ERROR "ILLEGAL ARG" ACCESS "a string can be opened only for INPUT"))
  (OPENSTRINGSTREAM STRING))

(DE CLOSEF (FILE)
  "Closes FILE, or else the primary input or output, and gives its name; NIL if both are T."
  (AND (OR FILE (NEQ (INPUT) T) (NEQ (OUTPUT) T)) (CLOSEF FILE)))

(DEFVAR *LOADED* NIL "The names that LOAD has been given.")

(DE LOAD (NAME HOW PRINT)
  "Evaluates the forms in a file, or for FOO.COM in its source. HOW may name a dialect."
  (CHECK-LOADING HOW PRINT)
  (PROG1 (LOAD (SYS.SOURCE-OF NAME) HOW) (PUSHNEW *LOADED* NAME)))

(DE LOAD? (NAME HOW PRINT)
  "Loads a file as FILESLOAD does, and gives its NAME; or NIL if it has been loaded."
  (CHECK-LOADING HOW PRINT)
  (COND ((OR (MEMBER NAME *LOADED*) (SYS.LOADEDP NAME)) NIL)
        (T (APPLY (FUNCTION FILESLOAD) (LIST NAME)) NAME)))

(DF FILESLOAD WORDS
  "Loads each file once. A list among them, such as (NOERROR FROM FOLDER), holds for those after it."
  (LET (FOLDERS OPTIONAL)
    (MAPC WORDS
          (FUNCTION (LAMBDA (WORD)
            (COND ((NLISTP WORD) (LOAD-FROM WORD FOLDERS OPTIONAL))
                  ((NEQ (CAR WORD) '*)
                   (AND (MEMB 'NOERROR WORD) (SETQ OPTIONAL T))
                   (AND (MEMB 'FROM WORD)
                        (SETQ FOLDERS
                              (FOLDERS-IN (CDR (MEMB 'FROM WORD))))))))))))

(DE FOLDERS-IN (WORDS)
  "The folders that the WORDS after FROM name: VALUEOF FORM, X for XDIRECTORIES, or themselves."
  (LET ((VAR (PACK* (CAR WORDS) "DIRECTORIES")))
    (MKLIST (COND ((EQ (CAR WORDS) 'VALUEOF)
                   ;; Such a variable was often the old system's, and has no value here.
                   (AND (OR (LISTP (CADR WORDS)) (BOUNDP (CADR WORDS)))
                        (EVAL (CADR WORDS))))
                  ((BOUNDP VAR) (EVALV VAR))
                  (T (CAR WORDS))))))

(DE LOAD-FROM (NAME FOLDERS OPTIONAL)
  "Loads a file once, looking in the FOLDERS as well. An OPTIONAL one may be missing."
  (LET ((FORM (LIST (FUNCTION FILESLOAD) NAME))
        (SEARCHED (APPEND FOLDERS (LISTP (EVALV 'DIRECTORIES)))))
    (COND ((AND OPTIONAL
                (NOT (SYS.FIND-FILE NAME (CONS (LOADING-FOLDER) SEARCHED))))
           NIL)
          (FOLDERS (EVALA FORM (LIST (CONS 'DIRECTORIES SEARCHED))))
          (T (EVAL FORM)))))

(DE LOADING-FOLDER ()
  "The folder of the file that is being loaded, or NIL."
  (LET* ((FILE (AND (LOADING-FILE) (OPENP (LOADING-FILE))))
         (END (AND FILE (STRPOS "/" FILE NIL NIL NIL NIL NIL T))))
    (AND END (SUBSTRING FILE 1 END))))

(DE CHECK-LOADING (HOW PRINT)
  "Signals an error unless LOAD can do as these arguments ask."
  (AND (MEMB HOW '(PROP ALLPROP))
       (ERROR "ILLEGAL ARG" HOW "definitions cannot be loaded as properties"))
  (AND PRINT
       (ERROR "ILLEGAL ARG" PRINT "the values in a file cannot be printed")))

(DE READFILE (NAME TABLE END)
  "The forms in a file, by a read TABLE or FILERDTBL, up to the atom END or STOP."
  (LET ((TABLE (GETREADTABLE (OR TABLE (EVALV 'FILERDTBL))))
        (FILE (OPENFILE NAME 'INPUT))
        FORMS
        FORM)
    (UNWIND-PROTECT
      (WHILE (AND (SKIPSEPRS FILE TABLE)
                  (NEQ (SETQ FORM (READ FILE TABLE)) (OR END 'STOP)))
        (PUSH FORMS FORM))
      (CLOSEF FILE))
    (DREVERSE FORMS)))

(DE WRITEFILE (FORMS FILE)
  "Prints the FORMS, or a variable's, by FILERDTBL. Closes FILE, unless it is in a list."
  (LET* ((NAME (CAR (MKLIST FILE)))
         (FORMS (COND ((LITATOM FORMS) (EVAL FORMS)) (T FORMS)))
         (OPEN (OR (AND NAME (OPENP NAME 'OUTPUT)) (OPENFILE NAME 'OUTPUT))))
    (MAPC FORMS (FUNCTION (LAMBDA (FORM) (PRINT FORM OPEN (EVALV 'FILERDTBL)))))
    (COND ((LISTP FILE) NAME) (T (CLOSEF OPEN)))))

(DE FINDFILE (NAME QUIETLY FOLDERS)
  "The file NAME, in the working directory or one of the FOLDERS or DIRECTORIES; or NIL."
  (SYS.FIND-FILE NAME FOLDERS))

;;; A name is {HOST}<DIRECTORY>NAME.EXTENSION;VERSION, and any part may be missing.

(DEFVAR FIELDS
  '((HOST "{" "}") (DIRECTORY "<" ">") (NAME "" "") (EXTENSION "." "")
    (VERSION ";" ""))
  "Each part of a name, with what comes before and after it.")

(DE UNPACKFILENAME (FILE)
  "A property list of the parts that the name of a FILE has."
  (LET* ((HOST-END (OR (STRPOS "}" FILE) 0))
         (FOLDER-END (OR (STRPOS ">" FILE NIL NIL NIL NIL NIL T) HOST-END))
         (END (ADD1 (NCHARS FILE)))
         (SEMICOLON (OR (STRPOS ";" FILE (ADD1 FOLDER-END)) END))
         (DOT (MIN SEMICOLON (OR (STRPOS "." FILE (ADD1 FOLDER-END)) END))))
    (NCONC (PART 'HOST FILE 1 HOST-END)
           (PART 'DIRECTORY FILE (OR (STRPOS "<" FILE) HOST-END) FOLDER-END)
           (PART 'NAME FILE FOLDER-END DOT)
           (PART 'EXTENSION FILE DOT SEMICOLON)
           (PART 'VERSION FILE SEMICOLON END))))

(DE PART (FIELD FILE AFTER BEFORE)
  "A list of FIELD and the atom between two places in FILE, or NIL if they touch."
  (AND (LESSP (ADD1 AFTER) BEFORE)
       (LIST FIELD (SUBATOM FILE (ADD1 AFTER) (SUB1 BEFORE)))))

(DE FILENAMEFIELD (FILE FIELD)
  "One part of the name of a FILE, or NIL."
  (LISTGET (UNPACKFILENAME FILE) FIELD))

(DE PACKFILENAME ARGS
  "(PACKFILENAME FIELD X ...) is the name with these parts. BODY has all; the first counts."
  (LET (PARTS)
    (RPTQ ARGS (SETQ PARTS (CONS (ARG ARGS RPTN) PARTS)))
    (SETQ PARTS
          (MAPCON (OR (LISTP (CAR PARTS)) PARTS)
                  (FUNCTION (LAMBDA (TAIL)
                    (COND ((EQ (CAR TAIL) 'BODY) (UNPACKFILENAME (CADR TAIL)))
                          (T (LIST (CAR TAIL) (CADR TAIL))))))
                  (FUNCTION CDDR)))
    (PACK (MAPCONC FIELDS
                   (FUNCTION (LAMBDA (FIELD)
                     (LET ((X (LISTGET PARTS (CAR FIELD))))
                       (AND X (LIST (CADR FIELD) X (CADDR FIELD))))))))))
