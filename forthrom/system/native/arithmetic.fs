\ Arithmetic, logic and comparisons.

private
: offset+ ( n -- ) 1 need tos >offset +! ;

: plus, ( -- )
  2 need commute
  tos constant? 0= if
    nos own-d  tos @ index? if tos @ add-index, else op-addd last-operand, then sets-zero-flag
  then  pop-constant tos >offset +! ;

\ The complement of x+c is that of x, less c.
: invert, ( -- ) 1 need  tos own-d comd,  tos >offset dup @ negate swap ! ;
: negate, ( -- ) invert, 1 offset+ ;

: minus, ( -- )
  2 need  tos constant? if pop-constant negate offset+ exit then
  tos @ memory? 0= if negate, plus, exit then
  nos own-d  op-subd last-operand, sets-zero-flag
  pop-constant negate tos >offset +! ;

: 1+, ( -- ) 1 offset+ ;
: 1-, ( -- ) -1 offset+ ;
: cell+, ( -- ) 2 offset+ ;

: operands ( -- ) 2 need commute  tos make-operand  nos into-d ;

\ The opcode is for A; that for B is $40 more.
: logic-byte, ( char opcode -- )
  dup $0f and 4 = if                            \ AND
    over $ff = if 2drop exit then
    over 0= if nip op-anda = if clra, else clrb, then exit then
  else over 0= if 2drop exit then then c, c, ;

: logic, ( opcode -- )
  >r operands  tos constant? if
    pop-constant dup 8 rshift r@ logic-byte,  $ff and r> $40 + logic-byte,
  else tos @ pop-item dup r@ source, 1+ r> $40 + source, then ;

: and, ( -- ) op-anda logic, ;
: or, ( -- ) op-ora logic, ;
: xor, ( -- ) op-eora logic, ;

: times, ( n opcodes -- ) swap begin dup while over opcode, 1- repeat 2drop ;

: shift-left, ( u -- ) \ Below 16.
  1 need  tos own-d  tos >offset @ over lshift tos >offset !
  dup 8 < if $5849 times, else $1f98 , clrb, 8 - $48 times, then ;    \ TFR B,A ... ASLA
: shift-right, ( u -- )
  1 need  tos into-d
  dup 8 < if $4456 times, else $1f89 , clra, 8 - $54 times, then ;    \ TFR A,B ... LSRB
: shift-signed, ( u -- )
  1 need  tos into-d
  dup 8 < if $4756 times, else $1f89 , 8 - $57 times, $1d c, then ;   \ ... ASRB ... SEX

: 2*, ( -- ) 1 shift-left, ;
: 2/, ( -- ) 1 shift-signed, ;
: lshift, ( -- ) 16 small-constant? if pop-constant shift-left, else ['] lshift call-xt, then ;
: rshift, ( -- ) 16 small-constant? if pop-constant shift-right, else ['] rshift call-xt, then ;

: power-of-two? ( -- flag ) \ Is the top item a constant, positive power of two?
  1 constants? if tos >offset @ dup 0> swap dup 1- and 0= and else 0 then ;
: pop-exponent ( -- u ) 0 pop-constant begin 2/ dup while swap 1+ swap repeat drop ;

\ Two MULs: the low byte times c, and the high byte times c, of which only the low byte counts.
: times-byte, ( c -- )
  1 need  tos own-d  dup tos >offset @ * tos >offset !
  free-slot >r
  r@ op-stb source,  op-ldb c, dup c, mul,  r@ 1+ op-stb source,
  r@ op-lda source,  op-ldb c, c, mul,  r> 1+ op-adda source, ;

: star, ( -- )
  2 need  nos constant? if swap, then
  power-of-two? if pop-exponent shift-left, exit then
  256 small-constant? if pop-constant times-byte, else ['] * call-xt, then ;

: abs, ( -- ) 1 need  tos into-d  tsta, op-bge skip,  $4050 , $8200 ,  skipped ;  \ NEGA NEGB SBCA #0

: choose, ( opcode -- )
  operands  tos op-cmpd operand,  skip,  tos op-ldd operand,  skipped  pop-item ;
: min, ( -- ) op-ble choose, ;
: max, ( -- ) op-bge choose, ;

: comparison, ( opcode -- ) 2 need condition ! ;
: =, ( -- ) op-beq comparison, ;
: <>, ( -- ) op-bne comparison, ;
: <, ( -- ) op-blt comparison, ;
: >, ( -- ) op-bgt comparison, ;
: u<, ( -- ) op-blo comparison, ;
: u>, ( -- ) op-bhi comparison, ;
: 0=, ( -- ) condition @ if condition @ 1 xor condition ! else 0 constant, =, then ;
: 0<>, ( -- ) condition @ 0= if 0 constant, <>, then ;
: 0<, ( -- ) 0 constant, <, ;
: 0>, ( -- ) 0 constant, >, ;

: within, ( -- )
  2 constants? 0= if ['] within call-xt, exit then
  pop-constant pop-constant tuck - swap negate offset+ constant, u<, ;

' plus, generates +        ' minus, generates -        ' star, generates *
' 1+, generates 1+         ' 1+, generates char+       ' 1-, generates 1-
' cell+, generates cell+   ' 2*, generates cells       ' 2*, generates 2*
' 2/, generates 2/         ' lshift, generates lshift  ' rshift, generates rshift
' and, generates and       ' or, generates or          ' xor, generates xor
' invert, generates invert ' negate, generates negate  ' abs, generates abs
' min, generates min       ' max, generates max        ' within, generates within
' =, generates =           ' <>, generates <>          ' <, generates <
' >, generates >           ' u<, generates u<          ' u>, generates u>
' 0=, generates 0=         ' 0<>, generates 0<>        ' 0<, generates 0<
' 0>, generates 0>

1 folds invert  1 folds negate  1 folds abs  1 folds 2*  1 folds cells  1 folds 2/
1 folds 0=  1 folds 0<>  1 folds 0<  1 folds 0>
2 folds *  2 folds lshift  2 folds rshift  2 folds and  2 folds or  2 folds xor
2 folds min  2 folds max  2 folds =  2 folds <>  2 folds <  2 folds >  2 folds u<  2 folds u>
3 folds within
