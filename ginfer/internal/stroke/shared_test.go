package stroke

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPublicData(t *testing.T) {
	const folder = "../../../../shared/data/strokes"
	if _, err := os.Stat(folder); err != nil {
		t.Skipf("the public handwriting data is not beside the project: %v", err)
	}
	files, _ := filepath.Glob(folder + "/*/*")
	if len(files) == 0 {
		t.Fatalf("no files in %s", folder)
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		samples, err := Read(file, string(data))
		if err != nil {
			t.Fatal(err)
		}
		// In this data each segment is followed by its own strokes.
		segments := strings.Split(string(data), ".SEGMENT")[1:]
		if len(samples) != len(segments) {
			t.Fatalf("%s: %d samples, want %d", file, len(samples), len(segments))
		}
		for i, s := range samples {
			if s.Label != strings.Split(segments[i], `"`)[1] || len(s.Strokes) != strings.Count(segments[i], ".PEN_DOWN") {
				t.Fatalf("%s:%d: read %q with %d strokes", file, s.Line, s.Label, len(s.Strokes))
			}
		}
	}
}
