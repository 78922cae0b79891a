\ The machine code around the loops, and the routines that they call with Y at the second operand.

private
variable data-stack   \ U, while a loop has another use for it
2 buffer: partial

label guarded-loop   \ run the loop at D; four-byte elements borrow the bottom of the float stack
  d pshs,  opcode 1+ lda,  4 # bita,  eq if,
    0 ,s [] jsr,
  else,
    fp0 8 - ldd,  d pshs,  fp0 6 - ldd,  d pshs,  fp0 4 - ldd,  d pshs,  fp0 2 - ldd,  d pshs,
    fp ldd,  d pshs,  10 ,s [] jsr,
    d x puls,  fp std,  fp0 2 - stx,  d x y puls,  fp0 4 - std,  fp0 6 - stx,  fp0 8 - sty,
  then,
  data-stack ldu,  x pc puls,
end-code

code run-fused ( loop -- )
  data-stack stu,  /vector # ldx,  guarded-loop jsr,  d pulu,  next,
end-code

code run-simple ( loop -- )
  d pshs,  result ldx,  2 ,x ldd,  ne if,
    data-stack stu,  /vector ,x leau,  d,u leax,  loop-end stx,  first ldx,  /vector ,x leax,
    second ldy,  eq if,  scalar # ldy,  else,  /vector ,y leay,  then,
    0 ,s ldd,  guarded-loop jsr,
  then,
  2 ,s leas,  doomed ldd,  ne if,  ' let-go call,  else,  d pulu,  then,  code-of allow-alarm jmp,
end-code

label dispatch   \ the opcode and the loop follow the call
  0 ,s ldx,  ,x++ ldy,  opcode sty,  0 ,s stx,  ' prepare call,
  tsta,  d puls,  code-of run-simple bne,  d pulu,  next,
end-code  dispatch 'dispatch !

label via-forth   \ run the xt ( x1 addr -- x2 ) that follows the call
  x y u pshs,  data-stack ldu,  d pshu,  y d tfr,
  6 ,s ldy,  ,y++ ldx,  6 ,s sty,  execute-x jsr,  x y u pc puls,
end-code  via-forth 'via-forth !

label via-float   \ the same for a word that takes LONG and the operand as floats
  x y u pshs,  data-stack ldu,
  fp0 8 - # ldx,  fp stx,  0 ,y ldd,  0 ,x std,  2 ,y ldd,  2 ,x std,
  6 ,s ldy,  ,y++ ldx,  6 ,s sty,  execute-x jsr,  x y u pc puls,
end-code  via-float 'via-float !

label fetch-long  ,x++ ldd,  long std,  ,x++ ldd,  long 2 + std,  rts,  end-code
label store-long  long ldd,  ,u++ std,  long 2 + ldd,  ,u++ std,  rts,  end-code
label long-from-y  0 ,y ldd,  long std,  2 ,y ldd,  long 2 + std,  rts,  end-code
label long-to-y  long ldd,  0 ,y std,  long 2 + ldd,  2 ,y std,  rts,  end-code
fetch-long 'fetch-long !  store-long 'store-long !

label product
  partial stb,  1 ,y ldb,  mul,  partial 1+ stb,
  partial lda,  0 ,y ldb,  mul,  partial 1+ addb,  partial 1+ stb,
  partial lda,  1 ,y ldb,  mul,  partial 1+ adda,  rts,
end-code  product 'product !

label shift-left  left,  end-code                    shift-left 'lshift !
label shift-down  right,  end-code                   shift-down 'rshift !
label signed-shift-down  signed-right,  end-code     signed-shift-down 'arshift !
