\ Plays a game on the ordinary Forth, for the trial to compare with its cartridge. The host gives
\ the game as the next job.

include prelude.fs
include dialogue.fs

$c800 constant bios-variables

\ The title screen has changed some of the BIOS's variables, such as the count of frames.
: follow-cartridge ( -- )
  0 about-main begin-question  0 send-cell  bios-variables console-variables over - take-answer ;

\ What is drawn at the prompt is noted, and so drawn in another way. A game's pictures are not.
: leave-prompt ( -- )
  s" stop-sketching" s" vectrex" package-named h.size h@ find-in ?dup if name>xt execute then ;

variable main-xt
: play ( -- )
  job  s" main" game-word main-xt !  leave-prompt  follow-cartridge
  begin sp0 @ cell - sp!  main-xt perform again ;

: live ( -- ) become-user  'spare-page off  user-space dup dup spaces!  ['] play to-the-end ;
live
