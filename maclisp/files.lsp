;;; Opening and loading files: by OPEN, and by the older UREAD and UWRITE, which have
;;; one file each at a time.

(MODULE MACLISP.FILES
  "LOAD, OPEN and their kin."
  (USES SYS.DIALECTS MACLISP.FORMS MACLISP-SWITCHES MACLISP.NAMES MACLISP.INPUT
        MACLISP.PATHS
        MACLISP.SYNTAX)
  (EXPORTS PROBEF TRUENAME FASLOAD INCLUDE OPEN CLOSE FILEP DELETEF RENAMEF
           OPENI OPENO OPENA RENAME INCLUDEF ALLFILES UREAD UCLOSE UPROBE UWRITE
           UAPPEND UFILE UKILL)
  (REPLACES LOAD))

(DE LOAD (NAME)
  "Evaluates the forms in a file. For a compiled one it warns, and loads the source if that is there."
  (COND ((COMPILED? (NAMELIST NAME)) (LOAD-SOURCE (NAMELIST NAME)))
        (T (LOAD-PATH (EXISTING NAME)))))

(DE COMPILED? (NAME)
  "True of the namelist of a FASL, which is what MacLisp's own directory had."
  (OR (EQ (FETCH SECOND OF NAME) 'FASL)
      (AND (EQ (FETCH SECOND OF NAME) '*)
           (EQ (FETCH DIRECTORY OF NAME) 'LISP))))

(DE LOAD-PATH (PATH)
  "Loads a file, in which READ takes what follows."
  (LET ((IN-LOAD T) (^Q T) (INFILE T) INSTACK MACRO-FILE)
    (LOAD PATH (DIALECT-OF PATH))
    T))

(DE DIALECT-OF (PATH)
  "INTERLISP for a file that Interlisp wrote, and else MACLISP."
  ;; The first test spares a pipe, but holds of any file while Interlisp is chosen.
  (COND ((AND (EQ (SYS.DIALECT-FOR PATH) 'INTERLISP)
              (INTERLISP-TEXTP (FILE-TEXT PATH)))
         'INTERLISP)
        (T 'MACLISP)))

(DE LOAD-SOURCE (NAME)
  "Loads the latest source of the compiled file that a namelist names, if there is one."
  (LET ((SOURCE (FOUND (MERGEF '(* >) NAME))) (SITUATIONS '(EVAL COMPILE LOAD)))
    (WARN "warning: " (FETCH FIRST OF NAME) " FASL is a compiled file, "
          (COND (SOURCE (CONCAT "so " SOURCE " is loaded in its place"))
                (T "and is not loaded")))
    ;; The compiler read it, and knew nothing of this session's macro characters.
    (AND SOURCE (FRESHLY (FUNCTION (LAMBDA () (LOAD-PATH SOURCE)))))))

(DF FASLOAD NAME
  "LOAD of a compiled file, whose name is not evaluated."
  (LOAD-SOURCE (MERGEF (AS-WRITTEN NAME) '(* FASL))))

(DF INCLUDE (NAME) "LOAD, with the name not evaluated." (OWN.LOAD NAME))

(DE AS-WRITTEN (WORDS)
  "The name that the WORDS of a UREAD or FASLOAD give: they are its parts, or the one is a name."
  (COND ((CDR WORDS) WORDS) (T (CAR WORDS))))

(DE OPEN (NAME MODES)
  "Opens a file. MODES is IN, OUT or APPEND, or a list that has one."
  (LET ((ALL (MKLIST MODES)))
    (COND ((OR (MEMB 'TTY ALL) (EQ (CAAR (NAMELIST NAME)) 'TTY)) T)
          ((EQ (CAAR (NAMELIST NAME)) 'NUL) 'NUL)
          ((INTERSECTION ALL '(FIXNUM IMAGE))
           (ERROR "ILLEGAL ARG" MODES "only text can be read and written"))
          ((MEMB 'APPEND ALL)
           (OPENFILE (OR (FOUND NAME) (TO-WRITE NAME)) 'APPEND))
          ((INTERSECTION ALL '(OUT PRINT)) (OPENFILE (TO-WRITE NAME) 'OUTPUT))
          (T (OPENFILE (EXISTING NAME) 'INPUT)))))

(DE OPENI (NAME) "Opens a file to be read." (OPEN NAME 'IN))
(DE OPENO (NAME) "Opens a file to be written." (OPEN NAME 'OUT))
(DE OPENA (NAME) "Opens a file to be written at its end." (OPEN NAME 'APPEND))

(DE CLOSE (FILE)
  "Closes a file. Gives T if it was open."
  (AND (STREAMP FILE) (OPENP FILE) (CLOSEF FILE) T))

(DE PROBEF (NAME)
  "The namelist of the file that NAME finds, or NIL."
  (LET ((PATH (FOUND NAME))) (AND PATH (NAMELIST PATH))))

(DE ALLFILES (NAMES)
  "The namelists of the files that match a name, or one of a list of namelists. A * matches anything."
  (COND ((AND (LISTP NAMES) (LISTP (CAR NAMES)) (LISTP (CAAR NAMES)))
         (MAPCONC NAMES (FUNCTION MATCHING)))
        (T (MATCHING NAMES))))

(DE TRUENAME (FILE)
  "The namelist of an open file. While one is being loaded, INFILE's T stands for it."
  (NAMELIST (OR (AND (EQ FILE T) (LOADING-FILE)) FILE)))

(DE FILEP (X) "T if X is a file." (AND (STREAMP X) T))

(DE DELETEF (NAME)
  "Deletes a file, and gives its namelist."
  (LET ((PATH (PATH-CLOSED NAME))) (PROG1 (PROBEF PATH) (DELFILE PATH))))

(DE PATH-CLOSED (NAME)
  "The path of a file that exists, or of an open one, which is closed."
  (COND ((STREAMP NAME) (CLOSEF NAME)) (T (EXISTING NAME))))

(DE RENAMEF (OLD NEW)
  "Gives a file another name, and gives that namelist. An open one is closed."
  (LET* ((FROM (PATH-CLOSED OLD))
         (TO (TO-WRITE (MERGEF (OR NEW '(* *)) (PROBEF FROM)))))
    (COND ((NOT (EQUAL FROM TO))
           (LET ((TEXT (FILE-TEXT FROM)) (FILE (OPENFILE TO 'OUTPUT)))
             (PRIN1 TEXT FILE)
             (CLOSEF FILE))
           (DELFILE FROM)))
    (PROBEF TO)))

(ALIASES (RENAME RENAMEF) (INCLUDEF OWN.LOAD))

(DF UREAD NAME
  "Opens a file as INFILE, to be read when ^Q is true."
  (LET ((FILE (OPEN (AS-WRITTEN NAME) 'IN)))
    (UCLOSE)
    (SETQ INFILE FILE)
    (SETQ UREAD FILE)
    (CRUNIT)))

(DE UCLOSE ()
  "Closes the file that UREAD opened."
  (PROG1 (CLOSE UREAD) (SETQ UREAD NIL)))

(DF UPROBE NAME "T if the file exists." (AND (PROBEF (AS-WRITTEN NAME)) T))

(DF UKILL NAME "Deletes a file." (DELETEF (AS-WRITTEN NAME)))

(DE WRITE-TO (FILE)
  "Makes FILE the one that UFILE will close, and one of the OUTFILES."
  (SETQ OUTFILES (CONS FILE (REMOVE UWRITE OUTFILES)))
  (SETQ UWRITE FILE)
  (CRUNIT))

(DF UWRITE UNIT
  "Starts a file that gets what is printed while ^R is true. UFILE names it."
  (WRITE-TO (OPEN (LIST* '.LISP. 'OUTPUT UNIT) 'OUT)))

(DF UAPPEND NAME
  "UWRITE, at the end of a file that exists."
  (WRITE-TO (OPEN (AS-WRITTEN NAME) 'APPEND)))

(DF UFILE NAME
  "Closes the file that UWRITE started, under a name."
  (LET ((FILE (OR UWRITE
                  (ERROR "FILE NOT OPEN" NAME "no UWRITE has started a file"))))
    (SETQ OUTFILES (REMOVE FILE OUTFILES))
    (SETQ UWRITE NIL)
    (SETQ ^R NIL)
    (RENAMEF FILE (AS-WRITTEN NAME))))
