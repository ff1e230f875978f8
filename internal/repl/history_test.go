package repl

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
)

func newHistory(t *testing.T, contents string) historyFile {
	t.Helper()
	h := historyFile{filepath.Join(t.TempDir(), "history")}
	if err := os.WriteFile(h.path, []byte(contents), 0o644); err != nil {
		t.Fatal(err)
	}
	return h
}

func TestHistoryPath(t *testing.T) {
	state := t.TempDir()
	t.Setenv("XDG_STATE_HOME", state)
	for _, want := range []string{"elsewhere", ""} {
		t.Setenv("LISP38_HISTORY", want)
		if got := historyPath(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	os.Unsetenv("LISP38_HISTORY")
	if got, want := historyPath(), filepath.Join(state, "lisp38", "history"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestDamagedHistoryKeepsItsGoodEntries(t *testing.T) {
	h := newHistory(t, "good\n\xff\xfe\n\x00\x00\n\ntorn")
	for _, text := range []string{"new", "new", " ", strings.Repeat("x", maxEntrySize+1)} {
		h.add(text)
	}
	if got, want := h.load(), []string{"good", "torn", "new"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestHistoryIsTrimmedWithoutLosingConcurrentEntries(t *testing.T) {
	var old strings.Builder
	for i := 0; old.Len() < maxFileSize-500; i++ {
		fmt.Fprintf(&old, "(OLD %0100d)\n", i)
	}
	h := newHistory(t, old.String())
	const writers, each = 4, 40
	var group sync.WaitGroup
	for w := range writers {
		group.Go(func() {
			for i := range each {
				h.add(fmt.Sprint("NEW ", w, i))
			}
		})
	}
	group.Wait()

	entries := h.load()
	if len(entries) != maxEntries {
		t.Errorf("%d entries, want %d", len(entries), maxEntries)
	}
	added := slices.DeleteFunc(entries, func(e string) bool { return !strings.HasPrefix(e, "NEW") })
	if len(added) != writers*each {
		t.Errorf("%d new entries, want %d", len(added), writers*each)
	}
	if data, err := os.ReadFile(h.path); err != nil || len(data) > maxFileSize/2 {
		t.Errorf("the file has %d bytes, %v", len(data), err)
	}
}
