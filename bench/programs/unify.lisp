;;; unify.lsp in Common Lisp, with every variable special.

(declaim (special x y env pair offset goals l c))

(defvar clauses '(((pick 1 (1 . 2) 2))
                  ((pick 1 (2 . 3) (2 . 4)) (pick 1 3 4))
                  ((perm nil nil))
                  ((perm 1 (2 . 3)) (pick 2 1 4) (perm 4 3))))

(defun walk (x env)
  (let ((pair (and (numberp x) (assoc x env :test #'eq))))
    (if pair (walk (cdr pair) env) x)))

(defun unify-terms (x y env)
  (setq x (walk x env) y (walk y env))
  (cond ((eq x y) env)
        ((numberp x) (cons (cons x y) env))
        ((numberp y) (cons (cons y x) env))
        ((or (atom x) (atom y)) 'fail)
        ((eq (setq env (unify-terms (car x) (car y) env)) 'fail) 'fail)
        (t (unify-terms (cdr x) (cdr y) env))))

(defun renamed (x offset)
  (cond ((numberp x) (+ x offset))
        ((atom x) x)
        (t (cons (renamed (car x) offset) (renamed (cdr x) offset)))))

(defun try-clause (c goals env offset)
  (setq env (unify-terms (renamed (car c) offset) (car goals) env))
  (if (eq env 'fail)
      0
      (proofs (append (renamed (cdr c) offset) (cdr goals)) env (+ offset 4))))

(defun try-clauses (l goals env offset)
  (if l
      (+ (try-clause (car l) goals env offset)
         (try-clauses (cdr l) goals env offset))
      0))

(defun proofs (goals env offset)
  (if goals (try-clauses clauses goals env offset) 1))

(format t "~d~%" (proofs '((pick 1 (u v w x y) 2) (perm (1 a b c d e f) 3)) nil 3))
