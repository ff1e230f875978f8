package editor

import (
	"slices"

	"lisp38/lisp"
)

func macroCommands() []command {
	return []command{
		{name: "M", shape: listed, least: 1, most: many, syntax: "(M name com...), (M (name) params com...)",
			help:    "Defines a command, without or with arguments. params is a list of names, or one name for all the arguments.",
			example: "(A B) (M (TWICE) (X) (N X X)) (TWICE C) P => (A B C C)", run: (*session).defineMacro},
	}
}

// A macro is a command that stands for others.
type macro struct {
	params lisp.Value // Nil, a list of symbols, or one that stands for all the arguments
	body   []lisp.Value
}

func (s *session) defineMacro(c call) error {
	definition, err := s.copy(c.form)
	if err != nil {
		return err
	}
	args := looseList(s.in, s.in.Cdr(definition))
	name, m, written := args[0], macro{body: args[1:]}, bare
	if name.IsCons() && len(args) > 1 && s.in.Cdr(name) == lisp.Nil {
		name, m, written = s.in.Car(name), macro{args[1], args[2:]}, listed
	}
	if !isName(name) || slices.ContainsFunc(looseList(s.in, m.params), func(v lisp.Value) bool { return !isName(v) }) {
		return c.command.misused()
	}
	key := spelling{s.in.Text(name), written}
	if key == (spelling{"OK", bare}) || key == (spelling{"STOP", bare}) || key == (spelling{"M", listed}) {
		return failf("%s cannot be redefined", key.name)
	}
	s.macros[key] = definition
	s.table.add(&command{name: key.name, shape: written, most: many, run: m.run,
		syntax: s.macroSyntax(name, m, written), help: "A macro: " + s.callText(call{form: definition})})
	return nil
}

func isName(v lisp.Value) bool { return v.IsSymbol() && v != lisp.Nil }

func (s *session) macroSyntax(name lisp.Value, m macro, written shape) string {
	if written == listed {
		name = s.in.Cons(name, m.params)
	}
	return s.in.Format(name)
}

// run puts the arguments for the parameters throughout the body. Missing ones
// are NIL.
func (m macro) run(s *session, c call) error {
	fillers := map[lisp.Value]filler{}
	params, args := m.params, s.in.Cdr(c.form)
	for ; params.IsCons(); params, args = s.in.Cdr(params), s.in.Cdr(args) {
		fillers[s.in.Car(params)] = always(s.in.Car(args))
	}
	if params != lisp.Nil {
		fillers[params] = always(args)
	}
	forms, _, err := s.fill(m.body, fillers)
	if err != nil {
		return err
	}
	return s.runAll(forms)
}
