\ Live development: a game's MAIN runs as a task, and the prompt stays alive.

package live
requires tasks

private
variable game-task
variable last-turn   \ FRAME-COUNT when the game last paused

\ Going to the prompt and back takes a tenth of a frame, so a game that is drawing does so only
\ when the host has spoken.
near
: game-alone? ( -- flag )
  up @ game-task @ =  up @ task-awake @ and
  up @ task-next @ 0= and  main @ task-next @ up @ = and ;
: prompt-quiet? ( -- flag ) idling @  serial-status c@ $80 and 0= and  forwarded @ 0= and ;
: new-frame? ( -- flag ) last-turn @  $c825 @ dup last-turn !  <> ;

: share-time ( -- ) new-frame? prompt-quiet? and if game-alone? if exit then then  take-turns ;
paged

variable failed-tasks   \ a debugger looks for the THROW when this goes up
: count-failure ( n -- ) dup report-task  break-code <> if 1 failed-tasks +! then ;

: quieten ( -- ) 0 0 $f272 bios  0 0 $f289 bios ;   \ Clear_Sound leaves a hiss, which Do_Sound ends
: find-main ( -- nt | 0 ) s" main" find-name ;

public
: start-game ( -- ) \ Run MAIN from its start, as a task. It gets a turn in each frame.
  find-main ?dup 0= if s" main" -13 throw-about then  quieten name>xt game-task @ initiate ;

: stop-game ( -- ) \ End the game.
  game-task @ kill quieten ;
: pause-game ( -- ) \ Hold the game still, until RESUME-GAME.
  game-task @ sleep quieten ;
: resume-game ( -- ) \ Let the game go on.
  game-task @ wake ;

: ?start-game ( -- ) \ START-GAME, if there is a MAIN.
  find-main if start-game then ;

private
: start ( -- )
  s" task live-game live-game" evaluate game-task !
  ['] count-failure 'failed !  ['] share-time 'pause !  [: idling off ;] on-error prepend
  [: 'pause @ ['] share-time = if ['] take-turns 'pause ! then ;] on-unload prepend ;
' start on-load
end-package
