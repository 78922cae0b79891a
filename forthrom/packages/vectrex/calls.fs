\ Compiling a call of the BIOS in line. The arguments go to their registers straight from where the
\ optimiser has them, so `10 20 _Moveto_d` is LDD and JSR, as in assembly.
\
\ A routine's signature is a few characters. Its arguments come first, the deepest on the left.
\   A B D X Y U   an argument, in that register; H and L are the bytes of X
\   a b d x y     a result; s is A with its sign, and f is the carry as a flag
\   *  it changes U             8  it needs DP = $C8        ?  it changes DP
\   !  it pulls DP as it returns     g  it changes $C880    p  other tasks run first

private
8 constant /signature
2 /signature + constant /routine
/routine buffer: routine    \ the address and the signature, which each word keeps after its name
: signature ( -- c-addr ) routine cell+ ;

: place-of ( char -- n | -1 )
  /signature 0 do dup signature i + c@ = if drop i unloop exit then loop drop -1 ;
: has? ( char -- flag ) place-of 0>= ;
: #arguments ( -- n ) 0 begin signature over + c@ 'A' '[' within while 1+ repeat ;

: first-argument ( -- item ) tos #arguments 1- 4 * - ;
: argument ( char -- item | 0 ) place-of dup 0< if drop 0 else 4 * first-argument + then ;

variable x-item   \ the argument that X gets, or 0. One for U can go that way more cheaply from D.

: choose-x-item ( -- )
  'X' argument ?dup 0= if 'U' argument dup if dup in-d? and then then  x-item ! ;

\ Afterwards X has its argument, D is free, and the others are constants or in memory.
: gather-arguments ( -- )
  #arguments need  first-argument capture-below  choose-x-item
  tos 4 + first-argument ?do i x-item @ <> if i make-operand then 4 +loop
  x-item @ ?dup if in-d over other-user? if spill-d then into-x else spill-d then ;

: byte-operand, ( item opcode -- )
  over constant? if c, >offset @ c, else swap @ 1+ swap source, then ;
: byte-argument, ( char opcode -- ) swap argument ?dup if swap byte-operand, else drop then ;
: cell-argument, ( char opcode -- ) swap argument ?dup if swap operand, else drop then ;
: known? ( char -- flag ) argument dup if constant? then ;
: known-byte ( char1 -- char2 ) argument >offset @ $ff and ;

$ce constant op-ldu
: load-u, ( -- )
  'U' argument dup x-item @ = and if $3384 , else 'U' op-ldu cell-argument, then ;   \ LEAU ,X

: load-arguments, ( -- )
  'H' has? if 'H' op-lda byte-argument,  'L' op-ldb byte-argument,  tfr-d-x, then
  'A' known? 'B' known? and
  if 'A' known-byte 8 lshift 'B' known-byte or op-ldd immediate,
  else 'A' op-lda byte-argument,  'B' op-ldb byte-argument, then
  'D' op-ldd cell-argument,  'Y' op-ldy cell-argument,  load-u, ;

: keeps-u? ( -- flag ) 'U' has? '*' has? or ;
: keeps-dp? ( -- flag ) '8' has? '?' has? or ;
: kept-registers ( -- mask ) keeps-u? $40 and  keeps-dp? $08 and or ;
: kept-bytes ( -- n ) keeps-u? 2 and  keeps-dp? 1 and +  'g' has? 1 and + ;

: save, ( -- )
  kept-registers ?dup if $34 c, c, then                        \ PSHS
  'g' has? if $c880 op-lda extended,  $3402 , then             \ PSHS A
  '8' has? if $86c8 , $1f8b , then                             \ LDA #$C8, TFR A,DP
  kept-bytes rdepth +! ;

: restore, ( -- )
  'g' has? if $3502 ,  $b7 c, $c880 , then                     \ PULS A, STA
  kept-registers ?dup if $35 c, c, then                        \ PULS
  kept-bytes negate rdepth +! ;

: enter, ( -- )
  '!' has? 0= if routine @ jsr, exit then
  $318c , 5 c,  $3428 ,  $7e c, routine @ , ;                  \ LEAY past, PSHS Y,DP, JMP

: result, ( char -- )
  case
    'a' of $1f89 , $4f c, endof                                \ TFR A,B, CLRA
    's' of $1f89 , $1d c, endof                                \ TFR A,B, SEX
    'b' of $4f c, endof
    'd' of endof
    'f' of $c600 , $c200 , $1d c, endof                        \ LDB #0, SBCB #0, SEX
    'x' of spill-d $1f10 , endof                               \ TFR X,D
    'y' of spill-d $1f20 , endof
    drop exit
  endcase  0 in-d push-item ;

: bios-call, ( -- )
  'p' has? if 'pause constant, perform, then
  gather-arguments save, load-arguments, enter, restore,
  #arguments 0 ?do pop-item loop  signature /signature bounds do i c@ result, loop ;

: recall-routine ( nt -- ) /routine 0 do dup dup recipe-offset i + h@ routine i + ! 2 +loop drop ;
: keep-routine ( nt -- )
  dup recipe-offset /routine + header-bytes!
  /routine 0 do routine i + @ over dup recipe-offset i + h! 2 +loop drop ;

: inline-routine ( xt -- )
  xt>name recall-routine
  optimizing @ if bios-call, else flush-code native-enter bios-call, flush then ;

: bios: ( addr "signature" "name" -- )
  routine !  signature /signature blank  parse-name signature swap move
  : bios-call, postpone ;  latest @ keep-routine  ['] inline-routine set-optimizer ;
