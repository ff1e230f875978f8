; Three ways to sort a list of numbers, compared with TIME.
;
; The LISP38 paper measures its system by the time and the cells that a sorting
; program takes. It does not list the program, so these are our own. None of
; them changes its argument; the count of cells shows how much each one copies.

(DE INSERTION-SORT (NUMBERS)
  "NUMBERS in rising order: each is put in its place among the rest."
  (AND NUMBERS (INSERT-NUMBER (CAR NUMBERS) (INSERTION-SORT (CDR NUMBERS)))))

(DE INSERT-NUMBER (N SORTED)
  "The list SORTED with N in its place."
  (COND ((OR (NULL SORTED) (LEQ N (CAR SORTED))) (CONS N SORTED))
        (T (CONS (CAR SORTED) (INSERT-NUMBER N (CDR SORTED))))))

(DE MERGE-SORT (NUMBERS)
  "NUMBERS in rising order: two halves are sorted, then merged."
  (COND ((NULL (CDR NUMBERS)) NUMBERS)
        (T (MERGE-SORTED (MERGE-SORT (EVERY-OTHER NUMBERS))
                         (MERGE-SORT (EVERY-OTHER (CDR NUMBERS)))))))

(DE EVERY-OTHER (ITEMS)
  "The first, third, fifth and so on of ITEMS."
  (AND ITEMS (CONS (CAR ITEMS) (EVERY-OTHER (CDDR ITEMS)))))

(DE MERGE-SORTED (XS YS)
  "One sorted list from the sorted lists XS and YS."
  (COND ((NULL XS) YS)
        ((NULL YS) XS)
        ((LEQ (CAR XS) (CAR YS)) (CONS (CAR XS) (MERGE-SORTED (CDR XS) YS)))
        (T (CONS (CAR YS) (MERGE-SORTED XS (CDR YS))))))

(DE QUICKSORT (NUMBERS)
  "NUMBERS in rising order: those below the first, then it, then the others."
  (AND NUMBERS
       (NCONC (QUICKSORT (COMPARING (CDR NUMBERS) 'LESSP (CAR NUMBERS)))
              (CONS (CAR NUMBERS)
                    (QUICKSORT (COMPARING (CDR NUMBERS) 'GEQ (CAR NUMBERS)))))))

(DE COMPARING (NUMBERS RELATION PIVOT)
  "Those of NUMBERS that stand in RELATION to PIVOT."
  (SUBSET NUMBERS (FUNCTION (LAMBDA (N) (APPLY* RELATION N PIVOT)))))

(DE SCATTERED (HOW-MANY SEED)
  "A list of HOW-MANY numbers below 1000 that look random; SEED fixes which."
  (AND (GREATERP HOW-MANY 0)
       (LET ((NEXT (REMAINDER (TIMES SEED 16807) 2147483647)))
         (CONS (REMAINDER NEXT 1000) (SCATTERED (SUB1 HOW-MANY) NEXT)))))

(DE COMPARE-SORTS (SIZE)
  "Times each sort on SIZE numbers, and checks it against the built-in SORT."
  (LET* ((DATA (SCATTERED SIZE 38))
         (EXPECTED (SORT (COPY DATA) (FUNCTION LESSP))))
    (TERPRI)
    (MAPC '(INSERTION-SORT MERGE-SORT QUICKSORT)
          (FUNCTION (LAMBDA (SORTER)
            (PRINTLN SORTER " of " SIZE " numbers")
            (OR (EQUAL (TIME (APPLY* SORTER DATA) 10) EXPECTED)
                (ERROR "wrong order from" SORTER)))))))

(PRINTLN "Before: " (SCATTERED 12 38))
(PRINTLN "After:  " (MERGE-SORT (SCATTERED 12 38)))
(MAPC '(100 1000) (FUNCTION COMPARE-SORTS))
