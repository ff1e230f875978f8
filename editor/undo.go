package editor

import "lisp38/lisp"

func undoingCommands() []command {
	return []command{
		{name: "UNDO", syntax: "UNDO", help: "Takes back the last change, and goes to where it was made.",
			example: "(A B) (1 X) (2 Y) UNDO P => (X B)", run: func(s *session, _ call) error { return s.undo(1) }},
		{name: "!UNDO", syntax: "!UNDO", help: "Takes back every change.",
			example: "(A B) (1 X) (2 Y) !UNDO P => (A B)", run: func(s *session, _ call) error { return s.undo(many) }},
	}
}

// undo takes back up to n steps. It stops at one whose cells something else has
// changed since, for restoring those could make any nonsense of the list.
func (s *session) undo(n int) error {
	h := s.history
	if len(h.steps) == 0 {
		return s.in.Println("nothing to undo")
	}
	for undone := 0; undone < n && len(h.steps) > 0; undone++ {
		last := h.steps[len(h.steps)-1]
		if !revert(s.in, last.writes) {
			why := s.stepName(last.form) + " cannot be undone: its cells were changed outside the editor"
			if undone == 0 {
				return failure(why)
			}
			return s.in.Println(why)
		}
		s.chain, h.steps = last.chain, pop(h.steps)
		if err := s.in.Println(s.stepName(last.form) + " UNDONE"); err != nil {
			return err
		}
	}
	return nil
}

// stepName returns a command without its arguments: (-2) for (-2 X), N for (N X).
func (s *session) stepName(form lisp.Value) string {
	switch head := s.in.Car(form); {
	case !form.IsCons():
		return s.in.Format(form)
	case head.IsNumber():
		return "(" + s.in.Format(head) + ")"
	default:
		return s.in.FormatTo(head, briefDepth)
	}
}
