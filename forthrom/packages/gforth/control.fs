\ More control structures, all made of the standard ones.

public paged
: endif ( -- ) \ THEN, by another name.
  postpone then ; directive
: ?exit ( x -- ) \ Return from the definition unless x is zero.
  postpone if postpone exit postpone then ; directive
: ?leave ( x -- ) \ Leave the innermost loop unless x is zero.
  postpone if postpone leave postpone then ; directive
: ?dup-if ( x -- | x ) \ ?DUP IF.
  postpone ?dup postpone if ; directive
: ?dup-0=-if ( x -- | x ) \ ?DUP 0= IF.
  postpone ?dup postpone 0= postpone if ; directive
: but ( -- ) \ Exchange the two innermost open structures.
  1 cs-roll ; directive
: 2rdrop ( R: x1 x2 -- ) \ Discard two cells of the return stack.
  postpone rdrop postpone rdrop ; directive

: +do ( limit start -- ) \ DO, but skip the loop unless start is less than limit.
  postpone over postpone min postpone ?do ; directive
: u+do ( limit start -- ) \ +DO, unsigned.
  postpone over postpone umin postpone ?do ; directive

private
\ +LOOP ends a downward loop once the index is below the limit, so the limit is raised by one.
: downwards, ( xt -- )
  postpone 2dup compile, postpone if  1 literal, postpone under+ postpone do ;

public
: -do ( limit start -- ) \ Start a loop, ended by -LOOP, that counts down while it is above limit.
  ['] < downwards, ; directive
: u-do ( limit start -- ) \ -DO, unsigned.
  ['] u< downwards, ; directive
: -loop ( u -- ) \ Subtract u from the index of -DO or U-DO.
  postpone negate postpone +loop  postpone else postpone 2drop postpone then ; directive

: for ( n -- ) \ Start a loop, ended by NEXT, in which I counts from n down to 0.
  0 literal, postpone swap postpone do ; directive
: next ( -- ) \ End FOR.
  -1 literal, postpone +loop ; directive

: ]l ( x -- ) \ ] LITERAL.
  ] postpone literal ;
: ]2l ( x1 x2 -- ) \ ] 2LITERAL.
  ] postpone 2literal ;

variable assert-level ( -- addr ) \ While this holds 0, assertions are not compiled. It starts as 1.
: assert( ( "words<paren>" -- ) \ Start an assertion: the words up to ) must give a true flag.
  assert-level @ 1 < if postpone ( then ; directive

private exportable
: ?holds ( flag -- ) 0= -2 and fail" assertion failed" ;

public paged
: ) ( flag -- ) \ End an assertion.
  postpone ?holds ; directive
