;;; Code in a dialect. A dialect goes by the name of its scope, such as :MACLISP.
;;;
;;; Little need be known of any one: its macros are expanded as others are, its
;;; EVERY-FORM translates what is no plain call, and its DEFINITION-IN takes a
;;; defining form apart. shapes.lsp has its functions that are neither.

(IN-MODULE CALLS)

(DE DIALECT-NAMED (NAME)
  "The scope of the dialect NAME, which is loaded; NIL if there is none such."
  (AND (NAME-P NAME)
       (LIBRARY-P NAME)
       (CLAUSE 'DIALECT NAME)
       (READ-TABLE T NAME)
       (PACK* ":" NAME)))

(DE DIALECT-P (HOME)
  "True if HOME, where a definition was written, is a dialect and no module."
  (EQ (NTHCHAR HOME 1) ':))

(DE DIALECT-OF (FN)
  "The dialect in which the function FN was read, or NIL."
  (LET ((HOME (MODULE-OF (LISTP (DEFINITION-OF FN)))))
    (AND (DIALECT-P HOME) HOME)))

(DE PRESENT-DIALECT ()
  "The dialect of the item in hand, or NIL."
  (FETCH DIALECT OF *ITEM*))

(DE DIALECTS-FUNCTION (NAME DIALECT)
  "The function that DIALECT has for NAME and plain lisp38 has not, or NIL."
  (LET ((FN (AND DIALECT (FUNCTION-NAME NAME DIALECT))))
    (AND FN (NEQ FN (FUNCTION-NAME NAME NIL)) FN)))

(DE HOOK (NAME)
  "The macro NAME, such as EVERY-FORM, if the present dialect has it."
  (DIALECTS-FUNCTION NAME (PRESENT-DIALECT)))

(DE DIALECTS-OWN-P (FN)
  "True if the function FN is part of one of lisp38's dialects."
  (LET ((FAMILY (AND (LITATOM FN) (SYSTEMFNP FN) (QUALIFIER (MODULE-OF FN)))))
    (AND FAMILY (CLAUSE 'DIALECT FAMILY))))

;;; Translation. CLISP takes N-1 apart only if N is a variable, so the variables
;;; that the walk has met in a function are bound while the dialect is asked.

(DEFVAR *LOCALS* NIL "Those variables, as an association list.")

(DE NOTE-LOCAL (X)
  "Adds X to the variables met, unless it has a value as it is. Gives FACT."
  (AND (PRESENT-DIALECT)
       (NAME-P X)
       (NOT (BOUNDP X))
       (NOT (ASSOC X *LOCALS*))
       (PUSH *LOCALS* (LIST X)))
  'FACT)

(DE DIALECT-PARTS (FORM)
  "FORM-PARTS, for a list in a dialect."
  (LET ((RESULT (TRANSLATION FORM)))
    (COND ((MARKED-FORM-P FORM) (ONLY 'DATA FORM))
          ((NULL RESULT) (EXPANSION-PARTS NIL))
          ((AND (CAR RESULT) (MAY-EXPAND-P FORM))
           (EXPANSION-PARTS (CAR RESULT)))
          ((CAR RESULT) (FIT 'DATA FORM))
          ((COMPUTED-HEAD-P (CAR FORM))
           (CONS '(COMPUTED-CALL) (PARTS 'FORM (ELEMENTS FORM))))
          (T (LIST-PARTS FORM)))))

(DE TRANSLATION (FORM)
  "A list of what the dialect's EVERY-FORM gives for FORM; NIL after an error."
  (LET ((*QUESTION* (LIST (HOOK 'EVERY-FORM) FORM)) (HEAD (CAR FORM)))
    (COND ((NULL (CAR *QUESTION*)) (LIST NIL))
          ;; The checker must not run a macro that the user has as a property.
          ((AND *CHECKING* (LITATOM HEAD) (MACRO-OF HEAD) (NOT (GETD HEAD)))
           (LIST NIL))
          (T (EVALA *ASK* *LOCALS*)))))

(DEFVAR *ASK*
  (LIST (FUNCTION (LAMBDA () (EXPANSION *QUESTION*))))
  "A form that puts the question. It is always the same, and so is compiled once.")

(DE COMPUTED-HEAD-P (HEAD)
  "True if HEAD is no function, and the dialect may yet make sense of its form."
  ;; A dialect that takes atoms apart has UNDEFINED-FORM only to ask the program.
  (LET ((SPLITS (HOOK 'UNBOUND-ATOM)))
    (COND ((LISTP HEAD)
           (AND (NOT (FNTYP HEAD)) (NOT SPLITS) (HOOK 'UNDEFINED-FORM)))
          ((NOT (NAME-P HEAD)) NIL)
          (T (AND (COND (SPLITS (COMPOUND-P HEAD))
                        ((HOOK 'UNDEFINED-FORM) (ASSOC HEAD *LOCALS*)))
                  (NOT (KNOWN-FUNCTION-P (MEANING-AT HEAD *ITEM*))))))))

(DE COMPOUND-P (NAME)
  "True of a name such as N+1 or X:SIZE, whose variable or field may exist when it runs."
  (LET ((AT (STRPOSL '(← _ + : =) NAME 2)))
    (AND AT (OR (LESSP AT (NCHARS NAME)) (NEQ (NTHCHAR NAME AT) ':)))))

(DE PREFIX-ARGUMENTS (FORM)
  "FORM's arguments, of which X + 1 may be one. The dialect has not seen the files' functions."
  (LET* ((*LOCALS* NIL)
         (CALL (CAAR (TRANSLATION (CONS 'LIST (CDR FORM))))))
    (COND ((NULL CALL) (ARGUMENTS FORM))
          ((EQ (FIRST CALL) 'LIST) (ARGUMENTS CALL)))))

;;; Macro characters. The checker runs none, so each is read as a letter. What a
;;; word that starts with one would have stood for is unknown, and so is how many
;;; of the words after it it would have taken.

(DEFVAR *MARKS* NIL "While files are judged, their macro characters' codes.")

(DE NOTE-MARK (FORM)
  "Adds to the marks any character that a MacLisp FORM may make a macro."
  (LET ((X (UNQUOTED
             (SELECTQ (CAR FORM)
               (SETSYNTAX (AND (NOT (LITATOM (SECOND FORM))) (SECOND FORM)))
               (SSTATUS (AND (EQ (SECOND FORM) 'MACRO) (SECOND (CDR FORM))))
               NIL))))
    (AND X (NLISTP X) (PUSH *MARKS* (OR (FIXP X) (CHCON1 X))))))

(DE MARKED-FORM-P (FORM)
  "True if a word in FORM, which is no definition, starts with a macro character."
  (AND (NOT (MEMB (CAR FORM) '(DEFUN DEFPROP)))
       (SOME (ELEMENTS FORM)
             (FUNCTION (LAMBDA (X) (MARKED-WORD-P X (PRESENT-DIALECT)))))))

(DE MARKED-WORD-P (X DIALECT)
  "True if X is a symbol that starts with what may be a macro character in DIALECT."
  (AND (EQ DIALECT ':MACLISP) (LITATOM X) (MEMB (CHCON1 X) *MARKS*)))
