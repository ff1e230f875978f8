package native

import (
	"fmt"
	"strings"
	"unsafe"

	"lisp38/lisp/internal/heap"
)

// outOfLine is the source of the note that comes before the code that is seldom run.
const outOfLine = heap.Unbound

// A listing is machine code as text, beside the forms that it came from.
type listing struct {
	strings.Builder
	show   func(Value) string
	words  map[address]string // those that Go owns
	points map[*point]pointKey
}

// List returns the code that Translate would make of a root, disassembled. It runs none.
func (e *Engine) List(root Root, show func(Value) string) string {
	c := e.newCode(root)
	c.isListed = true
	p, byCall, byGo := c.translation()
	c.freeSites()
	out := newEncoder()
	ends := assemble(p, out)
	l := &listing{show: show, words: e.namedWords(show), points: map[*point]pointKey{}}
	for key, p := range c.points {
		l.points[p] = key
	}
	places := map[label]int{}
	for k, i := range p.code {
		if i.op == opMark {
			places[i.to] = ends[k]
		}
	}
	start, noted := 0, heap.Nil
	for k, i := range p.code {
		switch {
		case i.op == opNote && i.source == outOfLine:
			l.WriteString("\nOut of line:\n")
		case i.op == opNote && i.source != noted:
			fmt.Fprintln(l, show(i.source))
			noted = i.source
		case i.point == byCall:
			l.WriteString("Called from machine code:\n")
		case i.point == byGo:
			l.WriteString("Called from Go:\n")
		default:
			l.instruction(&i, out.code()[:ends[k]], start, places[i.to])
		}
		start = ends[k]
	}
	fmt.Fprintf(l, "%d bytes\n", start)
	return l.String()
}

// instruction lists the end of code, from start. The remark goes beside the first line.
func (l *listing) instruction(i *instruction, code []byte, start, target int) {
	remark := l.remark(i)
	for start < len(code) {
		text, size := disassemble(code[start:])
		if start+size == len(code) && i.to != 0 {
			mnemonic, _, _ := strings.Cut(text, " ")
			text = fmt.Sprintf("%s %04x", mnemonic, target)
		}
		if remark != "" {
			text, remark = fmt.Sprintf("%-32s ; %s", text, remark), ""
		}
		fmt.Fprintf(l, "  %04x  %s\n", start, text)
		start += size
	}
}

// remark names what an instruction works on, if that is known.
func (l *listing) remark(i *instruction) string {
	isMoved := i.op == opMove && i.d < s1
	isCompared := i.op == opBranch && i.a < s1 && i.cond <= notGreater
	switch word := Value(i.b.constant); {
	case i.op == opCall:
		return l.purpose(l.points[i.point])
	case i.op == opLoad || i.op == opStore:
		return l.words[i.at]
	case i.d == rFuel:
		return "fuel, until a safe point"
	case !i.b.isConstant() || !isMoved && !isCompared || word.IsJump():
		return ""
	case word == heap.Unbound:
		return "unbound"
	case isCompared && i.cond > unequal && !word.IsSmall(): // a test of the sign
		return ""
	default:
		return l.show(word)
	}
}

// purpose says why a call is made.
func (l *listing) purpose(key pointKey) string {
	text := "Go helps with"
	switch key.role {
	case evaluating:
		text = "the closures evaluate"
	case calling:
		text = "call"
	case allocating:
		return "Go finds a cell"
	case polling, attending:
		return "a safe point"
	}
	if key.form.Source == heap.Nil {
		return text + " a part of the form"
	}
	return text + " " + l.show(key.form.Source)
}

func (e *Engine) namedWords(show func(Value) string) map[address]string {
	t := &translator{engine: e}
	words := map[address]string{
		t.at(e.layout.Next): "the next free cell", t.at(e.layout.End): "the end of the free cells",
		t.at(e.layout.Watched): "the cells that code depends on", t.at(e.layout.Symbols): "the symbols",
		t.at(e.layout.Arrays): "the arrays", t.at(e.layout.Tables): "the hash tables",
		t.at(unsafe.Pointer(e.host.Returned)): "the value of a RETURN",
	}
	for name, symbol := range e.host.Heap.Symbols() {
		words[t.cellOf(symbol)] = show(name)
	}
	return words
}
