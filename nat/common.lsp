;;; The cheapest common form of several places, for a variable that is compared.
;;;
;;; In (*x - *x), both places must become one form. Listing their forms finds every
;;; such form while they are few, but n rewritten parts make 2^n. So once a crowd has
;;; kept a form out, the places are read side by side, member against member. That
;;; takes one fact for each pair of places, however many forms they have.
;;;
;;; *PINNING* has the matches with pinned variables, the latest first, and *TAKEN* the
;;; forms that they have taken. After a MEET, *DOUBT* is the least cost of any step that
;;; the crowds may still hide, and *TIE* of one that could only add to the derivations.
;;; Listing for a comparison, and meeting, each have an allowance as large as *WORK*
;;; (*COMPARING* and *MEETING*), so that neither can starve the other or the search.

(IN-MODULE NAT)

(DE NOTE-MATCH (MATCH)
  "Keeps MATCH, which has pinned variables, and numbers it among those."
  (REPLACE NUMBER OF MATCH
    WITH (COND (*PINNING* (ADD1 (FETCH NUMBER OF (CAR *PINNING*)))) (T 1)))
  (PUSH *PINNING* MATCH))

(DE MAY-LIST-P (STAGE MATCH)
  "True if STAGE may try one more form."
  (COND ((NOT (COMPARED-P STAGE MATCH)))
        (T (ADD *WORK* 2) ; which TRY has taken
           (OR (GREATERP (ADD *COMPARING* -2) 0) (NOT (SETQ *FORMS-LOST* T))))))

