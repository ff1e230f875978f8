;;; Finding and applying the rules.
;;;
;;; A pattern matches a class if it matches any form of it. Bindings are an alist from
;;; variables to classes, so one match stands for all the forms of each of them.

(IN-MODULE NAT.EQUAL)

;;; An equation is a rule, as it is looked for from one side.
(TREERECORD EQUATION
  (SOUGHT OTHER ; the two sides
   NAMES ; of its variables
   LAW BACKWARD ; the rule, and true if its right side is sought
   RATION ; the most matches that it may have in a round
   RESTS-TILL)) ; the round

(RECORD USE (EQUATION . BOUND))

(DEFVAR *FIRST-RATION* 1000)
(DEFVAR *REST*
  2
  "The rounds that an equation sits out when it has passed its ration.")

(DE EQUATIONS (SET)
  "Those of a rule SET: two for a rule that runs both ways."
  (MAPCONC (RULES-OF SET)
           (FUNCTION (LAMBDA (RULE)
             (NCONC (AND (RUNS-P RULE NIL) (LIST (EQUATION RULE NIL)))
                    (AND (RUNS-P RULE T) (LIST (EQUATION RULE T))))))))

(DE EQUATION (RULE BACKWARD)
  "RULE's equation in one direction."
  (CREATE EQUATION SOUGHT ← (FROM RULE BACKWARD) OTHER ← (TO RULE BACKWARD)
    NAMES ← (VARIABLES (CONS (FROM RULE BACKWARD) (TO RULE BACKWARD)))
    LAW ← RULE BACKWARD ← BACKWARD RATION ← *FIRST-RATION* RESTS-TILL ← 0))

;;; Matching. *NAMES* has the variables of the pattern.

(DE MATCHES (PATTERN CLASS BOUND)
  "Each way to add to the bindings BOUND so that PATTERN matches CLASS."
  (COND ((LISTP PATTERN)
         (MAPCONC (CELLS-TO-TRY CLASS)
                  (FUNCTION (LAMBDA (CELL)
                    (SPEND 1)
                    (MAPCONC (MATCHES (CAR PATTERN)
                                      (CLASS (FETCH HEAD OF CELL))
                                      BOUND)
                             (FUNCTION (LAMBDA (BOUND)
                               (MATCHES (CDR PATTERN)
                                        (CLASS (FETCH TAIL OF CELL))
                                        BOUND))))))))
        ((AND (MEMB PATTERN *NAMES*) (NOT (ASSOC PATTERN BOUND)))
         (LIST (CONS (CONS PATTERN CLASS) BOUND)))
        ((EQ (KNOWN-CLASS PATTERN BOUND) CLASS) (LIST BOUND))))

(DE CELLS-TO-TRY (CLASS)
  "The members of CLASS. Those of a number seldom help, and 0 has (X * 0) for every X: most rounds pass them over."
  (COND ((OR *THOROUGH* (NOT (NUMBERP (CHOSEN CLASS))))
         (FETCH MEMBERS OF CLASS))))

(DE KNOWN-CLASS (PATTERN BOUND)
  "The class of PATTERN, filled in, or NIL if the graph does not have that."
  (LET ((NODE (COND ((LISTP PATTERN)
                     (LET* ((HEAD (KNOWN-CLASS (CAR PATTERN) BOUND))
                            (TAIL (AND HEAD (KNOWN-CLASS (CDR PATTERN) BOUND))))
                       (AND TAIL (KNOWN-CELL HEAD TAIL))))
                    ((MEMB PATTERN *NAMES*) (CDR (ASSOC PATTERN BOUND)))
                    (T (KNOWN-ATOM PATTERN)))))
    (AND NODE (CLASS NODE))))

(DE USES-OF (EQUATION CLASSES ROUND)
  "The uses of EQUATION among the CLASSES that would tell something new."
  (LET ((*NAMES* (FETCH NAMES OF EQUATION))
        (*RATION* (FETCH RATION OF EQUATION))
        USES)
    (AND (GEQ ROUND (FETCH RESTS-TILL OF EQUATION))
         (CATCH ':FLOOD
           (EACH (CLASS CLASSES)
             (EACH (USE (USES-AT EQUATION CLASS)) (PUSH USES USE))))
         (BACK-OFF EQUATION ROUND))
    (DREVERSE USES)))

