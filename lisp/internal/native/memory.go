package native

import (
	"os"
	"slices"
	"unsafe"
)

// chunkSize is the least memory that is mapped for code at a time.
const chunkSize = 64 << 10

// A chunk is filled from its start, and unmapped once none of its code is in use.
type chunk struct {
	bytes []byte
	used  int
	users int
}

// A span is one piece of code in a chunk.
type span struct {
	chunk      *chunk
	start, end uintptr
}

// memory is all that an engine has mapped. It is apart, so that it can outlive the engine.
type memory struct {
	stack  []byte
	chunks []*chunk // the last is being filled
}

func addressOf(bytes []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(bytes))) }

// place copies code to where it can run. No page is ever both writable and executable:
// the code beside it cannot run meanwhile, since its interpreter is here.
func (m *memory) place(code []byte) (span, error) {
	const alignment = 32
	n := len(m.chunks)
	if n == 0 || m.chunks[n-1].used+len(code) > len(m.chunks[n-1].bytes) {
		bytes, err := reserve((len(code) + chunkSize - 1) &^ (chunkSize - 1))
		if err != nil {
			return span{}, err
		}
		m.chunks = append(m.chunks, &chunk{bytes: bytes})
	}
	c := m.chunks[len(m.chunks)-1]
	pages := c.bytes[c.used&^(os.Getpagesize()-1) : c.used+len(code)]
	if err := makeWritable(pages); err != nil {
		return span{}, err
	}
	copy(c.bytes[c.used:], code)
	if err := makeExecutable(pages); err != nil {
		return span{}, err
	}
	start := addressOf(c.bytes) + uintptr(c.used)
	flush(start, start+uintptr(len(code)))
	c.used += (len(code) + alignment - 1) &^ (alignment - 1)
	c.users++
	return span{c, start, start + uintptr(len(code))}, nil
}

func (m *memory) free(s span) {
	if s.chunk.users--; s.chunk.users == 0 {
		m.chunks = slices.DeleteFunc(m.chunks, func(c *chunk) bool { return c == s.chunk })
		release(s.chunk.bytes)
	}
}

func (m *memory) releaseAll() {
	release(m.stack)
	for _, c := range m.chunks {
		release(c.bytes)
	}
}
