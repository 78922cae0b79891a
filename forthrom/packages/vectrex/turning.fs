\ Turning shapes, from their plain lists.

private
: nth-turn ( angle addr -- shape ) \ What a word made by ROTATIONS does.
  swap 63 and over @ * + cell+ ;

\ MUL has no signs. EOR with $80 adds 128 to a speed, and EOR with $7F takes it from 127, so such a
\ mask stands for the sign of a sine. A bias takes away what the masks have added.
0 constant turn.cosine   2 constant turn.sine   4 constant turn.x-bias   6 constant turn.y-bias

paged also assembler
: masked ( n -- mask u ) dup 0< if $7f else $80 then swap abs 255 min ;
: masked, ( n -- ) masked swap c, c, ;

: turn, ( angle -- )
  256 over cosine 256 rot sine {: cos sin :}
  cos masked,  sin masked,
  128 cos masked * - {: bias :}  bias sin masked swap $ff xor * - ,  bias sin masked * - , ;
: turns, ( -- ) 64 0 do i turn, loop ;

: product, ( field offset -- ) swap ,y ldd,  ,x eora,  mul, ;
: start-y, ( -- ) turn.cosine 1 product,  turn.y-bias ,y addd,  0 ,u std, ;
: finish-y, ( -- ) turn.sine 2 product,  0 ,u addd, ;
: turned-x, ( -- )
  turn.cosine 2 product,  turn.x-bias ,y addd,  0 ,u std,
  turn.sine ,y ldd,  coma,  1 ,x eora,  mul,  0 ,u addd, ;
previous exportable

table turns  turns,  end-table

paged also assembler
: find-turn, ( -- ) \ From an address and an angle: X is the one, and Y the other's entry.
  63 # andb,  8 # lda,  mul,  turns # addd,  d y tfr,  0 ,u ldx, ;
previous exportable

code turned ( vector angle -- x y ) \ Each is a byte.
  find-turn,  start-y, finish-y,  a pshs,  turned-x,  1 ,u sta,  b puls,  next,
end-code

public
\ The sums for each vector go on while the beam draws the one before, and the Y hold charges.
code draw-turned ( shape angle -- ) \ Draw a shape, turned anticlockwise. A turn is 64.
  2 sketched,  find-turn,  free-beam,  ,x+ lda,  scale-latch sta,  start-y,
  1 l# bra,
  0 l:  light clr,
  1 l:  finish-y,  dac sta,  sample-y,  turned-x,  hold-y,  dac sta,
  0 ,x lda,  timer-start clr,  light sta,  3 ,x leax,  0 ,x ldb,
  le if,
    start-y,  ramp-done # lda,  VIA_int_flags direct bita,  0 l# bne,
    until-ramp-done,  pause-3, nop,  0 l# bra,
  then,
  out-in-14 # anda,  a b tfr,  until-ramp-done,  light stb,  2 ,u ldd,  4 ,u leau,  next,
end-code
