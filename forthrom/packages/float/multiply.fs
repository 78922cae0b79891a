\ Multiplication.

private
label mantissa-product   \ of those at 1,X and -3,X; Y is the exponent if its top bit comes out set
  1 ,x lda,  -3 ,x ldb,  0 set-product,
  3 ,x lda,  -3 ,x ldb,  2 set-product,
  2 ,x lda,  -3 ,x ldb,  1 add-product,
  -2 ,x ldd,  ne long-if,                \ small whole numbers have nothing here
    3 ,x lda,  4 set-product,
    3 ,x lda,  -2 ,x ldb,  3 add-product,    2 ,x lda,  -1 ,x ldb,  3 add-product,
    2 ,x lda,  -2 ,x ldb,  2 add-product,    1 ,x lda,  -1 ,x ldb,  2 add-product,
    1 ,x lda,  -2 ,x ldb,  1 add-product,
    acc 4 + ldd,  ne if,  acc 3 + lda,  1 # ora,  acc 3 + sta,  then,
  then,
  acc ldd,  pl if,  acc 3 + asl,  acc 2 + rol,  rolb,  rola,  acc std,  -1 ,y leay,  then,
  y d tfr,  finish jmp,
end-code

public
code f* ( F: r1 r2 -- r3 ) \ Multiply.
  two-floats,  0 ,x lda,  -4 ,x eora,  $80 # anda,  result-sign sta,
  -4 ,x ldd,  exponent,  deca,  254 # cmpa,  1 l# bhs,  digit sta,
  0 ,x ldd,  exponent,  deca,  254 # cmpa,  1 l# bhs,
  1 # orcc,  rorb,  1 ,x stb,  -3 ,x ldb,  $80 # orb,  -3 ,x stb,
  digit ldb,  digit sta,  clra,  digit addb,  rola,  125 # subd,  d y tfr,  mantissa-product jmp,

  1 l:   \ an operand is zero, subnormal, infinite or a NaN
  classify jsr,  digit stb,  -4 ,x leax,  classify jsr,  digit orb,  special-result lbne,
  unpack jsr,  d y tfr,  4 ,x leax,  unpack jsr,  127 # subd,  d,y leay,  mantissa-product jmp,
end-code
