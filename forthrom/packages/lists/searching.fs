\ Words that go through a list.

exportable public
: #list ( x list -- u ) \ How many elements are x?
  {: x list :}  0 list length@ 0 ?do i list element @ x = - loop ;

: ?list ( x n list -- u | -1 ) \ The position of the first x from element n on, or -1.
  tuck length@ from-start {: x list u :}
  begin u list length@ u< while  u list element @ x = if u exit then  1 +to u repeat -1 ;

: traverse-list ( i*x list xt -- j*x ) \ Run xt ( i*x x -- j*x ) on each element in turn.
  0 {: list xt u :}
  begin u list length@ u< while  u list element @  1 +to u  xt execute repeat ;

: .list ( list -- ) \ Show the elements.
  ." < " ['] . traverse-list ." > " ;
