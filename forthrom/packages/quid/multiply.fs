\ Numbers of 32 bytes, the highest first. A product takes three products of halves (Karatsuba),
\ each a straight run of MUL instructions.

private
\ In the direct page.
0 constant product#   64 constant half-a   80 constant half-b   96 constant partial
128 constant middle   160 constant a-at    162 constant b-at    164 constant top-byte
165 constant negative 166 constant carried 167 constant counter

assembler-words >order
\ U := X op Y. Each points 16 bytes into its number, so that every offset is a short one.
: add-pairs, ( last first -- ) do i ,x ldd,  i 1+ ,y adcb,  i ,y adca,  i ,u std,  -2 +loop ;
: subtract-pairs, ( last first -- ) do i ,x ldd,  i 1+ ,y sbcb,  i ,y sbca,  i ,u std,  -2 +loop ;
: load-halves, ( -- )
  16 0 do i ,x ldd,  half-a i + direct std,  i ,y ldd,  half-b i + direct std,  2 +loop ;
: copy-out, ( -- ) 16 -16 do i ,x ldd,  i ,u std,  2 +loop ;

\ A column of the product adds the low bytes of its terms in X, and the high bytes in Y. LEAY takes
\ A as signed, so each term is 128 short, and Y starts with that much for each.
: term, ( offset1 offset2 -- ) direct lda,  direct ldb,  mul,  abx,  $80 # eora,  a,y leay, ;
: start-column, ( terms -- ) 128 * # ldy, ;
: end-column, ( column -- ) x d tfr,  partial + 1+ direct stb,  a b tfr,  0 ,y leax,  abx, ;
: last-column, ( -- ) x d tfr,  partial direct stb, ;
: first-term ( column -- i ) 15 - 0 max ;

: columns, ( -- )
  0 # ldx,  0 30 do
    i 15 min 1+ i first-term  2dup - start-column,
    do half-a i +  half-b j + i - term, loop  i end-column,
  -1 +loop  last-column, ;

\ A square needs each product of two different bytes only once, and then doubles their sum.
: cross-columns, ( -- )
  0 # ldx,  0 30 do
    i 1+ 2/ i first-term  2dup - start-column,
    ?do half-a i +  half-a j + i - term, loop  i end-column,
  -1 +loop  last-column, ;
: double-partial, ( -- ) clear-carry,  0 31 do partial i + direct rol, -1 +loop ;
: diagonal, ( -- )
  16 0 do half-a i + dup direct lda,  direct ldb,  mul,  middle i 2* + direct std, loop ;

: operands, ( x-offset y-offset u-offset -- ) 16 + u-at,  16 + y-at,  16 + x-at,  clear-carry, ;
: carry-to-top, ( -- ) top-byte direct lda,  0 # adca,  top-byte direct sta, ;
previous

7000 room-in-page

\ The second of each pair handles only the 16 bytes below the pointers.
label add-32        0 14 add-pairs,         end-code
label add-16        -16 -2 add-pairs,  rts,  end-code
label subtract-32   0 14 subtract-pairs,    end-code
label subtract-16   -16 -2 subtract-pairs,  rts,  end-code
label copy-32       copy-out,  rts,  end-code

label half-square
  cross-columns,  double-partial,  diagonal,  partial middle partial operands,  add-32 jmp,
end-code
label half-product
  a-at direct ldx,  b-at direct cmpx,  half-square lbeq,  columns,  rts,
end-code
label halves-product   load-halves,  half-product jsr,  partial 16 + x-at,  rts,  end-code

label difference   \ of the halves of the number at X, without its sign, to the 16 bytes below U
  16 ,x leax,  16 ,x leay,  clear-carry,  subtract-16 jsr,
  cs if,  negative direct com,  x y exg,  clear-carry,  subtract-16 jsr,  then,  rts,
end-code

label whole-product   \ of the numbers at X and Y
  a-at direct stx,  b-at direct sty,  halves-product jsr,  product# 16 + u-at,  copy-32 jsr,
  a-at direct ldx,  b-at direct ldy,  16 ,x leax,  16 ,y leay,
  halves-product jsr,  product# 48 + u-at,  copy-32 jsr,

  negative direct clr,  top-byte direct clr,
  a-at direct ldx,  half-a 16 + u-at,  difference jsr,
  b-at direct ldx,  half-b 16 + u-at,  difference jsr,  half-product jsr,

  product# product# 32 + middle operands,  add-32 jsr,  carry-to-top,
  negative direct tst,  eq if,
    middle partial middle operands,  subtract-32 jsr,  cs if,  top-byte direct dec,  then,
  else,
    middle partial middle operands,  add-32 jsr,  carry-to-top,
  then,
  product# 16 + middle product# 16 + operands,  add-32 jsr,  carry-to-top,
  product# 16 + x-at,  top-byte direct lda,
  begin,  ,-x adda,  0 ,x sta,  cs while,  1 # lda,  repeat,  rts,
end-code

\ 2^256 is 38 modulo 2^255 - 19, so what is carried out at the top comes back in as 38.
label add-wrapping   \ D to the number at X
  begin,
    30 ,x addd,  30 ,x std,  0 l# bcc,
    29 # ldb,  begin,  b,x inc,  0 l# bne,  decb,  mi until,  38 # ldd,
  again,
  0 l:  rts,
end-code

code wrap-carry ( addr -- ) d x tfr,  38 # ldd,  add-wrapping jsr,  d pulu,  next,  end-code

code wrap-borrow ( addr -- )
  d x tfr,  begin,
    30 ,x ldd,  38 # subd,  30 ,x std,  0 l# bcc,
    29 # ldb,  begin,  b,x lda,  b,x dec,  tsta,  0 l# bne,  decb,  mi until,
  again,
  0 l:  d pulu,  next,
end-code

assembler-words >order
: big-operation, ( addr -- )
  y pulu,  x pulu,  u pshs,  d u tfr,  16 ,x leax,  16 ,y leay,  16 ,u leau,  clear-carry,  jsr,
  0 # ldd,  0 # adcb,  u puls,  next, ;
previous

code big+ ( a b sum -- carry ) add-32 big-operation, end-code
code big- ( a b difference -- borrow ) subtract-32 big-operation, end-code

code wide* ( a b -- addr ) \ All 64 bytes, which last until the next product or hash.
  d y tfr,  x pulu,  enter-page,  whole-product jsr,  product# address,  leave-page,  next,
end-code

code fe* ( a b product -- ) \ Modulo 2^255 - 19, but the result may be anything below 2^256.
  y pulu,  x pulu,  d pshs,  enter-page,  whole-product jsr,
  product# 32 + x-at,  32 # lda,  counter direct sta,  clra,
  begin,
    carried direct sta,  ,-x lda,  38 # ldb,  mul,
    32 ,x addb,  0 # adca,  carried direct addb,  0 # adca,  32 ,x stb,  counter direct dec,
  eq until,
  38 # ldb,  mul,  32 ,x leax,  add-wrapping jsr,
  3 ,s ldu,  16 ,u leau,  16 ,x leax,  copy-32 jsr,
  leave-page,  2 ,s leas,  d pulu,  next,
end-code
