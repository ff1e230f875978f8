package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
)

// The fast paths of the builtins that take data apart and put it together.

// carsAndCdrs returns the As and Ds of a name like CADR, or "".
func carsAndCdrs(name string) string {
	if len(name) < 3 || name[0] != 'C' || name[len(name)-1] != 'R' {
		return ""
	}
	path := name[1 : len(name)-1]
	for _, step := range path {
		if step != 'A' && step != 'D' {
			return ""
		}
	}
	return path
}

// A descent is a call of a builtin like CADR, with those that are nested in it.
type descent struct {
	path   [longestPath]heap.Half // the last step first
	steps  int
	start  node
	stages []stage // outermost first
}

const longestPath = 16

type stage struct {
	builtin *Builtin
	form    Value
}

func (n *node) inlinePath(b *Builtin, cells []Value) code {
	d, site := new(descent), *n
	for {
		d.add(b, site.form)
		form := n.car(cells[0])
		inner, args := n.knownCall(form)
		if inner == nil || len(args) != 1 || !d.hasRoomFor(carsAndCdrs(inner.Like)) {
			break
		}
		b, cells, site.form = inner, args, n.keep(form)
	}
	if site.placeOperands(cells, &d.start); d.steps == 1 {
		n.of, n.suits, n.half = n.variableIn(&d.start), heap.Cells(), d.path[0]
	}
	n.shape = d
	return d.code()
}

func (d *descent) hasRoomFor(path string) bool { return path != "" && d.steps+len(path) <= longestPath }

func (d *descent) add(b *Builtin, form Value) {
	d.stages = append(d.stages, stage{b, form})
	for _, step := range carsAndCdrs(b.Like) {
		if step == 'D' {
			d.path[d.steps] = heap.CdrHalf
		}
		d.steps++
	}
}

// code unrolls the short paths: the end of a shared loop is hard to predict.
//
//go:noinline
func (d *descent) code() code {
	switch d.steps {
	case 1:
		return func(m *Machine) Value {
			x := d.start.eval(m)
			if x.IsCons() {
				return m.Half(x, d.path[0])
			}
			return d.from(m, x)
		}
	case 2:
		return func(m *Machine) Value {
			x := d.start.eval(m)
			if x.IsCons() {
				if y := m.Half(x, d.path[1]); y.IsCons() {
					return m.Half(y, d.path[0])
				}
			}
			return d.from(m, x)
		}
	case 3:
		return func(m *Machine) Value {
			x := d.start.eval(m)
			if x.IsCons() {
				if y := m.Half(x, d.path[2]); y.IsCons() {
					if y = m.Half(y, d.path[1]); y.IsCons() {
						return m.Half(y, d.path[0])
					}
				}
			}
			return d.from(m, x)
		}
	case 4:
		return func(m *Machine) Value {
			x := d.start.eval(m)
			if x.IsCons() {
				if y := m.Half(x, d.path[3]); y.IsCons() {
					if y = m.Half(y, d.path[2]); y.IsCons() {
						if y = m.Half(y, d.path[1]); y.IsCons() {
							return m.Half(y, d.path[0])
						}
					}
				}
			}
			return d.from(m, x)
		}
	}
	return func(m *Machine) Value { return d.from(m, d.start.eval(m)) }
}

func (d *descent) from(m *Machine, x Value) Value {
	v := x
	for i := d.steps - 1; i >= 0 && v != heap.Nil; i-- {
		if !v.IsCons() {
			return d.slowly(m, x)
		}
		v = m.Half(v, d.path[i])
	}
	return v
}

func (d *descent) slowly(m *Machine, v Value) Value {
	for _, s := range slices.Backward(d.stages) {
		m.form = s.form
		v = m.callBuiltin(s.builtin, m.Push(v))
	}
	return v
}

//go:noinline
func (*node) inlineCons(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := *s.b.slot
		if y == heap.Unbound { // after, spelt out to save a Go frame in recursion
			base := m.reserve()
			m.hold(base, x)
			y = s.b.compute(m)
			m.sp = base
		}
		return m.Cons(x, y)
	}
}

//go:noinline
func (*node) inlineList1(s *operation) code {
	return func(m *Machine) Value { return m.Cons(s.a.eval(m), heap.Nil) }
}

//go:noinline
func (*node) inlineList2(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		return m.Cons(x, m.Cons(s.b.after(m, x), heap.Nil))
	}
}

func (*node) inlineRplaca(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if !x.IsCons() {
			return s.slow2(m, x, y)
		}
		m.SetCar(x, y)
		return x
	}
}

func (*node) inlineRplacd(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if !x.IsCons() {
			return s.slow2(m, x, y)
		}
		m.SetCdr(x, y)
		return x
	}
}

func (*node) inlineAssoc(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if pair, known := m.FindPair(x, y); known {
			return pair
		}
		return s.slow2(m, x, y)
	}
}

func (*node) inlineGetProp(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if x.IsSymbol() {
			if tail, known := m.FindProperty(x, y); known {
				return m.Cadr(tail)
			}
		}
		return s.slow2(m, x, y)
	}
}

func (*node) inlineElt(s *operation) code {
	return func(m *Machine) Value {
		x := s.a.eval(m)
		y := s.b.after(m, x)
		if x.IsArray() && y.IsSmall() {
			elements := m.Array(x)
			if i := uint(y.Int() - heap.Origin(elements)); i < uint(len(elements)) {
				return elements[i]
			}
		}
		return s.slow2(m, x, y)
	}
}
