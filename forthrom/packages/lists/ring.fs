\ A list keeps its elements in a ring of cells, so that it grows at either end without moving any.

near private
0 constant l.link       \ the list made before it
2 constant l.length
4 constant l.first      \ the index in the ring of element 0
6 constant l.capacity   \ the cells in the ring
8 constant l.ring
10 constant l.own       \ the cells of a named list's first ring, which follows; -1 in any other
12 constant /list-header

: length@ ( list -- u ) l.length + @ ;
: capacity@ ( list -- u ) l.capacity + @ ;

: element ( u list -- addr ) \ For u up to the capacity.
  >r  r@ l.first + @ +  dup r@ capacity@ u>= if r@ capacity@ - then  cells r> l.ring + @ + ;

: list-step ( list u -- u+1 x true | false )
  swap 2dup length@ u< if over 1+ -rot element @ true else 2drop false then ;

exportable
\ The list words call each other all the time, so they share a page.
2400 room-in-page

: bad-index ( -- ) -11 fail" list index out of range" ;

: from-start ( n length -- u ) over 0< and + ;
: checked ( n length -- u ) tuck from-start  tuck u<= if bad-index then ;
: index ( n list -- u ) length@ checked ;

public
: /list ( list -- u ) \ The number of elements.
  length@ ;
: list@ ( n list -- x ) \ Element n; a negative n counts from the end.
  tuck index swap element @ ;
: list! ( x n list -- ) \ Set element n; a negative n counts from the end.
  tuck index swap element ! ;
