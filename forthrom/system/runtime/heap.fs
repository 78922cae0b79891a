\ The heap. A block starts with its size. Free blocks link on to the next lower one, and a request
\ takes the top of the highest that fits, so that the heap's low end is the first to be free again.

private
variable free-blocks   variable heap-low   variable heap-high
variable 'grow-heap    \ ( size -- block | 0 )

: next-free ( block -- link ) cell+ ;
: block-end ( block -- addr ) dup @ + ;
: block-size ( u -- size ) $ff00 umin 3 + -2 and 4 umax ;

: take ( size link -- block )
  >r r@ @  2dup @ swap - dup 4 u< if drop nip dup next-free @ r> ! exit then
  rdrop  over ! block-end tuck ! ;

: find-block ( size -- block | 0 )
  free-blocks begin dup @ while
    2dup @ @ u<= if take exit then  @ next-free
  repeat drop 'grow-heap perform ;

: link-above ( block -- link ) \ The link that would point at the block if it were free.
  free-blocks begin 2dup @ u< while @ next-free repeat nip ;

: merge ( link -- ) \ Join the free block at a link to the one below it, if they touch.
  dup @ dup next-free @ dup if
    2dup block-end = if swap @ over +! swap ! exit then
  then drop 2drop ;

: release ( block -- )
  dup link-above  2dup @ swap next-free !  tuck !  dup merge
  dup free-blocks = if drop else cell - link-above merge then ;

: in-use? ( block -- flag ) \ As far as can be told.
  dup heap-low @ heap-high @ within 0= if drop false exit then
  >r  r@ link-above dup @ dup if block-end then r@ u<=
  swap dup free-blocks = if drop heap-high @ else cell - then r@ - r@ @ u>= and
  r> @ dup 4 u>= swap 1 and 0= and and ;

: shrink ( size block -- ) \ Free the end of a block, if it is enough to be one.
  2dup @ swap - dup 4 u< if drop 2drop exit then  >r 2dup ! + r> over ! release ;

public
: allocate ( u -- addr ior ) \ Take u bytes of the heap.
  hold-alarm block-size find-block allow-alarm  dup if cell+ 0 else -59 then ;

: free ( addr -- ior ) \ Give back what ALLOCATE gave.
  cell - dup in-use? if hold-alarm release allow-alarm 0 else drop -60 then ;

: resize ( addr1 u -- addr2 ior ) \ Change the size of what ALLOCATE gave, moving it if need be.
  over 0= if nip allocate exit then
  over cell - in-use? 0= if drop -61 exit then
  2dup block-size swap cell - 2dup @ u<= if hold-alarm shrink allow-alarm drop 0 exit then 2drop
  allocate if drop -61 exit then
  2dup over cell - @ cell - move  swap free ;
