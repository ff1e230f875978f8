;;; plists.lsp in Common Lisp, with every variable special.

(declaim (special i size nodes v distance start frontier u l level))

(defvar sum 0)

(defun node (i)
  (intern (format nil "N~d" (rem i size))))

(defun make-graph (size)
  (let ((i 0) (nodes nil))
    (loop while (< i size)
          do (setf (get (node i) 'edges)
                   (list (node (1+ i)) (node (* i 2)) (node (+ (* i 7) 3))))
             (push (node i) nodes)
             (incf i))
    nodes))

(defun visit (v distance)
  (unless (eq (get v 'seen) start)
    (setf (get v 'seen) start
          (get v 'distance) distance)
    (push v frontier)))

(defun expand (u)
  (let ((l (get u 'edges)))
    (incf sum (get u 'distance))
    (loop while l
          do (visit (pop l) (1+ (get u 'distance))))))

(defun search-from (start)
  (let ((frontier nil) (level nil))
    (visit start 0)
    (loop while (setq level frontier)
          do (setq frontier nil)
             (mapc #'expand level))))

(mapc #'search-from (make-graph 1900))
(format t "~d~%" sum)
