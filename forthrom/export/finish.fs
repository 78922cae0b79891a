\ Before and after the game's own source.

private
variable game-next
variable boot-record   \ start.fs sets these
variable hold-area
variable on-leaving    \ a chain, run once the game has loaded

\ The boot record. The host fills in the cells from B.IMAGE on.
0 constant b.main        2 constant b.start        4 constant b.music
6 constant b.uncaught    8 constant b.grow-heap
10 constant b.image      12 constant b.image-end   14 constant b.settings-end
16 constant b.data-stack 18 constant b.return-stack
: boot-cell ( offset -- addr ) boot-record @ + ;

: tell-bank ( c-addr u bank-addr -- ) about-bank tell ;

: make-heap ( -- )
  0 about-heap consult  answer 2@ heap-low ! heap-high !  free-blocks off
  heap-high @ heap-low @ - heap-low @ !  heap-low @ release ;

: no-marker ( -- ) -21 fail" a MARKER or FORGET cannot run while a game is exported" ;

: open-game ( -- )
  become-user  usual-short-size short-size !  usual-loop-size loop-size !
  scratch-end user-space !  game-section  make-heap
  ['] no-marker on-forget prepend  game-next on ;

: note-header ( -- )
  s" cartridge-music" game-word ?dup if execute b.music boot-cell ! then
  s" cartridge-title" game-word ?dup if execute 0 about-title tell then
  s" cartridge-stacks" game-word ?dup if
    execute s" return-stack" tell-fact  s" data-stack" tell-fact
  then ;

\ After this the Forth can no longer print, nor run a far xt.
: leave-forth ( -- )
  hold-area @ dup hold-start !  34 + dup hold-end !  hld !
  'emit @ ['] terminal-emit = if ['] drop 'emit ! then
  b.uncaught boot-cell @ 'uncaught !  b.grow-heap boot-cell @ 'grow-heap !
  handler off  error-code off  0 0 error-text 2!  0 0 culprit 2!  $6e84 execute-x ! ;   \ JMP ,X

: finish ( -- )
  s" main" game-word b.main boot-cell !  note-header  on-leaving run-chain
  end-code  word-piece new-piece  tell-new-words  leave-forth  boot-record @ about-end consult ;
