\ Structures.

private
runtime
: field-action ( addr1 body -- addr2 ) @ + ;
paged
: field, ( xt -- ) >body @ literal, postpone + ;
: size, ( xt -- ) >body @ literal, ;

public
: +field ( n1 n2 "name" -- n3 ) \ Define a field of n2 bytes at offset n1.
  create over , +  ['] field-action set-does>  ['] field, set-optimizer ;
: field: ( n1 "name" -- n2 ) \ Define a field of one cell.
  cell +field ;
: cfield: ( n1 "name" -- n2 ) \ Define a field of one character.
  1 +field ;

: begin-structure ( "name" -- struct-sys 0 ) \ Start a structure; the word will give its size.
  create here 0 , 0  ['] @ set-does> ;
: end-structure ( struct-sys n -- ) \ End a structure.
  swap dup 5 - xt>name ['] size, swap h.compiler h!  ! ;
