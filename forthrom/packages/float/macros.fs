\ The work area of the machine code, and the instruction sequences that it repeats.

private
[defined] exporting [if] 12 [else] 32 [then] constant most-floats
most-floats 4 * buffer: lowest-float
lowest-float most-floats 4 * + constant fp0

10 buffer: acc           \ the mantissa being made, its high byte first
1 buffer: result-sign    \ 0 or $80
variable exponent
4 buffer: other          \ the second mantissa: an addend or a divisor
4 buffer: minus          \ the divisor, negated
1 buffer: factor         1 buffer: digit

also assembler

: needs, ( n -- ) fp ldx,  fp0 swap 4 * - # cmpx, ;   \ HI if the stack has fewer
: room, ( -- ) lowest-float # cmpx, ;                 \ LS if X is the last place

: exponent, ( -- ) aslb, rola, ;   \ from a float's high cell in D: A is its exponent

: bump, {: addr n -- :} \ Add 1 to the n bytes that end at addr.
  addr inc,  n 1 > if eq if, addr 1- n 1- recurse then, then ;

: accumulate, {: addr n -- :} \ Add D to the cell at addr, and carry into the n bytes before it.
  addr addd,  addr std,  n if cs if, addr 1- n bump, then, then ;

: add-product, ( n -- ) mul, dup acc + swap accumulate, ;   \ A times B, at byte n of ACC
: set-product, ( n -- ) mul, acc + std, ;

: sticky, ( -- ) cs if, 1 # orb, then, ;   \ keep a bit that has been shifted out

\ Multiply two 4-byte mantissas on the data stack into ACC, leaving out the two lightest columns.
: long-product, {: first second -- :}
  3 0 do  first i + ,u lda,  second i + ,u ldb,  i 2* set-product,  loop
  4 0 do 4 0 do
    i j <> i j + 5 < and if first i + ,u lda,  second j + ,u ldb,  i j + add-product, then
  loop loop ;

\ Multiply the fractions in MINUS and OTHER into ACC, roughly. Small ones cost less.
: rough-product, ( -- )
  minus 3 + lda,  other ldb,  3 set-product,  clra,  clrb,  acc std,  acc 2 + sta,
  0 2 do
    minus i + lda,  ne if,
      0 3 i - do  i 3 j - <> if minus j + lda, then  other i + ldb,  i j + add-product,  -1 +loop
    then,
  -1 +loop ;

\ Add byte n of OTHER, times its partner in the table at X, to the column at Y.
: column, {: n -- :}
  other n + lda,  ne if,
    3 n - ,x ldb,  mul,  0 ,y addd,  0 ,y std,  cs if, -1 ,y inc, then,
  then, ;

\ Long division by the n bytes of OTHER, in base 256. Adding MINUS in place of subtracting
\ leaves each digit of the quotient in ACC, just before what remains.

: compare-divisor, {: addr n -- :}
  addr ldd,  other subd,  eq if,
    n 3 = if addr 2 + ldb,  other 2 + cmpb, else addr 2 + ldd,  other 2 + subd, then
  then, ;

: add-minus, {: addr n -- :}
  n 3 = if addr 2 + ldb,  minus 2 + addb,  addr 2 + stb,
  else addr 2 + ldd,  minus 2 + addd,  addr 2 + std, then
  addr ldd,  minus 1+ adcb,  minus adca,  addr std, ;

: negate-divisor, {: n -- :}
  n 3 = if other 2 + ldb,  negb,  minus 2 + stb,
  else clra, clrb,  other 2 + subd,  minus 2 + std, then
  0 # ldd,  other 1+ sbcb,  other sbca,  minus std, ;

: leading-one, {: n -- :} \ The quotient's first bit. If that would be 0, scale the dividend and Y.
  acc n compare-divisor,  lo if,
    acc n + 1- asl,  n 1 do acc n + 1- i - rol, loop  -1 ,y leay,
  then,  acc n add-minus, ;

: quotient-digit, {: k n -- :} \ The guess, from a reciprocal in FACTOR, is never too high.
  acc k + lda,  factor ldb,  mul,  acc k + addd,  digit sta,
  0 n 1- do  digit lda,  minus i + ldb,  mul,  acc k + i + i accumulate,  -1 +loop
  begin,  acc k + lda,  digit cmpa,  eq if, acc k + 1+ n compare-divisor, then,  hs while,
    acc k + 1+ n add-minus,  cs if, acc k + inc, then,  digit inc,
  repeat, ;

: divide, {: n reciprocals -- :} \ Leaves the n bytes after the quotient's leading 1, and the rest.
  other ldb,  reciprocals 128 - # ldx,  abx,  0 ,x lda,  factor sta,
  clra, clrb,  acc n + std,  acc n + 2 + std,
  n negate-divisor,  n leading-one,  n 0 do i n quotient-digit, loop ;

previous

\ The words that work out the tables.
: reciprocals, ( -- ) 256 128 do 0 1 i 1+ um/mod nip 256 - c, loop ;
: ud/ ( ud1 u -- ud2 ) 0 swap ut/mod rot drop ;
: factorials, ( -- ) $80000000. 14 3 do 2dup , , i ud/ loop 2drop ;
: odds, ( -- ) 23 3 do $ffffffff. i ud/ , , 2 +loop ;
