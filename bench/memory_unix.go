//go:build unix

package main

import (
	"os"
	"runtime"
	"syscall"
)

// peakMemory is the process's largest resident size in bytes. Linux counts the
// moment before exec too, so no figure is below this runner's few megabytes.
func peakMemory(state *os.ProcessState) int64 {
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		return peak
	}
	return peak * 1024
}
