\ Counted loops. THIS-LOOP is part of a path's state, so I, LEAVE and UNLOOP find the loop whose cells
\ are really there, under any locals. A package can add its own kind of loop.

private
: loop-position ( loop -- position ) p.rdepth path@ ;

: live-loop ( n -- loop ) \ The nth loop outwards, not counting those that UNLOOP has dropped.
  ?own-token  this-loop @ begin dup 0= -26 ?throw  over while p.outer path@  swap 1- swap repeat nip ;

: pushed-over ( loop -- u ) \ The bytes that the program itself has pushed on top of a loop's cells.
  >r pushed-bytes this-loop @
  begin dup r@ <> while tuck p.pushed path@ + swap p.outer path@ repeat drop rdrop ;

: new-loop ( tag -- loop ) \ Its label, with another for the place after it.
  open-structure  orig-tag new-label over p.out path! ;

: enter-loop ( loop index-xt bytes -- loop ) \ The loop's bytes have just gone on the return stack.
  rot >r  dup r@ p.bytes path!  pushed-bytes swap - 0 max r@ p.pushed path!  r@ p.index path!
  this-loop @ r@ p.outer path!  r@ this-loop !  r@ save-path  r> ;

: forget-loop ( loop -- )
  p.outer path@ this-loop !  rdepth @ frame @ min frame ! ;

: unloop, ( loop -- )
  ?cut  rdepth @ over loop-position - over p.bytes path@ +  over pushed-over drop-frame  forget-loop ;

: leaving ( loop xt -- ) \ Run xt ( loop -- ) on a path that leaves the loop, then go on inside it.
  rdepth @ frame @ 2>r this-loop @ >r  execute  r> this-loop !  2r> frame ! rdepth ! ;

: leave-loop ( loop -- ) dup unloop,  p.out path@ jump-to ;

: close-loop ( loop -- ) \ After its last branch back: drop its cells, and meet any LEAVE.
  deadness @ over take-path deadness !  dup unloop,  p.out path@ -1 over used arrive ;

: counted-loop ( -- loop )
  loop-tag new-loop  dup 0 do-op add-node  4 rdepth +!  0 4 enter-loop ;

: skip-loop ( loop -- ) -4 rdepth +!  dup forget-loop  p.out path@ join ;

: end-loop ( do-sys op -- ) >r loop-tag close-structure  dup r> go-back  branched on  close-loop ;

: index-of, ( n -- )
  live-loop dup p.index path@ ?dup if swap loop-position swap execute
  else dup pushed-over index-op node, then ;

public
: do ( limit start -- ) \ Start a loop whose index runs from start up to just below limit.
  counted-loop dup loop-head ; directive
: ?do ( limit start -- ) \ DO, but skip the loop if start equals limit.
  counted-loop  dup ['] skip-loop leaving  dup p.out path@ 0 skip-op add-node  dup loop-head ; directive
: loop ( -- ) \ Add one to the index, and go round again unless it has reached the limit.
  loop-op end-loop ; directive
: +loop ( n -- ) \ Add n to the index, and go round again unless it crossed the limit.
  +loop-op end-loop ; directive
: i ( -- n ) \ The index of the innermost loop.
  0 index-of, ; directive
: j ( -- n ) \ The index of the loop around the innermost.
  1 index-of, ; directive
: k ( -- n ) \ The index of the third loop outwards.
  2 index-of, ; directive
: unloop ( -- ) \ Drop the innermost loop's cells, before an EXIT.
  0 live-loop unloop, ; directive
: leave ( -- ) \ Leave the innermost loop at once.
  0 live-loop ['] leave-loop leaving ; directive
