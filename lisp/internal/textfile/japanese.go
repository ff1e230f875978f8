package textfile

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// detectJapanese reports whether data is clearly Shift_JIS or EUC-JP.
//
// Validity is not enough: in Windows-1252, "élève" and "don’t" are valid
// Shift_JIS, and "ação" is valid EUC-JP. But such accidents give rare kanji,
// or lone ones in the middle of a Latin word, whereas Japanese comes in runs
// of kana and everyday kanji.
func detectJapanese(data []byte) (charset, bool) {
	// EUC-JP is often valid Shift_JIS, but the reverse is rare.
	for _, c := range []charset{eucJP, shiftJIS} {
		if japaneseScore(c, data) > 0 {
			return c, true
		}
	}
	return 0, false
}

// A run is a stretch of characters outside ASCII.
type run struct {
	length   int
	telling  int  // characters that Western text seldom spells by accident
	decisive bool // it has one that Western text never spells
	inWord   bool // an ASCII letter touches it
}

// weight is positive if the run looks Japanese, negative if it looks Western.
func (r run) weight() int {
	switch {
	case r.decisive, r.telling > 1, r.telling == 1 && !r.inWord:
		return r.length
	case r.inWord:
		return -r.length
	}
	return 0
}

// japaneseScore sums the weights of the runs; it is 0 if data is invalid in c.
func japaneseScore(c charset, data []byte) int {
	var (
		score   int
		current run
	)
	for len(data) > 0 {
		r, size := codecs[c].decode(data)
		switch {
		case r == invalid:
			return 0
		case r < utf8.RuneSelf:
			letter := unicode.IsLetter(r)
			current.inWord = current.inWord || letter
			score += current.weight()
			current = run{inWord: letter}
		default:
			current.add(c, r, data[:size])
		}
		data = data[size:]
	}
	return score + current.weight()
}

func (r *run) add(c charset, char rune, spelling []byte) {
	r.length++
	if len(spelling) != 2 || !isEveryday(c, spelling[0]) {
		return
	}
	if unicode.Is(unicode.Hiragana, char) || isUnusedInWindows1252(spelling[0]) {
		r.decisive = true
	}
	if unicode.Is(unicode.Katakana, char) || !looksWestern(spelling[0], spelling[1]) {
		r.telling++
	}
}

// isEveryday reports whether lead begins punctuation, a full-width letter,
// kana, or a kanji of JIS level 1.
func isEveryday(c charset, lead byte) bool {
	if c == shiftJIS {
		return 0x81 <= lead && lead <= 0x83 || 0x88 <= lead && lead <= 0x98
	}
	return 0xA1 <= lead && lead <= 0xA5 || 0xB0 <= lead && lead <= 0xCF
}

func isUnusedInWindows1252(b byte) bool {
	return bytes.IndexByte([]byte{0x81, 0x8D, 0x8F, 0x90, 0x9D}, b) >= 0
}

// looksWestern spots a quote or dash before ASCII, a doubled sign as in a
// ruled line, and a sign beside a no-break space.
func looksWestern(lead, trail byte) bool {
	return trail < utf8.RuneSelf || trail == lead || trail == 0xA0
}
