//go:build amd64 || arm64

package native

import "syscall"

// Supported is true where there is a back end.
const Supported = true

// enter calls a stub, and then serve whenever the machine code asks for that.
func enter(e *Engine, stub uintptr)

// flush lets the processor see code that has just been written.
func flush(start, end uintptr)

// reserve returns writable memory, which costs nothing until it is touched.
func reserve(size int) ([]byte, error) {
	return syscall.Mmap(-1, 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON|syscall.MAP_NORESERVE)
}

func release(memory []byte) { _ = syscall.Munmap(memory) } // it fails only for memory that is not mapped

func makeWritable(pages []byte) error {
	return syscall.Mprotect(pages, syscall.PROT_READ|syscall.PROT_WRITE)
}

func makeExecutable(pages []byte) error {
	return syscall.Mprotect(pages, syscall.PROT_READ|syscall.PROT_EXEC)
}
