package machine

import "slices"

// A Term is a variable, by its number, or a skeleton in a [Store]. A store
// holds each skeleton once, so equal terms are ==.
type Term int32

// None is no term.
const None Term = 0

// A Constant is the host's number for an atom, a number or a functor.
type Constant int32

// tuple is the functor of a saved frame.
const tuple Constant = -1

// golden is the multiplier of Fibonacci hashing.
const golden = 0x9E3779B97F4A7C15

// Variable returns the variable numbered n.
func Variable(n int) Term { return Term(^n) }

// Number returns the number of t, if it is a variable.
func (t Term) Number() (n int, ok bool) { return int(^t), t < 0 }

type skeleton struct {
	functor      Constant
	first, arity int32 // its part of Store.arguments
	variables    int32 // one more than its highest variable; 0 if it is ground
	hash         uint32
	next         Term // the next older skeleton of its bucket
}

// A Store holds skeletons.
type Store struct {
	skeletons []skeleton
	arguments []Term
	buckets   []Term
}

// NewStore returns an empty store.
func NewStore() *Store {
	return &Store{skeletons: make([]skeleton, 1), buckets: make([]Term, 256)}
}

// Len returns one more than the highest term.
func (s *Store) Len() int { return len(s.skeletons) }

// Functor returns the functor of t, which is not a variable.
func (s *Store) Functor(t Term) Constant { return s.skeletons[t].functor }

// Arguments returns the arguments of t, which is not a variable.
func (s *Store) Arguments(t Term) []Term {
	k := &s.skeletons[t]
	return s.arguments[k.first : k.first+k.arity]
}

// Variables returns how many cells a frame for t needs.
func (s *Store) Variables(t Term) int32 {
	if t < 0 {
		return int32(-t)
	}
	return s.skeletons[t].variables
}

// Make returns the term with this functor and these arguments.
func (s *Store) Make(functor Constant, arguments ...Term) Term {
	mixed := uint64(functor) * golden
	for _, a := range arguments {
		mixed = (mixed ^ mixed>>29 + uint64(a)) * golden
	}
	hash := uint32(mixed >> 32)
	for t := *s.bucket(hash); t != None; t = s.skeletons[t].next {
		if k := &s.skeletons[t]; k.hash == hash && k.functor == functor && slices.Equal(s.Arguments(t), arguments) {
			return t
		}
	}
	k := skeleton{functor: functor, first: int32(len(s.arguments)), arity: int32(len(arguments)), hash: hash}
	for _, a := range arguments {
		k.variables = max(k.variables, s.Variables(a))
	}
	t := Term(len(s.skeletons))
	s.skeletons, s.arguments = append(s.skeletons, k), append(s.arguments, arguments...)
	if s.enter(t); len(s.skeletons) > len(s.buckets) {
		s.rehash(4 * len(s.buckets))
	}
	return t
}

func (s *Store) bucket(hash uint32) *Term { return &s.buckets[hash&uint32(len(s.buckets)-1)] }

func (s *Store) enter(t Term) {
	bucket := s.bucket(s.skeletons[t].hash)
	s.skeletons[t].next, *bucket = *bucket, t
}

func (s *Store) rehash(buckets int) {
	s.buckets = make([]Term, buckets)
	for t := 1; t < len(s.skeletons); t++ {
		s.enter(Term(t))
	}
}
