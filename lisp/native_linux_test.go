//go:build amd64 || arm64

package lisp_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"runtime"
	"runtime/pprof"
	"strings"
	"sync"
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"

	"lisp38/lisp"
)

// These show that machine code is a good guest in a Go program. None looks at the
// clock: one that fails by stalling is ended by the test's own deadline.

// endless are bodies that never call Go for any reason of their own.
var endless = map[string]string{
	"GO":        "(PROG () AGAIN (GO AGAIN))",
	"WHILE":     "(WHILE T)",
	"recursion": "(FIB 100)",
	"MAPC":      "(MAPC CIRCLE '(LAMBDA (X) X))",
	"CATCH":     "(WHILE T (CATCH 'A (FIB 2)))",
}

const fibonacci = "(DE FIB (N) (COND ((LESSP N 2) N) (T (PLUS (FIB (SUB1 N)) (FIB (DIFFERENCE N 2))))))"

type onWrite func()

func (f onWrite) Write(text []byte) (int, error) {
	f()
	return len(text), nil
}

// spin returns once an endless body is about to run as machine code. The channel gets its error.
func spin(ctx context.Context, t *testing.T, body string) (*lisp.Interp, chan error) {
	t.Setenv("LISP38_NATIVE", "always")
	begun, ended := make(chan struct{}), make(chan error, 1)
	in := start(t, lisp.Options{Stdout: onWrite(sync.OnceFunc(func() { close(begun) })), Width: func() int { return 80 }})
	expect(t, in, fibonacci+"(SETQ CIRCLE (LIST 1)) (RPLACD CIRCLE CIRCLE) (DE SPIN () (PRINT 'BEGUN) "+body+")", "SPIN")
	go func() {
		_, err := in.EvalString(ctx, "(SPIN)")
		ended <- err
	}()
	<-begun
	return in, ended
}

func TestAnEndlessLoopStallsNoCollectionAndCanBeInterrupted(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for name, body := range endless {
		for _, processors := range []int{1, 2} {
			t.Run(fmt.Sprint(name, " on ", processors), func(t *testing.T) {
				runtime.GOMAXPROCS(processors)
				in, ended := spin(t.Context(), t, body)
				var others sync.WaitGroup
				for range 2 {
					others.Go(func() {
						for range 2 {
							runtime.KeepAlive(strings.Split(strings.Repeat("x ", 10_000), " "))
							runtime.GC()
						}
					})
				}
				others.Wait()
				in.Interrupt()
				if err := <-ended; !errors.Is(err, lisp.ErrInterrupted) {
					t.Errorf("it ended with %v", err)
				}
				expect(t, in, "(LIST (FIB 10) (BOUNDP 'N) (BOUNDP 'X))", "(55 NIL NIL)")
			})
		}
	}
}

func TestACancelledContextStopsMachineCode(t *testing.T) {
	for name, body := range endless {
		t.Run(name, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			_, ended := spin(ctx, t, body)
			time.AfterFunc(10*time.Millisecond, cancel)
			if err := <-ended; !errors.Is(err, context.Canceled) {
				t.Errorf("it ended with %v", err)
			}
		})
	}
}

