;;; hash.lsp in Common Lisp, with every variable special.

(declaim (special key table seen n sum))

(defvar seed 1)

(defun draw ()
  (setq seed (rem (* seed 16807) 2147483647))
  (rem seed 50000))

(defun tally (key table)
  (let ((seen (gethash key table 0)))
    (setf (gethash key table) (1+ seen))
    seen))

(defun run (n)
  (let ((table (make-hash-table)) (sum 0))
    (loop while (> n 0)
          do (incf sum (tally (draw) table))
             (decf n))
    (list (hash-table-count table) sum)))

(format t "~a~%" (run 5000000))
