;;; Grammatical inference, under the function names of the LISP38 paper.
;;;
;;; A sample comes bracketed into a binary tree: a symbol, or (LEFT . RIGHT).
;;; Each node stands for the string of its leaves, and has a k-projection: that
;;; string's first k-1 symbols (the prefix), its substrings of length k (the
;;; core) and its last k-1 symbols (the suffix).
;;;
;;; A node with no core is a simple nonterminal, named by its string, (A B). Any
;;; other is complex, and is named by its two ends alone, ((A B) (C D)). That is
;;; where the generalising happens: what lies between the ends is forgotten.
;;;
;;; Each node gives a rule, (HEAD LEFT RIGHT), or (HEAD SYMBOL) for a leaf. The
;;; inferred grammar is the union of the samples' rules, with counts.

(DEFVAR GINFER.DATA NIL "The current samples.")
(DEFVAR GINFER.DATA-SETTINGS NIL "How they are to be coded.")

(DE GINFER-DATA (FILES OPTIONS)
  "Makes the samples in FILES the current data, and counts each category."
  (LET ((SETTINGS (GINFER.SETTINGS OPTIONS)))
    (SETQ GINFER.DATA (GINFER.LABELLED (GINFER.READ-ALL FILES SETTINGS)))
    (SETQ GINFER.DATA-SETTINGS SETTINGS))
  (MAPCAR (GINFER.BY-CATEGORY GINFER.DATA)
          (FUNCTION (LAMBDA (GROUP) (CONS (CAR GROUP) (LENGTH (CDR GROUP)))))))

(DE GINFER (CATEGORY K)
  "Infers a grammar from the current data's samples of CATEGORY, and prints it."
  (GINFER.PRINTN (GINFER.INFER (MKSTRING CATEGORY)
                               (GINFER.DSEARCH CATEGORY)
                               (GINFER.CHECK-RANGE "k" (OR K 3) 2 10)))
  CATEGORY)

(DE GINFER.DSEARCH (CATEGORY)
  "The current data's samples of CATEGORY, each as (CATEGORY . TREE)."
  (OR GINFER.DATA (ERROR "NO DATA" NIL "first call (GINFER-DATA FILES)"))
  (CDR (GINFER.STRUCTURE (GINFER.JUST GINFER.DATA (LIST CATEGORY))
                         GINFER.DATA-SETTINGS
                         0)))

(DE GINFER.INFER (CATEGORY SAMPLES K)
  "The grammar that merging the bracketed SAMPLES one at a time gives."
  (LET ((GRAMMAR (GINFER.NEW-GRAMMAR CATEGORY K)))
    (WHILE SAMPLES
      (LET* (SIMPLE-RULES
             COMPLEX-RULES
             (ROOT (GINFER.SGINFER (GINFER.GETSAMPLE))))
        (GINFER.SADD (GINFER.NAME ROOT) (GINFER.STARTS GRAMMAR) 1)
        (GINFER.SMERGE (GINFER.CORE ROOT) (GINFER.SUBSTRINGS GRAMMAR) 1)
        (GINFER.GMERGES GRAMMAR)
        (GINFER.GMERGEC GRAMMAR)))
    GRAMMAR))

(DE GINFER.GETSAMPLE ()
  "Takes the next tree from SAMPLES."
  (PROG1 (CDAR SAMPLES) (SETQ SAMPLES (CDR SAMPLES))))

;;; The sample grammar

(DE GINFER.NAME (NODE) "NODE's nonterminal." (CAR NODE))
(DE GINFER.PREFIX (NODE) "The first k-1 symbols under NODE." (CADR NODE))
(DE GINFER.SUFFIX (NODE) "The last k-1 symbols under NODE." (CADDR NODE))
(DE GINFER.CORE (NODE) "The substrings of length k under NODE." (CDDDR NODE))

(DE GINFER.SGINFER (TREE)
  "Puts TREE's rules in SIMPLE-RULES and COMPLEX-RULES, and gives its root."
  (GINFER.KPBS TREE))

