;;; A bound on the work between searches.
;;;
;;; The limit on steps bounds one search, but not what follows it. A few steps on a
;;; shared form can stand for a vast path or a vast form, and a path may be refined and
;;; traced again any number of times. So whatever walks one pays from *EFFORT*, about a
;;; unit for each cell that it visits, and is abandoned when that runs out.

(IN-MODULE NAT.LEARNING)

(DEFVAR *EFFORT-A-STEP*
  2000
  "The effort for one pair, for each step of the limit.")
(DEFVAR *EFFORT-OF-A-STEP* 20 "What it takes to find and apply one step.")
(DEFVAR *SPENT*
  (LIST 'SPENT)
  "The tag that is thrown to. No user has this cell.")

(DEFMACRO WITH-EFFORT (EXAMPLES . FORMS)
  "Runs the FORMS with the effort for a list of EXAMPLES. Gives NIL if that runs out."
  `(LET ((*EFFORT* (TIMES *EFFORT-A-STEP* *LIMIT* (MAX 1 (LENGTH ,EXAMPLES)))))
     (CATCH *SPENT* (PROGN ,@FORMS))))

(DE SPEND (EFFORT)
  "Pays for some work, or leaves WITH-EFFORT."
  (AND (MINUSP (ADD *EFFORT* (MINUS EFFORT))) (THROW *SPENT* NIL)))

(DE SPEND-ON-STEPS (STEPS)
  "Pays for a list of STEPS."
  (SPEND (TIMES *EFFORT-OF-A-STEP* (LENGTH STEPS))))

(DE PAID-FOR (FACT DEPTH)
  "FACT, after paying for the tree that its shared premises stand for. DEPTH is at first NIL."
  (SETQ DEPTH (OR DEPTH 0))
  (COND (FACT (LET ((WAY (FETCH BEST OF FACT)))
                ;; A rewrite will need a copy of its path.
                (SPEND (COND ((FETCH REASON OF WAY) (ADD1 DEPTH)) (T 1)))
                (EACH (PREMISE (FETCH PREMISES OF WAY))
                  (PAID-FOR (CAR PREMISE)
                            (PLUS DEPTH (LENGTH (CDR PREMISE))))))))
  FACT)
