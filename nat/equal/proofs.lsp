;;; Why two forms are equal.
;;;
;;; Each merge links the two nodes that it was about, so the links of a class make a
;;; tree, with one path between any two nodes. A link by a rule is one rewrite. Any other
;;; is between cells whose parts were equal before, and those are explained in turn.

(IN-MODULE NAT.EQUAL)

;;; A node's REASON is its link toward the top of that tree. A rewrite is at the path
;;; UPWARD, and leaves the form NEW there.

(RECORD LINK (NEXT BY . SOURCE)) ; a rule or NIL, and the node that is the rule's left side
(RECORD REWRITE (USED REVERSED UPWARD . NEW))

(DEFVAR *LONGEST-PROOF* 100000 "In rewrites.")
(DEFVAR *LARGEST-PROOF* 10000000 "In the cells of all its forms.")

(DE NOTE-REASON (A B RULE)
  "Links B to A. B must first become the top of its own tree, so the links above it are turned round."
  (LET ((LINK (CREATE LINK NEXT ← A BY ← RULE SOURCE ← A)))
    (WHILE B
      (LET ((OLD (FETCH REASON OF B)))
        (REPLACE REASON OF B WITH LINK)
        (SETQ LINK
              (CREATE LINK
                NEXT ← B
                BY ← (FETCH BY OF OLD)
                SOURCE ← (FETCH (LINK SOURCE) OF OLD)))
        (SETQ B (FETCH NEXT OF OLD))))))

(DE WAY-DOWN (NODE)
  "The nodes from the top of NODE's tree down to NODE."
  (LET (NODES)
    (WHILE NODE
      (PUSH NODES NODE)
      (SETQ NODE (FETCH NEXT OF (FETCH REASON OF NODE))))
    NODES))

(DE PROVE (A B UPWARD)
  "Adds to *PROOF* the rewrites that turn A's form, at the path UPWARD, into B's."
  (LET ((UP (AND (NEQ A B) (WAY-DOWN A))) (DOWN (AND (NEQ A B) (WAY-DOWN B))))
    (WHILE (AND UP (EQ (CAR UP) (CAR DOWN))) (POP UP) (POP DOWN))
    (EACH (NODE (DREVERSE UP))
      (LET ((LINK (FETCH REASON OF NODE)))
        (CROSS LINK NODE (FETCH NEXT OF LINK) UPWARD)))
    (EACH (NODE DOWN)
      (LET ((LINK (FETCH REASON OF NODE)))
        (CROSS LINK (FETCH NEXT OF LINK) NODE UPWARD)))))

(DE CROSS (LINK A B UPWARD)
  "PROVE, for the two ends of a LINK."
  (COND ((NULL (FETCH BY OF LINK))
         (PROVE (FETCH HEAD OF A) (FETCH HEAD OF B) (CONS 'CAR UPWARD))
         (PROVE (FETCH TAIL OF A) (FETCH TAIL OF B) (CONS 'CDR UPWARD)))
        (T (MAKE-ROOM A B)
           (PUSH *PROOF*
                 (CREATE REWRITE USED ← (FETCH BY OF LINK)
                   REVERSED ← (NEQ A (FETCH (LINK SOURCE) OF LINK))
                   UPWARD ← UPWARD NEW ← (FETCH FORM OF B))))))

(DE MAKE-ROOM (A B)
  "Counts the rewrite of A's form to B's, and gives up a proof that is too much to print."
  (ADD *SIZE* (DIFFERENCE (FETCH CELLS OF B) (FETCH CELLS OF A))) ; of the whole form
  (COND ((MINUSP (ADD *REWRITES-LEFT* -1))
         (THROW ':TOO-MUCH (CONCAT *LONGEST-PROOF* " rewrites")))
        ((MINUSP (ADD *CELLS-LEFT* (MINUS *SIZE*)))
         (THROW ':TOO-MUCH (CONCAT *LARGEST-PROOF* " cells")))))

(DE EXPLAIN (START END)
  "Prints a chain of single rewrites from START's form to END's."
  (LET* ((*REWRITES-LEFT* *LONGEST-PROOF*) (*CELLS-LEFT* *LARGEST-PROOF*)
         (*SIZE* (FETCH CELLS OF START)) *PROOF*
         (EXCESS (CATCH ':TOO-MUCH (PROVE START END NIL) NIL)))
    (COND (EXCESS (CAUTION "the proof has more than " EXCESS
                           ", and is not shown"))
          (T (PRINT-CHAIN (FETCH FORM OF START)
                          (CHAIN (FETCH FORM OF START) (DREVERSE *PROOF*)))))))

(DE CHAIN (FORM REWRITES)
  "Each of the REWRITES with the whole form that it gives, but for detours that come back to a form."
  (LET ((SEEN (HASHARRAY)) CHAIN)
    (PUTHASH (MKSTRING FORM T) (LIST NIL) SEEN)
    (EACH (REWRITE REWRITES)
      (SETQ FORM
            (REPLACED (REVERSE (FETCH UPWARD OF REWRITE))
                      (FETCH NEW OF REWRITE)
                      FORM))
      ;; The chain that first reached a form is as good a way there as any later one.
      (LET ((TEXT (MKSTRING FORM T)))
        (SETQ CHAIN
              (CAR (OR (GETHASH TEXT SEEN)
                       (PUTHASH TEXT
                                (LIST (CONS (CONS REWRITE FORM) CHAIN))
                                SEEN))))))
    (REVERSE CHAIN)))

(DE PRINT-CHAIN (FORM CHAIN)
  "Prints FORM, and then the CHAIN. A rule that is used from right to left is marked with <."
  (LET ((WIDTH (PLUS 2
                     (NAME-WIDTH (MAPCAR CHAIN
                                         (FUNCTION (LAMBDA (ENTRY)
                                           (FETCH USED OF (CAR ENTRY))))))))
        (COST 0))
    (EXPLAIN-LINE "cost" "rule" WIDTH FORM)
    (EACH (ENTRY CHAIN)
      (LET ((RULE (FETCH USED OF (CAR ENTRY))))
        (EXPLAIN-LINE (ADD COST (FETCH PRICE OF RULE))
                      (CONCAT (RULE-NAME RULE)
                              (COND ((FETCH REVERSED OF (CAR ENTRY)) " <")
                                    (T "")))
                      WIDTH (CDR ENTRY))))))
