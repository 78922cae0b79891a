\ Steering the beam. These are macros for the machine code of the files that follow.
\
\ A vector is a speed across, a speed up, and a time. The DAC gives the first; the second is put on
\ the DAC beforehand and kept by the Y hold. Timer 1 then opens the ramp, and the beam moves for the
\ timer's count, the "scale", and RAMP-LAG cycles more. The beam follows about 12 cycles late, but
\ the shift register lights it and puts it out at once.
\
\ The timing keeps within what real consoles allow:
\   The Y hold follows the DAC for at least 11 cycles.
\   The integrators are zeroed for at least 29.
\   While the ramp is open, the DAC keeps a value for at least 13, and zeroing comes after it.
\   Writes to the shift register are at least 18 apart.
\   A line is lit from 4 cycles before the beam should start, until 4 after it should stop.

private
131 constant unit        \ in steps of the DAC times cycles
4 constant ramp-lag
unit ramp-lag - constant full-scale   \ a speed is then a length. BIOS words count on this scale

$cc constant zeroing   $ce constant not-zeroing   \ for VIA_cntl
$40 constant ramp-done   $20 constant frame-done  \ in VIA_int_flags
1 constant mux-off   2 constant mux-reference   4 constant mux-brightness   6 constant mux-sound

\ The shift register takes two cycles for each bit, so it can put the beam out after we have left.
$ff constant lit   $f0 constant out-in-10   $fc constant out-in-14

variable pen-x   variable pen-y

\ LINE-BY has a quick way with steps in a span of 64. A span of 0 sends everything the long way,
\ which also notes it for the sketch, and frees a beam that is being zeroed.
64 constant quick-span
variable span   variable usual-span

also assembler
: mux ( -- ) VIA_port_b direct ;   \ a cell stored here goes on to the DAC
: dac ( -- ) VIA_port_a direct ;
: timer ( -- ) VIA_t1_cnt_lo direct ;   \ a cell stored here is a scale, and starts the ramp
: timer-start ( -- ) VIA_t1_cnt_hi direct ;
: scale-latch ( -- ) VIA_t1_lch_lo direct ;
: light ( -- ) VIA_shift_reg direct ;

: sample-y, ( -- ) mux clr, ;
: hold-y, ( -- ) mux inc, ;
: zero-beam, ( -- ) zeroing # lda,  VIA_cntl direct sta, ;
: free-beam, ( -- ) not-zeroing # ldb,  VIA_cntl direct stb, ;
: full-scale, ( -- ) full-scale # lda,  scale-latch sta, ;
: ramp# ( cycles -- ) ramp-lag - 8 lshift # ;
: pause-3, ( -- ) here 2 + brn, ;
: halve, ( -- ) asra, rorb, ;
: sixteenth, ( -- ) 4 0 do lsra, rorb, loop ;

: until-ramp-done, ( -- ) ramp-done # lda,  begin, VIA_int_flags direct bita, ne until, ;

: rest, ( n -- ) \ Wait out the ramp, less n cycles that other code takes. It takes at least 9.
  scale-latch lda,  5 + # suba,  hi if,  begin, 5 # suba, ls until,  then, ;

: quicken, ( half quarter -- ) \ Double A and B, twice if there is room. The xts load X.
  {: half quarter :}
  aslb, 8 l# bvs,  asla, 7 l# bvs,  half execute
  aslb, 8 l# bvs,  asla, 7 l# bvs,  quarter execute  9 l# bra,
  7 l:  rora, asrb,  9 l# bra,
  8 l:  rorb,
  9 l: ;

\ A shorter ramp than 33 cycles would save little, and consoles differ by a cycle or so in each.
: half-ramp, ( -- ) 66 ramp# ldx, ;
: quarter-ramp, ( -- ) 33 ramp# ldx, ;

: steer, ( -- ) \ Set the speeds for a step of A across and B up. X is then for the timer.
  unit ramp# ldx,  ['] half-ramp, ['] quarter-ramp, quicken,
  dac stb,  sample-y,  free-beam,  hold-y,  dac sta, ;

: usual-span, ( -- ) \ The beam is free. EQ then means that the sketch is being made.
  live? if usual-span ldx, else quick-span # ldx, then  span stx, ;
previous
