; A small ELIZA, after Weizenbaum: conversation by pattern matching alone.
;
; A sentence is a list of words. A rule is (PATTERN REPLY...). In a pattern a
; number matches any stretch of words; in a reply it stands for that stretch,
; with I and YOU exchanged. The first rule that matches answers, and takes its
; replies in turn. To talk to it, run lisp38 examples/eliza.lsp -i and type
; (RESPOND '(I AM TIRED)).

(SETQ SCRIPT
      '(((1 I NEED 2)
         (WHAT WOULD CHANGE IF YOU HAD 2 ?)
         (AND WHY 2 ?))
        ((1 I AM 2)
         (HOW LONG HAVE YOU BEEN 2 ?)
         (DO YOU MIND BEING 2 ?))
        ((1 BECAUSE 2)
         (IS IT ONLY BECAUSE 2 ?))
        ((1 MY 2 NEVER 3)
         (WHY DO YOU SUPPOSE YOUR 2 NEVER 3 ?))
        ((1 YOU 2 ME)
         (WHAT MAKES YOU THINK I 2 YOU ?))
        ((1 MY 2)
         (SO YOUR 2))
        ((1)
         (PLEASE GO ON)
         (WHAT DOES THAT BRING TO MIND ?))))

(SETQ VIEWPOINTS
      '((I . YOU) (ME . YOU) (YOU . ME) (MY . YOUR) (YOUR . MY) (AM . ARE)
        (MYSELF . YOURSELF) (YOURSELF . MYSELF)))

(DE RULE-PATTERN (RULE)
  "The pattern of the sentences that RULE answers."
  (CAR RULE))

(DE NEXT-REPLY (RULE)
  "The first reply of RULE, which then goes to the back of the queue."
  (LET ((REPLY (CADR RULE)))
    (RPLACD RULE (APPEND (CDDR RULE) (LIST REPLY)))
    REPLY))

(DE RESPOND (SENTENCE)
  "ELIZA's reply to SENTENCE."
  (RESPOND-BY SCRIPT SENTENCE))

(DE RESPOND-BY (RULES SENTENCE)
  "The reply of the first of RULES that matches SENTENCE."
  (LET ((STRETCHES (MATCH-WORDS (RULE-PATTERN (CAR RULES)) SENTENCE NIL)))
    (COND ((EQ STRETCHES 'FAIL) (RESPOND-BY (CDR RULES) SENTENCE))
          (T (FILL-IN (NEXT-REPLY (CAR RULES)) STRETCHES)))))

(DE MATCH-WORDS (PATTERN WORDS STRETCHES)
  "STRETCHES plus a (NUMBER WORD...) for each number in PATTERN, or FAIL."
  (COND ((AND (NULL PATTERN) (NULL WORDS)) STRETCHES)
        ((NUMBERP (CAR PATTERN)) (MATCH-STRETCH PATTERN NIL WORDS STRETCHES))
        ((AND PATTERN WORDS (EQ (CAR PATTERN) (CAR WORDS)))
         (MATCH-WORDS (CDR PATTERN) (CDR WORDS) STRETCHES))
        (T 'FAIL)))

(DE MATCH-STRETCH (PATTERN TAKEN WORDS STRETCHES)
  "Matches the number that begins PATTERN to TAKEN and as few WORDS as will do."
  (LET ((RESULT (MATCH-WORDS (CDR PATTERN)
                             WORDS
                             (CONS (CONS (CAR PATTERN) TAKEN) STRETCHES))))
    (COND ((OR (NEQ RESULT 'FAIL) (NULL WORDS)) RESULT)
          (T (MATCH-STRETCH PATTERN
                            (APPEND TAKEN (LIST (CAR WORDS)))
                            (CDR WORDS)
                            STRETCHES)))))

(DE FILL-IN (REPLY STRETCHES)
  "REPLY with each number replaced by its stretch, seen from the other side."
  (MAPCONC REPLY
           (FUNCTION (LAMBDA (WORD)
             (COND ((NUMBERP WORD) (TURN-AROUND (CDR (ASSOC WORD STRETCHES))))
                   (T (LIST WORD)))))))

(DE TURN-AROUND (WORDS)
  "A new list of WORDS as the listener would say them."
  (MAPCAR WORDS (FUNCTION (LAMBDA (WORD) (SUBLIS VIEWPOINTS WORD)))))

(DE SAY (SPEAKER WORDS)
  "Prints a line of the conversation."
  (PRIN1 SPEAKER)
  (MAPC WORDS (FUNCTION (LAMBDA (WORD) (SPACES 1) (PRIN1 WORD))))
  (TERPRI))

(MAPC '((MY PROGRAM NEVER LISTENS TO ME)
        (BECAUSE I LOST A PARENTHESIS)
        (WELL I AM AFRAID OF MY COMPILER)
        (I NEED A BIGGER STACK)
        (I AM CROSS WITH MYSELF)
        (PERHAPS YOU LAUGH AT ME)
        (NEVER MIND))
      (FUNCTION (LAMBDA (SENTENCE)
        (SAY "You:  " SENTENCE)
        (SAY "Eliza:" (RESPOND SENTENCE)))))
