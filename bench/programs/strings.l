# strings.lsp in PicoLisp.

(setq
   *Small
   '("one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten"
      "eleven" "twelve" "thirteen" "fourteen" "fifteen" "sixteen" "seventeen"
      "eighteen" "nineteen" )
   *Tens
   '("ten" "twenty" "thirty" "forty" "fifty" "sixty" "seventy" "eighty"
      "ninety" ) )

(de spell (N)
   (cond
      ((< N 20) (get *Small N))
      ((< N 100) (join (get *Tens (/ N 10)) (% N 10)))
      ((< N 1000) (join (pack (spell (/ N 100)) " hundred") (% N 100)))
      (T (join (pack (spell (/ N 1000)) " thousand") (% N 1000))) ) )

(de join (Front More)
   (if (=0 More) Front (pack Front " " (spell More))) )

(de main (N)
   (let (Chars 0  Teens 0  Text)
      (while (gt0 N)
         (setq Text (spell N))
         (inc 'Chars (length Text))
         (and (sub? "teen" Text) (inc 'Teens))
         (dec 'N) )
      (list Chars Teens) ) )

(println (main 360000))
