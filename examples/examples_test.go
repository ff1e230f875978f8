// Package examples_test runs the example programs through the lisp38 binary.
package examples_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite testdata with the present output")

// duration matches the one part of the output that differs between runs.
var duration = regexp.MustCompile(`[0-9.]+ ?(ns|µs|us|ms|s)\b`)

func TestExamples(t *testing.T) {
	files, err := filepath.Glob("*.lsp")
	if err != nil || len(files) == 0 {
		t.Fatalf("no examples: %v", err)
	}
	binary := buildLisp38(t)
	for _, file := range files {
		name := strings.TrimSuffix(file, ".lsp")
		t.Run(name, func(t *testing.T) {
			output, err := exec.Command(binary, file, "-e", suggestedForm(t, file)).CombinedOutput()
			if err != nil {
				t.Fatalf("%v\n%s", err, output)
			}
			compare(t, duration.ReplaceAllString(string(output), "<time>"), filepath.Join("testdata", name+".out"))
		})
	}
}

func buildLisp38(t *testing.T) string {
	t.Helper()
	// Windows needs the extension, and the others do not mind it.
	binary := filepath.Join(t.TempDir(), "lisp38.exe")
	if output, err := exec.Command("go", "build", "-o", binary, "lisp38").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return binary
}

// suggestedForm is the last column of the README's row for file.
func suggestedForm(t *testing.T, file string) string {
	t.Helper()
	row := regexp.MustCompile(`(?m)^\| \[` + regexp.QuoteMeta(file) + "\\].*\\| `(.*)` \\|$")
	match := row.FindStringSubmatch(readText(t, "README.md"))
	if match == nil {
		t.Fatalf("README.md has no row for %s", file)
	}
	return match[1]
}

func compare(t *testing.T, got, wantFile string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(wantFile, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if want := readText(t, wantFile); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

// readText undoes the CRLF that Git may give a checkout on Windows.
func readText(t *testing.T, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}
