;;; The facts about a shared form: what a member costs, what it costs for a place to
;;; become a given form, and which form is the smallest.

(IN-MODULE NAT)

(DEFVAR LARGEST 5000000 "The most cells that an answer may have.")

(DE MEMBER-FACT (MEMBER)
  "The fact that MEMBER's home can become it."
  (COND ((FIRST-P MEMBER) (GIVEN))
        (T (FACT-FOR MEMBER
                     (MAPCONC (REVERSE (FETCH ITEMS OF MEMBER))
                              (FUNCTION ITEM-WAY))))))

(DE ITEM-WAY (ITEM)
  "A list of the way that ITEM gives. Its premises are in the order that they are needed."
  (LET (PREMISES)
    (EACH (PIN (FETCH PINS OF ITEM))
      (PUSH PREMISES (CONS (PIN-FACT PIN) (FETCH (PIN UPWARD) OF PIN))))
    (EACH (MARK (FETCH MARKS OF ITEM))
      (PUSH PREMISES (CONS (MEMBER-FACT (CAR MARK)) (CDR MARK))))
    (PUSH PREMISES (LIST (MEMBER-FACT (FETCH TOP OF ITEM))))
    (COND ((ASSOC NIL PREMISES) NIL)
          ((FETCH PRODUCTION OF ITEM)
           (WAY (FETCH PRICE OF (RULE-OF ITEM)) ITEM PREMISES))
          (T (WAY 0 NIL PREMISES)))))

(DE PIN-FACT (PIN)
  "The fact that the part can take the form that PIN gave it."
  (BECOMES (FETCH PART OF PIN) (FETCH EXACT OF PIN)))

(DE THROUGH (MEMBER PREMISES)
  "A list of the way that takes MEMBER, and then needs the PREMISES; NIL if one cannot hold."
  (AND (NOT (ASSOC NIL PREMISES))
       (LET ((FACT (MEMBER-FACT MEMBER)))
         (AND FACT (WAY 0 NIL (CONS (LIST FACT) PREMISES))))))

(DE BECOMES (PLACE FORM)
  "The fact that PLACE can become the form of the place FORM."
  (COND ((SAME-SHAPE-P PLACE FORM) (GIVEN))
        ;; FORM may be of another memory, and then its shape says nothing.
        ((STILL-P PLACE)
         (AND (EQ (FETCH SIZE OF PLACE) (FETCH SIZE OF FORM))
              (SAME-P (FETCH FORM OF PLACE) (FETCH FORM OF FORM))
              (GIVEN)))
        (T (FACT-FOR (KEY (FETCH SERIAL OF PLACE) (FETCH SERIAL OF FORM))
                     (MAPCONC (OWN-MEMBERS PLACE)
                              (FUNCTION (LAMBDA (MEMBER)
                                (BECOMES-BY MEMBER FORM))))))))

(DE BECOMES-BY (MEMBER FORM)
  "A list of the way in which MEMBER becomes FORM, if it can."
  (LET ((CONTENT (FETCH CONTENT OF MEMBER)))
    (COND ((LINK-P MEMBER)
           (THROUGH MEMBER (LIST (LIST (BECOMES CONTENT FORM)))))
          ((FETCH HEAD OF CONTENT)
           (AND (FETCH HEAD OF FORM)
                (THROUGH MEMBER (HALVES-BECOME CONTENT FORM))))
          ((SAME-P (FETCH FORM OF CONTENT) (FETCH FORM OF FORM))
           (THROUGH MEMBER NIL)))))

(DE HALVES-BECOME (CELL FORM)
  "The premises that CELL's halves become FORM's. The smaller is tried first, as it fails sooner."
  (LET ((A (FETCH HEAD OF FORM)) (D (FETCH TAIL OF FORM)) HEAD TAIL)
    (COND ((SMALLER-P A D)
           (AND (SETQ HEAD (BECOMES (FETCH HEAD OF CELL) A))
                (SETQ TAIL (BECOMES (FETCH TAIL OF CELL) D))))
          (T (AND (SETQ TAIL (BECOMES (FETCH TAIL OF CELL) D))
                  (SETQ HEAD (BECOMES (FETCH HEAD OF CELL) A)))))
    (LIST (LIST HEAD 'CAR) (LIST TAIL 'CDR))))

(DE REACHING (ROOT FORM)
  "The settled fact that the place ROOT can become the list or atom FORM, or NIL."
  (SETTLED NIL (BECOMES ROOT (PLACE FORM))))

