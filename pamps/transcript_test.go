package pamps_test

import (
	"testing"

	"lisp38/internal/transcript"
	"lisp38/lisp"
	"lisp38/logic"
	"lisp38/pamps"
)

func TestTranscripts(t *testing.T) {
	transcript.Files(t, "testdata/*.txt", lisp.Options{Libraries: []lisp.Library{logic.Library, pamps.Library}})
}
