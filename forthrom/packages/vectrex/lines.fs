\ Lines and dots. Both coordinates run from -128 to 127, with 0 0 in the middle and y upwards.
\ Each word does its bookkeeping while the beam moves, and returns as the ramp ends.

private
label steer   steer,  rts,  end-code

paged also assembler
: unless-byte, ( label -- ) >r  128 # addd,  tsta,  r> l# bne, ;
: advance, ( addr -- ) dup addd,  std, ;
: start-move, ( xt -- ) \ The sketch notes it as a call of xt.
  {: xt :}
  pen-y std,  zero-beam,  1 ,u lda,  steer,  timer stx,
  usual-span,  live? if eq if, pen-y ldd, xt 2 note, then, then  d pulu,  pen-x std, ;
: from-zero, ( -- ) quick-span 2/ # addd, ;   \ a quick step is then below the span
previous near

label stroke   \ ( dx dy -- ) Y has two bytes for the light: one for the start, and one for the end.
  1 l:  y pshs,  d pshu,  0 unless-byte,  2 ,u ldd,  0 unless-byte,
  3 ,u lda,  1 ,u ldb,  steer jsr,  ,s+ lda,  timer stx,  light sta,
  d pulu,  pen-y advance,  d pulu,  pen-x advance,  usual-span,
  60 rest,  ,s+ lda,  light sta,  full-scale,  d pulu,  rts,

  0 l:   \ It is too long for the DAC, so go half of the way first.
  2 ,u ldd,  halve,  d pshu,  4 ,u ldd,  0 ,u subd,  4 ,u std,
  2 ,u ldd,  halve,  d pshs,  2 ,u ldd,  0 ,s subd,  2 ,u std,
  d puls,  0 ,s ldy,  1 l# bsr,  y puls,  1 l# bra,
end-code

public
code brightness ( n -- ) \ Set the beam's brightness, from 0 to 127. Each frame starts with 95.
  127 # cmpd,  hi if,  gt if, 127 # ldb, else, clrb, then,  then,
  dac stb,  mux-brightness # lda,  mux sta,  Vec_Brightness stb,
  live? [if] usual-span ldx,  eq if, clra, this-xt 1 note, then, [else] pause-3, [then]
  mux-off # lda,  mux sta,  d pulu,  next,
end-code

code move-to ( x y -- ) \ Put the pen at a point.
  this-xt start-move,  live? 6 and 44 + rest,  full-scale,  d pulu,  next,
end-code

private
label hasty-move   \ The same, for OVERLAP.FS. It returns 62 cycles before the ramp ends.
  ' move-to start-move,  live? 6 and 98 + rest,  d pulu,  rts,
end-code

public
code move-by ( dx dy -- ) \ Move the pen, without drawing.
  2 sketched,  0 # ldy,  stroke jmp,
end-code

code line-by ( dx dy -- ) \ Draw a line from the pen, so far across and up.
  from-zero,  span subd,  1 l# bcc,
  quick-span 2/ # addb,  pen-y ldx,  b,x leax,  aslb, aslb,  dac stb,  sample-y,
  0 ,u ldd,  from-zero,  quick-span # subd,  0 l# bcc,
  quick-span 2/ # addb,  aslb, aslb,  hold-y,  dac stb,
  33 ramp# ldd,  timer std,  decb,  light stb,
  pen-y stx,  d pulu,  pen-x advance,
  full-scale 8 lshift out-in-10 + # ldd,  scale-latch sta,  light stb,  d pulu,  next,

  0 l:  x d tfr,  pen-y subd,  2 l# bra,
  1 l:  span addd,  quick-span 2/ # subd,
  2 l:  2 sketched,  lit 8 lshift out-in-14 + # ldy,  stroke jmp,
end-code

code line-to ( x y -- ) \ Draw a line from the pen to a point.
  pen-y subd,  d x tfr,  0 ,u ldd,  pen-x subd,  0 ,u std,  x d tfr,  code-of line-by jmp,
end-code

private
code spot ( -- )
  0 sketched,  d x tfr,  lit # lda,  light sta,
  Vec_Dot_Dwell ldb,  begin, decb, eq until,  light clr,  x d tfr,  next,
end-code

public
: dot ( x y -- ) \ Draw a dot.
  move-to spot ;
