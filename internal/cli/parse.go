package cli

import (
	"lisp38/logic"
	"lisp38/pamps"
)

func init() { libraries = append(libraries, logic.Library, pamps.Library) }
