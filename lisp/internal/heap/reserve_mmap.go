//go:build linux || darwin

package heap

import (
	"runtime"
	"syscall"
	"unsafe"
)

// reserve sets aside address space for n cells for as long as owner lives.
// Pages cost memory only once touched, and growing copies nothing. If the
// system refuses, the heap grows by copying instead.
func reserve(owner *Heap, n int) (cells []cell, ok bool) {
	mem, err := syscall.Mmap(-1, 0, n*CellSize,
		syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON|syscall.MAP_NORESERVE)
	if err != nil {
		return nil, false
	}
	preferHugePages(mem)
	runtime.AddCleanup(owner, func(mem []byte) { _ = syscall.Munmap(mem) }, mem)
	return unsafe.Slice((*cell)(unsafe.Pointer(&mem[0])), n)[:0], true
}
