\ Bitwise logic and shifts, which the 6809 does a byte at a time. While D is known to hold only a
\ byte, the instructions for A are left out.

private
: byte-on-top? ( -- flag ) tos in-d? tos >offset @ 0= and byte-in-d @ and ;

: mask-byte, ( char opcode -- ) \ For A or B.
  dup a>b invert and op-anda = if
    over $ff = if 2drop exit then
    over 0= if nip op-anda = if clra, else clrb, then exit then
  else over 0= if 2drop exit then then byte-immediate, ;

: mask, ( x opcode -- )
  byte-on-top? >r  tos in-d into
  dup op-anda = r@ and 0= if over 8 rshift over mask-byte, then
  over $ff and over a>b + mask-byte,
  swap 256 u< swap op-anda = if r> or else r> and then byte-in-d ! ;

: logic, ( opcode -- )
  tos constant? if pop-constant swap mask, exit then
  >r tos >offset @ 0<> nos >offset @ 0= and if swap, then  tos make-operand  nos in-d into
  tos @ r@ source,  tos @ 1+ r> a>b + source,  pop-cell ;

: mask? ( x -- flag ) tos constant? swap tos >offset @ = and ;
: one-byte? ( x -- flag ) dup 256 u< swap $ff and 0= or ;

: bit-test ( -- opcode )
  nos in-d exact  pop-constant pop-cell
  dup 256 u< if op-bita a>b + else 8 rshift op-bita then byte-immediate,  condition @ ;

: and, ( -- )
  commute  -1 mask? if pop-cell exit then  0 mask? if nip, exit then
  tos constant? if tos >offset @ one-byte? tests-next? and if
    op-bne condition !  ['] bit-test decide exit
  then then  op-anda logic, ;

: or, ( -- ) commute  0 mask? if pop-cell exit then  -1 mask? if nip, exit then  op-ora logic, ;
: xor, ( -- ) commute  0 mask? if pop-cell exit then  op-eora logic, ;

: repeated ( n xt -- ) >r begin ?dup while r@ execute 1- repeat rdrop ;

\ An array of cells is often used twice with one index, and X may still hold the first offset.
: double, ( -- )
  tos @ in-d = if tos other-user ?dup if in-d copy @ if drop else spill then then then
  tos @ dup in-d = if drop in-d copy @ then
  dup half-of-x @ = over and if drop in-x tos ! else
    tos own-d asld,  dup in-y = over first-slot u< 0= or and
    dup frame-slot? if dup pushed @ frame-slot u< 0= and then  half-of-d !
  then  tos >offset dup @ 2* swap ! ;

: shift-left, ( u -- ) \ Below 16. The offset is shifted too.
  ?dup 0= if exit then  1 need  dup 1 = tos constant? 0= and if drop double, exit then
  tos own-d  tos >offset @ over lshift tos >offset !
  dup 8 < if ['] asld, else reg-b reg-a tfr, clrb, 8 - ['] asla, then repeated ;

: shift-right, ( u -- )
  ?dup 0= if exit then  1 need  byte-on-top?  tos in-d into  over 7 > over or byte-in-d !
  if 8 min ['] lsrb, else dup 8 < if ['] lsrd, else reg-a reg-b tfr, clra, 8 - ['] lsrb, then then
  repeated ;

: shift-signed, ( u -- )
  ?dup 0= if exit then  1 need  byte-on-top? if shift-right, exit then  tos in-d into
  dup 8 < if ['] asrd, repeated else reg-a reg-b tfr, 8 - ['] asrb, repeated sex, then ;

: 2*, ( -- ) 1 shift-left, ;
: 2/, ( -- ) 1 shift-signed, ;
: lshift, ( -- ) 16 small-constant? if pop-constant shift-left, else call-word, then ;
: rshift, ( -- ) 16 small-constant? if pop-constant shift-right, else call-word, then ;

' and, bitwise-op generates and    ' or, bitwise-op generates or    ' xor, bitwise-op generates xor
' 2*, unary-op generates 2*        ' 2*, unary-op generates cells   ' 2/, unary-op generates 2/
' lshift, by-constant-op generates lshift   ' rshift, by-constant-op generates rshift
2 folds and  2 folds or  2 folds xor  1 folds 2*  1 folds cells  1 folds 2/
2 folds lshift  2 folds rshift
