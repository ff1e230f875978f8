package machine

// A cell holds a variable's value as the paper's pair of a skeleton and the
// frame that its variables are in. Its term is None while it is undefined.
type cell struct {
	term  Term
	frame int32
}

// The stack holds the frames of one match, and is emptied for the next. So
// rival matches never meet, and a failed one leaves nothing to undo.
type stack struct {
	cells     []cell
	top       int32
	frame     int32 // the rule's
	arguments []Term
	theirs    int32 // the frame of arguments

	renamed []int32 // the undefined cells that the last copy met, in order
	parts   []Term  // the arguments of the copies being made
	steps   int
}

// reserve makes room for n cells above the top.
func (s *stack) reserve(n int32) {
	if short := int(s.top+n) - len(s.cells); short > 0 {
		s.cells = append(s.cells, make([]cell, short)...)
	}
}

// push returns a new frame of n undefined cells.
func (s *stack) push(n int32) (frame int32) {
	s.reserve(n)
	frame, s.top = s.top, s.top+n
	clear(s.cells[frame:s.top])
	return frame
}

// offer makes the arguments of t the ones to match.
func (c *Chart) offer(t Term) {
	c.arguments, c.theirs = c.Terms.Arguments(t), c.push(c.Terms.Variables(t))
}

// restore empties the stack, and puts a goal's saved frame on it.
func (c *Chart) restore(goal *node) {
	i := &c.Code[goal.pc]
	c.top, c.pc = 0, goal.pc
	c.frame = c.push(c.rules[i.rule].size)
	free := c.push(c.Terms.Variables(goal.term))
	for k, t := range c.Terms.Arguments(goal.term) {
		c.cells[c.frame+i.Live[k]] = cell{t, free}
	}
}

// resolve follows variables to a skeleton, or to an undefined variable.
func (c *Chart) resolve(v cell) cell {
	for v.term < 0 {
		c.Accesses++
		value := c.cells[v.address()]
		if value.term == None {
			break
		}
		v = value
	}
	return v
}

// address returns the index of the cell of a variable.
func (v cell) address() int32 { return v.frame + int32(^v.term) }

func (c *Chart) step(depth int) {
	if c.steps++; c.steps > MostSteps || depth > MostDepth {
		c.fail(HugeTerm)
	}
}

// unify is the paper's pattern-matching.
func (c *Chart) unify(a, b cell, depth int) bool {
	a, b = c.resolve(a), c.resolve(b)
	switch {
	case a.term < 0:
		if b.term >= 0 || a.address() != b.address() {
			c.cells[a.address()] = b
		}
		return true
	case b.term < 0:
		c.cells[b.address()] = a
		return true
	}
	x, y := &c.Terms.skeletons[a.term], &c.Terms.skeletons[b.term]
	if a == b || x.variables == 0 && y.variables == 0 {
		return a.term == b.term
	}
	if x.functor != y.functor || x.arity != y.arity {
		return false
	}
	c.step(depth)
	theirs := c.Terms.Arguments(b.term)
	for k, t := range c.Terms.Arguments(a.term) {
		if !c.unify(cell{t, a.frame}, cell{theirs[k], b.frame}, depth+1) {
			return false
		}
	}
	return true
}

// instance returns a skeleton of the rule with its variables' values put in.
// Those that have none are numbered in order, so that variants are ==.
func (c *Chart) instance(t Term) Term {
	c.renamed, c.steps = c.renamed[:0], 0
	return c.copy(cell{t, c.frame}, 0)
}

// save returns the instance of a tuple of the rule's live variables.
func (c *Chart) save(live []int32) Term {
	if len(live) == 0 {
		return None
	}
	c.renamed, c.steps = c.renamed[:0], 0
	for _, n := range live {
		t := c.copy(cell{Variable(int(n)), c.frame}, 0)
		c.parts = append(c.parts, t)
	}
	return c.build(tuple, len(live))
}

func (c *Chart) copy(v cell, depth int) Term {
	if v = c.resolve(v); v.term < 0 {
		return c.rename(v.address())
	}
	if c.Terms.Variables(v.term) == 0 {
		return v.term
	}
	c.step(depth)
	arguments := c.Terms.Arguments(v.term)
	for _, a := range arguments {
		t := c.copy(cell{a, v.frame}, depth+1)
		c.parts = append(c.parts, t)
	}
	return c.build(c.Terms.Functor(v.term), len(arguments))
}

// build makes a term of the last parts.
func (c *Chart) build(functor Constant, arity int) Term {
	first := len(c.parts) - arity
	t := c.Terms.Make(functor, c.parts[first:]...)
	c.parts = c.parts[:first]
	return t
}

// rename keeps an undefined cell's new number in its idle frame field, where it
// counts only if renamed points back.
func (c *Chart) rename(address int32) Term {
	n := &c.cells[address].frame
	if int(*n) >= len(c.renamed) || c.renamed[*n] != address {
		*n, c.renamed = int32(len(c.renamed)), append(c.renamed, address)
	}
	return Variable(int(*n))
}
