;;; trees.lsp in Common Lisp, with every variable special.

(declaim (special lefts rights a b front back l n sum))

(defun pairings (lefts rights)
  (mapcan (lambda (a) (mapcar (lambda (b) (cons a b)) rights))
          lefts))

(defun splits (front back)
  (and back
       (nconc (pairings (trees front) (trees back))
              (splits (append front (list (car back))) (cdr back)))))

(defun trees (l)
  (if (cdr l)
      (splits (list (car l)) (cdr l))
      (list (car l))))

(defun run (n l)
  (let ((sum 0))
    (loop while (> n 0)
          do (incf sum (length (trees l)))
             (decf n))
    sum))

(format t "~d~%" (run 330 '(a b c d e f g h i j)))
