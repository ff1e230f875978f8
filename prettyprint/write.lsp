;;; Writing boxes to the primary output, from left to right.
;;;
;;; PP.WIDTH is the width of the page. Indenting without end would make the text
;;; of deep data quadratic, so a box with too little room indents no further
;;; than PP.DEEPEST. From then on PP.CROWDED is true, and runs of brackets wrap.

(DE PP.LAY-OUT (ITEM ROLE PP.WIDTH PP.TALL)
  "Writes ITEM from the current column; true if it took only one line."
  (LET* ((ROOM (MAX 0 (DIFFERENCE PP.WIDTH (POSITION))))
         (PP.DEEPEST (PLUS (POSITION) (QUOTIENT (TIMES ROOM 3) 4)))
         (PP.CROWDED NIL))
    (PP.WRITE (PP.BOX ITEM ROLE 0 0))))

(DE PP.WRITE (BOX)
  "Writes BOX; true if it took only one line."
  (COND ((OR (NULL (PP.PARTS BOX)) (PP.FITSP BOX 0))
         (PP.WRITE-FLAT BOX)
         (PP.FLAT BOX))
        (T (PP.WRITE-BROKEN BOX (POSITION)) NIL)))

(DE PP.ROOMP (COLUMNS)
  "True if so many COLUMNS are left on the line."
  (LEQ (PLUS (POSITION) COLUMNS) PP.WIDTH))

(DE PP.FITSP (BOX SPACES)
  "True if all of BOX, and its trail, fits on the line after so many SPACES."
  (AND (PP.FLAT BOX) (PP.ROOMP (PLUS SPACES (PP.FLAT BOX) (PP.TRAIL BOX)))))

(DE PP.WRITE-FLAT (BOX)
  "Writes BOX with no breaks."
  (PRIN1 (PP.OPEN BOX))
  (MAPC (PP.PARTS BOX)
        (FUNCTION (LAMBDA (PART)
          (AND (PP.GAP PART) (PRIN1 " "))
          (PP.WRITE-FLAT PART))))
  (AND (PP.CLOSE BOX) (PRIN1 (PP.CLOSE BOX))))

(DE PP.WRITE-BROKEN (BOX START)
  "Writes BOX, which begins in the column START, on the lines that it takes."
  (LET ((MARGIN (PP.MARGIN BOX START))
        (PARTS (PP.PARTS BOX))
        (ONE-LINE T)
        PART)
    (PRIN1 (PP.OPEN BOX))
    (WHILE PARTS
      (SETQ PART (CAR PARTS))
      (COND ((PP.ALIGNS-HEREP PARTS (PP.BOX-STYLE BOX))
             (PRIN1 " ")
             (SETQ MARGIN (POSITION)))
            ((PP.STAYSP PART (PP.BOX-STYLE BOX) ONE-LINE MARGIN)
             (PP.WRITE-SPACES PART MARGIN))
            (T (PP.BREAK-BEFORE PART START MARGIN)))
      (SETQ ONE-LINE (PP.WRITE PART))
      (SETQ PARTS (CDR PARTS)))
    (PP.WRITE-CLOSE (PP.CLOSE BOX) PART MARGIN)))

(DE PP.MARGIN (BOX START)
  "The column for the parts of BOX that are aligned with no other."
  (LET ((MARGIN (PLUS START
                      (SUB1 (NCHARS (PP.OPEN BOX)))
                      (PP.INDENT (PP.BOX-STYLE BOX)))))
    (COND ((OR (LEQ MARGIN PP.DEEPEST) (PP.ROOMP (PP.NEED BOX))) MARGIN)
          (T (SETQ PP.CROWDED T) PP.DEEPEST))))

(DE PP.ALIGNS-HEREP (PARTS STYLE)
  "True if PARTS are the arguments, and have room under one another from here."
  (AND (EQ (PP.GAP (CAR PARTS)) 'HEADER)
       (PP.ALIGNSP STYLE)
       (PP.ROOMP (ADD1 (PP.GREATEST-NEED PARTS)))))

(DE PP.STAYSP (PART STYLE ONE-LINE MARGIN)
  "True if PART goes on this line; ONE-LINE is true if the last part took one."
  (SELECTQ (PP.GAP PART)
    (NIL (OR (NOT PP.CROWDED)
             (EQ (PP.ROLE PART) 'COMMENT)
             (LEQ (POSITION) MARGIN)
             (PP.ROOMP (ADD1 (NCOLUMNS (PP.OPEN PART))))))
    (SPACE T)
    (HEADER (AND ONE-LINE
                 (NOT (PP.ALIGNSP STYLE))
                 (PP.ROOMP (ADD1 (PP.NEED PART)))))
    (FILL (AND ONE-LINE (PP.FITSP PART 1)))
    (TAB (LESSP (POSITION) MARGIN))
    NIL))

(DE PP.WRITE-SPACES (PART MARGIN)
  "Writes the gap before a PART that stays on the line."
  (SELECTQ (PP.GAP PART)
    (NIL NIL)
    (TAB (TAB MARGIN))
    (PRIN1 " ")))

(DE PP.BREAK-BEFORE (PART START MARGIN)
  "Begins a line for PART: at the MARGIN, or for a label just in from START."
  (AND (EQ (PP.GAP PART) 'BLANK) (TERPRI))
  (PP.NEW-LINE (COND ((EQ (PP.ROLE PART) 'LABEL) (MIN (ADD1 START) MARGIN))
                     (T MARGIN))))

(DE PP.WRITE-CLOSE (CLOSE LAST MARGIN)
  "Writes CLOSE after the LAST part of a box, on its line if that can be."
  (AND (OR (EQ (PP.ROLE LAST) 'COMMENT)
           (AND PP.CROWDED (EQUAL CLOSE ")") (NOT (PP.ROOMP 1))))
       (PP.NEW-LINE (COND (PP.CROWDED (MIN MARGIN PP.DEEPEST)) (T MARGIN))))
  (PRIN1 CLOSE))

(DE PP.NEW-LINE (COLUMN)
  "Goes to COLUMN on the next line."
  (TERPRI)
  (SPACES COLUMN))
