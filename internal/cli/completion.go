package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// extensions are those of the files that each command's first argument names.
var extensions = map[string][]string{
	"parse":        {"pl", "pamps", "cfg", "fcfg", "lsp"},
	"dcgo parse":   {"dcgo"},
	"dcgo unparse": {"dcgo"},
	"dcgo check":   {"dcgo"},
	"dcgo try":     {"dcgo"},
	"dcgo edit":    {"dcgo"},
	"nat solve":    {"nat"},
	"nat learn":    {"nat"},
	"nat eval":     {"nat"},
}

// teachCompletion tells the shell what cmd and its subcommands take.
func teachCompletion(cmd *cobra.Command) {
	if wanted := extensions[strings.TrimPrefix(cmd.CommandPath(), "lisp38 ")]; wanted != nil {
		cmd.ValidArgsFunction = func(_ *cobra.Command, earlier []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(earlier) > 0 {
				return nil, cobra.ShellCompDirectiveDefault
			}
			return wanted, cobra.ShellCompDirectiveFilterFileExt
		}
	}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if c, ok := flag.Value.(*choice); ok {
			cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag.Name, cobra.FixedCompletions(c.words, cobra.ShellCompDirectiveNoFileComp)))
		}
	})
	for _, sub := range cmd.Commands() {
		teachCompletion(sub)
	}
}
