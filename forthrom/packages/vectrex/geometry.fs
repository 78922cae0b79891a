\ Angles, fine positions and collisions. A turn is 64, anticlockwise from the right.

private
table sines   \ a quarter of a turn, in 256ths
  0 c, 25 c, 50 c, 74 c, 98 c, 121 c, 142 c, 162 c,
  181 c, 198 c, 213 c, 226 c, 237 c, 245 c, 251 c, 255 c,
end-table

code 256ths ( u1 char -- u2 ) \ Rounded.
  b pshs,  1 ,u lda,  mul,  0 # adca,  1 ,u sta,
  a puls,  0 ,u ldb,  mul,  0 ,u clr,  ,u++ addd,  next,
end-code

code signed@ ( c-addr -- n ) d x tfr,  0 ,x ldb,  sex,  next, end-code

code signed-256ths ( n1 char -- n2 )
  0 ,u tst,  code-of 256ths lbpl,
  b pshs,  0 # ldd,  0 ,u subd,  0 ,u std,  b puls,  code-of 256ths jsr,
  nega, negb, 0 # sbca,  next,
end-code

public
code sine ( n1 angle -- n2 ) \ n1 times the sine of an angle. A turn is 64.
  32 # bitb,  ne if,  b pshs,  0 # ldd,  0 ,u subd,  0 ,u std,  b puls,  then,
  31 # andb,  16 # cmpb,  eq if,  d pulu,  next,  then,
  hi if,  negb,  32 # addb,  then,  sines # ldx,  b,x ldb,  code-of signed-256ths jmp,
end-code

: cosine ( n1 angle -- n2 ) \ n1 times the cosine of an angle.
  16 + sine ;

code polar ( length angle -- dx dy ) \ A step of this length: angle 0 is right, and 16 is up.
  0 ,u ldx,  b x pshs,  16 # addb,  code-of sine jsr,  d pshu,  b x puls,
  x pshu,  code-of sine jmp,
end-code

: bearing ( dx dy -- angle ) \ The angle of a step, roughly.
  begin over abs over abs or 127 u> while 2/ swap 2/ swap repeat _Rise_Run_Angle ;

: distance ( dx dy -- u ) \ The length of a step, to within 7 per cent.
  abs swap abs  2dup < if swap then  dup 2* + 3 rshift + ;

: fine ( n -- fine ) \ A coordinate in 256ths. These wrap round the screen as they overflow.
  8 lshift ;
: whole ( fine -- n ) \ A fine coordinate as a whole one.
  256 / ;

: clamp ( n1 low high -- n2 ) \ The nearest number from low to high.
  rot min max ;

: near? ( x1 y1 x2 y2 u -- flag ) \ Are two points less than u apart, both across and up?
  >r rot - abs r@ u< if - abs r> u< else rdrop 2drop false then ;

: inside? ( x y left bottom width height -- flag ) \ Is a point in a box, or on its edge?
  >r >r rot swap - -rot -  r> u<= swap r> u<= and ;
