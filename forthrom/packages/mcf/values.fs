\ Values and strings. Their data is reserved apart from their code fields, so that it can still
\ change in an exported game.

private
variable per-task   \ has USER asked that the next word have a copy in each task?

: store-cells ( xn ... x1 n addr -- ) swap cells bounds ?do i ! cell +loop ;

: user-cells ( xn ... x1 n -- offset )
  dup cells user-offset {: n offset :}  n 0 do offset i cells + initial-user loop offset ;

: cells-word ( xn ... x1 n table fields "name" -- ) \ A word whose data is these cells, x1 first.
  per-task @ per-task off {: n table fields own :}
  depth n < -4 ?throw  n own if user-cells then
  header table fields lay-fields  mcf-value-kind latest @ kind!
  own if user-entry latestxt entry entry.jump + ! else n cells reserve dup >r store-cells r> then
  data-at ;

: methods! ( xt to-xt of-xt +to-xt | 0 -- )
  ?dup if +to-spelling method! then  of-spelling method!  to-spelling method!  first-method! ;

exportable
: 2+! ( d addr -- ) dup >r 2@ d+ r> 2! ;

\ A string's data is its room, its length and its characters.
: string-room ( addr -- c-addr u ) dup 2 cells + swap @ ;
: string@ ( addr -- c-addr u ) dup 2 cells + swap cell+ @ ;
: string+! ( c-addr u addr -- )
  >r  r@ string-room r@ cell+ @ /string  rot umin  dup r> cell+ +!  move ;
: string! ( c-addr u addr -- ) dup cell+ off string+! ;
paged

public
: value ( x "name" -- ) \ Define a word that gives x, and has code fields for TO, OF and +TO.
  1 0 4 cells-word  ['] @ ['] ! ['] noop ['] +! methods! ;

: 2value ( x1 x2 "name" -- ) \ VALUE for a pair. +TO adds a double number.
  2 0 4 cells-word  ['] 2@ ['] 2! ['] noop ['] 2+! methods! ;

: string ( u "name" -- ) \ Define a string of up to u characters. TO sets it; OF gives its room.
  dup 0< -8 ?throw  dup 2 cells + 4 fields-size + ?room  header 4 codefields
  dup 2 cells + reserve  2dup !  dup cell+ off  dup string-room blank  data-at drop
  ['] string@ ['] string! ['] string-room ['] string+! methods! ;
