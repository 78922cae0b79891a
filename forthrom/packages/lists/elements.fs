\ Adding and removing elements. In the middle of a list, the shorter side moves.

exportable private
: lengthen ( n list -- ) l.length + +! ;

: open-front ( list -- ) \ One more element, before the first.
  >r  r@ l.first + @ ?dup 0= if r@ capacity@ then 1- r@ l.first + !  1 r> lengthen ;

: close-front ( list -- )
  >r  r@ l.first + @ 1+ dup r@ capacity@ <> and r@ l.first + !  -1 r> lengthen ;

: pull-down ( low high list -- ) \ Move the elements after low, up to high, down by one.
  {: high list :}  dup list element
  begin over high <> while swap 1+ dup list element rot over @ swap ! repeat 2drop ;

: push-up ( low high list -- ) \ Move the elements from low, below high, up by one.
  {: low high list :}  high dup list element
  begin over low <> while swap 1- dup list element rot over @ swap ! repeat 2drop ;

: near-front? ( u list -- flag ) length@ 2/ < ;
: ?filled ( list -- list ) dup length@ 0= if -11 fail" the list is empty" then ;

public
: list+ ( x list -- ) \ Add x at the end.
  >r  1 r@ ?fit  r@ length@ r@ element !  1 r> lengthen ;
: +list ( x list -- ) \ Add x at the start.
  >r  1 r@ ?fit  r@ open-front  0 r> element ! ;
: list- ( list -- x ) \ Remove the last element.
  ?filled  -1 over lengthen  dup length@ swap element @ ;
: -list ( list -- x ) \ Remove the first element.
  ?filled  0 over element @  swap close-front ;

: >list ( x n list -- ) \ Insert x so that it is element n; -1 adds it at the end.
  tuck length@ 1+ checked {: list u :}  1 list ?fit
  u list near-front? if list open-front  0 u list pull-down
  else u list length@ list push-up  1 list lengthen then
  u list element ! ;

: list> ( n list -- x ) \ Remove element n; a negative n counts from the end.
  tuck index {: list u :}  u list element @
  u list near-front? if 0 u list push-up  list close-front
  else -1 list lengthen  u list length@ list pull-down then ;

: concat ( list1 list2 -- ) \ Add the elements of list1 at the end of list2, which may be the same.
  {: from list :}  from length@ dup list ?fit
  0 ?do i from element @ list list+ loop ;
