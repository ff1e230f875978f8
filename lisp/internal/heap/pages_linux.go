package heap

import "syscall"

// preferHugePages spares a large heap most of its page faults. A small heap,
// which stays within the first megabytes, keeps small pages and little memory.
func preferHugePages(mem []byte) {
	const small = 4 << 20
	_ = syscall.Madvise(mem[small:], syscall.MADV_HUGEPAGE) // only advice
}
