;;; From a match to an agenda item: following the production's plan.

(IN-MODULE NAT)

;;; A trial is a MATCH, the STAGES that are left of its plan, and an alist from
;;; variables to the exact forms that it has CHOSEN.

(RECORD TRIAL (MATCH STAGES . CHOSEN))

;;; A pin says that the place PART, at the path UPWARD, was taken in an EXACT form.

(RECORD PIN (PART EXACT . UPWARD))

(DE FOUND (PRODUCTION TOP BOUND MARKS)
  "Takes up a match."
  (LET ((ITEM (CREATE ITEM PRODUCTION ← PRODUCTION TOP ← TOP BOUND ← BOUND
                MARKS ← MARKS))
        (PLAN (FETCH PLAN OF PRODUCTION)))
    (COND (PLAN (AND *WATCHING* (NOTE-MATCH ITEM))
                (TRY (CREATE TRIAL MATCH ← ITEM STAGES ← PLAN)))
          (T (PROPOSE ITEM)))))

(DE PROPOSE (ITEM)
  "Sends ITEM to the agenda."
  (ADD *WORK* -5)
  (REPLACE ESTIMATE OF ITEM WITH (MATCH-COST ITEM))
  (REPLACE NUMBER OF ITEM WITH (ADD *SERIALS* 1))
  (PUSH *INCOMING* ITEM))

(DE MATCH-COST (ITEM)
  "The cost of ITEM's rule and of all that its match needs, but for its pins."
  (LET* ((TOP (FETCH TOP OF ITEM))
         (RULE (FETCH RULE OF (FETCH PRODUCTION OF ITEM)))
         (COST (PLUS (BIRTH (FETCH HOME OF TOP)) (FETCH WEIGHT OF TOP)
                     (FETCH PRICE OF RULE))))
    (EACH (MARK (FETCH MARKS OF ITEM)) (ADD COST (FETCH WEIGHT OF (CAR MARK))))
    COST))

(DE TRY (TRIAL)
  "Takes TRIAL through its next stage."
  (LET ((STAGE (CAR (FETCH STAGES OF TRIAL)))
        (MATCH (FETCH MATCH OF TRIAL))
        (CHOSEN (FETCH CHOSEN OF TRIAL)))
    (COND ((LEQ (ADD *WORK* -2) 0))
          ((NULL STAGE)
           (AND (OR (NOT *WATCHING*) (FIRST-TIME-P MATCH CHOSEN))
                (PROPOSE (PINNED-ITEM MATCH CHOSEN))))
          ((NEQ (FETCH ACTION OF STAGE) 'PIN) (PUSH *CALLS* TRIAL))
          ((AND *WATCHING* (NOT (MAY-LIST-P STAGE MATCH))))
          (T (LET ((PLACE (CAR (NTH (FETCH BOUND OF MATCH)
                                    (FETCH INDEX OF STAGE))))
                   (EARLIER (CDR (ASSOC (FETCH VARIABLE OF STAGE) CHOSEN)))
                   (LISTENER (CONS (FUNCTION CHOOSE) TRIAL)))
               (COND (EARLIER (AWAIT-FORM PLACE EARLIER LISTENER))
                     (T (EACH-FORM PLACE LISTENER))))))))

(DE CHOOSE (FORM TRIAL)
  "Goes on with TRIAL, taking the place FORM for its stage's variable; a test takes none."
  (LET ((STAGES (FETCH STAGES OF TRIAL)) (CHOSEN (FETCH CHOSEN OF TRIAL)))
    (AND FORM (PUSH CHOSEN (CONS (FETCH VARIABLE OF (CAR STAGES)) FORM)))
    (TRY (CREATE TRIAL MATCH ← (FETCH MATCH OF TRIAL) STAGES ← (CDR STAGES)
           CHOSEN ← CHOSEN))))

(DE PINNED-ITEM (MATCH CHOSEN)
  "The item for MATCH, with the CHOSEN forms in place of its pinned places."
  (LET ((PRODUCTION (FETCH PRODUCTION OF MATCH))
        (BOUND (APPEND (FETCH BOUND OF MATCH)))
        PINS)
    (EACH (STAGE (FETCH PLAN OF PRODUCTION))
      (LET ((FORM (CDR (ASSOC (FETCH VARIABLE OF STAGE) CHOSEN))))
        (SELECTQ (FETCH ACTION OF STAGE)
          (PIN (LET ((HERE (NTH BOUND (FETCH INDEX OF STAGE))))
                 (PUSH PINS
                       (CREATE PIN PART ← (CAR HERE) EXACT ← FORM
                         UPWARD ← (FETCH (STAGE UPWARD) OF STAGE)))
                 (RPLACA HERE FORM)))
          (MAKE (OR *SHARING* (SETQ FORM (PLACE (FETCH FORM OF FORM) T)))
                (SETQ BOUND (NCONC1 BOUND FORM)))
          NIL)))
    (CREATE ITEM PRODUCTION ← PRODUCTION TOP ← (FETCH TOP OF MATCH)
      BOUND ← BOUND MARKS ← (FETCH MARKS OF MATCH) PINS ← PINS)))

;;; A trial that needs a function of the user's waits in *CALLS* for the main loop,
;;; so that the user's code never runs in the middle of a step.

(DE MAKE-CALLS ()
  "Takes each waiting trial to its end, the oldest first, so that items keep the order of their matches."
  (LET ((WAITING (DREVERSE *CALLS*)))
    (SETQ *CALLS* NIL)
    (EACH (TRIAL WAITING) (CALL-FOR TRIAL) (AND *CALLS* (MAKE-CALLS)))))

(DE CALL-FOR (TRIAL)
  "Calls the function of TRIAL's stage, and goes on if the trial survives."
  (LET* ((STAGE (CAR (FETCH STAGES OF TRIAL)))
         (CLAUSE (FETCH CLAUSE OF STAGE))
         (RULE (RULE-OF (FETCH MATCH OF TRIAL)))
         (VALUES (MAPCAR (FETCH CHOSEN OF TRIAL)
                         (FUNCTION (LAMBDA (PAIR)
                           (CONS (CAR PAIR) (FETCH FORM OF (CDR PAIR))))))))
    (COND ((EQ (FETCH ACTION OF STAGE) 'MAKE)
           (CHOOSE (PLACE (MADE-BY RULE CLAUSE VALUES)) TRIAL))
          ((ALLOWS-P RULE CLAUSE (PATTERNS-OF CLAUSE) VALUES)
           (CHOOSE NIL TRIAL)))))
