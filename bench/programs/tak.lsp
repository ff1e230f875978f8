; Calls that bind three variables: Takeuchi's function, McCarthy's variant.

(DE TAK (X Y Z)
  (COND ((LESSP Y X)
         (TAK (TAK (SUB1 X) Y Z) (TAK (SUB1 Y) Z X) (TAK (SUB1 Z) X Y)))
        (T Z)))

(PRINTLN (TAK 30 19 10))
