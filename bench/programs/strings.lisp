;;; strings.lsp in Common Lisp, with every variable special.

(declaim (special n front more chars teens text))

(defvar small '("one" "two" "three" "four" "five" "six" "seven" "eight" "nine"
                "ten" "eleven" "twelve" "thirteen" "fourteen" "fifteen"
                "sixteen" "seventeen" "eighteen" "nineteen"))

(defvar tens '("ten" "twenty" "thirty" "forty" "fifty" "sixty" "seventy"
               "eighty" "ninety"))

(defun spell (n)
  (cond ((< n 20) (nth (1- n) small))
        ((< n 100) (join (nth (1- (truncate n 10)) tens) (rem n 10)))
        ((< n 1000)
         (join (concatenate 'string (spell (truncate n 100)) " hundred")
               (rem n 100)))
        (t (join (concatenate 'string (spell (truncate n 1000)) " thousand")
                 (rem n 1000)))))

(defun join (front more)
  (if (zerop more) front (concatenate 'string front " " (spell more))))

(defun run (n)
  (let ((chars 0) (teens 0) text)
    (loop while (> n 0)
          do (setq text (spell n))
             (incf chars (length text))
             (when (search "teen" text) (incf teens))
             (decf n))
    (list chars teens)))

(format t "~a~%" (run 360000))
