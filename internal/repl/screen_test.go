package repl

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/chzyer/readline"

	"lisp38/lisp"
)

func randomKeystroke(random *rand.Rand, keys []rune) keystroke {
	if random.IntN(2) == 0 {
		return keystroke{key: keys[random.IntN(len(keys))]}
	}
	alphabet := []rune("ab (()]\"\t日本")
	return keystroke{keyText, []rune{alphabet[random.IntN(len(alphabet))]}}
}

// Whatever keys are pressed, readline survives, and the screen that has been
// updated after each is the one that drawing afresh would give.
func TestUpdatesEqualRedrawing(t *testing.T) {
	keys := []rune{readline.CharPrev, readline.CharNext, readline.CharBell}
	for key := readline.MetaBackspace; key <= keyMetaEnter; key++ {
		if bindings[key] != nil && key != readline.CharCtrlZ {
			keys = append(keys, key)
		}
	}
	b, err := newBuffer([]string{"(a b)", "(b\n日本 a)"})
	if err != nil {
		t.Fatal(err)
	}
	defer b.close()
	random := rand.New(rand.NewPCG(38, 15))
	for range 300 {
		size := size{2 + random.IntN(12), 2 + random.IntN(8)}
		updated := newEmulator(size)
		e := &editor{terminal: &Terminal{}, prompt: lisp.Prompt{Text: "<-"}, buffer: b,
			screen: newScreen(updated, palette{true}, size, nil)}
		b.begin()
		for !e.done {
			e.handle(randomKeystroke(random, keys))
			e.screen.show(e.liveFrame())
			fresh := newEmulator(size)
			newScreen(fresh, palette{true}, size, nil).show(e.liveFrame())
			if updated.String() != fresh.String() {
				t.Fatalf("%q on %v: updated\n%s\nafresh\n%s", string(b.text), size, updated, fresh)
			}
		}
		b.end(historyEntry(string(b.text)))
	}
}

func TestReflowedCursorRow(t *testing.T) {
	f := newFrame(10, nil)
	f.write(strings.Repeat("x", 25), plainStyle)
	f.newLine()
	f.write("abcdef", plainStyle)
	f.cursor = f.end()
	for columns, want := range map[int]int{10: 3, 40: 1, 20: 2, 5: 6} {
		if got := f.reflowedCursorRow(columns); got != want {
			t.Errorf("%d columns: got row %d, want %d", columns, got, want)
		}
	}
}
