;;; Matching: the shared form is read through the net, branching at each {== ...}.
;;;
;;; A match that comes down to a place stays there as one of its parents. When the
;;; place gains a member, its parents go on through that. So after a step, matching
;;; is redone only on the new part and what contains it, and no match is found twice.
;;;
;;; A match in progress has a STATE of the net, the places that are still UNREAD, and
;;; the TOP, BOUND and MARKS of the item that it may become. A parent lists those five.

(IN-MODULE NAT)

(DE MATCH-AT (TOP)
  "Finds the rules that match at the new node TOP."
  (LET* ((CONTENT (FETCH CONTENT OF TOP)) (STATE (AFTER *START* CONTENT)))
    (AND STATE (READ-ON STATE TOP (WITH-HALVES CONTENT NIL) NIL NIL))
    (AND (FETCH ON-VARIABLE OF *START*) (MATCH-ANYTHING TOP))))

(DEFMACRO WITH-HALVES (PLACE OTHERS)
  "OTHERS, after the head and the tail of PLACE if it is a cell. Both are variables."
  `(COND ((FETCH HEAD OF ,PLACE)
          (LIST* (FETCH HEAD OF ,PLACE) (FETCH TAIL OF ,PLACE) ,OTHERS))
         (T ,OTHERS)))

(DE MATCH-ANYTHING (TOP)
  "Matches the rules whose pattern is a variable. One match covers a place, unless it is final."
  (EACH (PRODUCTION (FETCH MATCHED OF (FETCH ON-VARIABLE OF *START*)))
    (AND (OR (FIRST-P TOP) (FINAL-P (FETCH RULE OF PRODUCTION)))
         (FOUND PRODUCTION TOP (LIST (FETCH CONTENT OF TOP)) NIL))))

(DE READ-ON (STATE TOP UNREAD BOUND MARKS)
  "Reads the UNREAD places from STATE, in every way."
  (COND ((NULL UNREAD)
         (EACH (PRODUCTION (FETCH MATCHED OF STATE))
           (FOUND PRODUCTION TOP BOUND MARKS)))
        (T (LET ((PLACE (CAR UNREAD)) (REST (CDR UNREAD)))
             ;; A variable takes the whole place; any other pattern, one member of it.
             (AND (FETCH ON-VARIABLE OF STATE)
                  (READ-ON (FETCH ON-VARIABLE OF STATE) TOP REST
                           (CONS PLACE BOUND) MARKS))
             (COND ((OR (FETCH BASE OF STATE) (FETCH ON-CELL OF STATE))
                    (AND (FETCH ON-CELL OF STATE) (OPEN-PLACE PLACE))
                    (OR (EQ (FETCH PARENTS OF PLACE) T)
                        (PUSH (FETCH PARENTS OF PLACE)
                              (LIST STATE TOP REST BOUND MARKS)))
                    (EACH (MEMBER (FETCH MEMBERS OF PLACE))
                      (READ-MEMBER MEMBER STATE TOP REST BOUND MARKS))))))))

(DE READ-MEMBER (MEMBER STATE TOP UNREAD BOUND MARKS)
  "Reads MEMBER from STATE, and then the UNREAD places."
  (LET* ((CONTENT (FETCH CONTENT OF MEMBER))
         (NEXT (AND (GREATERP (ADD *WORK* -1) 0) (AFTER STATE CONTENT))))
    (AND NEXT (NOT (LINK-P MEMBER)) (NOT (AND *DROPPING* (DROPPED-P MEMBER)))
         (READ-ON NEXT TOP (WITH-HALVES CONTENT UNREAD) BOUND
                  ;; A first member costs nothing, and matters only if it may be dropped.
                  (COND ((AND (FIRST-P MEMBER) (NOT *FINAL-RULES*)) MARKS)
                        (T (CONS (CONS MEMBER (FETCH READING OF STATE))
                                 MARKS)))))))

(DE TELL-PARENTS (MEMBER)
  "Has the matches that wait at its home, and the places that link to it, take up a new MEMBER."
  (LET ((HOME (FETCH HOME OF MEMBER)))
    (EACH (PARENT (LISTP (FETCH PARENTS OF HOME)))
      (APPLY (FUNCTION READ-MEMBER) (CONS MEMBER PARENT)))
    (EACH (LINK (FETCH IMPORTERS OF HOME)) (IMPORT MEMBER LINK))))

;;; A match does not follow links. Instead a place imports, from the places that it
;;; links to, the atoms that the net knows; and the cells too once it is OPEN, which
;;; is when some match first wants a cell there. IMPORTERS are the links to a place.
;;;
;;; An import's items have no production: the TOP of each is the link, and its one
;;; mark is the member that is seen through that.

(DE IMPORT-ALL (LINK)
  "Imports what the home of a new LINK needs, now and from now on."
  (LET ((TARGET (FETCH CONTENT OF LINK)))
    (AND (FETCH OPEN OF (FETCH HOME OF LINK)) (OPEN-PLACE TARGET))
    (PUSH (FETCH IMPORTERS OF TARGET) LINK)
    (EACH (MEMBER (FETCH MEMBERS OF TARGET)) (IMPORT MEMBER LINK))))

(DE OPEN-PLACE (PLACE)
  "Has PLACE import cells as well as atoms, unless it does."
  (COND ((NOT (FETCH OPEN OF PLACE))
         (REPLACE OPEN OF PLACE WITH T)
         (EACH (LINK (FETCH MEMBERS OF PLACE))
           (AND (LINK-P LINK)
                (LET ((TARGET (FETCH CONTENT OF LINK)))
                  (OPEN-PLACE TARGET)
                  (EACH (MEMBER (FETCH MEMBERS OF TARGET))
                    (IMPORT MEMBER LINK))))))))

(DE IMPORT (MEMBER LINK)
  "Lets LINK's home see MEMBER, if a match could want it."
  (LET ((HOME (FETCH HOME OF LINK)) (CONTENT (FETCH CONTENT OF MEMBER)))
    (AND (NOT (LINK-P MEMBER))
         (COND ((FETCH HEAD OF CONTENT) (FETCH OPEN OF HOME))
               (T (FETCH CODE OF CONTENT)))
         (NOT (SAME-SHAPE-P CONTENT HOME))
         (GREATERP (ADD *WORK* -5) 0)
         ;; The sign keeps it apart from a member that a step gave.
         (MARK-IMPORT MEMBER LINK (MINUS (FORM-KEY HOME CONTENT))))))

(DE MARK-IMPORT (MEMBER LINK KEY)
  "Adds the import of MEMBER through LINK, which is known by KEY, or one more way to it."
  (LET ((OLD (GETHASH KEY *KNOWN*))
        (WEIGHT (PLUS (FETCH WEIGHT OF LINK) (FETCH WEIGHT OF MEMBER)))
        (HOW (CREATE ITEM TOP ← LINK MARKS ← (LIST (LIST MEMBER)))))
    (COND ((AND OLD (NOT (DROPPED-P OLD)))
           (AND *GOAL* (NOTE-WEIGHT OLD WEIGHT))
           (OR (SOME (FETCH ITEMS OF OLD)
                     (FUNCTION (LAMBDA (ITEM)
                       (AND (EQ (FETCH TOP OF ITEM) LINK)
                            (EQ (SEEN ITEM) MEMBER)))))
               (PUSH (FETCH ITEMS OF OLD) HOW)))
          ((NOT (DROPPED-P MEMBER))
           (LET* ((HOME (FETCH HOME OF LINK))
                  (NEW (CREATE MEMBER
                         CONTENT ← (FETCH CONTENT OF MEMBER)
                         KIND ← 'IMPORT
                         HOME ← HOME
                         ITEMS ← (LIST HOW)
                         WEIGHT ← WEIGHT
                         ORIGINAL ← (OR (FETCH ORIGINAL OF MEMBER) MEMBER))))
             (PUSH (FETCH MEMBERS OF HOME) (PUTHASH KEY NEW *KNOWN*))
             (TELL-PARENTS NEW))))))

(DEFMACRO SEEN (ITEM)
  "The member that an import's ITEM sees."
  `(CAAR (FETCH MARKS OF ,ITEM)))
