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

\ With the list in X, turn the index in D into an address. The index may be up to the capacity.
label locate
  l.first ,x addd,  l.capacity ,x cmpd,  hs if, l.capacity ,x subd, then,
  aslb, rola,  l.ring ,x addd,  rts,
end-code

\ FOREACH steps through the ring by address. This counts each change that could leave one stale.
variable changes

paged also assembler
: changed, ( -- ) changes 1+ inc,  eq if, changes inc, then, ;
previous

exportable
\ The list words call each other all the time, so they share a page.
2400 room-in-page

code element ( u list -- addr )  d x tfr,  d pulu,  locate jmp,  end-code

: bad-index ( -- ) -11 fail" list index out of range" ;

: from-start ( n length -- u ) over 0< and + ;
: checked ( n length -- u ) tuck from-start  tuck u<= if bad-index then ;

code checked-element ( n list -- addr )
  d x tfr,  d pulu,  tsta, mi if, l.length ,x addd, then,
  l.length ,x cmpd,  lo if, locate jmp, then,  code-of bad-index jmp,
end-code

: stretch ( list u -- addr end u' ) \ The elements from u on that lie side by side, and the index after them.
  {: list u :}  list length@ u - 0 max
  dup if u list element else 0 then {: left addr :}
  left list l.ring + @ list capacity@ cells + addr - 1 rshift umin {: n :}
  addr  addr n cells +  u n + ;

public
: /list ( list -- u ) \ The number of elements.
  length@ ;
: list@ ( n list -- x ) \ Element n; a negative n counts from the end.
  checked-element @ ;
: list! ( x n list -- ) \ Set element n; a negative n counts from the end.
  checked-element ! ;
