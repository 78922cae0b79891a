\ Turns a fresh Forth into one that compiles a plain cartridge. The host loads this file, and then
\ gives it as jobs the packages that the game needs, start.fs, and the game.

internals forth-wordlist 2 set-order  base-package current-package !  private

\ What only the compiler needs goes into spare pages.
' take-page 'spare-page !  new-page paged

\ A copy in RAM takes the place of page 0, so that a game can have the room after the run-time.
take-page  0 window-start /page ' move 4 pick with-page  windows c!

public
true constant exporting   \ a source may ask if this is defined

include dialogue.fs
include listing.fs
include pieces.fs
include packages.fs
include finish.fs

: compile-all ( -- )
  .facts  last-header @ 0 .headers  last-header @ first-listed !
  begin job game-next @ until  job finish ;

\ The return stack leaves the console's RAM to the game's variables, and stays where it is.
: export ( -- )
  handler off  resident-start rp!
  stack-floor off  scratch-end page# return-guard c!  [: drop 0 ;] dup 'make-room ! 'grow-heap !
  ['] noop 'idle !  free-blocks off  take-over
  ['] compile-all catch  ['] terminal-emit 'emit !  report  1 (bye) ;
export
