;;; Nat's learning mode (figure 5): find each pair's path, decompose, and report.
;;; After this file, read
;;;
;;;   connect      the cheapest path from a problem to its answer
;;;   decompose    the main loop, which retires the rules that lead away from a path
;;;   retrace      which rules those are
;;;   narrow       what may take a rule's place, with refine, graph, compose and words
;;;   finalise     which of the new rules must drop what they rewrite
;;;   restore      which of the retired rules can come back
;;;   effort       what keeps all this within the limit
;;;   evaluate     how rules fare on other pairs

(MODULE NAT.LEARNING
  "Learns rules that solve examples without search."
  (USES SYS.COMMON NAT.RULES NAT)
  (PUBLIC NAT-LEARN NAT-LEARN-FILE NAT-EVAL NAT-EVAL-FILE)
  (FILES CONNECT DECOMPOSE RETRACE NARROW REFINE GRAPH COMPOSE WORDS FINALISE
         RESTORE EFFORT EVALUATE))

(RECORD EXAMPLE
  (PROBLEM ANSWER
   STEPS ; from the one to the other
   LABEL ORIGIN)) ; its number, and its file and line, for messages

(DEFVAR *OPTIONS* '(LIMIT EXPLAIN))
(DEFVAR *USUAL-LIMIT* 5000 "The most steps from each end of one pair.")

(DE NAT-LEARN (RULES PAIRS OPTIONS)
  "Prints what it adds and deletes, and gives the list of rules. PAIRS is a file or a list of (PROBLEM ANSWER). OPTIONS: LIMIT, EXPLAIN."
  (CHECK-OPTIONS OPTIONS *OPTIONS*)
  (LET* ((SET (NAT-RULES RULES))
         (*LIMIT* (LIMIT-IN OPTIONS *USUAL-LIMIT*))
         (*EXAMPLES* (SUBSET (READ-EXAMPLES PAIRS)
                             (FUNCTION (LAMBDA (EXAMPLE)
                               (FIND-STEPS EXAMPLE SET OPTIONS)))))
         (GIVEN (RULES-OF SET))
         (*KEPT* GIVEN) *KEPT-SET* *CHANGES* *STUBBORN* ; see decompose.lsp
         (*ANCESTORS* (HASHARRAY)) (*PARENTS* (HASHARRAY)) ; refine.lsp
         (*TAKEN-NAMES* (HASHARRAY))
         (*WRAPPERS* (HASHARRAY)) ; compose.lsp
         (*KEYWORDS* (KEYWORDS GIVEN)) ; words.lsp
         *RETIRED*) ; restore.lsp
    (MAPC GIVEN (FUNCTION TAKE-NAME))
    (OR (WITH-EFFORT *EXAMPLES*
                     (MAPC *EXAMPLES* (FUNCTION TURN-FORWARD))
                     (DECOMPOSE))
        (WARN-OF-LIMIT "some rules may still lead away"))
    (LET* ((SCORE (BEST-SCORE GIVEN))
           (KEPT (FETCH SCORED OF SCORE))
           (FINALS (FETCH MADE-FINAL OF SCORE)))
      (MAP2C *EXAMPLES* (FETCH GRADES OF SCORE) (FUNCTION WARN-OF-GRADE))
      (REPORT GIVEN KEPT FINALS)
      (MAPC KEPT (FUNCTION WARN-OF-CONSTANTS))
      (MAPCAR KEPT (FUNCTION (LAMBDA (RULE) (FINAL-FORM RULE FINALS)))))))

(DE BEST-SCORE (GIVEN)
  "The score of the rules that decomposition has left of those GIVEN, made final and general where they can be."
  (LET ((*BEST* (CREATE SCORE SCORED ← *KEPT*)))
    (OR (WITH-EFFORT *EXAMPLES*
                     (FINALISE)
                     (EACH (RETIREMENT (REVERSE *RETIRED*))
                       (SETQ *BEST* (RESTORED *BEST* RETIREMENT)))
                     (FINALISE-DICTIONARY GIVEN)
                     T)
        (WARN-OF-LIMIT "the rules have not been fully tried on the pairs"))
    *BEST*))

(DE WARN-OF-LIMIT (CONSEQUENCE)
  "Warns that the effort has run out."
  (WARN "warning: learning stopped at the limit, and " CONSEQUENCE
        "; --limit allows more"))

(DE WARN-OF-CONSTANTS (RULE)
  "Warns if RULE has not been freed of its example."
  (LET ((CONSTANTS (CONSTANTS-KEPT RULE)))
    (AND CONSTANTS
         (WARN "warning: " (RULE-NAME RULE) " is not general: it keeps "
               (CONCAT-WITH ", " (MAPCAR CONSTANTS (FUNCTION BRIEF)))
               " from its example"))))

(DE NAT-LEARN-FILE (RULES PAIRS OPTIONS)
  "Writes the learned rules to the option OUTPUT, as lisp38 nat learn."
  (CHECK-COMMAND OPTIONS (APPEND *OPTIONS* '(OUTPUT)))
  (WRITEFILE (NAT-LEARN RULES PAIRS (OPTIONS-AMONG *OPTIONS* OPTIONS))
             (OR (LISTGET OPTIONS 'OUTPUT)
                 (ERROR "ILLEGAL ARG" OPTIONS
                        "the option OUTPUT must name a file"))))

(DE READ-EXAMPLES (SOURCE)
  "The examples in a file or a list of pairs, with no steps yet."
  (LET ((NUMBER 0))
    (MAPCAR (FORMS-IN SOURCE)
            (FUNCTION (LAMBDA (ENTRY)
              (EXAMPLE (CDR ENTRY) (CAR ENTRY) (ADD NUMBER 1)))))))

(DE EXAMPLE (PAIR WHERE NUMBER)
  "The example that PAIR spells."
  (OR (AND (LISTP PAIR) (LISTP (CDR PAIR)) (NULL (CDDR PAIR)))
      (ERROR "BAD PAIR" NIL
             (CONCAT WHERE
                     "expected (PROBLEM ANSWER), but found "
                     (BRIEF PAIR))))
  (AND (VARIABLES PAIR)
       (ERROR "BAD PAIR" NIL
              (CONCAT WHERE (CAR (VARIABLES PAIR)) " would be a variable "
                      "in a rule; a pair has constants only")))
  (CREATE EXAMPLE PROBLEM ← (CAR PAIR) ANSWER ← (CADR PAIR)
    LABEL ← (CONCAT "pair " NUMBER) ORIGIN ← WHERE))

(DE FIND-STEPS (EXAMPLE SET OPTIONS)
  "Gives EXAMPLE its steps by the rule SET, and is true; or warns that there are none."
  (LET* ((PROBLEM (FETCH PROBLEM OF EXAMPLE))
         (ANSWER (FETCH ANSWER OF EXAMPLE))
         (LABEL (FETCH LABEL OF EXAMPLE))
         (FOUND (WITH-EFFORT (LIST EXAMPLE) (CONNECT SET PROBLEM ANSWER))))
    (COND ((AND (LISTP FOUND) (LEQ (LENGTH (CAR FOUND)) (TIMES 2 *LIMIT*)))
           (REPLACE STEPS OF EXAMPLE WITH (CAR FOUND))
           (COND ((LISTGET OPTIONS 'EXPLAIN)
                  (PRINTLN LABEL ":")
                  (EXPLAIN (CAR FOUND) PROBLEM)))
           T)
          (T (WARN (FETCH ORIGIN OF EXAMPLE) "warning: " LABEL
                   " is not learned: the rules do not connect "
                   (BRIEF PROBLEM) " to " (BRIEF ANSWER)
                   (SELECTQ FOUND
                     (EXHAUSTED ", each going from its left side to its right")
                     (CONCAT " within " *LIMIT*
                             " steps; --limit allows more")))))))

(DE TURN-FORWARD (EXAMPLE)
  "Gives each step of EXAMPLE whose rule runs only backward a rule that runs forward."
  (LET (TAIL)
    (WHILE (SETQ TAIL
                 (SOME (FETCH STEPS OF EXAMPLE)
                       (FUNCTION (LAMBDA (STEP)
                         (NOT (RUNS-P (FETCH USED OF STEP)))))))
      (ADOPT (REFINEMENT (ALONE TAIL (FETCH STEPS OF EXAMPLE)) EXAMPLE
                         (FETCH PATH OF (CAR TAIL)) NIL)
             EXAMPLE NIL))))

(DE REPORT (GIVEN KEPT FINALS)
  "Prints how the rules KEPT, with the FINALS made final, differ from those GIVEN."
  (LET ((CHANGED (AMONG FINALS GIVEN))
        TOLD)
    (EACH (CHANGE (REVERSE *CHANGES*))
      (LET ((RULE (CAR CHANGE)) (WHY (VISIBLE (CDR CHANGE))))
        (COND ((MEMB RULE GIVEN)
               (PRINTLN (COND ((MEMB RULE KEPT) "put last ") (T "deleted "))
                        (RULE-NAME RULE) ": " WHY))
              ;; One that was retired and restored has two changes.
              ((AND (MEMB RULE KEPT) (NOT (MEMB RULE TOLD)))
               (PUSH TOLD RULE)
               (PRINTLN "added " (TEXT (FINAL-FORM RULE FINALS)) ": " WHY)))))
    (AND CHANGED
         (PRINTLN "made final "
                  (NAMES CHANGED)
                  ": an answer is not the smallest form on its path"))
    (OR *CHANGES* FINALS (PRINTLN "no rule is added or deleted"))))

(DE NAMES (RULES)
  "The names of the RULES, with commas between."
  (CONCAT-WITH ", " (MAPCAR RULES (FUNCTION RULE-NAME))))
