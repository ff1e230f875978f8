package editor

import "iter"

// A stack is never changed by pushing or popping, so an old state of it can be
// kept and put back at no cost. Nil is empty.
type stack[T any] struct {
	top    T
	below  *stack[T]
	marked uint64 // the last collection that saw this item
}

func (s *stack[T]) push(item T) *stack[T] { return &stack[T]{top: item, below: s} }

// all yields the items, newest first.
func (s *stack[T]) all() iter.Seq[T] {
	return func(yield func(T) bool) {
		for rest := s; rest != nil && yield(rest.top); rest = rest.below {
		}
	}
}

// unmarked is all for a collection. It stops at an item which that has seen, so
// the part that several states share is walked once.
func (s *stack[T]) unmarked(epoch uint64) iter.Seq[T] {
	return func(yield func(T) bool) {
		for rest := s; rest != nil && rest.marked != epoch && yield(rest.top); rest = rest.below {
			rest.marked = epoch
		}
	}
}
