;;; Calling the user's functions, which rules name under restrict: and undefined:.
;;;
;;; VALUES is an alist of the variables that have forms so far, the latest first.

(IN-MODULE NAT.RULES)

(DE WITH-FUNCTIONS (RULE BACKWARD VALUES)
  "A list of the VALUES of a match, with those of RULE's defaults; or NIL if a restriction fails."
  (LET ((DEFAULTS (DEFAULTS RULE BACKWARD)))
    ;; A restriction comes as early as it can, so that it may guard a default.
    (AND (EVERY (FETCH RESTRICTIONS OF RULE)
                (FUNCTION (LAMBDA (RESTRICTION)
                  (WHILE (AND DEFAULTS (LACKS-P RESTRICTION VALUES))
                    (SETQ VALUES (WITH-DEFAULT RULE (POP DEFAULTS) VALUES)))
                  (ALLOWS-P RULE RESTRICTION VALUES))))
         (PROGN (EACH (DEFAULT DEFAULTS)
                  (SETQ VALUES (WITH-DEFAULT RULE DEFAULT VALUES)))
                (LIST VALUES)))))

(DE LACKS-P (RESTRICTION VALUES)
  "True if RESTRICTION looks at a variable that the VALUES do not have."
  (LDIFFERENCE (VARIABLES (PATTERNS-OF RESTRICTION))
               (MAPCAR VALUES (FUNCTION CAR))))

(DE WITH-DEFAULT (RULE DEFAULT VALUES)
  "The VALUES, and that of one of RULE's defaults."
  (CONS (CONS (CAR DEFAULT) (MADE-BY RULE DEFAULT VALUES)) VALUES))

(DE ALLOWS-P (RULE RESTRICTION VALUES)
  "True if one of RULE's restrictions holds of the VALUES."
  (CALLED RULE "restrict: " RESTRICTION
          (INSTANCE (PATTERNS-OF RESTRICTION) VALUES) VALUES))

(DE MADE-BY (RULE DEFAULT VALUES)
  "The form that one of RULE's defaults gives its variable."
  (CALLED RULE "undefined: " DEFAULT NIL VALUES))

(DE CALLED (RULE PART CLAUSE ARGUMENTS VALUES)
  "What the function of a CLAUSE in that PART of RULE gives. An error in it names the rule."
  (CAR (OR (NLSETQ (APPLY-WITH VALUES (FUNCTION-OF CLAUSE) ARGUMENTS))
           (FUNCTION-FAILED RULE PART CLAUSE VALUES))))

(DE APPLY-WITH (VALUES *FN* *ARGUMENTS*)
  "Applies a function, with the alist VALUES bound as the user's variables."
  ;; EVALA's form is the user's too, so it names nothing that the user could define.
  (FINITE (EVALA (CONSTANT (LIST (FUNCTION APPLY-IN-HAND))) VALUES)))

(DE APPLY-IN-HAND () "The call that APPLY-WITH makes." (APPLY *FN* *ARGUMENTS*))

(DE FUNCTION-FAILED (RULE PART CLAUSE VALUES)
  "Signals that the function of a CLAUSE of RULE has just ended in an error."
  (LET ((FAULT (ERRORN)))
    (ERROR "RULE FAILED" (FETCH NAME OF RULE)
           (CONCAT (ABOUT RULE) PART (BRIEF (FUNCTION-OF CLAUSE))
                   (CONCATLIST (MAPCAR (REVERSE VALUES)
                                       (FUNCTION (LAMBDA (PAIR)
                                         (CONCAT ", " (CAR PAIR) " = "
                                                 (BRIEF (CDR PAIR)))))))
                   ": " (APPLY (FUNCTION FAULT-TEXT) FAULT)))))

(DE FAULT-TEXT (KIND CULPRIT REASON)
  "The parts of an error, in one line."
  (CONCAT KIND
          (COND (CULPRIT (CONCAT " " (BRIEF CULPRIT))) (T ""))
          (COND ((MEMBER REASON '(NIL "")) "") (T (CONCAT " (" REASON ")")))))
