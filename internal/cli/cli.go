// Package cli is the command line: flags and subcommands, and the assembly of
// an interpreter from the libraries.
package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"lisp38/lisp"
)

const version = "0.1.0"

// The exit statuses.
const (
	success    = 0
	failure    = 1
	wrongUsage = 2
)

// subcommands makes each subcommand, by name.
var subcommands = map[string]func(*settings) *cobra.Command{}

// Main runs the command line in os.Args, and returns the exit status.
func Main() int {
	putOffFirstCollection()
	cmd, err := execute(newRoot())
	if err == nil {
		return success
	}
	defer suggestCommand(os.Args[1:])
	exit, ran := errors.AsType[*lisp.Exit](err)
	if !ran {
		fmt.Fprintf(os.Stderr, "lisp38: %v\nTry '%s --help'.\n", err, cmd.CommandPath())
		return wrongUsage
	}
	if exit.Err != nil && !errors.Is(exit.Err, syscall.EPIPE) {
		fmt.Fprintln(os.Stderr, "lisp38:", exit.Err)
	}
	return exit.Status
}

// suggestCommand follows a failure, if the first argument is no file and is nearly a subcommand.
func suggestCommand(args []string) {
	if len(args) == 0 || subcommands[args[0]] != nil || len(args[0]) < 3 || strings.ContainsAny(args[0], "-./") {
		return
	}
	for _, path := range []string{args[0], args[0] + ".lsp"} {
		if _, err := os.Stat(path); err == nil {
			return
		}
	}
	// Two changes would turn too many short words into fmt or nat.
	names := &cobra.Command{SuggestionsMinimumDistance: min(2, len(args[0])/2)}
	otherNames := map[string][]string{"fmt": {"format"}, "check": {"lint"}}
	for name := range subcommands {
		names.AddCommand(&cobra.Command{Use: name, SuggestFor: otherNames[name], Run: func(*cobra.Command, []string) {}})
	}
	if near := names.SuggestionsFor(args[0]); len(near) > 0 {
		fmt.Fprintf(os.Stderr, "lisp38: %q is neither a file nor a command; did you mean 'lisp38 %s'?\n", args[0], slices.Min(near))
	}
}

// A command returns a *lisp.Exit if it ran and failed. Any other error is the
// command line's fault.
func newRoot() *cobra.Command {
	var showVersion bool
	settings := &settings{heap: 2 << 30}
	run := runFlags{settings: settings}
	root := &cobra.Command{
		Use:   "lisp38 [FILE...]",
		Short: "A LISP 1.5/Interlisp system for classic symbolic AI",
		Long: `A LISP 1.5/Interlisp system for classic symbolic AI.

With no arguments, lisp38 is a REPL. Given files, it loads them in order,
stopping at the first error, and shows only what they print.`,
		Example: `  lisp38
  lisp38 program.lsp
  lisp38 program.lsp -e '(MAIN 10)' -i
  lisp38 --evalquote deck.job
  echo '(PLUS 1 2)' | lisp38`,
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,
		RunE: func(cmd *cobra.Command, files []string) error {
			if showVersion {
				fmt.Fprintln(cmd.OutOrStdout(), "lisp38", version)
				return nil
			}
			if run.evalquote && len(files) == 0 {
				return errors.New("--evalquote needs the file of a deck")
			}
			run.files = files
			return settings.withSession(run.entersREPL() || run.breaks, run.do)
		},
	}
	// Cobra's own version flag needs text/template, which adds megabytes.
	root.Flags().BoolVar(&showVersion, "version", false, "print the version")
	root.Flags().StringArrayVarP(&run.forms, "eval", "e", nil, "evaluate `FORMS` after the files, printing each value")
	root.Flags().BoolVarP(&run.interactive, "interactive", "i", false, "enter the REPL afterwards")
	root.Flags().BoolVar(&run.breaks, "break", false, "stop at a prompt where an error happens")
	root.Flags().BoolVar(&run.noInit, "no-init", false, "do not load the init file, which a REPL on a terminal does")
	root.Flags().BoolVar(&run.evalquote, "evalquote", false, "run the files as LISP 1.5 decks, printing each pair's value")
	root.Flags().StringVar(&run.dialect, "dialect", "", "read the files, -e and the prompt in the dialect `NAME`: interlisp or maclisp")
	root.PersistentFlags().Var(&settings.heap, "heap", "the most live data, such as 500M or 4G")
	root.PersistentFlags().BoolVar(&settings.native, "native", true, "turn hot functions into machine code, where that can be done")
	root.PersistentFlags().StringVar(&settings.encoding, "encoding", "", "read files in the encoding `NAME` (default: detect it)")
	// Only those that may be wanted are made, which shortens start-up.
	given := func(word string) bool { return slices.Contains(os.Args[1:], word) }
	all := slices.ContainsFunc([]string{"help", "-h", "--help", "completion", cobra.ShellCompRequestCmd, cobra.ShellCompNoDescRequestCmd}, given)
	for name, subcommand := range subcommands {
		if all || given(name) {
			root.AddCommand(subcommand(settings))
		}
	}
	if all {
		teachCompletion(root)
	}
	return root
}
