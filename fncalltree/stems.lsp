;;; Functions that a program makes while it is loaded.
;;;
;;; After (DEFSTRUCT POINT X Y), where DEFSTRUCT is the user's macro, MAKE-POINT
;;; and POINT-X may well be defined. A MAKER is a function that can define
;;; others and that the top level, whose name here is NIL, can reach. If there
;;; is one, the atoms in the data of the makers and of the top level are STEMS,
;;; and no name that starts or ends with a stem is sure to be undefined.

(DE CALLS.STEMS (FACTS)
  "The set of the stems in the FACTS, as strings."
  (LET ((MAKERS (CALLS.MAKERS FACTS)))
    (CALLS.SET-OF
      (AND MAKERS
           (MAPCONC (CALLS.WORDS (CALLS.DATA-OF (CALLS.SET-OF (CONS NIL MAKERS))
                                                FACTS))
                    (FUNCTION CALLS.WORD-STEMS))))))

(DE CALLS.MAKERS (FACTS)
  "The makers in the FACTS."
  (LET ((REACHED (CALLS.CALLED-FROM (LIST NIL))))
    (SUBSET (MAPCAR (SUBSET FACTS (FUNCTION CALLS.MAKING-P))
                    (FUNCTION CALLS.OWNER))
            (FUNCTION (LAMBDA (FN) (OR (NULL FN) (GETHASH FN REACHED)))))))

(DE CALLS.MAKING-P (FACT)
  "True if FACT defines a computed name, or helps to build a defining form."
  (SELECTQ (CALLS.ROLE FACT)
    (COMPUTED-NAME T)
    ((DATA WORD) (MEMB (CALLS.SUBJECT FACT) CALLS.DEFINERS))
    NIL))

(DE CALLS.DATA-OF (OWNERS FACTS)
  "All that the FACTS show the set of OWNERS to leave unevaluated."
  (MAPCONC FACTS
           (FUNCTION (LAMBDA (FACT)
             (AND (GETHASH (CALLS.OWNER FACT) OWNERS)
                  (CALLS.DATA-IN FACT))))))

(DE CALLS.DATA-IN (FACT)
  "A list of the data in FACT, which the first walk may have taken for code."
  (LET ((X (CALLS.SUBJECT FACT)))
    (SELECTQ (CALLS.ROLE FACT)
      ((DATA WORD) (LIST X))
      (CALL (AND (EQ (CALLS.SIGNED-SHAPE (GETHASH (CAR X) CALLS.DEFINED)) 'DATA)
                 (LIST (CDR X))))
      NIL)))

(DE CALLS.WORDS (DATA)
  "The atoms in DATA, which the walker finds as in a template."
  (MAPCAR (CALLS.FACTS-ABOUT 'WORD
                             (CALLS.WALK (CALLS.PARTS 1 DATA)
                                         (FUNCTION CALLS.SAFE-SHAPE)))
          (FUNCTION CALLS.SUBJECT)))

(DE CALLS.WORD-STEMS (WORD)
  "The stems from WORD; a short one needs a hyphen, or it would match too much."
  (COND ((LESSP (NCHARS WORD) 3) (LIST (CONCAT WORD "-") (CONCAT "-" WORD)))
        (T (LIST (MKSTRING WORD)))))

(DEFVAR CALLS.LONGEST-STEM 80 "The most characters that are looked up.")

(DE CALLS.PERHAPS-MADE-P (NAME)
  "True if a maker may define NAME."
  (AND (GREATERP (HARRAYCOUNT CALLS.STEMS) 0) (CALLS.HAS-STEM-P NAME)))

(DE CALLS.HAS-STEM-P (NAME)
  "True if NAME starts or ends with one of the stems."
  (LET ((N (MIN (NCHARS NAME) CALLS.LONGEST-STEM)))
    (WHILE (AND (GREATERP N 0)
                (NOT (GETHASH (SUBSTRING NAME 1 N) CALLS.STEMS))
                (NOT (GETHASH (SUBSTRING NAME (MINUS N)) CALLS.STEMS)))
      (SETQ N (SUB1 N)))
    (OR (GREATERP N 0) (GETHASH (CONCAT NAME "-") CALLS.STEMS))))
