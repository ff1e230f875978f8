;;; queens.lsp in Common Lisp, with every variable special.

(declaim (special column placed gap rows sum c))

(defvar size 12)

(defun safe (column placed gap)
  (or (null placed)
      (and (not (eql (car placed) column))
           (not (eql (abs (- (car placed) column)) gap))
           (safe column (cdr placed) (1+ gap)))))

(defun placings (rows placed)
  (if (zerop rows)
      1
      (let ((sum 0) (c 1))
        (loop while (<= c size)
              do (when (safe c placed 1)
                   (incf sum (placings (1- rows) (cons c placed))))
                 (incf c))
        sum)))

(format t "~d~%" (placings size nil))
