;;; sort.lsp in Common Lisp, with every variable special.

(declaim (special n l x y place sum))

(defvar seed 1)

(defun random-list (n)
  (unless (zerop n)
    (setq seed (rem (* seed 16807) 2147483647))
    (cons (rem seed 10000) (random-list (1- n)))))

(defun alternate (l)
  (and l (cons (car l) (alternate (cddr l)))))

(defun merge-lists (x y)
  (cond ((null x) y)
        ((null y) x)
        ((< (car y) (car x)) (cons (car y) (merge-lists x (cdr y))))
        (t (cons (car x) (merge-lists (cdr x) y)))))

(defun merge-sort (l)
  (if (cdr l)
      (merge-lists (merge-sort (alternate l)) (merge-sort (alternate (cdr l))))
      l))

(defun weigh (l place)
  (if l (+ (* place (car l)) (weigh (cdr l) (1+ place))) 0))

(defun run (n)
  (let ((sum 0))
    (loop while (> n 0)
          do (incf sum (weigh (merge-sort (random-list 1000)) 1))
             (decf n))
    sum))

(format t "~d~%" (run 1400))
