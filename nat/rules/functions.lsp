;;; Calling the user's functions, which rules name under restrict: and undefined:.
;;;
;;; VALUES is an alist of the variables that have forms so far, the latest first.

(IN-MODULE NAT.RULES)

;;; A call tests a restriction, which has its PATTERNS, or else MAKES a variable by a default.
(RECORD CALL (MAKES CLAUSE . PATTERNS))

(DE CALLS-FOR (RULE BACKWARD)
  "RULE's calls, in order. A restriction comes as early as it can, so that it may guard a default."
  (LET ((DEFAULTS (DEFAULTS RULE BACKWARD))
        (KNOWN (VARIABLES (FROM RULE BACKWARD)))
        CALLS)
    (EACH (RESTRICTION (FETCH RESTRICTIONS OF RULE))
      (LET ((PATTERNS (PATTERNS-OF RESTRICTION)))
        (WHILE (AND DEFAULTS (LDIFFERENCE (VARIABLES PATTERNS) KNOWN))
          (PUSH KNOWN (CAAR DEFAULTS))
          (PUSH CALLS (MAKING (POP DEFAULTS))))
        (PUSH CALLS (CREATE CALL CLAUSE ← RESTRICTION PATTERNS ← PATTERNS))))
    (NCONC (DREVERSE CALLS) (MAPCAR DEFAULTS (FUNCTION MAKING)))))

(DE MAKING (DEFAULT)
  "The call that gives DEFAULT's variable a value."
  (CREATE CALL MAKES ← (CAR DEFAULT) CLAUSE ← DEFAULT))

(DE CALLS-OF (RULE BACKWARD)
  "RULE's calls in that direction, which were worked out when it was read."
  (COND (BACKWARD (FETCH BACKWARD-CALLS OF RULE))
        (T (FETCH FORWARD-CALLS OF RULE))))

(DE WITH-FUNCTIONS (RULE BACKWARD VALUES)
  "A list of the VALUES of a match, with those of RULE's defaults; or NIL if a restriction fails."
  (AND (EVERY (CALLS-OF RULE BACKWARD)
              (FUNCTION (LAMBDA (CALL)
                (LET ((VARIABLE (FETCH MAKES OF CALL))
                      (CLAUSE (FETCH CLAUSE OF CALL)))
                  (COND (VARIABLE (PUSH VALUES
                                        (CONS VARIABLE
                                              (MADE-BY RULE CLAUSE VALUES))))
                        (T (ALLOWS-P RULE
                                     CLAUSE
                                     (FETCH PATTERNS OF CALL)
                                     VALUES)))))))
       (LIST VALUES)))

(DE ALLOWS-P (RULE RESTRICTION PATTERNS VALUES)
  "True if one of RULE's restrictions, which has those PATTERNS, holds of the VALUES."
  (CAR (OR (NLSETQ (APPLY-WITH VALUES
                               (FUNCTION-OF RESTRICTION)
                               (INSTANCE PATTERNS VALUES)))
           (FUNCTION-FAILED RULE "restrict: " RESTRICTION VALUES))))

(DE MADE-BY (RULE DEFAULT VALUES)
  "The form that one of RULE's defaults gives its variable."
  (CAR (OR (NLSETQ (FINITE (APPLY-WITH VALUES (FUNCTION-OF DEFAULT) NIL)))
           (FUNCTION-FAILED RULE "undefined: " DEFAULT VALUES))))

(DE APPLY-WITH (VALUES *FN* *ARGUMENTS*)
  "Applies a function, with the alist VALUES bound as the user's variables."
  ;; EVALA's form is the user's too, so it names nothing that the user could define.
  (EVALA (CONSTANT (LIST (FUNCTION APPLY-IN-HAND))) VALUES))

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
