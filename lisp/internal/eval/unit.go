package eval

import (
	"slices"

	"lisp38/lisp/internal/heap"
)

// A unit is the code made from one definition, or from one form given to EVAL.
// It is a cache: when a cell that it was made from changes, it goes stale, and
// the next call makes another.
type unit struct {
	arity int // of an expr; otherwise notExpr or stale
	// Copies of the frame's first fields, which saves the hot calls two loads.
	marker Value
	vars   [4]*heap.Symbol
	body   node

	unitKey
	kind     kind
	frame    *frame
	owner    Value   // the function to name in messages
	module   *Module // that gives its names their meanings, or nil
	system   bool    // library code, which is not to blame for errors
	expander bool    // it has run during a macro expansion
	surveyed bool    // the stepper knows which of its cells the user wrote

	entry   *region   // a function's body, or nil
	regions []*region // those that have machine code

	nodes  []*node        // those compiled so far
	frames []*frame       // its own, and those of its LETs and PROGs
	read   []Value        // the cells that the nodes depend on
	whole  map[Value]bool // those of them whose every part is read too
	kept   []Value        // other values that its closures hold
	tidyAt int            // the length of kept at which to drop repeats
	marked int            // the last collection that reached it

	variables []*heap.Symbol // those in its code so far, if its module tracks inputs
}

const (
	notExpr = -1
	stale   = -2
)

type unitKey struct {
	source Value
	name   Value // NIL for an anonymous function
	within Value // the module of a form, or NIL
	isForm bool
}

type codeCache struct {
	units      []*unit
	cached     map[unitKey]*unit
	seen       [256]sighting
	recent     [256]*unit        // in front of cached, for functional arguments
	readers    map[Value][]*unit // who read each cell; built when much needed
	searches   int               // made for want of readers
	types      map[Value]bool    // the first cells of the definitions that code calls
	owners     map[Value]*unit   // the code in which each anonymous expr is written
	frames     []*frame          // by marker
	freeFrames []int
	unlinked   unit // the code of a function that has not been called yet
}

func (c *codeCache) initCodeCache() {
	c.cached = map[unitKey]*unit{}
	c.types = map[Value]bool{}
	c.owners = map[Value]*unit{}
	c.frames = make([]*frame, firstFrame)
	c.unlinked.arity = stale
	for i := range c.recent {
		c.recent[i] = &c.unlinked
	}
}

// unitOf returns the code for a LAMBDA, NLAMBDA or MACRO list, or a form.
func (m *Machine) unitOf(key unitKey) *unit {
	recent := &m.recent[uint(key.source.Index())%uint(len(m.recent))]
	if u := *recent; u.unitKey == key && u.arity != stale {
		return u
	}
	u := m.cached[key]
	if u == nil {
		u = m.newUnit(key)
	}
	*recent = u
	return u
}

func (m *Machine) newUnit(key unitKey) *unit {
	m.Charge(4 * nodeSize)
	u := &unit{unitKey: key, owner: key.name, arity: stale}
	m.units = append(m.units, u)
	if outer := m.owners[key.source]; outer != nil && key.name == heap.Nil {
		u.owner, u.system = outer.owner, outer.system
	}
	if !key.isForm && key.name == heap.Nil && m.homes[key.source] == nil && m.owners[key.source] == nil {
		m.SetHome(key.source, m.Ambient())
	}
	u.module = m.homes[key.source]
	if key.isForm {
		u.module = m.named[key.within]
	} else if u.owner == heap.Nil && u.module != nil && !u.module.IsDialect() {
		u.system = u.module.System
	}
	top := node{m: m, unit: u}
	var names []Value
	if key.isForm {
		u.kind = evalForm
		top.place(&u.body, (*node).compileForm, key.source)
	} else {
		u.kind = m.kindOf(key.source)
		if key.name == heap.Nil && !u.system {
			m.vet(u.module, u.owner, key.source)
		}
		rest := top.cdr(key.source)
		body := top.cdr(rest)
		names = top.parameters(u.kind, top.car(rest))
		if u.kind == exprStar {
			if plain, forms, ok := top.plainOptionals(rest); ok {
				u.kind, names, body = expr, plain, forms
			}
		}
		top.placeBody(body)
	}
	u.frame = m.newFrame(u, names)
	u.marker, u.arity = u.frame.marker, notExpr
	if copy(u.vars[:], u.frame.vars); u.kind == expr {
		u.arity = len(names)
	}
	m.cached[key] = u
	return u
}

