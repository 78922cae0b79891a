\ What every operation does first: find and check its operands, and then either join the trace
\ or find a place for its result.

private
variable result   variable doomed   \ an operand to be freed when the loop has read it

: take-long ( d | -- ) ( F: r | -- ) floating has? if scalar f! else scalar 2! then ;

: ?divisors ( addr u -- )
  bounds ?do  0 i width bounds do i c@ or loop  0= -10 ?throw  width +loop ;

\ A zero is found now, so that the error comes from this word whether or not it is chained.
: ?divisor ( -- )
  floating has? if exit then
  second @ 0= if scalar width ?divisors exit then
  second @ promise? if settle-first then  second @ contents ?divisors ;

: fresh-result ( -- v ) top length new-vector dup ?enough-heap ;

label find-operands
  opcode 1+ ldb,  v-form # andb,  eq if,
    2 vectors,  2 ,x ldy,  first sty,  0 ,x ldx,  second stx,
    2 ,x ldd,  2 ,y subd,  code-of unequal lbne,
  else,
    v-form # cmpb,  ne if,
      opcode 1+ lda,  2 # bita,  ne if,  x pulu,  scalar stx,  else,
      lsra,  cs if,  x pulu,  x d tfr,  scalar stb,  else,
      d pulu,  ' take-long call,  d pshu,  then,  then,
    then,
    1 vectors,  0 ,x ldx,  0 # ldy,  opcode 1+ ldb,  v-form # andb,  sv-form # cmpb,
    eq if,  first sty,  second stx,  else,  first stx,  second sty,  then,
  then,
  opcode 1+ ldb,  7 # andb,  decb,  3 ,x andb,  code-of unsuited lbne,
  opcode lda,  divides 8 rshift # bita,  ne if,  ' ?divisor call,  then,  rts,
end-code

label replace-operands   \ on the stack, with the vector in Y
  vp ldx,  opcode 1+ ldb,  v-form # andb,  eq if,  2 ,x leax,  vp stx,  then,  0 ,x sty,  rts,
end-code

\ An operand that dies here is overwritten by the result, for nothing else can see it.
label use-up   \ the operand at X, if there is one
  0 ,x leax,  ne if,
    0 ,x ldd,  1 # subd,  ne if,  0 ,x std,  rts,  then,
    result ldd,  eq if,  result stx,  else,  doomed stx,  then,
  then,  rts,
end-code

label place-result   \ and hold the alarm until the loop has run
  critical inc,  clra,  clrb,  result std,  doomed std,  incb,
  first ldx,  ne if,  0 ,x cmpd,  1 l# beq,  then,
  second ldx,  ne if,  0 ,x cmpd,  1 l# beq,  then,
  ' fresh-result call,  result std,  d pulu,
  1 l:  first ldx,  use-up jsr,  second ldx,  use-up jsr,  result ldy,  replace-operands jmp,
end-code

label simple?   \ set the carry if the operation in hand is to run its own loop
  vp [] ldx,  vector.bytes ,x ldd,  shortest-chained cmpd,  rts,
end-code

code prepare ( i*x -- flag ) \ Must the operation's own loop run now?
  d pshu,  find-operands jsr,
  simple? jsr,  cs if,  place-result jsr,  -1 # ldd,  next,  then,
  join-trace jsr,  critical inc,  add-promise jsr,  replace-operands jsr,
  clra,  clrb,  code-of allow-alarm jmp,
end-code

\ MUXV is v2 xor ((v1 xor v2) and v3) in a trace.
code prepare-mux ( -- flag )
  d pshu,  bit-type # ldd,  opcode std,  simple? jsr,  cs if,
    vp ldx,  4 ,x ldd,  first std,  2 ,x ldd,  second std,  0 ,x ldd,  scalar std,
    place-result jsr,  vp ldx,  ,x++ ldd,  vp stx,  0 ,x std,  -1 # ldd,  next,
  then,
  join-trace jsr,  critical inc,
  vp ldx,  4 ,x ldy,  2 ,x ldx,  1 ,x inc,  eq if, 0 ,x inc, then,  opxor 8 rshift # lda,  1 l# bsr,
  vp [] ldx,  opand 8 rshift # lda,  1 l# bsr,
  vp ldx,  2 ,x ldx,  opxor 8 rshift # lda,  1 l# bsr,
  vp ldx,  4 ,x leax,  vp stx,  0 ,x sty,  clra,  clrb,  code-of allow-alarm jmp,
  1 l:  opcode sta,  first sty,  second stx,  add-promise jmp,
end-code
