;;; Arrays, which count from 0 in each dimension. A named one is under the property
;;; ARRAY, and its name is a function that gives its elements. cells.lsp has their insides.

(MODULE MACLISP.ARRAYS
  "Arrays."
  (USES SYS.DIALECTS SYS.COMMON MACLISP-SWITCHES MACLISP.FORMS MACLISP.CELLS
        MACLISP.INPUT MACLISP.LISTS)
  (EXPORTS *ARRAY *REARRAY ARRAYCALL STORE ARRAYDIMS ARRAY-TYPE ARRAY-#-DIMS
           ARRAY-DIMENSION-N FILLARRAY SORTCAR)
  (REPLACES ARRAY ARRAYP LISTARRAY SORT))

(DEFMACRO ARRAY (NAME TYPE . SIZES)
  "*ARRAY, with NAME and TYPE not evaluated."
  `(*ARRAY ',NAME ',TYPE ,@SIZES))

(DE *ARRAY N
  "(*ARRAY NAME TYPE SIZE ...) makes an array of T, FIXNUM or FLONUM, or a READTABLE. Gives NAME, or else the array."
  (LET* ((NAME (ARG N 1))
         (TYPE (ARG N 2))
         (SIZES (ARGS-AFTER N 2))
         (OLD (OR (ARRAYP NAME) (ARRAYP (GETPROP NAME 'ARRAY))))
         (NEW (SELECTQ TYPE
                ((T NIL FIXNUM FLONUM)
                 (SHAPE (OR OLD (CREATE POINTER)) TYPE SIZES))
                (READTABLE (COPIED-TABLE (CAR SIZES)))
                (OBARRAY (ERROR "ILLEGAL ARG" TYPE "there is only one obarray"))
                (ERROR "ILLEGAL ARG" TYPE "no array has this type"))))
    (COND ((OR (NULL NAME) (ARRAYP NAME)) NEW)
          ((LITATOM NAME) (NAME-ARRAY NAME NEW) NAME)
          (T (ERROR "ARG NOT LITATOM" NAME
                    "an array's name must be a symbol")))))

(DE COPIED-TABLE (X)
  "A copy of the read table that X is or names; for NIL of the present one, and for T of the standard."
  (LET ((TABLE (OR (GETPROP X 'ARRAY) X)))
    (COND ((HARRAYP TABLE) (COPY-TABLE TABLE)) (T (MAKREADTABLE X)))))

(DE ARRAYP (X) "T if X is an array." (EQ (TYPEP X) 'ARRAY))

(DEFMACRO ARRAYCALL (TYPE POINTER . INDICES)
  "An element of an array."
  (ACCESS (FUNCTION ELT) (POINTED-CELLS POINTER (LENGTH INDICES)) INDICES))

(DEFMACRO STORE (REFERENCE VALUE)
  "Puts VALUE, which is evaluated first, in the element that REFERENCE gives."
  (LET ((CALL (OWN.MACROEXPAND REFERENCE)))
    (OR (LISTP CALL)
        (ERROR "ILLEGAL FORM" REFERENCE "not an element of an array"))
    (COND ((AND (ONLY-READS? CALL) (ONLY-READS? VALUE)) (STORING CALL VALUE))
          (T `(LET ((,'$$STORED ,VALUE)) ,(STORING CALL '$$STORED))))))

