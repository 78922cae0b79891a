\ The 6809 instructions that the compiler uses.

private
\ Opcodes in their immediate form. The indexed form is $20 more, and the extended form $30.
$cc constant op-ldd    $cd constant op-std     $c3 constant op-addd   $83 constant op-subd
$8e constant op-ldx    $8f constant op-stx     $8c constant op-cmpx   $1083 constant op-cmpd
$108e constant op-ldy  $108f constant op-sty   $86 constant op-lda    $c6 constant op-ldb
$c7 constant op-stb    $8b constant op-adda    $84 constant op-anda   $8a constant op-ora
$88 constant op-eora   $4f constant op-clr     $4c constant op-inc

\ The branches. Flipping the lowest bit gives the opposite one.
$20 constant op-bra   $22 constant op-bhi   $24 constant op-bhs   $25 constant op-blo
$26 constant op-bne   $27 constant op-beq   $2c constant op-bge   $2d constant op-blt
$2e constant op-bgt   $2f constant op-ble

\ Index registers, as in a postbyte.
$00 constant via-x   $40 constant via-u   $60 constant via-s

: opcode, ( opcode -- ) dup $ff u> if , else c, then ;

: postbyte, ( offset register -- )
  over 0= if nip $84 or c, exit then
  over -16 16 within if swap $1f and or c, exit then
  over -128 128 within if $88 or c, c, exit then
  $89 or c, , ;

: immediate, ( x opcode -- ) opcode, , ;
: indexed, ( offset register opcode -- ) $20 + opcode, postbyte, ;
: extended, ( addr opcode -- ) $30 + opcode, , ;

: lea, ( n register opcode -- ) 2 pick if c, postbyte, else drop 2drop then ;
: leax, ( n -- ) via-x $30 lea, ;
: leas, ( n -- ) via-s $32 lea, ;
: leau, ( n -- ) via-u $33 lea, ;

: jsr, ( addr -- ) $bd c, ,  calls-made on ;
: rts, ( -- ) $39 c, ;
: clra, ( -- ) $4f c, ;
: clrb, ( -- ) $5f c, ;
: tsta, ( -- ) $4d c, ;
: mul, ( -- ) $3d c, ;
: comd, ( -- ) $4353 , ;    \ COMA COMB
: asld, ( -- ) $5849 , ;    \ ASLB ROLA
: pulu-d, ( -- ) $3706 , ;
: tfr-d-x, ( -- ) $1f01 , ;

\ A short forward branch over a few instructions.
: skip, ( opcode -- addr ) c, 0 c, here ;
: skipped ( addr -- ) here over - swap 1- code-c! ;
