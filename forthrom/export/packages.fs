\ Compiling a package from its source, as the ROM build does, but with its run-time in the game.
\ The new package has the name of the one in ROM, and so takes its place.

private
: paged ( -- ) paged-space game-space dup spaces! ;
: near ( -- ) game-section ;
: exportable ( -- ) game-section ;
: resident ( -- ) game-section ;
: room-in-page ( u -- ) code-space @ paged-space = if room-in-page else drop then ;

\ Pages are few, so packages share them.
: package ( "name" -- )
  [: code-page @ ;] 'spare-page !  paged paged-space @ >r  package paged  r> paged-space !
  ['] take-page 'spare-page ! ;

: end-package ( -- ) start-up-area leave-package  paged ;

: load-compiled ( nt -- )
  dup first-rom-nt u>= over assembler-package <> and if dup about-package consult then
  word-piece new-piece  load-package  word-piece new-piece ;
' load-compiled 'load-package !

\ Packages are compiled for size, as in the ROM.
short-size @ constant usual-short-size   loop-size @ constant usual-loop-size
9 short-size !  14 loop-size !
