\ The cycles and bytes of one program in each of the four object systems.
\ Run it with: forthrex-cli forth tests/benchmarks/forth/object-systems.fs

include timer.fs
internals >order

: heap-bytes ( -- u ) \ Those in use, apart from the return stack that the heap has fenced in.
  heap-high @ heap-low @ -  free-blocks begin @ ?dup while tuck @ - swap next-free repeat
  stack-floor @ if rp0 @ stack-floor @ - - then ;
: bytes-used ( -- u ) here heap-bytes + ;
previous

variable before
: .growth ( -- ) bytes-used  dup before @ - 9 .r  before ! ;
: start ( "package" -- ) parse-name 2dup type 7 over - spaces  bytes-used before !  needed .growth ;
: measure ( xt -- ) dup execute .growth  cycles 9 d.r ;

.( System     NEEDS  Program   Cycles   Object) cr
marker undo  start mcf  include ../../../assets/examples/objects/mcf.fs
' fly measure  0 0 rock another .growth cr  undo
marker undo  start neon  include ../../../assets/examples/objects/neon.fs
' fly measure  Rock another .growth cr  undo
marker undo  start oof  include ../../../assets/examples/objects/oof.fs
' fly measure  Rocks 0 0 Obj another .growth cr  undo
marker undo  start oforth  include ../../../assets/examples/objects/oforth.fs
' fly measure  oforth 0 0 Rock new drop forth .growth cr  undo