(DE COMPARED-P (STAGE MATCH)
  "True if STAGE pins a variable that MATCH has in several places."
  (AND (EQ (FETCH ACTION OF STAGE) 'PIN)
       (ASSOC (FETCH VARIABLE OF STAGE)
              (FETCH COMPARED OF (FETCH PRODUCTION OF MATCH)))))

(DE FIRST-TIME-P (MATCH CHOSEN)
  "True unless MATCH has taken the CHOSEN forms before, as both listing and MEET may find them."
  (LET ((PRODUCTION (FETCH PRODUCTION OF MATCH)) (KEY (FETCH NUMBER OF MATCH)))
    (COND ((NULL (FETCH COMPARED OF PRODUCTION)))
          (T (EACH (STAGE (FETCH PLAN OF PRODUCTION))
               (AND (EQ (FETCH ACTION OF STAGE) 'PIN)
                    (PUSH KEY
                          (FETCH SHAPE
                            OF (CDR (ASSOC (FETCH VARIABLE OF STAGE)
                                           CHOSEN))))))
             (OR *TAKEN* (SETQ *TAKEN* (HASHARRAY NIL 'EQUAL)))
             (AND (NOT (GETHASH KEY *TAKEN*)) (PUTHASH KEY T *TAKEN*))))))

(DE MEET ()
  "Gives each match its cheapest common forms. True if there has been a step since last time."
  (COND ((AND *WATCHING* (NEQ *MET* *APPLIED*) (GREATERP *MEETING* 0))
         (SETQ *MET* *APPLIED*)
         (SETQ *DOUBT* NIL)
         (SETQ *TIE* NIL)
         (LET ((*FORMS-BY* (HASHARRAY)))
           (EACH (MEETING (MEETINGS))
             (AND (EVERY (CDR MEETING) (FUNCTION AGREED-P))
                  (TAKE-UP (CAR MEETING) (CDR MEETING)))))
         (OR (GREATERP *MEETING* 0) (SETQ *DOUBT* 0))
         T)))

(DE MEETINGS ()
  "The settled meeting of each match, the oldest first. They share one table of facts."
  (LET ((*KEYS* (HASHARRAY NIL 'EQUAL)) MEETINGS)
    (SETTLED NIL
             (PROGN (EACH (MATCH *PINNING*) (PUSH MEETINGS (MEETING MATCH)))
                    (ADD *MEETING* (MINUS (HARRAYCOUNT *FACTS*)))
                    NIL))
    MEETINGS))

;;; An agreement has a variable, the COMPARAND; its PLACES; and as PROOF the fact that
;;; they have a common form.

(RECORD AGREEMENT (COMPARAND PLACES . PROOF))

(DE MEETING (MATCH)
  "MATCH, in front of an agreement for each variable that it compares."
  (CONS MATCH
        (MAPCAR (FETCH COMPARED OF (FETCH PRODUCTION OF MATCH))
                (FUNCTION (LAMBDA (ENTRY)
                  (LET ((PLACES (MAPCAR (CDR ENTRY)
                                        (FUNCTION (LAMBDA (INDEX)
                                          (CAR (NTH (FETCH BOUND OF MATCH)
                                                    INDEX)))))))
                    (CREATE AGREEMENT COMPARAND ← (CAR ENTRY) PLACES ← PLACES
                      PROOF ← (COMMON PLACES))))))))

(DE AGREED-P (AGREEMENT)
  "True if the settled AGREEMENT holds."
  (LET ((FACT (FETCH PROOF OF AGREEMENT))) (AND FACT (FETCH VALUE OF FACT))))

(DE TAKE-UP (MATCH AGREEMENTS)
  "Tries MATCH with the forms of its AGREEMENTS, and notes what that leaves in doubt."
  (LET ((PRODUCTION (FETCH PRODUCTION OF MATCH))
        (COST (MATCH-COST MATCH))
        CHOSEN
        TIED)
    (EACH (AGREEMENT AGREEMENTS)
      (LET* ((FACT (FETCH PROOF OF AGREEMENT)) (FORM (FORM-BY FACT *FORMS-BY*)))
        (ADD COST (FETCH VALUE OF FACT))
        (PUSH CHOSEN (CONS (FETCH COMPARAND OF AGREEMENT) FORM))
        (OR (ONLY-FORM-P FORM AGREEMENT) (SETQ TIED T))))
    ;; A form that goes into the result, or to a function, may serve worse than a dearer one.
    (COND ((NOT (FETCH ONLY-COMPARES OF PRODUCTION))
           (SETQ *DOUBT* (LESSER *DOUBT* COST)))
          (TIED (SETQ *TIE* (LESSER *TIE* COST))))
    (AND CHOSEN (NOT (AND *DROPPING* (STALE-P MATCH)))
         (TRY (CREATE TRIAL
                MATCH ← MATCH
                STAGES ← (SUBSET (FETCH PLAN OF PRODUCTION)
                                 (FUNCTION (LAMBDA (STAGE)
                                   (NOT (COMPARED-P STAGE MATCH)))))
                CHOSEN ← CHOSEN)))))

(DE ONLY-FORM-P (FORM AGREEMENT)
  "True if every cheapest way to AGREEMENT leads to FORM."
  (LET ((ALL (COUNT-WAYS (FETCH PROOF OF AGREEMENT))) (ITS 1))
    (AND (GREATERP ALL 1)
         (EACH (PLACE (FETCH PLACES OF AGREEMENT))
           (SETQ ITS
                 (TIMES ITS (COUNT-WAYS (SETTLED NIL (BECOMES PLACE FORM)))))))
    (LEQ ALL ITS)))

(DE LESSER (A B)
  "The lesser of two costs, where NIL is no cost at all and so the greatest."
  (COND ((AND A B) (MIN A B)) (T (OR A B))))

;;; The facts. A node is chosen for each place in turn, going through links. Then the
;;; nodes must be one atom, or cells whose heads agree and whose tails agree. The ways
;;; are laid out as FORM-BY reads them: a member, and then the parts of the form.

(DE COMMON (PLACES)
  "The fact that the PLACES can all become one form."
  (COND ((AND (NOT *DROPPING*) (ALIKE-P PLACES))
         (FACT-FOR (CAR PLACES) (WAY 0 (FIRST-MEMBER (CAR PLACES)))))
        (T (COMMON-WITH NIL PLACES))))

(DE ALIKE-P (PLACES)
  "True if the PLACES began as equal forms."
  (EVERY (CDR PLACES)
         (FUNCTION (LAMBDA (PLACE) (SAME-SHAPE-P PLACE (CAR PLACES))))))

(DE COMMON-WITH (NODES PLACES)
  "The fact that the PLACES can become a form that the chosen NODES can."
  (COND ((LEQ (ADD *MEETING* -1) 0) NIL)
        ((NULL PLACES) (COMMON-TO NODES))
        (T (FACT-FOR (KEY-FOR NODES PLACES)
                     (MAPCONC (LIVE-MEMBERS (CAR PLACES))
                              (FUNCTION (LAMBDA (MEMBER)
                                (COMMON-BY MEMBER NODES (CDR PLACES)))))))))

(DE COMMON-BY (MEMBER NODES OTHERS)
  "A list of the way in which MEMBER agrees with the NODES and the OTHERS, if it can."
  (LET* ((CONTENT (FETCH CONTENT OF MEMBER))
         (REST (COND ((LINK-P MEMBER) (COMMON-WITH NODES (CONS CONTENT OTHERS)))
                     ((OR (NULL NODES)
                          (SAME-TOP-P CONTENT (FETCH CONTENT OF (CAR NODES))))
                      (COMMON-WITH (CONS MEMBER NODES) OTHERS)))))
    (THROUGH MEMBER (LIST (LIST REST)))))

(DE SAME-TOP-P (A B)
  "True if the places A and B began as cells, or as one atom."
  (OR (AND (FETCH HEAD OF A) (FETCH HEAD OF B)) (SAME-SHAPE-P A B)))

(DE COMMON-TO (NODES)
  "The fact that the NODES, which are all cells or all one atom, have a common form."
  (FACT-FOR (KEY-FOR NODES NIL)
            (COND ((FETCH HEAD OF (FETCH CONTENT OF (CAR NODES)))
                   (LET* ((HALVES (MAPCAR (REVERSE NODES) (FUNCTION PARTS)))
                          (HEAD (COMMON (MAPCAR HALVES (FUNCTION CAR))))
                          (TAIL (AND HEAD
                                     (COMMON (MAPCAR HALVES (FUNCTION CADR))))))
                     (AND TAIL
                          (WAY 0
                               NIL
                               (LIST (LIST (GIVEN)) (LIST HEAD) (LIST TAIL))))))
                  (T (WAY 0 (CAR NODES))))))

(DE KEY-FOR (NODES PLACES)
  "A key for a fact about NODES and PLACES, which is the same list each time."
  (LET ((KEY (MAPCAR PLACES
                     (FUNCTION (LAMBDA (PLACE) (FETCH SERIAL OF PLACE))))))
    (EACH (NODE NODES)
      (PUSH KEY (MINUS (FETCH SERIAL OF (FETCH CONTENT OF NODE)))))
    (OR (GETHASH KEY *KEYS*) (PUTHASH KEY KEY *KEYS*))))
