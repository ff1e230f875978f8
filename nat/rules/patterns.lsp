;;; Patterns and paths, on ordinary lists.
;;;
;;; A variable is a symbol that starts with * and is longer than that. A path is a
;;; list of CAR and CDR, from the top down. One that is named UPWARD goes from the
;;; part to the top, so that paths can share their ends. An occurrence of a variable
;;; is (VARIABLE . UPWARD).

(IN-MODULE NAT.RULES)

(DE VARIABLE-P (X)
  "True of a variable. 42 is the code of *."
  (AND (LITATOM X) (EQ (NTHCHARCODE X 1) 42) (NEQ X '*)))

(DE OCCURRENCES (PATTERN UPWARD FOUND)
  "The occurrences in PATTERN, the last first. A part is at UPWARD, and adds to those FOUND."
  (COND ((LISTP PATTERN)
         (OCCURRENCES (CDR PATTERN) (CONS 'CDR UPWARD)
                      (OCCURRENCES (CAR PATTERN) (CONS 'CAR UPWARD) FOUND)))
        ((VARIABLE-P PATTERN) (CONS (CONS PATTERN UPWARD) FOUND))
        (T FOUND)))

(DE PATH-TO (OCCURRENCE) "OCCURRENCE's path." (REVERSE (CDR OCCURRENCE)))

(DE VARIABLES (PATTERN)
  "The variables in PATTERN, in order, each once. It may be a goal or a pair, of any depth."
  (LET ((PARTS (LIST PATTERN)) FOUND)
    (WHILE PARTS
      (LET ((PART (POP PARTS)))
        (COND ((LISTP PART) (SETQ PARTS (LIST* (CAR PART) (CDR PART) PARTS)))
              ((AND (VARIABLE-P PART) (NOT (MEMB PART FOUND)))
               (PUSH FOUND PART)))))
    (DREVERSE FOUND)))

(DE PATHS-OF (VARIABLE PATTERN)
  "The paths to VARIABLE in PATTERN."
  (MAPCONC (OCCURRENCES PATTERN)
           (FUNCTION (LAMBDA (OCCURRENCE)
             (AND (EQ (CAR OCCURRENCE) VARIABLE)
                  (LIST (PATH-TO OCCURRENCE)))))))

(DE BINDINGS (PATTERN FORM)
  "An alist from each variable to its part of a FORM that is known to match PATTERN."
  (MAPCAR (OCCURRENCES PATTERN)
          (FUNCTION (LAMBDA (OCCURRENCE)
            (CONS (CAR OCCURRENCE) (AT (PATH-TO OCCURRENCE) FORM))))))

(DE INSTANCE (PATTERN BINDINGS)
  "PATTERN with the values that BINDINGS has for its variables."
  (COND ((LISTP PATTERN)
         (CONS (INSTANCE (CAR PATTERN) BINDINGS)
               (INSTANCE (CDR PATTERN) BINDINGS)))
        ((ASSOC PATTERN BINDINGS) (CDR (ASSOC PATTERN BINDINGS)))
        (T PATTERN)))

(DE AT (PATH FORM)
  "The part of FORM at PATH."
  (EACH (TURN PATH)
    (SETQ FORM (COND ((EQ TURN 'CAR) (CAR FORM)) (T (CDR FORM)))))
  FORM)

(DE REPLACED (PATH NEW FORM)
  "FORM with NEW at PATH. FORM itself is not changed."
  (COND ((NULL PATH) NEW)
        ((EQ (CAR PATH) 'CAR)
         (CONS (REPLACED (CDR PATH) NEW (CAR FORM)) (CDR FORM)))
        (T (CONS (CAR FORM) (REPLACED (CDR PATH) NEW (CDR FORM))))))

(DE BELOW (OUTER INNER)
  "A list of the rest of the path INNER, if it starts with OUTER."
  (WHILE (AND OUTER (EQ (CAR OUTER) (CAR INNER))) (POP OUTER) (POP INNER))
  (AND (NULL OUTER) (LIST INNER)))

(DE SAME-P (X Y)
  "True if X and Y are EQUAL, and neither has a float where the other has an integer."
  (WHILE (AND (NEQ X Y) (LISTP X) (LISTP Y) (SAME-P (CAR X) (CAR Y)))
    (POP X)
    (POP Y))
  (OR (EQ X Y)
      (AND (NLISTP X) (EQUAL X Y) (EQ (NOT (FLOATP X)) (NOT (FLOATP Y))))))

(DE TEXT (FORM)
  "FORM as PRINT writes it, and as a terminal may show it."
  (VISIBLE (MKSTRING FORM T)))

(DE BRIEF (FORM)
  "The start of FORM's text. It does not look at the rest, which may be vast."
  (LET* ((*ROOM* 24) (TEXT (TEXT (CLIPPED FORM))))
    (COND ((GREATERP (NCHARS TEXT) 200) (CONCAT (SUBSTRING TEXT 1 200) "..."))
          (T TEXT))))

(DE CLIPPED (FORM)
  "As many of FORM's cells as there is room for."
  (COND ((NLISTP FORM) FORM)
        ((MINUSP (ADD *ROOM* -1)) '(--))
        (T (CONS (CLIPPED (CAR FORM)) (CLIPPED (CDR FORM))))))

(DE FINITE (FORM)
  "FORM, which must not be circular."
  (COND ((CIRCULARP FORM)
         (ERROR "CIRCULAR LIST" NIL "Nat's rules and forms must have an end"))
        (T FORM)))
