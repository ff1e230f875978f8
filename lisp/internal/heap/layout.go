package heap

import "unsafe"

// What machine code has to know of the heap.

// A Tag tells a type: a word w has it if w AND Mask is Bits.
type Tag struct{ Mask, Bits Value }

// The tags of the types in value.go.
var (
	SmallTag       = Tag{1, 1}
	SymbolTag      = Tag{tagMask, tagSymbol}
	CellTag        = Tag{tagMask, tagCell}
	BoxedTag       = Tag{tagMask, tagObject}
	JumpTag        = Tag{tagMask, tagJump}
	FloatTag       = Tag{kindMask, kindFloat}
	BigTag         = Tag{kindMask, kindBig}
	BoxedNumberTag = Tag{kindMask &^ (kindFloat ^ kindBig), kindFloat}
	StringTag      = Tag{kindMask, kindString}
	ArrayTag       = Tag{kindMask, kindArray}
	TableTag       = Tag{kindMask, kindTable}
)

// A Layout has the addresses of the heap's own words. Those stay put, but what
// they point to may move whenever Go runs.
type Layout struct {
	Cells              unsafe.Pointer // holds the address of the first cell
	Next, End          unsafe.Pointer // hold the run of free cells
	Watched            unsafe.Pointer // holds the address of a bit for each cell
	Symbols            unsafe.Pointer // of a pointer for each symbol
	Arrays             unsafe.Pointer // of a slice for each array
	Tables             unsafe.Pointer // of a pointer for each hash table
	Floats, FreeFloats unsafe.Pointer // are the slices of the floats, and of their free slots
	Spent, Budget      unsafe.Pointer // hold the bytes allocated, and those after which a collection is due
}

// The places of the fields of a symbol, a hash table and its entries.
const (
	SymbolPlist   = int(unsafe.Offsetof(Symbol{}.Plist))
	TableOddities = int(unsafe.Offsetof(Table{}.oddities))
	TableEntries  = int(unsafe.Offsetof(Table{}.entries))
	TableBuckets  = int(unsafe.Offsetof(Table{}.buckets))
	EntryKey      = int(unsafe.Offsetof(entry{}.key))
	EntryValue    = int(unsafe.Offsetof(entry{}.value))
	EntryNext     = int(unsafe.Offsetof(entry{}.next))
	EntryStride   = int(unsafe.Sizeof(entry{}))
)

// Layout returns h's.
func (h *Heap) Layout() Layout {
	return Layout{
		Cells: unsafe.Pointer(&h.base), Next: unsafe.Pointer(&h.next), End: unsafe.Pointer(&h.end),
		Watched: unsafe.Pointer(&h.watched), Symbols: unsafe.Pointer(&h.symbols.items),
		Arrays: unsafe.Pointer(&h.arrays.items), Tables: unsafe.Pointer(&h.tables.items),
		Floats: unsafe.Pointer(&h.floats.items), FreeFloats: unsafe.Pointer(&h.floats.free),
		Spent: unsafe.Pointer(&h.spent), Budget: unsafe.Pointer(&h.budget),
	}
}

// SymbolWith returns the symbol whose value cell this is.
func SymbolWith(cell *Value) *Symbol {
	return (*Symbol)(unsafe.Add(unsafe.Pointer(cell), -int(unsafe.Offsetof(Symbol{}.Value))))
}
