\ Control structures. Their tests take 0 and null for false.

private
: test, ( -- ) 1 literal, postpone u> ;
: index, ( n -- ) index-of, postpone 2* postpone 1+ ;

: counter ( "name" -- nt ) \ One of this definition's own locals, which is declared if need be.
  parse-name dup 0= -16 ?throw  2dup find-name
  dup if dup kind@ local-kind = over own-local? and and then
  ?dup if nip nip else local-header 0 literal, dup bind-local then ;

: end-brackets ( -- )
  open-structures @ if postpone loop exit then
  closer @ ['] end-block <> -22 and fail" ] has no loop: or #[ to end"  close-quotation ;

dialect
: loop: ( n "name [" -- ) \ Run what follows, up to ], with a local counting from 1 to n.
  counter >r  next-token s" [" same-name? 0= -22 and fail" loop: needs a name and then ["
  postpone times postpone ?do  0 index, r> store, ; directive

: ] ( -- ) \ End a loop: or a block. After a [ of its own, start compiling again.
  ] ;  ' end-brackets set-compiler

: if ( x -- ) \ Run what follows, up to ELSE or THEN, unless x is 0 or null.
  test, postpone if ; directive
: while ( x -- ) \ Leave the BEGIN loop if x is 0 or null.
  test, postpone while ; directive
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
