;;; Showing a search: the trace, the derivation, and the shared form.

(IN-MODULE NAT)

(DE TRACE-ITEM (ITEM FATE)
  "Prints an ITEM that has been taken from the agenda, and what came of it."
  (PRINTLN FATE ", cost " (FETCH ESTIMATE OF ITEM) ", "
           (RULE-NAME (RULE-OF ITEM)) ": "
           (ITEM-TEXT ITEM)))

(DE ITEM-TEXT (ITEM)
  "What ITEM rewrites and, if it has been applied, what that became."
  (LET ((OLD (BRIEF (MATCHED-FORM ITEM))))
    (COND ((FETCH RESULT OF ITEM)
           (CONCAT OLD " => " (BRIEF (RESULT-FORM ITEM))))
          (T OLD))))

(DE EXPLAIN (STEPS FORM)
  "Prints FORM and what each of the STEPS makes of it."
  (LET ((WIDTH (NAME-WIDTH (MAPCAR STEPS
                                   (FUNCTION (LAMBDA (STEP)
                                     (FETCH USED OF STEP))))))
        (COST 0))
    (EXPLAIN-LINE "cost" "rule" WIDTH FORM)
    (EACH (STEP STEPS)
      (ADD COST (FETCH PRICE OF (FETCH USED OF STEP)))
      (SETQ FORM (TAKEN (LIST STEP) FORM))
      (EXPLAIN-LINE COST (RULE-NAME (FETCH USED OF STEP)) WIDTH FORM))))

;;; The shared form. Where the paper underlines a part that is shared by pointer, it
;;; is here labelled #1= and then referred to as #1#.

(DE PRINT-SHARED (ROOT)
  "Prints the shared form of the place ROOT."
  (LET ((*VISITS* (HASHARRAY)) (*LABELS* (HASHARRAY)) (*FACTS* (HASHARRAY)))
    (VISIT ROOT)
    (PRINT-PLACE ROOT)
    (TERPRI)))

(DE VISIT (PLACE)
  "Counts the pointers to PLACE and to all that it leads to."
  (AND (EQ (PUTHASH PLACE (ADD1 (OR (GETHASH PLACE *VISITS*) 0)) *VISITS*) 1)
       (EACH (MEMBER (LIVE-MEMBERS PLACE)) (EACH-PART MEMBER VISIT))))

(DE LABELLED-P (PLACE)
  "True if PLACE is pointed to twice, and has been rewritten or is too long to repeat."
  (AND (GREATERP (GETHASH PLACE *VISITS*) 1)
       (OR (NOT (STILL-P PLACE)) (GREATERP (FETCH SIZE OF PLACE) 8))))

(DE PRINT-PLACE (PLACE)
  "Prints PLACE as a part of a list."
  (LET ((LABEL (GETHASH PLACE *LABELS*)) (NEXT (ADD1 (HARRAYCOUNT *LABELS*))))
    (COND (LABEL (PRIN1 (CONCAT "#" LABEL "#")))
          (T (AND (LABELLED-P PLACE)
                  (PRIN1 (CONCAT "#" (PUTHASH PLACE NEXT *LABELS*) "=")))
             (PRINT-MEMBERS (LIVE-MEMBERS PLACE))))))

(DE PRINT-MEMBERS (MEMBERS)
  "Prints the alternatives of a place."
  (COND ((EQLENGTH MEMBERS 1) (PRINT-MEMBER (CAR MEMBERS)))
        (T (PRIN1 "{==")
           (EACH (MEMBER MEMBERS) (SPACES 1) (PRINT-MEMBER MEMBER))
           (PRIN1 "}"))))

(DE PRINT-MEMBER (MEMBER)
  "Prints one alternative."
  (LET ((CONTENT (FETCH CONTENT OF MEMBER)))
    (COND ((LINK-P MEMBER) (PRINT-PLACE CONTENT))
          ((FETCH HEAD OF CONTENT)
           (PRIN1 "(")
           (PRINT-ELEMENTS CONTENT)
           (PRIN1 ")"))
          (T (PRIN1 (TEXT (FETCH FORM OF CONTENT)))))))

(DE PRINT-ELEMENTS (CELL)
  "Prints a list from CELL on. A tail with alternatives comes after a dot."
  (PRINT-PLACE (FETCH HEAD OF CELL))
  (LET* ((TAIL (FETCH TAIL OF CELL))
         (MEMBERS (LIVE-MEMBERS TAIL))
         (PLAIN (AND (EQLENGTH MEMBERS 1)
                     (NOT (LABELLED-P TAIL))
                     (EQ (FETCH KIND OF (CAR MEMBERS)) 'NODE)
                     (FETCH CONTENT OF (CAR MEMBERS)))))
    (COND ((AND PLAIN (FETCH HEAD OF PLAIN)) (SPACES 1) (PRINT-ELEMENTS PLAIN))
          ((OR (NULL PLAIN) (FETCH FORM OF PLAIN))
           (PRIN1 " . ")
           (PRINT-PLACE TAIL)))))
