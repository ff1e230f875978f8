;;; The lines of a derivation: the cost so far, the rule, and the form that it gave.

(IN-MODULE NAT.RULES)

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
