;;; The members of the shared form, and the step that adds one.
;;;
;;; Where a part has been rewritten, its place has several members, {== old new}.
;;; A step adds one member, and points to the places of its variables without
;;; copying them. So n independent steps make n members, which stand for 2^n forms.
;;;
;;; *KNOWN* has the members that were added, by home and shape. *APPLIED* has the
;;; items that were applied, the last first, and *NOW* is the one in hand.

(IN-MODULE NAT)

(TREERECORD MEMBER
  (CONTENT ; a place
   KIND ; NODE for its cell or atom, LINK for all of it, IMPORT for a node seen through a link
   HOME ; the place that it is an alternative of
   ITEMS ; those that gave it, the latest first
   WEIGHT ; what the first of them adds to the cost of its home
   DROPPED
   ORIGINAL)) ; for an import, the node

(DEFMACRO LINK-P (MEMBER) "True of a link." `(EQ (FETCH KIND OF ,MEMBER) 'LINK))

(DEFMACRO FIRST-P (MEMBER)
  "True if the variable MEMBER is the form that its place began with."
  `(EQ (FETCH CONTENT OF ,MEMBER) (FETCH HOME OF ,MEMBER)))

(DE APPLY-ITEM (ITEM)
  "Applies ITEM. True if its result is new; else that is only marked as another derivation."
  (LET* ((*NOW* ITEM)
         (HOME (SITE ITEM))
         (TEMPLATE (TEMPLATE-OF ITEM))
         (COPIED (AND (NOT *SHARING*) (EXACT-FORMS ITEM)))
         (CONTENT (BUILD TEMPLATE (FETCH BOUND OF ITEM) COPIED))
         (OLD (MEMBER-LIKE CONTENT HOME))
         (RESULT (OR OLD
                     (CREATE MEMBER
                       CONTENT ← CONTENT
                       KIND ← (COND ((SMALLP TEMPLATE) 'LINK) (T 'NODE))
                       HOME ← HOME
                       WEIGHT ← (WEIGHT-OF ITEM HOME)))))
    (PUSH (FETCH ITEMS OF RESULT) ITEM)
    (REPLACE RESULT OF ITEM WITH RESULT)
    (PUSH *APPLIED* ITEM)
    (COND (OLD (AND *GOAL* (NOTE-WEIGHT OLD (WEIGHT-OF ITEM HOME))) NIL)
          (T (ADD *STEPS* 1)
             (ADD-MEMBER (PUTHASH (FORM-KEY HOME CONTENT) RESULT *KNOWN*))
             T))))

(DE WEIGHT-OF (ITEM HOME)
  "What ITEM adds to the cost of HOME, the place that it rewrites."
  (DIFFERENCE (FETCH ESTIMATE OF ITEM) (BIRTH HOME)))

(DE EXACT-FORMS (ITEM)
  "The forms that ITEM has pinned."
  (MAPCAR (FETCH PINS OF ITEM) (FUNCTION (LAMBDA (PIN) (FETCH EXACT OF PIN)))))

(DE MEMBER-LIKE (CONTENT HOME)
  "HOME's member for the same form as the place CONTENT, or NIL."
  (COND ((SAME-SHAPE-P CONTENT HOME) (FIRST-MEMBER HOME))
        (T (GETHASH (FORM-KEY HOME CONTENT) *KNOWN*))))

(DE OLD-RESULT (ITEM)
  "The member that applying ITEM would give again, or NIL."
  (LET ((*SHARING* T))
    (MEMBER-LIKE (BUILD (TEMPLATE-OF ITEM) (FETCH BOUND OF ITEM) NIL)
                 (SITE ITEM))))

(DE APPLIED-ITEMS () "The items applied so far, in order." (REVERSE *APPLIED*))

(DE ADD-MEMBER (MEMBER)
  "Adds a new MEMBER to its home, and matches the new part and what contains it."
  (LET ((HOME (FETCH HOME OF MEMBER)))
    (EACH-PART MEMBER USE)
    (PUSH (FETCH MEMBERS OF HOME) MEMBER)
    (COND ((LINK-P MEMBER) (IMPORT-ALL MEMBER))
          (T (TELL-PARENTS MEMBER) (MATCH-AT MEMBER)))
    (AND (FETCH SPELLING OF HOME) (SPELL MEMBER))))

(DE USE (PLACE)
  "Counts one more use of PLACE. The first wakes it: its form is its first member."
  (LET ((USES (FETCH USES OF PLACE)))
    (REPLACE USES OF PLACE WITH (ADD1 (OR USES 0)))
    (COND ((NULL USES)
           (REPLACE MAKER OF PLACE WITH *NOW*)
           (ADD-MEMBER
             (CREATE MEMBER
               CONTENT ← PLACE
               KIND ← 'NODE
               HOME ← PLACE
               WEIGHT ← 0)))
          ((EQ USES 0) (REVIVE PLACE))
          ((AND *GOAL* *NOW*)
           (NOTE-ARRIVAL (FETCH ESTIMATE OF *NOW*) (BIRTH PLACE))))))

(DEFMACRO EACH-PART (MEMBER FN)
  "Calls the function named FN on each place that the variable MEMBER points to."
  `(LET ((CONTENT (FETCH CONTENT OF ,MEMBER)))
     (COND ((LINK-P ,MEMBER) (,FN CONTENT))
           ((FETCH HEAD OF CONTENT)
            (,FN (FETCH HEAD OF CONTENT))
            (,FN (FETCH TAIL OF CONTENT))))))

(DE OWN-MEMBERS (PLACE)
  "PLACE's nodes and links, the oldest first."
  (LET (OWN)
    (EACH (MEMBER (FETCH MEMBERS OF PLACE))
      (OR (EQ (FETCH KIND OF MEMBER) 'IMPORT) (PUSH OWN MEMBER)))
    OWN))

(DE FIRST-MEMBER (PLACE)
  "The member that PLACE began with."
  (CAR (LAST (FETCH MEMBERS OF PLACE))))

(DE FORM-OF (MEMBER)
  "The form that MEMBER began as."
  (FETCH FORM OF (FETCH CONTENT OF MEMBER)))
