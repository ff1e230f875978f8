//go:build unix

package repl

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestCtrlCDropsTheWholeForm(t *testing.T) {
	u := start(t, setup{})
	u.types("(A\rB", ctrlC, "C\r")
	u.seesOnly("<-(A", "...  B^C", "dropped", "<-C", `= "C"`, "<-|")
}

func TestCtrlCStopsTheProgramAndDropsTypedAheadText(t *testing.T) {
	u := start(t, setup{})
	u.types("spin\rnever\r")
	u.sees("spinning", "|")
	u.types(ctrlC)
	u.seesOnly("<-spin", "spinning", "stopped", "<-|")
	u.types("A\r")
	u.sees("stopped", "<-A", `= "A"`, "<-|")
}

func TestCtrlCRightBehindEnterIsNotLost(t *testing.T) {
	u := start(t, setup{})
	u.types("spin\r", ctrlC)
	u.seesOnly("<-spin^C", "dropped", "<-|")
}

func TestInterruptSignalAtThePrompt(t *testing.T) {
	u := start(t, setup{})
	u.types("(A")
	u.sees("<-(A|")
	u.process.Process.Signal(os.Interrupt)
	u.sees("<-(A^C", "dropped", "<-|")
	u.types("B\r")
	u.sees(`= "B"`, "<-|")
}

func TestOnInterrupt(t *testing.T) {
	called := newEvent()
	stop := OnInterrupt(called.post)
	defer stop()
	syscall.Kill(os.Getpid(), syscall.SIGINT)
	select {
	case <-called:
	case <-time.After(patience):
		t.Error("the function was not called")
	}
	stop()
}

func TestFatalSignalsRestoreTheTerminal(t *testing.T) {
	for _, s := range []syscall.Signal{syscall.SIGTERM, syscall.SIGQUIT} {
		u := start(t, setup{})
		u.process.Process.Signal(s)
		u.seesExit(128 + int(s))
	}
}

// startInShell runs a role as a job of a shell that, having no line editor,
// leaves the terminal's modes alone.
func startInShell(t *testing.T, role string) *user {
	t.Helper()
	shell, err := exec.LookPath("dash")
	if err != nil {
		t.Skip("needs dash, for job control")
	}
	u := launch(t, setup{role: role, command: []string{shell, "-i"}, size: size{200, 24},
		env: []string{"PS1=$", "ENV=", "PROGRAM=" + testBinary()}})
	u.sees("$|")
	u.types(`"$PROGRAM"`, "\r")
	u.sees("<-|")
	return u
}

func (u *user) suspends() {
	u.t.Helper()
	u.types(ctrlZ)
	u.await("the shell's prompt", func(screen, _ string) bool { return strings.HasSuffix(screen, "$|") })
	u.hasTerminalBack()
}

func TestCtrlZAtThePrompt(t *testing.T) {
	u := startInShell(t, "echo")
	u.types("(A\rB", left)
	for range 2 {
		u.suspends()
		u.types("fg\r")
		u.sees("<-(A", "...  |B")
	}
	u.types(end, ")\r")
	u.sees("<-(A", "...  B)", `= "(A\nB)"`, "<-|")
}

func TestCtrlZDuringEvaluation(t *testing.T) {
	u := startInShell(t, "echo")
	release := u.hold()
	u.suspends()
	u.types("fg\r")
	release()
	u.sees("<-|")
	u.types("fa\t")
	u.sees("<-FACT|")
}

func TestCtrlZSparesTheParent(t *testing.T) {
	u := startInShell(t, "parent")
	u.types("A", ctrlZ)
	u.sees("<-A^Z", "parent still running", "<-A|")
}

func TestCtrlZWithoutAShellIsIgnored(t *testing.T) {
	u := start(t, setup{})
	u.types("A", ctrlZ, "B\r")
	u.seesOnly("<-AB", `= "AB"`, "<-|")
}

func TestSuspendedJobCanBeTerminated(t *testing.T) {
	u := startInShell(t, "echo")
	u.suspends()
	u.types(`kill %1; kill -CONT %1; while kill -0 %1 2>&-; do jobs >&-; done 2>&-; echo gone`, "\r")
	u.receives("\ngone")
	u.hasTerminalBack()
}

func TestPromptWaitsInTheBackground(t *testing.T) {
	u := startInShell(t, "echo")
	u.types("(A")
	u.suspends()
	u.types("bg; echo sent\r")
	u.sees("sent", "$|")
	u.hasTerminalBack()
	u.types("fg\r")
	u.sees("<-(A|")
	u.types(" fa\t")
	u.sees("<-(A FACT|")
}
