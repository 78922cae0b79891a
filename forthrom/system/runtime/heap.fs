\ The rest of the heap. kernel/heap.asm has its layout, ALLOCATE and FREE.

private
: next-free ( block -- link ) cell+ ;

: link-above ( block -- link ) \ The link that would point at the block if it were free.
  free-blocks begin 2dup @ u< while @ next-free repeat nip ;

: shrink ( size block -- ) \ Free the end of a block, if it is enough to be one.
  2dup @ swap - dup 4 u< if drop 2drop exit then  >r 2dup ! + r> over ! release ;

public
: resize ( addr1 u -- addr2 ior ) \ Change the size of what ALLOCATE gave, moving it if need be.
  over 0= if nip allocate exit then
  over cell - in-use? 0= if drop -61 exit then
  2dup block-size swap cell - 2dup @ u<= if hold-alarm shrink allow-alarm drop 0 exit then 2drop
  allocate if drop -61 exit then
  2dup over cell - @ cell - move  swap free ;
