//go:build unix

package repl

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// patience is reached only by a test that fails.
const patience = 30 * time.Second

const (
	up, down, right, left = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
	home, end, del        = "\x1b[H", "\x1b[F", "\x1b[3~"
	backspace             = "\x7f"
	ctrlC, ctrlD, ctrlG   = "\x03", "\x04", "\x07"
	ctrlK, ctrlL, ctrlR   = "\x0b", "\x0c", "\x12"
	ctrlT, ctrlU, ctrlW   = "\x14", "\x15", "\x17"
	ctrlY, ctrlZ          = "\x19", "\x1a"
)

// A setup says what to run. The zero value is an echo on 40 columns.
type setup struct {
	role    string
	command []string
	size    size
	env     []string
	folder  string
}

// A user types to a program under a pseudo-terminal and watches the screen.
type user struct {
	t        *testing.T
	process  *exec.Cmd
	master   *os.File
	original unix.Termios
	changed  event
	finished chan struct{}

	mu     sync.Mutex
	screen *emulator
	raw    bytes.Buffer
}

func (s setup) withDefaults() setup {
	if s.role == "" {
		s.role = "echo"
	}
	if s.command == nil {
		s.command = []string{testBinary()}
	}
	if s.size == (size{}) {
		s.size = size{40, 24}
	}
	base := []string{roleVariable + "=" + s.role, "TERM=xterm", "NO_COLOR=", "LISP38_HISTORY=",
		"GORACE=halt_on_error=1 atexit_sleep_ms=0"}
	s.env = append(append(os.Environ(), base...), s.env...)
	return s
}

func testBinary() string {
	path, _ := filepath.Abs(os.Args[0])
	return path
}

func launch(t *testing.T, s setup) *user {
	t.Helper()
	s = s.withDefaults()
	master, slave, err := pty.Open()
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	defer slave.Close()
	u := &user{t: t, master: master, screen: newEmulator(s.size), changed: newEvent(), finished: make(chan struct{})}
	u.original = u.modes()
	u.resize(s.size)
	u.process = exec.Command(s.command[0], s.command[1:]...)
	u.process.Env, u.process.Dir = s.env, s.folder
	u.process.Stdin, u.process.Stdout, u.process.Stderr = slave, slave, slave
	u.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := u.process.Start(); err != nil {
		t.Fatal(err)
	}
	go u.watch()
	t.Cleanup(func() {
		u.process.Process.Kill()
		master.Close()
	})
	return u
}

// start also waits for the first prompt.
func start(t *testing.T, s setup) *user {
	t.Helper()
	u := launch(t, s)
	u.sees("<-|")
	return u
}

func (u *user) watch() {
	defer close(u.finished)
	defer u.process.Wait()
	b := make([]byte, 32<<10)
	for {
		n, err := u.master.Read(b)
		if err != nil {
			return
		}
		u.mu.Lock()
		u.raw.Write(b[:n])
		u.screen.Write(b[:n])
		u.mu.Unlock()
		u.changed.post()
	}
}

func (u *user) types(keys ...string) {
	u.t.Helper()
	if _, err := u.master.WriteString(strings.Join(keys, "")); err != nil {
		u.t.Fatal(err)
	}
}

func (u *user) output() (screen, raw string) {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.screen.String(), u.raw.String()
}

func (u *user) await(wanted string, holds func(screen, raw string) bool) {
	u.t.Helper()
	timeout := time.After(patience)
	for !holds(u.output()) {
		select {
		case <-u.changed:
		case <-timeout:
			screen, _ := u.output()
			u.t.Fatalf("wanted:\n%s\nthe screen has:\n%s", wanted, screen)
		}
	}
}

// sees waits for the screen to end in these whole lines; | is the cursor.
func (u *user) sees(lines ...string) {
	u.t.Helper()
	want := strings.Join(lines, "\n")
	u.await(want, func(screen, _ string) bool { return strings.HasSuffix("\n"+screen, "\n"+want) })
}

// seesOnly waits for these lines to be all there is, scrollback included.
func (u *user) seesOnly(lines ...string) {
	u.t.Helper()
	want := strings.Join(lines, "\n")
	u.await(want, func(screen, _ string) bool { return screen == want })
}

func (u *user) receives(text string) {
	u.t.Helper()
	u.await(text, func(_, raw string) bool { return strings.Contains(raw, text) })
}

func (u *user) resize(to size) {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.screen.size = to
	if err := pty.Setsize(u.master, &pty.Winsize{Cols: uint16(to.columns), Rows: uint16(to.rows)}); err != nil {
		u.t.Fatal(err)
	}
}

func (u *user) modes() unix.Termios {
	u.t.Helper()
	modes, err := unix.IoctlGetTermios(int(u.master.Fd()), getTermios)
	if err != nil {
		u.t.Fatal(err)
	}
	return *modes
}

func (u *user) hasTerminalBack() {
	u.t.Helper()
	if modes := u.modes(); modes != u.original {
		u.t.Errorf("modes are %+v, want %+v", modes, u.original)
	}
	if _, raw := u.output(); strings.LastIndex(raw, markPastes) > strings.LastIndex(raw, unmarkPastes) {
		u.t.Error("pastes are still being marked")
	}
}

func (u *user) seesExit(status int) {
	u.t.Helper()
	select {
	case <-u.finished:
	case <-time.After(patience):
		screen, _ := u.output()
		u.t.Fatalf("still running:\n%s", screen)
	}
	if got := u.process.ProcessState.ExitCode(); got != status {
		screen, _ := u.output()
		u.t.Errorf("exit status %d, want %d:\n%s", got, status, screen)
	}
	u.hasTerminalBack()
}

// hold keeps an echo busy until release is called.
func (u *user) hold() (release func()) {
	u.t.Helper()
	pipe := filepath.Join(u.t.TempDir(), "p")
	if err := unix.Mkfifo(pipe, 0o600); err != nil {
		u.t.Fatal(err)
	}
	u.types("hold ", pipe, "\r")
	u.sees("holding", "|")
	return func() {
		if err := os.WriteFile(pipe, nil, 0); err != nil {
			u.t.Error(err)
		}
	}
}
