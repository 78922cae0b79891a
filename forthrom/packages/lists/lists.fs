\ Lists, after Peter Knaggs, "A List Toolkit".

package lists
uses assembler

include ring.fs
include storage.fs
include elements.fs
include searching.fs
include iterators.fs
include lines.fs

' start-lists on-load
end-package
