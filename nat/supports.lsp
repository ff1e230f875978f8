;;; What a step depends on, by the marks of figure 10: a member is marked with the
;;; items that gave it, and a place with the item that made it.

(IN-MODULE NAT)

(DE FIRST-ITEM (MEMBER)
  "The item that first gave MEMBER."
  (CAR (LAST (FETCH ITEMS OF MEMBER))))

(DE SUPPORTS (ITEM)
  "The results that ITEM depends on: those it matched, or else the one that made its place."
  (LET* ((TOP (FETCH TOP OF ITEM)) (MAKER (FETCH MAKER OF (SITE ITEM))))
    (NCONC (COND ((NOT (FIRST-P TOP)) (LIST TOP))
                 (MAKER (LIST (FETCH RESULT OF MAKER))))
           (RESULTS-MATCHED ITEM))))

(DE RESULTS-MATCHED (ITEM)
  "The results below its top that ITEM matched."
  (NCONC (MAPCONC (FETCH MARKS OF ITEM)
                  (FUNCTION (LAMBDA (MARK) (RESULTS-FOR (CAR MARK)))))
         (MAPCONC (FETCH PINS OF ITEM) (FUNCTION RESULTS-PINNED))))

(DE RESULTS-FOR (MEMBER)
  "The results of steps that MEMBER is, or is seen through."
  (LET ((HOW (FIRST-ITEM MEMBER)))
    (COND ((EQ (FETCH KIND OF MEMBER) 'IMPORT)
           (CONS (FETCH TOP OF HOW) (RESULTS-FOR (SEEN HOW))))
          ((NOT (FIRST-P MEMBER)) (LIST MEMBER)))))

(DE RESULTS-PINNED (PIN)
  "The results of the steps that give PIN its form."
  (MAPCAR (REWRITES (OR (SETTLED NIL (PIN-FACT PIN)) (GIVEN)))
          (FUNCTION (LAMBDA (REWRITE) (FETCH RESULT OF (CAR REWRITE))))))
