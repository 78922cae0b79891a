\ Power series, and the other words that read tables. A fraction is a ud that stands for ud/2^32.

private
code fraction* ( ud1 ud2 -- ud3 )
  d pshu,  0 4 4 long-product,  6 ,u leau,  acc 2 + ldd,  0 ,u std,  acc ldd,  next,
end-code

code w>fraction ( w -- ud ) \ Its size, which must be less than 1.
  0 ,u leax,  asra,  rorb,  nega,  negb,  0 # sbca,  ne if, 40 # ldb, then,
  b pshs,  load-acc jsr,  b puls,  shift-right jsr,
  2 ,u leau,  acc 2 + ldd,  0 ,u std,  acc ldd,  next,
end-code

table factorials  factorials,  end-table   \ 1/2!, 1/3! ... 1/12!
table odds  odds,  end-table               \ 1/3, 1/5 ... 1/21

\ 1 + c1 z + c2 z^2 ... for |z| < 1. The n coefficients are fractions, a step apart, that fall.
: series ( w-z addr n step -- w ) {: first n step :}
  dup 1 and {: minus? :}  w>fraction {: low high :}
  0.  first dup n 1- step * + do
    i 2@ 2swap minus? if d- else d+ then  low high fraction*
  step negate +loop
  minus? >wide wone w+ ;

: exp-series ( w-x -- w ) factorials 8 4 series ;        \ (e^x - 1)/x, for |x| < 0.35
: cos-series ( w-z -- w ) factorials 5 8 series ;        \ cos x, where z = -x^2 > -0.62
: sin-series ( w-z -- w ) factorials 4 + 5 8 series ;    \ (sin x)/x, likewise
: atanh-series ( w-z -- w ) odds 5 4 series ;            \ (atanh x)/x, where z = x^2 < 0.03
: atan-series ( w-z -- w ) odds 10 4 series ;            \ (atan x)/x, where z = -x^2 > -0.18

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
  begin,  0 column,  1 column,  2 column,  3 column,  -1 ,x leax,  -1 ,y leay,  digit dec,  eq until,
  10 ,u ldd,  12 ,u std,  8 ,u ldd,  10 ,u std,  6 ,u ldd,  8 ,u std,  4 ,u ldd,  6 ,u std,
  2 ,u ldd,  6 ,u leau,  next,
end-code
