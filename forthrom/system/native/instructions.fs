\ The 6809 instructions that the compiler and the packages' generators use.

private
\ Opcodes in their immediate form. The indexed form is $20 more, and the extended form $30.
$cc constant op-ldd    $cd constant op-std     $c3 constant op-addd   $83 constant op-subd
$8e constant op-ldx    $8f constant op-stx     $8c constant op-cmpx   $1083 constant op-cmpd
$108e constant op-ldy  $108f constant op-sty   $108c constant op-cmpy $ce constant op-ldu
$86 constant op-lda    $87 constant op-sta     $c6 constant op-ldb    $c7 constant op-stb
$8b constant op-adda   $cb constant op-addb    $c1 constant op-cmpb   $85 constant op-bita
$84 constant op-anda   $8a constant op-ora     $88 constant op-eora   $82 constant op-sbca
$c2 constant op-sbcb   $4f constant op-clr     $4c constant op-inc    $4d constant op-tst
$4e constant op-jump   $8d constant op-call
$40 constant a>b       \ added to an opcode for A, it gives the one for B

\ The branches. Flipping the lowest bit gives the opposite one.
$20 constant op-bra   $22 constant op-bhi   $23 constant op-bls   $24 constant op-bhs
$25 constant op-blo   $26 constant op-bne   $27 constant op-beq   $2a constant op-bpl
$2b constant op-bmi   $2c constant op-bge   $2d constant op-blt   $2e constant op-bgt
$2f constant op-ble

\ Index registers, as in a postbyte; and registers, as in the mask of a push or a pull.
$00 constant via-x   $20 constant via-y   $40 constant via-u   $60 constant via-s
$02 constant a-bit   $06 constant d-bits  $08 constant dp-bit  $10 constant x-bit
$20 constant y-bit   $40 constant u-bit

: opcode, ( opcode -- ) dup $ff u> if , else c, then ;

: postbyte, ( offset register -- )
  over 0= if nip $84 or c, exit then
  over -16 16 within if swap $1f and or c, exit then
  over -128 128 within if $88 or c, c, exit then
  $89 or c, , ;

: immediate, ( x opcode -- ) opcode, , ;
: byte-immediate, ( char opcode -- ) c, c, ;
: indexed, ( offset register opcode -- ) $20 + opcode, postbyte, ;
: extended, ( addr opcode -- ) $30 + opcode, , ;
: popping, ( register opcode -- ) $20 + opcode, $81 or c, ;       \ op ,R++
: pushing, ( register opcode -- ) $20 + opcode, $83 or c, ;       \ op ,--R
: ahead-of-pc, ( n opcode -- ) $20 + opcode, $8c c, c, ;          \ op n,PCR
: through, ( addr opcode -- ) $20 + opcode, $9f c, , ;            \ op [addr]
: indirect, ( offset register opcode -- )                         \ op [offset,R]
  $20 + opcode,  over 0= if nip $94 or c, exit then
  over -128 128 within if $98 or c, c, else $99 or c, , then ;

: lea-opcode ( register -- opcode ) 5 rshift  dup 2 and 2/ xor  $30 + ;
: lea-to, ( n from to -- ) lea-opcode c, postbyte, ;
: lea-sum, ( from to -- ) lea-opcode c, $8b or c, ;               \ LEAto D,from
: lea-ahead, ( n to -- ) lea-opcode c, $8c c, c, ;               \ LEAto n,PCR
: lea-by, ( n register -- ) over if dup lea-to, else 2drop then ;
: leax, ( n -- ) via-x lea-by, ;
: leas, ( n -- ) via-s lea-by, ;
: leau, ( n -- ) via-u lea-by, ;

: pshs, ( mask -- ) $34 c, c, ;    : puls, ( mask -- ) $35 c, c, ;
: pshu, ( mask -- ) $36 c, c, ;    : pulu, ( mask -- ) $37 c, c, ;
: pulu-d, ( -- ) d-bits pulu, ;

\ Registers, as TFR numbers them.
0 constant reg-d   1 constant reg-x   2 constant reg-y   4 constant reg-s
8 constant reg-a   9 constant reg-b   11 constant reg-dp
: tfr, ( from to -- ) swap 4 lshift or $1f00 or , ;

: jsr, ( addr -- ) op-call extended,  calls-made on ;
: jmp, ( addr -- ) op-jump extended,  calls-made on ;
: rts, ( -- ) $39 c, ;    : nop, ( -- ) $12 c, ;    : mul, ( -- ) $3d c, ;
: sex, ( -- ) $1d c, ;    : abx, ( -- ) $3a c, ;
: clra, ( -- ) $4f c, ;   : clrb, ( -- ) $5f c, ;   : tsta, ( -- ) $4d c, ;   : tstb, ( -- ) $5d c, ;
: coma, ( -- ) $43 c, ;   : comb, ( -- ) $53 c, ;   : nega, ( -- ) $40 c, ;   : negb, ( -- ) $50 c, ;
: asla, ( -- ) $48 c, ;   : aslb, ( -- ) $58 c, ;   : asra, ( -- ) $47 c, ;   : asrb, ( -- ) $57 c, ;
: lsra, ( -- ) $44 c, ;   : lsrb, ( -- ) $54 c, ;   : rola, ( -- ) $49 c, ;   : rorb, ( -- ) $56 c, ;
: rora, ( -- ) $46 c, ;

\ The 6809 shifts and complements only bytes, so D takes two instructions.
: asld, ( -- ) aslb, rola, ;   : asrd, ( -- ) asra, rorb, ;   : lsrd, ( -- ) lsra, rorb, ;
: comd, ( -- ) coma, comb, ;

\ A short forward branch over a few instructions.
: skip, ( opcode -- addr ) c, 0 c, dp @ ;
: skipped ( addr -- ) dp @ over - swap 1- dup paged? if code-c! else c! then ;

: long-branch, ( n opcode -- ) dup op-bra = if drop $16 c, else $1000 + , then , ;
: aim-branch ( addr orig -- ) tuck - swap 2 - code! ;   \ orig is the end of a long branch
