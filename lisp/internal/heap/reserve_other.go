//go:build !linux && !darwin

package heap

// reserve sets nothing aside on this system, so the heap grows by copying.
func reserve(*Heap, int) (cells []cell, ok bool) { return nil, false }
