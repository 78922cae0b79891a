\ Running plain lists, which are the BIOS's: a scale, then for each vector $FF (lit) or 0 (dark),
\ y and x, and then 1. X points to the first vector. The beam stays lit round corners.

private
19 constant brisk-ramp   \ the cycles that the fastest loop leaves for a vector

paged also assembler
: begin-vector, ( -- ) \ Y is being sampled. A is the light, and B the speed across.
  hold-y,  dac stb,  timer-start clr,  light sta,  3 ,x leax, ;
: end-list, ( -- ) hold-y,  light clr,  d pulu,  rts, ;

: list-loop, ( xt -- ) \ The xt assembles the wait.
  0 l# bra,
  begin,  begin-vector,  2 pick execute  0 l:  1 ,x ldd,  dac sta,  sample-y,  0 ,x lda,  gt until,
  drop end-list, ;
: brisk-wait, ( -- ) nop, ;
: counted-wait, ( -- ) 18 rest, ;
previous resident

label brisk-list   ' brisk-wait, list-loop,  end-code
exportable
label counted-list   ' counted-wait, list-loop,  end-code

\ In a large drawing there is time to look at the next vector while the beam moves. A short one is
\ drawn at twice or four times the speed, in a half or a quarter of the time.
paged also assembler
: push-ramp, ( -- ) d x tfr,  ramp-lag # subd,  a b exg,  d pshs,  x d tfr, ;
: half-time, ( -- ) 2 ,s ldx, ;
: quarter-time, ( -- ) 0 ,s ldx, ;
: no-quarter, ( -- ) asra, asrb, ;

: looking-list, ( quarters? -- ) \ D is the time for a vector, which divides exactly. Y is the list.
  {: quarters :}
  push-ramp,  halve, push-ramp,  halve, push-ramp,
  0 # ldd,  mux std,  pause-3, nop,  hold-y,  timer std,   \ a vector of nothing, to wait for
  begin,  0 ,y tst,  le while,
    1 ,y ldd,  4 ,s ldx,
    ['] half-time,  quarters if ['] quarter-time, else ['] no-quarter, then  quicken,
    a pshs,  until-ramp-done,  ,s+ lda,
    dac sta,  sample-y,  0 ,y lda,  nop,  hold-y,  dac stb,  timer stx,  light sta,  3 ,y leay,
  repeat,
  6 ,s leas,  until-ramp-done,  nop, nop,  d pulu,  pause-3,  light clr,  rts, ;
previous exportable

label halving-list      1 # addd,  $fe # andb,  false looking-list,  end-code
label quartering-list   2 # addd,  $fc # andb,  true looking-list,  end-code

code run-list ( addr cycles -- ) \ Each vector takes so many cycles, at least 5.
  64 # cmpd,  hs if,  y pulu,  128 # cmpd,  halving-list lblo,  quartering-list jmp,  then,
  x pulu,  ramp-lag # subb,  scale-latch stb,
  brisk-ramp ramp-lag - # cmpb,  brisk-list lbls,  counted-list jmp,
end-code