(DE GINFER.KPBS (TREE)
  "The node for a bracketed string, made from the leaves up."
  (COND ((ATOM TREE) (GINFER.ADDSN (LIST TREE) (LIST TREE)))
        (T (GINFER.KPBSJOIN (GINFER.KPBS (CAR TREE))
                            (GINFER.KPBS (CDR TREE))))))

(DE GINFER.KPBSJOIN (LEFT RIGHT)
  "The parent of two nodes. All that is new in it lies across their seam."
  (LET* ((SEAM (GINFER.SCONC (GINFER.SUFFIX LEFT) (GINFER.PREFIX RIGHT)))
         (CORE (NCONC (GINFER.CORE LEFT)
                      (GINFER.ADDINF SEAM (GINFER.CORE RIGHT))))
         (BODY (LIST (GINFER.NAME LEFT) (GINFER.NAME RIGHT))))
    (COND ((NULL CORE) (GINFER.ADDSN SEAM BODY))
          (T (GINFER.ADDCN (GINFER.ADDPREF LEFT SEAM)
                           (GINFER.ADDSUF RIGHT SEAM)
                           CORE
                           BODY)))))

(DE GINFER.ADDINF (SEAM CORE)
  "CORE, with SEAM's substrings of length K in front."
  (COND ((NULL (NTH SEAM K)) CORE)
        (T (CONS (GINFER.HEADS SEAM K) (GINFER.ADDINF (CDR SEAM) CORE)))))

(DE GINFER.ADDPREF (LEFT SEAM)
  "A parent's prefix. A simple child may be too short to give all of it."
  (COND ((GINFER.CORE LEFT) (GINFER.PREFIX LEFT))
        (T (GINFER.HEADS SEAM (SUB1 K)))))

(DE GINFER.ADDSUF (RIGHT SEAM)
  "A parent's suffix."
  (COND ((GINFER.CORE RIGHT) (GINFER.SUFFIX RIGHT))
        (T (GINFER.TAILS SEAM (SUB1 K)))))

(DE GINFER.ADDSN (STRING BODY)
  "The node of a simple nonterminal, whose rule is noted."
  (SETQ SIMPLE-RULES (CONS (CONS STRING BODY) SIMPLE-RULES))
  (LIST STRING STRING STRING))

(DE GINFER.ADDCN (PREFIX SUFFIX CORE BODY)
  "The node of a complex nonterminal, whose rule is noted."
  (LET ((NAME (LIST PREFIX SUFFIX)))
    (SETQ COMPLEX-RULES (CONS (CONS NAME BODY) COMPLEX-RULES))
    (LIST* NAME PREFIX SUFFIX CORE)))

;;; Merging

(DE GINFER.GMERGES (GRAMMAR)
  "Adds the sample's simple rules to GRAMMAR."
  (GINFER.SMERGE SIMPLE-RULES (GINFER.SIMPLE GRAMMAR) 1))

(DE GINFER.GMERGEC (GRAMMAR)
  "Adds the sample's complex rules to GRAMMAR."
  (GINFER.SMERGE COMPLEX-RULES (GINFER.COMPLEX GRAMMAR) 1))

(DE GINFER.SMERGE (ITEMS COUNTS TIMES)
  "Counts each of the ITEMS so many more TIMES."
  (WHILE ITEMS
    (GINFER.SADD (CAR ITEMS) COUNTS TIMES)
    (SETQ ITEMS (CDR ITEMS))))

(DE GINFER.SADD (ITEM COUNTS TIMES)
  "Counts ITEM so many more TIMES."
  (PUTHASH ITEM (PLUS (OR (GETHASH ITEM COUNTS) 0) TIMES) COUNTS))

;;; Strings

(DE GINFER.SCONC (X Y) "The string X followed by Y." (APPEND X Y))

(DE GINFER.HEADS (STRING N)
  "The first N symbols of STRING."
  (COND ((ZEROP N) NIL)
        (T (CONS (CAR STRING) (GINFER.HEADS (CDR STRING) (SUB1 N))))))

(DE GINFER.TAILS (STRING N)
  "The last N symbols of STRING."
  (NTH STRING (ADD1 (DIFFERENCE (LENGTH STRING) N))))
