\ Division.

private
table reciprocals   \ by a divisor's top byte n, from 128: 65536/(n+1), less 256
  reciprocals,
end-table

table divisor-classes   \ dividing by zero is like multiplying by infinity
  finite-class c, infinite-class c, zero-class c, nan-class c,
end-table

public
code f/ ( F: r1 r2 -- r3 ) \ Divide r1 by r2. Dividing by zero gives an infinity or a NaN.
  two-floats,  0 ,x lda,  -4 ,x eora,  $80 # anda,  result-sign sta,
  classify jsr,  digit stb,  -4 ,x leax,  classify jsr,
  divisor-classes # ldy,  b,y ldb,  digit orb,  special-result lbne,
  unpack jsr,  exponent std,  1 ,x ldd,  other std,  3 ,x lda,  other 2 + sta,  4 ,x leax,
  unpack jsr,  exponent subd,  126 # addd,  d y tfr,  1 ,x ldd,  acc std,  3 ,x lda,  acc 2 + sta,
  3 reciprocals divide,
  acc 3 + ldd,  acc 5 + orb,  acc 3 + orb,  ne if, 2 # ldb, then,
  1 # orcc,  acc ror,  acc 1+ ror,  acc 2 + ror,  rorb,  acc 3 + stb,
  y d tfr,  finish jmp,
end-code
