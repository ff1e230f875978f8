;;; What the files define, as far as can be told without running them.
;;;
;;; All that the checker knows of a function is its SIGNATURE, (SHAPE . MOST):
;;; the shape is FORM or DATA, and MOST is the most arguments that it takes, or
;;; NIL for any number. A name with several definitions gets the signature
;;; that draws the fewest complaints. CALLS.DEFINED has the signatures from all
;;; the files, and CALLS.OWN those from the file being checked, which win.

(DE CALLS.SIGNED-SHAPE (SIGNATURE) "FORM or DATA." (CAR SIGNATURE))

(DE CALLS.SIGNED-MOST (SIGNATURE) "The most arguments." (CDR SIGNATURE))

(DE CALLS.SIGNATURES (FACTS)
  "A table of the signatures of the functions that the FACTS define."
  (LET ((TABLE (HASHARRAY)))
    (MAPC (CALLS.FACTS-ABOUT 'DEFINES FACTS)
          (FUNCTION (LAMBDA (FACT)
            (CALLS.SIGN (CALLS.OWNER FACT)
                        (CDR (CALLS.SUBJECT FACT))
                        TABLE))))
    TABLE))

(DE CALLS.SIGN (NAME DEF TABLE)
  "Notes in TABLE that DEF is a definition of NAME."
  (PUTHASH NAME
           (CALLS.LOOSER (CALLS.SIGNATURE DEF) (GETHASH NAME TABLE))
           TABLE))

(DE CALLS.SIGNATURE (DEF)
  "The signature of a definition, which is NIL if unknown."
  (CONS (COND ((OR (NULL DEF) (CALLS.QUOTING-P DEF)) 'DATA) (T 'FORM))
        (AND DEF
             (NOT (MEMB (CALLS.FIRST DEF) '(MACRO LABEL FUNARG)))
             (CALLS.COUNT-PARAMETERS (ARGLIST DEF)))))

(DE CALLS.COUNT-PARAMETERS (PARAMETERS)
  "How many PARAMETERS there are; NIL if they stand for any number."
  (COND ((NULL PARAMETERS) 0)
        ((OR (NLISTP PARAMETERS) (CIRCULARP PARAMETERS)) NIL)
        ((OR (CDR (LAST PARAMETERS)) (MEMB '&REST PARAMETERS)) NIL)
        (T (LENGTH PARAMETERS))))

(DE CALLS.LOOSER (ONE OTHER)
  "A signature that allows what ONE does, and the OTHER if there is one."
  (COND ((NULL OTHER) ONE)
        (T (CONS (COND ((EQ (CALLS.SIGNED-SHAPE ONE) 'DATA) 'DATA)
                       (T (CALLS.SIGNED-SHAPE OTHER)))
                 (AND (CALLS.SIGNED-MOST ONE)
                      (CALLS.SIGNED-MOST OTHER)
                      (MAX (CALLS.SIGNED-MOST ONE)
                           (CALLS.SIGNED-MOST OTHER)))))))

(DE CALLS.SIGNATURE-OF (NAME)
  "NAME's signature in the file being checked, or NIL if it is undefined."
  (COND ((GETHASH NAME CALLS.OWN))
        ((GETD NAME)
         (CALLS.LOOSER (CALLS.SIGNATURE (GETD NAME))
                       (GETHASH NAME CALLS.DEFINED)))
        (T (GETHASH NAME CALLS.DEFINED))))

(DE CALLS.SURVEYED-SHAPE (NAME)
  "NAME's shape in the file being checked; DATA wherever there is doubt."
  (COND ((GETHASH NAME CALLS.DEFINED)
         (CALLS.SIGNED-SHAPE (CALLS.SIGNATURE-OF NAME)))
        ((GETD NAME) (CALLS.SAFE-SHAPE NAME))
        ((CALLS.PERHAPS-MADE-P NAME) 'DATA)
        ((CALLS.NEAREST NAME)
         (CALLS.SIGNED-SHAPE (CALLS.SIGNATURE-OF (CALLS.NEAREST NAME))))
        (T 'FORM)))

;;; Near spellings

(DEFVAR CALLS.MOST-HINTS
  100
  "How many names get a near spelling, each of which takes a search.")

(DE CALLS.NEAREST (NAME)
  "The function that the undefined NAME may be a slip for, or NIL."
  (CAR (OR (GETHASH NAME CALLS.HINTS)
           (AND (LESSP (HARRAYCOUNT CALLS.HINTS) CALLS.MOST-HINTS)
                (PUTHASH NAME
                         (LIST (NEAR-SPELLING NAME (CALLS.KEYS CALLS.DEFINED)))
                         CALLS.HINTS)))))
