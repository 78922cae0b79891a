\ Sampled sound, through the DAC. A sample is its length, the cycles for a byte, and the bytes.

private
38 constant byte-cycles   \ what the loop takes besides its wait

\ The wait goes in sevens, and what is over is carried to the next byte.
code sound-bytes ( sample -- )
  d x tfr,  zero-beam,  ,x++ ldy,  ,x++ ldd,  byte-cycles # subd,  d pshs,
  y d tfr,  d,x leay,  y pshs,
  dac clr,  mux-sound mux-off + # lda,  mux sta,  deca,  mux sta,  -1 # ldd,
  begin,
    d y tfr,  ,x+ lda,  dac sta,  y d tfr,  2 ,s addd,  begin, 7 # subd, mi until,  0 ,s cmpx,
  hs until,
  dac clr,  4 ,s leas,  d pulu,  hold-y,  next,
end-code

public
: play-sample ( sample -- ) \ Play a sample to its end. Nothing is drawn meanwhile.
  sounding @ if Vec_Music_Wk_A 3 erase send-registers then
  sound-bytes  mux-off VIA_port_b c!  span off  restart-frame ;
