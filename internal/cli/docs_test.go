package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"lisp38/internal/transcript"
	"lisp38/lisp"
)

func TestTranscripts(t *testing.T) {
	transcript.Files(t, "testdata/*.transcript", lisp.Options{Libraries: libraries})
}

func TestExamplesInTheManual(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatalf("no pages: %v", err)
	}
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		if strings.Contains(string(text), "```lisp38\n") {
			t.Run(filepath.Base(page), func(t *testing.T) {
				transcript.Run(t, page, transcript.Markdown(string(text)), lisp.Options{Libraries: libraries})
			})
		}
	}
}
