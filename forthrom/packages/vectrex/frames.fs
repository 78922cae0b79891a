\ Frames: fifty a second, of 30,000 cycles each.

private
variable busiest   \ in 256s of cycles; negative until a whole frame has been timed

: time-frame ( -- ) \ The timer counts on below zero.
  busiest @ 0< if 0 else Vec_Rfrsh_hi c@ VIA_t2_hi c@ - 1+ $ff and busiest @ max then busiest ! ;

: plain-beam ( -- ) 10 letter-width !  pen-x off pen-y off  _Reset0Ref _Intensity_5F ;

$F192 bios: - recalibrate ( -- )   \ _Wait_Recal, without the other tasks
: start-frame ( -- ) recalibrate read-controls mix-sound plain-beam ;

public
: next-frame ( -- ) \ Let other tasks run, wait for the next frame, read the controls, play sound.
  pause time-frame start-frame ;

: frames ( -- u ) \ The frames so far, modulo 65536.
  Vec_Loop_Count @ ;

: spare-cycles ( -- u ) \ What is left of this frame, rounded down to a multiple of 256.
  VIA_t2_hi c@ 8 lshift  VIA_int_flags c@ $20 and if drop 0 then ;

: worst-frame ( -- u ) \ The most cycles that a frame has needed since the last WORST-FRAME.
  busiest @ 0 max 8 lshift  busiest on ;
