;;; derive.lsp in Common Lisp, with every variable special.

(declaim (special a b e k v n sum))

(defun make-sum (a b)
  (cond ((eql a 0) b)
        ((eql b 0) a)
        (t (list 'add a b))))

(defun make-product (a b)
  (cond ((or (eql a 0) (eql b 0)) 0)
        ((eql a 1) b)
        ((eql b 1) a)
        (t (list 'mul a b))))

(defun derive (e)
  (if (atom e)
      (if (eq e 'x) 1 0)
      (case (car e)
        (add (make-sum (derive (cadr e)) (derive (caddr e))))
        (mul (make-sum (make-product (derive (cadr e)) (caddr e))
                       (make-product (cadr e) (derive (caddr e))))))))

(defun derive-times (e k)
  (if (zerop k) e (derive-times (derive e) (1- k))))

(defun value-at (e v)
  (cond ((numberp e) e)
        ((atom e) v)
        ((eq (car e) 'add) (+ (value-at (cadr e) v) (value-at (caddr e) v)))
        (t (* (value-at (cadr e) v) (value-at (caddr e) v)))))

(defun run (n e)
  (let ((sum 0))
    (loop while (> n 0)
          do (incf sum (value-at (derive-times e 5) n))
             (decf n))
    sum))

(format t "~d~%" (run 10000 '(mul (mul (add (mul x x) 1) (add (mul 3 x) 2))
                                 (mul (add x 5) (add (mul x (mul x x)) x)))))
