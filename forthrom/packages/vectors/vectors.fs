\ Vectors and software vector chaining, after Anton Ertl.

package vectors
uses assembler
requires float

exportable  3500 room-in-page
include values.fs
include opcodes.fs
include trace.fs
include operations.fs
include elements.fs
include showing.fs

paged
include generators.fs
include loops.fs

\ The loops, and the routines that they call, share a page.
exportable  7700 room-in-page  code-page @ constant loops-page
include routines.fs
include bytes.fs
include words.fs
include longs.fs
include floats.fs
include bits.fs
code-page @ loops-page <> -8 ?throw

\ An exported game has neither the compiler nor the RAM for fused loops, so it stays simple.
dispatch paged? [if]
  paged  4000 room-in-page
  include fusion.fs
  include chaining.fs
  include listing.fs
[else]
  public
  : simple-vectors ( -- ) ;
  : chained-vectors ( -- ) ;
  : adaptive-vectors ( -- ) ;
  : chain-from ( u -- ) drop ;
  : free-fused-loops ( -- ) ;
  private
  : start-vectors ( -- ) vp0 vp ! ;
[then]

' start-vectors on-load
end-package
