package cli

import (
	"io"
	"time"

	"github.com/schollz/progressbar/v3"
)

// patience is how long a task runs before it gets a bar.
const patience = 300 * time.Millisecond

// A progress draws a bar for the task in hand, and removes it at the end.
type progress struct {
	w       io.Writer
	task    string
	started time.Time
	bar     *progressbar.ProgressBar
}

// A bar is only a courtesy, so errors in drawing one are dropped.
func (p *progress) show(task string, done, total int) {
	if task != p.task || done >= total {
		p.clear()
		p.task, p.started = task, time.Now()
	}
	if done >= total {
		p.task = ""
		return
	}
	if p.bar == nil && time.Since(p.started) > patience {
		p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(p.w), progressbar.OptionSetDescription(task),
			progressbar.OptionSetWidth(30), progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
			progressbar.OptionThrottle(50*time.Millisecond))
	}
	if p.bar != nil {
		_ = p.bar.Set(done)
	}
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
		p.bar = nil
	}
}
