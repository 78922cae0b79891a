\ Making, growing and freeing lists. A named list starts in the dictionary, and its elements move to
\ the heap if they outgrow their room. Any other list is on the heap.

exportable private
variable all-lists

: own-ring ( list -- addr ) /list-header + ;
: named? ( list -- flag ) l.own + @ 0>= ;

: link-to ( list -- link )
  all-lists begin 2dup @ <> while
    @ dup 0= if -9 fail" not a list, or one that has been freed" then
  repeat nip ;

: free-ring ( list -- ) dup l.ring + @ tuck swap own-ring = if drop else free drop then ;

: set-ring ( addr u list -- ) 1 changes +!  >r  r@ l.capacity + !  r@ l.ring + !  0 r> l.first + ! ;
: make-empty ( list -- ) >r  0 r@ l.length + !  r@ own-ring r@ l.own + @ 0 max r> set-ring ;
: enlist ( list own -- ) over l.own + !  dup make-empty  all-lists @ over l.link + !  all-lists ! ;

: new-ring ( u -- addr | 0 ) dup $4000 u< if cells allocate 0= and else drop 0 then ;

: copy-elements ( list addr -- ) \ In order, so a ring that wraps round goes in two pieces.
  over capacity@ 2 pick l.first + @ -  2 pick length@ min cells {: list ring bytes :}
  0 list element ring bytes move
  list l.ring + @ ring bytes + list length@ cells bytes - move ;

: move-ring ( u list -- flag )
  over new-ring dup 0= if nip nip exit then
  hold-alarm  2dup copy-elements  over free-ring  -rot set-ring  allow-alarm true ;

: grow ( u list -- ) \ Double the ring, or failing that add an eighth, or only what is needed.
  {: u list :}  list link-to drop
  list capacity@ 2* 4 max u umax list move-ring if exit then
  u u 3 rshift + list move-ring if exit then
  u list move-ring 0= -59 and throw ;

: ?fit ( u list -- ) \ Have room for u more elements.
  tuck length@ + swap  2dup capacity@ u> if grow else 2drop then ;

: ?capacity ( n -- n ) dup 0< -24 and throw ;

public
: create-list ( n -- list ) \ A new list on the heap, with room for n elements before it must grow.
  ?capacity  /list-header allocate throw  dup -1 enlist
  over if tuck move-ring 0= if dup l.link + @ all-lists !  free drop -59 throw then
  else nip then ;

: free-list ( list -- ) \ Free a list's heap memory. A named list is emptied; any other is gone.
  dup link-to swap  hold-alarm  dup free-ring  dup make-empty
  dup named? if 2drop else dup l.link + @ rot !  free drop then  allow-alarm ;

paged
: list: ( n "name" -- ) \ Define a list, with room in the dictionary for its first n elements.
  ?capacity  dup $4000 u>= -8 ?throw
  dup cells /list-header + do-constant constant-kind reserving-word  swap enlist ;

private
: forget-lists ( -- )
  all-lists begin dup @ while
    dup @ named? if dup @ forgotten? else false then
    if dup @ free-ring  dup @ l.link + @ over ! else @ then
  repeat drop ;

: start-lists ( -- )
  all-lists off  ['] forget-lists dup on-forget prepend  on-unload prepend ;
