\ Blocks as source text.

public
block# constant blk ( -- addr ) \ Holds the number of the block being interpreted, or 0.
variable scr ( -- addr ) \ Holds the number of the block listed last.

private
64 constant /block-line
variable loading   \ the block that SOURCE-BUFFER should hold; BLK is 0 inside EVALUATE

: hold-source ( u -- )
  dup loading !  source-buffer off  if loading @ block drop  newest source-buffer ! then ;

: reload-block ( -- )
  blk @ hold-source  newest buffer-data source-start !  /block source-length ! ;

: refill-block ( -- flag )
  blk @ 1+ unassigned = if false exit then  1 blk +!  reload-block  >in off  true ;

: interpret-block ( i*x u -- j*x ) blk !  source# on  reload-block  >in off  interpret ;

: start-loading ( -- )
  loading off  ['] refill-block 'refill-block !  ['] reload-block 'reload-block ! ;

public
: load ( i*x u -- j*x ) \ Interpret block u.
  dup 0= -35 ?throw
  loading @ >r  [: ['] interpret-block nested ;] catch  r> hold-source
  blk @ if reload-block then  rethrow ;

: thru ( i*x u1 u2 -- j*x ) \ Interpret blocks u1 to u2.
  2dup u> if 2drop else 1+ swap do i load loop then ;

: list ( u -- ) \ Show block u as 16 lines.
  dup scr !  cr ." Block " dup .code cr  block
  16 0 do i 2 .r space  dup i /block-line * + /block-line -trailing type cr loop drop ;
