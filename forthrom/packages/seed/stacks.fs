\ Strings, stacks and queues that are held on the stack, after Ulrich Hoffmann's "Stack of Stacks".
\ An item S is its cells, the first deepest, with their count on top. Nothing here uses memory.

private
: ?cells ( i*x u -- i*x u ) dup depth 2 - u> -4 ?throw ;
: ?item ( S -- S ) depth 0= -4 ?throw  ?cells ;
: both-sizes ( S1 S2 -- S1 S2 u1 u2 ) \ With their counts.
  ?item dup 1+ {: size2 :}  size2 1+ ?cells 1- pick 1+ {: size1 :}
  size1 size2 + ?cells drop  size1 size2 ;
: copy-cells ( i*x depth u -- i*x j*x ) {: deepest u :} u 0 ?do deepest pick loop ;
: ?some ( S -- S ) ?item dup 0= -4 and fail" the item is empty" ;

public
: >_ ( c-addr u -- S ) \ Put a string on the stack.
  dup >r bounds ?do i c@ loop r> ;
: _" ( "text<quote>" -- S ) \ A string on the stack.
  parse-quoted >_ ;
:noname ( "text<quote>" -- ) s", postpone >_ ; set-compiler

: _drop ( S -- ) \ Drop an item.
  ?item 0 ?do drop loop ;
: _dup ( S -- S S ) \ Copy an item.
  ?item dup dup 1+ copy-cells ;
: _over ( S1 S2 -- S1 S2 S1 ) \ Copy the second item.
  both-sizes over + 1- swap copy-cells ;
: _swap ( S1 S2 -- S2 S1 ) \ Exchange two items.
  both-sizes over + 1- {: size deepest :} size 0 do deepest roll loop ;
: _cat ( S1 S2 -- S3 ) \ Join two items.
  both-sizes 2drop dup 1+ roll + ;
: _reverse ( S1 -- S2 ) \ Turn an item end to end.
  ?item dup >r 0 ?do i roll loop r> ;
: _= ( S1 S2 -- flag ) \ Are two items the same?
  both-sizes {: size1 size2 :}  true
  size1 size2 min 0 do i 1+ pick i size2 + 2 + pick = and loop  >r _drop _drop r> ;

: _push ( S1 x -- S2 ) \ Add a cell at the end.
  swap 1+ ;
: _pop ( S1 -- S2 x ) \ Take the last cell, as from a stack.
  ?some 1- swap ;
: _shift ( S1 -- S2 x ) \ Take the first cell, as from a queue.
  ?some dup roll swap 1- swap ;
: _nest ( S1 S2 -- S3 ) \ Add the whole of an item, with its count, at the end of another.
  ?item dup 1+ _cat ;
: _unnest ( S1 -- S2 S3 ) \ Take back the item that _NEST added.
  ?some 2dup u>= -4 ?throw  over - 1-  over 1+ {: size :}  size 0 do size roll loop ;

: _>r ( S -- ) ( R: -- S ) \ Move an item to the return stack.
  postpone n>r ; directive
: _r> ( -- S ) ( R: S -- ) \ Take an item back from the return stack.
  postpone nr> ; directive

: _type ( S -- ) \ Show a string.
  _reverse 0 ?do emit loop ;
: _number ( n -- S ) \ A number as a string, in the current base.
  dup >r abs 0 swap
  begin 0 base @ um/mod >r dup 9 > 7 and + '0' + _push r> ?dup 0= until
  r> 0< if '-' _push then _reverse ;
: _line ( -- S ) \ Read a line with KEY. A backspace takes back a character.
  0 begin key dup 10 <> over 13 <> and while
    dup 8 = over 127 = or if drop dup if _pop drop then else _push then
  repeat drop ;
