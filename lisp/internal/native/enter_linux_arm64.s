#include "go_asm.h"
#include "funcdata.h"
#include "textflag.h"

// func enter(e *Engine, stub uintptr)
//
// The stubs come back after the CALL, with R0 zero if the code has finished.
TEXT ·enter(SB), 0, $8-16
	NO_LOCAL_POINTERS
	MOVD e+0(FP), R23
	MOVD stub+8(FP), R0
	CALL (R0)
	CBZ  R0, finished
	MOVD R23, 8(RSP)
	CALL ·serve(SB)
	MOVD e+0(FP), R23
	MOVD Engine_resume(R23), R0
	JMP  (R0)

finished:
	RET

// func flush(start, end uintptr)
//
// It steps by 16 bytes, which is the shortest line that a cache may have.
TEXT ·flush(SB), NOSPLIT, $0-16
	MOVD start+0(FP), R0
	MOVD end+8(FP), R1
	MOVD R0, R2

clean:
	DC  CVAU, R2
	ADD $16, R2
	CMP R1, R2
	BLO clean
	DSB $11

invalidate:
	WORD $0xD50B7520 // IC IVAU, R0
	ADD  $16, R0
	CMP  R1, R0
	BLO  invalidate
	DSB  $11
	ISB  $15
	RET
