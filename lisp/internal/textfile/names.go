package textfile

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// encodingNames lists what each name may mean: two charsets where it leaves
// the byte order open. The first of each row's names is the one to suggest.
var encodingNames = []struct {
	names    []string
	charsets []charset
}{
	{[]string{"utf-8", "utf-8-sig", "ascii", "us-ascii"}, []charset{utf8Charset}},
	{[]string{"utf-16", "ucs-2"}, []charset{utf16LE, utf16BE}},
	{[]string{"utf-16le"}, []charset{utf16LE}},
	{[]string{"utf-16be"}, []charset{utf16BE}},
	{[]string{"utf-32", "ucs-4"}, []charset{utf32LE, utf32BE}},
	{[]string{"utf-32le"}, []charset{utf32LE}},
	{[]string{"utf-32be"}, []charset{utf32BE}},
	{[]string{"shift_jis", "sjis", "cp932", "ms932", "windows-31j"}, []charset{shiftJIS}},
	{[]string{"euc-jp", "ujis"}, []charset{eucJP}},
	{[]string{"windows-1252", "cp1252"}, []charset{windows1252}},
	{[]string{"latin-1", "iso-8859-1"}, []charset{latin1}},
	{[]string{"latin-9", "iso-8859-15"}, []charset{latin9}},
	{[]string{"mac-roman", "macintosh"}, []charset{macRoman}},
}

// CheckEncoding returns an error unless [Decode] takes name. Case, hyphens and
// underscores do not matter, and the empty name asks for detection.
func CheckEncoding(name string) error {
	if name == "" {
		return nil
	}
	_, err := named(name, nil)
	return err
}

// named returns the charset that name means for data.
func named(name string, data []byte) (charset, error) {
	matches := func(known string) bool { return foldName(known) == foldName(name) }
	var suggestions []string
	for _, row := range encodingNames {
		if slices.ContainsFunc(row.names, matches) {
			return likeliest(row.charsets, data), nil
		}
		suggestions = append(suggestions, row.names[0])
	}
	return 0, fmt.Errorf("unknown encoding %q: use one of %s", name, strings.Join(suggestions, ", "))
}

func foldName(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '-' || r == '_' || r == ' ' {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}
