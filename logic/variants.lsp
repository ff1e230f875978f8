;;; Variants: terms that differ only in what their variables are called.

(DE LOGIC.RENUMBERED (TERM)
  "TERM with its variables unnamed and numbered as met: variants become EQUAL."
  (COND ((NLISTP TERM) TERM)
        (T (LET (LOGIC.RENUMBERING) (LOGIC.RENUMBERED-PART TERM)))))

(DE LOGIC.RENUMBERED-PART (TERM)
  "TERM under LOGIC.RENUMBERING, which pairs old numbers with new variables."
  (COND ((NLISTP TERM) TERM)
        ((SMALLP (CAR TERM))
         (CDR (OR (ASSOC (CAR TERM) LOGIC.RENUMBERING)
                  (CAR (PUSH LOGIC.RENUMBERING
                             (LIST (CAR TERM) (LENGTH LOGIC.RENUMBERING)))))))
        (T (CONS (CAR TERM) (MAPCAR (CDR TERM) 'LOGIC.RENUMBERED-PART)))))

(DE LOGIC.VARIABLE-COUNT (TERM)
  "One more than the highest number of a variable in TERM; 0 if it has none."
  (COND ((NLISTP TERM) 0)
        ((SMALLP (CAR TERM)) (ADD1 (CAR TERM)))
        (T (LET ((MOST 0))
             (WHILE (SETQ TERM (CDR TERM))
               (AND (LISTP (CAR TERM))
                    (SETQ MOST (MAX MOST (LOGIC.VARIABLE-COUNT (CAR TERM))))))
             MOST))))
