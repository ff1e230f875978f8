#include "go_asm.h"
#include "funcdata.h"
#include "textflag.h"

// func enter(e *Engine, stub uintptr)
//
// The stubs come back after the CALL, with AX zero if the code has finished.
TEXT ·enter(SB), 0, $8-16
	NO_LOCAL_POINTERS
	MOVQ  e+0(FP), R15
	MOVQ  stub+8(FP), AX
	CALL  AX
	TESTQ AX, AX
	JZ    finished
	MOVQ  R15, (SP)
	CALL  ·serve(SB)
	MOVQ  e+0(FP), R15
	MOVQ  Engine_resume(R15), AX
	JMP   AX

finished:
	RET

// func flush(start, end uintptr)
//
// The processor keeps its instruction cache up to date by itself.
TEXT ·flush(SB), NOSPLIT, $0-16
	RET
