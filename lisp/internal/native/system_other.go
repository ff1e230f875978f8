//go:build !linux || !(amd64 || arm64)

package native

import "errors"

// Supported is true where there is a back end.
const Supported = false

// Since reserve fails, there is never an Engine to call the others.

func reserve(int) ([]byte, error)      { return nil, errors.ErrUnsupported }
func release([]byte)                   {}
func makeWritable([]byte) error        { return errors.ErrUnsupported }
func makeExecutable([]byte) error      { return errors.ErrUnsupported }
func enter(*Engine, uintptr)           {}
func flush(_, _ uintptr)               {}
func disassemble([]byte) (string, int) { return "", 0 }
