\ Counted loops. Each open one has a record, so that I, LEAVE and UNLOOP can find its cells
\ under any locals, and so that a package can add its own kind of loop.

private
: loop-position ( loop -- addr ) ;
: loop-bytes ( loop -- addr ) 2 + ;
: loop-leaves ( loop -- addr ) 4 + ;   \ the last LEAVE's orig; each holds the one before
: loop-data ( loop -- addr ) 6 + ;
: loop-index ( loop -- addr ) 8 + ;    \ an xt ( position data -- ) that compiles the index

: loop# ( n -- loop ) /loop * loops + ;

: live-loop ( n -- loop ) \ The nth loop outwards, not counting those that UNLOOP has dropped.
  >r #loops @ begin
    1- dup first-loop @ < -26 ?throw
    dup loop# loop-position @ rdepth @ > 0= rdepth-lost @ or if r> 1- >r then
  r@ 0< until rdrop loop# ;

: open-loop ( index-xt data bytes -- ) \ The loop's bytes have just gone on the return stack.
  #loops @ most-loops = nested-too-deep ?throw
  #loops @ loop# >r  1 #loops +!
  r@ loop-bytes !  r@ loop-data !  r@ loop-index !  r@ loop-leaves off  rdepth @ r> loop-position ! ;

: add-leave ( orig loop -- ) loop-leaves 2dup @ swap 2 - code! ! ;

: unloop, ( loop -- )
  dup loop-position @ swap loop-bytes @ -
  rdepth @ over - drop-frame,  dup rdepth !  frame @ min frame ! ;

: close-loop ( -- ) \ Where the loop ends, and LEAVE arrives.
  -1 #loops +!  #loops @ loop# dup loop-leaves @
  begin ?dup while dup 2 - code@ swap label swap resolve repeat
  unloop, ;

: loop-top ( -- do-sys ) label do-tag open-structure ;
: loop-bottom ( do-sys -- addr ) do-tag close-structure match-path  branched on ;

: index-of, ( n -- ) live-loop dup loop-position @ over loop-data @ rot loop-index perform ;

public
: do ( limit start -- ) \ Start a loop whose index runs from start up to just below limit.
  'do perform 4 open-loop  loop-top ; directive
: ?do ( limit start -- ) \ DO, but skip the loop if start equals limit.
  'do perform 4 open-loop  'skip-loop perform 0 live-loop add-leave  loop-top ; directive
: loop ( -- ) \ Add one to the index, and go round again unless it has reached the limit.
  loop-bottom 'loop perform close-loop ; directive
: +loop ( n -- ) \ Add n to the index, and go round again unless it crossed the limit.
  loop-bottom '+loop perform close-loop ; directive
: i ( -- n ) \ The index of the innermost loop.
  0 index-of, ; directive
: j ( -- n ) \ The index of the loop around the innermost.
  1 index-of, ; directive
: k ( -- n ) \ The index of the third loop outwards.
  2 index-of, ; directive
: unloop ( -- ) \ Drop the innermost loop's cells, before an EXIT.
  0 live-loop unloop, ; directive
: leave ( -- ) \ Leave the innermost loop at once.
  0 live-loop  rdepth @ over loop-position @ - drop-frame,  jump, swap add-leave ; directive
