package lisp_test

import (
	"testing"

	"lisp38/internal/transcript"
	"lisp38/lisp"
)

func TestTranscripts(t *testing.T) { transcript.Files(t, "testdata/*.txt", lisp.Options{}) }
