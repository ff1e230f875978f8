package repl

import (
	"os"
	"os/signal"
	"sync"
)

// OnInterrupt calls f, on another goroutine, for each SIGINT until stop is
// called. Once stop returns, f is not running; so f must not call it.
func OnInterrupt(f func()) (stop func()) {
	return onSignals(func(os.Signal) { f() }, os.Interrupt)
}

func onSignals(handle func(os.Signal), signals ...os.Signal) (stop func()) {
	received := make(chan os.Signal, len(signals))
	done := make(chan struct{})
	signal.Notify(received, signals...)
	go func() {
		defer close(done)
		for s := range received {
			handle(s)
		}
	}()
	return sync.OnceFunc(func() {
		signal.Stop(received)
		close(received)
		<-done
	})
}

// An event is a notice that can be waited for. Repeats merge until it is taken.
type event chan struct{}

func newEvent() event { return make(event, 1) }

func (e event) post() {
	select {
	case e <- struct{}{}:
	default:
	}
}

// take clears the event and reports whether it had been posted.
func (e event) take() bool {
	select {
	case <-e:
		return true
	default:
		return false
	}
}

// interrupts sends each SIGINT to the prompt if one is showing, and else to
// the running program.
type interrupts struct {
	arrived event
	stop    func()

	mu       sync.Mutex
	captured bool
}

func watchInterrupts(interruptProgram func()) *interrupts {
	in := &interrupts{arrived: newEvent()}
	in.stop = OnInterrupt(func() {
		in.mu.Lock()
		in.arrived.post()
		captured := in.captured
		in.mu.Unlock()
		if !captured && interruptProgram != nil {
			interruptProgram()
		}
	})
	return in
}

// capture keeps interrupts for a prompt. It reports whether the program has
// had one since the last prompt.
func (in *interrupts) capture() bool { return in.setCaptured(true) }

// release reports whether an interrupt came too late for the prompt to see.
func (in *interrupts) release() bool { return in.setCaptured(false) }

func (in *interrupts) setCaptured(captured bool) bool {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.captured = captured
	return in.arrived.take()
}
