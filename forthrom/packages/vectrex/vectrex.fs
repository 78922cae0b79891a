\ The BIOS, under the names of Phillip Eaton's VecForth, and plain words for games above it.

package vectrex
uses assembler

include addresses.fs
include calls.fs
[defined] exporting [if] exportable [then]   \ a game that takes an xt needs the word's own code
include bios.fs

private
exportable table probe end-table paged
probe paged? constant live?   \ false in an exported game

include beam.fs
include sketch.fs
near include lines.fs

exportable
7000 room-in-page   \ the words of each group call each other, and share tables
include lists.fs
include shapes.fs
include figures.fs
include raster.fs
include text.fs
include font.fs

7000 room-in-page
include geometry.fs
include random.fs
include turning.fs
include world.fs
include models.fs

7000 room-in-page
include reference.fs
include controls.fs
include sound.fs
include frames.fs
include songs.fs
include samples.fs
include calibrate.fs

paged
include overlap.fs
include shape-compiler.fs
include model-compiler.fs
include sound-compiler.fs
include song-compiler.fs
include sample-compiler.fs
include prompt.fs

' start on-load
end-package
