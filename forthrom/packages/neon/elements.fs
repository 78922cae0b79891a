\ Compiling AT1, TO1 and ^ELEM. Finding the indexed area costs more than using it. So a method that uses
\ elements in a loop finds it once, at its start, and keeps it in locals.

public
variable range-checks ( -- addr ) \ While this holds false, methods are compiled with no check of an index.
range-checks on

private
variable this-method   \ the one being compiled, or 0
variable kept-area     \ the last of its three locals: the width, the limit and the first element

: in-method? ( -- flag ) this-method @ 0<> state @ and ;
: in-indexed-method? ( -- flag ) in-method? level @ 1 = and dup if drop class.width this@ 0<> then ;

: loop-word? ( c-addr u -- c-addr u flag ) s" do" token? >r s" ?do" token? >r s" begin" token? r> or r> or ;
: element-word? ( c-addr u -- c-addr u flag )
  s" at1" token? >r s" to1" token? >r s" ^elem" token? >r s" self" token? >r s" super" token?
  r> or r> or r> or r> or ;
: stack-word? ( c-addr u -- c-addr u flag ) s" pushm" token? >r s" popm" token? >r s" dropm" token? r> or r> or ;

: coming-token ( "name" -- c-addr u ) \ Empty at the end of the method, or of what can be read twice.
  begin parse-name dup 0= source-id 0> and while refill while 2drop repeat then
  s" ;m" token? if drop 0 then ;

: elements-in-loop? ( -- flag ) \ Read ahead, and go back.
  save-input  false false {: looped found :}
  begin coming-token dup while
    stack-word? if false to found true else false then 0= while
    loop-word? looped or to looped  element-word? looped and found or to found  2drop
  repeat then 2drop  restore-input drop  found ;

: keep-local, ( -- ) s" the indexed area" local-header dup bind-local kept-area ! ;

: keep-area, ( -- )
  kept-area off  in-indexed-method? inlining @ and building? 0= and 0= if exit then
  elements-in-loop? 0= if exit then
  postpone ixdata  postpone dup postpone @ keep-local,
  postpone cell+ postpone dup postpone @ keep-local,  postpone cell+ keep-local, ;

: kept? ( -- flag ) in-indexed-method? kept-area @ and ;
: kept, ( n -- ) kept-area @ swap 0 ?do h.link h@ loop name, ;   \ 0 the first element, 1 the limit, 2 the width

exportable
: within-limit ( index limit -- index ) over u<= if ixdata out-of-range then ;
paged

\ The way out never returns. So the check can be one step of the compiler, which keeps its registers.
: within-limit, ( -- )
  2 need  tos make-operand  nos in-register  dup op-compare last-operand,  pop-cell
  op-blo skip, swap  dup in-d = if drop else in-d transfer, then  refused op-call extended,  skipped ;
' within-limit, binary-op generates within-limit

: check, ( -- ) range-checks @ if 1 kept, postpone within-limit then ;

: unchecked? ( -- flag ) in-indexed-method? range-checks @ 0= and ;

: byte-element, ( -- flag ) \ False if the routine must be called.
  kept? if check, 0 kept, postpone + true exit then
  unchecked? dup if postpone mp postpone @ postpone 2@ postpone + postpone +  area.elements literal, postpone + then ;

: at1, ( xt -- ) drop byte-element, if postpone c@ else postpone (at1) then ;
: to1, ( xt -- ) drop byte-element, if postpone c! else postpone (to1) then ;

\ A subclass may have another width than the class of this method.
: ^elem, ( xt -- )
  drop kept? if
    check,  2 kept, 2 literal, postpone = postpone if postpone 2* postpone else 2 kept, postpone * postpone then
    0 kept, postpone +
  else unchecked? if postpone ixdata postpone wide-element else postpone (^elem) then then ;

: optimizes ( xt "name" -- ) parse-nt h.compiler h! ;
' at1, optimizes at1   ' to1, optimizes to1   ' ^elem, optimizes ^elem
