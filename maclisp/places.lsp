;;; SETF, and the macros that are built on it. A place is a variable, or a form that
;;; fetches a part of something.

(MODULE MACLISP.PLACES
  "SETF, PUSH and POP."
  (USES MACLISP.FUNCTIONS MACLISP.ARRAYS MACLISP.FORMS MACLISP.LISTS
        MACLISP.SYMBOLS)
  (EXPORTS SETF INCF DECF)
  (REPLACES PUSH POP))

(DEFMACRO SETF WORDS
  "(SETF PLACE FORM ...) puts each value in its place."
  `(PROGN ,@(MAPCAR (PAIRS-OF WORDS)
                    (FUNCTION (LAMBDA (PAIR)
                      (STORING (OWN.MACROEXPAND (CAR PAIR))
                               (CADR PAIR)))))))

(DE STORING (PLACE VALUE)
  "A form that puts VALUE in a PLACE, and gives it."
  (COND ((NLISTP PLACE) (IN-TURN (LIST (LIST PLACE VALUE))))
        (T (LET ((HEAD (CAR PLACE)) (X (CADR PLACE)) (Y (CADDR PLACE)))
             (SELECTQ HEAD
               (CAR `(CAR (RPLACA ,X ,VALUE)))
               (CDR `(OWN.CDR (OWN.RPLACD ,X ,VALUE)))
               (NTH `(CAR (RPLACA (NTHCDR ,X ,Y) ,VALUE)))
               (GET `(OWN.PUTPROP ,X ,VALUE ,Y))
               (PLIST `(SETPLIST ,X ,VALUE))
               (SYMEVAL `(SET ,X ,VALUE))
               (ARG `(OWN.SETARG ,X ,VALUE))
               (COND ((PATH? HEAD) (STORING (FIRST-STEP HEAD X) VALUE))
                     ((OR (EQ HEAD 'ARRAYCALL) (GETPROP HEAD 'ARRAY))
                      `(STORE ,PLACE ,VALUE))
                     (T (ERROR "ILLEGAL FORM" PLACE
                               "SETF knows no such place"))))))))

(DE PATH? (NAME)
  "True of CADR and its like."
  (AND (SYSP NAME) (EQUAL (LDIFFERENCE (UNPACK NAME) '(A D)) '(C R))))

(DE FIRST-STEP (PATH X)
  "(CADDR X) as (CAR (CDDR X)), and so for any PATH."
  (LIST (PACK* 'C (NTHCHAR PATH 2) 'R) (LIST (PACK* 'C (SUBSTRING PATH 3)) X)))

(DE UPDATING (PLACE FN)
  "FN's form for a place like PLACE, in which its arguments are evaluated only once."
  (LET ((CALL (OWN.MACROEXPAND PLACE)) BINDINGS)
    (COND ((NLISTP CALL) (APPLY* FN CALL))
          (T (LET ((SIMPLE (CONS (CAR CALL)
                                 (MAPCAR (CDR CALL) (FUNCTION HELD)))))
               `(LET ,(REVERSE BINDINGS) ,(APPLY* FN SIMPLE)))))))

(DE HELD (FORM)
  "FORM if it is simple, or else a new variable that UPDATING binds to its value."
  (COND ((OR (NLISTP FORM) (EQ (CAR FORM) 'QUOTE)) FORM)
        (T (CAAR (PUSH BINDINGS (LIST (SYS.UNINTERNED "PART") FORM))))))

(DEFMACRO PUSH (X PLACE)
  "Puts X in front of the list in a place."
  (UPDATING PLACE (FUNCTION (LAMBDA (IT) (STORING IT `(CONS ,X ,IT))))))

(DEFMACRO POP (PLACE INTO)
  "Takes the first element off the list in a place, and gives it, or puts it INTO another."
  (LET ((FORM (UPDATING PLACE
                        (FUNCTION (LAMBDA (IT)
                          `(PROG1 (CAR ,IT) ,(STORING IT `(CDR ,IT))))))))
    (COND (INTO `(SETF ,INTO ,FORM)) (T FORM))))

(DEFMACRO INCF (PLACE &OPTIONAL (N 1))
  "Adds to the number in a place."
  (UPDATING PLACE (FUNCTION (LAMBDA (IT) (STORING IT `(PLUS ,IT ,N))))))

(DEFMACRO DECF (PLACE &OPTIONAL (N 1))
  "Takes from the number in a place."
  (UPDATING PLACE (FUNCTION (LAMBDA (IT) (STORING IT `(DIFFERENCE ,IT ,N))))))
