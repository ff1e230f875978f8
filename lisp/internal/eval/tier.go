package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
	"lisp38/lisp/internal/native"
)

// The closures count how often each function and loop runs, and have the hot ones
// translated into machine code. That is a cache of the nodes, as they are of the list,
// so it may be discarded at any time. docs/native-code.md explains the design.

// A Tier says when code becomes machine code.
type Tier int

const (
	Closures Tier = iota // never
	WhenHot
	AtOnce // at its first call, which is for tests
)

// warmth is the calls or turns that take about as long as translating them would.
const warmth = 400

type tiers struct {
	tier    Tier
	engine  *native.Engine // nil until something is hot
	isAhead bool           // a node is being compiled before it is reached
}

// SetTier is for before any code is compiled.
func (m *Machine) SetTier(tier Tier) {
	if native.Supported {
		m.tier = tier
	}
}

// A region is a function's body, a loop or another form that can become machine code.
type region struct {
	node *node
	root func(*lowering) native.Root
	code *native.Code

	heat     int
	discards int  // how often an edit, or the like, has taken its code away
	isSlight bool // entering its machine code from Go would cost more than that saves
	misses   int  // how often the code has met a form that was not compiled when it was made
	patience int  // the misses after which it is made again
	rounds   int  // how often that has happened
}

// newRegion returns nil if n's code is to stay with the closures.
func (n *node) newRegion(root func(*lowering) native.Root) *region {
	if n.m.tier == Closures || n.stops() || n.steps() {
		return nil
	}
	return &region{node: n, root: root}
}

// warmed counts one use of a region, and returns its machine code, if that is to be run.
func (r *region) warmed() *native.Code {
	if r == nil {
		return nil
	}
	m := r.node.m
	if m.expanding > 0 || m.profiler != nil { // these look at every call, from Go
		return nil
	}
	if r.code == nil {
		r.heat++
		if r.heat >= warmth || m.tier == AtOnce {
			r.translate()
		}
	}
	return r.code
}

func (r *region) translate() {
	m, u := r.node.m, r.node.unit
	if m.startEngine() {
		l := &lowering{m: m, region: r, forms: map[*node]*native.Form{}, looksAhead: m.tier == AtOnce}
		l.code = m.engine.Translate(r.root(l))
		r.code, r.isSlight = l.code, m.tier != AtOnce && l.isSlight()
		r.misses, r.patience = 0, warmth/2+4*len(l.forms)
	}
	if r.code == nil {
		r.heat = -1000 * warmth // it is too large, or memory is short, so the next try can wait
		return
	}
	if m.tier == AtOnce { // so that tests soon run what was missed as machine code too
		r.patience = min(r.patience, 1<<r.rounds)
	}
	u.regions = append(u.regions, r)
}

// startEngine reports whether machine code can be run. A system that refuses is not asked again.
func (m *Machine) startEngine() bool {
	if m.engine != nil || m.tier == Closures {
		return m.engine != nil
	}
	engine, err := native.New(native.Host{
		Heap: &m.Heap, Stack: &m.stack, Height: &m.sp, Depth: &m.depth, Limit: &m.limit, Returned: &m.returned, Form: &m.form,
		GrowStack: m.growStack, Poll: m.Poll, Apply: m.Apply1, CodeOf: m.codeOf,
	})
	if m.engine = engine; err != nil {
		m.tier = Closures
	}
	return err == nil
}

// miss counts a form that the machine code has had to leave to the closures, though they
// have compiled it since. The region is still hot, so it is translated again at its next use.
func (r *region) miss() {
	r.misses++
	if r.misses >= r.patience {
		u := r.node.unit
		u.regions = slices.DeleteFunc(u.regions, func(other *region) bool { return other == r })
		r.code.Discard()
		r.code, r.rounds = nil, min(r.rounds+1, 30)
	}
}

// discardCode drops all of u's machine code, which must become hot again. That takes longer
// each time, or a loop that keeps editing itself would spend its time being translated.
func (u *unit) discardCode() {
	for _, r := range u.regions {
		r.code.Discard()
		r.code, r.heat = nil, -warmth*r.discards
		r.discards++
	}
	u.regions = nil
}

// disconnect is for when f's names may stop meaning its present code.
func (f *function) disconnect() {
	if r := f.unit.entry; r != nil && r.code != nil {
		r.code.Disconnect()
	}
}

// MakeUnbound takes a variable's present value away. Machine code counts on a
// variable that it has bound having one, unless this has ever been done to it.
func (m *Machine) MakeUnbound(name Value) {
	s := m.Settable(name)
	if !s.EverUnbound && s.EverBound {
		for _, u := range m.units {
			u.discardCode()
		}
	}
	s.Value, s.EverUnbound = heap.Unbound, true
}

// codeOf returns the machine code of an expr that is given as a value, or nil.
func (m *Machine) codeOf(fn Value, arity int) *native.Code {
	if u := m.unitAtHand(fn); u.arity == arity {
		return u.entry.warmed()
	}
	return nil
}

// compileEntry compiles the body of a function, as a region.
func (n *node) compileEntry(build builder, source Value) code {
	u, body := n.unit, n.arm(build, source)
	body.install()
	u.entry = n.newRegion(func(l *lowering) native.Root {
		return native.Root{Form: l.form(body), Frame: new(u.frame.native()), Attend: u.attend}
	})
	return u.entry.running(body)
}

// attend is the safe point at the entry of u's machine code.
func (u *unit) attend(int) Value {
	m := u.body.m
	switch {
	case !m.needsAttention():
	case m.expanding > 0 || m.profiler != nil || m.depth > min(m.maxDepth, m.stackEnd):
		return m.runBodySlowly(u)
	default:
		m.attend()
	}
	return heap.Unbound
}

// hot returns a node for a form that only closures can run, such as the body of an
// ERSETQ, but that may become machine code by itself.
func (n *node) hot(body *node) *node {
	r := n.newRegion(func(l *lowering) native.Root { return native.Root{Form: l.form(body)} })
	if r == nil {
		return body
	}
	return &node{slot: &computed, run: r.running(body)}
}

// running returns code that gives the value of a region's node, by whichever tier it has.
//
//go:noinline
func (r *region) running(body *node) code {
	return func(m *Machine) Value {
		if code := r.warmed(); code != nil && !r.isSlight {
			return m.runNative(code, heap.Nil)
		}
		return body.chosen(m).eval(m)
	}
}

// runNative enters machine code. A loop in progress is given the jump word to go on from.
func (m *Machine) runNative(code *native.Code, word Value) Value {
	entry := m.engine.Begin()
	v, escaped := m.attempt(entry, code, word)
	for escaped {
		v, escaped = m.attempt(entry, nil, v)
	}
	return v
}

// attempt runs code, or for nil goes on where an escape has arrived. It returns early
// when another arrives that is bound for a PROG or CATCH of the machine code's.
func (m *Machine) attempt(entry native.Entry, code *native.Code, word Value) (v Value, escaped bool) {
	defer func() {
		m.engine.End(entry)
		if m.target > entry.Height {
			v, escaped = m.arrive(recover().(*escape), m.depth), true
		}
	}()
	if code == nil {
		return m.engine.Land(entry, word), false
	}
	return m.engine.Run(entry, code, word), false
}
