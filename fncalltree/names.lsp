;;; What a name means in a module, by the rules of docs/modules.md.
;;;
;;; A function is known by the name that it has outside all modules, such as
;;; SHAPES.SQUARE. A builtin whose name the user has taken stands for itself.
;;;
;;; For code that is loaded, the compiler can be asked. For files that are being
;;; checked, the answer comes from their declarations (declarations.lsp).

(IN-MODULE CALLS)

(DEFVAR *CHECKING* NIL "True while files are checked.")

(DEFVAR *MODULES* (HASHARRAY) "The modules of those files, by name.")

(DEFVAR *DEFINED* (HASHARRAY) "The signatures of their functions.")

(DE MEANING (NAME MODULE)
  "The function that NAME means in MODULE, or for NIL in the user's code."
  (COND ((NOT *CHECKING*) (LOADED-MEANING NAME MODULE))
        ((NULL MODULE) (USERS-MEANING NAME T))
        ((OWN-FUNCTION NAME MODULE))
        ((IMPORTED NAME MODULE))
        ((AND (EQ (QUALIFIER NAME) 'OWN) (NOT (DECLARATION 'OWN)))
         (MEANING (FULL-NAME (OR (QUALIFIER MODULE) MODULE)
                             (UNQUALIFIED NAME 'OWN))
                  MODULE))
        ((LOADED-FUNCTION NAME MODULE))
        ;; A library leans on nothing of the user's.
        ((AND (LIBRARY-P MODULE) (NOT (DOTTED-P NAME))) (FULL-NAME MODULE NAME))
        (T (USERS-MEANING NAME NIL))))

(DE MEANING-AT (NAME ITEM)
  "The function that NAME means in ITEM, perhaps by its other case."
  (LET ((FN (MEANING-AS-SPELT NAME ITEM)))
    (COND ((OR (SCOPE ITEM) (KNOWN-FUNCTION-P FN)) FN)
          ((CAR (SOME (MAPCAR (OTHER-CASES NAME (FETCH DIALECT OF ITEM))
                              (FUNCTION (LAMBDA (OTHER)
                                (MEANING-AS-SPELT OTHER ITEM))))
                      (FUNCTION KNOWN-FUNCTION-P))))
          (T FN))))

(DE MEANING-AS-SPELT (NAME ITEM)
  "MEANING, in ITEM's module or dialect."
  (LET ((FN (MEANING NAME (SCOPE ITEM))))
    (COND ((GETHASH FN *DEFINED*) FN)
          ((DIALECTS-FUNCTION NAME (FETCH DIALECT OF ITEM)))
          (T FN))))

(DE KNOWN-FUNCTION-P (FN)
  "True if FN is defined, now or by the files that are being checked."
  (OR (DEFINITION-OF FN) (GETHASH FN *DEFINED*)))

(DEFVAR *SPELLINGS* (HASHARRAY) "A table made by SPELLINGS.")

(DE SPELLINGS (FNS)
  "A table of those of the functions FNS that have lower case, by their upper case."
  (LET ((TABLE (HASHARRAY)))
    (EACH (FN FNS) (OR (EQ FN (U-CASE FN)) (FILE-UNDER (U-CASE FN) FN TABLE)))
    TABLE))

(DE OTHER-CASES (NAME DIALECT)
  "The names that NAME falls back to, when it is no function's."
  (LET ((UPPER (U-CASE NAME)))
    (APPEND (AND (NEQ UPPER NAME) DIALECT (LIST UPPER))
            (GETHASH UPPER *SPELLINGS*))))

(DE FUNCTION-CALLED (FORM ITEM)
  "The function that FORM calls, which is ITEM's subject and starts with a name."
  (LET ((FN (MEANING-AT (CAR FORM) ITEM)))
    ;; No definition in the files changes what lisp38's macros have written.
    ;; A dialect's translation of the user's own call has no position either.
    (OR (AND (GETHASH FN *DEFINED*)
             (NOT (FETCH DIALECT OF ITEM))
             (NOT (SOURCE-POSITION FORM))
             (NOT (DOTTED-P (CAR FORM)))
             (LOADED-FUNCTION (CAR FORM) *BLANK*))
        FN)))

(DE DEFINITION-OF (FN)
  "The present definition of a function, or NIL."
  (COND ((LITATOM FN) (GETD FN)) (T FN)))

(DE SYSTEM-P (FN)
  "True if the function FN is lisp38's own."
  (OR (NOT (LITATOM FN)) (SYSTEMFNP FN)))

;;; Asking the compiler

(DE LOADED-MEANING (NAME MODULE)
  "MEANING, in a MODULE that is loaded."
  (LET ((FN (FUNCTION-NAME NAME MODULE)))
    ;; A builtin has no full name, so only FUNCTION can tell it from the user's.
    (COND ((AND MODULE (GETD FN) (NOT (SYSTEMFNP FN)) (NOT (MODULE-OF FN)))
           (LET ((MEANT (EVAL-IN MODULE (LIST 'FUNCTION NAME))))
             (COND ((LITATOM MEANT) FN) (T MEANT))))
          (T FN))))

(DE ORIGINAL-P (FN)
  "True if FN is what lisp38 means by its plain name, which may be the user's now."
  (AND (SYSTEM-P FN) (EQ FN (LOADED-MEANING (PLAIN-NAME FN) *BLANK*))))

(DE LOADED-FUNCTION (NAME MODULE)
  "The function of lisp38's that NAME means in MODULE, which need not be loaded."
  (LET ((FN (LOADED-MEANING NAME (OR (LIBRARY-P MODULE) *BLANK*))))
    (AND (SYSTEM-P FN) (NOT (GETHASH NAME *ALIASES*)) FN)))

(DE LIBRARY-P (MODULE)
  "MODULE, if it is one of lisp38's."
  (AND (MODULE-DECLARATION MODULE) (NOT (MEMB MODULE (MODULES))) MODULE))

;;; Asking the files

(DE USERS-MEANING (NAME OUTSIDE)
  "The user's function NAME. Only code OUTSIDE all modules sees unused exports."
  (COND ((GETHASH NAME *ALIASES*))
        ((GETHASH NAME *DEFINED*) NAME)
        ((AND OUTSIDE (GETHASH NAME *PUBLISHED*)))
        ((GETHASH NAME *PUBLIC*))
        (T NAME)))

(DE OWN-FUNCTION (NAME MODULE)
  "The function NAME that the files give to MODULE, or NIL."
  (AND (GETHASH MODULE *FUNCTIONS*)
       (GETHASH NAME (GETHASH MODULE *FUNCTIONS*))))

(DE IMPORTED (NAME MODULE)
  "The function NAME of a module that MODULE uses and that exports it, or NIL."
  (LET ((USED (EXPORTER NAME (CLAUSE 'USES MODULE))))
    (AND USED (OR (OWN-FUNCTION NAME USED) (FUNCTION-NAME NAME USED)))))

(DE DEFINED-NAME (NAME MODULE)
  "The function that (DE NAME ...) in MODULE defines."
  (COND ((AND MODULE (NOT (MODULE-NAMED-IN NAME))) (FULL-NAME MODULE NAME))
        (T NAME)))

(DE MODULE-NAMED-IN (NAME)
  "The module to which (DE NAME ...) adds, wherever it stands. No library grows so."
  (LET ((MODULE (PREFIX-MODULE NAME)))
    (AND MODULE (OR (NOT (LIBRARY-P MODULE)) (MODULE-OF NAME)) MODULE)))

(DE VARIABLE-MEANING (NAME MODULE)
  "The variable that NAME means in MODULE."
  (LET ((SHARER (SOME (CONS MODULE (CLAUSE 'USES MODULE))
                      (FUNCTION (LAMBDA (OTHER)
                        (MEMB NAME (CLAUSE 'VARIABLES OTHER)))))))
    (COND (SHARER (EXPORTED-NAME (CAR SHARER) NAME))
          ((AND MODULE (LITATOM NAME) (NOT (PREFIX-MODULE NAME)))
           (FULL-NAME MODULE NAME))
          (T NAME))))

;;; The spelling of full names

(DE DOTTED-P (X)
  "True if X is a symbol with a dot in it."
  (AND (LITATOM X) (STRPOS "." X)))

(DE FULL-NAME (MODULE NAME)
  "MODULE's name, a dot and NAME."
  (MKSYMBOL (CONCAT MODULE "." NAME)))

(DE EXPORTED-NAME (MODULE NAME)
  "What an export of MODULE is called: LOGIC.SOLVE for LOGIC.HORN's SOLVE."
  (COND ((QUALIFIER MODULE) (FULL-NAME (QUALIFIER MODULE) NAME)) (T NAME)))

(DE QUALIFIER (NAME)
  "The symbol before the last dot in NAME, or NIL."
  (LET ((DOT (AND (DOTTED-P NAME) (LAST-PLACE "." NAME))))
    (AND DOT (GREATERP DOT 1) (MKSYMBOL (SUBSTRING NAME 1 (SUB1 DOT))))))

(DE PREFIX-MODULE (NAME)
  "The module whose name and a dot start NAME, or NIL."
  (LET ((BEFORE (QUALIFIER NAME)))
    (WHILE (AND BEFORE (NOT (DECLARATION BEFORE)))
      (SETQ BEFORE (QUALIFIER BEFORE)))
    BEFORE))

(DE UNQUALIFIED (NAME MODULE)
  "NAME without MODULE's name and the dot, with which it starts."
  (MKSYMBOL (OR (SUBSTRING NAME (PLUS (NCHARS MODULE) 2)) NAME)))
