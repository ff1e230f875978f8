package cli

import (
	"github.com/spf13/cobra"

	"lisp38/nat"
)

func init() {
	libraries = append(libraries, nat.Library)
	subcommands["nat"] = func(s *settings) *cobra.Command {
		return group("nat", "Rewrite by rules, prove forms equal, and learn rules from examples", natSolve(s), natLearn(s), natEval(s))
	}
}

const loadHelp = "first load the Lisp `FILE`, for the functions that rules name"

func natSolve(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve RULES PROBLEM",
		Short: "Rewrite a problem to the goal, or to its smallest form",
		Long: `Rewrite a problem to the goal, or to its smallest form, at the least cost.

That is the mode least, which tries every order of the rules. --mode normal runs them
as a program, innermost part first, until none applies. --mode equal takes them as
equations, and suits laws that reorder a form or make it larger.

PROBLEM is a Lisp form, which is not evaluated; - reads it from standard input. The
exit status is 1 if the goal is not reached. In Lisp, this is (NAT-SOLVE-TEXT RULES
PROBLEM OPTIONS), and (NAT-SOLVE RULES PROBLEM OPTIONS) takes and gives lists.`,
		Example: "  lisp38 nat solve algebra.nat '((x * 1) + 0)' --explain",
		Args:    cobra.ExactArgs(2),
	}
	flags := cmd.Flags()
	flags.String("mode", "", "`MODE` is least (default), normal or equal")
	flags.String("goal", "", "the answer must be `FORM`")
	flags.Int("limit", 0, "stop after `N` steps (default 50000, or 100000 in the mode equal,\n"+
		"and 2 for each cell of the problem; none in the mode normal)")
	flags.String("priority", "", "order the agenda by the Lisp function `FN`")
	flags.String("cost", "", "in the mode equal, give the form for which the Lisp function `FN` is least")
	flags.StringArray("load", nil, loadHelp)
	flags.Bool("apart", false, "rewrite equal results one by one, so that each gets its own values from undefined:")
	flags.Bool("json", false, "print the answer, cost, steps and derivations as JSON")
	flags.Bool("explain", false, "list the rewrites that lead to the answer")
	flags.Bool("trace", false, "print each step, or in the mode equal each round")
	flags.Bool("shared", false, "print the shared form")
	flags.Bool("dot", false, "print a Graphviz graph of the steps, and nothing else")
	for _, listing := range []string{"explain", "trace", "shared"} {
		cmd.MarkFlagsMutuallyExclusive("json", "dot", listing)
	}
	return s.asking(cmd, "NAT-SOLVE-TEXT")
}

func natLearn(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "learn RULES PAIRS -o OUT",
		Short: "Learn rules that solve the pairs without search",
		Long: `Learn rules that solve the pairs without search.

PAIRS holds (PROBLEM ANSWER) lists. What is added and deleted is printed, with the
reasons. In Lisp, this is (NAT-LEARN-FILE RULES PAIRS OPTIONS), and (NAT-LEARN RULES
PAIRS OPTIONS) gives the rules as a list.`,
		Example: "  lisp38 nat learn algebra.nat algebra.pairs -o learned.nat",
		Args:    cobra.ExactArgs(2),
	}
	flags := cmd.Flags()
	output := flags.StringP("output", "o", "", "write the learned rules to `OUT`")
	flags.Int("limit", 0, "take at most `N` steps from each end of a pair (default 5000)")
	flags.StringArray("load", nil, loadHelp)
	flags.Bool("explain", false, "list each pair's cheapest path")
	cobra.CheckErr(cmd.MarkFlagRequired("output"))
	cmd.PreRunE = sparingInputs(output)
	return s.asking(cmd, "NAT-LEARN-FILE")
}

func natEval(s *settings) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "eval RULES PAIRS",
		Short: "Score rules on pairs: the share solved and the steps taken",
		Long: `Score rules on pairs: the share solved and the steps taken.

PAIRS holds (PROBLEM ANSWER) lists, best ones that learning was not shown. Each problem
is solved with no goal, and each miss is printed. In Lisp, this is (NAT-EVAL-FILE RULES
PAIRS OPTIONS), and (NAT-EVAL RULES PAIRS OPTIONS) gives the score as a list.`,
		Example: "  lisp38 nat eval learned.nat algebra.held-out",
		Args:    cobra.ExactArgs(2),
	}
	flags := cmd.Flags()
	flags.String("mode", "", "solve in `MODE`: least (default), normal or equal")
	flags.Int("limit", 0, "stop each problem after `N` steps (default as for solve)")
	flags.StringArray("load", nil, loadHelp)
	flags.Bool("json", false, "print the score and the misses as JSON")
	return s.asking(cmd, "NAT-EVAL-FILE")
}
