;;; reverse.lsp in Common Lisp, with every variable special.

(declaim (special x y n l sum))

(defun join (x y)
  (if x (cons (car x) (join (cdr x) y)) y))

(defun naive-reverse (x)
  (and x (join (naive-reverse (cdr x)) (cons (car x) nil))))

(defun countdown (n)
  (unless (zerop n) (cons n (countdown (1- n)))))

(defun run (n l)
  (let ((sum 0))
    (loop while (> n 0)
          do (setq l (naive-reverse l))
             (incf sum (car l))
             (decf n))
    (list sum (length l))))

(format t "~a~%" (run 2401 (countdown 200)))
