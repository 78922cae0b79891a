\ Words of the dialect that are not messages. Forth's stack words serve as they are.

private exportable
: show-item ( x -- )
  dup object? 0= if ." (cell) " . exit then
  '(' emit dup index-of index>class name-of type ." ) "  [send] . ;

: run ( i*x runnable -- j*x ) [send] perform ;
: greater? ( x1 x2 -- x1 x2 flag ) 2dup [send] > true? ;

dialect
0 constant null ( -- null ) \ The object that stands for nothing. Locals and attributes start as it.
1 tagged constant true ( -- 1 ) \ What a test gives when it holds.
0 tagged constant false ( -- 0 ) \ What a test gives when it fails. IF takes null for false too.

: not ( x -- flag ) \ Is it 0 or null?
  true? 0= boolean ;
: and ( x1 x2 -- flag ) \ Are both true?
  true? swap true? and boolean ;
: or ( x1 x2 -- flag ) \ Is either true?
  true? swap true? or boolean ;
: <> ( x1 x2 -- flag ) \ The opposite of ==.
  [send] == true? 0= boolean ;
: 0= ( x -- flag ) \ Is it equal to 0?
  0 tagged [send] == ;
: 0< ( x -- flag ) \ Is it less than 0?
  0 tagged [send] < ;
: 1+ ( x1 -- x2 ) \ Add 1.
  1 tagged [send] + ;
: 1- ( x1 -- x2 ) \ Subtract 1.
  1 tagged [send] - ;
: min ( x1 x2 -- x3 ) \ The lesser, according to the message >.
  greater? if swap then drop ;
: max ( x1 x2 -- x3 ) \ The greater, according to the message >.
  greater? if drop else nip then ;

: classOf ( x -- class ) \ The class of an object.
  dup object? 0= if object-index expected then  index-of index>class ;

: depth ( -- n ) \ The number of objects on the stack.
  depth tagged ;
: pick ( xn ... x0 n -- xn ... x0 xn ) \ Copy an object from further down.
  tagged> dup depth 2 - u>= -4 ?throw  pick ;
: emit ( n -- ) \ Show a character.
  tagged> emit ;
: spaces ( n -- ) \ Show n spaces.
  tagged> spaces ;

: .s ( -- ) \ Show the stack, the top first, each object with its class.
  depth 0 max 0 ?do '[' emit i 1+ 0 .r ." ] "  i pick show-item cr loop ;

: abort ( string -- ) \ THROW -2 with this message.
  -2 swap string>text fail ;
: throw ( n -- ) \ Unless n is 0, THROW it.
  tagged> throw ;
: catch ( i*x runnable -- j*x 0 | i*x n ) \ Perform a block or a word, and give what it throws.
  ['] run catch  dup if nip then  tagged ;
