package builtin

import (
	"bytes"
	"encoding/json"
	"strconv"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/number"
)

func formats() []decl {
	return []decl{
		{Name: "FIXED", Params: "N DECIMALS", Help: "N as a string with so many decimals, from 0 to 20.", Example: `(FIXED 2.5 2) => "2.50"`,
			Fn: func(m *machine, a []value) value {
				return m.NewString(strconv.FormatFloat(number.Float(&m.Heap, a[0]), 'f', min(max(intOr(m, a[1], 0), 0), 20), 64))
			}},
		{Name: "JSON", Params: "X", Fn: toJSON,
			Help:    "X as JSON. A list is an array, or an object if it is (OBJECT NAME VALUE ...). The symbols NULL, TRUE and FALSE are those words; any other is a string.",
			Example: `(MKATOM (JSON '(OBJECT "A" (1 2.5 NIL)))) => {%"A%":%[1,2.5,%[%]%]}`},
		{Name: "PROGRESS", Params: "TASK DONE TOTAL", Help: "Shows how far a long task has come, if someone is watching.", Example: `(PROGRESS "work" 1 1) => NIL`,
			Fn: func(m *machine, a []value) value {
				m.IO.Progress(textArg(m, a[0]), intArg(m, a[1]), intArg(m, a[2]))
				return heap.Nil
			}},
	}
}

var jsonWords = map[string]string{"NULL": "null", "TRUE": "true", "FALSE": "false"}

func toJSON(m *machine, a []value) value {
	type open struct {
		rest     value
		count    int
		isObject bool
	}
	if m.IsCircular(a[0]) {
		panic(heap.CircularList.Fault(a[0]))
	}
	var out bytes.Buffer
	object := m.Intern("OBJECT")
	for lists := []open{{rest: m.List(a[0])}}; ; {
		m.CheckInterrupt()
		heap.CheckLength(out.Len())
		l := &lists[len(lists)-1]
		switch {
		case !l.rest.IsCons() && len(lists) == 1:
			return m.NewString(out.String())
		case !l.rest.IsCons() && l.isObject && l.count%2 == 1:
			panic(heap.IllegalArg.Because(a[0], "an OBJECT needs a value for each name"))
		case !l.rest.IsCons():
			out.WriteByte(jsonMark(l.isObject, '}', ']'))
			lists = lists[:len(lists)-1]
			continue
		case l.count > 0:
			out.WriteByte(jsonMark(l.isObject && l.count%2 == 1, ':', ','))
		}
		v, isName := m.Car(l.rest), l.isObject && l.count%2 == 0
		l.rest, l.count = m.Cdr(l.rest), l.count+1
		switch isObject := m.Car(v) == object; {
		case isName:
			writeJSONString(&out, textArg(m, v))
		case isObject:
			out.WriteByte('{')
			lists = append(lists, open{rest: m.Cdr(v), isObject: true})
		case v.IsCons() || v == heap.Nil:
			out.WriteByte('[')
			lists = append(lists, open{rest: v})
		case v.IsNumber():
			out.WriteString(textArg(m, v))
		case v.IsSymbol() && jsonWords[textArg(m, v)] != "":
			out.WriteString(jsonWords[textArg(m, v)])
		default:
			writeJSONString(&out, textArg(m, v))
		}
	}
}

func jsonMark(first bool, a, b byte) byte {
	if first {
		return a
	}
	return b
}

func writeJSONString(out *bytes.Buffer, text string) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes, and a buffer always takes it
	out.Truncate(out.Len() - 1)
}
