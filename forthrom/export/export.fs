\ Turns a fresh Forth into one that compiles a plain cartridge. The host loads this file, and then
\ gives it as jobs the packages that the game needs, start.fs, and the game.

include prelude.fs
include room.fs
include dialogue.fs
include listing.fs
include pieces.fs
include packages.fs
include finish.fs

: compile-all ( -- ) tell-system  begin job game-next @ until  job finish ;

\ The return stack leaves the console's RAM to the game's variables, and stays where it is.
: export ( -- )
  handler off  resident-start rp!
  stack-floor off  scratch-end page# return-guard c!  [: drop 0 ;] dup 'make-room ! 'grow-heap !
  ['] noop 'idle !  free-blocks off  take-over  ['] compile-all to-the-end ;
export
