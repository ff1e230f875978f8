package machine

import "math"

// A want is a category looked for at a position, with the goal's arguments if
// it inherits them.
type want struct {
	position  int32
	category  Category
	arguments Term
}

func (w want) key() key { return key{place: int32(w.category), start: w.position, term: w.arguments} }

// A request is where the goals with one want meet the phrases that answer it.
type request struct {
	want
	goals, empties int32 // lists of nodes

	// Left recursion may pass ever larger arguments down, but each round then
	// owes more words. A request is taken up only if the sentence has them.
	owed   int32
	rounds int32
	begun  bool
	debts  []debt // to the requests that its rules make before taking a word
}

// A debt is how many words must follow the phrase of a request.
type debt struct{ request, words int32 }

// An expectation is a category whose try-E instructions are yet to run.
type expectation struct {
	category Category
	request  int32
}

func (c *Chart) expectedAt(position int32) set {
	n := c.setLength()
	return c.expected[int(position)*n:][:n]
}

// request finds or makes a request at the current position.
func (c *Chart) request(category Category, arguments Term) int32 {
	w := want{c.position, category, arguments}
	r := c.requested.enter(w.key(), int32(len(c.requests)))
	if int(r) == len(c.requests) {
		c.requests = append(c.requests, request{want: w, owed: math.MaxInt32})
	}
	return r
}

// await makes a goal wait for phrases, and gives it the empty ones so far.
func (c *Chart) await(goal int32) {
	g := &c.nodes[goal]
	i := &c.Code[g.pc]
	var r int32
	if c.Procedures[i.Next].Inherits {
		c.restore(g)
		r = c.request(i.Next, c.instance(i.Term))
		c.inherit(g, debt{r, i.owed})
	} else {
		r = c.request(i.Next, None)
		c.predict(i.Next)
	}
	g.next, c.requests[r].goals = c.requests[r].goals, goal
	for phrase := c.requests[r].empties; phrase != 0; phrase = c.nodes[phrase].next {
		c.resume(goal, phrase)
	}
}

// predict expects a category here, with those of its left corners that the next
// word allows.
func (c *Chart) predict(category Category) {
	expected := c.expectedAt(c.position)
	if expected.has(category) {
		return
	}
	expected.add(category)
	c.corner = append(c.corner[:0], category)
	for k := 0; k < len(c.corner); k++ {
		if len(c.Procedures[c.corner[k]].expects) > 0 {
			c.expectations = append(c.expectations, expectation{category: c.corner[k]})
		}
		for _, corner := range c.corners[c.corner[k]] {
			if c.ahead.first.has(corner) && !expected.has(corner) {
				expected.add(corner)
				c.corner = append(c.corner, corner)
			}
		}
	}
}

// inherit notes a goal's request for a category that inherits.
func (c *Chart) inherit(goal *node, d debt) {
	if goal.request != 0 && goal.start == c.position {
		parent, child := &c.requests[goal.request], &c.requests[d.request]
		if child.goals == 0 && d.words == 0 {
			child.rounds = parent.rounds + 1
			c.limitRounds(child.rounds)
		}
		parent.debts = append(parent.debts, d)
		d.words += parent.owed
	}
	for work := []debt{d}; len(work) > 0; {
		d, work = work[len(work)-1], work[:len(work)-1]
		r := &c.requests[d.request]
		if d.words >= r.owed {
			continue
		}
		if r.owed = d.words; !r.begun && r.owed <= c.length-c.position {
			r.begun = true
			c.expectations = append(c.expectations, expectation{r.category, d.request})
		}
		for _, next := range r.debts {
			work = append(work, debt{next.request, r.owed + next.words})
		}
	}
}

func (c *Chart) limitRounds(rounds int32) {
	if int(rounds) > mostRounds+len(c.Procedures) {
		c.fail(Growth)
	}
}
