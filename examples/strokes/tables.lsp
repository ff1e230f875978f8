;;; Tables 2 and 3 of the LISP38 paper, for generated samples of its 14 capitals:
;;; what inference costs for each sample, and how often it calls each function.
;;; Run it from the top of the project, or give STROKES another value first.

(DEFVAR STROKES "examples/strokes/train.unipen")
(SETQ KS '(2 3 4))
(SETQ RUNS 20)

(DE ROW (TITLE WIDTH CELLS)
  "Prints a TITLE in WIDTH columns, and then the CELLS in columns of nine."
  (PRIN1 TITLE)
  (SPACES (DIFFERENCE WIDTH (NCHARS TITLE)))
  (MAPC CELLS
        (FUNCTION (LAMBDA (CELL)
          (SPACES (DIFFERENCE 9 (NCHARS CELL)))
          (PRIN1 CELL))))
  (TERPRI))

(DE FOR-EACH-K (FN)
  "FN's value for each k."
  (MAPCAR KS FN))

(DE COST (CATEGORY SAMPLES K)
  "The microseconds and the cells that inference takes for each of the SAMPLES."
  (LET ((START (CLOCK 2)) (CELLS (CONSCOUNT)) (N (TIMES RUNS (LENGTH SAMPLES))))
    (RPTQ RUNS (GINFER.INFER CATEGORY SAMPLES K))
    (CONS (QUOTIENT (TIMES 1000 (DIFFERENCE (CLOCK 2) START)) N)
          (QUOTIENT (DIFFERENCE (CONSCOUNT) CELLS) N))))

(DE COST-ROW (CATEGORY)
  "Prints a line of table 2."
  (LET* ((SAMPLES (GINFER.DSEARCH CATEGORY))
         (COSTS (FOR-EACH-K (FUNCTION (LAMBDA (K) (COST CATEGORY SAMPLES K))))))
    (ROW CATEGORY 1
         `(,(LENGTH SAMPLES) ,(ADD1 (COUNT (CDAR SAMPLES)))
           ,@(MAPCAR COSTS 'CAR) ,@(MAPCAR COSTS 'CDR)))))

(DE TABLE-2 (CATEGORIES)
  "Prints the time and the cells for each sample of the CATEGORIES."
  (PRINTLN "Table 2. Microseconds and cells for each sample")
  (ROW ""
       1
       `("samples" "size"
                   ,@(FOR-EACH-K (FUNCTION (LAMBDA (K) (CONCAT "us k=" K))))
                   ,@(FOR-EACH-K (FUNCTION (LAMBDA (K) (CONCAT "cell k=" K))))))
  (MAPC CATEGORIES 'COST-ROW))

(DE PROFILE-OF (CATEGORY K)
  "The profile of one inference."
  (LET ((SAMPLES (GINFER.DSEARCH CATEGORY)))
    (OUTPUT-OF (PROFILE (GINFER.INFER CATEGORY SAMPLES K)))
    (LAST-PROFILE)))

(DE TABLE-3 (CATEGORY)
  "Prints the size of each function in cells, and its calls for CATEGORY."
  (LET ((PROFILES (FOR-EACH-K (FUNCTION (LAMBDA (K) (PROFILE-OF CATEGORY K))))))
    (PRINTLN "Table 3. Calls of each function, for " CATEGORY)
    (ROW ""
         20
         (CONS "size" (FOR-EACH-K (FUNCTION (LAMBDA (K) (CONCAT "k=" K))))))
    (MAPC (CAR (LAST PROFILES))
          (FUNCTION (LAMBDA (ENTRY) (CALLS-ROW (CAR ENTRY) PROFILES))))))

(DE CALLS-ROW (NAME PROFILES)
  "Prints a line of table 3."
  (ROW NAME 20
       (CONS (COUNT (GETD NAME))
             (MAPCAR PROFILES
                     (FUNCTION (LAMBDA (ROWS)
                       (OR (CADR (ASSOC NAME ROWS)) 0)))))))

(TABLE-2 (MAPCAR (GINFER-DATA STROKES '(ALPHABET PAIRS STEPS 28)) 'CAR))
(TERPRI)
(TABLE-3 'M)
