package stroke

import "testing"

func TestJoinedFilesKeepTheirOwnStrokes(t *testing.T) {
	const second = ".SEGMENT DIGIT 1 ? \"b\"\n.PEN_DOWN\n２ 2\n.PEN_UP\n"
	const first = ".SEGMENT DIGIT 0 ? \"a\"\n.PEN_DOWN\n1 1\n.PEN_UP\n"
	samples, err := Read("joined", second+first)
	if err != nil || samples[0].Label != "b" || samples[0].Strokes[0][0] != (Point{2, 2}) {
		t.Errorf("got %v, %v", samples, err)
	}
}
