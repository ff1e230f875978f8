//go:build unix

package repl

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func withHistory(path string) setup { return setup{env: []string{"LISP38_HISTORY=" + path}} }

func TestHistoryKeepsWholeFormsPrivately(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "history")
	u := start(t, withHistory(path))
	u.types("first\r(A ; note\r\"x\ry\\n\")\r", ctrlD)
	u.seesExit(0)
	for path, want := range map[string]os.FileMode{path: 0o600, filepath.Dir(path): 0o700} {
		if info, err := os.Stat(path); err != nil || info.Mode().Perm() != want {
			t.Errorf("%s: %v, %v; want mode %v", path, info, err, want)
		}
	}

	u = start(t, withHistory(path))
	u.types(up)
	u.seesOnly("<-(A ; note", `...  "x`, `...y\n")|`)
	u.types(up)
	u.seesOnly("<-first|")
	u.types(down, "\r")
	u.sees(`= "(A ; note\n\"x\ny\\n\")"`, "<-|")
}

func TestEditingARecalledFormLeavesTheOriginal(t *testing.T) {
	u := start(t, setup{})
	u.types("(A\rB)\r", up, left, up, "X\r")
	u.sees(`= "(XA\nB)"`, "<-|")
	u.types("draft", up, up)
	u.sees("<-(A", "...  B)|")
	u.types(down, down)
	u.sees(`= "(XA\nB)"`, "<-draft|")
}

func TestTwoTerminalsShareHistory(t *testing.T) {
	s := withHistory(filepath.Join(t.TempDir(), "history"))
	one, two := start(t, s), start(t, s)
	one.types("one\r")
	one.sees(`= "one"`, "<-|")
	two.types("two\r", ctrlD)
	two.seesExit(0)
	one.types(ctrlD)
	one.seesExit(0)

	u := start(t, s)
	u.types(up)
	u.sees("<-two|")
	u.types(up)
	u.sees("<-one|")
}

func TestUnusableHistoryFile(t *testing.T) {
	folder := t.TempDir()
	pipe := filepath.Join(folder, "pipe")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{folder, pipe, filepath.Join(pipe, "below")} {
		u := start(t, withHistory(path))
		u.types("A\r", up)
		u.seesOnly("<-A", `= "A"`, "<-A|")
	}
}

func TestSearch(t *testing.T) {
	u := start(t, setup{})
	u.types(ctrlR, "x", ctrlG, "(FACT 1)\r(FACT 2)\rother\r", ctrlR, "fac")
	u.sees("<-(|FACT 2)", "search: fac")
	u.types(ctrlR, "z")
	u.sees("<-(|FACT 1)", "not found: facz")
	u.types(backspace, ctrlK, "B)\r")
	u.sees("<-(B)", `= "(B)"`, "<-|")
	u.types("kept", ctrlR, "1")
	u.sees("<-(FACT |1)", "search: 1")
	u.types(ctrlG)
	u.sees("<-kept|")
	u.types(ctrlR, "oth", ctrlC)
	u.sees("<-other^C", "dropped", "<-|")
}
