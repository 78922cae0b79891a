\ Comparisons. A NaN is neither less than, equal to nor greater than anything.

private
1 constant less   2 constant equal   4 constant greater

label ordinal   \ D and 2,X become a number that sorts as the float at X does. Carry: it is a NaN.
  0 ,x ldd,  $7f # anda,  $7f80 # cmpd,  hs if,
    eq if, 2 ,x ldy, then,  ne if,  1 # orcc,  rts,  then,
  then,
  0 ,x tst,  mi if,
    coma,  comb,  2 ,x com,  3 ,x neg,  eq if,  2 ,x inc,  eq if, 1 # addd, then,  then,
  then,  $fe # andcc,  rts,
end-code

code relation ( -- n ) ( F: r1 r2 -- ) \ LESS, EQUAL or GREATER; 0 if they are unordered.
  2 needs,  underflow lbhi,  8 ,x leay,  fp sty,  d pshu,
  ordinal jsr,  1 l# bcs,  acc std,  4 ,x leax,  ordinal jsr,  1 l# bcs,
  acc subd,  2 l# blt,  3 l# bgt,  2 ,x ldd,  -2 ,x subd,  2 l# blo,  3 l# bhi,
  equal # ldd,  next,
  1 l:  clra,  clrb,  next,
  2 l:  less # ldd,  next,
  3 l:  greater # ldd,  next,
end-code

code class ( -- n ) ( F: r -- r )
  1 needs,  underflow lbhi,  d pshu,  classify jsr,  clra,  next,
end-code

: zero ( F: -- r ) 0. bits>f ;
: one ( F: -- r ) $3f800000. bits>f ;
: infinity ( F: -- r ) $7f800000. bits>f ;
: nan ( F: -- r ) $7fc00000. bits>f ;

: nan? ( -- flag ) ( F: r -- r ) class nan-class = ;
: zero-or-nan? ( -- flag ) ( F: r -- r ) class 1 and 0<> ;
: negative? ( -- flag ) ( F: r -- r ) fp @ @ 0< ;   \ true of minus zero too
: ?fnegate ( flag -- ) ( F: r1 -- r2 ) if fnegate then ;
: split-sign ( -- flag ) ( F: r1 -- r2 ) negative? fabs ;
: either-nan? ( -- flag ) ( F: r1 r2 -- r1 r2 ) fswap nan? fswap nan? or ;

public
: f< ( -- flag ) ( F: r1 r2 -- ) \ Is r1 less than r2?
  relation less = ;
: f> ( -- flag ) ( F: r1 r2 -- ) \ Is r1 greater than r2?
  relation greater = ;
: f= ( -- flag ) ( F: r1 r2 -- ) \ Are they equal? Minus zero equals zero, and a NaN equals nothing.
  relation equal = ;
: f<> ( -- flag ) ( F: r1 r2 -- ) \ The opposite of F=.
  relation equal <> ;
: f<= ( -- flag ) ( F: r1 r2 -- ) \ Is r1 at most r2?
  relation less equal or and 0<> ;
: f>= ( -- flag ) ( F: r1 r2 -- ) \ Is r1 at least r2?
  relation greater equal or and 0<> ;

: f0= ( -- flag ) ( F: r -- ) \ Is it zero, of either sign?
  f>bits $7fff and or 0= ;
: f0< ( -- flag ) ( F: r -- ) \ Is it less than zero?
  f>bits dup 0< if $80000001. d- $7f800000. du< else 2drop false then ;
: f0> ( -- flag ) ( F: r -- ) \ Is it greater than zero?
  fnegate f0< ;

private
: choose ( n -- ) ( F: r1 r2 -- r1 | r2 ) \ Keep r2 if r1 has that relation to it, or is a NaN.
  fover fover relation ?dup if = else drop nan? 0= then  if fswap then fdrop ;

public
: fmax ( F: r1 r2 -- r3 ) \ The greater float; if one is a NaN, the other.
  less choose ;
: fmin ( F: r1 r2 -- r3 ) \ The lesser float; if one is a NaN, the other.
  greater choose ;

: f~ ( -- flag ) ( F: r1 r2 r3 -- ) \ Within r3? If it is 0, identical; if negative, relatively.
  fdup f0= if fdrop f>bits f>bits d= exit then
  fdup f0< if fabs 2 fpick fabs 2 fpick fabs f+ f* then
  frot frot f- fabs f> ;
