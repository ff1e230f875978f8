package editor

import (
	"math"
	"slices"
)

// A shape is a way of writing a command. One name may have several.
type shape int

const (
	bare       shape = iota // UP
	prefix                  // F PAT: takes the form after it
	listed                  // (F PAT T)
	number                  // 3: has no name
	numberList              // (3 X): has no name
)

// many is the most arguments of a command that takes any number.
const many = math.MaxInt

// A command is declared once, with all that help and completion say of it.
type command struct {
	name        string
	shape       shape
	least, most int // how many arguments follow the head of a list
	syntax      string
	help        string
	// example is a list, commands, " => ", and the last line that they print.
	example string
	// run may move the chain and change cells before it fails: the session puts
	// both back.
	run func(*session, call) error
}

func commands() []command {
	return slices.Concat(lookingCommands(), movingCommands(), findingCommands(),
		changingCommands(), undoingCommands(), leavingCommands())
}

func leavingCommands() []command {
	return []command{
		{name: "OK", syntax: "OK", help: "Leaves the editor.",
			example: "(A B) P OK (1) P => (A B)", run: func(*session, call) error { return finished }},
		{name: "STOP", syntax: "STOP", help: "Leaves the editor with an error. The changes are kept.",
			example: "(A B) P STOP (1) P => (A B)", run: func(*session, call) error { return stopped }},
	}
}

// A table finds commands by how they are written.
type table struct {
	entries map[spelling]*command
	words   []string // the names, sorted
}

type spelling struct {
	name  string
	shape shape
}

func newTable(commands []command) *table {
	t := &table{entries: make(map[spelling]*command, len(commands))}
	for i, c := range commands {
		t.entries[spelling{c.name, c.shape}] = &commands[i]
		if c.name != "" {
			t.words = append(t.words, c.name)
		}
	}
	slices.Sort(t.words)
	t.words = slices.Compact(t.words)
	return t
}

// find returns the command of this name in the first of the shapes that has
// one, or nil.
func (t *table) find(name string, shapes ...shape) *command {
	for _, shape := range shapes {
		if c := t.entries[spelling{name, shape}]; c != nil {
			return c
		}
	}
	return nil
}
