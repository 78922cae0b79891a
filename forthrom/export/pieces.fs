\ Where a game's code and data go. The compiler says when a new piece begins, and the host gives it
\ an address.

private
$8300 constant scratch-end   \ the guard page of the return stack
$8400 constant start-up-area \ for the packages that another one uses while it is compiled
4 buffer: game-space
variable piece-open          \ is it code or reserved room, which only END-CODE ends?
variable table-next

\ What has been said of the open piece. The host is told when it ends.
variable remarks
1 constant allotted    2 constant authored    4 constant declared-constant
8 constant declared-writable   16 constant in-both-banks

: in-game? ( -- flag ) this-space @ game-space = ;
: remark ( u -- ) in-game? and remarks @ or remarks ! ;

\ The compiler leaves scraps above HERE.
: sweep ( -- ) here dp-limit @ over - 256 umin erase ;

: tell-end ( addr topic -- ) 2>r  remarks @ last-header @ 2 last-header @ 2r> tell-named  remarks off ;

: place-piece ( kind -- )
  table-next @ if drop table-piece  table-next off then
  sweep  here swap tell-end  answer 2@ dp ! dp-limit ! ;

: next-piece ( kind -- )
  in-game? 0= if drop exit then
  dup loose-piece = piece-open @ <> if drop exit then
  dup code-piece = over reserved-piece = or piece-open !  place-piece ;

: past-limit ( addr -- )
  dup here u< if in-game? if here about-peak consult then  dp ! exit then
  in-game? 0= -8 ?throw  about-overflow tell-end  tell-new-words  0 about-end consult ;

: game-section ( -- ) game-space dup dup spaces! ;

\ In the pass that moves every piece, name tokens move too.
: move-tokens ( -- ) $100 next-header +! ;

: take-over ( -- )
  console-space @ base-stack-top over - erase  runtime-space @ services-start over - erase
  user-start scratch-end over - erase  resident-space @ window-start over - erase
  start-up-area dup 384 + swap user-space 2!
  ['] past-limit 'past-limit !  ['] next-piece 'new-piece !  game-section ;

: table ( "name" -- ) code-space @ game-space = table-next !  table ;
: both-banks ( -- ) in-both-banks remark ;
: note-xt ( xt -- xt ) building? 0= if dup about-xt consult then ;

public
: allot ( n -- ) dup 0> allotted and remark  allot ;
: read-only ( -- ) declared-constant remark ;
: writable ( -- ) declared-writable remark ;

: ' ( "name" -- xt ) ' note-xt ;
: ['] ( "name" -- ) ' literal, ; directive
