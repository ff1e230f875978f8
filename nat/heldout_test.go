package nat_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// TestHeldOutTable keeps the table in nat-learning.md true, with a row for each example.
func TestHeldOutTable(t *testing.T) {
	page, err := os.ReadFile("../docs/nat-learning.md")
	if err != nil {
		t.Fatal(err)
	}
	files, err := filepath.Glob("../examples/rules/*.nat")
	if err != nil || len(files) == 0 {
		t.Fatalf("no examples: %v", err)
	}
	s := open(t)
	for _, file := range files {
		stem := filepath.ToSlash(strings.TrimSuffix(file, ".nat"))
		after := "| |"
		if _, err := os.Stat(stem + ".pairs"); err == nil {
			after = s.score(fmt.Sprintf(`(NAT-LEARN "%s.nat" "%s.pairs")`, stem, stem), stem) + " |"
		}
		row := fmt.Sprintf("| `%s` | %s | %s", filepath.Base(stem), s.score(`"`+stem+`.nat"`, stem), after)
		if !strings.Contains(string(page), row) {
			t.Errorf("nat-learning.md lacks the row\n%s", row)
		}
	}
}

// score gives two cells of the table: how the rules fare on an example's held-out pairs.
func (s lispSession) score(rules, stem string) string {
	got := s.result(fmt.Sprintf(`(NAT-EVAL %s "%s.held-out" '(LIMIT 500))`, rules, stem))
	return fmt.Sprintf("%s of %s | %s", got["SOLVED"], got["PAIRS"], got["STEPS"])
}
