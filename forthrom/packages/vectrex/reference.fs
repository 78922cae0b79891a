\ The zero reference: the speed at which the beam stands still. It is a little off in most consoles.

public
variable calibration ( -- addr ) \ Holds the console's correction, from -127 to 127. See CALIBRATE.

private
\ The hold is charged to the correction, and then let fall for a moment, to a fraction of a step.
code set-reference ( -- )
  d pshu,  calibration 1+ ldb,  dac stb,
  mux-reference mux-off + # lda,  mux sta,  deca,  mux sta,
  4 # ldb,  begin, decb, eq until,  mux-off # lda,
  dac stb,  nop, nop, nop,  mux sta,  d pulu,  next,
end-code
