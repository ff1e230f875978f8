;;; What every mode prints: warnings, and the lines of a derivation, which have the cost
;;; so far, the rule, and the form that it gave.

(IN-MODULE NAT.RULES)

(DEFVAR *SUBJECT*
  NIL
  "If the problem is one of several, a list of where it is written and its name.")

(DE CAUTION PARTS
  "Warns about the problem in hand. The PARTS make the text."
  (WARN (COND (*SUBJECT* (CONCAT (CAR *SUBJECT*)
                                 "warning: "
                                 (CADR *SUBJECT*)
                                 ": "))
              (T "warning: "))
        (CONCATLIST (FOR I FROM 1 TO PARTS COLLECT (ARG PARTS I)))))

(DE NAME-WIDTH (RULES)
  "The columns that the names of the RULES need, under the heading."
  (LET ((WIDTH 4))
    (EACH (RULE RULES) (SETQ WIDTH (MAX WIDTH (NCOLUMNS (RULE-NAME RULE)))))
    WIDTH))

(DE EXPLAIN-LINE (COST NAME WIDTH FORM)
  "Prints one line of a derivation, whose names take WIDTH columns."
  (SPACES (MAX 0 (DIFFERENCE 4 (NCHARS COST))))
  (PRIN1 (CONCAT COST "  " NAME))
  (SPACES (DIFFERENCE (PLUS WIDTH 2) (NCOLUMNS NAME)))
  (PRINTLN (TEXT FORM)))
