;;; The two comparisons of the PAMPS paper, its figures 11 and 12: the time and
;;; the binding accesses of the interpreter and of the machine, against the
;;; length of the sentence. Run it from the top of the project, or give GRAMMARS
;;; another value first.

(DEFVAR GRAMMARS "examples/grammars/")
(DEFVAR PATIENCE 300 "Milliseconds to spend on each measurement.")

(SETQ
  SENTENCES
  '("mary sees new-york"
    "the boy sees the old city"
    "the tall boy and mary see the old city"
    "the tall boy and mary see the old city and new-york"
    "the tall boy and the boys see the old city and mary and new-york"
    "a tall boy and the boys and mary see the old city and a boy and new-york"))

(DE MEASURE (PARSER WORDS)
  "The microseconds that one parse of WORDS takes, and its binding accesses."
  (LET ((START (CLOCK)) (RUNS 0) RESULT)
    (REPEAT (SETQ RESULT (LOGIC.RUN-PARSER PARSER WORDS NIL))
      (SETQ RUNS (ADD1 RUNS))
      (GREATERP (DIFFERENCE (CLOCK) START) PATIENCE))
    (CONS (FQUOTIENT (TIMES 1000 (DIFFERENCE (CLOCK) START)) RUNS)
          (LISTGET (LOGIC.RESULT-STATISTICS RESULT) 'ACCESSES))))

(DE ROW (CELLS)
  "Prints the CELLS in columns."
  (MAPC CELLS
        (FUNCTION (LAMBDA (CELL)
          (SPACES (DIFFERENCE 12 (NCHARS CELL)))
          (PRIN1 CELL))))
  (TERPRI))

(DE COMPARE (FILE)
  "Prints both engines' figures for each of the SENTENCES, by the grammar in FILE."
  (LET ((INTERPRETER (PARSER FILE '(ENGINE PAMPS))) (MACHINE (PARSER FILE)))
    (ROW '("" "interpreter" "machine" "" "interpreter" "machine"))
    (ROW '("words" "us" "us" "times" "accesses" "accesses"))
    (MAPC SENTENCES
          (FUNCTION (LAMBDA (SENTENCE)
            (LET* ((WORDS (LOGIC.SENTENCE-WORDS SENTENCE MACHINE))
                   (SLOW (MEASURE INTERPRETER WORDS))
                   (FAST (MEASURE MACHINE WORDS)))
              (ROW (LIST (LENGTH WORDS) (FIXED (CAR SLOW) 0)
                         (FIXED (CAR FAST) 1)
                         (FIXED (QUOTIENT (CAR SLOW) (CAR FAST)) 1)
                         (CDR SLOW) (CDR FAST)))))))))

(COMPARE (CONCAT GRAMMARS "tall.pamps"))
