;;; A working memory: all that one search knows.
;;;
;;; It is a set of variables and not a record, since the inner loop of matching
;;; reads several of them at each turn. To try a function at the prompt:
;;;
;;;   (WITH-MEMORY (NET (NAT-RULES "examples/rules/algebra.nat")) 100 NIL
;;;                (PRINT-SHARED (SEARCH '(X + 0) 100)))

(IN-MODULE NAT)

(DEFVAR *WORK-A-STEP* 60 "The matching allowed for each step of the limit.")
(DEFVAR *SERIALS* 0 "Counts the places and the items that have been made.")

(DEFMACRO WITH-MEMORY (NET LIMIT OPTIONS FORM)
  "Runs FORM with an empty memory. OPTIONS: PRIORITY, TRACE, APART, KEEP, WATCH, GOAL."
  `(IN-NEW-MEMORY ,NET ,LIMIT ,OPTIONS (FUNCTION (LAMBDA () ,FORM))))

(DE IN-NEW-MEMORY (NET *LIMIT* OPTIONS FN)
  "Calls FN with an empty memory, for the rules in NET and so many steps."
  (LET ((*START* (FETCH START OF NET))
        (*CODES* (FETCH CODES OF NET))
        (*MOVES* (FETCH MOVES OF NET))
        (*FINAL-RULES* (FETCH FINALS OF NET))
        (*PRIORITY* (PRIORITY-IN OPTIONS))
        (*TRACING* (LISTGET OPTIONS 'TRACE))
        (*SHARING* (NOT (LISTGET OPTIONS 'APART)))
        (*KEEPING* (LISTGET OPTIONS 'KEEP)) ; even a final step drops nothing
        (*WATCHING* (LISTGET OPTIONS 'WATCH)) ; common and goal are in use
        (*GOAL* (OPTION 'GOAL OPTIONS)) ; a list that starts with it
        (*STEPS* 0)
        (*WORK* (TIMES *WORK-A-STEP* *LIMIT*))
        ;; The rest are explained in the files that are named.
        (*ATOMS* (HASHARRAY NIL 'EQUAL)) (*CELLS* (HASHARRAY)) ; places
        (*KNOWN* (HASHARRAY)) *APPLIED* *NOW* ; members
        *AGENDA* *INCOMING* ; agenda
        *CALLS* ; plan
        (*FORM-COUNT* 0) *HAS* *NEWS* *FORMS-LOST* ; forms
        *DROPPING* *HELD* *RETURNS* ; drop
        *PINNING* *TAKEN* *COMPARING* *MEETING* (*MET* T) *DOUBT* *TIE* ; common
        (*NEXT-LOOK* (QUOTIENT *LIMIT* 64)) *GOAL-PLACE* *GOAL-COST* ; goal
        *UNBOUNDED* *PROVED* *OVERRATED*
        *LATER* *ONLY-COUNTING*) ; postpone
    (APPLY* FN)))

(DEFMACRO IN-ONE-SERIES FORMS
  "Runs the FORMS, numbering from 1. The places of their memories can be compared."
  `(LET ((*SERIALS* 0)) ,@FORMS))

(DEFMACRO KEY (M N)
  "One integer for two serial numbers."
  `(PLUS (TIMES ,M 1073741824) ,N))
