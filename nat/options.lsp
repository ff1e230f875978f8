;;; The options of the search at least cost, and of the commands.

(IN-MODULE NAT)

(DE PRIORITY-IN (OPTIONS)
  "The priority function that OPTIONS give. Nat's own has one name, however it is given."
  (LET ((FN (LISTGET OPTIONS 'PRIORITY)) (OWN (FUNCTION NAT-CHEAPEST-FIRST)))
    (COND ((OR (NULL FN) (AND (LITATOM FN) (EQ (GETD FN) (GETD OWN)))) OWN)
          ((FNTYP FN) FN)
          (T (ERROR "ILLEGAL ARG" FN
                    "the priority must be a function of two agenda items")))))

(DE CHECK-COMMAND (OPTIONS NAMES)
  "Checks a command's OPTIONS, which may be the NAMES, and loads the files under LOAD."
  (CHECK-OPTIONS OPTIONS (APPEND NAMES '(LOAD)))
  (MAPC (LISTGET OPTIONS 'LOAD) (FUNCTION LOAD)))

(DE OPTIONS-AMONG (NAMES OPTIONS)
  "Those of a command's OPTIONS that have one of the NAMES."
  (MAPCONC NAMES
           (FUNCTION (LAMBDA (NAME)
             (AND (OPTION NAME OPTIONS) (LIST NAME (LISTGET OPTIONS NAME)))))))
