package native

import (
	"strings"

	"golang.org/x/arch/x86/x86asm"
)

// disassemble returns the first instruction in code, and its size. x86asm's own
// formatters would bring in maps that are built at every start.
func disassemble(code []byte) (text string, size int) {
	inst, err := x86asm.Decode(code, 64)
	if err != nil {
		return err.Error(), len(code)
	}
	asIntel := strings.NewReplacer("1*", "", "SIB", "SIL", "DIB", "DIL")
	var args []string
	for _, arg := range inst.Args {
		if at, isMemory := arg.(x86asm.Mem); isMemory {
			at.Disp = int64(int32(at.Disp)) // Decode drops the sign
			arg = at
		}
		if arg != nil {
			args = append(args, asIntel.Replace(arg.String()))
		}
	}
	return strings.ToLower(strings.TrimSpace(inst.Op.String() + " " + strings.Join(args, ", "))), inst.Len
}
