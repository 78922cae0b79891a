\ Before and after the game's own source.

private
variable game-next
variable boot-record   \ start.fs sets these
variable hold-area

\ The boot record. The host fills in the last four cells.
0 constant b.main        2 constant b.start        4 constant b.music
6 constant b.uncaught    8 constant b.grow-heap
10 constant b.image      12 constant b.image-end   14 constant b.data-stack
16 constant b.return-stack
: boot-cell ( offset -- addr ) boot-record @ + ;

: make-heap ( -- )
  0 about-heap consult  answer 2@ heap-low ! heap-high !  free-blocks off
  heap-high @ heap-low @ - ?dup if heap-low @ !  heap-low @ release then ;

\ To make room, the host may have had words compiled on top of each other.
: dropped? ( nt -- flag )
  dup h.size h@ 0<> swap dup kind@ constant-kind = if data@ else h.code h@ then
  answer 2@ swap within and ;

: hide-dropped ( -- )
  0 about-dropped consult  answer 2@ tuck - erase
  last-header @ begin dup first-listed @ <> while
    dup dropped? if hidden-flag over +flags  0 over h.size h!  1 over h.page hc! then  h.previous h@
  repeat drop ;

: no-marker ( -- ) -21 fail" a MARKER or FORGET cannot run while a game is exported" ;

: open-game ( -- )
  current-package off  only forth definitions  #wordlists @ rom-wordlists !
  usual-short-size short-size !  usual-loop-size loop-size !
  scratch-end user-space !  game-section  hide-dropped  make-heap
  ['] no-marker on-forget prepend  game-next on ;

: game-word ( c-addr u -- xt | 0 )
  2dup find-name ?dup if nip nip else forth-wordlist find-in then  dup if name>xt then ;

: note-header ( -- )
  s" cartridge-music" game-word ?dup if execute b.music boot-cell ! then
  s" cartridge-title" game-word ?dup if execute 'T' .mark .text then
  s" cartridge-stacks" game-word ?dup if
    execute s" return-stack" .fact s" data-stack" .fact
  then ;

\ After this the Forth can no longer print, nor run a far xt.
: leave-forth ( -- )
  hold-area @ dup hold-start !  34 + dup hold-end !  hld !
  'emit @ ['] terminal-emit = if ['] drop 'emit ! then
  b.uncaught boot-cell @ 'uncaught !  b.grow-heap boot-cell @ 'grow-heap !
  handler off  error-code off  0 0 error-text 2!  0 0 culprit 2!  $6e84 execute-x ! ;   \ JMP ,X

: finish ( -- )
  s" main" game-word b.main boot-cell !  note-header  end-code  word-piece new-piece
  .new-headers  leave-forth  boot-record @ about-end consult ;
