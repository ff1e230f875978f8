;;; The options that every mode has, in a property list.

(IN-MODULE NAT.RULES)

(DE OPTION (NAME OPTIONS)
  "The tail of OPTIONS that starts with the value of NAME, which may be NIL."
  (WHILE (AND OPTIONS (NEQ (CAR OPTIONS) NAME)) (SETQ OPTIONS (CDDR OPTIONS)))
  (CDR OPTIONS))

(DE LIMIT-IN (OPTIONS USUAL)
  "The step limit that OPTIONS give, or else the USUAL one."
  (LET ((LIMIT (OR (LISTGET OPTIONS 'LIMIT) USUAL)))
    (COND ((AND (SMALLP LIMIT) (GREATERP LIMIT 0)) LIMIT)
          (T (ERROR "ILLEGAL ARG" LIMIT
                    "the limit must be a number of steps, from 1 up")))))
