;;; tak.lsp in Common Lisp, with every variable special.

(declaim (special x y z))

(defun tak (x y z)
  (if (< y x)
      (tak (tak (1- x) y z) (tak (1- y) z x) (tak (1- z) x y))
      z))

(format t "~d~%" (tak 30 19 10))
