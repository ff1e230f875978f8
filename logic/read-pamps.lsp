;;; The notation of the PAMPS paper:
;;;
;;;   NP(np(*x),*num) -> DET(*y,*num), {agree(*x)}, NOUN(*x,*num).
;;;   PROPN(new-york) -> [new-york].
;;;   P(*x) <- Q(*x).
;;;
;;; A variable starts with *. Any other name is an atom, whatever its case, and
;;; may hold a - between letters or digits. S() is S. A rule may be numbered, as
;;; in 4). The rest is as in Prolog: numbers, quotes, lists, operators, comments.
;;; So the tokens are those of tokens.lsp, with names and variables adjusted, and
;;; the terms go on to read-pl.lsp.

(DE LOGIC.READ-PAMPS (TEXT FILE)
  "The grammar that TEXT spells in the notation of PAMPS."
  (LOGIC.TERMS-GRAMMAR FILE 'PAMPS
                       (LOGIC.SCANNING TEXT FILE
                                       (LOGIC.PAMPS-ADJUST)
                                       (LET (CLAUSES)
                                         (WHILE (NEQ LOGIC.SCAN-KIND 'END)
                                           (PUSH CLAUSES
                                                 (CONS (LOGIC.SCAN-LINE-NUMBER)
                                                       (LOGIC.PAMPS-CLAUSE))))
                                         (DREVERSE CLAUSES)))))

(DE LOGIC.PAMPS-START (TEXT)
  "The one term in TEXT."
  (LOGIC.SCANNING TEXT NIL
                  (LOGIC.PAMPS-ADJUST)
                  (LET (LOGIC.MET)
                    (PROG1 (LOGIC.PAMPS-TERM 999)
                           (LOGIC.PAMPS-TAKE 'STOP)
                           (LOGIC.PAMPS-EXPECT 'END "the end")))))

(DE LOGIC.PAMPS-CLAUSE ()
  "Reads a rule, a local Horn clause or a fact, as the term that Prolog has."
  (AND (LOGIC.PAMPS-TAKE 'CONSTANT)
       (LOGIC.PAMPS-EXPECT 'CLOSE ") after a rule's number"))
  (OR (MEMB LOGIC.SCAN-KIND '(NAME QUOTED)) (LOGIC.PROLOG-UNEXPECTED "a name"))
  (LET* (LOGIC.MET
         (HEAD (LOGIC.PAMPS-PRIMARY))
         (ARROW (AND (EQ LOGIC.SCAN-KIND 'NAME)
                     (SELECTQ LOGIC.SCAN-VALUE
                       ((-> →) '-->)
                       ((<- ←) ':-)
                       NIL))))
    (COND (ARROW (LOGIC.PAMPS-SCAN)
                 (PROG1 (LIST ARROW HEAD (LOGIC.PAMPS-TERM 1100))
                        (LOGIC.PAMPS-EXPECT 'STOP "a comma or a full stop")))
          (T (LOGIC.PAMPS-EXPECT 'STOP "->, <- or a full stop") HEAD))))

;;; Terms

(DE LOGIC.PAMPS-TERM (MOST)
  "Reads a term whose operators have priorities of up to MOST."
  (LET ((LEFT (LOGIC.PAMPS-PRIMARY)) NAME ENTRY)
    (WHILE (AND (SETQ NAME
                      (SELECTQ LOGIC.SCAN-KIND
                        (NAME LOGIC.SCAN-VALUE)
                        (COMMA '%,)
                        (BAR '%;)
                        NIL))
                (SETQ ENTRY (LOGIC.OPERATOR NAME 'INFIX))
                (LEQ (LOGIC.OPERATOR-PRIORITY ENTRY) MOST))
      (LOGIC.PAMPS-SCAN)
      (SETQ LEFT
            (LIST NAME LEFT (LOGIC.PAMPS-TERM (LOGIC.OPERATOR-RIGHT ENTRY)))))
    LEFT))

(DE LOGIC.PAMPS-PRIMARY ()
  "Reads a term as far as its first infix operator."
  (LET ((VALUE LOGIC.SCAN-VALUE))
    (COND ((MEMB LOGIC.SCAN-KIND '(NAME QUOTED)) (LOGIC.PAMPS-NAMED VALUE))
          ((LOGIC.PAMPS-TAKE 'CONSTANT) VALUE)
          ((LOGIC.PAMPS-TAKE 'VARIABLE) (LOGIC.NAMED-VARIABLE VALUE))
          ((LOGIC.PAMPS-TAKE 'OPEN-LIST) (LOGIC.PAMPS-LIST))
          ((LOGIC.PAMPS-TAKE 'OPEN-CURLY)
           (COND ((LOGIC.PAMPS-TAKE 'CLOSE-CURLY) '{})
                 (T (PROG1 (LIST '{} (LOGIC.PAMPS-TERM 1100))
                           (LOGIC.PAMPS-EXPECT 'CLOSE-CURLY "a comma or }")))))
          ((LOGIC.PAMPS-TAKE 'OPEN)
           (PROG1 (LOGIC.PAMPS-TERM 1100)
                  (LOGIC.PAMPS-EXPECT 'CLOSE "a comma or )")))
          (T (LOGIC.PROLOG-UNEXPECTED "a term")))))

(DE LOGIC.PAMPS-NAMED (NAME)
  "Reads what starts with NAME: an atom, f(...), -1, - Term or \+ Goal."
  (LET ((PREFIX (AND (EQ LOGIC.SCAN-KIND 'NAME)
                     (MEMB NAME '(- \+))
                     (LOGIC.OPERATOR NAME 'PREFIX)))
        (SIGN (AND (EQ NAME '-) (LOGIC.SCAN-DIGIT 0 10)))
        (TOUCHING (EQ (LOGIC.SCAN-CODE) (CHARCODE %())))
    (LOGIC.PAMPS-SCAN)
    (COND (SIGN (MINUS (LOGIC.PAMPS-PRIMARY)))
          ((AND PREFIX (NOT TOUCHING) (LOGIC.PROLOG-OPERAND-P))
           (LIST NAME (LOGIC.PAMPS-TERM (LOGIC.OPERATOR-RIGHT PREFIX))))
          ((NOT (LOGIC.PAMPS-TAKE 'OPEN)) NAME)
          ((LOGIC.PAMPS-TAKE 'CLOSE) NAME)
          (T (PROG1 (CONS NAME (LOGIC.PAMPS-ARGUMENTS))
                    (LOGIC.PAMPS-EXPECT 'CLOSE "a comma or )"))))))

(DE LOGIC.PAMPS-ARGUMENTS ()
  "Reads terms with commas between them."
  (LET (TERMS)
    (REPEAT (PUSH TERMS (LOGIC.PAMPS-TERM 999)) (NOT (LOGIC.PAMPS-TAKE 'COMMA)))
    (DREVERSE TERMS)))

(DE LOGIC.PAMPS-LIST ()
  "Reads the rest of [], [a, b] or [a, b|*t]."
  (AND (NOT (LOGIC.PAMPS-TAKE 'CLOSE-LIST))
       (PROG1 (LOGIC.LIST-TERM (LOGIC.PAMPS-ARGUMENTS)
                               (AND (LOGIC.PAMPS-TAKE 'BAR)
                                    (LOGIC.PAMPS-TERM 999)))
              (LOGIC.PAMPS-EXPECT 'CLOSE-LIST "a comma, | or ]"))))

;;; Tokens

(DE LOGIC.PAMPS-TAKE (KIND)
  "Takes a token of KIND if one is current; else NIL."
  (COND ((EQ LOGIC.SCAN-KIND KIND) (LOGIC.PAMPS-SCAN) T)))

(DE LOGIC.PAMPS-EXPECT (KIND WANTED)
  "Takes a token of KIND; failing that, says what was WANTED."
  (OR (LOGIC.PAMPS-TAKE KIND) (LOGIC.PROLOG-UNEXPECTED WANTED)))

(DE LOGIC.PAMPS-SCAN ()
  "Moves on to the next token."
  (LOGIC.SCAN)
  (LOGIC.PAMPS-ADJUST))

(DE LOGIC.PAMPS-ADJUST ()
  "Makes the current token of Prolog's into the token that PAMPS has there."
  (COND ((NOT (MEMB LOGIC.SCAN-KIND '(NAME VARIABLE))))
        ((LOGIC.PAMPS-LETTER-P LOGIC.SCAN-START)
         (LOGIC.PAMPS-REST-OF-NAME)
         (LOGIC.SCAN-SYMBOL 'NAME)
         (AND (EQ LOGIC.SCAN-VALUE '_) (SETQ LOGIC.SCAN-KIND 'VARIABLE)))
        ((NOT (AND (EQ (LOGIC.SCAN-CODE -1) (CHARCODE *))
                   (LOGIC.PAMPS-LETTER-P LOGIC.SCAN-AT))))
        ((EQ LOGIC.SCAN-VALUE '*)
         (LOGIC.PAMPS-REST-OF-NAME)
         (SETQ LOGIC.SCAN-KIND 'VARIABLE)
         (SETQ LOGIC.SCAN-VALUE (MKSYMBOL (SUBSTRING (LOGIC.SCAN-SPELLING) 2))))
        ;; The last * of a run of signs, as in =*x, belongs to the variable.
        (T (ADD LOGIC.SCAN-AT -1) (LOGIC.SCAN-SYMBOL 'NAME))))

(DE LOGIC.PAMPS-LETTER-P (AT)
  "True if the text has a letter or _ AT a place."
  (MEMB (LOGIC.CHARACTER-CLASS (NTHCHARCODE LOGIC.SCAN-TEXT AT))
        '(LOWER UPPER)))

(DE LOGIC.PAMPS-REST-OF-NAME ()
  "Takes letters and digits, and each - that stands between them."
  (REPEAT (LOGIC.SCAN-WHILE (LOWER UPPER DIGIT))
    (NOT (AND (EQ (LOGIC.SCAN-CODE) (CHARCODE -))
              (MEMB (LOGIC.CHARACTER-CLASS (LOGIC.SCAN-CODE 1))
                    '(LOWER UPPER DIGIT))
              (ADD LOGIC.SCAN-AT 1)))))
