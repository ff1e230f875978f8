;;; lisp38 nat solve: text in, and text out.

(IN-MODULE NAT)

(DE NAT-SOLVE-TEXT (RULES TEXT OPTIONS)
  "Reads a problem and prints the result, as lisp38 nat solve. True if there is an answer."
  (CHECK-COMMAND OPTIONS (APPEND *OPTIONS* '(JSON)))
  (LET* ((RESULT (NAT-SOLVE (NAT-RULES RULES)
                            (READ-FORM TEXT "the problem")
                            (READ-OPTION-TEXTS OPTIONS)))
         (ANSWER (OPTION 'ANSWER RESULT)))
    (COND ((LISTGET OPTIONS 'JSON) (PRINT-JSON RESULT))
          ((AND ANSWER (NOT (LISTGET OPTIONS 'DOT))) (PRINT-ANSWER RESULT)))
    (OR ANSWER
        (WARN "no answer: the goal is not reached in "
              (COUNTED (LISTGET RESULT 'STEPS) "step")))))

(DE READ-OPTION-TEXTS (OPTIONS)
  "The OPTIONS that are for NAT-SOLVE, with forms in place of their texts."
  (LET ((OWN (OPTIONS-AMONG *OPTIONS* OPTIONS)))
    (EACH (NAME '(MODE GOAL PRIORITY COST))
      (LET ((TEXT (LISTGET OWN NAME)))
        (AND TEXT
             (LISTPUT OWN
                      NAME
                      (READ-FORM TEXT (CONCAT "the " (L-CASE NAME)))))))
    OWN))

(DE READ-FORM (TEXT WHAT)
  "The one form in TEXT, or for a hyphen in the primary input. WHAT it is, is for messages."
  (LET ((STREAM (AND (NOT (EQUAL TEXT "-")) (OPENSTRINGSTREAM TEXT))))
    (OR (SKIPSEPRS STREAM) (BAD-FORM WHAT " is empty"))
    (PROG1 (CAR (OR (NLSETQ (READ STREAM))
                    (BAD-FORM WHAT (CONCAT ": " (CADDR (ERRORN))))))
           (AND (SKIPSEPRS STREAM)
                (BAD-FORM
                  WHAT " is more than one form; put parentheses round it")))))

(DE BAD-FORM (WHAT REASON)
  "Signals that the text of WHAT is no form."
  (ERROR "BAD FORM" NIL (CONCAT WHAT REASON)))

(DE PRINT-ANSWER (RESULT)
  "Prints RESULT's answer, and under it the figures that its mode has, as a comment."
  (LET ((COST (LISTGET RESULT 'COST)) (WAYS (LISTGET RESULT 'DERIVATIONS)))
    (PRINTLN (TEXT (LISTGET RESULT 'ANSWER)))
    (PRINTLN "; " (COND (COST (CONCAT "cost " COST ", ")) (T ""))
             (COUNTED (LISTGET RESULT 'STEPS) "step")
             (COND (WAYS (CONCAT ", " (COUNTED WAYS "derivation"))) (T "")))))

(DE PRINT-JSON (RESULT)
  "Prints RESULT as one object."
  (LET ((ANSWER (OPTION 'ANSWER RESULT)))
    (PRINTLN (JSON (LIST 'OBJECT
                         "answer"
                         (COND (ANSWER (MKSTRING (CAR ANSWER) T)) (T 'NULL))
                         "cost" (OR (LISTGET RESULT 'COST) 'NULL)
                         "steps" (LISTGET RESULT 'STEPS)
                         "derivations"
                         (OR (LISTGET RESULT 'DERIVATIONS) 'NULL))))))
