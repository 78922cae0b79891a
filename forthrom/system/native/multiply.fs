\ Multiplying. MUL takes two bytes, so a small constant is better done with shifts and adds.

private
: log2 ( u -- n ) -1 swap begin ?dup while 1 rshift swap 1+ swap repeat ;
: #bits ( u -- n ) 0 swap begin ?dup while dup 1- and swap 1+ swap repeat ;

: shifts-and-adds, ( u -- ) \ From its highest bit down: double, and add the cell again for each one.
  dup,  nos make-operand  tos own-d
  dup log2 begin ?dup while 1-
    asld,  2dup rshift 1 and if nos op-addd operand, then
  repeat drop nip, ;

\ Two MULs: the low byte times c, and the high byte times c, of which only the low byte counts.
: times-byte, ( c -- )
  tos own-d  dup tos >offset @ * tos >offset !  free-slot dup stale >r
  r@ op-stb source,  dup op-ldb byte-immediate, mul,  r@ 1+ op-stb source,
  r@ op-lda source,  op-ldb byte-immediate, mul,  r> 1+ op-adda source, ;

: d-times-x, ( routine -- ) \ The top cell goes in X, which the routine keeps.
  tos in-x exact  in-x pin  nos in-d into  jsr,  pop-cell ;

: few-bits? ( u -- flag ) \ Are shifts and adds quicker than MULs, and little longer?
  dup log2 swap #bits + in-light-loop @ if 8 else 7 then < ;

: times-source, ( u -- )
  dup #bits 1 = if log2 shift-left, exit then
  dup 256 u< byte-on-top? and if tos in-d into op-lda byte-immediate, mul, exit then
  dup few-bits? if shifts-and-adds, exit then
  dup 256 u< if times-byte, else constant, d-times-x d-times-x, then ;

: times, ( n -- )
  1 need  ?dup 0= if drop, 0 constant, exit then
  tos constant? if pop-constant * constant, exit then
  dup -255 0 within if negate recurse negate, exit then
  tos take-offset over * swap times-source, offset+ ;

: star, ( -- )
  commute  tos constant? if pop-constant times, exit then
  in-light-loop @ #frame-cells or  nos at-home? 0= or  #cells 2 > or if
    tos @ in-d = nos @ in-x = or if swap, then d-times-x d-times-x,
  else call-word, then ;

' star, binary-op generates *   2 folds *
