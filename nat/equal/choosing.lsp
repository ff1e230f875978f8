;;; The best form of each class: the smallest, or the cheapest by the user's function.
;;;
;;; A class may hold forms without end, as X = (X * 1) = ((X * 1) * 1). So each node
;;; offers just one, made of the best forms of its parts so far. Offers go round until
;;; none is better than what its class has.

(IN-MODULE NAT.EQUAL)

(RECORD OFFER
  (WORTH SIZE OFFERED ; its price, its cells, and the form
   MAKER ; the node that made it
   . EXACT)) ; the node for that very form, once a proof has needed it

(DE BEST-FORM (NODE COST)
  "The best form in NODE's class."
  (REBUILD)
  ;; A function that prefers ever larger forms must not go on for ever.
  (CHOOSE-FORMS COST (MAX 1000 (TIMES 10 (FETCH CELLS OF NODE))))
  (CHOSEN (CLASS NODE)))

(DE CHOSEN (CLASS)
  "The best form of CLASS."
  (FETCH OFFERED OF (FETCH BEST OF CLASS)))

(DE CHOSEN-NODE (CLASS)
  "The node for the smallest form of CLASS. It is kept, as the form may have a part many times over."
  (LET* ((OFFER (FETCH BEST OF CLASS)) (MAKER (FETCH MAKER OF OFFER)))
    (COND ((FETCH EXACT OF OFFER))
          ((NULL (FETCH HEAD OF MAKER)) MAKER)
          (T (REPLACE EXACT OF OFFER WITH
               (CELL (CHOSEN-NODE (CLASS (FETCH HEAD OF MAKER)))
                     (CHOSEN-NODE (CLASS (FETCH TAIL OF MAKER)))))))))

(DE CHOOSE-FORMS (COST MOST)
  "Gives each class its best form. COST is NIL, or a function for those of at MOST so many cells."
  (LET ((NODES (REVERSE *NODES*)) (CHANGED T))
    (EACH (NODE NODES) (REPLACE BEST OF (CLASS NODE) WITH NIL))
    (WHILE CHANGED
      (SETQ CHANGED NIL)
      (EACH (NODE NODES)
        (LET ((OFFER (OFFER NODE COST MOST)) (CLASS (CLASS NODE)))
          (COND ((AND OFFER (BETTER-P OFFER (FETCH BEST OF CLASS)))
                 (REPLACE BEST OF CLASS WITH OFFER)
                 (SETQ CHANGED T))))))))

(DE OFFER (NODE COST MOST)
  "NODE's offer, or NIL if its parts have none yet."
  (COND ((NULL (FETCH HEAD OF NODE))
         (PRICED NODE (FETCH FORM OF NODE) 0 COST MOST))
        (T (LET ((HEAD (FETCH BEST OF (CLASS (FETCH HEAD OF NODE))))
                 (TAIL (FETCH BEST OF (CLASS (FETCH TAIL OF NODE)))))
             (AND HEAD TAIL
                  (PRICED NODE
                          (CONS (FETCH OFFERED OF HEAD) (FETCH OFFERED OF TAIL))
                          (PLUS 1 (FETCH SIZE OF HEAD) (FETCH SIZE OF TAIL))
                          COST MOST))))))

(DE PRICED (NODE FORM SIZE COST MOST)
  "NODE's offer of FORM, which has that SIZE; or NIL."
  (AND (OR (NULL COST) (LEQ SIZE MOST))
       (CREATE OFFER
         WORTH ← (COND (COST (PRICE-BY COST FORM)) (T SIZE))
         SIZE ← SIZE
         OFFERED ← FORM MAKER ← NODE)))

(DE BETTER-P (NEW OLD)
  "True if the offer NEW is cheaper than OLD, or as cheap and smaller."
  (OR (NULL OLD)
      (LESSP (FETCH WORTH OF NEW) (FETCH WORTH OF OLD))
      (AND (EQP (FETCH WORTH OF NEW) (FETCH WORTH OF OLD))
           (LESSP (FETCH SIZE OF NEW) (FETCH SIZE OF OLD)))))

(DE COST-IN (OPTIONS)
  "The cost function that OPTIONS give, or NIL."
  (LET ((FN (LISTGET OPTIONS 'COST)))
    (COND ((OR (NULL FN) (FNTYP FN)) FN)
          (T (ERROR "ILLEGAL ARG" FN
                    "the cost must be a function of one form")))))

(DE PRICE-BY (COST FORM)
  "What the user's function COST says of FORM."
  (LET ((PRICE (APPLY* COST FORM)))
    (OR (NUMBERP PRICE)
        (ERROR "ILLEGAL ARG" PRICE
               (CONCAT "the cost function must give a number, but did not for "
                       (BRIEF FORM))))))
