\ Drawing shapes. A shape is a plain list, and one that END-SHAPE has made is followed by a smart
\ list of the same vectors. In that, each vector has the least time that will do, and names the
\ routine that draws it, so PULU fetches a vector and jumps in one step.
\
\   Before the shape    its reach, the smart list's address, and the shape's own address
\   A vector            its speed up (a cell), and then one of
\     like the last       NEXT-STEP, its speed across
\     any other           SHORT-STEP or LONG-STEP, the light, its speed across, the scale, 0
\   The end             the light (a cell), LAST-STEP

private
-6 constant shape.reach   -4 constant shape.steps   -2 constant shape.self
6 constant /shape-header

\ The longest ramps that the routines leave time for. A long step has 5 more, any number of times.
14 constant next-ramp   16 constant short-ramp   22 constant long-ramp

paged also assembler
: smart-step, ( -- ) mux std,  a b x pulu,  hold-y,  dac stb,  timer stx,  light sta, ;
: go-on, ( -- ) d pc pulu, ;
: run-steps, ( -- ) \ X is the shape.
  0 ,u leay,  shape.steps ,x ldu,  go-on, ;
previous resident

label next-step   mux std,  b pulu,  hold-y,  dac stb,  timer-start sta,  nop,  go-on,  end-code
label short-step  smart-step,  go-on,  end-code
label long-step
  smart-step,  scale-latch lda,  long-ramp ramp-lag - # suba,  begin, 5 # suba, ls until,  go-on,
end-code
label last-step   0 ,y leau,  nop,  light stb,  d pulu,  rts,  end-code

public
code draw ( shape -- ) \ Draw a shape, with its 0 0 at the pen.
  span ldx,  1 l# beq,
  0 l:  d x tfr,  shape.self ,x cmpx,  eq if, run-steps, then,
  ,x+ ldb,  brisk-ramp ramp-lag - # cmpb,  ls if,  scale-latch stb,  brisk-list jmp,  then,
  x pshu,  clra,  ramp-lag # addd,  ' run-list call,  rts,
  1 l:  1 sketched,  d x tfr,  free-beam,  x d tfr,  0 l# bra,
end-code

code draw-at ( shape x y -- ) \ MOVE-TO and DRAW in one, which is quicker.
  live? [if] usual-span ldx,  0 l# beq, [then]
  zero-beam,  1 ,u lda,  live? [if] steer jsr, [else] steer, [then]  timer stx,
  2 ,u ldx,  4 ,u leau,  shape.self ,x cmpx,
  eq if,  0 ,u leay,  shape.steps ,x ldu,  43 rest,  go-on,  then,
  x d tfr,  d pshs,  90 rest,  d puls,  code-of draw jmp,
  live? [if] 0 l:  code-of move-to jsr,  code-of draw jmp, [then]
end-code

exportable
code draw-scaled ( shape n -- ) \ Draw a shape at n sixteenths of its size; n is up to 255.
  2 sketched,  0 ,u ldx,  b pshs,  free-beam,  ,x+ lda,  0 ,u stx,  0 ,s ldb,  mul,
  d x tfr,  b puls,  abx, abx, abx, abx,  8 ,x leax,  x d tfr,   \ the ramp is longer than the scale
  sixteenth,
  5 # cmpd,  lo if, 5 # ldb, then,  code-of run-list jmp,
end-code

private
: end? ( addr -- flag ) c@ 1 = ;

public
: >shape ( addr -- shape ) \ The shape whose data, as SHAPE laid it down, starts at an address.
  /shape-header + ;
