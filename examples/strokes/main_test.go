package main

import (
	"os"
	"strings"
	"testing"
)

func TestFilesAreCurrent(t *testing.T) {
	for name, want := range files() {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		// Git may check text out with CRLF.
		if strings.ReplaceAll(string(data), "\r\n", "\n") != want {
			t.Errorf("%s is not what go run ./examples/strokes makes", name)
		}
	}
}
