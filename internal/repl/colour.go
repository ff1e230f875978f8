package repl

import (
	"io"
	"os"
	"strings"

	"github.com/fatih/color"
)

type style uint8

const (
	plainStyle style = iota
	promptStyle
	bracketStyle
	errorStyle
	noteStyle
)

var attributes = [...][]color.Attribute{
	promptStyle:  {color.FgGreen, color.Bold},
	bracketStyle: {color.FgBlack, color.BgCyan},
	errorStyle:   {color.FgRed, color.Bold},
	noteStyle:    {color.Faint},
}

type palette struct{ enabled bool }

// paletteFor decides for each stream, where package color looks only at
// standard output.
func paletteFor(f *os.File) palette {
	return palette{os.Getenv("NO_COLOR") == "" && !isDumb() && isTerminal(f)}
}

func (p palette) paint(s style, text string) string {
	if !p.enabled || s == plainStyle {
		return text
	}
	c := color.New(attributes[s]...)
	c.EnableColor()
	return c.Sprint(text)
}

// PrintError writes an error's headline in colour and its detail, if any, dim.
// There is colour only if standard error is a terminal and NO_COLOR is unset.
// On a Terminal's own streams the error starts on a fresh line.
func PrintError(w io.Writer, headline, detail string) {
	if s, ok := w.(*stream); ok {
		s.output.finishLine()
	}
	p := paletteFor(os.Stderr)
	io.WriteString(w, p.paintLines(errorStyle, headline)+p.paintLines(noteStyle, detail))
}

// paintLines ends each line, with the colour off.
func (p palette) paintLines(s style, text string) string {
	var b strings.Builder
	for line := range strings.Lines(text) {
		b.WriteString(p.paint(s, strings.TrimSuffix(line, "\n")) + "\n")
	}
	return b.String()
}
