\ Lists, after Peter Knaggs, "A List Toolkit".

package lists

include ring.fs
include storage.fs
include elements.fs
include searching.fs
include iterators.fs

' start-lists on-load
end-package
