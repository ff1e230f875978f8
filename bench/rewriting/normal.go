package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An engine is a command that gives a normal form. Its output has the answer and
// the count of rewrites where its pattern has the groups of those names.
type engine struct {
	command []string
	output  *regexp.Regexp
}

var (
	natOutput   = regexp.MustCompile(`^(?P<answer>.*)\n; cost \d+, (?P<rewrites>\d+) steps`)
	maudeOutput = regexp.MustCompile(`(?s)rewrites: (?P<rewrites>\d+).*result T: (?P<answer>.*)Bye`)
	word        = regexp.MustCompile(`[a-z]+`)
)

// normalForms prints the table of normal mode beside Maude.
func normalForms() error {
	folder, err := os.MkdirTemp("", "rewriting")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	out, err := exec.Command("go", "build", "-o", filepath.Join(folder, "lisp38"), ".").CombinedOutput()
	if err != nil {
		return fmt.Errorf("building lisp38: %w\n%s", err, out)
	}
	fmt.Printf("\n%-26s %10s %8s %8s %6s\n", "normal mode, CPU ms", "rewrites", "Nat", "Maude", "ratio")
	for _, p := range problems() {
		row, err := p.compare(folder)
		if err != nil {
			return fmt.Errorf("%s: %w", p.title, err)
		}
		fmt.Printf("%-26s %s\n", p.title, row)
	}
	return nil
}

// compare returns a row of the table. The folder has lisp38, and takes the files that are run.
func (p problem) compare(folder string) (string, error) {
	rulesFile, maudeFile := filepath.Join(folder, "rules.nat"), filepath.Join(folder, "problem.maude")
	if err := p.write(rulesFile, maudeFile); err != nil {
		return "", err
	}
	nat := engine{[]string{filepath.Join(folder, "lisp38"), "nat", "solve", "--mode", "normal", rulesFile, p.form}, natOutput}
	ours, steps, err := nat.measure(p.answer)
	if err != nil {
		return "", fmt.Errorf("lisp38: %w", err)
	}
	row := fmt.Sprintf("%10d %8d", steps, ours.Milliseconds())
	if _, err := exec.LookPath("maude"); err != nil {
		return row + "   (maude is not installed)", nil
	}
	// Maude recurses on the C stack, and the usual 8 MB are too few for these terms.
	maude := engine{[]string{"sh", "-c", `ulimit -s "$(ulimit -H -s)"; exec maude -no-banner -no-prelude -batch "$0"`, maudeFile}, maudeOutput}
	theirs, rewrites, err := maude.measure(p.answer)
	if err != nil {
		return "", fmt.Errorf("maude: %w", err)
	}
	if rewrites != steps {
		return "", fmt.Errorf("%d steps, but Maude takes %d", steps, rewrites)
	}
	return fmt.Sprintf("%s %8d %6.2f", row, theirs.Milliseconds(), ours.Seconds()/theirs.Seconds()), nil
}

// write puts the problem's rules in one file, and the whole of it in Maude's language in another.
func (p problem) write(rulesFile, maudeFile string) error {
	var rules []byte
	for _, name := range []string{"numbers", p.file} {
		text, err := os.ReadFile("bench/rewriting/rules/" + name + ".nat")
		if err != nil {
			return err
		}
		rules = append(rules, text...)
	}
	if err := os.WriteFile(rulesFile, rules, 0o600); err != nil {
		return err
	}
	return os.WriteFile(maudeFile, []byte(inMaude(string(rules), p.form)), 0o600)
}

// measure returns the least CPU time of three whole runs, each of which must give the answer.
func (e engine) measure(answer string) (best time.Duration, rewrites int, err error) {
	var times []time.Duration
	for range 3 {
		cmd := exec.Command(e.command[0], e.command[1:]...)
		out, err := cmd.CombinedOutput()
		if err != nil {
			return 0, 0, fmt.Errorf("%w: %.300s", err, out)
		}
		found := e.output.FindStringSubmatch(string(out))
		if found == nil || !slices.Equal(words(found[e.output.SubexpIndex("answer")]), words(answer)) {
			return 0, 0, fmt.Errorf("a wrong answer: %.300s", out)
		}
		rewrites, _ = strconv.Atoi(found[e.output.SubexpIndex("rewrites")])
		times = append(times, cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime())
	}
	return slices.Min(times), rewrites, nil
}

// words are all that tells terms apart, in either notation, as each operator has one arity.
func words(term string) []string { return word.FindAllString(strings.ToLower(term), -1) }
