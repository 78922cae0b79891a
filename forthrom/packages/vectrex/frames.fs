\ Frames: fifty a second, of 30,000 cycles each.

private
32767 constant longest-frame
variable busiest   \ negative until a whole frame has been timed

\ Timer 2 counts on below zero, and comes round again after 65,536 cycles. The Forth's cartridge
\ has a clock that tells those laps apart.
live? [if] variable frame-start [then]
$c01a constant milliseconds

paged also assembler
: milliseconds, ( -- ) begin, milliseconds ldd, milliseconds cmpd, eq until, ;
previous exportable

code time-frame ( -- ) \ Reading the timer's low byte would clear its flag.
  d pshu,  VIA_int_flags direct ldb,  b pshs,
  Vec_Rfrsh_hi lda,  Vec_Rfrsh_lo ldb,  VIA_t2_hi direct suba,  d x tfr,  b puls,
  frame-done # bitb,  ne if,
    Vec_Rfrsh_hi cmpa,  0 l# bls,
    live? [if] milliseconds,  frame-start subd,  40 # cmpd,  0 l# bhi, [then]
  then,
  0 # cmpx,  mi if,  0 l:  longest-frame # ldx,  then,
  busiest ldd,  mi if, 0 # ldx, then,  busiest cmpx,  gt if, busiest stx, then,  d pulu,  next,
end-code

code restart-frame ( -- )
  Vec_Rfrsh ldx,  VIA_t2_lo direct stx,
  live? [if] d pshu,  milliseconds,  frame-start std,  d pulu, [then]  next,
end-code

\ The monitor goes dark if the beam stays near the centre, so each frame sends it towards a corner,
\ the opposite one to the last. The multiplexer is left on Y, which is also the stick's first axis.
code wait-and-sweep ( -- )
  d pshu,  Vec_Loop_Count ldd,  1 # addd,  Vec_Loop_Count std,  zero-beam,  light clr,
  frame-done # lda,  begin, VIA_int_flags direct bita, ne until,
  1 # andb,  127 # addb,  dac stb,  sample-y,  free-beam,  160 ramp# ldx,  timer stx,
  d pulu,  code-of restart-frame jmp,
end-code

code plain-beam ( -- ) \ The BIOS's frames, too, start with the largest scale.
  d pshu,  zero-beam,  usual-size # ldd,  letter-size std,  10 # ldd,  letter-width std,
  clrb,  pen-x std,  pen-y std,  span std,  decb,  scale-latch stb,
  code-of set-reference jsr,  $F2A5 jsr,  d pulu,  next,   \ Intensity_5F
end-code

: start-frame ( -- ) wait-and-sweep mix-sound read-controls send-sound plain-beam ;

public
: next-frame ( -- ) \ Let other tasks run, wait for the next frame, read the controls, play sound.
  pause time-frame start-frame ;

: frames ( -- u ) \ The frames so far, modulo 65536.
  Vec_Loop_Count @ ;

: spare-cycles ( -- u ) \ What is left of this frame, rounded down to a multiple of 256.
  VIA_t2_hi c@ 127 min 8 lshift  VIA_int_flags c@ frame-done and if drop 0 then ;

: worst-frame ( -- u ) \ The most cycles, up to 32767, of a frame since the last WORST-FRAME.
  busiest @ 0 max  busiest on ;
