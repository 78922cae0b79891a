\ Sweeping out text in the BIOS's font. The beam goes along each of its seven rows of dots, while
\ the shift register lights it. It comes to the next row in one of two ways. A short text goes
\ straight back, and a long one by the centre of the screen, which also clears its drift. In both
\ the rows line up however long a console takes to start and stop a ramp.

private
40 constant longest-text
longest-text 2 + constant /text
/text buffer: text-line
variable letter-width   variable letter-size   \ its entry in TEXT-SIZES

$f9f4 bl - constant first-row   80 constant /font-row
first-row 6 /font-row * + constant last-row-of-font
$80 constant end-of-text

\ In cycles: what a row takes besides 18 for each character, and the step down in Y and in X.
12 constant lead-time   9 constant drop-time   13 constant drop-phase

\ What each size of text needs.
0 constant size.height   1 constant size.across   \ as in Vec_Text_HW
2 constant size.down     3 constant size.extra    \ an eighth of what a row adds to its characters
4 constant size.timer    6 constant size.steps    \ at this scale, rows are so many steps apart
7 constant size.factor                            \ from units to those steps, in 128ths
8 constant size.long                              \ from so many characters, the centre is the way
9 constant size.run-up   11 constant size.leftmost
13 constant /size

paged
: printable ( char1 -- char2 ) dup 'a' >= if $df and then  dup 127 > if drop '?' then  bl max ;
: printables, ( -- ) 128 -128 do i $ff and printable c, loop ;

: rounded ( n1 n2 -- n3 ) tuck 2/ + swap / ;
: text-size, ( width -- )
  dup dup 29 * 4 rounded  over 45 * 2/  rot 1- 7 / 1+ {: width across pitch steps :}
  pitch drop-time rounded negate  pitch steps rounded {: down ramp :}
  across 24 * 256 rounded negate c,  across c,
  down c,  across lead-time * down drop-phase * + 8 rounded c,
  ramp ramp-lag - c, 0 c,  steps c,  unit 128 * ramp rounded c,
  ramp 20 - 64 * across 9 * rounded c,
  width 1+ 4 / dup width 2/ - ,  128 - , ;
: text-sizes, ( -- ) 18 4 do i text-size, loop ;
exportable

table printables  printables,  end-table
table text-sizes  text-sizes,  end-table
text-sizes 10 4 - /size * + constant usual-size

paged also assembler
: sweep-row, ( -- ) ,u+ lda,  begin,  a,x lda,  light sta,  ,u+ lda,  mi until, ;   \ 18 cycles
: leave-text, ( -- ) \ The return stack has four bytes, U, and the length.
  0 # ldd,  dac sta,  timer std,  span std,  zero-beam,  full-scale,
  4 ,s ldu,  7 ,s leas,  d pulu,  rts, ;
: to-steps, ( offset -- ) \ Leave a coordinate in A, in the steps of size Y; VS if it is too far.
  >r  r@ ,u lda,  size.factor ,y ldb,  mul,  r> ,u tst,  mi if, size.factor ,y suba, then,
  64 # addd,  aslb, rola, ;

: lay-text, ( -- ) \ ( x y c-addr -- ) Pushes U, and copies the text. Its length is at 0 ,S.
  x pulu,  4 ,u leau,  0 ,s ldb,  u pshs,  0 ,x leau,  text-line # ldx,  abx,  x pshs,
  text-line # ldx,  printables 128 + # ldy,
  begin,
    d pulu,  a,y lda,  b,y ldb,  0 ,x std,  d pulu,  a,y lda,  b,y ldb,  2 ,x std,
    4 ,x leax,  0 ,s cmpx,
  hs until,
  end-of-text # lda,  0 ,s [] sta,  letter-size ldy, ;
previous exportable

\ The ramp stays open throughout, and only the DAC changes. The way back is a speed for 24 cycles
\ and a wait in eights, and then a trim for 16 cycles.
0 constant row.across   1 constant row.trim   2 constant row.down   3 constant row.wait

label rows-and-back   \ ( x y c-addr -- ) The length is on the return stack.
  5 ,u lda,  3 ,u ldb,  steer,  timer stx,  lay-text,  -2 ,s leas,
  6 ,s ldb,  size.across ,y lda,  row.across ,s sta,  mul,
  d pshs,  lsra, rorb,  lsra, rorb,  0 ,s addd,  ,s++ addd,
  size.extra ,y addb,  0 # adca,   \ an eighth of the way back
  size.down ,y ldx,  row.down ,s stx,
  512 # subd,  lo if,
    2 # adda,  lsra, rorb,  lsra, rorb,  0 # sbca,  row.trim ,s sta,  negb,
    1 # lda,  row.wait ,s sta,
  else,
    aslb, rola,  lsrb, lsrb,  0 # adcb,  tsta,  eq if, inca, else, 64 # addb, then,
    row.wait ,s sta,  negb,  row.trim ,s stb,  -128 # ldb,
  then,
  mux-off # lda,  d y tfr,  first-row # ldx,
  0 # ldd,  mux std,  deca,  timer-start sta,  0 l# bra,   \ the move has ended by now
  begin,
    row.down ,s ldd,  begin, decb, pause-3, eq until,
    dac sta,  mux stb,  /font-row ,x leax,  dac stb,  row.trim ,s ldb,
    0 l:  hold-y,  dac stb,  text-line # ldu,  pause-3, nop,
    row.across ,s ldb,  dac stb,  sweep-row,
    mux sty,  clra,  VIA_shift_reg sta,  last-row-of-font # cmpx,
  eq until,  leave-text,
end-code

0 constant row.x   1 constant row.y   2 constant row.speed   3 constant row.steps

label rows-by-centre   \ ( x y c-addr -- ) The same, and A and B are the place in steps.
  dac stb,  sample-y,  2 ,u std,  free-beam,  hold-y,  dac sta,  size.timer ,y ldx,  timer stx,
  lay-text,  size.across ,y lda,  size.steps ,y ldb,  0 ,s std,  2 ,s ldx,  -4 ,x ldd,  d pshs,
  size.timer ,y ldy,  first-row # ldx,  0 l# bra,
  begin,
    row.x ,s ldd,  row.steps ,s subb,  dac stb,  sample-y,  row.y ,s stb,
    free-beam,  hold-y,  dac sta,  timer sty,  /font-row ,x leax,  11 rest,
    0 l:  0 # ldd,  mux std,  deca,  timer-start sta,  text-line # ldu,  hold-y,
    row.speed ,s ldb,  dac stb,  sweep-row,
    zeroing # ldd,  dac sta,  light sta,  VIA_cntl direct stb,  clrb,  timer std,
    last-row-of-font # cmpx,
  eq until,  leave-text,
end-code

code print-line ( x y c-addr u -- ) \ From 1 to 40 characters.
  zero-beam,  b pshs,  letter-size ldy,  size.height ,y ldd,  Vec_Text_HW std,
  4 ,u ldd,  size.run-up ,y addd,  size.leftmost ,y cmpd,  lt if, size.leftmost ,y ldd, then,
  5 ,u stb,  0 ,s ldb,  size.long ,y cmpb,  0 l# blo,
  5 to-steps,  0 l# bvs,  a pshs,  3 to-steps,  b puls,  0 l# bvs,
  -110 # cmpa,  0 l# blt,  a b exg,  rows-by-centre jmp,
  0 l:  rows-and-back jmp,
end-code
