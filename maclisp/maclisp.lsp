;;; MacLisp, as it ran on the PDP-10. Each topic has a module, and they are best read in
;;; the order of the USES clause. Programs see the exports of just those. Beneath them
;;; lie text.lsp, forms.lsp, syntax.lsp, sharp.lsp, definitions.lsp, cells.lsp and paths.lsp.
;;;
;;; In every module a name that lisp38 has too means lisp38's: MacLisp's NTH is
;;; written OWN.NTH.

(MODULE MACLISP
  "The dialect of MIT's MacLisp."
  (USES MACLISP-SWITCHES MACLISP.LISTS MACLISP.EQUALITY MACLISP.MAPPING
        MACLISP.NUMBERS MACLISP.CHARACTERS
        MACLISP.VARIABLES MACLISP.CONTROL MACLISP.FUNCTIONS MACLISP.SYMBOLS
        MACLISP.ARRAYS MACLISP.PLACES
        MACLISP.INPUT MACLISP.OUTPUT MACLISP.FORMATS MACLISP.NAMES MACLISP.FILES
        MACLISP.SYSTEM)
  (DIALECT READTABLE))
