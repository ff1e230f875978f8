package prettyprint_test

import (
	"testing"

	"lisp38/internal/transcript"
)

func TestTranscripts(t *testing.T) { transcript.Files(t, "testdata/*.txt", options) }
