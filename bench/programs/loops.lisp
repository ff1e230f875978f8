;;; loops.lsp in Common Lisp, with every variable special.

(declaim (special n k limit i best most))

(defun steps (n)
  (prog ((k 0))
   loop (cond ((eql n 1) (return k))
              ((zerop (rem n 2)) (setq n (truncate n 2)))
              (t (setq n (1+ (* n 3)))))
        (incf k)
        (go loop)))

(defun longest (limit)
  (prog ((i 1) (best 1) (most 0) k)
   loop (when (>= i limit) (return (list best most)))
        (setq k (steps i))
        (when (> k most) (setq best i most k))
        (incf i)
        (go loop)))

(format t "~a~%" (longest 320000))
