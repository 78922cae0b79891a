\ A screen on which the player corrects the console's zero reference.

private
\ At speeds of zero the beam should stay where it is, however long the ramp is open.
code stand-still ( -- )
  d pshu,  0 # ldd,  mux std,  pause-3, nop, nop,  hold-y,  30 # lda,  timer stb,  timer-start sta,
  until-ramp-done,  full-scale,  d pulu,  next,
end-code

: cross ( -- ) -8 0 move-by  16 0 line-by  -8 -8 move-by  0 16 line-by ;

: test-card ( -- )
  100 s" CALIBRATION" centred
  -60 s" STICK: PUT THE" centred  -75 s" CROSS IN THE BOX" centred  -100 s" BUTTON: DONE" centred
  60 calibration @ digits centred  -10 -10 20 20 box  127 brightness
  0 0 move-to stand-still cross ;

: adjust ( -- ) calibration @ stick-x stick-y + -1 1 clamp - -127 127 clamp calibration ! ;

public
: calibrate ( -- ) \ Let the player set CALIBRATION with the stick, until a button is pressed.
  begin next-frame test-card  frames 3 and 0= if adjust then  any-button? until ;
