\ Lists, after Peter Knaggs, "A List Toolkit".

package lists
: branch-target ( -- addr ) label ;   \ the assembler has a LABEL of its own
uses assembler

include ring.fs
include storage.fs
include elements.fs
include searching.fs
include iterators.fs
include lines.fs

' start-lists on-load
end-package
