; Symbolic derivatives: the fifth derivative of a polynomial, simplified as
; it is built, then evaluated at X = 1, 2, ... and summed.

(DE MAKE-SUM (A B)
  (COND ((ZEROP A) B)
        ((ZEROP B) A)
        (T (LIST 'ADD A B))))

(DE MAKE-PRODUCT (A B)
  (COND ((OR (ZEROP A) (ZEROP B)) 0)
        ((EQ A 1) B)
        ((EQ B 1) A)
        (T (LIST 'MUL A B))))

(DE DERIVE (E)
  (COND ((ATOM E) (COND ((EQ E 'X) 1) (T 0)))
        (T (SELECTQ (CAR E)
             (ADD (MAKE-SUM (DERIVE (CADR E)) (DERIVE (CADDR E))))
             (MUL (MAKE-SUM (MAKE-PRODUCT (DERIVE (CADR E)) (CADDR E))
                            (MAKE-PRODUCT (CADR E) (DERIVE (CADDR E)))))
             NIL))))

(DE DERIVE-TIMES (E K)
  (COND ((ZEROP K) E)
        (T (DERIVE-TIMES (DERIVE E) (SUB1 K)))))

(DE VALUE-AT (E V)
  (COND ((NUMBERP E) E)
        ((ATOM E) V)
        ((EQ (CAR E) 'ADD) (PLUS (VALUE-AT (CADR E) V) (VALUE-AT (CADDR E) V)))
        (T (TIMES (VALUE-AT (CADR E) V) (VALUE-AT (CADDR E) V)))))

(DE RUN (N E)
  (LET ((SUM 0))
    (WHILE (GREATERP N 0)
      (SETQ SUM (PLUS SUM (VALUE-AT (DERIVE-TIMES E 5) N)))
      (SETQ N (SUB1 N)))
    SUM))

(PRINTLN (RUN 10000
              '(MUL (MUL (ADD (MUL X X) 1) (ADD (MUL 3 X) 2))
                    (MUL (ADD X 5) (ADD (MUL X (MUL X X)) X)))))
