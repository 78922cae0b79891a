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
: routine ( -- addr ) scrap ;   \ the address and the signature, which each word keeps after its name
: signature ( -- c-addr ) routine cell+ ;

: place-of ( char -- n | -1 )
  /signature 0 do dup signature i + c@ = if drop i unloop exit then loop drop -1 ;
: has? ( char -- flag ) place-of 0>= ;
: #arguments ( -- n ) 0 begin signature over + c@ 'A' '[' within while 1+ repeat ;

: first-argument ( -- cell ) tos #arguments 1- 4 * - ;
: argument ( char -- cell | 0 ) place-of dup 0< if drop 0 else 4 * first-argument + then ;

: protect-under ( -- ) \ The routine may write to any variable. Its arguments are read before that.
  first-argument frame-cell @ ?do i @ first-address u>= if i dup slot-for place then 4 +loop ;

: to-slots ( r -- ) dup first-user if to-memory else drop then ;

: x-argument ( -- cell | 0 ) \ One for U can go by way of X more cheaply than through memory.
  'X' argument ?dup 0= if 'U' argument dup if dup @ register? and then then ;

\ Afterwards X has its argument, D and Y are free, and the other cells are constants or in memory.
: gather-arguments ( -- cell | 0 )
  #arguments need  in-d rely-on in-x rely-on in-y rely-on  protect-under  x-argument
  tos 4 + first-argument ?do i over <> if i make-operand then 4 +loop
  dup if dup in-x into  in-x pin else in-x to-slots then  in-d to-slots  in-y to-slots
  in-d changed  in-x changed  in-y changed ;

: byte-operand, ( cell opcode -- )
  over constant? if swap >offset @ swap byte-immediate, else swap @ 1+ swap source, then ;
: byte-argument, ( char opcode -- ) swap argument ?dup if swap byte-operand, else drop then ;
: cell-argument, ( char opcode -- ) swap argument ?dup if swap operand, else drop then ;
: known? ( char -- flag ) argument dup if constant? then ;
: known-byte ( char1 -- char2 ) argument >offset @ $ff and ;

: load-u, ( x-cell -- )
  'U' argument tuck = and if 0 via-x via-u lea-to, else 'U' op-ldu cell-argument, then ;

: load-arguments, ( x-cell -- )
  'H' has? if 'H' op-lda byte-argument,  'L' op-ldb byte-argument,  reg-d reg-x tfr, then
  'A' known? 'B' known? and
  if 'A' known-byte 8 lshift 'B' known-byte or op-ldd immediate,
  else 'A' op-lda byte-argument,  'B' op-ldb byte-argument, then
  'D' op-ldd cell-argument,  'Y' op-ldy cell-argument,  load-u, ;

: keeps-u? ( -- flag ) 'U' has? '*' has? or ;
: keeps-dp? ( -- flag ) '8' has? '?' has? or ;
: kept-registers ( -- mask ) keeps-u? u-bit and  keeps-dp? dp-bit and or ;
: kept-bytes ( -- n ) keeps-u? 2 and  keeps-dp? 1 and +  'g' has? 1 and + ;

: save, ( -- )
  kept-registers ?dup if pshs, then
  'g' has? if $c880 op-lda extended,  a-bit pshs, then
  '8' has? if $c8 op-lda byte-immediate,  reg-a reg-dp tfr, then
  kept-bytes pushed +! ;

: restore, ( -- )
  'g' has? if a-bit puls,  $c880 op-sta extended, then
  kept-registers ?dup if puls, then
  kept-bytes negate pushed +! ;

: enter, ( -- )
  '!' has? 0= if routine @ jsr, exit then
  5 via-y lea-ahead,  y-bit dp-bit or pshs,  routine @ jmp, ;   \ it returns to just after the JMP

: result, ( char -- )
  case
    'a' of reg-a reg-b tfr, clra, in-d endof
    's' of reg-a reg-b tfr, sex, in-d endof
    'b' of clra, in-d endof
    'd' of in-d endof
    'f' of 0 op-ldb byte-immediate,  0 op-sbcb byte-immediate,  sex, in-d endof
    'x' of in-x endof
    'y' of in-y endof
    drop exit
  endcase  0 swap push-cell ;

: recall-routine ( nt -- ) /routine 0 do dup dup recipe-offset i + h@ routine i + ! 2 +loop drop ;

: bios-call, ( nt -- ) \ The generator.
  recall-routine  gather-arguments save, load-arguments, enter, restore,
  #arguments 0 ?do pop-cell loop  signature /signature bounds do i c@ result, loop ;

: keep-routine ( nt -- )
  dup recipe-offset /routine + header-bytes!
  /routine 0 do routine i + @ over dup recipe-offset i + h! 2 +loop drop ;

: routine-nodes ( nt -- )
  dup recall-routine  'p' has? if 'pause literal, postpone perform then  ['] bios-call, generator, ;

: inline-routine ( xt -- ) xt>name  optimizing @ if routine-nodes else call-node then ;

: bios: ( addr "signature" "name" -- )
  routine !  signature /signature blank  parse-name signature swap move
  : latest @ dup keep-routine routine-nodes postpone ;  ['] inline-routine set-optimizer ;
