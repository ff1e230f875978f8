package editor

import (
	"slices"

	"lisp38/lisp"
)

// What is remembered between sessions is bounded, because it keeps deleted
// structure from the collector. Within a session, nothing is forgotten.
const (
	keptSubjects = 100
	keptSteps    = 1000
)

// A step is all that one command changed.
type step struct {
	form   lisp.Value // the command
	chain  *link      // as it was before
	writes []write
}

// A history is the steps that can be undone on one list, oldest first.
type history struct {
	top   *link
	steps []step
}

func newHistory(list lisp.Value) *history { return &history{top: &link{expr: list}} }

func (h *history) record(st step) { h.steps = append(h.steps, st) }

func (h *history) trim() { h.steps = slices.Delete(h.steps, 0, max(0, len(h.steps)-keptSteps)) }

// A subject is a symbol's definition, value or property list.
type subject struct {
	kind string
	name lisp.Value
}

// An archive has the histories of the subjects edited last, oldest first.
type archive []dossier

type dossier struct {
	subject subject
	history *history
}

// open returns the subject's history: a new one unless the subject is still the
// list that was edited before.
func (a *archive) open(of subject, list lisp.Value) *history {
	h := newHistory(list)
	if i := slices.IndexFunc(*a, func(d dossier) bool { return d.subject == of }); i >= 0 {
		if old := (*a)[i].history; old.top.expr == list {
			h = old
		}
		*a = slices.Delete(*a, i, i+1)
	} else if len(*a) == keptSubjects {
		*a = slices.Delete(*a, 0, 1)
	}
	*a = append(*a, dossier{of, h})
	return h
}
