\ The matcher: leftmost, greedy, and backtracking. t points into the text, and r into the pattern.

exportable private
variable text-end

: step-over ( t atom -- t' flag ) >r dup dup 1+ r> run tuck <> ;

: choices ( t atom quantifier -- shortest longest ) \ Where a repeated atom may end.
  {: t atom quantifier :}
  quantifier '+' = if t 1+ else t then
  t  quantifier '?' = t text-end @ <> and if t 1+ else text-end @ then  atom run ;

: end-anchor? ( r -- flag ) dup 1+ pattern-end @ = if c@ '$' = else drop false then ;

: first-atom ( r -- atom ) \ One that accepts the first character of any match that has one.
  dup pattern-end @ = if drop any-class exit then
  dup end-anchor? if drop any-class exit then
  next-atom swap next-quantifier nip  dup '*' = swap '?' = or if drop any-class then ;

: could-start? ( t atom -- flag ) over text-end @ = if 2drop true else step-over nip then ;

: match-here ( t r -- t' true | false )
  begin
    dup pattern-end @ = if drop true exit then
    dup end-anchor? if drop dup text-end @ = ?dup 0= if drop false then exit then
    next-atom swap next-quantifier ?dup 0=
  while ( t atom r )
    >r over text-end @ = if 2drop rdrop false exit then
    step-over 0= if drop rdrop false exit then  r>
  repeat
  swap >r choices r> dup first-atom {: shortest t r follower :}
  begin t shortest - 0>= while
    t follower could-start? if t r recurse if true exit then then  -1 +to t
  repeat false ;

: match-at ( t r -- t t' true | false ) over swap match-here ?dup 0= if drop false then ;

: match-anywhere ( t r -- t1 t2 true | false )
  dup first-atom negated xor {: r others :}
  begin
    text-end @ others run  dup r match-at if rot drop true exit then
    dup text-end @ <>
  while 1+ repeat drop false ;

: search-pattern ( t r -- t1 t2 true | false )
  dup pattern-end @ <> if
    dup c@ '^' = if 1+ dup check-pattern match-at exit then
    dup c@ '!' = if 1+ dup check-pattern  swap text-end @ space-class run swap match-at exit then
  then
  dup check-pattern match-anywhere ;

public
: match ( c-addr1 u1 c-addr2 u2 -- first length true | false ) \ Find pattern 2 in text 1.
  over + pattern-end !  -rot over + text-end !  dup >r swap search-pattern
  if over - swap r> - swap true else rdrop false then ;

private
: ?two-descriptors ( spare -- ) \ Spare is true if one is about to be recycled.
  free-descriptors @ dup if s.buffer + @ or else nip then 0= if pool-empty then ;

: piece ( s$ a n -- r$ ) rot $dup nip -rot $sub ;

public
: $regex ( s$ r$ -- a$ b$ s$ true | false ) \ Split s$ before and after a match of r$.
  2dup <> over permanent? 0= and {: s$ r$ consumed :}
  s$ characters r$ characters match  dup if consumed ?two-descriptors then
  consumed if r$ recycle then  0= if false exit then
  {: first length :}  s$ 0 first piece  s$ first length piece
  s$ first length +  s$ length@ over - $sub  true ;
