package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"
)

// matchingFiles lists the paths that start with prefix, sorted, each folder
// with a slash after it. Case counts only if that leaves a match.
func matchingFiles(prefix string) []string {
	folder, base := filepath.Split(prefix)
	entries, _ := os.ReadDir(filepath.Clean(folder)) // a bad folder has no matches
	var names []string
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") || strings.HasPrefix(base, ".") {
			names = append(names, entry.Name())
		}
	}
	names = withPrefix(names, base)
	otherCase := func(name string) bool { return !strings.HasPrefix(name, base) }
	if exact := slices.DeleteFunc(slices.Clone(names), otherCase); len(exact) > 0 {
		names = exact
	}
	for i, name := range names {
		names[i] = folder + name
		if info, err := os.Stat(names[i]); err == nil && info.IsDir() {
			names[i] += "/"
		}
	}
	slices.Sort(names)
	return names
}

// extendPath returns as much of a path as the files agree on, and their names
// if there are several.
func extendPath(typed string, files []string) (path string, choices []string) {
	folder, _ := filepath.Split(typed)
	for _, file := range ifSeveral(files) {
		choices = append(choices, strings.TrimPrefix(file, folder))
	}
	if path = commonPrefix(files); utf8.RuneCountInString(path) < utf8.RuneCountInString(typed) {
		path = typed
	}
	return path, choices
}

func completeFileInString(d draft, start int) (draft, []string) {
	typed := unescape(d.text[start:d.cursor])
	files := matchingFiles(typed)
	if len(files) == 0 {
		return d, nil
	}
	path, choices := extendPath(typed, files)
	return d.replace(start, d.cursor, []rune(escapeInString(path))), choices
}

// completeFileAsAtom turns the atom into a string if the reader would split
// the path or lose its mixture of cases.
func completeFileAsAtom(d draft, start int, files []string) (draft, []string) {
	path, choices := extendPath(unescape(d.text[start:d.cursor]), files)
	if !survivesAsAtom(path) {
		isWhole := len(files) == 1 && !strings.HasSuffix(path, "/")
		if path = `"` + escapeInString(path); isWhole {
			path += `"`
		}
	}
	return d.replace(start, d.cursor, []rune(path)), choices
}

func survivesAsAtom(path string) bool {
	oneCase := path == strings.ToLower(path) || path == strings.ToUpper(path)
	return oneCase && !strings.ContainsFunc(path, isDelimiter) &&
		!strings.ContainsAny(path, quoteCharacters+string(escapeCharacter))
}
