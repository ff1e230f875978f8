;;; fib.lsp in Common Lisp, with every variable special.

(declaim (special n))

(defun fib (n)
  (if (< n 2)
      n
      (+ (fib (1- n)) (fib (- n 2)))))

(format t "~d~%" (fib 37))
