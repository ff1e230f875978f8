;;; The cheapest path between a problem and its answer, sought from both ends.
;;;
;;; The left working memory is searched forward from the problem, and the right one
;;; backward from the answer. They meet in a form that both have. Both searches are
;;; run again with four times the steps until no cheaper path can be left.

(IN-MODULE NAT.LEARNING)

(RECORD SIDE
  (ROOT ; the place from which it was searched
   FRONTIER ; the least cost of a step that it has not taken; NIL if it has taken all
   INCOMPLETE)) ; true if it had no room for some forms

(DEFVAR *PAIRINGS-A-STEP* 60 "The pairs of nodes to try, for each step.")

(DE CONNECT (SET PROBLEM ANSWER)
  "A list of the cheapest steps from PROBLEM to ANSWER. Else EXHAUSTED if there are none, or NIL."
  (IN-ONE-SERIES
    (LET ((ONE-WAY (NOTEVERY (RULES-OF SET)
                             (FUNCTION (LAMBDA (RULE) (RUNS-P RULE)))))
          (STEPS 20) LEFT RIGHT MEETING)
      (REPEAT (SETQ STEPS (MIN (TIMES 4 STEPS) *LIMIT*))
        (SETQ LEFT (SIDE (NET SET NIL) PROBLEM STEPS))
        (SETQ RIGHT (SIDE (NET SET T) ANSWER STEPS))
        (SETQ MEETING
              (LET ((*PAIRINGS* (TIMES *PAIRINGS-A-STEP* STEPS)))
                (SETTLED NIL
                         (MEET (FETCH ROOT OF LEFT) (FETCH ROOT OF RIGHT)))))
        ;; If every rule runs forward, the left side alone can rule out a cheaper path.
        (OR (EQ STEPS *LIMIT*)
            (AND (FAR-ENOUGH-P LEFT MEETING)
                 (OR (NOT ONE-WAY) (FAR-ENOUGH-P RIGHT MEETING)))))
      (COND ((STEPS-THROUGH (COND (MEETING (COMMON-FORM (PAID-FOR MEETING)))
                                  (T ANSWER))
                            SET LEFT RIGHT))
            ((AND (EXHAUSTED-P LEFT) (EXHAUSTED-P RIGHT)) 'EXHAUSTED)
            ((FINALS-P SET) (SOLVED-STEPS SET PROBLEM ANSWER))))))

(DE SIDE (NET FORM STEPS)
  "The side that a search of so many STEPS from FORM gives. It drops nothing."
  (WITH-MEMORY NET *LIMIT* (LIST 'PRIORITY (FUNCTION BY-COST) 'KEEP T)
               (CREATE SIDE ROOT ← (SEARCH FORM STEPS) FRONTIER ← (FRONTIER)
                 INCOMPLETE ← (FORMS-LOST-P))))

(DE FAR-ENOUGH-P (SIDE MEETING)
  "True if nothing that SIDE has left could be on a path cheaper than the MEETING."
  (LET ((FRONTIER (FETCH FRONTIER OF SIDE)))
    (OR (NULL FRONTIER) (AND MEETING (GEQ FRONTIER (FETCH VALUE OF MEETING))))))

(DE EXHAUSTED-P (SIDE)
  "True if SIDE has every form that it can reach."
  (NOT (OR (FETCH FRONTIER OF SIDE) (FETCH INCOMPLETE OF SIDE))))

(DE STEPS-THROUGH (FORM SET LEFT RIGHT)
  "A list of the steps from LEFT's root to FORM and on to RIGHT's, if there are any."
  (LET* ((MIDDLE (WITH-MEMORY (NET SET) *LIMIT* NIL (PLACE FORM)))
         (THERE (SETTLED NIL (BECOMES (FETCH ROOT OF LEFT) MIDDLE)))
         (ON (SETTLED NIL (BECOMES (FETCH ROOT OF RIGHT) MIDDLE))))
    (AND THERE ON
         (LIST (NCONC (FORWARD-STEPS (PAID-FOR THERE))
                      (BACKWARD-STEPS (PAID-FOR ON)))))))

(DE SOLVED-STEPS (SET PROBLEM ANSWER)
  "A list of the steps by which transform mode reaches ANSWER, or NIL. With final rules it gets further than both ends do."
  (SOLVING SET PROBLEM (LIST 'LIMIT *LIMIT*)
           (FUNCTION (LAMBDA (ROOT)
             (LET ((FACT (REACHING ROOT ANSWER)))
               (AND FACT (LIST (FORWARD-STEPS (PAID-FOR FACT)))))))))

;;; Meeting. A way's reason is its left member. Its premises are for that member, for
;;; the right one, and then for the parts in which the two go on to meet.

(DE MEET (LEFT RIGHT)
  "The fact that two places have a form in common."
  (FACT-FOR (MINUS (KEY (FETCH SERIAL OF LEFT) (FETCH SERIAL OF RIGHT)))
            (WAYS-TO-MEET LEFT RIGHT)))

(DE WAYS-TO-MEET (LEFT RIGHT)
  "Those in which a node meets a node, or a link on either side is followed."
  ;; When the pairings run out, the left side can still meet the answer itself.
  (LET ((OTHERS (COND ((MINUSP (ADD *PAIRINGS* -1)) (LIST (FIRST-MEMBER RIGHT)))
                      (T (OWN-MEMBERS RIGHT))))
        WAYS)
    (EACH (MEMBER (OWN-MEMBERS LEFT))
      (COND ((LINK-P MEMBER)
             (LET ((FACT (MEET (FETCH CONTENT OF MEMBER) RIGHT)))
               (SETQ WAYS (NCONC (MEETING MEMBER NIL (LIST FACT)) WAYS))))
            (T (EACH (OTHER OTHERS)
                 (OR (LINK-P OTHER)
                     (SETQ WAYS (NCONC (MEET-NODES MEMBER OTHER) WAYS)))))))
    (EACH (OTHER OTHERS)
      (AND (LINK-P OTHER)
           (LET ((FACT (MEET LEFT (FETCH CONTENT OF OTHER))))
             (SETQ WAYS (NCONC (MEETING NIL OTHER (LIST FACT)) WAYS)))))
    (DREVERSE WAYS)))

(DE MEET-NODES (MEMBER OTHER)
  "A list of the way in which two nodes have a form in common, if they can."
  (LET ((A (FETCH CONTENT OF MEMBER)) (B (FETCH CONTENT OF OTHER)))
    (COND ((AND (MINUSP (ADD *PAIRINGS* -1)) (NOT (FIRST-P OTHER))) NIL)
          ((AND (FETCH HEAD OF A) (FETCH HEAD OF B))
           (LET ((TAIL (MEET (FETCH TAIL OF A) (FETCH TAIL OF B))))
             (AND TAIL
                  (MEETING MEMBER OTHER
                           (LIST (MEET (FETCH HEAD OF A) (FETCH HEAD OF B))
                                 TAIL)))))
          ((AND (NULL (FETCH HEAD OF A))
                (SAME-P (FETCH FORM OF A) (FETCH FORM OF B)))
           (MEETING MEMBER OTHER NIL)))))

(DE MEETING (MEMBER OTHER PARTS)
  "A list of the way that takes a member on either side or both, and then meets in the PARTS."
  (AND (NOT (MEMB NIL PARTS))
       (LET ((FACTS (LIST* (COND (MEMBER (MEMBER-FACT MEMBER)) (T (GIVEN)))
                           (COND (OTHER (MEMBER-FACT OTHER)) (T (GIVEN)))
                           PARTS)))
         (AND (NOT (MEMB NIL FACTS))
              (WAY 0 MEMBER (MAPCAR FACTS (FUNCTION LIST)))))))

(DE COMMON-FORM (FACT)
  "The form in which the best ways of FACT meet."
  (LET* ((WAY (FETCH BEST OF FACT))
         (PARTS (MAPCAR (CDDR (FETCH PREMISES OF WAY))
                        (FUNCTION (LAMBDA (PREMISE)
                          (COMMON-FORM (CAR PREMISE)))))))
    (COND ((CDR PARTS) (CONS (CAR PARTS) (CADR PARTS)))
          (PARTS (CAR PARTS))
          (T (FORM-OF (FETCH REASON OF WAY))))))
