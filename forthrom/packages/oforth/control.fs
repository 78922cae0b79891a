\ Control structures. Their tests take 0 and null for false.

private
: test, ( -- ) 1 literal, postpone u> ;
: index, ( n -- ) index-of, postpone 2* postpone 1+ ;

dialect
: if ( x -- ) \ Run what follows, up to ELSE or THEN, unless x is 0 or null.
  test, postpone if ; directive
: until ( x -- ) \ Go back to BEGIN if x is 0 or null.
  test, postpone until ; directive

: exit ( -- ) \ Return from the function, method or block, even from inside a loop.
  frame @  rdepth @ frame !  postpone exit  frame ! ; directive

: do ( limit start -- ) \ Forth's DO, with Integers.
  postpone untag-both postpone do ; directive
: ?do ( limit start -- ) \ Forth's ?DO, with Integers.
  postpone untag-both postpone ?do ; directive
: +loop ( n -- ) \ Forth's +LOOP, with an Integer.
  postpone tagged> postpone +loop ; directive
: i ( -- n ) \ The index of the innermost loop, as an Integer.
  0 index, ; directive
: j ( -- n ) \ The index of the loop around the innermost, as an Integer.
  1 index, ; directive
: k ( -- n ) \ The index of the third loop outwards, as an Integer.
  2 index, ; directive
