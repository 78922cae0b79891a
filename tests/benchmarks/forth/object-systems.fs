\ The cycles and bytes of one program in each of the four object systems.

require table.fs
internals >order

: allocated-bytes ( -- u ) \ Those in use, apart from the return stack that the heap has fenced in.
  heap-high @ heap-low @ -  free-blocks begin @ ?dup while tuck @ - swap next-free repeat
  stack-floor @ if rp0 @ stack-floor @ - - then ;
: bytes-used ( -- u ) here allocated-bytes + ;
previous

variable before
: .growth ( -- ) bytes-used  dup before @ - number|  before ! ;
: start ( "package" -- ) parse-name 2dup code|  bytes-used before !  needed .growth ;
: measure ( xt -- ) dup execute .growth  cycles figure| ;

heading Package | Bytes for `NEEDS` | Bytes for the program | Cycles for `FLY` | Bytes for one more rock
marker undo  start mcf  include ../../../assets/examples/objects/mcf.fs
' fly measure  0 0 rock another .growth cr  undo
marker undo  start neon  include ../../../assets/examples/objects/neon.fs
' fly measure  Rock another .growth cr  undo
marker undo  start oof  include ../../../assets/examples/objects/oof.fs
' fly measure  Rocks 0 0 Obj another .growth cr  undo
marker undo  start oforth  include ../../../assets/examples/objects/oforth.fs
' fly measure  oforth 0 0 Rock new drop forth .growth cr  undo
