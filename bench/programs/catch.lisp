;;; catch.lsp in Common Lisp, with every variable special.

(declaim (special low high cut x depth goal tree n sum))

(defun build (low high)
  (if (eql low high)
      low
      (let ((cut (+ low (truncate (- high low) 3))))
        (cons (build low cut) (build (1+ cut) high)))))

(defun seek (x depth)
  (cond ((consp x) (seek (car x) (1+ depth)) (seek (cdr x) (1+ depth)))
        ((eql x goal) (throw 'found depth))))

(defun depth-of (goal tree)
  (catch 'found (seek tree 0) 0))

(defun run (n tree)
  (let ((sum 0))
    (loop while (> n 0)
          do (incf sum (depth-of (rem n 13) tree))
             (decf n))
    sum))

(format t "~d~%" (run 4000000 (build 1 12)))
