//go:build unix

package cli

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

// A terminal is lisp38 running under a pseudo-terminal.
type terminal struct {
	t      *testing.T
	tty    *os.File
	cmd    *exec.Cmd
	output chan string
	unread string
}

func openTerminal(t *testing.T, args ...string) *terminal {
	cmd := exec.Command("lisp38", args...)
	cmd.Dir = t.TempDir()
	cmd.Env = append(os.Environ(), "TERM=xterm", "LISP38_HISTORY=")
	tty, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	term := &terminal{t: t, tty: tty, cmd: cmd, output: make(chan string, 1<<12)}
	go func() {
		defer close(term.output)
		for buf := make([]byte, 1<<12); ; {
			n, err := tty.Read(buf)
			if err != nil {
				return
			}
			term.output <- string(buf[:n])
		}
	}()
	t.Cleanup(func() { _, _ = cmd.Process.Kill(), tty.Close() })
	term.await("<-")
	return term
}

var controls = regexp.MustCompile(`\x1b\[[0-9;?]*[A-Za-z]|\r`)

// await reads until text has been shown. The deadline only ends a hung test.
func (term *terminal) await(text string) {
	term.t.Helper()
	for deadline := time.After(2 * time.Minute); ; {
		if _, rest, found := strings.Cut(controls.ReplaceAllString(term.unread, ""), text); found {
			term.unread = rest
			return
		}
		select {
		case more, open := <-term.output:
			if term.unread += more; open {
				continue
			}
		case <-deadline:
		}
		term.t.Fatalf("waiting for %q, got %q", text, term.unread)
	}
}

func (term *terminal) say(keys, answer string) {
	term.t.Helper()
	if _, err := term.tty.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
	term.await(answer)
}

func TestThePapersDialogue(t *testing.T) {
	term := openTerminal(t)
	term.say("(DEFINE(FACT(LAMBDA(N)(COND((ZEROP N)1)\r", "...")
	term.say("(T(TIMES M(FACT(SUB1 N]\r", "\n(FACT)\n<-")
	term.say("(FACT 6)\r", "\n-----\nU.B.A.\nM\nunbound atom, in FACT: (TIMES M (FACT &))\n<-")
	term.say("(EDIT FACT)\r", "\nEDIT\n*")
	term.say("(F (TIMES --))\r", "\n*")
	term.say("P\r", "\n(TIMES M (FACT &))\n*")
	term.say("(-2 N)\r", "\n*")
	term.say("P\r", "\n(TIMES N M (FACT &))\n*")
	term.say("UNDO\r", "\n(-2) UNDONE\n*")
	term.say("(2 N)\r", "\n*")
	term.say("P\r", "\n(TIMES N (FACT &))\n*")
	term.say("OK\r", "\nFACT\n<-")
	term.say("(FACT 6)\r", "\n720\n<-")
	term.say("\x04", "")
	if err := term.cmd.Wait(); err != nil {
		t.Errorf("Ctrl-D: %v", err)
	}
}

func TestThePromptAlwaysComesBack(t *testing.T) {
	term := openTerminal(t, "--heap", "8M")
	term.say("(DE SPIN (N) (PRINT 'SPINNING) (WHILE T))\r", "\nSPIN\n<-")
	term.say("(SPIN 1)\r", "\nSPINNING\n")
	term.say("\x03", "INTERRUPTED\nSPIN\ninterrupted, in SPIN\n<-")
	term.say("(DE DOWN () (DOWN)) (DOWN)\r", "STACK OVERFLOW\nDOWN\n")
	term.say("(LET (L) (WHILE T (SETQ L (CONS L L))))\r", "STORAGE FULL\n")
	term.say("(LIST 1\r", "...")
	term.say("\x03", "<-")
	term.say("(LIST (BOUNDP 'N) (FNTYP 'SPIN) (READ))\rAHEAD\r", "\n(NIL EXPR AHEAD)\n<-")
}
