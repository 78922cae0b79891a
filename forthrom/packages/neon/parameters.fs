\ Named parameters, and Neon's other additions to Forth. The parameters are the system's locals.

private
: last-char ( c-addr u -- char ) + 1- c@ ;
: comment? ( c-addr u -- flag ) 2 min s" --" same-name? ;

: declare-parameters ( "names" -- n c-addr u ) \ Up to one of the marks.
  0 begin next-token  s" \" token? >r s" }" token? >r 2dup comment? r> or r> or 0=
  while local-header drop 1+ repeat ;

public
: { ( i*x "parameters \ locals -- comment }" -- ) \ Name parameters and zeroed locals.
  declare-parameters  s" \" token? if 2drop declare-parameters else 0 -rot then
  begin last-char '}' <> while next-token repeat  bind-locals ; directive

: -> ( x "name" -- ) \ Store into a parameter, a local, a VALUE or a VECT.
  ['] to execute ;  ' to, set-compiler
: ++> ( n "name" -- ) \ Add to a parameter, a local or a VALUE.
  ['] +to execute ;  ' +to, set-compiler

: vect ( xt "name" -- ) \ Define a word that runs xt until -> changes it; unset if xt is missing.
  depth 0= if 0 then  defer  ?dup if latestxt defer! then ;

\ Neon's listings read the word at HERE. Only what fits below PAD is copied there.
: word ( char "text<char>" -- c-addr ) \ WORD, which also leaves a short string at HERE.
  word  dup here over c@ 1+ pad here - umin move ;

exportable
: w@ ( addr -- x ) \ Fetch 16 bits, which is a cell.
  @ ;
: w! ( x addr -- ) \ Store 16 bits.
  ! ;
: w+! ( n addr -- ) \ Add to 16 bits.
  +! ;
paged
