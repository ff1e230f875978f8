package native

import (
	"cmp"
	"runtime"
	"slices"

	"lisp38/lisp/internal/heap"
)

// A Code is the machine code of one root.
type Code struct {
	engine    *Engine
	root      Root
	serial    Value
	frameSize int // the words that are on the stack when Go enters it

	span         span
	byCall, byGo uintptr
	points       map[pointKey]*point
	sites        []int
	outgoing     []*Link // those of its calls
	incoming     []*Link // those that lead to it, and some that no longer do

	isListed  bool
	handsBack bool
}

// A point is a place in the code that Go may hold the address of.
type point struct{ address uintptr }

// A pointKey names a point in a way that holds for any translation of the root.
type pointKey struct {
	form *Form
	role role
}

// A role tells a form's points apart.
type role uint8

const (
	evaluating  role = iota // the closures evaluate the form
	handingBack             // they do, since the code is discarded
	continuing              // they take over a loop
	helping                 // a builtin does the form's last step
	calling
	allocating
	polling
	attending
	landing
)

func (c *Code) point(f *Form, why role) *point {
	key := pointKey{f, why}
	if c.points[key] == nil {
		c.points[key] = new(point)
	}
	return c.points[key]
}

func (c *Code) addSite(s site) (id int) {
	e := c.engine
	if n := len(e.freeSites); n > 0 {
		id, e.freeSites = e.freeSites[n-1], e.freeSites[:n-1]
		e.sites[id] = s
	} else {
		id, e.sites = len(e.sites), append(e.sites, s)
	}
	c.sites = append(c.sites, id)
	return id
}

func (e *Engine) newCode(root Root) *Code {
	e.serial++
	c := &Code{engine: e, root: root, serial: heap.Small(e.serial), points: map[pointKey]*point{}}
	if root.Frame != nil {
		c.frameSize = len(root.Frame.Symbols) + 1
	}
	return c
}

// Translate returns the machine code for a root, or nil if that cannot be had.
func (e *Engine) Translate(root Root) *Code {
	c := e.newCode(root)
	if c.frameSize > maxHeight/4 || !c.write() {
		c.freeSites()
		return nil
	}
	return c
}

func (c *Code) translation() (p *program, byCall, byGo *point) {
	t := &translator{engine: c.engine, code: c, handsBack: c.handsBack, shared: map[*Form]*sharing{}}
	byCall, byGo = t.root(c.root)
	if !c.handsBack { // in which much is reached only by a return
		t.tidy()
	}
	return &t.program, byCall, byGo
}

// write translates the root, and gives each point its address.
func (c *Code) write() bool {
	p, byCall, byGo := c.translation()
	span, err := c.engine.install(p)
	if err != nil {
		return false
	}
	c.span, c.byCall, c.byGo = span, byCall.address, byGo.address
	return true
}

// An encoder writes one processor's code.
type encoder interface {
	// encode appends an instruction. If that has a label, it ends with a jump to be aimed.
	encode(i *instruction)
	aim(end, target int)
	code() []byte
}

func newEncoder() encoder {
	if runtime.GOARCH == "arm64" {
		return new(aarch64)
	}
	return new(x86)
}

// assemble encodes a program. It returns the offset at which each instruction ends.
func assemble(p *program, out encoder) (ends []int) {
	ends, places := make([]int, len(p.code)), make([]int, len(p.uses))
	for k := range p.code {
		switch i := &p.code[k]; i.op {
		case opMark:
			places[i.to] = len(out.code())
		case opNote:
		default:
			out.encode(i)
		}
		ends[k] = len(out.code())
	}
	for k, i := range p.code {
		if i.to != 0 && i.op != opMark {
			out.aim(ends[k], places[i.to])
		}
	}
	return ends
}

