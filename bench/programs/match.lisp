;;; match.lsp in Common Lisp, with every variable special.

(declaim (special p l k n))

(defun ways (p l)
  (cond ((atom p) (if (or (eq p l) (eq p 'one)) 1 0))
        ((eq (car p) 'any)
         (+ (ways (cdr p) l) (if (consp l) (ways p (cdr l)) 0)))
        ((atom l) 0)
        (t (let ((k (ways (car p) (car l))))
             (if (zerop k) 0 (* k (ways (cdr p) (cdr l))))))))

(defun repeated (l n)
  (unless (zerop n) (append l (repeated l (1- n)))))

(format t "~d~%" (ways '(any a any (f any b any) one any c any (g one) any)
                       (repeated '(a (f b a b) c (g a) b (f c) a) 46)))