(DE STORING (CALL VALUE)
  "A form that puts VALUE, which it evaluates last, in the element that CALL gives."
  (LET ((HEAD (CAR CALL)) (ARGS (CDR CALL)))
    (SELECTQ HEAD
      (ARRAYCALL (SETTING (FUNCTION POINTED-CELLS)
                          (CADR ARGS)
                          (CDDR ARGS)
                          VALUE))
      (FUNCALL (SETTING (FUNCTION ANY-CELLS) (CAR ARGS) (CDR ARGS) VALUE))
      (APPLY `(STORE-AT ,(CAR ARGS) ,(CADR ARGS) ,VALUE))
      (COND ((AND (LITATOM HEAD) (OR (GETPROP HEAD 'ARRAY) (NOT (BOUNDP HEAD))))
             (SETTING (FUNCTION NAMED-CELLS) HEAD ARGS VALUE))
            (T (SETTING (FUNCTION ANY-CELLS) HEAD ARGS VALUE))))))

(DE SETTING (FINDING X INDICES VALUE)
  "STORING, for the array whose cells FINDING makes a form for from X."
  (ACCESS (FUNCTION SETA)
          (APPLY* FINDING X (LENGTH INDICES))
          INDICES
          (LIST VALUE)))

(DE ONLY-READS? (FORM)
  "True of a simple form, a sum or an array's element, which may be evaluated out of turn."
  (OR (REPEATABLE? FORM)
      (AND (OR (GETPROP (CAR FORM) 'ARRAY)
               (MEMB (CAR FORM)
                     '(ARRAYCALL + - * 1+ 1- +$ -$ *$ PLUS DIFFERENCE TIMES ADD1
                       SUB1)))
           (EVERY (CDR FORM) (FUNCTION ONLY-READS?)))))

(DE *REARRAY N
  "(*REARRAY ARRAY TYPE SIZE ...) reshapes an array, keeping its elements in order. With only ARRAY, kills it and gives T."
  (LET* ((X (ARG N 1)) (POINTER (OR (ARRAYP X) (ARRAYP (GETPROP X 'ARRAY)))))
    (COND ((EQ N 1) (AND POINTER (SHAPE POINTER NIL '(0)) T))
          (T (LET ((OLD (OWN.LISTARRAY X)))
               (SHAPE POINTER (ARG N 2) (ARGS-AFTER N 2))
               (COPY-IN POINTER OLD NIL)
               X)))))

;;; The PDP-10's obarray had 511 lists of symbols, and then a place for each character.
(SETQ OBARRAY-SIZE 640)

(DE ARRAYDIMS (X)
  "A list of an array's type and its sizes."
  (COND ((EQ X 'OBARRAY) (LIST X OBARRAY-SIZE))
        (T (LET ((POINTER (POINTER-OF X)))
             (CONS (FETCH TYPE OF POINTER)
                   (APPEND (FETCH SIZES OF POINTER)))))))

(DE ARRAY-TYPE (X) "The type of an array." (CAR (ARRAYDIMS X)))
(DE ARRAY-#-DIMS (X)
  "The number of an array's dimensions."
  (LENGTH (CDR (ARRAYDIMS X))))

(DE ARRAY-DIMENSION-N (N X)
  "The size of an array's N-th dimension, counting from 1; or NIL."
  (AND (GREATERP N 0) (CAR (NTH (CDR (ARRAYDIMS X)) N))))

(DE LISTARRAY (X N)
  "A list of an array's elements, or of the first N. The obarray has all symbols in its first."
  (LET ((ALL (COND ((EQ X 'OBARRAY)
                    (LIST (SUBSET (OBLIST) (FUNCTION SYS.INTERNEDP))))
                   (T (MAPCONC (ROWS-OF (POINTER-OF X))
                               (FUNCTION CONTENTS))))))
    (COND (N (LDIFF ALL (NTH ALL (ADD1 N)))) (T ALL))))

(DE FILLARRAY (X SOURCE)
  "Fills an array from another, or from a list whose last element serves for the rest."
  (COND ((LISTP SOURCE) (COPY-IN (POINTER-OF X) SOURCE T))
        (SOURCE (COPY-IN (POINTER-OF X) (OWN.LISTARRAY SOURCE) NIL)))
  X)

(DE COPY-IN (POINTER L REPEATING)
  "Puts the elements of L into an array, perhaps REPEATING the last."
  (EACH (ROW (ROWS-OF POINTER))
    (LET ((I 0))
      (WHILE (AND L (LESSP I (ARRAYSIZE ROW)))
        (SETA ROW I (CAR L))
        (SETQ L (OR (CDR L) (AND REPEATING L)))
        (SETQ I (ADD1 I))))))

(DE SORT (X BEFORE)
  "Sorts a list or an array in place."
  (COND ((OR (NULL X) (LISTP X)) (SORT X BEFORE))
        (T (FILLARRAY X (SORT (OWN.LISTARRAY X) BEFORE)))))

(DE SORTCAR (X BY-CARS)
  "SORT, by the CARs of the elements."
  (OWN.SORT X (FUNCTION (LAMBDA (A B) (APPLY* BY-CARS (CAR A) (CAR B))))))
