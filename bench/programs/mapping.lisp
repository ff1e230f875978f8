;;; mapping.lsp in Common Lisp, with every variable special.

(declaim (special n fn acc l k a x numbers))

(defun countdown (n)
  (unless (zerop n) (cons n (countdown (1- n)))))

(defun fold (fn acc l)
  (loop while l
        do (setq acc (funcall fn acc (pop l))))
  acc)

(defun score (k)
  (fold (lambda (a x) (+ a (* x x)))
        0
        (remove-if-not (lambda (x) (> (rem x 3) 0))
                       (mapcar (lambda (x) (+ x k)) numbers))))

(setq numbers (countdown 4100))
(format t "~d~%" (fold #'+ 0 (mapcar #'score numbers)))
