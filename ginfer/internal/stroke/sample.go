// Package stroke reads samples of handwriting: UNIPEN, InkML, CSV, and
// S-expressions of chain codes or bracketed strings.
package stroke

// A Point is a place of the pen, as the file gives it.
type Point struct{ X, Y float64 }

// A Sample is one character. It has either Strokes or a Tree.
type Sample struct {
	Label   string // empty if the file gives none
	File    string
	Line    int
	Strokes [][]Point // none is empty
	Tree    *Tree
}

// A Tree is a bracketed string: a symbol, or two trees.
type Tree struct {
	Symbol      string
	Left, Right *Tree
}
