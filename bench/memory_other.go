//go:build !unix

package main

import "os"

// peakMemory is unknown: these systems report only times for an ended process.
func peakMemory(*os.ProcessState) int64 { return 0 }