func TestMachineCodeCanBeProfiled(t *testing.T) {
	in, ended := spin(t.Context(), t, endless["recursion"])
	defer func() {
		in.Interrupt()
		if err := <-ended; !errors.Is(err, lisp.ErrInterrupted) {
			t.Errorf("it ended with %v", err)
		}
	}()
	// Go gives this name to a sample that falls outside its own code.
	for samples := []byte{}; !bytes.Contains(samples, []byte("runtime._ExternalCode")); {
		var profile bytes.Buffer
		if err := pprof.StartCPUProfile(&profile); err != nil {
			t.Skip(err) // the test itself is being profiled
		}
		time.Sleep(100 * time.Millisecond)
		if err := pprof.Lookup("goroutine").WriteTo(io.Discard, 2); err != nil { // this walks the spinner's stack
			t.Error(err)
		}
		pprof.StopCPUProfile()
		unpacked, err := gzip.NewReader(&profile)
		if err == nil {
			samples, err = io.ReadAll(unpacked)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

// mappedCode returns the bytes of executable memory that come from no file. None may be writable too.
func mappedCode(t *testing.T) (size int) {
	maps, err := os.ReadFile("/proc/self/maps")
	if err != nil {
		t.Skip(err)
	}
	for line := range strings.Lines(string(maps)) {
		var from, to uint
		var rights string
		if _, err := fmt.Sscanf(line, "%x-%x %s", &from, &to, &rights); err != nil {
			t.Fatal(line, err)
		}
		if strings.Contains(rights, "wx") {
			t.Errorf("both writable and executable: %s", line)
		}
		if strings.Contains(rights, "x") && len(strings.Fields(line)) == 5 {
			size += int(to - from)
		}
	}
	return size
}

func TestCodeThatIsNoLongerUsedIsFreed(t *testing.T) {
	t.Setenv("LISP38_NATIVE", "always")
	const most = 512 << 10 // each way makes several times this
	in := start(t, lisp.Options{})
	expect(t, in, "(DE FRESH () (LIST 'LAMBDA '(X) (CONS 'PROGN (FOR I FROM 1 TO 60 COLLECT (COPY '(SETQ Y (LIST X X X X)))))))", "FRESH")
	for way, form := range map[string]string{
		"redefined":         "(PUTD 'F (FRESH)) (F 1)",
		"edited":            "(RPLACA (CADR (GETD 'F)) 'X) (F 1)",
		"edited as it runs": "(PUTD 'F (NCONC1 (FRESH) '(RPLACA (CADR (GETD 'F)) 'X))) (F 1)",
		"given as a value":  "(MAPC '(1 2) (FRESH))",
		"left by an error":  "(PUTD 'F (NCONC1 (FRESH) '(CAR X))) (NLSETQ (F 1))",
	} {
		before := mappedCode(t)
		expect(t, in, "(PUTD 'F (FRESH)) (RPTQ 250 "+form+") (NULL (RECLAIM))", "NIL")
		if after := mappedCode(t); after == 0 || after > before+most {
			t.Errorf("%s: the code has gone from %d bytes to %d", way, before, after)
		}
	}
}

func TestAnInterpretersCodeGoesWithIt(t *testing.T) {
	t.Setenv("LISP38_NATIVE", "always")
	var all []*lisp.Interp
	for range 20 {
		all = append(all, start(t, lisp.Options{}))
		expect(t, all[len(all)-1], fibonacci+"(FIB 10)", "55")
	}
	peak := mappedCode(t)
	runtime.KeepAlive(all)
	for mappedCode(t) > peak-20*os.Getpagesize() {
		runtime.GC()
		time.Sleep(time.Millisecond) // for the cleanups
	}
}

// refuseExecutableMemory makes mprotect refuse it to this thread, as a hardened system would.
func refuseExecutableMemory() error {
	const load, ifEqual = unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, unix.BPF_JMP | unix.BPF_JEQ
	const callNumber, thirdArgument = 0, 32
	filter := []unix.SockFilter{
		{Code: load, K: callNumber},
		{Code: ifEqual, K: unix.SYS_MPROTECT, Jf: 3},
		{Code: load, K: thirdArgument},
		{Code: unix.BPF_JMP | unix.BPF_JSET, K: unix.PROT_EXEC, Jf: 1},
		{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ERRNO | uint32(unix.EACCES)},
		{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ALLOW},
	}
	if err := unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0); err != nil {
		return err
	}
	program := &unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	if _, _, errno := unix.Syscall(unix.SYS_PRCTL, unix.PR_SET_SECCOMP, unix.SECCOMP_MODE_FILTER, uintptr(unsafe.Pointer(program))); errno != 0 {
		return errno
	}
	return nil
}

func TestARefusalOfExecutableMemoryIsSilent(t *testing.T) {
	t.Setenv("LISP38_NATIVE", "")
	runtime.LockOSThread() // and never unlocked, so that the thread ends with the test
	if err := refuseExecutableMemory(); err != nil {
		t.Skip("no seccomp: ", err)
	}
	var printed strings.Builder
	in := start(t, lisp.Options{Stdout: &printed, Stderr: &printed})
	expect(t, in, fibonacci+"(FIB 20)", "6765")
	expect(t, in, `(STRPOS "the system refuses" (OUTPUT-OF (DISASSEMBLE FIB)))`, "32")
	if err := in.Close(true); err != nil || printed.Len() > 0 {
		t.Errorf("it printed %q, and closed with %v", printed.String(), err)
	}
}

func TestListing(t *testing.T) {
	t.Setenv("LISP38_NATIVE", "")
	listing := func(opts lisp.Options, text string) string {
		in := start(t, opts)
		v, err := in.EvalString(t.Context(), "(DEFMACRO TWICE (X) (LIST 'PLUS X X))"+text+"(OUTPUT-OF (DISASSEMBLE F))")
		if err != nil {
			return err.Error()
		}
		return in.Text(v)
	}
	const f = "(DE F (L) (COND ((NULL L) 'NONE) (T (PRINT (TWICE (CAR L))))))"
	for text, parts := range map[string][]string{
		f: {`(?m)^\(COND `, `; L\n`, `; NONE\n`, `\n\(PRINT .*; the closures evaluate \(TWICE \(CAR L\)\)\n.*; Go helps with \(PRINT`,
			`  ret.*\nOut of line:\n.*; a safe point`, `\n\d+ bytes\n$`},
		f + "(F '(1))":                {`\n\(PLUS \(CAR L\) \(CAR L\)\)\n  \w{4}  (mov|ldr)`},
		"(DE F (X) (CAR X)) (F '(1))": {`\n\(CAR X\)\n  \w{4}  (mov|ldr)[^\n]*; X\n`},
		f + "(TRACE F)":               {`; NONE\n`},
		"(DE F (X) (TWICE X))":        {`^F must be called first`},
		"(PUTD 'F (GETD 'CAR))":       {`^F has no machine code`},
		"":                            {`^U.D.F. F`},
	} {
		got := listing(lisp.Options{}, text)
		for _, part := range parts {
			if !regexp.MustCompile("(?s)" + part).MatchString(got) {
				t.Errorf("after %s the listing lacks %s:\n%s", text, part, got)
			}
		}
	}
	if got := listing(lisp.Options{NoNative: true}, f); !strings.HasPrefix(got, "machine code is turned off") {
		t.Errorf("with NoNative, the listing is %s", got)
	}
}
