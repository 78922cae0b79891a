\ Power series, and the other words that read tables. A fraction is a ud that stands for ud/2^32.

private
table factorials  factorials,  end-table   \ 1/2!, 1/3! ... 1/12!
table odds  odds,  end-table               \ 1/3, 1/5 ... 1/21

\ 1 + c1 z + c2 z^2 ... for |z| < 1, by Horner's rule in fixed point. The n coefficients are
\ fractions that fall, so no sum changes sign. The last is at addr, and they lie a step apart.
code series ( w-z addr step n -- w )
  factor stb,  4 ,u ldd,  open-wide jsr,  nega,  negb,  0 # sbca,  ne if, 40 # ldb, then,
  b pshs,  6 ,u leax,  load-acc jsr,  b puls,  shift-right jsr,
  acc ldd,  other std,  acc 2 + ldd,  other 2 + std,
  2 ,u ldx,  0 ,x ldd,  minus std,  2 ,x ldd,  minus 2 + std,
  begin,
    rough-product,  factor dec,
  ne while,
    0 ,u ldd,  d,x leax,  2 ,x ldd,  result-sign tst,  mi if,
      acc 2 + subd,  minus 2 + std,  0 ,x ldd,  acc 1+ sbcb,  acc sbca,
    else,
      acc 2 + addd,  minus 2 + std,  0 ,x ldd,  acc 1+ adcb,  acc adca,
    then,  minus std,
  repeat,
  0 # ldy,  result-sign asl,  cs if,
    acc 4 + neg,  0 # ldd,  acc 3 + sbcb,  acc 2 + sbca,  acc 2 + std,
    0 # ldd,  acc 1+ sbcb,  acc sbca,  acc std,  1 l# bcs,
  then,
  1 # orcc,  acc ror,  acc 1+ ror,  acc 2 + ror,  acc 3 + ror,  acc 4 + ror,  1 ,y leay,
  1 l:  6 ,u leau,  wide-result jmp,
end-code

: exp-series ( w-x -- w ) factorials 28 + -4 8 series ;       \ (e^x - 1)/x, for |x| < 0.35
: cos-series ( w-z -- w ) factorials 32 + -8 5 series ;       \ cos x, where z = -x^2 > -0.62
: sin-series ( w-z -- w ) factorials 36 + -8 5 series ;       \ (sin x)/x, likewise
: atanh-series ( w-z -- w ) odds 16 + -4 5 series ;           \ (atanh x)/x, where z = x^2 < 0.03
: atan-series ( w-z -- w ) odds 36 + -4 10 series ;           \ (atan x)/x, where z = -x^2 > -0.18

table two-over-pi   \ five bytes of zeros, and then its binary places
  0 , 0 , 0 c,  $a2f9 , $836e , $4e44 , $1529 , $fc27 , $57d1 , $f534 , $ddc0 , $db62 , $9599 ,
  $3c43 , $9041 ,
end-table

\ Multiply ud/2^32 times 256^n by 2/pi. Only the places near the point are worked out (the method
\ of Payne and Hanek), so the largest angle is reduced as exactly as a small one.
code quarter-turns ( ud n -- fraction-low fraction-high whole )
  two-over-pi 9 + # ldx,  abx,  d y pulu,  other std,  other 2 + sty,
  clra,  clrb,  d pshu,  d pshu,  d pshu,  d pshu,  d pshu,  d pshu,  d pshu,
  11 ,u leay,  10 # lda,  digit sta,
  begin,
    0 column,  1 column,  2 column,  3 column,  -1 ,x leax,  -1 ,y leay,  digit dec,
  eq until,
  10 ,u ldd,  12 ,u std,  8 ,u ldd,  10 ,u std,  6 ,u ldd,  8 ,u std,  4 ,u ldd,  6 ,u std,
  2 ,u ldd,  6 ,u leau,  next,
end-code
