\ Fetching and storing. A constant address becomes the operand, and an added constant the offset.

private
: ram? ( addr -- flag ) \ Can it be read late, twice or not at all with no harm?
  dup first-address window-start within  swap $c800 $cc00 within or ;

: take-index ( -- r ) free-index ?dup 0= if in-x pinned? if in-y else in-x then then ;

: index-holder ( source -- r | 0 )
  dup in-x holds? if drop in-x else in-y holds? in-y and then ;

: look-up? ( cell -- flag ) dup in-d? byte-in-d @ and  swap >offset @ 255 u> and  in-x idle? and ;

: pointer ( cell -- r ) \ Have a cell's source in an index register, and pin that.
  dup look-up? if
    in-x changed  dup >offset @ op-ldx immediate,  abx,  0 in-x rot 2!  in-x dup pin exit
  then
  dup @ index-holder ?dup 0= if
    take-index 2dup view
    over @ in-d = if
      dup in-x = if half-of-d @ half-of-x ! then
      in-d over retarget  in-d copy @ over copy !  dup in-d copy !
    then
  then  tuck swap !  dup pin ;

: pop-address ( -- offset r | addr 0 )
  tos constant? if 0 else tos pointer then  pop-constant swap ;

: access, ( offset r opcode -- ) swap ?dup if via swap indexed, else extended, then ;

: aliased ( -- source ) \ A store through a pointer may change any source from this one up.
  exposed @ if first-frame-slot else first-address then ;

: rely-on ( r -- ) \ Its cells no longer count on the memory that it is a copy of.
  dup copy @ aliased u< if drop else dup copy @ over retarget  copy off then ;

: protect-all ( -- ) \ Read now what a store through a pointer could change.
  in-d rely-on  in-x rely-on  in-y rely-on  exposed @ if first-slot else first-address then 0 stale-within
  frame-cell @ begin dup tos u> 0= while dup @ aliased u< 0= if dup @ evict then 4 + repeat drop ;

: protect ( offset r -- offset r )
  dup 0= if over ram? if over dup 1- evict dup evict 1+ evict exit then then  protect-all ;

: result ( r -- ) dup sets-flags  0 swap push-cell ;
: fresh ( r -- r ) dup vacate  dup changed ;

: fetch-register ( r | 0 -- r ) \ For what is fetched through that pointer.
  address-next?  next-node past-number c@ dup compare-op = swap branch-op = or
  in-d first-user 0<> and  in-d copy @ 0= and or 0= if drop in-d exit then
  dup if dup first-user 0= if exit then then  drop free-index ?dup 0= if in-d then ;

: fetch-cell ( -- ) \ To D.
  1 need  tos constant? tos >offset @ ram? and if 0 tos >offset @ tos 2! exit then
  pop-address  in-d fresh drop  op-ldd access,  in-d result ;

: indirect? ( -- flag ) \ Is the address in a slot or a variable that is not wanted again?
  tos 2@ dup first-slot u< 0=  swap holder 0= and  swap 0= and
  dup if drop tos other-user 0=  tos @ first-frame-slot u< 0= u-still @ or and then ;

: through-source, ( source opcode -- )
  >r dup first-address u< 0= if r> through, exit then
  dup frame-slot? if frame-slot pushed @ swap - via-s else u-slot @ - via-u then r> indirect, ;

: operand-next? ( -- flag ) \ Will the next instruction combine it with a cell that is in D?
  next-op plus-op compare-op 1+ within  #cells 0> and  crowded? 0= and
  dup if drop tos in-d? tos @ index? 0= and then ;

: fetch, ( -- )
  1 need  tos constant? if fetch-cell exit then
  indirect? if
    0 fetch-register fresh  tos @ over op-load through-source,  pop-cell result exit
  then
  pop-address  operand-next? if pointer-register !  pointer-offset !  0 at-pointer push-cell exit then
  dup fetch-register fresh dup >r op-load access,  r> result ;

: byte-test ( -- opcode )
  pop-cell pop-address  in-d idle? in-d useful? 0= and if in-d changed op-ldb else op-tst then access,
  condition @ ;

: c-fetch, ( -- )
  1 need  tests-next? if 0 constant,  op-bne condition !  ['] byte-test decide exit then
  pop-address  in-d fresh drop  clra, op-ldb access,
  0 in-d push-cell  in-d only-z + sets-flags  byte-in-d on ;

: pop-operands ( r -- offset r ) \ The value is in r, which stays as it is from here on.
  pin  tos 2@  pop-cell pop-cell ;
: point ( -- ) tos constant? 0= if tos pointer drop then ;

: store, ( -- )
  2 need  tos constant? tos >offset @ ram? and if
    nos tos >offset @ one-more? if pop-constant pop-cell  0 protect drop increment, exit then
  then
  point  nos in-register dup >r pop-operands protect  2dup r@ op-store access,
  0= over ram? and if r@ copy ! else drop then  r> sets-flags ;

: byte>b, ( cell -- )
  dup in-d? if in-d exact exit then
  dup 2@ memory? swap 0= and over constant? or 0= if in-d exact exit then
  in-d fresh drop  2@ ?dup if nip 1+ op-ldb source, else op-ldb byte-immediate, then ;

\ CLR reads before it writes, which only RAM does not mind.
: c-store, ( -- )
  2 need  nos 2@ or 0= tos >offset @ ram? and if pop-address pop-cell protect op-clr access, exit then
  point  nos byte>b,  in-d pop-operands protect op-stb access, ;

: plus-store, ( -- )
  2 need  tos constant? tos >offset @ ram? and  nos constant? and if
    pop-constant >r  r@ tos !  r> constant, store, exit
  then
  point  nos in-d into  in-d pop-operands protect  2dup op-addd access, op-std access, ;

: on, ( -- ) -1 constant, swap, store, ;
: off, ( -- ) 0 constant, swap, store, ;

: offset+ ( n -- ) 1 need tos >offset +! ;
: count, ( -- ) dup, 1 offset+ swap, c-fetch, ;
: 2fetch, ( -- ) 1 need point  dup, 2 offset+ fetch-cell  swap, fetch-cell ;

: 2store, ( -- )
  in-light-loop @ 0= if call-word, exit then
  3 need point  tuck, store,  unpin-all 2 offset+ store, ;

: perform, ( -- ) 1 need  tos constant? if fetch-cell execute, else call-word, then ;

' fetch, fetch-op generates @          ' c-fetch, fetch-op generates c@
' store, access-op generates !         ' c-store, access-op generates c!
' plus-store, access-op generates +!   ' count, access-op generates count
' on, access-op generates on           ' off, access-op generates off
' 2fetch, access-op generates 2@       ' 2store, access-op generates 2!
' perform, helper-op generates perform   1 flagged perform
