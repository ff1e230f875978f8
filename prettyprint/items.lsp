;;; Items: the text of a value, as a tree.
;;;
;;; An item is (KIND TEXT BREAKS . PARTS), as SOURCE-TREE gives for a file. KIND
;;; is ATOM, COMMENT, LIST or PREFIX. TEXT is the atom, the comment, the opening
;;; bracket or the quotation mark. BREAKS counts the newlines that the author
;;; put before it. Values become items too, so that one layout serves both.

(DE PP.MAKE-ITEM (KIND TEXT BREAKS PARTS)
  "An item."
  (LIST* KIND TEXT BREAKS PARTS))

(DE PP.ITEM-IS (ITEM KIND)
  "True if ITEM is of this KIND."
  (EQ (CAR ITEM) KIND))

(DE PP.ITEM-TEXT (ITEM)
  "The characters that ITEM starts with."
  (CADR ITEM))

(DE PP.ITEM-BREAKS (ITEM)
  "The number of newlines before ITEM."
  (CADDR ITEM))

(DE PP.ITEM-PARTS (ITEM)
  "The items inside ITEM."
  (CDDDR ITEM))

(DE PP.ATOM-ITEMP (ITEM)
  "True if ITEM is an atom."
  (PP.ITEM-IS ITEM 'ATOM))

(DE PP.STARTS-LINEP (ITEM)
  "True if the author began a line with ITEM."
  (GREATERP (PP.ITEM-BREAKS ITEM) 0))

;;; From values to items. LEVEL counts the backquotes around X, less the commas.

(DE PP.VALUE-ITEM (X QUOTES)
  "The item for X; if QUOTES is true, QUOTE and its kin are written as marks."
  (LET* ((PP.SEEN (AND (CIRCULARP X) (HASHARRAY)))
         (PP.QUOTES (AND QUOTES (NULL PP.SEEN))))
    (PP.ITEM X 0)))

(DE PP.ITEM (X LEVEL)
  "The item for a part of the value; a list of circular data met again is &."
  (COND ((NLISTP X) (PP.WORD (PP.SPELLING X LEVEL)))
        ((PP.SEENP X) (PP.WORD "&"))
        ((PP.MARK X LEVEL) (PP.PREFIX-ITEM (PP.MARK X LEVEL) (CADR X) LEVEL))
        (T (PP.MAKE-ITEM 'LIST "(" 0 (PP.ELEMENT-ITEMS X LEVEL)))))

(DE PP.WORD (TEXT)
  "The item for an atom that is spelt TEXT."
  (PP.MAKE-ITEM 'ATOM TEXT 0 NIL))

(DE PP.ELEMENT-ITEMS (L LEVEL)
  "The items between the parentheses of L."
  (LET (ITEMS)
    (REPEAT
      (AND PP.SEEN (PUTHASH L T PP.SEEN))
      (SETQ ITEMS (CONS (PP.ITEM (CAR L) LEVEL) ITEMS))
      (SETQ L (CDR L))
      (OR (NLISTP L) (PP.SEENP L) (AND (EQ (CAR L) '\,) (PP.MARK L LEVEL))))
    (NCONC (DREVERSE ITEMS) (PP.TAIL-ITEMS L LEVEL))))

(DE PP.TAIL-ITEMS (TAIL LEVEL)
  "The items for what ends a list; a tail of circular data met again is --."
  (COND ((NULL TAIL) NIL)
        ((PP.SEENP TAIL) (LIST (PP.WORD "--")))
        (T (LIST (PP.WORD ".") (PP.ITEM TAIL LEVEL)))))

(DE PP.SEENP (CELL)
  "True if the value is circular and CELL has its item already."
  (AND PP.SEEN (GETHASH CELL PP.SEEN)))

;;; Quotation marks. A mark is (SYMBOL TEXT STEP), where STEP changes the level.

(SETQ PP.MARKS '((QUOTE "'" 0) (BQUOTE "`" 1) (\, "," -1) (\,@ ",@" -1)))

(DE PP.MARK-TEXT (MARK)
  "How MARK is written."
  (CADR MARK))

(DE PP.LEVEL-AFTER (MARK LEVEL)
  "The level of the form that follows MARK."
  (PLUS LEVEL (CADDR MARK)))

(DE PP.MARK (L LEVEL)
  "The mark that L can be written with and still read back, or NIL."
  (LET ((MARK (AND PP.QUOTES (ASSOC (CAR L) PP.MARKS))))
    (AND MARK
         (LISTP (CDR L))
         (NULL (CDDR L))
         (GEQ (PP.LEVEL-AFTER MARK LEVEL) 0)
         MARK)))

(DE PP.PREFIX-ITEM (MARK X LEVEL)
  "The item for X behind MARK."
  (PP.MAKE-ITEM 'PREFIX (PP.MARK-TEXT MARK) 0
                (LIST (PP.ITEM X (PP.LEVEL-AFTER MARK LEVEL)))))

(DE PP.SPELLING (X LEVEL)
  "The text that reads as the atom X; in a backquote a comma would end it."
  (LET ((TEXT (MKSTRING X T)))
    (COND ((AND (GREATERP LEVEL 0) (LITATOM X)) (PP.ESCAPE-COMMAS TEXT))
          (T TEXT))))

(DE PP.ESCAPE-COMMAS (NAME)
  "The printed NAME of a symbol, with each comma escaped as a first one is."
  (LET ((AT (STRPOS "," NAME (COND ((EQ (NTHCHAR NAME 1) '%%) 3) (T 2)))))
    (COND (AT (CONCAT (SUBSTRING NAME 1 (SUB1 AT))
                      (PP.ESCAPE-COMMAS (CONCAT "%%" (SUBSTRING NAME AT)))))
          (T NAME))))