func (e *Engine) install(p *program) (span, error) {
	out := newEncoder()
	ends := assemble(p, out)
	s, err := e.memory.place(out.code())
	for k, i := range p.code {
		if i.point != nil && err == nil {
			i.point.address = s.start + uintptr(ends[k])
		}
	}
	return s, err
}

// A Link leads a call to a function's code, or else to Go.
type Link struct {
	key   Value // the code's serial; in a table, the function
	entry uintptr
}

func (e *Engine) noLink() Link { return Link{key: heap.Unbound, entry: e.toGo} }

// NewLink returns a link that leads to Go.
func (e *Engine) NewLink() *Link { return new(e.noLink()) }

// Connect makes a link lead to a function's code, until its Disconnect.
func (c *Code) Connect(l *Link) { c.connect(l, c.serial) }

func (c *Code) connect(l *Link, key Value) {
	if len(c.incoming) == cap(c.incoming) { // the list grows only for links that are in use
		c.incoming = slices.DeleteFunc(c.incoming, func(l *Link) bool { return l.entry != c.byCall })
	}
	c.incoming = append(c.incoming, l)
	*l = Link{key, c.byCall}
}

// Disconnect sends every call of the code to Go. Those that are still right cost one slow call each.
func (c *Code) Disconnect() {
	for _, l := range c.incoming {
		if l.entry == c.byCall {
			*l = c.engine.noLink()
		}
	}
	c.incoming = c.incoming[:0]
}

// Discard ends the use of code. Its calls in progress hand each form that they
// come to from now on to the closures.
func (c *Code) Discard() {
	e := c.engine
	c.Disconnect()
	e.discarded, e.isUnsettled = append(e.discarded, c), true
}

// Sweep frees the discarded code that no call is in. The rest is translated again,
// to hand its forms back, and the return addresses are moved there.
func (e *Engine) Sweep() {
	if len(e.discarded) == 0 {
		return
	}
	slices.SortFunc(e.discarded, func(a, b *Code) int { return cmp.Compare(a.span.start, b.span.start) })
	returns := e.returnsInto(e.discarded)
	var inUse []*Code
	for k, c := range e.discarded {
		if len(returns[k]) == 0 {
			c.free()
			continue
		}
		if !c.handsBack {
			c.handBack(returns[k])
		}
		inUse = append(inUse, c)
	}
	e.discarded, e.isUnsettled = inUse, false
}

// returnsInto finds the return addresses that lead into each of some codes, which are in the order of their places.
func (e *Engine) returnsInto(codes []*Code) [][]*uintptr {
	returns := make([][]*uintptr, len(codes))
	// A return address follows its call, so it is never the code's start.
	low, high := codes[0].span.start, codes[len(codes)-1].span.end
	stack := e.returnAddresses()
	for i, address := range stack {
		if address <= low || address > high { // in deep recursion, the search took nearly all the time
			continue
		}
		k, _ := slices.BinarySearchFunc(codes, address, func(c *Code, a uintptr) int { return cmp.Compare(c.span.end, a) })
		if address > codes[k].span.start {
			returns[k] = append(returns[k], &stack[i])
		}
	}
	return returns
}

// handBack replaces the code by its version that hands forms back. Each point has a place in both.
func (c *Code) handBack(returns []*uintptr) {
	old, points := c.span, map[uintptr]*point{}
	for _, p := range c.points {
		points[p.address] = p
	}
	if c.handsBack = true; !c.write() {
		panic(heap.StorageFull.Because(heap.Unbound, "no memory for machine code"))
	}
	for _, address := range returns {
		*address = points[*address].address
	}
	c.engine.memory.free(old)
}

func (c *Code) free() {
	for _, l := range c.outgoing { // so that its callee forgets it
		*l = c.engine.noLink()
	}
	c.freeSites()
	c.engine.memory.free(c.span)
}

func (c *Code) freeSites() {
	for _, id := range c.sites {
		c.engine.sites[id] = site{}
	}
	c.engine.freeSites = append(c.engine.freeSites, c.sites...)
}
