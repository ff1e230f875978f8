;;; floats.lsp in Common Lisp, with every variable special.

(declaim (special cx cy x y k next size sum i gap))

(defun escape (cx cy)
  (let ((x 0d0) (y 0d0) (k 0))
    (loop while (and (< k 100) (< (+ (* x x) (* y y)) 4d0))
          do (let ((next (+ (- (* x x) (* y y)) cx)))
               (setq y (+ (* 2d0 x y) cy) x next))
             (incf k))
    k))

(defun run (size)
  (let ((sum 0) (i 0) (gap (/ 3d0 size)))
    (loop while (< i (* size size))
          do (let ((cx (- (* gap (rem i size)) 2d0))
                   (cy (- (* gap (truncate i size)) 1.5d0)))
               (incf sum (escape cx cy)))
             (incf i))
    sum))

(format t "~d~%" (run 450))
