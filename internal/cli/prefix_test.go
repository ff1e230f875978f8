package cli

import (
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	// A string, a comment, or a character that % makes ordinary.
	notCode = regexp.MustCompile(`(?s)"(?:%.|[^"%])*"|;[^\n]*|%.`)
	// The places where a module's own name belongs.
	moduleNames = regexp.MustCompile(`\((?:MODULE|IN-MODULE) [^\s()]+|\(USES[^()]*\)`)
	// A symbol with a dot in it.
	dottedName = regexp.MustCompile("(?:^|[\\s()'`,@])([A-Z0-9]+\\.[^\\s()]+)")
)

// fullNames returns the full names in the code of text that start with the prefix.
func fullNames(text, prefix string) (names []string) {
	code := moduleNames.ReplaceAllString(notCode.ReplaceAllString(text, " "), " ")
	for _, match := range dottedName.FindAllStringSubmatch(code, -1) {
		if strings.HasPrefix(match[1], prefix) {
			names = append(names, match[1])
		}
	}
	return names
}

func TestFullNamesAreFoundOnlyInCode(t *testing.T) {
	text := `(MODULE A.B "see A.HELP" (USES A.C
		A.D)) ; A.COMMENT
		(DE F () (A.CALLED '%; 'A.QUOTED "50%% of %"A.TEXT%"" B.OTHER BA.X))`
	if got := strings.Join(fullNames(text, "A."), " "); got != "A.CALLED A.QUOTED" {
		t.Errorf("got %s", got)
	}
}

// A library reaches its own modules by USES, where check can see a circle. A
// dialect tells its functions from those that they replace by OWN.
func TestNoLibraryFileCarriesItsOwnPrefix(t *testing.T) {
	for _, prefix := range strings.Fields("PP. CALLS. GINFER. LOGIC. PAMPS. DCGO. NAT. DECK. L15. INTERLISP. MACLISP.") {
		files := filesOfLibraryWith(prefix)
		if len(files) == 0 {
			t.Errorf("no file was read for %s", prefix)
		}
		for name, text := range files {
			for _, full := range fullNames(text, prefix) {
				t.Errorf("%s has %s", name, full)
			}
		}
	}
}

// filesOfLibraryWith returns the text of each Lisp file of the library that has the prefix.
func filesOfLibraryWith(prefix string) map[string]string {
	files := map[string]string{}
	for _, library := range libraries {
		if !slices.Contains(library.Names, prefix) {
			continue
		}
		names, _ := fs.Glob(library.Files, "*.lsp")
		inFolders, _ := fs.Glob(library.Files, "*/*.lsp")
		for _, name := range append(names, inFolders...) {
			text, _ := fs.ReadFile(library.Files, name)
			files[name] = string(text)
		}
	}
	return files
}
