package textfile

import (
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

type charset uint8

const (
	utf8Charset charset = iota
	utf16LE
	utf16BE
	utf32LE
	utf32BE
	shiftJIS
	eucJP
	windows1252
	latin1
	latin9
	macRoman
)

func (c charset) String() string { return codecs[c].name }

// invalid is what a codec decodes from bytes that spell no character. It is
// not U+FFFD, which a Unicode file may hold.
const invalid rune = -1

// A codec converts one character at a time, because x/text's decoders replace
// bad bytes silently and do not say where they were.
type codec struct {
	name string
	// decode reads the start of data, which is not empty; size is at least 1.
	decode func(data []byte) (r rune, size int)
	// encode appends r to data and reports whether the charset has it.
	encode func(data []byte, r rune) ([]byte, bool)
}

var codecs = [...]codec{
	utf8Charset: {"UTF-8", decodeUTF8, encodeUTF8},
	utf16LE:     utf16Codec("UTF-16LE", binary.LittleEndian),
	utf16BE:     utf16Codec("UTF-16BE", binary.BigEndian),
	utf32LE:     utf32Codec("UTF-32LE", binary.LittleEndian),
	utf32BE:     utf32Codec("UTF-32BE", binary.BigEndian),
	shiftJIS:    multiByteCodec("Shift_JIS", japanese.ShiftJIS, shiftJISSize),
	eucJP:       multiByteCodec("EUC-JP", japanese.EUCJP, eucJPSize),
	windows1252: singleByteCodec("Windows-1252", charmap.Windows1252),
	latin1:      singleByteCodec("Latin-1", charmap.ISO8859_1),
	latin9:      singleByteCodec("Latin-9", charmap.ISO8859_15),
	macRoman:    singleByteCodec("Mac Roman", charmap.Macintosh),
}

func decodeUTF8(data []byte) (rune, int) {
	r, size := utf8.DecodeRune(data)
	if r == utf8.RuneError && size == 1 {
		return invalid, 1
	}
	return r, size
}

func encodeUTF8(data []byte, r rune) ([]byte, bool) { return utf8.AppendRune(data, r), true }

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

func utf16Codec(name string, order byteOrder) codec {
	decode := func(data []byte) (rune, int) {
		if len(data) < 2 {
			return invalid, len(data)
		}
		first := rune(order.Uint16(data))
		if !utf16.IsSurrogate(first) {
			return first, 2
		}
		if len(data) >= 4 {
			if r := utf16.DecodeRune(first, rune(order.Uint16(data[2:]))); r != utf8.RuneError {
				return r, 4
			}
		}
		return invalid, 2
	}
	encode := func(data []byte, r rune) ([]byte, bool) {
		var units [2]uint16
		for _, unit := range utf16.AppendRune(units[:0], r) {
			data = order.AppendUint16(data, unit)
		}
		return data, true
	}
	return codec{name, decode, encode}
}

func utf32Codec(name string, order byteOrder) codec {
	decode := func(data []byte) (rune, int) {
		if len(data) < 4 {
			return invalid, len(data)
		}
		if r := rune(order.Uint32(data)); utf8.ValidRune(r) {
			return r, 4
		}
		return invalid, 4
	}
	encode := func(data []byte, r rune) ([]byte, bool) { return order.AppendUint32(data, uint32(r)), true }
	return codec{name, decode, encode}
}

// singleByteCodec reads a byte that the table leaves out as the control
// character of that number, as browsers do, so that every file decodes.
func singleByteCodec(name string, table *charmap.Charmap) codec {
	decode := func(data []byte) (rune, int) {
		if r := table.DecodeByte(data[0]); r != utf8.RuneError {
			return r, 1
		}
		return rune(data[0]), 1
	}
	encode := func(data []byte, r rune) ([]byte, bool) {
		b, fits := table.EncodeRune(r)
		return append(data, b), fits
	}
	return codec{name, decode, encode}
}

// multiByteCodec takes a stateless superset of ASCII in which the first byte
// of a character gives its size.
func multiByteCodec(name string, table encoding.Encoding, sizeOf func(lead byte) int) codec {
	decode := func(data []byte) (rune, int) {
		if data[0] < utf8.RuneSelf {
			return rune(data[0]), 1
		}
		size := min(sizeOf(data[0]), len(data))
		decoded, err := table.NewDecoder().Bytes(data[:size])
		r, _ := utf8.DecodeRune(decoded)
		if err != nil || r == utf8.RuneError {
			return invalid, size
		}
		return r, size
	}
	encode := func(data []byte, r rune) ([]byte, bool) {
		if r < utf8.RuneSelf {
			return append(data, byte(r)), true
		}
		encoded, err := table.NewEncoder().Bytes(utf8.AppendRune(nil, r))
		return append(data, encoded...), err == nil
	}
	return codec{name, decode, encode}
}

func shiftJISSize(lead byte) int {
	if 0x81 <= lead && lead <= 0x9F || 0xE0 <= lead && lead <= 0xFC {
		return 2
	}
	return 1
}

func eucJPSize(lead byte) int {
	if lead == 0x8F {
		return 3
	}
	return 2
}
