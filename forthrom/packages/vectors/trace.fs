\ The trace: the operations that have been asked for, but not yet run. All have the same length
\ and width. Each is a promise, which starts like a vector and stands for its result on the stack.

private
\ The code of a fused loop depends only on the three cells of each promise's key.
4 constant p.opcode          \ with WANTED, if the stack refers to the promise when it is kept
6 constant p.first-promise   8 constant p.second-promise   \ or 0
6 constant /key
10 constant p.first-vector   12 constant p.second-vector   \ or 0
14 constant p.result         \ the vector that it becomes, or 0
16 constant p.scalar
20 constant p.element        \ where the loop keeps its value for later steps
24 constant /promise

22 constant most-promises    \ MUXV takes three, so a trace is full when fewer are left
variable promises   variable next-promise   variable trace-limit
variable trace-length   1 buffer: trace-width

: traced? ( -- flag ) next-promise @ promises @ <> ;
: all-promises ( -- end start ) next-promise @ promises @ ;

: settle-first ( -- ) \ The operation in hand must then take real vectors for its promises.
  opcode @ settle opcode !
  second @ if top second ! then  first @ if second @ if 1 nth @ else top then first ! then ;

label join-trace   \ end the trace if the operation in hand cannot join it
  next-promise ldx,  promises cmpx,  ne if,
    trace-limit cmpx,  1 l# bhi,
    vp [] ldx,  2 ,x ldd,  trace-length subd,  1 l# bne,
    opcode 1+ ldb,  2 l# bmi,  7 # andb,  trace-width cmpb,  eq if, rts, then,
    1 l:  ' settle-first call,
  then,
  vp [] ldx,  2 ,x ldd,  trace-length std,
  opcode 1+ lda,  mi if,  2 # lda,  lsrb,  0 # sbca,  then,  7 # anda,  trace-width sta,
  2 l:  opcode 1+ ldb,  $f8 # andb,  trace-width orb,  opcode 1+ stb,  rts,
end-code

\ The stack's reference to a real vector passes to the trace.
label note-operand   \ the one in X, in the fields of the promise at Y that are for the first
  clra,  clrb,  0 ,x leax,  ne if,
    0 ,x lda,  promised 9 rshift # cmpa,  0 # lda,
    hs if,  p.first-promise ,y stx,  p.first-vector ,y std,  rts,  then,
  then,
  p.first-promise ,y std,  p.first-vector ,y stx,  rts,
end-code

label add-promise   \ for the operation in hand; it is left in Y
  next-promise ldy,  /promise ,y leax,  next-promise stx,
  promised # ldd,  0 ,y std,  trace-length ldd,  2 ,y std,  clra,  clrb,  p.result ,y std,
  scalar ldd,  p.scalar ,y std,  scalar 2 + ldd,  p.scalar 2 + ,y std,
  opcode ldd,  op* 8 rshift # cmpa,  eq if,  w-type # bitb,  ne if,
    first ldx,  second cmpx,  eq if,  opsquare 8 rshift # lda,  then,
  then,  then,  p.opcode ,y std,
  commutes 8 rshift # bita,  ne if,  floating # bitb,  eq if,
    /promise negate ,y leax,  second cmpx,  eq if,   \ the newest result is in a register,
      first ldd,  second std,  first stx,            \ which is where a first operand is wanted
    then,
  then,  then,
  first ldx,  note-operand jsr,  2 ,y leay,  second ldx,  note-operand jsr,  -2 ,y leay,  rts,
end-code
