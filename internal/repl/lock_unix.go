//go:build unix

package repl

import (
	"os"

	"golang.org/x/sys/unix"
)

func tryLock(f *os.File) (locked, busy bool) {
	err := unix.Flock(int(f.Fd()), unix.LOCK_EX|unix.LOCK_NB)
	return err == nil, err == unix.EWOULDBLOCK || err == unix.EINTR
}
