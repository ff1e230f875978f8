;;; Recognition, and how well it does.
;;;
;;; A verdict is (SAMPLE FOUND RUNNER-UP MARGIN). The margin is how much more the
;;; runner-up's alignment costs; with only one category, both are NIL.

(DE GINFER.SAMPLE (VERDICT) "What was classified." (CAR VERDICT))
(DE GINFER.FOUND (VERDICT) "The category that fits best." (CADR VERDICT))
(DE GINFER.RUNNER-UP (VERDICT) "The one that fits next best." (CADDR VERDICT))
(DE GINFER.MARGIN (VERDICT) "How much worse that fits." (CADDDR VERDICT))
(DE GINFER.TRUTH (VERDICT)
  "The sample's own label."
  (GINFER.LABEL (CAR VERDICT)))

(DE GINFER.CLASSIFY (MODEL SAMPLES)
  "A verdict on each of the SAMPLES."
  (GINFER.RECOGNISE (MAPCAR (GINFER.GRAMMARS MODEL)
                            (FUNCTION GINFER.PROJECTION))
                    SAMPLES
                    (GINFER.MODEL-SETTINGS MODEL)))

(DE GINFER.MISTAKES (VERDICTS)
  "The wrong VERDICTS, the surest first."
  (SORT (SUBSET VERDICTS
                (FUNCTION (LAMBDA (V)
                  (NOT (EQUAL (GINFER.FOUND V) (GINFER.TRUTH V))))))
        (FUNCTION (LAMBDA (A B)
          (GREATERP (OR (GINFER.MARGIN A) 0) (OR (GINFER.MARGIN B) 0))))))

(DE GINFER.REPORT (VERDICTS OPTIONS)
  "Prints the accuracy, the confusions and the worst mistakes."
  (OR VERDICTS (ERROR "BAD SAMPLES" NIL "there is no sample to test"))
  (LET* ((MISTAKES (GINFER.MISTAKES VERDICTS))
         (TOTAL (LENGTH VERDICTS))
         (CORRECT (DIFFERENCE TOTAL (LENGTH MISTAKES)))
         (CONFUSIONS (GINFER.TABLE)))
    (MAPC VERDICTS
          (FUNCTION (LAMBDA (V)
            (GINFER.SADD (LIST (GINFER.TRUTH V) (GINFER.FOUND V))
                         CONFUSIONS
                         1))))
    (COND ((LISTGET OPTIONS 'JSON) (GINFER.PRINT-JSON CORRECT TOTAL CONFUSIONS))
          (T (PRINTLN CORRECT " of " TOTAL " correct: "
                      (FIXED (FQUOTIENT (TIMES 100 CORRECT) TOTAL) 2) " %%")
             (GINFER.PRINT-CONFUSIONS CONFUSIONS (ADD1 (NCHARS TOTAL)))
             (GINFER.PRINT-MISTAKES (GINFER.HEADS MISTAKES
                                                  (MIN 5 (LENGTH MISTAKES))))))
    (LIST CORRECT TOTAL)))

(DE GINFER.PRINT-JSON (CORRECT TOTAL CONFUSIONS)
  "Prints the figures as one object."
  (PRINTLN (JSON (LIST 'OBJECT "correct" CORRECT "total" TOTAL
                       "accuracy" (FQUOTIENT CORRECT TOTAL)
                       "confusion"
                       (MAPCAR (GINFER.SORTED (GINFER.ENTRIES CONFUSIONS)
                                              (FUNCTION CAR))
                               (FUNCTION (LAMBDA (ENTRY)
                                 (LIST 'OBJECT "label" (CAAR ENTRY)
                                       "found" (CADAR ENTRY)
                                       "count" (CDR ENTRY)))))))))

(DE GINFER.PRINT-CONFUSIONS (CONFUSIONS WIDTH)
  "Prints a row for each true category and a column for each that was found."
  (LET* ((PAIRS (MAPCAR (GINFER.ENTRIES CONFUSIONS) (FUNCTION CAR)))
         (ROWS (MAPCAR (GINFER.BY-CATEGORY PAIRS) (FUNCTION CAR)))
         (COLUMNS (MAPCAR (GINFER.BY-CATEGORY (NCONC (MAPCAR PAIRS
                                                             (FUNCTION CDR))
                                                     PAIRS))
                          (FUNCTION CAR))))
    (SETQ WIDTH
          (APPLY (FUNCTION MAX)
                 (CONS WIDTH
                       (MAPCAR COLUMNS
                               (FUNCTION (LAMBDA (C) (ADD1 (NCOLUMNS C))))))))
    (TERPRI)
    (PRINTLN "Rows are what was written, columns what was found.")
    (GINFER.PRINT-ROW (CONS "" COLUMNS))
    (MAPC ROWS
          (FUNCTION (LAMBDA (ROW)
            (GINFER.PRINT-ROW
              (CONS ROW
                    (MAPCAR COLUMNS
                            (FUNCTION (LAMBDA (COLUMN)
                              (OR (GETHASH (LIST ROW COLUMN) CONFUSIONS)
                                  ".")))))))))))

(DE GINFER.PRINT-ROW (CELLS)
  "Prints each of the CELLS at the right of WIDTH columns."
  (MAPC CELLS
        (FUNCTION (LAMBDA (CELL)
          (SPACES (DIFFERENCE WIDTH (NCOLUMNS CELL)))
          (PRIN1 CELL))))
  (TERPRI))

(DE GINFER.PRINT-MISTAKES (MISTAKES)
  "Prints the MISTAKES, each with a small drawing."
  (AND MISTAKES (PROGN (TERPRI) (PRINTLN "The worst mistakes:")))
  (MAPC MISTAKES
        (FUNCTION (LAMBDA (V)
          (PRINTLN (GINFER.PLACE (GINFER.SAMPLE V)) ": " (GINFER.TRUTH V)
                   " was taken for " (GINFER.FOUND V))
          (PRIN1 (GINFER.SKETCH (GINFER.SAMPLE V)))))))
