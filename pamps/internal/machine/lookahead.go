package machine

import "slices"

// mostLookaheads bounds the words whose sets a program remembers.
const mostLookaheads = 4096

// A set has a bit for each category.
type set []uint64

func (s set) has(c Category) bool { return s[c>>6]&(1<<(c&63)) != 0 }
func (s set) add(c Category)      { s[c>>6] |= 1 << (c & 63) }

func (p *Program) setLength() int { return (len(p.Procedures) + 63) / 64 }

// A relation lists, for each category, the nonterminals one step from it.
type relation [][]Category

type relations struct {
	corners  relation // from a head to the first items that begin its rules
	starts   relation // from an item to the heads that it can start
	after    relation // from an item to those that it can come just after
	ends     relation // from a head to the items that can end it
	nullable set
}

func newRelations(n int) relations {
	return relations{corners: make(relation, n), starts: make(relation, n), after: make(relation, n), ends: make(relation, n)}
}

func (p *Program) add(r relation, from, to Category) {
	if n := len(r[from]); !p.isWord(to) && (n == 0 || r[from][n-1] != to) {
		r[from] = append(r[from], to)
	}
}

func (p *Program) relate() {
	p.nullable = make(set, p.setLength())
	for c := range p.Procedures {
		if p.Procedures[c].Nullable {
			p.nullable.add(Category(c))
		}
	}
	for _, r := range p.rules {
		for _, item := range r.items {
			if p.add(p.starts, item, r.head); !p.nullable.has(item) {
				break
			}
		}
		p.addLast(p.ends, r.head, r.items)
		for k, item := range r.items {
			p.addLast(p.after, item, r.items[:k])
		}
	}
	for _, r := range []relation{p.corners, p.starts, p.after, p.ends} {
		for c := range r {
			slices.Sort(r[c])
			r[c] = slices.Compact(r[c])
		}
	}
}

// addLast relates from to each of items that only nullable ones follow.
func (p *Program) addLast(r relation, from Category, items []Category) {
	for _, item := range slices.Backward(items) {
		if p.add(r, from, item); !p.nullable.has(item) {
			return
		}
	}
}

// reach returns all that r leads to from the seeds, as a set and as a list.
func (p *Program) reach(r relation, seeds []Category) (set, []Category) {
	reached := make(set, p.setLength())
	var list []Category
	visit := func(categories []Category) {
		for _, c := range categories {
			if !reached.has(c) {
				reached.add(c)
				list = append(list, c)
			}
		}
	}
	visit(seeds)
	for k := 0; k < len(list); k++ {
		visit(r[list[k]])
	}
	return reached, list
}

// A lookahead is the paper's first and follow, seen from one word.
type lookahead struct {
	first  set // the categories that can start with the word, or be empty
	follow set // those that the word can follow
}

// lookaheadOf takes a word's category: AnyWord if the dictionary lacks it, and
// NoCategory at the end of the sentence.
func (p *Program) lookaheadOf(word Category) *lookahead {
	if known := p.lookaheads[word]; known != nil {
		return known
	}
	words, before := []Category{word, AnyWord}, []Category(nil)
	if word == NoCategory {
		words, before = nil, []Category{Sentence}
	}
	first, started := p.reach(p.starts, words)
	for _, c := range started {
		before = append(before, p.after[c]...)
	}
	for k := range first {
		first[k] |= p.nullable[k]
	}
	follow, _ := p.reach(p.ends, before)
	if len(p.lookaheads) >= mostLookaheads {
		clear(p.lookaheads)
	}
	p.lookaheads[word] = &lookahead{first, follow}
	return p.lookaheads[word]
}

// admits reports whether the rule of a try can go on before this word.
func (l *lookahead) admits(try *Instruction) bool {
	if try.Next != NoCategory {
		return l.first.has(try.Next)
	}
	return l.follow.has(try.Head)
}
