\ Where a game's code and data go. The compiler says when a new piece begins, and the host gives it
\ an address: in the game's ROM or RAM, or, if MAIN has no need of it, where it will be left behind.

private
$8300 constant scratch-end   \ the guard page of the return stack
$8400 constant start-up-area \ for the packages that another one uses while it is compiled
4 buffer: game-space
variable piece-open          \ is it code or reserved room, which only END-CODE ends?

: in-game? ( -- flag ) this-space @ game-space = ;

\ The compiler leaves scraps above HERE.
: sweep ( -- ) here dp-limit @ over - 256 umin erase ;

: place-piece ( kind -- ) sweep  here swap consult  answer 2@ dp ! dp-limit ! ;

: next-piece ( kind -- )
  in-game? 0= if drop exit then
  dup loose-piece = piece-open @ <> if drop exit then
  dup code-piece = over reserved-piece = or piece-open !  place-piece ;

: past-limit ( addr -- )
  dup here u< if dp ! exit then
  in-game? 0= -8 ?throw  about-overflow consult  .new-headers  0 about-end consult ;

: game-section ( -- ) game-space dup dup spaces! ;

\ In the pass that moves every piece, name tokens move too.
: move-tokens ( -- ) $100 next-header +! ;

: take-over ( -- )
  console-space @ base-stack-top over - erase  near-start services-start over - erase
  user-start scratch-end over - erase  start-up-area dup 384 + swap user-space 2!
  ['] past-limit 'past-limit !  ['] next-piece 'new-piece !  game-section ;

\ Data that is made with ALLOT is meant to be written.
public
: allot ( n -- ) dup 0> in-game? and if dup about-allot consult then  allot ;

private
: note-xt ( xt -- xt )
  dup services-start user-start within  over window-start u>= or  building? 0= and
  if dup about-far-xt consult then ;

public
: ' ( "name" -- xt ) ' note-xt ;
: ['] ( "name" -- ) ' literal, ; directive
