;;; lambdas.lsp in Common Lisp, with every variable special.
;;; A list is no function here, so COERCE makes it one. SBCL's interpreter runs
;;; it, since compiling each list would take far longer. A closure would be far
;;; faster, but needs lexical variables and builds no code.

(declaim (special a b fn x n sum))

(defun linear (a b)
  (let ((sb-ext:*evaluator-mode* :interpret))
    (coerce (list 'lambda '(x) (list '+ (list '* a 'x) b)) 'function)))

(defun thrice (fn x)
  (funcall fn (funcall fn (funcall fn x))))

(defun run (n)
  (let ((sum 0))
    (loop while (> n 0)
          do (incf sum (thrice (linear (rem n 7) n) 1))
             (decf n))
    sum))

(format t "~d~%" (run 125000))
