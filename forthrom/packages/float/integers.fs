\ Between floats and whole numbers.

private
label out-of-range  -43 # ldd,  code-of throw jmp,  end-code

public
code d>f ( d -- ) ( F: -- r ) \ The float nearest to a double number.
  fp ldx,  room,  overflow lbls,  -4 ,x leax,  fp stx,
  acc std,  x pulu,  acc 2 + stx,  $80 # anda,  result-sign sta,  mi if,
    clra,  clrb,  acc 2 + subd,  acc 2 + std,  0 # ldd,  acc 1+ sbcb,  acc sbca,  acc std,
  then,
  d pulu,  d pshs,  157 # ldy,  normalize-finish jmp,
end-code

code s>f ( n -- ) ( F: -- r ) \ A number as a float.
  fp ldx,  room,  overflow lbls,  -4 ,x leax,  fp stx,  2 ,x clr,  3 ,x clr,
  0 # subd,  eq if,  0 ,x std,  d pulu,  next,  then,
  result-sign sta,  mi if,  nega,  negb,  0 # sbca,  then,
  142 # ldy,  tsta,  eq if,  a b exg,  -8 ,y leay,  tsta,  then,
  pl if,  begin,  -1 ,y leay,  aslb,  rola,  mi until,  then,
  2 ,x stb,  asla,  digit sta,  y d tfr,  result-sign asl,  rorb,  digit lda,  rora,
  0 ,x stb,  1 ,x sta,  d pulu,  next,
end-code

code f>d ( -- d ) ( F: r -- ) \ The whole part of a float. It throws -43 if that does not fit.
  1 needs,  underflow lbhi,  4 ,x leay,  fp sty,  d pshu,
  0 ,x ldd,  exponent,  158 # suba,  1 l# bhi,
  1 # orcc,  rorb,  acc stb,  2 ,x ldy,  acc 1+ sty,  acc 3 + clr,
  nega,  a b tfr,  shift-right jsr,
  0 ,x tst,  pl if,  acc 2 + ldd,  d pshu,  acc ldd,  1 l# bmi,  next,  then,
  clra,  clrb,  acc 2 + subd,  d pshu,  0 # ldd,  acc 1+ sbcb,  acc sbca,
  cs if, 1 l# bpl, then,  next,
  1 l:  -43 # ldd,  code-of throw jmp,
end-code

code f>s ( -- n ) ( F: r -- ) \ The whole part of a float. It throws -43 if that does not fit.
  1 needs,  underflow lbhi,  4 ,x leay,  fp sty,  d pshu,
  0 ,x ldd,  exponent,  127 # suba,  lo if,  clra,  clrb,  next,  then,
  15 # suba,  hs if,   \ only -32768 and a fraction still fits
    0 ,x ldd,  $c700 # cmpd,  out-of-range lbne,  2 ,x tst,  out-of-range lbne,  $8000 # ldd,  next,
  then,
  digit sta,  1 ,x ldd,  $80 # ora,  begin,  lsra,  rorb,  digit inc,  eq until,
  0 ,x tst,  mi if,  nega,  negb,  0 # sbca,  then,  next,
end-code

private
: biased-exponent ( x -- u ) 2* 8 rshift ;   \ of a float's high cell
: d-and ( xd1 xd2 -- xd3 ) rot and -rot and swap ;

: fraction-mask ( ud1 -- ud2 ) \ The bits worth less than 1, in a float that is at least 1.
  nip biased-exponent 150 swap - 0 max
  dup 16 < if 1 swap lshift 1- 0 else -1 1 rot 16 - lshift 1- then ;

: chop ( ud mask -- ) ( F: -- r ) invert swap invert swap d-and bits>f ;
: below-one? ( ud -- ud flag ) dup biased-exponent 127 < ;
: signed-unit ( ud flag -- ) ( F: -- r ) $3f80 and swap $8000 and or nip 0 swap bits>f ;   \ 1 or 0

public
: ftrunc ( F: r1 -- r2 ) \ Round towards zero.
  f>bits below-one? if false signed-unit else 2dup fraction-mask chop then ;

: floor ( F: r1 -- r2 ) \ Round down.
  f>bits below-one? if $80000000. 2over du< signed-unit exit then
  dup >r 2dup fraction-mask  r> 0< if 2dup 2>r d+ 2r> then  chop ;

: fround ( F: r1 -- r2 ) \ Round to the nearest whole number; a half goes to the even one.
  f>bits below-one? if $3f000000. 2over $7fff and du< signed-unit exit then
  2dup fraction-mask 2dup d0= if chop exit then  2>r
  2dup $80 or 2r@ 1 m+ d-and d0= 1+ m+  2r@ d2/ d+  2r> chop ;
