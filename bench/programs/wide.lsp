; Calls with five and six arguments: counts the ways through a box, each step
; going along one of its three axes, that turn at most so many times.

(DE PATHS (X Y Z AXIS TURNS)
  (COND ((AND (ZEROP X) (ZEROP Y) (ZEROP Z)) 1)
        (T (PLUS (ADVANCE (SUB1 X) Y Z AXIS 'EAST TURNS)
                 (ADVANCE X (SUB1 Y) Z AXIS 'NORTH TURNS)
                 (ADVANCE X Y (SUB1 Z) AXIS 'UP TURNS)))))

(DE ADVANCE (X Y Z OLD NEW TURNS)
  (COND ((OR (MINUSP X) (MINUSP Y) (MINUSP Z)) 0)
        ((EQ OLD NEW) (PATHS X Y Z NEW TURNS))
        ((ZEROP TURNS) 0)
        (T (PATHS X Y Z NEW (SUB1 TURNS)))))

(PRINTLN (PATHS 6 6 5 'EAST 9))
