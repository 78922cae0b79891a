\ Addition and subtraction.

private
table shift-factors   \ MUL by one of these shifts right by 1 to 8 bits, into the next byte
  128 c, 64 c, 32 c, 16 c, 8 c, 4 c, 2 c, 1 c,
end-table

label add-special   \ the larger operand, at X, is infinite or a NaN
  classify jsr,  0 ,y leax,  b pshs,  classify jsr,  a puls,
  infinite-class # cmpb,  eq if,  digit tst,  mi if, nan-class # lda, then,  then,
  a b tfr,  special-result jmp,
end-code

label align-smaller   \ the mantissa in B and at 2,Y goes to ACC, shifted right by A bits
  25 # cmpa,  hi if,  clra,  clrb,  acc std,  acc 2 + std,  rts,  then,
  deca,  mi if,  acc stb,  2 ,y ldd,  acc 1+ std,  acc 3 + clr,  rts,  then,
  factor sta,  7 # anda,  shift-factors # ldx,  a,x leax,
  0 ,x lda,  0 set-product,  0 ,x lda,  3 ,y ldb,  2 set-product,
  0 ,x lda,  2 ,y ldb,  mul,  acc 1+ addd,  acc 1+ std,
  begin,  factor lda,  8 # suba,  hs while,
    factor sta,  acc 2 + ldd,  tstb,  ne if, 1 # ora, then,  acc 3 + sta,
    acc ldd,  acc 1+ std,  acc clr,
  repeat,  rts,
end-code

label add-floats
  -4 ,x leay,  0 ,x lda,  0 ,y eora,  digit sta,          \ negative if the signs differ
  0 ,y ldd,  $7f # anda,  acc std,  0 ,x ldd,  $7f # anda,  acc subd,
  eq if,  2 ,x ldd,  2 ,y subd,  then,  lo if, x y exg, then,
  0 ,x lda,  $80 # anda,  result-sign sta,                \ X is now the larger
  2 ,x ldd,  other 1+ std,
  0 ,x ldd,  exponent,  255 # cmpa,  add-special lbeq,
  1 # suba,  cs if, clra, else, 1 # orcc, then,  rorb,  other stb,  exponent sta,
  0 ,y ldd,  exponent,
  1 # suba,  cs if, clra, else, 1 # orcc, then,  rorb,  nega,  exponent adda,  align-smaller jsr,

  digit lda,  pl if,
    other 1+ ldd,  acc 1+ addd,  acc 1+ std,  other lda,  acc adca,  cs if,
      rora,  acc 1+ ror,  acc 2 + ror,  acc 3 + ldb,  rorb,  sticky,  acc 3 + stb,  exponent inc,
    then,
  else,
    acc 3 + neg,  other 1+ ldd,  acc 2 + sbcb,  acc 1+ sbca,  acc 1+ std,  other lda,  acc sbca,
    eq if,  acc 1+ ldx,  eq if,  acc 3 + tst,  eq if, result-sign clr, then,  then,  then,
  then,
  exponent ldb,  acc sta,  mi if,  clra,  finish jmp,  then,
  ne if,  8 # cmpb,  hs if,                               \ few bits have cancelled
    begin,  decb,  acc 3 + asl,  acc 2 + rol,  acc 1+ rol,  rola,  mi until,
    acc sta,  clra,  finish jmp,
  then,  then,
  clra,  d y tfr,  normalize-finish jmp,
end-code

public
code f+ ( F: r1 r2 -- r3 ) \ Add.
  two-floats,  add-floats jmp,
end-code

code f- ( F: r1 r2 -- r3 ) \ Subtract r2 from r1.
  two-floats,  -4 ,x lda,  asla,  $fe # cmpa,  eq if,   \ a NaN keeps its sign
    -4 ,x leax,  classify jsr,  4 ,x leax,  nan-class # cmpb,  nan-result lbeq,
  then,
  -4 ,x lda,  $80 # eora,  -4 ,x sta,  add-floats jmp,
end-code

code fabs ( F: r1 -- r2 ) \ The absolute value.
  1 needs,  underflow lbhi,  0 ,x asl,  0 ,x lsr,  next,
end-code
