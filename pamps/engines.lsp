;;; PAMPS runs on the terms and grammars of the logic library.

(REQUIRE 'LOGIC)
