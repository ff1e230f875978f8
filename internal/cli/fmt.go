package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"lisp38/lisp"
	"lisp38/prettyprint"
)

func init() {
	libraries = append(libraries, prettyprint.Library)
	subcommands["fmt"] = fmtCommand
}

type fmtFlags struct {
	write, list bool
}

func fmtCommand(s *settings) *cobra.Command {
	var flags fmtFlags
	cmd := &cobra.Command{
		Use:   "fmt [-w] [-l] FILE...",
		Short: "Lay out Lisp source",
		Long: `Lay out Lisp source to 80 columns, and print it.

Comments, letter case, quotation marks and your own line breaks stay. A file
that cannot be read is reported and left as it is; the others are still done.`,
		Example: `  lisp38 fmt program.lsp
  lisp38 fmt -w *.lsp
  lisp38 fmt -l *.lsp`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, files []string) error {
			return s.withSession(false, func(in *lisp.Interp) error { return flags.formatAll(in, files) })
		},
	}
	cmd.Flags().BoolVarP(&flags.write, "write", "w", false, "rewrite the files instead of printing them")
	cmd.Flags().BoolVarP(&flags.list, "list", "l", false, "only name the files whose layout differs; without -w, exit 1 if any does")
	return cmd
}

func (f fmtFlags) formatAll(in *lisp.Interp, files []string) error {
	var outcome error
	for _, file := range files {
		changed, err := f.format(in, file)
		bad, isBad := errors.AsType[*lisp.Error](err)
		if isBad && !errors.Is(err, lisp.ErrInterrupted) {
			_, err = in.Call("WARN", in.NewString(formatComplaint(file, bad)))
		} else if changed && f.list {
			err = in.Println(file)
		}
		if err != nil {
			return err
		}
		if isBad || changed && f.list && !f.write {
			outcome = &lisp.Exit{Status: failure}
		}
	}
	return outcome
}

func (f fmtFlags) format(in *lisp.Interp, file string) (changed bool, err error) {
	mode := lisp.Nil
	if f.write {
		mode = in.Symbol("WRITE")
	} else if f.list {
		mode = in.Symbol("CHECK")
	}
	v, err := in.Call("FORMAT-FILE", in.NewString(file), mode)
	return err == nil && v != lisp.Nil, err
}

// formatComplaint is one line that starts with the file. It leaves out the
// function that failed, which is the formatter's and not the user's.
func formatComplaint(file string, e *lisp.Error) string {
	line := e.Detail
	if i := strings.LastIndex(line, ", in "); i >= 0 {
		line = line[:i]
	}
	if !strings.HasPrefix(line, file+":") {
		line = file + ": " + line
	}
	return line
}
