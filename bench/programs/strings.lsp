; Strings: spells numbers in English, by joining words, and searches the
; result. The answer is the count of characters, and of numbers with a "teen".

(SETQ SMALL
      '("one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten"
        "eleven" "twelve" "thirteen" "fourteen" "fifteen" "sixteen" "seventeen"
        "eighteen" "nineteen"))

(SETQ TENS
      '("ten" "twenty" "thirty" "forty" "fifty" "sixty" "seventy" "eighty"
        "ninety"))

(DE SPELL (N)
  (COND ((LESSP N 20) (CAR (NTH SMALL N)))
        ((LESSP N 100) (JOIN (CAR (NTH TENS (QUOTIENT N 10))) (REMAINDER N 10)))
        ((LESSP N 1000)
         (JOIN (CONCAT (SPELL (QUOTIENT N 100)) " hundred") (REMAINDER N 100)))
        (T (JOIN (CONCAT (SPELL (QUOTIENT N 1000)) " thousand")
                 (REMAINDER N 1000)))))

(DE JOIN (FRONT MORE)
  (COND ((ZEROP MORE) FRONT)
        (T (CONCAT FRONT " " (SPELL MORE)))))

(DE RUN (N)
  (LET ((CHARS 0) (TEENS 0) TEXT)
    (WHILE (GREATERP N 0)
      (SETQ TEXT (SPELL N))
      (SETQ CHARS (PLUS CHARS (NCHARS TEXT)))
      (AND (STRPOS "teen" TEXT) (SETQ TEENS (ADD1 TEENS)))
      (SETQ N (SUB1 N)))
    (LIST CHARS TEENS)))

(PRINTLN (RUN 360000))
