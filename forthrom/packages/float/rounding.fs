\ Taking floats apart and putting them together.
\ An operation keeps the caller's D on S, and makes its mantissa in ACC. The fourth byte there
\ decides the rounding, so any bit that is lost below it must set its lowest bit.

private
0 constant finite-class   1 constant zero-class   2 constant infinite-class   3 constant nan-class

label classify   \ the float at X, into B
  0 ,x ldd,  exponent,  inca,  1 # cmpa,  hi if,  clrb,  rts,  then,
  2 ,x orb,  3 ,x orb,
  eq if,  infinite-class # ldb,  tsta,  ne if, decb, then,  rts,  then,
  nan-class # ldb,  tsta,  ne if, clrb, then,  rts,
end-code

\ For a finite float at X that is not zero: make bytes 1 to 3 a mantissa with its top bit set,
\ and give the biased exponent in D.
label unpack
  0 ,x ldd,  exponent,  ne if,  1 # orcc,  rorb,  1 ,x stb,  a b tfr,  clra,  rts,  then,
  1 # ldd,  begin,  1 # subd,  3 ,x asl,  2 ,x rol,  1 ,x rol,  mi until,  rts,
end-code

label nan-result   \ the first operand that is a NaN, made quiet, or else $7FC00000
  fp ldy,  0 ,y leax,  classify jsr,  nan-class # cmpb,  1 l# beq,
  -4 ,x leax,  classify jsr,  nan-class # cmpb,  1 l# beq,
  $7f80 # ldd,  0 ,x std,  2 ,x clr,  3 ,x clr,
  1 l:  0 ,x ldd,  $40 # orb,  0 ,y std,  2 ,x ldd,  2 ,y std,  d pc puls,
end-code

label special-result   \ of the class in B
  nan-class # cmpb,  nan-result beq,  fp ldx,  2 ,x clr,  3 ,x clr,
  decb,  ne if,  $7f80 # ldd,  else,  clra,  then,  result-sign ora,  0 ,x std,  d pc puls,
end-code

label shift-right   \ five bytes of ACC by B bits, keeping those that are lost in the lowest
  40 # cmpb,  hi if, 40 # ldb, then,  b pshs,
  begin,  8 # subb,  hs while,
    0 ,s stb,  acc 3 + ldd,  tstb,  ne if, 1 # ora, then,  acc 4 + sta,
    acc 1+ ldd,  acc 2 + std,  acc ldb,  clra,  acc std,  0 ,s ldb,
  repeat,
  0 ,s tst,  ne if,
    acc lda,  acc 4 + ldb,
    begin,  lsra,  acc 1+ ror,  acc 2 + ror,  acc 3 + ror,  rorb,  sticky,  0 ,s dec,  eq until,
    acc sta,  acc 4 + stb,
  then,  b pc puls,
end-code

label normalize   \ five bytes of ACC, counting Y down. Sets Z if they are all zero.
  acc ldd,  mi if, rts, then,
  acc 2 + orb,  acc 3 + orb,  acc 4 + orb,  acc orb,  eq if, rts, then,
  begin,  acc ldd,  tsta,  eq while,
    acc 1+ ldd,  acc std,  acc 3 + ldd,  acc 2 + std,  acc 4 + clr,  -8 ,y leay,
  repeat,
  pl if,
    begin,  acc 4 + asl,  acc 3 + rol,  acc 2 + rol,  rolb,  rola,  -1 ,y leay,  mi until,
  then,  acc std,  rts,
end-code

\ Round ACC to nearest, ties to even. D is the biased exponent less 1: adding the mantissa's
\ top bit makes up the rest, and a carry from rounding runs on into it as it should.
label finish
  254 # cmpd,  hs if,
    tsta,  pl if,  infinite-class # ldb,  special-result jmp,  then,
    -40 # cmpd,  lt if, -40 # ldb, then,
    negb,  acc 4 + clr,  shift-right jsr,
    acc 4 + tst,  ne if,  acc 3 + lda,  1 # ora,  acc 3 + sta,  then,  clra,  clrb,
  then,
  fp ldx,  lsrb,  rora,  acc adda,  result-sign adcb,  0 ,x stb,  1 ,x sta,
  acc 2 + ldd,  lsra,  $7f # adcb,
  acc 1+ ldd,  cs if,  1 # addd,  cs if,  1 ,x inc,  eq if, 0 ,x inc, then,  then,  then,
  2 ,x std,  d pc puls,
end-code

label normalize-finish   \ the same for any ACC, with the exponent in Y
  acc 4 + clr,  normalize jsr,  eq if,  zero-class # ldb,  special-result jmp,  then,
  y d tfr,  finish jmp,
end-code
