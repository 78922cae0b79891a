\ The Floating-Point word set, in IEEE 754 single precision.

package float
uses assembler

paged       include macros.fs
near        include stack.fs

\ The machine code, its tables and the words that read them share a page.
exportable  6400 room-in-page
include rounding.fs
include add.fs
include multiply.fs
include divide.fs
include compare.fs
include integers.fs
include wide.fs
include series.fs

include roots.fs
include logarithms.fs
include trigonometry.fs
include memory.fs
include big.fs
include reading.fs
include printing.fs

paged       include compiling.fs

' start-float on-load
end-package
