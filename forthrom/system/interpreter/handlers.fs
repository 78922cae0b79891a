\ The outer interpreter is a chain of handlers. A handler ( c-addr u -- i*x kind | 0 ) takes a token
\ or passes on it. A kind of token is three xts, which interpret, compile and postpone i*x.

private
: interpret-name ( i*x nt -- j*x )
  dup flags@ compile-only-flag and if name>string -14 throw-about then  name>xt execute ;

: postpone-name ( nt -- )
  dup kind@ local-kind = if postpone-it ask-setter else compile-later then ;

: postpone-cell ( x -- ) literal, postpone literal, ;
: compile-pair ( x1 x2 -- ) swap literal, literal, ;
: postpone-pair ( x1 x2 -- ) swap postpone-cell postpone-cell ;

public
: token-kind: ( interpret-xt compile-xt postpone-xt "name" -- ) \ Define a kind of token.
  create rot , swap , , ;

' interpret-name ' compile-name ' postpone-name
token-kind: word-token ( -- kind ) \ A handler gives this with a name token.
' noop ' literal, ' postpone-cell
token-kind: cell-token ( -- kind ) \ A handler gives this with a number.
' noop ' compile-pair ' postpone-pair
token-kind: pair-token ( -- kind ) \ A handler gives this with two cells.

: add-handler ( xt -- ) \ Offer xt ( c-addr u -- i*x kind | 0 ) the tokens that no other takes.
  handlers append ;
: add-first-handler ( xt -- ) \ Offer xt ( c-addr u -- i*x kind | 0 ) each token first.
  handlers prepend ;

private
: word-handler ( c-addr u -- nt kind | 0 ) find-name dup if word-token then ;
: number-handler ( c-addr u -- x kind | d kind | 0 )
  number? dup if 1 = if cell-token else pair-token then then ;

' word-handler add-handler  ' number-handler add-handler

: recognize ( c-addr u -- i*x kind )
  2>r handlers begin @ dup while
    2r@ rot dup >r cell+ perform  ?dup if rdrop rdrop rdrop exit then  r>
  repeat drop 2r> -13 throw-about ;

: act ( i*x kind -- j*x ) state @ if cell+ then perform ;

: interpret ( i*x -- j*x )
  begin parse-name dup while note-token recognize act  depth 0< -4 ?throw repeat 2drop ;

public
: postpone ( "name" -- ) \ Compile what compiling the next token would do.
  parse-name dup 0= -16 ?throw  recognize 4 + perform ; directive

: ' ( "name" -- xt ) \ The xt of a word.
  parse-nt name>xt ;
: ['] ( "name" -- ) \ Compile the xt of a word as a number.
  ' literal, ; directive
: [compile] ( "name" -- ) \ Compile a word even if it is immediate.
  parse-nt dup special? if compile-later else name, then ; directive
