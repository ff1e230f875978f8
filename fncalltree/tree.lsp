;;; The call tree, as in figure 3 of the LISP38 paper.
;;;
;;; A call graph unfolds into a tree that is exponentially larger, or endless.
;;; So a function's callees are shown only once, and the table STATES says how
;;; far each function has got: OPEN while its callees are being printed, and
;;; then SHOWN. A branch that gets too deep is DEFERRED, and starts again at
;;; the margin, so that the indentation does not outgrow the program either.

(DEFVAR CALLS.DEEPEST 100 "The level at which a branch is deferred.")

(DE FN_CALL_TREE (CALLS.FN CALLS.YESFNS)
  "Prints the tree of a function's calls: to those listed, or all the user's."
  (CALLS.PRINT-TREES (CALLS.GRAPH CALLS.FN CALLS.YESFNS) (LIST CALLS.FN)))

(DE CALLS.PRINT-TREES (GRAPH ROOTS)
  "Prints a tree from each of the ROOTS, to which deferred branches are added."
  (LET ((STATES (HASHARRAY)))
    (FRESHLINE)
    (WHILE ROOTS
      (LET ((BATCH (REVERSE ROOTS)))
        (SETQ ROOTS NIL)
        (MAPC BATCH (FUNCTION (LAMBDA (ROOT) (CALLS.PRINT-TREE ROOT 0))))))))

(DE CALLS.PRINT-TREE (NAME LEVEL)
  "Prints NAME at the LEVEL, and its callees under it."
  (CALLS.PRINT-LINE NAME LEVEL "")
  (PUTHASH NAME 'OPEN STATES)
  (MAPC (CALLS.CALLEES-IN GRAPH NAME)
        (FUNCTION (LAMBDA (CALLEE) (CALLS.PRINT-BRANCH CALLEE (ADD1 LEVEL)))))
  (PUTHASH NAME 'SHOWN STATES))

(DE CALLS.PRINT-BRANCH (NAME LEVEL)
  "Prints NAME's tree, or one line that says why not."
  (AND (GEQ LEVEL CALLS.DEEPEST) (CALLS.DEFER NAME))
  (LET ((REMARK (CALLS.REMARK NAME)))
    (COND (REMARK (CALLS.PRINT-LINE NAME LEVEL REMARK))
          (T (CALLS.PRINT-TREE NAME LEVEL)))))

(DE CALLS.DEFER (NAME)
  "Makes NAME a root, if it has callees and they have no place yet."
  (COND ((AND (CALLS.CALLEES-IN GRAPH NAME) (NOT (GETHASH NAME STATES)))
         (PUTHASH NAME 'DEFERRED STATES)
         (SETQ ROOTS (CONS NAME ROOTS)))))

(DE CALLS.REMARK (NAME)
  "What stands in place of NAME's callees, or NIL if they are to be shown."
  (COND ((NULL (GETD NAME)) " (undefined)")
        ((NULL (CALLS.CALLEES-IN GRAPH NAME)) NIL)
        (T (SELECTQ (GETHASH NAME STATES)
             (OPEN " (recursive)")
             (SHOWN " (see above)")
             (DEFERRED " (see below)")
             NIL))))

(DE CALLS.PRINT-LINE (NAME LEVEL REMARK)
  "Prints one line of the tree."
  (SPACES (TIMES 2 LEVEL))
  (PRINTLN (CALLS.SPELT NAME) REMARK))
