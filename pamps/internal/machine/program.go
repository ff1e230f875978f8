// Package machine is the PAMPS machine of Uehara, Ochitani, Kakusho and Toyoda:
// it parses bottom-up and in parallel, by executing a compiled grammar.
//
// It knows nothing of Lisp. A [Program] holds the instructions, a [Host] solves
// the goals in braces, and a [Chart] is one sentence's goals and phrases.
// docs/pamps-machine.md explains the design.
package machine

// An Op says what an instruction does.
type Op uint8

// The instructions of a rule, and then those of a procedure.
const (
	Uvar  Op = iota // give the Argument to cell N, which has had no value
	Uref            // match the Argument with cell N
	Uint            // match the Argument with the number Term
	Uatom           // match the Argument with the atom Term
	Uskel           // match the Argument with the skeleton Term
	Init            // make the cells from Argument up to N undefined
	Neck            // complete a frame of N cells
	Gset            // save the Live cells, and wait for a phrase of Next; Term is what that inherits
	Solve           // save the Live cells, and go on with each solution of Term
	Pset            // make the phrase Term
	Call            // run the procedure of Head on that phrase

	TryL // begin, at Label, a rule for Head that goes on with Next
	TryD // begin, at Label, a rule for Head that has no other item
	TryC // resume, at Label, a rule that goes on with Next
	TryR // resume, at Label, a rule for Head at its last item
	TryE // begin, at Label, a rule for Head as soon as Head is expected
)

// A Category is a nonterminal or a word, as an index of [Program.Procedures].
type Category int32

const (
	// Sentence has one rule, whose one argument is the start term.
	Sentence Category = iota
	// AnyWord has a phrase for every word, which is its one argument.
	AnyWord
	// NoCategory is the Next of an instruction that has none.
	NoCategory Category = -1
)

// An Instruction has the operands that its Op names.
type Instruction struct {
	Op          Op
	Argument, N int32
	Term        Term
	Head, Next  Category
	Label       int32 // an index of Program.Code
	Live        []int32

	rule int32
	try  *Instruction // of a Gset: what resumes it
	owed int32        // of a Gset: the fewest words that the items after Next take
}

// A Procedure is what to try with a phrase of one category.
type Procedure struct {
	// Word is the word that this category stands for, or None.
	Word Term
	// Nullable is set if a phrase may be empty.
	Nullable bool
	// Inherits is set if the rules must be given the goal's arguments.
	Inherits bool
	Tries    []Instruction

	begins, expects []Instruction // the TryL and TryD of Tries, and the TryE
}

// A rule is a stretch of code that ends with a Call.
type rule struct {
	head  Category
	size  int32
	items []Category
}

// A Program is a compiled grammar. Fill in its fields, then call Link.
type Program struct {
	Terms      *Store
	Code       []Instruction
	Procedures []Procedure

	rules        []rule
	largestFrame int32
	dictionary   map[Term]Category
	relations
	lookaheads map[Category]*lookahead
}

// Link builds the dictionary and the relations between categories. It reports
// whether the code's rules and the procedures' instructions fit each other.
func (p *Program) Link() bool {
	if len(p.Procedures) <= int(AnyWord) || len(p.Code) == 0 || p.Code[len(p.Code)-1].Op != Call {
		return false
	}
	p.dictionary, p.lookaheads = map[Term]Category{}, map[Category]*lookahead{}
	p.relations = newRelations(len(p.Procedures))
	p.findRules()
	for c := range p.Procedures {
		if !p.linkProcedure(Category(c)) {
			return false
		}
	}
	p.relate()
	return p.linkGoals()
}

func (p *Program) findRules() {
	var r rule
	for pc := range p.Code {
		i := &p.Code[pc]
		i.rule = int32(len(p.rules))
		switch i.Op {
		case Neck:
			r.size, p.largestFrame = i.N, max(p.largestFrame, i.N)
		case Gset:
			r.items = append(r.items, i.Next)
		case Call:
			r.head = i.Head
			p.rules, r = append(p.rules, r), rule{}
		}
	}
}

func (p *Program) linkProcedure(c Category) bool {
	procedure := &p.Procedures[c]
	if procedure.Word != None {
		p.dictionary[procedure.Word] = c
	}
	for k, try := range procedure.Tries {
		if try.Label < 0 || int(try.Label) >= len(p.Code) {
			return false
		}
		switch try.Op {
		case TryL, TryD:
			procedure.begins = append(procedure.begins, try)
			r := &p.rules[p.Code[try.Label].rule]
			r.items = append([]Category{c}, r.items...)
			p.add(p.corners, try.Head, c)
		case TryE:
			procedure.expects = append(procedure.expects, try)
		case TryC, TryR:
			if try.Label == 0 {
				return false
			}
			p.Code[try.Label-1].try = &procedure.Tries[k]
		default:
			return false
		}
	}
	return true
}

func (p *Program) linkGoals() bool {
	var owed int32
	for pc := len(p.Code) - 1; pc >= 0; pc-- {
		switch i := &p.Code[pc]; {
		case i.Op == Call:
			owed = 0
		case i.Op == Gset && i.try == nil:
			return false
		case i.Op == Gset:
			if i.owed = owed; !p.Procedures[i.Next].Nullable {
				owed++
			}
		}
	}
	return true
}

func (p *Program) isWord(c Category) bool { return c == AnyWord || p.Procedures[c].Word != None }
