;;; The steps that lead away from a path, found by tracing it forward again.
;;;
;;; The problem goes into a working memory, and only the path's own steps are applied.
;;; The shared form then holds the path's steps in every order that they can take,
;;; so what is left on the agenda is every step that could lead off it.
;;;
;;; *CURRENT* has the latest member of each place that has been rewritten.

(IN-MODULE NAT.LEARNING)

(RECORD STRAY
  (OFFENDER ; the rule that leads away
   TEMPTING ; the form that it would rewrite
   CAUSES)) ; the rules of the path's steps that it depends on

(DE STRAYS (SET EXAMPLE)
  "The first steps away from EXAMPLE's path that the rule SET allows, the cheapest first."
  ;; Results are kept apart, since a step of a path rewrites one part and not its equals.
  (IN-ONE-SERIES (WITH-MEMORY (NET SET) *LIMIT* '(APART T) (RETRACE EXAMPLE))))

(DE RETRACE (EXAMPLE)
  "Takes EXAMPLE's steps in an empty memory, and gives the strays that are left."
  (LET* ((ROOT (ENTER (FETCH PROBLEM OF EXAMPLE)))
         (*CURRENT* (HASHARRAY))
         (LEFT-OVER (AND (EVERY (FETCH STEPS OF EXAMPLE)
                                (FUNCTION (LAMBDA (STEP) (RETAKE STEP ROOT))))
                         (SUBSET (GATHERED) (FUNCTION STRAY-P)))))
    (SPEND (WORK-DONE))
    (MAPCAR (SORT LEFT-OVER (FUNCTION BY-COST)) (FUNCTION STRAY))))

(DE STRAY (ITEM)
  "The stray that ITEM is."
  (SPEND *EFFORT-OF-A-STEP*)
  (CREATE STRAY
    OFFENDER ← (RULE-OF ITEM)
    TEMPTING ← (MATCHED-FORM ITEM)
    CAUSES ← (MAPCAR (SUPPORTS ITEM)
                     (FUNCTION (LAMBDA (MEMBER)
                       (RULE-OF (FIRST-ITEM MEMBER)))))))

(DE STRAY-P (ITEM)
  "True unless ITEM has been applied, or only repeats a step that has, by other marks."
  (AND (NULL (FETCH RESULT OF ITEM))
       (LET ((SAME (OLD-RESULT ITEM)))
         (NOTANY (AND SAME (FETCH ITEMS OF SAME))
                 (FUNCTION (LAMBDA (TAKEN)
                   (AND (EQ (FETCH PRODUCTION OF TAKEN)
                            (FETCH PRODUCTION OF ITEM))
                        (EQ (FETCH TOP OF TAKEN) (FETCH TOP OF ITEM)))))))))

(DE RETAKE (STEP ROOT)
  "Applies the item that is STEP. NIL if there is none, as when a function has changed its mind."
  (LET* ((ITEMS (GATHERED))
         (NODE (CURRENT-NODE (PLACE-AT (FETCH PATH OF STEP) ROOT)))
         (ITEM (CAR (SOME ITEMS
                          (FUNCTION (LAMBDA (ITEM)
                            (APPLIES-P ITEM (FETCH USED OF STEP) NODE)))))))
    (SPEND (PLUS *EFFORT-OF-A-STEP* (LENGTH ITEMS)))
    (COND (ITEM (APPLY-ITEM ITEM)
                (PUTHASH (FETCH HOME OF NODE)
                         (FETCH RESULT OF ITEM)
                         *CURRENT*)))))

(DE APPLIES-P (ITEM RULE NODE)
  "True if ITEM uses RULE on NODE, and on the places and forms that are now below it."
  (AND (EQ (RULE-OF ITEM) RULE)
       (LET ((LEFT (FETCH LEFT OF RULE))
             (HOME (FETCH HOME OF NODE))
             (BOUND (FETCH BOUND OF ITEM)))
         (AND (COND ((VARIABLE-P LEFT) (EQ (SITE ITEM) HOME))
                    (T (EQ (FETCH TOP OF ITEM) NODE)))
              (EVERY (OCCURRENCES LEFT)
                     (FUNCTION (LAMBDA (OCCURRENCE)
                       (CURRENT-P (POP BOUND)
                                  (PLACE-AT (PATH-TO OCCURRENCE) HOME)
                                  (MEMB (CAR OCCURRENCE) (PINNED RULE))))))))))

(DE CURRENT-P (TAKEN PLACE PINNED)
  "True if what a variable has TAKEN is PLACE or, if it is PINNED, the form now there."
  (COND (PINNED (SAME-P (FETCH FORM OF TAKEN) (CURRENT-FORM PLACE)))
        (T (EQ TAKEN PLACE))))

(DE CURRENT-NODE (PLACE)
  "The node that PLACE has come to, through any links."
  (LET ((MEMBER (OR (GETHASH PLACE *CURRENT*) (FIRST-MEMBER PLACE))))
    (COND ((LINK-P MEMBER) (CURRENT-NODE (FETCH CONTENT OF MEMBER)))
          (T MEMBER))))

(DE PLACE-AT (PATH PLACE)
  "The place that is now at PATH below PLACE."
  (EACH (TURN PATH)
    (LET ((CELL (FETCH CONTENT OF (CURRENT-NODE PLACE))))
      (SETQ PLACE
            (SELECTQ TURN (CAR (FETCH HEAD OF CELL)) (FETCH TAIL OF CELL)))))
  PLACE)

(DE CURRENT-FORM (PLACE)
  "The form that PLACE has come to."
  (SPEND 1)
  (LET ((CONTENT (FETCH CONTENT OF (CURRENT-NODE PLACE))))
    (COND ((FETCH HEAD OF CONTENT)
           (CONS (CURRENT-FORM (FETCH HEAD OF CONTENT))
                 (CURRENT-FORM (FETCH TAIL OF CONTENT))))
          (T (FETCH FORM OF CONTENT)))))
