\ The float stack. FP points at the top float, and the stack grows down from FP0.

private
fp0 fp !   \ so that a CATCH frame older than NEEDS restores an empty stack

label underflow  -45 # ldd,  code-of throw jmp,  end-code
label overflow   -44 # ldd,  code-of throw jmp,  end-code

paged also assembler
\ Start an operation on two floats. The first is at X, where the result goes; the second at -4.
: two-floats, ( -- ) 2 needs,  underflow lbhi,  4 ,x leax,  fp stx,  d pshs, ;
previous near

code bits>f ( ud -- ) ( F: -- r )
  fp ldx,  room,  overflow bls,
  -4 ,x leax,  fp stx,  0 ,x std,  d pulu,  2 ,x std,  d pulu,  next,
end-code

code f>bits ( -- ud ) ( F: r -- )
  1 needs,  underflow bhi,
  d pshu,  2 ,x ldd,  d pshu,  0 ,x ldd,  4 ,x leax,  fp stx,  next,
end-code

label push-copy   \ of the float at Y, with FP in X; then pop the data stack
  room,  overflow bls,
  -4 ,x leax,  fp stx,  0 ,y ldd,  0 ,x std,  2 ,y ldd,  2 ,x std,  d pulu,  next,
end-code

public
code f@ ( addr -- ) ( F: -- r ) \ Fetch a float.
  d y tfr,  fp ldx,  push-copy bra,
end-code

code f! ( addr -- ) ( F: r -- ) \ Store a float.
  1 needs,  underflow bhi,  d y tfr,
  0 ,x ldd,  0 ,y std,  2 ,x ldd,  2 ,y std,  4 ,x leax,  fp stx,  d pulu,  next,
end-code

code fdrop ( F: r -- ) \ Discard the top float.
  1 needs,  underflow bhi,  4 ,x leax,  fp stx,  next,
end-code

code fdup ( F: r -- r r ) \ Copy the top float.
  1 needs,  underflow lbhi,  d pshu,  0 ,x leay,  push-copy bra,
end-code

code fover ( F: r1 r2 -- r1 r2 r1 ) \ Copy the second float.
  2 needs,  underflow lbhi,  d pshu,  4 ,x leay,  push-copy bra,
end-code

code fswap ( F: r1 r2 -- r2 r1 ) \ Exchange the top two floats.
  2 needs,  underflow lbhi,  d pshs,
  0 ,x ldd,  4 ,x ldy,  4 ,x std,  0 ,x sty,  2 ,x ldd,  6 ,x ldy,  6 ,x std,  2 ,x sty,  d pc puls,
end-code

code fnegate ( F: r1 -- r2 ) \ Change the sign.
  1 needs,  underflow lbhi,  a pshs,  0 ,x lda,  $80 # eora,  0 ,x sta,  a pc puls,
end-code

exportable
code frot ( F: r1 r2 r3 -- r2 r3 r1 ) \ Bring the third float to the top.
  3 needs,  underflow lbhi,  d pshs,  1 l# bsr,  2 ,x leax,  1 l# bsr,  d pc puls,
  1 l:  8 ,x ldy,  4 ,x ldd,  8 ,x std,  0 ,x ldd,  4 ,x std,  0 ,x sty,  rts,
end-code

: fdepth ( -- n ) \ The number of floats on their stack.
  fp0 fp @ - 2/ 2/ ;
: fnip ( F: r1 r2 -- r2 ) \ Discard the second float.
  fswap fdrop ;
: ftuck ( F: r1 r2 -- r2 r1 r2 ) \ Copy the top float under the second.
  fswap fover ;
: fpick ( u -- ) ( F: ru ... r0 -- ru ... r0 ru ) \ Copy a float from further down.
  dup fdepth u>= -45 ?throw  4 * fp @ + f@ ;
