\ The BIOS, under the names of Phillip Eaton's VecForth, and plain words for games above it.

package vectrex
uses assembler

include addresses.fs
include calls.fs
[defined] exporting [if] exportable [then]   \ a game that takes an xt needs the word's own code
include bios.fs
paged
include sketch.fs

exportable
5000 room-in-page   \ these words call each other all the time, and share tables
include geometry.fs
include random.fs
include lines.fs
include shapes.fs
include text.fs
include controls.fs
include sound.fs
include frames.fs

paged
include shape-compiler.fs
include sound-compiler.fs
include prompt.fs

' start on-load
end-package
