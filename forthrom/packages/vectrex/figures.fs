\ Boxes and circles. Opposite sides take equal times, so a figure closes on any console.

private
paged also assembler
: side-speed, ( -- ) \ Push the best speed for the length in B, and a cell for the timer.
  unit ramp# ldx,
  aslb, vc if,  66 ramp# ldx,
    aslb, vc if,  33 ramp# ldx,
      aslb, vc if,  16 ramp# ldx,  aslb,  then,
    then,
  then,  rorb,  -128 # cmpb,  eq if, incb, then,  b x pshs, ;

: level-side, ( back? -- )
  0 # ldd,  mux std,  3 ,s ldb,  if negb, then  4 ,s ldx,  hold-y,  dac stb,  timer stx, ;
: upright-side, ( back? -- )
  clra,  0 ,s ldb,  if negb, then  mux std,  1 ,s ldx,  hold-y,  dac sta,  timer stx, ;
previous exportable

: long-sides ( width height -- )
  over 0 line-by  0 over line-by  swap negate 0 line-by  0 swap negate line-by ;
: long-box ( left bottom width height -- ) 2swap move-to long-sides ;

public
code box ( left bottom width height -- ) \ Draw a rectangle.
  live? [if] usual-span ldx,  1 l# beq,  span stx, [else] usual-span, [then]
  d pshu,  127 # addd,  255 # cmpd,  0 l# bhs,  2 ,u ldd,  127 # addd,  255 # cmpd,  2 l# blo,
  0 l:  d pulu,  1 l:  code-of long-box jmp,
  2 l:  zero-beam,  7 ,u lda,  5 ,u ldb,  steer,  timer stx,
  3 ,u ldb,  side-speed,  1 ,u ldb,  side-speed,
  4 ,u ldd,  pen-y std,  6 ,u ldd,  pen-x std,  8 ,u leau,  95 rest,
  false level-side,  lit # lda,  light sta,  15 rest,
  false upright-side,  6 rest,  true level-side,  11 rest,  true upright-side,  8 rest,
  6 ,s leas,  out-in-14 # lda,  light sta,  full-scale,  d pulu,  next,
end-code

private
label rim-side   \ A is the speed up, and B across.
  dac sta,  sample-y,  pause-3,  lit # lda,  hold-y,  dac stb,  timer-start clr,  light sta,
  25 rest,  rts,
end-code

\ The sixteen sides of a circle are made of four speeds. They lie on the return stack so that each
\ side's two are neighbours: 200 40 200 170 114 170, in 256ths of the diameter.
paged also assembler
: side-part, ( n -- ) # lda,  0 ,u ldb,  mul,  0 # adca, ;
: circle-side, ( offset up? right? -- )
  rot ,s ldd,  0= if negb, then  0= if nega, then  rim-side jsr, ;
: quarter-circle, ( up? right? steep-first? -- )
  {: up right steep :}
  steep if 1 4 3 0 else 0 3 4 1 then  4 0 do up right circle-side, loop ;
previous exportable

code rim ( radius -- ) \ From the point on the right, anticlockwise.
  1 sketched,  aslb, rola,  32 # ldx,   \ a large one takes longer, at the same speeds
  begin,  162 # cmpd,  hi while,  256 # cmpx,  lo while,
    lsra, rorb,  d x exg,  aslb, rola,  d x exg,
  repeat,  162 # ldb,  then,
  b pshu,  x d tfr,  ramp-lag # subb,  scale-latch stb,  -6 ,s leas,
  200 side-part, 0 ,s sta, 2 ,s sta,  40 side-part, 1 ,s sta,
  170 side-part, 3 ,s sta, 5 ,s sta,  114 side-part, 4 ,s sta,
  true false true quarter-circle,   false false false quarter-circle,
  false true true quarter-circle,   true true false quarter-circle,
  6 ,s leas,  1 ,u leau,  full-scale,  out-in-14 # lda,  light sta,  d pulu,  next,
end-code

public
: circle ( x y radius -- ) \ Draw a circle, as sixteen lines.
  abs >r  swap r@ + swap move-to  r> rim ;
