package repl

import (
	"math"
	"os"

	"golang.org/x/sys/windows"
)

// tryLock locks a byte far past the end, since Windows bars other handles from
// the bytes that are locked.
func tryLock(f *os.File) (locked, busy bool) {
	const flags = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY
	at := windows.Overlapped{OffsetHigh: math.MaxInt32}
	err := windows.LockFileEx(windows.Handle(f.Fd()), flags, 0, 1, 0, &at)
	return err == nil, err == windows.ERROR_LOCK_VIOLATION
}
