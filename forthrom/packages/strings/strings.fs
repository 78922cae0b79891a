\ Strings and regular expressions, after Ulrich Hoffmann and Andrew Read,
\ "A descriptor based approach to Forth strings".

package strings
uses assembler

include pool.fs
include slices.fs
include editing.fs
include atoms.fs
include matcher.fs

' empty-pool on-load
end-package