// watch notes that u's code depends on a cell.
func (m *Machine) watch(u *unit, c Value) {
	if n := len(u.read); !c.IsCons() || n > 0 && u.read[n-1] == c {
		return
	}
	u.read = append(u.read, c)
	if m.Watch(c); m.readers != nil {
		m.readers[c] = append(m.readers[c], u)
	}
}

// watchAll notes that u's code depends on every cell of a tree.
func (m *Machine) watchAll(u *unit, tree Value) {
	if u.whole == nil {
		u.whole = map[Value]bool{}
	}
	for pending := []Value{tree}; len(pending) > 0; {
		c := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; c.IsCons() && !u.whole[c] {
			u.whole[c] = true
			m.watch(u, c)
			if u.expander || !m.quotesBulkData(c) {
				pending = append(pending, m.Car(c), m.Cdr(c))
			} else {
				m.watch(u, m.Cdr(c))
			}
		}
	}
}

// quotesBulkData reports whether form quotes more than a macro would look into.
// A program may quote its whole changing database in the code that it builds.
func (m *Machine) quotesBulkData(form Value) bool {
	const most = 256 // cells
	if m.Car(form) != heap.Quote {
		return false
	}
	pending := append(make([]Value, 0, 32), m.Cadr(form))
	for count := 0; len(pending) > 0; {
		c := pending[len(pending)-1]
		for pending = pending[:len(pending)-1]; c.IsCons(); c = m.Cdr(c) {
			if count++; count > most {
				return true
			}
			pending = append(pending, m.Car(c))
		}
	}
	return false
}

func (m *Machine) cellChanged(c Value) {
	if m.types[c] {
		m.invalidateAll()
		return
	}
	for _, u := range m.takeReaders(c) {
		if u.expander {
			m.invalidateAll()
			return
		}
		m.invalidate(u)
	}
}

// takeReaders returns the units that depend on a cell that is no longer watched.
func (m *Machine) takeReaders(c Value) (readers []*unit) {
	const searchesPerIndex = 100 // which cost the same
	if m.readers == nil {
		if m.searches++; m.searches < searchesPerIndex {
			for _, u := range m.units {
				if slices.Contains(u.read, c) {
					readers = append(readers, u)
				}
			}
			return readers
		}
		m.readers, m.searches = map[Value][]*unit{}, 0
		for _, u := range m.units {
			for _, c := range u.read {
				m.readers[c] = append(m.readers[c], u)
			}
		}
	}
	readers = m.readers[c]
	delete(m.readers, c)
	return readers
}

// invalidateAll is for the rare changes that any code may depend on.
func (m *Machine) invalidateAll() {
	for _, u := range m.units {
		m.invalidate(u)
	}
	m.readers = nil
}

// invalidate makes u stale. A call of it that is in progress goes on, but each
// node that it enters from now on is compiled afresh.
func (m *Machine) invalidate(u *unit) {
	m.uncache(u)
	u.discardCode()
	for _, n := range u.nodes {
		n.reset()
	}
	u.kept = append(u.kept, u.read...)
	u.nodes, u.read, u.whole, u.expander, u.surveyed = nil, nil, nil, false, false
	if len(u.kept) > u.tidyAt {
		slices.Sort(u.kept)
		u.kept = slices.Compact(u.kept)
		u.tidyAt = 2 * len(u.kept)
	}
}

func (m *Machine) uncache(u *unit) {
	if u.arity != stale {
		delete(m.cached, u.unitKey)
		u.arity = stale
	}
}

// unitAtHand returns a function's code if that takes no search, and otherwise
// a stale unit.
func (m *Machine) unitAtHand(fn Value) *unit {
	i := uint(fn.Index())
	if fn.IsSymbol() {
		if i < uint(len(m.functions)) && m.functions[i] != nil && !m.functions[i].differs {
			return m.functions[i].unit
		}
	} else if u := m.recent[i%uint(len(m.recent))]; u.unitKey == (unitKey{source: fn}) {
		return u
	}
	return &m.unlinked
}
