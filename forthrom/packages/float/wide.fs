\ Wide floats, in which the functions are worked out so that only their last rounding matters.
\ One is three cells on the data stack, w = ( ud n ). Its value is ud/2^32 times 2 to the power n/2,
\ rounded down; the lowest bit of n is its sign. The top bit of ud is set unless it is zero.

private
-8000 constant zero-exponent
1000 constant infinite-exponent

label wide-result   \ from ACC and Y, in place of the ud at U
  normalize jsr,  eq if, zero-exponent # ldy, then,
  acc 4 + asl,  acc 2 + ldd,  0 # adcb,  0 # adca,  2 ,u std,  acc ldd,  0 # adcb,  0 # adca,
  cs if,  rora,  1 ,y leay,  then,  0 ,u std,
  y d tfr,  result-sign asl,  rolb,  rola,  next,
end-code

label open-wide   \ the last cell of a wide float, in D, goes to Y and RESULT-SIGN
  result-sign clr,  asra,  rorb,  result-sign ror,  d y tfr,  rts,
end-code

label load-acc   \ from the ud at X
  0 ,x ldd,  acc std,  2 ,x ldd,  acc 2 + std,  acc 4 + clr,  rts,
end-code

code >wide ( ud n -- w ) \ Normalise.
  open-wide jsr,  0 ,u leax,  load-acc jsr,  wide-result jmp,
end-code

code long>wide ( x ud -- w ) \ The fraction ud, continued by x.
  acc std,  0 ,u ldd,  acc 2 + std,  2 ,u lda,  acc 4 + sta,  result-sign clr,  0 # ldy,
  wide-result jmp,
end-code

code f>w ( -- w ) ( F: r -- )
  1 needs,  underflow lbhi,  4 ,x leay,  fp sty,  d pshu,  -4 ,u leau,
  0 ,x lda,  $80 # anda,  result-sign sta,
  0 ,x ldd,  exponent,  1 # suba,  cs if, clra, else, 1 # orcc, then,  rorb,  acc stb,
  a b tfr,  clra,  254 # cmpb,  eq if, infinite-exponent # ldd, then,  125 # subd,  d y tfr,
  2 ,x ldd,  acc 1+ std,  clra,  clrb,  acc 3 + std,  wide-result jmp,
end-code

code w>f ( w -- ) ( F: -- r )
  fp ldx,  room,  overflow lbls,  -4 ,x leax,  fp stx,
  open-wide jsr,  125 ,y leay,  0 ,u leax,  load-acc jsr,  4 ,u leau,  d pulu,  d pshs,
  normalize-finish jmp,
end-code

code w+ ( w1 w2 -- w3 )
  d pshu,  7 ,u eorb,  digit stb,  0 ,u leax,  6 ,u leay,     \ X is to be the larger
  0 ,y ldd,  1 # orb,  exponent std,  0 ,x ldd,  1 # orb,  exponent subd,
  1 l# blt,  2 l# bgt,  2 ,x ldd,  2 ,y subd,  eq if,  4 ,x ldd,  4 ,y subd,  then,  2 l# bhs,
  1 l:  x y exg,
  2 l:  2 ,y ldd,  acc std,  4 ,y ldd,  acc 2 + std,  acc 4 + clr,
  0 ,y ldd,  $fe # andb,  exponent std,  0 ,x ldd,  exponent subd,  lsra,  rorb,
  tsta,  ne if, 40 # ldb, then,  shift-right jsr,
  0 ,x ldd,  open-wide jsr,  digit lsr,  cc if,
    4 ,x ldd,  acc 2 + addd,  acc 2 + std,  2 ,x ldd,  acc 1+ adcb,  acc adca,
    cs if,  rora,  rorb,  acc 2 + ror,  acc 3 + ror,  acc 4 + ror,  1 ,y leay,  then,
  else,
    acc 4 + neg,  4 ,x ldd,  acc 3 + sbcb,  acc 2 + sbca,  acc 2 + std,
    2 ,x ldd,  acc 1+ sbcb,  acc sbca,
  then,  acc std,  8 ,u leau,  wide-result jmp,
end-code

code w* ( w1 w2 -- w3 )
  b pshs,  $fe # andb,  4 ,u addd,  0 ,s lsr,  cs if, 1 # eorb, then,  1 ,s leas,  open-wide jsr,
  0 6 long-product,  6 ,u leau,  wide-result jmp,
end-code

code w/ ( w1 w2 -- w3 ) \ w2 must not be zero.
  b pshs,  $fe # andb,  exponent std,  4 ,u ldd,  exponent subd,
  0 ,s lsr,  cs if, 1 # eorb, then,  1 ,s leas,  open-wide jsr,  1 ,y leay,
  0 ,u ldd,  other std,  2 ,u ldd,  other 2 + std,  6 ,u leau,
  0 ,u leax,  load-acc jsr,  acc tst,  wide-result lbeq,
  4 reciprocals divide,
  1 # orcc,  acc ror,  acc 1+ ror,  acc 2 + ror,  acc 3 + ror,  acc 4 + ror,  wide-result jmp,
end-code

code wdup ( w -- w w )  0 ,u ldx,  2 ,u ldy,  d pshu,  x y pshu,  next,  end-code
code wover ( w1 w2 -- w1 w2 w1 )
  d pshu,  6 ,u ldd,  8 ,u ldx,  10 ,u ldy,  x y pshu,  next,
end-code
code wswap ( w1 w2 -- w2 w1 )
  4 ,u ldx,  4 ,u std,  0 ,u ldd,  6 ,u ldy,  6 ,u std,  0 ,u sty,
  2 ,u ldd,  8 ,u ldy,  8 ,u std,  2 ,u sty,  x d tfr,  next,
end-code

: wdrop ( w -- ) drop 2drop ;
: wnegate ( w1 -- w2 ) 1 xor ;
: wabs ( w1 -- w2 ) -2 and ;
: w- ( w1 w2 -- w3 ) wnegate w+ ;
: wscale ( w1 n -- w2 ) 2* + ;   \ times 2 to the power n
: wexponent ( w -- w n ) dup 2/ ;
: wzero? ( w -- w flag ) over 0= ;
: w< ( w1 w2 -- flag ) w- 1 and 0<> -rot or 0<> and ;
: wsquare ( w1 -- w2 ) wdup w* ;

: wone ( -- w ) $80000000. 2 ;
: wtwo ( -- w ) $80000000. 4 ;
: n>w ( n -- w ) 0 over abs rot 0< 32 swap - >wide ;

: w>n ( w -- n ) \ Rounded; w must be less than 2^14 in size.
  rot drop  tuck 2/ dup 0< if 2drop 0 else 15 swap - rshift 1+ 2/ then  swap 1 and if negate then ;
