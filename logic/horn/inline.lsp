;;; Compiling the primitives that leave no choice and add no goal: those whose row of
;;; *PRIMITIVES* has a trait. Arithmetic becomes Lisp's own, so N is M+1 is
;;;
;;;   (SETQ V0 (PLUS (OR (SMALLP V1) (EVALUATE V1)) '1))
;;;
;;; A program may yet define such a predicate for itself. That starts a new
;;; *EDITION* (database.lsp), and the code of earlier ones is not used again.

(IN-MODULE LOGIC.HORN)

(DE INLINE-ROW (GOAL SCOPE)
  "GOAL's row of *PRIMITIVES*, if it has a trait and the program has not replaced it."
  (LET ((ROW (PRIMITIVE-ROW (FUNCTOR GOAL) (LENGTH (ARGUMENTS GOAL)))))
    (AND (FETCH TRAIT OF ROW)
         (LET ((PREDICATE (PREDICATE-OF GOAL (FETCH HOME-DATABASE OF SCOPE))))
           (OR (FETCH KIND OF PREDICATE) (RESOLVE PREDICATE))
           (EQ (FETCH DEFINITION OF PREDICATE) (FETCH FN OF ROW)))
         ROW)))

(DE INLINE (GOAL SCOPE)
  "Tests that count the call GOAL, note it for an error to name, and make it."
  (LET ((LEFT (CADR (LISTP GOAL))) (RIGHT (CADDR (LISTP GOAL))))
    `((SETQ CALLS (ADD1 CALLS))
      (SETQ *CALLED* ',(PREDICATE-OF GOAL (FETCH HOME-DATABASE OF SCOPE)))
      ,(SELECTQ (FUNCTOR GOAL)
         ((%f%a%i%l %f%a%l%s%e) NIL)
         (= (UNIFYING LEFT RIGHT SCOPE))
         (%i%s (MATCH LEFT (EXPRESSION RIGHT SCOPE) 1 SCOPE))
         (=:= `(EQP ,@(OPERANDS GOAL SCOPE)))
         (=\= `(NOT (EQP ,@(OPERANDS GOAL SCOPE))))
         (< `(LESSP ,@(OPERANDS GOAL SCOPE)))
         (> `(GREATERP ,@(OPERANDS GOAL SCOPE)))
         (=< `(LEQ ,@(OPERANDS GOAL SCOPE)))
         (>= `(GEQ ,@(OPERANDS GOAL SCOPE)))
         `(,(FETCH SOURCE OF (INLINE-ROW GOAL SCOPE))
           ,@(MAPCAR (ARGUMENTS GOAL)
                     (FUNCTION (LAMBDA (TERM) (FOLLOWED TERM SCOPE)))))))))

(DE FOLLOWED (TERM SCOPE)
  "A form that makes TERM live, with its bindings followed."
  (COND ((SEEN-P TERM SCOPE)
         `(PROGN (FOLLOW ,(REGISTER TERM)) ,(REGISTER TERM)))
        (T (BUILD TERM SCOPE))))

(DE UNIFYING (LEFT RIGHT SCOPE)
  "A test for LEFT = RIGHT. It builds one side, which is best a known variable."
  (COND ((SEEN-P LEFT SCOPE) (MATCH RIGHT (BUILD LEFT SCOPE) 1 SCOPE))
        (T (MATCH LEFT (BUILD RIGHT SCOPE) 1 SCOPE))))

;;; Arithmetic

(DE EXPRESSION (TERM SCOPE)
  "A form that evaluates TERM."
  (LET ((ROW (AND (NOT (VARIABLE-P TERM)) (FUNCTION-ROW TERM))))
    (COND ((NUMBERP TERM) `',TERM)
          ((SEEN-P TERM SCOPE)
           `(OR (SMALLP ,(REGISTER TERM)) (EVALUATE ,(REGISTER TERM))))
          (ROW (OPERATION TERM ROW SCOPE))
          (T `(EVALUATE ,(BUILD TERM SCOPE))))))

(DE OPERANDS (TERM SCOPE)
  "Forms that evaluate TERM's arguments."
  (MAPCAR (ARGUMENTS TERM) (FUNCTION (LAMBDA (PART) (EXPRESSION PART SCOPE)))))

(DE OPERATION (TERM ROW SCOPE)
  "A form that evaluates TERM by its ROW, with the checks that COMPUTE makes."
  (LET ((FN (FETCH SOURCE OF ROW))
        (FORMS (OPERANDS TERM SCOPE))
        (INTEGERS (EQ (FETCH TRAIT OF ROW) 'INTEGERS)))
    (COND ((AND INTEGERS (NULL (CDR FORMS))) `(,FN (INTEGER ,@FORMS)))
          ((OR INTEGERS (DIVISION-P TERM))
           `(LET ((M ,(CAR FORMS)) (N ,(CADR FORMS)))
              ,@(AND INTEGERS
                     '((OR (FIXP M) (INTEGER M)) (OR (FIXP N) (INTEGER N))))
              ,@(AND (DIVISION-P TERM)
                     `((AND (ZEROP N) (DIVIDED-BY-ZERO ,(BUILD TERM SCOPE)))))
              (,FN M N)))
          (T `(,FN ,@FORMS)))))
