;;; wide.lsp in Common Lisp, with every variable special.

(declaim (special x y z axis turns old new))

(defun paths (x y z axis turns)
  (if (and (zerop x) (zerop y) (zerop z))
      1
      (+ (advance (1- x) y z axis 'east turns)
         (advance x (1- y) z axis 'north turns)
         (advance x y (1- z) axis 'up turns))))

(defun advance (x y z old new turns)
  (cond ((or (minusp x) (minusp y) (minusp z)) 0)
        ((eq old new) (paths x y z new turns))
        ((zerop turns) 0)
        (t (paths x y z new (1- turns)))))

(format t "~d~%" (paths 6 6 5 'east 9))
