package native

import "testing"

// twoCodes returns codes that can be linked to, though not run.
func twoCodes() (e *Engine, a, b *Code) {
	e = &Engine{toGo: 100}
	return e, &Code{engine: e, byCall: 200}, &Code{engine: e, byCall: 300}
}

func TestDisconnectLeavesTheLinksToOtherCode(t *testing.T) {
	e, a, b := twoCodes()
	toA, toB, moved := e.NewLink(), e.NewLink(), e.NewLink()
	a.Connect(toA)
	b.Connect(toB)
	a.Connect(moved)
	b.Connect(moved)
	a.Disconnect()
	if *toA != e.noLink() || toB.entry != b.byCall || moved.entry != b.byCall {
		t.Errorf("the links are %v, %v and %v", *toA, *toB, *moved)
	}
}

// Two functions that are values may have the same place in a table.
func TestALinkThatChangesHandsIsNotListedWithoutEnd(t *testing.T) {
	e, a, b := twoCodes()
	shared, steady := e.NewLink(), e.NewLink()
	a.Connect(steady)
	for range 1000 {
		a.Connect(shared)
		b.Connect(shared)
	}
	if len(a.incoming) > 4 || len(b.incoming) > 4 {
		t.Errorf("%d and %d links are listed", len(a.incoming), len(b.incoming))
	}
	a.Connect(shared)
	a.Disconnect()
	if *shared != e.noLink() || *steady != e.noLink() {
		t.Errorf("the links are %v and %v", *shared, *steady)
	}
}
