package pamps

import (
	"slices"

	"lisp38/lisp"
)

const (
	mostPrograms = 8
	mostIdle     = 16      // collections that an unused program outlives
	mostLeftover = 1 << 18 // terms, or chart records kept between runs
)

// A cache has one interpreter's loaded programs, the latest used first. The
// compiler's lists are the real thing: a program that is dropped is loaded again
// from them.
type cache struct {
	programs []*program
	runs     []*run // those in progress: a goal in braces may parse too
}

func newCache(in *lisp.Interp) *cache {
	c := &cache{}
	in.Keep(c.mark)
	return c
}

func (c *cache) mark(mark func(lisp.Value)) {
	c.programs = slices.DeleteFunc(c.programs, func(p *program) bool {
		p.idle++
		return p.running == 0 && p.idle > mostIdle
	})
	for _, p := range c.programs {
		mark(p.source)
		for _, v := range p.constants {
			mark(v)
		}
	}
	for _, r := range c.runs {
		mark(r.solutions)
		mark(r.trees)
	}
}

// acquire returns the program for the compiler's lists, to be released.
func (c *cache) acquire(in *lisp.Interp, source lisp.Value) (p *program, err error) {
	if k := slices.IndexFunc(c.programs, func(p *program) bool { return p.source == source }); k >= 0 {
		p = c.programs[k]
		c.programs = slices.Delete(c.programs, k, k+1)
	} else if p, err = load(in, source); err != nil {
		return nil, err
	}
	if n := len(c.programs); n >= mostPrograms && c.programs[n-1].running == 0 {
		c.programs = slices.Delete(c.programs, n-1, n)
	}
	c.programs = slices.Insert(c.programs, 0, p)
	p.running++
	return p, nil
}

// release drops a program once its runs have left too many terms in it.
func (c *cache) release(p *program) {
	p.idle = 0
	if p.running--; p.running == 0 && p.store.Len()-p.loadedTerms > mostLeftover {
		c.programs = slices.DeleteFunc(c.programs, func(q *program) bool { return q == p })
	}
}