(DE STILL-P (PLACE)
  "True if nothing in PLACE has been rewritten. The table of facts remembers."
  (LET ((KEY (MINUS (FETCH SERIAL OF PLACE))) (HEAD (FETCH HEAD OF PLACE)))
    (COND ((CDR (FETCH MEMBERS OF PLACE)) NIL)
          ((NULL HEAD) T)
          ((GETHASH KEY *FACTS*) (EQ (GETHASH KEY *FACTS*) 'STILL))
          ((AND (STILL-P HEAD) (STILL-P (FETCH TAIL OF PLACE)))
           (PUTHASH KEY 'STILL *FACTS*))
          (T (PUTHASH KEY 'MOVED *FACTS*) NIL))))

;;; The smallest form. First each place gets the least size of any form, and then
;;; the least cost among the members that lead to that size. In both kinds of fact,
;;; a way's reason is its member, and its last premises are for the member's parts.
;;; *SIZES* keeps the first kind while the second is made.

(DE SMALLEST (ROOT)
  "The place for ROOT's smallest form, and of several the cheapest; NIL if it has none."
  (LET (*SIZES*)
    (AND (SETTLED LARGEST (PROGN (SETQ *SIZES* *FACTS*) (SIZE-FACT ROOT)))
         (FORM-BY (SETTLED NIL (LEAST-FACT ROOT)) (HASHARRAY)))))

(DE PARTS (MEMBER)
  "The places that MEMBER points to."
  (LET ((CONTENT (FETCH CONTENT OF MEMBER)))
    (COND ((LINK-P MEMBER) (LIST CONTENT)) (T (WITH-HALVES CONTENT NIL)))))

(DE SIZE-FACT (PLACE)
  "The fact whose value is the fewest cells of any form of PLACE."
  (FACT-FOR PLACE
            (COND ((STILL-P PLACE)
                   (WAY (FETCH SIZE OF PLACE) (FIRST-MEMBER PLACE)))
                  (T (MAPCONC (LIVE-MEMBERS PLACE) (FUNCTION SIZE-WAY))))))

(DE SIZE-WAY (MEMBER)
  "A list of the way that adds up the sizes of MEMBER's parts, if they have any."
  (LET ((PREMISES (MAPCAR (PARTS MEMBER)
                          (FUNCTION (LAMBDA (PART) (LIST (SIZE-FACT PART)))))))
    (AND (NOT (ASSOC NIL PREMISES))
         (WAY (COND ((CDR PREMISES) 1) (T 0)) MEMBER PREMISES))))

(DE LEAST-FACT (PLACE)
  "The fact that PLACE can become some form of its least size."
  (LET ((SIZE (GETHASH PLACE *SIZES*)))
    (FACT-FOR PLACE
              (MAPCONC (FETCH WAYS OF SIZE)
                       (FUNCTION (LAMBDA (WAY)
                         (AND (CHEAPEST-P WAY SIZE) (LEAST-WAY WAY))))))))

(DE LEAST-WAY (SIZE-WAY)
  "A list of the way that costs what it takes to follow SIZE-WAY, if that can be done."
  (LET* ((MEMBER (FETCH REASON OF SIZE-WAY))
         (PARTS (AND (FETCH PREMISES OF SIZE-WAY) (PARTS MEMBER)))
         (FACTS (CONS (MEMBER-FACT MEMBER)
                      (MAPCAR PARTS (FUNCTION LEAST-FACT)))))
    (AND (NOT (MEMB NIL FACTS)) (WAY 0 MEMBER (MAPCAR FACTS (FUNCTION LIST))))))

(DE FORM-BY (FACT KNOWN)
  "The place for the form that FACT's best ways lead to. The table KNOWN remembers."
  (OR (GETHASH FACT KNOWN)
      (LET* ((WAY (FETCH BEST OF FACT))
             (PARTS (MAPCAR (CDR (FETCH PREMISES OF WAY))
                            (FUNCTION (LAMBDA (PREMISE)
                              (FORM-BY (CAR PREMISE) KNOWN))))))
        (PUTHASH FACT
                 (COND ((CDR PARTS) (CELL (CAR PARTS) (CADR PARTS)))
                       (PARTS (CAR PARTS))
                       (T (FETCH CONTENT OF (FETCH REASON OF WAY))))
                 KNOWN))))
