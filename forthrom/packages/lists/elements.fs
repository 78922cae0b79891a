\ Adding and removing elements. In the middle of a list, the shorter side moves.

exportable private
code open-front ( list -- addr ) \ One more element, before the first.
  changed,  d x tfr,  l.length ,x ldd,  1 # addd,  l.length ,x std,
  l.first ,x ldd,  eq if, l.capacity ,x ldd, then,  1 # subd,  l.first ,x std,
  aslb, rola,  l.ring ,x addd,  next,
end-code

code open-back ( list -- addr ) \ One more element, after the last.
  d x tfr,  l.length ,x ldd,  1 # addd,  l.length ,x std,  1 # subd,  locate jmp,
end-code

: no-elements ( -- ) -11 fail" the list is empty" ;

code close-back ( list -- addr ) \ One element fewer; the address is of the one that was last.
  changed,  d x tfr,  l.length ,x ldd,  eq if, code-of no-elements jmp, then,
  1 # subd,  l.length ,x std,  locate jmp,
end-code

code close-front ( list -- addr ) \ One element fewer; the address is of the one that was first.
  changed,  d x tfr,  l.length ,x ldd,  eq if, code-of no-elements jmp, then,  1 # subd,  l.length ,x std,
  l.first ,x ldy,  1 # ldd,  l.first ,x addd,  l.capacity ,x cmpd,  eq if, clra, clrb, then,
  l.first ,x std,  y d tfr,  aslb, rola,  l.ring ,x addd,  next,
end-code

: pull-down ( low high list -- ) \ Move the elements after low, up to high, down by one.
  {: high list :}  dup list element
  begin over high <> while swap 1+ dup list element rot over @ swap ! repeat 2drop ;

: push-up ( low high list -- ) \ Move the elements from low, below high, up by one.
  {: low high list :}  high dup list element
  begin over low <> while swap 1- dup list element rot over @ swap ! repeat 2drop ;

: near-front? ( u list -- flag ) length@ 2/ < ;
: with-room ( list -- list ) dup length@ over capacity@ = if 1 over ?fit then ;

public
: list+ ( x list -- ) \ Add x at the end.
  with-room open-back ! ;
: +list ( x list -- ) \ Add x at the start.
  with-room open-front ! ;
: list- ( list -- x ) \ Remove the last element.
  close-back @ ;
: -list ( list -- x ) \ Remove the first element.
  close-front @ ;

: >list ( x n list -- ) \ Insert x so that it is element n; -1 adds it at the end.
  tuck length@ 1+ checked  swap with-room {: u list :}
  u list near-front? if list open-front drop  0 u list pull-down
  else list open-back drop  u list length@ 1- list push-up then
  u list element ! ;

: list> ( n list -- x ) \ Remove element n; a negative n counts from the end.
  tuck length@ checked {: list u :}  u list element @
  u list near-front? if 0 u list push-up  list close-front
  else u list length@ 1- list pull-down  list close-back then drop ;

: concat ( list1 list2 -- ) \ Add the elements of list1 at the end of list2, which may be the same.
  {: from list :}  from length@ dup list ?fit
  0 ?do i from element @ list list+ loop ;
