;;; heap.lsp in Common Lisp, with every variable special.

(declaim (special depth x n l trees))

(defun grow (depth)
  (unless (zerop depth)
    (cons (grow (1- depth)) (grow (1- depth)))))

(defun cells (x)
  (if x (+ 1 (cells (car x)) (cells (cdr x))) 0))

(defun forest (n)
  (unless (zerop n) (cons (grow 15) (forest (1- n)))))

(defun replant (l)
  (loop while l
        do (rplaca l (grow 15))
           (pop l)))

(setq trees (forest 128))
(replant trees)
(format t "~d~%" (cells trees))
