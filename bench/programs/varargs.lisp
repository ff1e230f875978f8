;;; varargs.lsp in Common Lisp, with every variable special.
;;; &REST stands for ARG.

(declaim (special best l x total k n sum))

(defun largest (best &rest l)
  (loop while l
        do (when (> (car l) best) (setq best (car l)))
           (pop l))
  best)

(defun horner (x &rest l)
  (let ((total 0))
    (loop while l
          do (setq total (+ (* total x) (pop l))))
    total))

(defun score (k)
  (largest (horner k 7 300) (horner k 1 -20 5) (horner k -1 40 3 -9) 500))

(defun run (n)
  (let ((sum 0))
    (loop while (> n 0)
          do (incf sum (score (rem n 100)))
             (decf n))
    sum))

(format t "~d~%" (run 2400000))
