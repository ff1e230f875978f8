package lisp_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"lisp38/lisp"
)

func Example() {
	in, err := lisp.New(lisp.Options{Stdout: os.Stdout})
	if err != nil {
		log.Fatal(err)
	}
	in.Define(lisp.Builtin{Name: "SHOUT", Params: "X", Help: "X in capitals.",
		Fn: func(in *lisp.Interp, args []lisp.Value) (lisp.Value, error) {
			return in.NewString(strings.ToUpper(in.Text(args[0])) + "!"), nil
		}})
	v, err := in.EvalString(context.Background(), `(MAPCAR '("hello" "world") 'SHOUT)`)
	fmt.Println(in.Format(v), err)
	// Output: ("HELLO!" "WORLD!") <nil>
}

func ExampleInterp_EvalString_cancelled() {
	in, err := lisp.New(lisp.Options{})
	if err != nil {
		log.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Millisecond)
	defer cancel()
	_, err = in.EvalString(ctx, "(WHILE T)")
	fmt.Println(errors.Is(err, context.DeadlineExceeded))
	// Output: true
}