(DE USES-AT (EQUATION CLASS)
  "The uses of EQUATION whose other side is not yet in CLASS."
  (LET ((SOUGHT (FETCH SOUGHT OF EQUATION)) (OTHER (FETCH OTHER OF EQUATION)))
    (SPEND 1)
    (MAPCONC (AND (OR (FETCH WHOLE OF CLASS) (NOT (MEMB SOUGHT *NAMES*)))
                  (MATCHES SOUGHT CLASS NIL))
             (FUNCTION (LAMBDA (BOUND)
               (AND (MINUSP (ADD *RATION* -1)) (THROW ':FLOOD T))
               (LET ((ALLOWED (AND (NEQ (KNOWN-CLASS OTHER BOUND) CLASS)
                                   (ALLOWED EQUATION BOUND))))
                 (AND ALLOWED (NEQ (KNOWN-CLASS OTHER (CAR ALLOWED)) CLASS)
                      (LIST (CREATE USE
                              EQUATION ← EQUATION
                              BOUND ← (CAR ALLOWED))))))))))

(DE ALLOWED (EQUATION BOUND)
  "A list of the bindings to use, or NIL if a restriction fails. Functions see a class's smallest form."
  (LET* ((RULE (FETCH LAW OF EQUATION))
         (RESTRICTIONS (FETCH RESTRICTIONS OF RULE)))
    (COND ((NOT (OR RESTRICTIONS (FETCH DEFAULTS OF RULE))) (LIST BOUND))
          (T (LET ((VALUES (MAPCAR BOUND
                                   (FUNCTION (LAMBDA (PAIR)
                                     (CONS (CAR PAIR) (CHOSEN (CDR PAIR))))))))
               (SPEND 50) ; about what a call costs
               (MAPCAR (WITH-FUNCTIONS RULE (FETCH BACKWARD OF EQUATION) VALUES)
                       (FUNCTION (LAMBDA (VALUES)
                         (NODES-FOR VALUES BOUND)))))))))

(DE NODES-FOR (VALUES BOUND)
  "Bindings to nodes for the alist VALUES, of which those that were matched are BOUND to classes."
  (MAPCAR VALUES
          (FUNCTION (LAMBDA (PAIR)
            (LET ((CLASS (CDR (ASSOC (CAR PAIR) BOUND))))
              (CONS (CAR PAIR)
                    (COND ((NULL CLASS) (NODE (CDR PAIR)))
                          ;; A proof must show the very form that the functions saw.
                          (*PROVING* (CHOSEN-NODE CLASS))
                          (T CLASS))))))))

;;; Backing off. Rules such as associativity match ever more often, and would use up
;;; the limit before the others had their turn.

(DE BACK-OFF (EQUATION ROUND)
  "Rests an EQUATION that has used its ration, and gives it more for the next time."
  (AND *TRACING*
       (PRINTLN (RULE-NAME (FETCH LAW OF EQUATION)) " floods, and rests"))
  (REPLACE RATION OF EQUATION WITH (TIMES 2 (FETCH RATION OF EQUATION)))
  (REPLACE RESTS-TILL OF EQUATION WITH (PLUS ROUND 1 *REST*)))

(DE WAKE (EQUATIONS ROUND)
  "Ends every rest, as nothing else is left to do. True if any equation has missed this ROUND."
  (LET (WOKEN)
    (EACH (EQUATION EQUATIONS)
      (AND (GREATERP (FETCH RESTS-TILL OF EQUATION) ROUND) (SETQ WOKEN T))
      (REPLACE RESTS-TILL OF EQUATION WITH 0))
    WOKEN))

;;; Applying

(DE APPLY-USE (USE)
  "Adds both sides of the rule, filled in, and merges them. That is a step, if they were apart."
  (LET* ((RULE (FETCH LAW OF (FETCH EQUATION OF USE)))
         (LEFT (FILLED (FETCH LEFT OF RULE) (FETCH BOUND OF USE)))
         (RIGHT (FILLED (FETCH RIGHT OF RULE) (FETCH BOUND OF USE))))
    (OR (SAME-CLASS-P LEFT RIGHT) (LESSP *STEPS* *LIMIT*) (THROW ':LIMIT NIL))
    (AND (MERGE LEFT RIGHT RULE) (ADD *STEPS* 1))))

(DE FILLED (PATTERN BOUND)
  "The node for PATTERN, with the nodes that are BOUND in place of its variables."
  (COND ((LISTP PATTERN)
         (CELL (FILLED (CAR PATTERN) BOUND) (FILLED (CDR PATTERN) BOUND)))
        ((CDR (ASSOC PATTERN BOUND)))
        (T (NODE PATTERN))))

;;; Operators. A rule such as *X => (*X * 1) means a value by *X, and not the + of (A + B).

(DE OPERATORS (RULES FORMS)
  "A table of the symbols that seem to be operators in the RULES and the FORMS."
  (LET* ((SIDES (MAPCONC RULES
                         (FUNCTION (LAMBDA (RULE)
                           (LIST (FROM RULE NIL) (TO RULE NIL))))))
         (GROUPS (MAPCAR (LISTS-IN SIDES NIL) (FUNCTION WORDS-OF)))
         (SURE (DISTINCT (MAPCAR (SUBSET GROUPS
                                         (FUNCTION (LAMBDA (WORDS)
                                           (EQLENGTH WORDS 1))))
                                 (FUNCTION CAR))))
         (FOUND SURE) (TABLE (HASHARRAY)))
    (EACH (WORDS GROUPS) ; as in (IF *A THEN *B)
      (OR (INTERSECTION WORDS SURE) (SETQ FOUND (APPEND WORDS FOUND))))
    (EACH (LIST (LISTS-IN FORMS NIL)) ; as in (F X), of which the rules say nothing
      (AND (LITATOM (CAR LIST)) (NOT (INTERSECTION (WORDS-OF LIST) SURE))
           (PUSH FOUND (CAR LIST))))
    (EACH (WORD (LDIFFERENCE (DISTINCT FOUND) SIDES)) (PUTHASH WORD T TABLE))
    TABLE))

(DE LISTS-IN (FORMS FOUND)
  "The lists among FORMS and inside them, in front of those FOUND."
  (WHILE (LISTP FORMS)
    (LET ((FORM (POP FORMS)))
      (AND (LISTP FORM) (SETQ FOUND (LISTS-IN FORM (CONS FORM FOUND))))))
  FOUND)

(DE WORDS-OF (LIST)
  "The symbols in a LIST that are neither variables nor NIL."
  (LET (WORDS)
    (WHILE (LISTP LIST)
      (LET ((X (POP LIST)))
        (AND X (LITATOM X) (NOT (VARIABLE-P X)) (PUSH WORDS X))))
    WORDS))
