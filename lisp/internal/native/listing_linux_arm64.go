package native

import "golang.org/x/arch/arm64/arm64asm"

// disassemble returns the first instruction in code, and its size.
func disassemble(code []byte) (text string, size int) {
	inst, err := arm64asm.Decode(code)
	if err != nil {
		return err.Error(), 4
	}
	return arm64asm.GNUSyntax(inst), 4
}
