;;; Final steps: dropping the old form.
;;;
;;; A dropped node is in no answer, and no more steps are taken on it. Nor on its
;;; parts, unless something else uses them: the items of an unused place are
;;; parked, and come back if a later result uses it again. *DROPPING* is true once
;;; a final step has been taken, so a search with none pays nothing for all this.

(IN-MODULE NAT)

(DE DROP (ITEM)
  "Drops the node that ITEM has just rewritten, unless that is its result."
  (LET ((OLD (FETCH TOP OF ITEM)) (NEW (FETCH RESULT OF ITEM)))
    (SETQ *DROPPING* T)
    (SETQ *HELD* NIL)
    (AND (OR (EQ OLD NEW) (FETCH DROPPED OF NEW)) (PUSH *RETURNS* ITEM))
    (COND ((FETCH DROPPED OF NEW)
           (REPLACE DROPPED OF NEW WITH NIL)
           (EACH-PART NEW USE)))
    (COND ((NEQ OLD NEW)
           (REPLACE DROPPED OF OLD WITH T)
           (EACH-PART OLD RELEASE)))))

(DE RELEASE (PLACE)
  "Counts one use less of PLACE."
  (AND (EQ (ADD (FETCH USES OF PLACE) -1) 0)
       (EACH (MEMBER (LIVE-MEMBERS PLACE)) (EACH-PART MEMBER RELEASE))))

(DE REVIVE (PLACE)
  "Takes PLACE into use again."
  (SETQ *INCOMING* (NCONC (FETCH PARKED OF PLACE) *INCOMING*))
  (REPLACE PARKED OF PLACE WITH NIL)
  (EACH (MEMBER (LIVE-MEMBERS PLACE)) (EACH-PART MEMBER USE)))

(DE LIVE-MEMBERS (PLACE)
  "PLACE's nodes and links that have not been dropped."
  (COND (*DROPPING* (SUBSET (OWN-MEMBERS PLACE)
                            (FUNCTION (LAMBDA (MEMBER)
                              (NOT (FETCH DROPPED OF MEMBER))))))
        (T (OWN-MEMBERS PLACE))))

(DEFMACRO DROPPED-P (MEMBER)
  "True if the variable MEMBER, or the node that it is an import of, has been dropped."
  `(FETCH DROPPED OF (OR (FETCH ORIGINAL OF ,MEMBER) ,MEMBER)))

(DE STALE-P (ITEM)
  "True if something that ITEM matched has been dropped since."
  (OR (FETCH DROPPED OF (FETCH TOP OF ITEM))
      (SOME (FETCH MARKS OF ITEM)
            (FUNCTION (LAMBDA (MARK)
              (LET ((MEMBER (CAR MARK))) (DROPPED-P MEMBER)))))
      (SOME (FETCH PINS OF ITEM)
            (FUNCTION (LAMBDA (PIN)
              (NOT (HOLDS-P (FETCH PART OF PIN) (FETCH EXACT OF PIN))))))))

(DE PARK (ITEM)
  "Sets ITEM aside, and is true, if its place is not in use."
  (LET ((HOME (SITE ITEM)))
    (AND (EQ (FETCH USES OF HOME) 0) (PUSH (FETCH PARKED OF HOME) ITEM))))

(DE HOLDS-P (PLACE FORM)
  "True if PLACE still has a FORM that it once had. *HELD* remembers, until the next drop."
  (OR (NOT *DROPPING*)
      (LET ((KEY (FORM-KEY PLACE FORM)))
        (OR *HELD* (SETQ *HELD* (HASHARRAY)))
        (COND ((AND (NULL (GETHASH KEY *HELD*)) (GREATERP (ADD *WORK* -1) 0))
               (PUTHASH KEY 'NO *HELD*) ; for now, in case a link leads back here
               (AND (SOME (FETCH MEMBERS OF PLACE)
                          (FUNCTION (LAMBDA (MEMBER) (HAS-FORM-P MEMBER FORM))))
                    (PUTHASH KEY T *HELD*))))
        (EQ (GETHASH KEY *HELD*) T))))

(DE HAS-FORM-P (MEMBER FORM)
  "True if MEMBER has not been dropped, and has FORM."
  (LET ((CONTENT (FETCH CONTENT OF MEMBER)))
    (COND ((OR (FETCH DROPPED OF MEMBER) (EQ (FETCH KIND OF MEMBER) 'IMPORT))
           NIL)
          ((LINK-P MEMBER) (HOLDS-P CONTENT FORM))
          ((AND (FETCH HEAD OF CONTENT) (FETCH HEAD OF FORM))
           (AND (HOLDS-P (FETCH HEAD OF CONTENT) (FETCH HEAD OF FORM))
                (HOLDS-P (FETCH TAIL OF CONTENT) (FETCH TAIL OF FORM))))
          (T (SAME-SHAPE-P CONTENT FORM)))))
