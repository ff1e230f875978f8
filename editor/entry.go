package editor

import "lisp38/lisp"

const notEditable = "NOT EDITABLE"

// A fetcher returns the list that a name stands for, or says why there is none.
type fetcher func(in *lisp.Interp, name lisp.Value) (lisp.Value, error)

// editNamed returns a builtin that edits what fetch finds. Builtins of the same
// kind share what there is to undo.
func (e *editor) editNamed(fetch fetcher, kind string) func(*lisp.Interp, []lisp.Value) (lisp.Value, error) {
	return func(in *lisp.Interp, args []lisp.Value) (lisp.Value, error) {
		name := args[0]
		if in.Car(name) == in.Symbol("QUOTE") {
			name = in.Car(in.Cdr(name))
		}
		if !name.IsSymbol() || name == lisp.Nil {
			return lisp.Nil, in.Errorf(notEditable, name, "%s needs a name; EDITE edits any list", kind)
		}
		list, err := fetch(in, name)
		if err != nil {
			return lisp.Nil, err
		}
		h := e.archive.open(subject{kind, name}, list)
		defer h.trim()
		return name, e.edit(h, name, args[1:])
	}
}

// editList is EDITE. Its history is not archived, so it keeps no list alive.
func (e *editor) editList(in *lisp.Interp, args []lisp.Value) (lisp.Value, error) {
	list := args[0]
	if !list.IsCons() {
		return lisp.Nil, in.Errorf(notEditable, list, "only a list can be edited")
	}
	forms, ok := properList(in, args[1])
	if !ok {
		return lisp.Nil, in.Errorf("ARG NOT LIST", args[1], "the commands must be a proper list")
	}
	return list, e.edit(newHistory(list), list, forms)
}

func definitionOf(in *lisp.Interp, name lisp.Value) (lisp.Value, error) {
	definition, err := in.Call("GETD", name)
	switch {
	case err != nil || definition.IsCons():
		return definition, err
	case definition != lisp.Nil:
		return lisp.Nil, in.Errorf(notEditable, name, "a builtin has no list to edit")
	}
	if _, err := valueOf(in, name); err == nil {
		return lisp.Nil, in.Errorf(notEditable, name, "no function has this name (EDITV edits a variable)")
	}
	return lisp.Nil, in.Errorf(notEditable, name, "no function has this name")
}

func valueOf(in *lisp.Interp, name lisp.Value) (lisp.Value, error) {
	switch bound, err := in.Call("BOUNDP", name); {
	case err != nil:
		return lisp.Nil, err
	case bound == lisp.Nil:
		return lisp.Nil, in.Errorf(notEditable, name, "this variable has no value")
	}
	value, err := in.Eval(name)
	if err == nil && !value.IsCons() {
		err = in.Errorf(notEditable, name, "the value, %s, is not a list", in.Format(value))
	}
	return value, err
}

func propertiesOf(in *lisp.Interp, name lisp.Value) (lisp.Value, error) {
	properties, err := in.Call("GETPROPLIST", name)
	if err == nil && !properties.IsCons() {
		err = in.Errorf(notEditable, name, "this symbol has no properties")
	}
	return properties, err
}
