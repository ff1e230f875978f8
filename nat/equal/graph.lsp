;;; The e-graph.
;;;
;;; A node is an atom, or a cell whose HEAD and TAIL are nodes. It was made for one
;;; FORM, but stands for all those whose CAR is equal to its head and whose CDR is
;;; equal to its tail. A class is a set of equal nodes, and is known by one of them.
;;; So ten classes of ten nodes each can hold billions of forms.

(IN-MODULE NAT.EQUAL)

(TREERECORD NODE
  (LEADER ; a node nearer to the one that its class is known by, or NIL in that one
   NUMBER HEAD TAIL
   FORM CELLS ; and how many that has
   ;; These hold only in the node that a class is known by.
   MEMBERS ; the cells of the class, as of the last REBUILD
   WHOLE ; true if the class is more than an operator or the tail of a list
   BEST ; see choosing.lsp
   REASON)) ; see proofs.lsp

(DEFMACRO WITH-GRAPH FORMS
  "Runs the forms with an empty graph. *NODES* has the newest first."
  `(LET ((*ATOMS* (HASHARRAY))
         (*FLOATS* (HASHARRAY))
         (*CELLS* (HASHARRAY))
         (*COUNT* 0)
         *NODES*)
     ,@FORMS))

;;; Classes, by union and find

(DE CLASS (NODE)
  "The node that NODE's class is known by. The way there is shorter the next time."
  (LET ((LEADER (FETCH LEADER OF NODE)))
    (COND ((NULL LEADER) NODE)
          ((NULL (FETCH LEADER OF LEADER)) LEADER)
          (T (REPLACE LEADER OF NODE WITH (CLASS LEADER))))))

(DE SAME-CLASS-P (A B)
  "True if two nodes are known to be equal."
  (EQ (CLASS A) (CLASS B)))

(DE CLASSES ()
  "All the classes, the oldest first."
  (DISTINCT (MAPCAR (REVERSE *NODES*) (FUNCTION CLASS))))

(DE MERGE (A B RULE)
  "Makes one class of A's and B's, by RULE or, for NIL, as their parts are equal. True if they were two."
  (LET ((KEPT (CLASS A)) (LOST (CLASS B)))
    (COND ((NEQ KEPT LOST)
           (AND *PROVING* (NOTE-REASON A B RULE))
           ;; A class is known by its smallest node, which keeps the forms in a proof small.
           (AND (LESSP (FETCH CELLS OF LOST) (FETCH CELLS OF KEPT))
                (SETQ KEPT (PROG1 LOST (SETQ LOST KEPT))))
           (REPLACE LEADER OF LOST WITH KEPT)
           (AND (FETCH WHOLE OF LOST) (WHOLE KEPT))
           T))))

;;; Nodes. Tables see to it that nothing is there twice.

(DE NODE (FORM)
  "The node for FORM, which is added if it is new."
  (COND ((LISTP FORM) (CELL (NODE (CAR FORM)) (NODE (CDR FORM))))
        ((KNOWN-ATOM FORM))
        (T (PUTHASH FORM
                    (ENTERED (NEW-NODE NIL NIL FORM 0))
                    (TABLE-FOR FORM)))))

(DE TABLE-FOR (ATOM)
  "The table that has ATOM's node. One table would take 1.0 for 1."
  (COND ((FLOATP ATOM) *FLOATS*) (T *ATOMS*)))

(DE KNOWN-ATOM (ATOM) "ATOM's node, or NIL." (GETHASH ATOM (TABLE-FOR ATOM)))

(DE KEY (HEAD TAIL)
  "A number that only the cells whose parts are equal to these share."
  (PLUS (TIMES (FETCH NUMBER OF (CLASS HEAD)) 1073741824)
        (FETCH NUMBER OF (CLASS TAIL))))

(DE KNOWN-CELL (HEAD TAIL)
  "A node whose parts are equal to these, or NIL."
  (GETHASH (KEY HEAD TAIL) *CELLS*))

(DE CELL (HEAD TAIL)
  "The node for a cell, which is added if it is new. A proof needs one with these very parts."
  (LET ((OLD (KNOWN-CELL HEAD TAIL)))
    (COND ((NULL OLD)
           (PUTHASH (KEY HEAD TAIL) (ENTERED (NEW-CELL HEAD TAIL)) *CELLS*))
          ((OR (NOT *PROVING*)
               (AND (EQ (FETCH HEAD OF OLD) HEAD)
                    (EQ (FETCH TAIL OF OLD) TAIL)))
           OLD)
          (T (LET ((TWIN (NEW-CELL HEAD TAIL)))
               (NOTE-REASON OLD TWIN NIL)
               (REPLACE LEADER OF TWIN WITH OLD)
               TWIN)))))

(DE NEW-CELL (HEAD TAIL)
  "A node with these parts."
  (OR (GETHASH (FETCH FORM OF HEAD) *OPERATORS*) (WHOLE HEAD))
  (NEW-NODE HEAD TAIL (CONS (FETCH FORM OF HEAD) (FETCH FORM OF TAIL))
            (PLUS 1 (FETCH CELLS OF HEAD) (FETCH CELLS OF TAIL))))

(DE NEW-NODE (HEAD TAIL FORM CELLS)
  "A node that is a class by itself."
  (CREATE NODE
    NUMBER ← (ADD *COUNT* 1)
    HEAD ← HEAD
    TAIL ← TAIL
    FORM ← FORM
    CELLS ← CELLS))

(DE ENTERED (NODE)
  "NODE, which is now part of the graph."
  (PUSH *NODES* NODE)
  NODE)

(DE WHOLE (NODE)
  "NODE, whose class a bare variable may now match."
  (AND (FETCH FORM OF NODE) (REPLACE WHOLE OF (CLASS NODE) WITH T))
  NODE)

;;; Congruence: if A = B, then (F A) = (F B). Merging leaves that to be found later, for
;;; many merges at once. Till then a key may be out of date, and a node be there twice.

(DE REBUILD ()
  "Merges the cells whose parts are equal, until there are no more, and lists each class's members."
  (WHILE (REFILE))
  (EACH (NODE *NODES*) (REPLACE MEMBERS OF (CLASS NODE) WITH NIL))
  (EACH (NODE *NODES*)
    (AND (FETCH HEAD OF NODE) (PUSH (FETCH MEMBERS OF (CLASS NODE)) NODE))))

(DE REFILE ()
  "Files each cell under its present key, and drops those whose key is taken. True if that merged any classes."
  (LET ((NODES (DREVERSE *NODES*)) MERGED) ; parts before wholes, so that one pass does the most
    (SETQ *NODES* NIL)
    (EACH (NODE NODES)
      (LET* ((KEY (AND (FETCH HEAD OF NODE)
                       (KEY (FETCH HEAD OF NODE) (FETCH TAIL OF NODE))))
             (HOLDER (AND KEY
                          (OR (GETHASH KEY *CELLS*)
                              (PUTHASH KEY NODE *CELLS*)))))
        (COND ((OR (NULL KEY) (EQ HOLDER NODE)) (ENTERED NODE))
              ((MERGE HOLDER NODE NIL) (SETQ MERGED T)))))
    MERGED))
